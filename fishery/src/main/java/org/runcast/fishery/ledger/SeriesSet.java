package org.runcast.fishery.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.runcast.events.DailySeries;
import org.runcast.events.SeriesKind;
import org.runcast.observations.Identity;

/** Collects dated values, given in date order, into one series for each kind and place. */
final class SeriesSet {
  private final Map<SeriesKind, Map<String, DailySeries>> byKind = new EnumMap<>(SeriesKind.class);

  /** Adds a value and returns its series, which keeps the spelling of its first day. */
  DailySeries put(SeriesKind kind, String place, int epochDay, double value) {
    DailySeries series =
        byKind
            .computeIfAbsent(kind, unused -> new TreeMap<>())
            .computeIfAbsent(
                Identity.fold(place),
                unused ->
                    new DailySeries(
                        kind, place, null, LocalDate.ofEpochDay(epochDay), new ArrayList<>()));
    List<Double> values = series.getValues();
    long index = epochDay - series.getFirstDate().toEpochDay();
    while (values.size() < index) {
      values.add(null);
    }
    values.add(value);
    return series;
  }

  List<DailySeries> toList() {
    return byKind.values().stream().flatMap(places -> places.values().stream()).toList();
  }
}
