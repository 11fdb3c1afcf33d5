package org.runcast.models.combined;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.runcast.models.run.Distribution;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.RunMethod.Role;

/**
 * Models averaged on the log scale with the weights that give the least variance, none of them
 * negative.
 *
 * <pre>minimise w'Cw  subject to  sum(w) = 1, w &gt;= 0</pre>
 *
 * <p>C is the covariance of their errors, so two models that err together share one model's weight.
 *
 * @param weights each member's weight, zero where it could not run
 */
record Pool(double logRun, double spread, double[] weights) {
  /** A regression's own spread flatters it, so it must earn its weight. */
  private static final double DOUBT_OF_REGRESSIONS = 1.5;

  private static final double SCALE_PRIOR_SEASONS = 4;
  private static final double LEAST_SPREAD = 0.01;
  private static final int SWEEPS = 200;
  private static final double SETTLED = 1e-9;

  /** Where in the blend a model is weighed. */
  enum Stage {
    BEFORE_COUNTS,
    AFTER_COUNTS,
    NONE
  }

  /**
   * A model's forecast.
   *
   * @param doubt the factor by which its claimed spread is widened until it has a record
   * @param persistent true if an error of one season tends to be made again in the next
   */
  record Member(ModelResult result, double doubt, boolean persistent, Stage stage) {
    static Member of(ModelResult result, Role role) {
      boolean fitted =
          role == Role.REGRESSION || role == Role.FITTED_LEVEL || role == Role.FROM_COUNTS;
      boolean persistent = role == Role.REGRESSION || role == Role.JUDGEMENT;
      return new Member(
          result,
          fitted ? DOUBT_OF_REGRESSIONS : 1,
          persistent,
          role == Role.FROM_COUNTS ? Stage.AFTER_COUNTS : Stage.BEFORE_COUNTS);
    }

    Member onlyShown() {
      return new Member(result, doubt, persistent, Stage.NONE);
    }

    boolean readsCounts() {
      return stage == Stage.AFTER_COUNTS;
    }

    /** The factor by which its record says that its spread should be widened. */
    double widening(PastErrors past, int column) {
      return past.scale(column, doubt, SCALE_PRIOR_SEASONS);
    }
  }

  /**
   * Empty if no member of that stage could run. A member's place in the list is its column in the
   * errors.
   */
  static Optional<Pool> of(List<Member> members, Stage stage, PastErrors past) {
    int size = members.size();
    double[] logRuns = new double[size];
    double[] spreads = new double[size];
    for (int i = 0; i < size; i++) {
      Member member = members.get(i);
      Distribution run = member.result().run();
      if (run != null && member.stage() == stage) {
        double claimed = claimedSpread(run);
        spreads[i] = claimed * member.widening(past, i);
        logRuns[i] =
            Math.log(run.median()) - (member.persistent() ? claimed * past.carriedOver(i) : 0);
      }
    }
    int[] running = IntStream.range(0, size).filter(i -> spreads[i] > 0).toArray();
    if (running.length == 0) {
      return Optional.empty();
    }
    double[][] covariance = new double[size][size];
    for (int i : running) {
      for (int j : running) {
        if (j <= i) {
          covariance[i][j] = spreads[i] * spreads[j] * (i == j ? 1 : past.correlation(i, j));
          covariance[j][i] = covariance[i][j];
        }
      }
    }
    double[] weights = leastVariance(covariance, running);
    double variance = 0;
    for (int i : running) {
      variance += weights[i] * dot(covariance[i], weights);
    }
    return Optional.of(new Pool(dot(weights, logRuns), Math.sqrt(variance), weights));
  }

  static double claimedSpread(Distribution run) {
    return Math.max(LEAST_SPREAD, run.logSpread());
  }

  /** Coordinate descent on w'Cw / 2 - sum(w), whose minimum is the answer but for its scale. */
  private static double[] leastVariance(double[][] covariance, int[] running) {
    double[] weights = new double[covariance.length];
    double change = 1;
    for (int sweep = 0; sweep < SWEEPS && change > SETTLED; sweep++) {
      change = 0;
      for (int i : running) {
        double step = Math.max(-weights[i], (1 - dot(covariance[i], weights)) / covariance[i][i]);
        weights[i] += step;
        change += Math.abs(step) * covariance[i][i];
      }
    }
    double sum = Arrays.stream(weights).sum();
    Arrays.setAll(weights, i -> weights[i] / sum);
    return weights;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
