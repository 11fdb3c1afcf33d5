package org.runcast.app.stream;

import java.util.function.Consumer;
import org.runcast.app.kafka.Publication;
import org.runcast.fishery.alerts.AlertEpisodes;
import org.runcast.topics.Topics;

/** Publishes what the alert rules have to say. */
final class AlertNews {
  private AlertNews() {}

  static void publish(AlertEpisodes.News news, Consumer<Publication> out) {
    news.issued().forEach(alert -> out.accept(Publication.of(Topics.ALERTS, alert)));
    if (news.standing() != null) {
      out.accept(Publication.of(Topics.ALERT_STANDING, news.standing()));
    }
  }
}
