package org.runcast.app.kafka;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Alert;
import org.runcast.events.AlertState;

/** Folds the alerts topic, in the order written, into the episodes raised and not yet cleared. */
public final class OpenAlerts {
  private record Episode(@Nullable String fishery, @Nullable String scenario, String id) {}

  private final Map<Episode, Alert> open = new LinkedHashMap<>();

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
