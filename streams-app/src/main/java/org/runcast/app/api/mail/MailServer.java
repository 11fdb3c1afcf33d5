package org.runcast.app.api.mail;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.jspecify.annotations.Nullable;
import org.runcast.app.MailSettings;

/** Hands letters to the operator's SMTP server. */
final class MailServer {
  private static final String TIMEOUT_MS = "15000";
  private static final int FIRST_PERMANENT_CODE = 500;

  /** How far a failure reaches. */
  enum Fault {
    /** Nobody's mail can go. */
    SERVER,
    ADDRESS_FOR_NOW,
    ADDRESS
  }

  record Failure(Fault fault, String cause) {}

  private final MailSettings settings;
  private final Session session;

  MailServer(MailSettings settings) {
    this.settings = settings;
    URI server = settings.server();
    boolean tls = server.getScheme().equals("smtps");
    boolean local = server.getHost().matches("localhost|127(\\.\\d+){3}|\\[::1]");
    Properties properties = new Properties();
    Map.of(
            "host",
            server.getHost(),
            "port",
            server.getPort() >= 0 ? server.getPort() : tls ? 465 : 25,
            "ssl.enable",
            tls,
            "ssl.checkserveridentity",
            true,
            "starttls.enable",
            !tls && !local,
            "starttls.required",
            !tls && !local && server.getUserInfo() != null,
            "connectiontimeout",
            TIMEOUT_MS,
            "timeout",
            TIMEOUT_MS,
            "writetimeout",
            TIMEOUT_MS)
        .forEach((name, value) -> properties.setProperty("mail.smtp." + name, value.toString()));
    session = Session.getInstance(properties);
  }

  /** Null if the server took it. */
  @Nullable Failure send(String address, Letter letter) {
    try {
      MimeMessage message = message(address, letter);
      String login = settings.server().getRawUserInfo();
      if (login == null) {
        Transport.send(message);
      } else {
        String[] parts = login.split(":", 2);
        Transport.send(message, decoded(parts[0]), parts.length > 1 ? decoded(parts[1]) : "");
      }
      return null;
    } catch (MessagingException e) {
      return failure(e);
    }
  }

  private static String decoded(String part) {
    return URLDecoder.decode(part.replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  private MimeMessage message(String address, Letter letter) throws MessagingException {
    InternetAddress from = new InternetAddress(settings.from());
    UUID id =
        UUID.nameUUIDFromBytes(
            (address + " " + letter.identity()).getBytes(StandardCharsets.UTF_8));
    MimeMessage message =
        new MimeMessage(session) {
          @Override
          protected void updateMessageID() throws MessagingException {
            setHeader("Message-ID", "<" + id + from.getAddress().replaceFirst(".*@", "@") + ">");
          }
        };
    message.setFrom(from);
    InternetAddress to = new InternetAddress();
    to.setAddress(address);
    message.setRecipient(Message.RecipientType.TO, to);
    // A line break would start another header, and a mail reader decodes what follows "=?".
    message.setSubject(
        letter.subject().replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").replace("=?", "= ?"), "UTF-8");
    message.setHeader("Auto-Submitted", "auto-generated");
    message.setText(letter.text(), "UTF-8");
    return message;
  }

  private static Failure failure(MessagingException thrown) {
    Throwable root = thrown;
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      root = cause;
      if (cause instanceof SMTPAddressFailedException refusal) {
        return refusal(refusal.getReturnCode(), refusal);
      } else if (cause instanceof SMTPSendFailedException refusal
          && refusal.getCommand().equals(".")) {
        return refusal(refusal.getReturnCode(), refusal);
      }
    }
    return new Failure(
        Fault.SERVER,
        "The mail server could not be used: " + String.valueOf(root.getMessage()).strip());
  }

  /** The server's answer to one address, or to one letter's text. */
  private static Failure refusal(int code, MessagingException answer) {
    Fault fault =
        code < 0
            ? Fault.SERVER
            : code < FIRST_PERMANENT_CODE ? Fault.ADDRESS_FOR_NOW : Fault.ADDRESS;
    return new Failure(
        fault, "The mail server answered: " + String.valueOf(answer.getMessage()).strip());
  }
}
