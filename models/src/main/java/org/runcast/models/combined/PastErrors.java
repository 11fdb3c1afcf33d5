package org.runcast.models.combined;

import java.util.List;
import org.runcast.models.run.Recency;

/**
 * The errors made on about this day of earlier seasons, each out of sample and in units of the
 * spread claimed for it. Every summary is drawn towards a prior that counts as some seasons.
 */
final class PastErrors {
  private static final double HALF_LIFE = 7;
  private static final double CARRY_HALF_LIFE = 2;
  private static final double CARRY_PRIOR_SEASONS = 3;
  private static final double PRIOR_CORRELATION = 0.3;
  private static final double CORRELATION_PRIOR_SEASONS = 8;
  private static final double HIGHEST_CORRELATION = 0.95;

  private final float[][] rows;
  private final double[] weights;
  private final double[] carryWeights;

  /** Each row has an error for every column, or NaN. */
  PastErrors(float[][] rows, double[] weights, double[] carryWeights) {
    this.rows = rows;
    this.weights = weights;
    this.carryWeights = carryWeights;
  }

  /** Interpolates between the two nearest days on which the trials keep errors. */
  static PastErrors on(int day, List<Trial> trials) {
    int knot = Math.floorDiv(day, Trial.DAYS_APART);
    double along = (double) Math.floorMod(day, Trial.DAYS_APART) / Trial.DAYS_APART;
    int knots = along == 0 ? 1 : 2;
    double[] recency = Recency.weights(trials.size(), HALF_LIFE);
    double[] carry = Recency.weights(trials.size(), CARRY_HALF_LIFE);
    float[][] rows = new float[knots * trials.size()][];
    double[] weights = new double[rows.length];
    double[] carryWeights = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      int season = row / knots;
      double share = row % knots == 0 ? 1 - along : along;
      rows[row] = trials.get(season).errors(knot + row % knots);
      weights[row] = share * recency[season];
      carryWeights[row] = share * carry[season];
    }
    return new PastErrors(rows, weights, carryWeights);
  }

  /** The root mean square: the factor by which a claimed spread should be widened. */
  double scale(int column, double prior, double priorSeasons) {
    double squares = priorSeasons * prior * prior;
    double seasons = priorSeasons;
    for (int i = 0; i < rows.length; i++) {
      double error = rows[i][column];
      if (!Double.isNaN(error)) {
        squares += weights[i] * error * error;
        seasons += weights[i];
      }
    }
    return Math.sqrt(squares / seasons);
  }

  /** The part of the last few seasons' errors that is expected to be made again. */
  double carriedOver(int column) {
    double sum = 0;
    double seasons = CARRY_PRIOR_SEASONS;
    for (int i = 0; i < rows.length; i++) {
      double error = rows[i][column];
      if (!Double.isNaN(error)) {
        sum += carryWeights[i] * error;
        seasons += carryWeights[i];
      }
    }
    return sum / seasons;
  }

  /** Never negative: so few seasons cannot show that two models' errors cancel. */
  double correlation(int first, int second) {
    double product = 0;
    double firstSquares = 0;
    double secondSquares = 0;
    double seasons = 0;
    for (int i = 0; i < rows.length; i++) {
      double one = rows[i][first];
      double other = rows[i][second];
      if (!Double.isNaN(one + other)) {
        product += weights[i] * one * other;
        firstSquares += weights[i] * one * one;
        secondSquares += weights[i] * other * other;
        seasons += weights[i];
      }
    }
    double seen = product == 0 ? 0 : product / Math.sqrt(firstSquares * secondSquares);
    double shrunk =
        (seasons * seen + CORRELATION_PRIOR_SEASONS * PRIOR_CORRELATION)
            / (seasons + CORRELATION_PRIOR_SEASONS);
    return Math.max(0, Math.min(HIGHEST_CORRELATION, shrunk));
  }
}
