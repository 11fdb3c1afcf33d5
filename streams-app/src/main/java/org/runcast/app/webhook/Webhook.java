package org.runcast.app.webhook;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.runcast.app.kafka.AlertDelivery;
import org.runcast.events.Alert;
import org.runcast.topics.PlainJson;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Posts alerts as JSON to the operator's URL. The URL may hold a secret, so it is never logged. */
public final class Webhook implements AlertDelivery.Courier {
  private static final Logger LOG = LoggerFactory.getLogger(Webhook.class);
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  private static final String ZERO_WIDTH_SPACE = Character.toString(0x200B);

  private final URI url;
  private final HttpClient client = HttpClient.newBuilder().connectTimeout(TIMEOUT).build();

  public Webhook(URI url) {
    this.url = url;
  }

  @Override
  public boolean deliver(Alert alert) throws InterruptedException {
    // Chat services show the field "text".
    String about = alert.getFishery() == null ? alert.getScenario() : alert.getFishery();
    String body =
        PlainJson.tree(alert).put("text", inert(about + ": " + alert.getMessage())).toString();
    HttpRequest request =
        HttpRequest.newBuilder(url)
            .version(HttpClient.Version.HTTP_1_1)
            .timeout(TIMEOUT)
            .header("Content-Type", "application/json")
            .header(
                "Idempotency-Key", alert.getId().replaceAll("[^!-~]", "_") + "/" + alert.getState())
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    try {
      int status = client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
      if (status / 100 == 2) {
        return true;
      }
      // These are about this alert alone. Any other failure may be mended, so the alert waits.
      boolean refused = status == 400 || status == 409 || status == 413 || status == 422;
      LOG.warn(
          "The webhook answered {} to alert {}; {}",
          status,
          alert.getId(),
          refused ? "it will not be sent again" : "trying again");
      return refused;
    } catch (IOException e) {
      LOG.warn("The webhook did not answer ({}); trying again", e.getClass().getSimpleName());
      return false;
    }
  }

  /** Slack acts on angle brackets. Mattermost also acts on mentions and Markdown links. */
  private static String inert(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "@" + ZERO_WIDTH_SPACE)
        .replace("](", "]" + ZERO_WIDTH_SPACE + "(");
  }
}
