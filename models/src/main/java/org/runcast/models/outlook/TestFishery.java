package org.runcast.models.outlook;

import java.util.List;
import org.runcast.models.run.Curve;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.Need;
import org.runcast.models.run.PastSeason;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.RunMethod;
import org.runcast.models.run.SeasonData;

/**
 * The run from a test fishery's index to date, and from its momentum, which tells a late run from a
 * small one.
 *
 * <pre>ln run = b0 + b1 ln index + b2 momentum + error</pre>
 */
public final class TestFishery implements RunMethod.Trained {
  private static final String NAME = "test-fishery";

  /** The model before training. */
  public static final RunMethod METHOD =
      new Method(
          NAME, RunMethod.Role.REGRESSION, List.of(Need.sum(Kinds.TEST_FISHERY)), TestFishery::new);

  private static final LogRegression REGRESSION = new LogRegression(NAME, 15, 1);
  private static final int MOMENTUM_DAYS = 4;

  private final List<PastSeason> seasons;
  private final int usualLastDay;

  private TestFishery(PastSeasons history) {
    seasons = history.withRuns().stream().filter(past -> !past.index().isEmpty()).toList();
    int[] lastDays = seasons.stream().mapToInt(past -> past.index().lastDay()).sorted().toArray();
    usualLastDay = lastDays.length == 0 ? Integer.MAX_VALUE : lastDays[lastDays.length / 2];
  }

  @Override
  public ModelResult forecast(SeasonData known, int day) {
    Curve index = known.testIndex();
    // Days that most earlier seasons did not fish would make this one look larger.
    int through = Math.min(index.lastDay(), usualLastDay);
    if (index.through(through) <= 0) {
      return ModelResult.unavailable(NAME, "The test fishery has no catch this season.");
    }
    return REGRESSION.forecast(
        terms(index, through), seasons, past -> terms(past.index(), through));
  }

  private static double[] terms(Curve index, int day) {
    return new double[] {
      Math.log(index.through(day)), index.momentum(Math.min(day, index.lastDay()), MOMENTUM_DAYS)
    };
  }
}
