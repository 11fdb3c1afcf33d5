package org.runcast.cli.serve;

import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;
import org.runcast.app.MailSettings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say where alerts go. An address may hold a secret, so no message repeats it. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class NoticeOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--webhook",
      paramLabel = "URL",
      defaultValue = "${env:RUNCAST_WEBHOOK}",
      description = "Post each alert to this address, as JSON.")
  private @Nullable String webhook;

  @Option(
      names = "--smtp",
      paramLabel = "URL",
      defaultValue = "${env:RUNCAST_SMTP}",
      description = "Send e-mail through smtp[s]://[USER:PASSWORD@]HOST[:PORT].")
  private @Nullable String smtp;

  @Option(
      names = "--mail-from",
      paramLabel = "ADDRESS",
      defaultValue = "${env:RUNCAST_MAIL_FROM}",
      description = "The sender of that e-mail.")
  private @Nullable String from;

  @Option(
      names = "--mail-link",
      paramLabel = "URL",
      defaultValue = "${env:RUNCAST_MAIL_LINK}",
      description = "The dashboard's address, for links in that e-mail.")
  private @Nullable String link;

  @Nullable URI webhook() {
    return address(webhook, "https?", "--webhook must be an http or https address.");
  }

  @Nullable MailSettings mail() {
    URI server =
        address(
            smtp,
            "smtps?",
            "--smtp must be like smtp://user:password@mail.example.org:587, with any @, / or # in the user or password written as %40, %2F or %23.");
    return server == null
        ? null
        : new MailSettings(
            server,
            sender(),
            address(link, "https?", "--mail-link must be an http or https address."));
  }

  private String sender() {
    String sender = from == null ? "" : from.strip();
    try {
      new InternetAddress(sender, true).validate();
      return sender;
    } catch (AddressException e) {
      throw new ParameterException(
          spec.commandLine(),
          "--smtp needs --mail-from, with one address such as runcast@example.org.");
    }
  }

  private @Nullable URI address(@Nullable String text, String schemes, String advice) {
    if (text == null || text.isBlank()) {
      return null;
    }
    try {
      URI address = new URI(text.strip());
      if (address.getHost() == null || !String.valueOf(address.getScheme()).matches(schemes)) {
        throw new URISyntaxException("", "no scheme or host");
      }
      return address;
    } catch (URISyntaxException e) {
      throw new ParameterException(spec.commandLine(), advice);
    }
  }
}
