package org.runcast.app.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.runcast.events.Alert;
import org.runcast.events.AlertKind;
import org.runcast.events.AlertState;

class WebhookTest {
  @Test
  void namesStayTextInTheChatAndAsTheyAreInTheRecord() throws Exception {
    String message = "<!channel> & @here [Bear](http://example.org) is warm.";
    AtomicReference<JsonNode> posted = new AtomicReference<>();
    HttpServer chat = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    chat.createContext(
        "/",
        exchange -> {
          posted.set(new JsonMapper().readTree(exchange.getRequestBody()));
          exchange.sendResponseHeaders(204, -1);
          exchange.close();
        });
    chat.start();
    try {
      new Webhook(URI.create("http://127.0.0.1:" + chat.getAddress().getPort() + "/"))
          .deliver(
              new Alert(
                  "1",
                  "creek",
                  null,
                  AlertKind.OTHER,
                  "",
                  AlertState.RAISED,
                  LocalDate.EPOCH,
                  message,
                  Instant.EPOCH));
    } finally {
      chat.stop(0);
    }

    assertThat(posted.get().get("message").asText()).isEqualTo(message);
    assertThat(posted.get().get("text").asText())
        .startsWith("creek: &lt;!channel&gt; &amp; @")
        .doesNotContain("@here", "](");
  }
}
