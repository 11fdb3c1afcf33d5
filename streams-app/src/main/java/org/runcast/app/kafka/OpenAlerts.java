package org.runcast.app.kafka;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Alert;
import org.runcast.events.AlertState;
import org.runcast.topics.Cluster;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** Folds the alerts topic, in the order written, into the episodes raised and not yet cleared. */
public final class OpenAlerts {
  private record Episode(@Nullable String fishery, @Nullable String scenario, String id) {}

  private final Map<Episode, Alert> open = new LinkedHashMap<>();

  /** Those open on a cluster now. */
  public static List<Alert> on(Cluster cluster) {
    OpenAlerts alerts = new OpenAlerts();
    try (TopicReader reader = new TopicReader(cluster, List.of(Topics.ALERTS))) {
      reader.readToEnd(
          entry -> {
            if (entry.value() instanceof Alert alert) {
              alerts.add(alert);
            }
          });
    }
    return alerts.list();
  }

  public void add(Alert alert) {
    open.compute(
        new Episode(alert.getFishery(), alert.getScenario(), alert.getId()),
        (episode, before) -> alert.getState() == AlertState.RAISED ? alert : null);
  }

  /** The latest raising of each, in the order in which they opened. */
  public List<Alert> list() {
    return List.copyOf(open.values());
  }
}
