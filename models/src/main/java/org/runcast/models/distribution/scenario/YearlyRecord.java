package org.runcast.models.distribution.scenario;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Temperatures by year, and the climate behind their weather.
 *
 * <p>A year's climate is the mean of a span of years around it. At the ends of a record the span
 * lies to one side, so the mean is carried along the span's trend, as far as that stands out from
 * the noise. A straight line is therefore its own climate.
 *
 * <pre>climate = mean + slope · max(0, 1 − 4/t²) · (year − mean year)</pre>
 */
final class YearlyRecord {
  /** Fewer years than this show no trend, and make no reference period. */
  static final int FEWEST_YEARS = 5;

  private static final double CLEAR_T_SQUARED = 4;

  private final int[] years;
  private final double[] valuesC;
  private final int span;

  /** The years must ascend. Those whose value is NaN are left out. */
  YearlyRecord(IntStream years, IntToDoubleFunction valueC, int span) {
    this.years = years.filter(year -> !Double.isNaN(valueC.applyAsDouble(year))).toArray();
    this.valuesC = Arrays.stream(this.years).mapToDouble(valueC).toArray();
    this.span = span;
  }

  static YearlyRecord of(NavigableMap<Integer, Double> valuesC, int span) {
    return new YearlyRecord(
        valuesC.entrySet().stream().mapToInt(Map.Entry::getKey),
        year -> valuesC.getOrDefault(year, Double.NaN),
        span);
  }

  /** How many years from the first to the last are on record. */
  int count(int first, int last) {
    return firstFrom(last + 1) - firstFrom(first);
  }

  /**
   * The standard deviation of the weather from a year on, by the steps between years, which a trend
   * does not widen. NaN with too few years.
   */
  double weatherC(int first) {
    int from = firstFrom(first);
    double[] steps =
        IntStream.range(from + 1, years.length)
            .mapToDouble(i -> valuesC[i] - valuesC[i - 1])
            .toArray();
    return years.length - from < FEWEST_YEARS
        ? Double.NaN
        : Math.sqrt(StatUtils.variance(steps) / 2);
  }

  double meanC(int first, int last) {
    return Arrays.stream(valuesC, firstFrom(first), firstFrom(last + 1)).average().orElseThrow();
  }

  /** A year's climate as the years from the first to the last show it. */
  double climateC(int first, int last, int year) {
    return fit(firstFrom(first), firstFrom(last + 1), year);
  }

  /** Level beyond the ends of the record, and NaN if that is empty. */
  double climateC(int year) {
    if (years.length == 0) {
      return Double.NaN;
    }
    int last = years[years.length - 1];
    int within = Math.max(years[0], Math.min(last, year));
    int opens = Math.max(years[0], Math.min(last - span + 1, within - span / 2));
    int from = firstFrom(opens);
    int to = firstFrom(opens + span);
    return from < to ? fit(from, to, within) : climateC(years[from - 1]);
  }

  private int firstFrom(int year) {
    int found = Arrays.binarySearch(years, year);
    return found >= 0 ? found : -found - 1;
  }

  private double fit(int from, int to, int year) {
    int count = to - from;
    double meanYear = 0;
    double meanC = 0;
    for (int i = from; i < to; i++) {
      meanYear += years[i];
      meanC += valuesC[i];
    }
    meanYear /= count;
    meanC /= count;
    double yearSquares = 0;
    double products = 0;
    double squares = 0;
    for (int i = from; i < to; i++) {
      yearSquares += (years[i] - meanYear) * (years[i] - meanYear);
      products += (years[i] - meanYear) * (valuesC[i] - meanC);
      squares += (valuesC[i] - meanC) * (valuesC[i] - meanC);
    }
    if (count < FEWEST_YEARS || products == 0) {
      return meanC;
    }
    double slope = products / yearSquares;
    double explained = slope * products;
    double noise = (squares - explained) / (count - 2);
    return meanC + slope * Math.max(0, 1 - CLEAR_T_SQUARED * noise / explained) * (year - meanYear);
  }
}
