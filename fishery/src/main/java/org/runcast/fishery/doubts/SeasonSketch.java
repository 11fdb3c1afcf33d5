package org.runcast.fishery.doubts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.runcast.app.state.Measure;
import org.runcast.app.state.Observation;
import org.runcast.fishery.ledger.Ledger;
import org.runcast.fishery.ledger.SeasonRecords;
import org.runcast.topics.InputNames;

/**
 * What the rules need of one season, small enough to keep for every season.
 *
 * @param countedOutside fish dated between the season before and this one
 * @param outside the days of their reports
 * @param runs its final run and preseason forecasts
 * @param findings those that need no other season
 */
record SeasonSketch(
    int year,
    Map<String, Counts> places,
    double counted,
    double countedOutside,
    SortedSet<Integer> outside,
    List<Observation> runs,
    long lastReceivedMs,
    List<Finding> findings) {

  static SeasonSketch of(SeasonRecords records) {
    Map<String, List<Observation>> byPlace = new TreeMap<>();
    for (Observation day : records.days()) {
      if (Counts.isDaily(day)) {
        byPlace.computeIfAbsent(Counts.keyOf(day), key -> new ArrayList<>()).add(day);
      }
    }
    Map<String, Counts> places = new TreeMap<>();
    List<Finding> findings = OverwriteRules.ofRanks(records);
    byPlace.forEach(
        (key, days) -> {
          Counts counts = new Counts(days);
          places.put(key, counts);
          findings.addAll(OverwriteRules.ofValues(records.year(), counts, days));
        });
    return new SeasonSketch(
        records.year(),
        places,
        fish(records.days()),
        fish(records.outside()),
        records.outside().stream()
            .filter(Counts::isDaily)
            .map(Observation::getEpochDay)
            .collect(Collectors.toCollection(TreeSet::new)),
        records.figures().stream().filter(SeasonSketch::isRun).toList(),
        records.all().mapToLong(one -> one.getPrecedence().getReceivedAtMs()).max().orElse(0),
        findings);
  }

  private static double fish(List<Observation> days) {
    return days.stream()
        .filter(day -> day.getMeasure() == Measure.CATCH || day.getMeasure() == Measure.ESCAPEMENT)
        .mapToDouble(Ledger::valueOf)
        .sum();
  }

  private static boolean isRun(Observation figure) {
    return figure.getMeasure() == Measure.FINAL_RUN
        || figure.getMeasure() == Measure.PRESEASON
        || figure.getInput().equals(InputNames.PRESEASON);
  }

  boolean hasDays() {
    return !places.isEmpty();
  }

  int firstDay() {
    return places.values().stream().mapToInt(counts -> counts.day(0)).min().orElseThrow();
  }

  int lastDay() {
    return places.values().stream()
        .mapToInt(counts -> counts.day(counts.size() - 1))
        .max()
        .orElseThrow();
  }

  /** The sum over all places, for each day with a report; of indices only if there are no fish. */
  NavigableMap<Integer, Double> daily() {
    NavigableMap<Integer, Double> daily = new TreeMap<>();
    for (Counts counts : places.values()) {
      for (int i = 0; i < counts.size(); i++) {
        daily.merge(
            counts.day(i), counts.isOfFish() || counted == 0 ? counts.value(i) : 0, Double::sum);
      }
    }
    return daily;
  }

  /** The same day of this season in another. */
  int sameDay(int day, int otherYear) {
    return (int) LocalDate.ofEpochDay(day).plusYears((long) otherYear - year).toEpochDay();
  }
}
