package org.runcast.models.returns;

import java.util.Arrays;
import java.util.List;

/**
 * A regression whose coefficients drift from year to year, learned by the Kalman filter (a dynamic
 * linear model; West and Harrison 1997).
 *
 * <pre>y = level + passing + sum of slope * (x - centre) + error</pre>
 *
 * <p>The level and the slopes are random walks, and half of the passing part is left a year later.
 * Errors have the tails of Student's t, so one wild year moves the coefficients little.
 */
final class DriftingRegression {
  // Yearly variances, as shares of the error's.
  private static final double LEVEL_DRIFT = 0.05;
  private static final double PASSING_SHOCK = 0.5;

  private static final double PASSING_LEFT = 0.5;
  private static final double SLOPE_DRIFT = 0.0005;
  private static final double CENTRE_STEP = 0.1;
  private static final double UNKNOWN_LEVEL = 1e3;
  private static final double DEGREES_OF_FREEDOM = 5;
  private static final double PRIOR_VARIANCE = 0.5;
  private static final double PRIOR_YEARS = 2;
  private static final FadingMean NO_ERRORS = FadingMean.withHalfLife(15);
  private static final int LEVEL = 0;
  private static final int PASSING = 1;
  private static final int SLOPES = 2;

  /** What is believed of a slope before any data. */
  record Prior(double slope, double spread) {}

  private final double[] state;

  /** Row by row. */
  private final double[] covariance;

  /** Each term's recent mean; NaN until it has had a value. */
  private final double[] centres;

  private final FadingMean variance;
  private final int lastYear;
  private final int years;

  private DriftingRegression(
      double[] state,
      double[] covariance,
      double[] centres,
      FadingMean variance,
      int lastYear,
      int years) {
    this.state = state;
    this.covariance = covariance;
    this.centres = centres;
    this.variance = variance;
    this.lastYear = lastYear;
    this.years = years;
  }

  static DriftingRegression of(List<Prior> slopes) {
    int size = SLOPES + slopes.size();
    double[] state = new double[size];
    double[] covariance = new double[size * size];
    covariance[LEVEL] = UNKNOWN_LEVEL;
    for (int i = SLOPES; i < size; i++) {
      Prior prior = slopes.get(i - SLOPES);
      state[i] = prior.slope();
      covariance[i * size + i] = prior.spread() * prior.spread();
    }
    double[] centres = new double[slopes.size()];
    Arrays.fill(centres, Double.NaN);
    return new DriftingRegression(state, covariance, centres, NO_ERRORS, 0, 0);
  }

  double slope(int term) {
    return state[SLOPES + term];
  }

  /** NaN before any data, or without a term that it has learned from. Others are passed over. */
  double predict(int year, double[] terms) {
    if (years == 0) {
      return Double.NaN;
    }
    double sum = state[LEVEL] + passingLeft(year) * state[PASSING];
    for (int i = 0; i < terms.length; i++) {
      if (!Double.isNaN(centres[i])) {
        sum += slope(i) * (terms[i] - centres[i]);
      }
    }
    return sum;
  }

  /** The regression that has also seen a later year, unless it could not have predicted it. */
  DriftingRegression after(int year, double[] terms, double outcome) {
    double error = outcome - (years == 0 ? 0 : predict(year, terms));
    if (Double.isNaN(error)) {
      return this;
    }
    int size = state.length;
    double[] next = state.clone();
    double[] spread = covariance.clone();
    double[] moved = centres.clone();
    double[] row = new double[size];
    row[LEVEL] = 1;
    row[PASSING] = 1;
    for (int i = 0; i < terms.length; i++) {
      if (Double.isNaN(centres[i])) {
        moved[i] = terms[i];
      } else {
        double step = Math.max(CENTRE_STEP, 1.0 / (years + 1)) * (terms[i] - centres[i]);
        moved[i] += step;
        transform(next, spread, LEVEL, SLOPES + i, step);
        row[SLOPES + i] = terms[i] - moved[i];
      }
    }
    double noise = variance.towards(PRIOR_VARIANCE, PRIOR_YEARS);
    drift(next, spread, year, noise);
    double surprise = update(next, spread, row, error, noise);
    FadingMean learned = years == 0 ? variance : variance.plus(noise * surprise);
    return new DriftingRegression(next, spread, moved, learned, year, years + 1);
  }

  private double passingLeft(int year) {
    return year == lastYear + 1 ? PASSING_LEFT : Math.pow(PASSING_LEFT, year - lastYear);
  }

  private void drift(double[] next, double[] spread, int year, double noise) {
    int size = next.length;
    int gap = years == 0 ? 1 : year - lastYear;
    double left = years == 0 ? 0 : passingLeft(year);
    transform(next, spread, PASSING, PASSING, left - 1);
    spread[LEVEL] += gap * LEVEL_DRIFT * noise;
    spread[PASSING * size + PASSING] +=
        PASSING_SHOCK * noise * (1 - left * left) / (1 - PASSING_LEFT * PASSING_LEFT);
    for (int i = SLOPES; i < size; i++) {
      spread[i * size + i] += gap * SLOPE_DRIFT;
    }
  }

  /** Adds a multiple of one coefficient to another, or to itself. */
  private static void transform(double[] next, double[] spread, int to, int from, double times) {
    int size = next.length;
    next[to] += times * next[from];
    for (int i = 0; i < size; i++) {
      spread[to * size + i] += times * spread[from * size + i];
    }
    for (int i = 0; i < size; i++) {
      spread[i * size + to] += times * spread[i * size + from];
    }
  }

  /** Takes in one error. Returns its square over its expected variance, capped. */
  private static double update(
      double[] next, double[] spread, double[] row, double error, double noise) {
    int size = next.length;
    double[] gain = new double[size];
    double doubt = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        gain[i] += spread[i * size + j] * row[j];
      }
      doubt += row[i] * gain[i];
    }
    double surprise = error * error / (doubt + noise);
    double total =
        doubt + noise * Math.max(1, (DEGREES_OF_FREEDOM + surprise) / (DEGREES_OF_FREEDOM + 1));
    for (int i = 0; i < size; i++) {
      next[i] += gain[i] * error / total;
      for (int j = 0; j < size; j++) {
        spread[i * size + j] -= gain[i] * gain[j] / total;
      }
    }
    return Math.min(surprise, Calibration.MOST_SPREADS * Calibration.MOST_SPREADS);
  }
}
