package org.runcast.app.api.mail;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.runcast.app.MailSettings;

class MailServerTest {
  @ParameterizedTest
  @CsvSource({
    "RCPT, 550 no such user, ADDRESS",
    "RCPT, 450 greylisted, ADDRESS_FOR_NOW",
    "., 554 taken for spam, ADDRESS",
    "MAIL, 530 sign in first, SERVER"
  })
  void aRefusalReachesOneAddressOrEveryone(String command, String answer, MailServer.Fault fault)
      throws Exception {
    try (ServerSocket listening = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      CompletableFuture<Void> served =
          CompletableFuture.runAsync(() -> refuse(listening, command, answer));
      URI address = URI.create("smtp://127.0.0.1:" + listening.getLocalPort());

      MailServer.Failure failure =
          new MailServer(new MailSettings(address, "runcast@example.org", null))
              .send("office@example.org", new Letter("1", "Subject", "Text"));

      assertThat(failure.fault()).isEqualTo(fault);
      assertThat(failure.cause()).contains(answer);
      served.join();
    }
  }

  /** Agrees to everything but one command. */
  private static void refuse(ServerSocket listening, String command, String answer) {
    try (Socket socket = listening.accept()) {
      BufferedReader in =
          new BufferedReader(
              new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
      PrintWriter out = new PrintWriter(socket.getOutputStream(), true, StandardCharsets.UTF_8);
      out.println("220 ready");
      boolean inText = false;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (!inText || line.equals(".")) {
          inText = line.equals("DATA");
          out.println(line.startsWith(command) ? answer : inText ? "354 go on" : "250 fine");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
