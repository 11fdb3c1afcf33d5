package org.runcast.models.size;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.Predictive;
import org.runcast.models.size.SizeRecord.Trial;

/** The five regressions with the lowest past one-step-ahead MAPE, by inverse error variance. */
final class Ensemble {
  static final String NAME = "size-ensemble";

  private static final int MEMBERS = 5;
  private static final int SEASONS_OF_FIRST_RANKING = 5;
  private static final int SEASONS_OF_FALLBACK = 10;
  private static final int FEWEST_ERRORS = 3;

  /** Keeps the weight of a perfect record finite, in fish squared. */
  private static final double LEAST_VARIANCE = 1e-6;

  private record Member(SizeRegression regression, double rank, double variance) {}

  private Ensemble() {}

  /** The seasons from {@code fromYear} on; until there are five of them, the latest ten. */
  static List<Trial> ranking(List<Trial> trials, int fromYear) {
    List<Trial> since = trials.stream().filter(trial -> trial.year() >= fromYear).toList();
    return since.size() >= SEASONS_OF_FIRST_RANKING
        ? since
        : trials.subList(Math.max(0, trials.size() - SEASONS_OF_FALLBACK), trials.size());
  }

  static ModelResult forecast(
      List<SizeRegression> regressions, double[] values, List<Trial> trials, int day) {
    List<Member> members = byRecord(regressions, values, trials, day);
    if (members.size() < MEMBERS) {
      List<Member> unproven = byOwnError(regressions, values);
      members = unproven.size() > members.size() ? unproven : members;
    }
    if (members.isEmpty()) {
      return ModelResult.unavailable(NAME, "None of the size models could run.");
    }
    members.sort(Comparator.comparingDouble(Member::rank));
    double weights = 0;
    double fish = 0;
    double standardError = 0;
    int degreesOfFreedom = Integer.MAX_VALUE;
    for (Member member : members.subList(0, Math.min(MEMBERS, members.size()))) {
      Predictive run = member.regression().predictive(values);
      double weight = 1 / Math.max(member.variance(), LEAST_VARIANCE);
      weights += weight;
      fish += weight * run.centre();
      // The members share their data, so averaging them is not taken to narrow the spread.
      standardError += weight * run.scale();
      degreesOfFreedom = Math.min(degreesOfFreedom, run.degreesOfFreedom());
    }
    return ModelResult.of(
        NAME, Predictive.plain(fish / weights, standardError / weights, degreesOfFreedom));
  }

  private static List<Member> byRecord(
      List<SizeRegression> regressions, double[] values, List<Trial> trials, int day) {
    double[][] then = trials.stream().map(trial -> trial.valuesOn(day)).toArray(double[][]::new);
    List<Member> members = new ArrayList<>();
    for (int model = 0; model < regressions.size(); model++) {
      int errors = 0;
      double absolute = 0;
      double squared = 0;
      for (int i = 0; i < then.length; i++) {
        Trial trial = trials.get(i);
        double error = trial.regressions().get(model).point(then[i]) - trial.run();
        if (!Double.isNaN(error)) {
          errors++;
          absolute += Math.abs(error) / trial.run();
          squared += error * error;
        }
      }
      if (errors >= FEWEST_ERRORS && regressions.get(model).point(values) > 0) {
        members.add(new Member(regressions.get(model), absolute / errors, squared / errors));
      }
    }
    return members;
  }

  /** Before they have a record, the regressions are ranked by their own error of prediction. */
  private static List<Member> byOwnError(List<SizeRegression> regressions, double[] values) {
    List<Member> members = new ArrayList<>();
    for (SizeRegression regression : regressions) {
      if (regression.point(values) > 0) {
        double error = regression.predictive(values).scale();
        members.add(new Member(regression, error, error * error));
      }
    }
    return members;
  }
}
