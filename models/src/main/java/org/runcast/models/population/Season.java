package org.runcast.models.population;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.runcast.models.projection.Readings;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.Table;

/**
 * Some months of the year, in order. A season that spans New Year belongs to the year of its last
 * month.
 */
public record Season(List<Integer> months) {
  public static final Season YEAR = new Season(IntStream.rangeClosed(1, 12).boxed().toList());

  public static Season of(Settings settings, String name) {
    double[] months = settings.numbers(name);
    Checks.require(
        months.length > 0
            && Arrays.stream(months).distinct().count() == months.length
            && Arrays.stream(months).allMatch(month -> month == Math.rint(month)),
        name + " must list whole months from 1 to 12, each once, such as 12, 1, 2");
    return new Season(Arrays.stream(months).mapToObj(month -> (int) month).toList());
  }

  /**
   * The table {@code year, temperature_c} of each whole season's mean, or no table if there is
   * none.
   */
  public List<Table> meanTemperatures(String name, @Nullable Readings station) {
    return station == null
        ? List.of()
        : Columns.yearly(
            name, "Mean temperature of each season", "temperature_c", means(station.months()));
  }

  public NavigableMap<Integer, Double> means(Map<YearMonth, Double> monthly) {
    return byYear(monthly, StatUtils::mean);
  }

  public int yearOf(YearMonth month) {
    return month.getYear() + (month.getMonthValue() > months.get(months.size() - 1) ? 1 : 0);
  }

  public boolean includes(YearMonth month) {
    return months.contains(month.getMonthValue());
  }

  /** One statistic of the monthly means of each season that has all its months. */
  public NavigableMap<Integer, Double> byYear(
      Map<YearMonth, Double> means, ToDoubleFunction<double[]> statistic) {
    Map<Integer, NavigableMap<YearMonth, Double>> seasons = new TreeMap<>();
    means.forEach(
        (month, mean) -> {
          if (includes(month)) {
            seasons.computeIfAbsent(yearOf(month), year -> new TreeMap<>()).put(month, mean);
          }
        });
    NavigableMap<Integer, Double> values = new TreeMap<>();
    seasons.forEach(
        (year, season) -> {
          if (season.size() == months.size()) {
            values.put(year, statistic.applyAsDouble(Columns.of(season.values())));
          }
        });
    return values;
  }
}
