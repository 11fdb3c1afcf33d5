package org.runcast.fishery.alerts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.runcast.events.DailySeries;
import org.runcast.events.SeasonSummary;
import org.runcast.events.SeriesKind;
import org.runcast.fishery.ledger.SeasonRollup;

/** The little that alert rules need to know of each season's series. */
public final class SeasonNorms {
  /**
   * One series in one season. Days count from the first of January of the season's year.
   *
   * @param toDate each day's latest value, kept for lengths only
   */
  record Trace(int firstDay, int lastDay, double largest, float[] toDate) {
    float on(int day) {
      return toDate[Math.min(day, lastDay) - firstDay];
    }
  }

  private record Source(SeriesKind kind, String place) {
    Source(DailySeries series) {
      this(series.getKind(), series.getPlace().toLowerCase(Locale.ROOT).intern());
    }
  }

  private final NavigableMap<Integer, Map<Source, Trace>> byYear = new TreeMap<>();

  /** By year, the day by which half of the season's fish had been counted. */
  private final NavigableMap<Integer, Integer> middleDays = new TreeMap<>();

  /** Replaces a season; an empty summary removes it. */
  public void put(SeasonSummary season) {
    middleDays.compute(season.getSeason(), (year, before) -> middleDay(season));
    if (SeasonRollup.isEmpty(season)) {
      byYear.remove(season.getSeason());
      return;
    }
    Map<Source, Trace> traces = new HashMap<>();
    season.getSeries().forEach(s -> traces.put(new Source(s), trace(s, season.getSeason())));
    byYear.put(season.getSeason(), traces);
  }

  public int seasons() {
    return byYear.size();
  }

  /** The same series in the seasons before this one that have it, latest first. */
  List<Trace> before(int season, DailySeries series) {
    Source source = new Source(series);
    List<Trace> traces = new ArrayList<>();
    for (Map<Source, Trace> earlier : byYear.headMap(season, false).descendingMap().values()) {
      Trace trace = earlier.get(source);
      if (trace != null) {
        traces.add(trace);
      }
    }
    return traces;
  }

  /** The last day with a report of this kind in each earlier season that has one, latest first. */
  List<Integer> lastDaysBefore(int season, SeriesKind kind) {
    List<Integer> lastDays = new ArrayList<>();
    for (Map<Source, Trace> earlier : byYear.headMap(season, false).descendingMap().values()) {
      earlier.entrySet().stream()
          .filter(entry -> entry.getKey().kind == kind)
          .mapToInt(entry -> entry.getValue().lastDay)
          .max()
          .ifPresent(lastDays::add);
    }
    return lastDays;
  }

  /** The middle days of the latest seasons before this one. */
  double[] middleDaysBefore(int season, int most) {
    return middleDays.headMap(season, false).descendingMap().values().stream()
        .limit(most)
        .mapToDouble(Integer::doubleValue)
        .toArray();
  }

  private static @Nullable Integer middleDay(SeasonSummary season) {
    NavigableMap<Integer, Double> fish = new TreeMap<>();
    for (DailySeries series : season.getSeries()) {
      if (series.getKind() == SeriesKind.CATCH || series.getKind() == SeriesKind.ESCAPEMENT) {
        int day = dayOf(season.getSeason(), series.getFirstDate());
        for (Double count : series.getValues()) {
          fish.merge(day++, Objects.requireNonNullElse(count, 0.0), Double::sum);
        }
      }
    }
    double half = fish.values().stream().mapToDouble(Double::doubleValue).sum() / 2;
    double counted = 0;
    for (Map.Entry<Integer, Double> day : fish.entrySet()) {
      counted += day.getValue();
      if (half > 0 && counted >= half) {
        return day.getKey();
      }
    }
    return null;
  }

  static int dayOf(int season, LocalDate date) {
    return (int) (date.toEpochDay() - LocalDate.ofYearDay(season, 1).toEpochDay());
  }

  private static Trace trace(DailySeries series, int season) {
    List<Double> values = series.getValues();
    float[] toDate = new float[series.getKind() == SeriesKind.LENGTH_TO_DATE ? values.size() : 0];
    double largest = 0;
    double latest = 0;
    for (int i = 0; i < values.size(); i++) {
      latest = values.get(i) == null ? latest : values.get(i);
      largest = Math.max(largest, latest);
      if (i < toDate.length) {
        toDate[i] = (float) latest;
      }
    }
    int first = dayOf(season, series.getFirstDate());
    return new Trace(first, first + values.size() - 1, largest, toDate);
  }
}
