package org.runcast.benchmarks.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.runcast.models.run.Curve;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.QuantileCurve;
import org.runcast.models.run.SeasonData;
import org.runcast.models.timing.Corrections;
import org.runcast.models.timing.Remainder;
import org.runcast.models.timing.RunTiming;
import org.runcast.models.timing.Signs;

/**
 * Finds the {@link Corrections} that give the weirs the least weighted interval score of ln fish.
 */
public final class CorrectionFit {
  static final double[] LEVELS = {0.025, 0.1, 0.25, 0.5, 0.75, 0.9, 0.975};

  private static final double[] SCORES =
      Arrays.stream(LEVELS).map(QuantileCurve::scoreOfLevel).toArray();
  private static final int FEWEST_EARLIER_SEASONS = 3;

  /** Neighbouring days say much the same. */
  private static final int DAYS_APART = 3;

  /** The days after the scored ones, beside those. They alone teach how a run ends. */
  private static final double WEIGHT_OF_TAIL = 0.3;

  /** The analogues as they stand, with their own scatter. */
  private static final double[] UNCORRECTED = {0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0};

  private record Case(String site, Signs signs, double lacking, double logTotal, double weight) {}

  private final List<Case> cases = new ArrayList<>();
  private final double[] toAll;

  public CorrectionFit(List<Weir> weirs) {
    weirs.forEach(this::add);
    toAll = fit(cases, UNCORRECTED);
  }

  /** The components of the corrections that fit every weir, in order. */
  public double[] toAll() {
    return toAll.clone();
  }

  /** Fitted to the other sites alone. Only its starting point is that of them all. */
  Corrections without(String site) {
    return Corrections.of(
        fit(cases.stream().filter(one -> !one.site.equals(site)).toList(), toAll));
  }

  /** Twice the pinball loss of a quantile; the mean over the levels is the interval score. */
  static double loss(double level, double miss) {
    return 2 * Math.max(level * miss, (level - 1) * miss);
  }

  /** Every weir weighs the same, and every one of its seasons. */
  private void add(Weir weir) {
    Map<Integer, int[]> scored = weir.scoredDays(FEWEST_EARLIER_SEASONS);
    PastSeasons history = PastSeasons.NONE;
    RunTiming timing = RunTiming.untrained(Corrections.of(UNCORRECTED));
    for (SeasonData season : weir.seasons()) {
      int[] days = scored.getOrDefault(season.year(), new int[0]);
      int lastScored = days.length == 0 ? 0 : days[days.length - 1];
      int last = days.length == 0 ? 0 : Curve.ofInputs(season.counts()).lastDay();
      for (int day = days.length == 0 ? 1 : days[0]; day <= last; day++) {

        if ((day + season.year()) % DAYS_APART == 0
            && season.counts().get(0).values().reported(day)) {
          double weight =
              (day <= lastScored ? 1.0 / days.length : WEIGHT_OF_TAIL / (last - lastScored))
                  / scored.size();
          timing
              .read(season.asOf(day), day)
              .alone()
              .map(
                  update ->
                      new Case(
                          weir.site(),
                          update.match().signs(),
                          update.lacking(),
                          Math.log(season.counted()),
                          weight))
              .ifPresent(cases::add);
        }
      }
      history = history.then(season);
      timing = timing.after(history);
    }
  }

  private static double[] fit(List<Case> cases, double[] start) {
    return new BOBYQAOptimizer(2 * start.length + 1, 0.2, 0.003)
        .optimize(
            new MaxEval(10_000),
            new ObjectiveFunction(point -> score(cases, Corrections.of(point))),
            GoalType.MINIMIZE,
            new InitialGuess(start),
            SimpleBounds.unbounded(start.length))
        .getPoint();
  }

  private static double score(List<Case> cases, Corrections corrections) {
    double sum = 0;
    for (Case one : cases) {
      Remainder remainder = corrections.remainder(one.signs).less(one.lacking);
      for (int i = 0; i < LEVELS.length; i++) {
        double fish = Math.max(remainder.counted(), remainder.total(SCORES[i]));
        sum += one.weight * loss(LEVELS[i], one.logTotal - Math.log(Math.max(1, fish)));
      }
    }
    return sum;
  }
}
