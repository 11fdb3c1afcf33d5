package org.runcast.models.regression;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/** Student's t. Quantiles are remembered, since each takes a root search. */
public final class StudentT {
  private static final int MOST_REMEMBERED = 20_000;
  private static final double ACCURACY = 1e-11;
  private static final Map<Point, Double> QUANTILES = new ConcurrentHashMap<>();

  private record Point(int degreesOfFreedom, double level) {}

  private StudentT() {}

  public static double quantile(int degreesOfFreedom, double level) {
    if (level == 0.5) {
      return 0;
    }
    if (QUANTILES.size() > MOST_REMEMBERED) {
      QUANTILES.clear();
    }
    return QUANTILES.computeIfAbsent(
        new Point(degreesOfFreedom, level),
        point -> distribution(degreesOfFreedom).inverseCumulativeProbability(level));
  }

  private static TDistribution distribution(int degreesOfFreedom) {
    // Nothing is sampled, so no generator is seeded.
    return new TDistribution(null, degreesOfFreedom, ACCURACY);
  }
}
