package org.runcast.app.stream;

import java.time.LocalDate;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.runcast.app.state.Observation;
import org.runcast.fishery.ledger.Ledger;
import org.runcast.observations.Census;
import org.runcast.observations.Identity;
import org.runcast.observations.Identity.Shelf;

/** Holds one task's fisheries to their limits, by a census of each year that is being written. */
final class Admissions {
  /** About 10 MB. A census that is dropped is taken again from the ledger. */
  private static final int MOST_SERIES_KEPT = 50_000;

  private final Ledger.Store ledger;
  private final Map<Census.Key, Census> recent = new LinkedHashMap<>(16, 0.75f, true);
  private int seriesKept;

  Admissions(Ledger.Store ledger) {
    this.ledger = ledger;
  }

  /**
   * Counts an observation that is about to enter the ledger.
   *
   * @throws InvalidEventException if it is one too many
   */
  void admit(Observation observation) {
    Census.Key key = Census.Key.of(observation);
    if (key == null) {
      return;
    }
    Census census = recent.computeIfAbsent(key, this::take);
    int before = census.series();
    census.admit(observation);
    seriesKept += census.series() - before;
    for (Iterator<Census> eldest = recent.values().iterator(); seriesKept > MOST_SERIES_KEPT; ) {
      seriesKept -= eldest.next().series() + 1;
      eldest.remove();
    }
  }

  private Census take(Census.Key key) {
    Census census = new Census();
    for (Shelf shelf : List.of(Shelf.DAYS, Shelf.NAMED_DAYS, Shelf.YEARS)) {
      ledger.scan(
          Identity.start(key.fishery(), shelf, LocalDate.of(key.year(), 1, 1)),
          Identity.end(key.fishery(), shelf, LocalDate.of(key.year(), 12, 31)),
          held -> {
            if (Census.Key.of(held) != null) {
              census.hold(held);
            }
          });
    }
    seriesKept += census.series() + 1;
    return census;
  }
}
