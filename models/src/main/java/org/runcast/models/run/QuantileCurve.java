package org.runcast.models.run;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A distribution of any shape, held as the log of its quantiles against a score.
 *
 * <p>A level's score is its logit, scaled so that scores of calibrated forecasts have variance 1.
 * Whatever lies under the floor is moved up to it.
 */
public final class QuantileCurve implements Distribution {
  private static final double SCORE_PER_LOGIT = Math.sqrt(3) / Math.PI;
  private static final int POINTS_A_SIDE = 12;
  private static final double STEP = 0.5 * SCORE_PER_LOGIT;

  /** Keeps the far tail of a vague forecast finite. */
  private static final double WIDEST_LOG_RATIO = 10;

  private final double[] logFish;
  private final double stretch;
  private final double floor;

  private QuantileCurve(double[] logFish, double stretch, double floor) {
    this.logFish = logFish;
    this.stretch = stretch;
    this.floor = floor;
  }

  /** Tabulates a function that gives, for a score, the log of a number that never falls. */
  public static QuantileCurve of(DoubleUnaryOperator logFishAtScore) {
    double[] logFish = new double[2 * POINTS_A_SIDE + 1];
    for (int i = 0; i < logFish.length; i++) {
      logFish[i] = logFishAtScore.applyAsDouble((i - POINTS_A_SIDE) * STEP);
    }
    return new QuantileCurve(logFish, 1, 0);
  }

  public static double scoreOfLevel(double level) {
    return SCORE_PER_LOGIT * Math.log(level / (1 - level));
  }

  public static double levelOfScore(double score) {
    return 1 / (1 + Math.exp(-score / SCORE_PER_LOGIT));
  }

  /** The same median, with intervals that are wider by that factor in score. */
  public QuantileCurve stretched(double factor) {
    return new QuantileCurve(logFish, stretch * factor, floor);
  }

  /** A weighted mean of the logs of its quantiles and another's, before any stretch or floor. */
  public QuantileCurve towards(QuantileCurve other, double weight) {
    double[] mean = new double[logFish.length];
    Arrays.setAll(mean, i -> (1 - weight) * logFish[i] + weight * other.logFish[i]);
    return new QuantileCurve(mean, 1, 0);
  }

  /** The same, with every quantile multiplied. */
  public QuantileCurve times(double factor) {
    double shift = Math.log(factor);
    double[] moved = new double[logFish.length];
    Arrays.setAll(moved, i -> logFish[i] + shift);
    return new QuantileCurve(moved, stretch, floor * factor);
  }

  public QuantileCurve atLeast(double fish) {
    return new QuantileCurve(logFish, stretch, Math.max(floor, fish));
  }

  @Override
  public double quantile(double level) {
    double position = scoreOfLevel(level) * stretch / STEP + POINTS_A_SIDE;
    int left = Math.max(0, Math.min(logFish.length - 2, (int) Math.floor(position)));
    double log = logFish[left] + (position - left) * (logFish[left + 1] - logFish[left]);
    return Math.max(floor, Math.exp(Math.min(log, logFish[POINTS_A_SIDE] + WIDEST_LOG_RATIO)));
  }

  /** The score of an outcome, without regard to the floor. It may be infinite. */
  public double score(double fish) {
    double log = Math.log(fish);
    int left = 0;
    while (left < logFish.length - 2 && logFish[left + 1] < log) {
      left++;
    }
    double rise = Math.max(logFish[left + 1] - logFish[left], Double.MIN_NORMAL);
    return (left + (log - logFish[left]) / rise - POINTS_A_SIDE) * STEP / stretch;
  }

  /** The chance of at least that many fish. */
  public double chanceOfReaching(double fish) {
    return fish <= floor ? 1 : levelOfScore(-score(fish));
  }
}
