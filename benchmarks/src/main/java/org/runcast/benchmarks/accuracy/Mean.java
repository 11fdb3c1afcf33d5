package org.runcast.benchmarks.accuracy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * A mean over forecasts. The days of one season err together, so its standard error treats each
 * season as one draw.
 */
record Mean(double value, double standardError) {
  /** Forecasts for which the measure is NaN are left out. */
  static Mean of(List<Outcome> outcomes, ToDoubleFunction<Outcome> measure) {
    Map<String, SummaryStatistics> seasons = new TreeMap<>();
    SummaryStatistics all = new SummaryStatistics();
    for (Outcome outcome : outcomes) {
      double value = measure.applyAsDouble(outcome);
      if (!Double.isNaN(value)) {
        String season = outcome.fishery() + " " + outcome.year();
        seasons.computeIfAbsent(season, key -> new SummaryStatistics()).addValue(value);
        all.addValue(value);
      }
    }
    double squares = 0;
    for (SummaryStatistics season : seasons.values()) {
      squares += Math.pow(season.getSum() - season.getN() * all.getMean(), 2);
    }
    double correction = seasons.size() / (seasons.size() - 1.0);
    return new Mean(all.getMean(), Math.sqrt(squares * correction) / all.getN());
  }

  static Mean error(List<Outcome> outcomes, String model) {
    return of(outcomes, outcome -> outcome.error(model));
  }

  static Mean coverage(List<Outcome> outcomes, int percent) {
    return of(outcomes, outcome -> outcome.covered(percent));
  }

  /** With its standard error, in whole numbers. */
  String whole() {
    return String.format(Locale.ROOT, "%,.0f ± %,.0f", value, standardError);
  }

  /** The value alone. */
  String bare() {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%.1f", value);
  }

  @Override
  public String toString() {
    return Double.isNaN(value)
        ? ""
        : String.format(Locale.ROOT, "%.1f ± %.1f", value, standardError);
  }
}
