package org.runcast.models.timing;

import java.util.Arrays;
import java.util.List;
import org.runcast.models.regression.Ridge;
import org.runcast.models.run.Recency;

/**
 * When half of a run should have been counted, before its own counts are looked at.
 *
 * <pre>medianDay = level + slopes . clues + error</pre>
 *
 * <p>The level and the spread follow recent seasons.
 *
 * @param usualDay the median day of recent seasons
 * @param widthDays their mean width
 */
record ExpectedTiming(double medianDay, double spreadDays, double usualDay, double widthDays) {
  private static final double SHRINKAGE = 4;
  private static final double PRIOR_SEASONS = 2;
  private static final double PRIOR_SPREAD_IN_WIDTHS = 0.5;
  private static final double LEAST_DAYS = 1;

  /** The slopes are fitted to all the passages. The weights are those of the latest. */
  static ExpectedTiming of(List<Passage> passages, double[] weights, Clues clues) {
    Ridge ridge = new Ridge(clues.now());
    for (Passage passage : passages) {
      ridge.add(clues.of(passage.year()), passage.medianDay(), 1);
    }
    Ridge.Fit fit = ridge.fit(SHRINKAGE);
    List<Passage> latest = Recency.latest(passages, weights.length);
    double seasons = Arrays.stream(weights).sum();
    double usual = 0;
    double width = 0;
    double level = 0;
    double square = 0;
    for (int i = 0; i < weights.length; i++) {
      Passage passage = latest.get(i);
      double share = weights[i] / seasons;
      double day = passage.medianDay() - effect(fit, clues.of(passage.year()));
      usual += share * passage.medianDay();
      width += share * Math.max(LEAST_DAYS, passage.widthDays());
      level += share * day;
      square += share * day * day;
    }
    // The slopes were fitted to these same seasons, which flatters the errors.
    double slopes = fit.parameters() - 1;
    double flattery = (passages.size() + slopes) / (passages.size() - slopes);
    double prior = PRIOR_SEASONS * Math.pow(PRIOR_SPREAD_IN_WIDTHS * width, 2);
    double variance = (seasons * (square - level * level) * flattery + prior) / (seasons + 1);
    return new ExpectedTiming(level + effect(fit, clues.now()), Math.sqrt(variance), usual, width);
  }

  private static double effect(Ridge.Fit fit, double[] clues) {
    double days = 0;
    for (int i = 0; i < clues.length; i++) {
      days += fit.slopes()[i] * clues[i];
    }
    return days;
  }
}
