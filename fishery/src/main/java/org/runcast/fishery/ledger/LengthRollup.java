package org.runcast.fishery.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.runcast.app.state.Measure;
import org.runcast.app.state.Observation;
import org.runcast.events.LengthKind;
import org.runcast.events.SeriesKind;
import org.runcast.observations.Identity;

/**
 * A season's mean length to date at each ocean age, from single fish, daily means and reported
 * means to date. From the first reported mean to date on, only reported ones count.
 */
final class LengthRollup {
  private record Sample(double sumMm, long fish) {
    static final Sample NONE = new Sample(0, 0);

    Sample plus(Sample other) {
      return new Sample(sumMm + other.sumMm, fish + other.fish);
    }
  }

  private final Map<Integer, Map<Integer, List<Observation>>> byAgeAndDay = new TreeMap<>();
  private String kind;

  LengthRollup(LengthKind declared) {
    kind = declared == LengthKind.UNSTATED ? "" : declared.name();
  }

  /** Takes lengths in date order. Kinds never mix: the declared one stands, or else the first. */
  void add(Observation length) {
    if (kind.isEmpty()) {
      kind = length.getLabel();
    }
    if (length.getLabel().isEmpty() || length.getLabel().equals(kind)) {
      byAgeAndDay
          .computeIfAbsent(length.getGroup(), age -> new TreeMap<>())
          .computeIfAbsent(length.getEpochDay(), day -> new ArrayList<>())
          .add(length);
    }
  }

  /** The kind of the lengths kept; empty if none of them states one. */
  String kind() {
    return byAgeAndDay.isEmpty() ? "" : kind;
  }

  void writeTo(SeriesSet series) {
    byAgeAndDay.forEach((age, days) -> writeAge(age.toString(), days, series));
  }

  private static void writeAge(String age, Map<Integer, List<Observation>> days, SeriesSet series) {
    Sample toDate = Sample.NONE;
    boolean reportedSoFar = false;
    for (Map.Entry<Integer, List<Observation>> day : days.entrySet()) {
      Sample measured = measured(day.getValue());
      toDate = toDate.plus(measured);
      if (measured.fish > 0) {
        series.put(SeriesKind.FISH_MEASURED, age, day.getKey(), (double) measured.fish);
      }
      Sample reported = reported(day.getValue());
      reportedSoFar |= reported.fish > 0;
      Sample used = reportedSoFar ? reported : toDate;
      if (used.fish > 0) {
        series.put(SeriesKind.LENGTH_TO_DATE, age, day.getKey(), used.sumMm / used.fish);
      }
    }
  }

  /** A place's single fish and its daily mean describe the same fish: the larger sample counts. */
  private static Sample measured(List<Observation> day) {
    Map<String, Sample> singles = new TreeMap<>();
    Map<String, Sample> means = new TreeMap<>();
    for (Observation length : day) {
      String place = Identity.fold(length.getPlace());
      double value = Ledger.valueOf(length);
      if (length.getMeasure() == Measure.FISH_LENGTH) {
        singles.merge(
            place, new Sample(value / Ledger.TALLY_SCALE, length.getCount()), Sample::plus);
      } else if (length.getMeasure() == Measure.DAILY_MEAN_LENGTH) {
        means.merge(place, new Sample(value * length.getCount(), length.getCount()), Sample::plus);
      }
    }
    means.forEach((place, mean) -> singles.merge(place, mean, (a, b) -> a.fish >= b.fish ? a : b));
    return singles.values().stream().reduce(Sample.NONE, Sample::plus);
  }

  /** The fishery-wide mean to date, or else the places' means with equal weight. */
  private static Sample reported(List<Observation> day) {
    Sample places = Sample.NONE;
    for (Observation length : day) {
      if (length.getMeasure() == Measure.LENGTH_TO_DATE) {
        Sample mean = new Sample(Ledger.valueOf(length), 1);
        if (length.getPlace().isEmpty()) {
          return mean;
        }
        places = places.plus(mean);
      }
    }
    return places;
  }
}
