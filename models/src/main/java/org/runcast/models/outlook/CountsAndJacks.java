package org.runcast.models.outlook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.runcast.models.run.Curve;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.Need;
import org.runcast.models.run.PastSeason;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.RunMethod;
import org.runcast.models.run.SeasonData;

/**
 * The run from the count to date and last year's jacks, which went to sea with many of its fish.
 *
 * <pre>ln run = b0 + b1 ln count + b2 ln jacks  + conditions + error</pre>
 *
 * <p>The {@link Conditions} are those that explain what the other terms leave.
 */
public final class CountsAndJacks implements RunMethod.Trained {
  private static final String NAME = "counts-and-jacks";

  /** The model before training. */
  public static final RunMethod METHOD =
      new Method(
          NAME,
          RunMethod.Role.FROM_COUNTS,
          List.of(
              Need.figure(
                  "previous-jacks",
                  Kinds.RETURNS_BY_AGE,
                  (known, earlier) -> jacks(earlier, known.year() - 1))),
          CountsAndJacks::new);

  private static final LogRegression REGRESSION = new LogRegression(NAME, 12, 0.3);
  private static final int FEWEST_SEASONS = 8;

  /** Added to a count, as a share of a usual run, so that zero has a log. */
  private static final double MARGIN = 0.0002;

  private final List<PastSeason> seasons;
  private final Map<Integer, Double> logJacks = new HashMap<>();
  private final double margin;

  private CountsAndJacks(PastSeasons history) {
    for (PastSeason past : history.seasons()) {
      double jacks = jacks(past.data());
      if (jacks >= 0) {
        logJacks.put(past.year() + 1, Math.log1p(jacks));
      }
    }
    seasons =
        history.withCounts().stream()
            .filter(past -> logJacks.containsKey(past.year()))
            .filter(past -> !history.methodChanged(past.year(), Integer.MAX_VALUE))
            .toList();
    margin = MARGIN * seasons.stream().mapToDouble(PastSeason::run).average().orElse(0);
  }

  @Override
  public ModelResult forecast(SeasonData known, int day) {
    if (!logJacks.containsKey(known.year())) {
      return ModelResult.unavailable(NAME, "Last year's jacks are not known.");
    }
    Curve counts = Curve.ofInputs(known.counts());
    if (counts.total() <= 0) {
      return ModelResult.unavailable(NAME, "No fish have been counted this season.");
    }
    int through = counts.lastDay();
    List<PastSeason> counting =
        seasons.stream().filter(past -> past.counts().firstDay() <= through).toList();
    if (counting.size() < FEWEST_SEASONS || known.startsNewMethod()) {
      return LogRegression.tooFew(
          NAME, known.startsNewMethod() ? 0 : counting.size(), FEWEST_SEASONS);
    }
    double[] now = terms(known.year(), counts, through);
    Function<PastSeason, double[]> then = past -> terms(past.year(), past.counts(), through);
    if (Conditions.candidates(known).isEmpty()) {
      return REGRESSION.forecast(now, counting, then);
    }
    Conditions conditions =
        Conditions.bearingOn(
            REGRESSION.residuals(now, counting, then),
            counting.stream().map(PastSeason::data).toList(),
            known,
            through);
    return REGRESSION.forecast(
        conditions.after(now, known),
        counting,
        past -> conditions.after(then.apply(past), past.data()));
  }

  private double[] terms(int year, Curve counts, int day) {
    return new double[] {
      Math.log(Math.max(0, counts.through(day)) + margin), logJacks.getOrDefault(year, Double.NaN)
    };
  }

  private static double jacks(PastSeasons history, int year) {
    return history.season(year).map(past -> jacks(past.data())).orElse(Double.NaN);
  }

  /** The returns that are called jacks; NaN without any. */
  private static double jacks(SeasonData season) {
    double jacks = Double.NaN;
    for (Input returns : season.all(Kinds.RETURNS_BY_AGE)) {
      if (returns.part().equalsIgnoreCase("jack")) {
        jacks = returns.latest() + (Double.isNaN(jacks) ? 0 : jacks);
      }
    }
    return jacks;
  }
}
