package org.runcast.models.ensemble;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.runcast.models.projection.Readings;

/** A station's readings, in the period that a model is waiting for. */
public record PartPeriod(Readings station, Period period) {
  private static final int USUAL_YEARS = 30;

  /** The last day with a reading; a month reported whole counts as its last day. */
  public static Optional<LocalDate> lastDay(Readings station) {
    return Stream.concat(
            Stream.ofNullable(station.days().lastEntry()).map(Map.Entry::getKey),
            Stream.ofNullable(station.months().lastEntry())
                .map(Map.Entry::getKey)
                .filter(month -> !hasDays(station, month))
                .map(YearMonth::atEndOfMonth))
        .max(Comparator.naturalOrder());
  }

  /** A day's own mean, or its month's if that was reported whole; NaN if there is neither. */
  public static double valueOn(Readings station, LocalDate day) {
    YearMonth month = YearMonth.from(day);
    return hasDays(station, month)
        ? station.days().getOrDefault(day, Double.NaN)
        : station.months().getOrDefault(month, Double.NaN);
  }

  public int daysInHand() {
    return inHand(day -> valueOn(station, day)).length;
  }

  /** The days in hand less the same days of earlier years; NaN if either is lacking. */
  public double anomaly() {
    return StatUtils.mean(inHand(day -> valueOn(station, day) - usual(day)));
  }

  /**
   * The readings as if the rest of the period were usual. Where earlier years do not say what is
   * usual, it is the mean of the part in hand.
   */
  public Readings completed() {
    double[] seen = inHand(day -> valueOn(station, day));
    if (seen.length == 0) {
      return station;
    }
    double meanSeen = StatUtils.mean(seen);
    NavigableMap<LocalDate, Double> filled = new TreeMap<>();
    period
        .days()
        .forEach(
            day ->
                filled.put(
                    day,
                    Pool.known(new double[] {valueOn(station, day), usual(day), meanSeen})[0]));
    Readings whole = new Readings(new TreeMap<>(station.days()), new TreeMap<>(station.months()));
    if (!station.days().isEmpty()) {
      whole.days().putAll(filled);
    }
    filled.entrySet().stream()
        .collect(
            Collectors.groupingBy(
                day -> YearMonth.from(day.getKey()),
                Collectors.averagingDouble(Map.Entry::getValue)))
        .forEach(whole.months()::putIfAbsent);
    return whole;
  }

  private double[] inHand(ToDoubleFunction<LocalDate> value) {
    return Pool.known(period.days().mapToDouble(value).toArray());
  }

  private double usual(LocalDate day) {
    return Pool.mean(
        IntStream.rangeClosed(1, USUAL_YEARS)
            .mapToDouble(back -> valueOn(station, day.minusYears(back)))
            .toArray());
  }

  private static boolean hasDays(Readings station, YearMonth month) {
    return !station.days().subMap(month.atDay(1), true, month.atEndOfMonth(), true).isEmpty();
  }
}
