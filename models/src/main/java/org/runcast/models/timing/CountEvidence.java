package org.runcast.models.timing;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.runcast.models.run.QuantileCurve;

/**
 * What counts say of a total that was expected.
 *
 * <pre>ln total = ln(counted + remainder) + logUncounted + N(0, noise)</pre>
 *
 * <p>The remainder is read as if the total were as uncertain as earlier runs make it. Where it was
 * known better than that, Bayes' rule puts the one prior in place of the other.
 *
 * @param logPrior the log of the total expected without counts
 * @param naturalSpread the spread with which the remainder was read
 * @param logUncounted the log of the usual ratio of the total to the season's counts
 * @param noise the standard deviation of that log, with the error of any reports estimated
 */
public record CountEvidence(
    Remainder remainder, double logPrior, double naturalSpread, double logUncounted, double noise) {
  private static final int NODES_A_SIDE = 24;
  private static final double NODE_STEP = 0.25;

  /** The scale of Student's t with 7 degrees of freedom and a standard deviation of 1. */
  private static final double T_SCALE = Math.sqrt(5.0 / 7);

  public CountEvidence widened(double factor) {
    return new CountEvidence(
        remainder.widened(factor), logPrior, naturalSpread, logUncounted, noise);
  }

  /**
   * The total, given the spread of what was expected. Priors have heavy tails, so that counts which
   * flatly contradict one prevail.
   */
  public QuantileCurve total(double priorSpread) {
    double spread = Math.hypot(priorSpread, noise);
    double pull = noise * noise / (spread * spread);
    DoubleUnaryOperator logTotal = priorSpread < naturalSpread ? sharpened(spread) : this::logTotal;
    return blurred(
        score -> (1 - pull) * logTotal.applyAsDouble(score) + pull * logPrior,
        noise * Math.sqrt(1 - pull));
  }

  /** What the counts themselves will come to, under the same prior for the total. */
  public QuantileCurve counts(double priorSpread) {
    return new CountEvidence(
            remainder, logPrior - logUncounted, Math.hypot(naturalSpread, noise), 0, 0)
        .total(Math.hypot(priorSpread, noise));
  }

  /** A bell curve with the heavy tails of Student's t. */
  static double bell(double deviations) {
    double base = 1 / (1 + deviations * deviations / 7);
    return base * base * base * base;
  }

  private DoubleUnaryOperator sharpened(double spread) {
    double natural = Math.hypot(naturalSpread, noise);
    double[] scores = nodes(spread);
    double[] mass = new double[scores.length];
    double previous = 0;
    for (int i = 0; i < scores.length; i++) {
      double level = QuantileCurve.levelOfScore(-Math.abs(scores[i]));
      double surprise = (logTotal(scores[i]) - logPrior) / T_SCALE;
      double density = level * (1 - level) * bell(surprise / spread) / bell(surprise / natural);
      mass[i] = i == 0 ? 0 : mass[i - 1] + (density + previous) * (scores[i] - scores[i - 1]);
      previous = density;
    }
    return score ->
        logTotal(
            interpolate(mass, scores, QuantileCurve.levelOfScore(score) * mass[mass.length - 1]));
  }

  private double logTotal(double score) {
    // The floor of a forecast is the count itself, which is too low where counts miss some fish.
    double least = logUncounted > 0 ? remainder.counted() : 0;
    return Math.log(Math.max(least, remainder.total(score))) + logUncounted;
  }

  /** Scores that cover both what the counts and what the prior find likely, in order. */
  private double[] nodes(double spread) {
    double[] scores = new double[2 * (2 * NODES_A_SIDE + 1)];
    int count = 0;
    for (int i = -NODES_A_SIDE; i <= NODES_A_SIDE; i++) {
      scores[count++] = i * NODE_STEP;
      scores[count] = remainder.score(Math.exp(logPrior + i * NODE_STEP * spread - logUncounted));
      count += Math.abs(scores[count]) < 2 * NODES_A_SIDE * NODE_STEP ? 1 : 0;
    }
    double[] nodes = Arrays.copyOf(scores, count);
    Arrays.sort(nodes);
    return nodes;
  }

  private static double interpolate(double[] from, double[] to, double value) {
    int found = Arrays.binarySearch(from, value);
    if (found >= 0) {
      return to[found];
    }
    int right = Math.min(-found - 1, from.length - 1);
    double along = (value - from[right - 1]) / (from[right] - from[right - 1]);
    return to[right - 1] + along * (to[right] - to[right - 1]);
  }

  /** Adds independent noise, by adding distances from the median in quadrature. */
  private static QuantileCurve blurred(DoubleUnaryOperator logFish, double noise) {
    double median = logFish.applyAsDouble(0);
    return QuantileCurve.of(
        score -> {
          double distance = logFish.applyAsDouble(score) - median;
          double blur = score * noise;
          return median + Math.signum(score) * Math.sqrt(distance * distance + blur * blur);
        });
  }
}
