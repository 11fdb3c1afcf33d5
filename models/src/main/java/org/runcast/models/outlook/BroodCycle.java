package org.runcast.models.outlook;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.FastMath;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.PastSeason;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.RunMethod;
import org.runcast.models.run.SeasonData;

/**
 * The run from the run of its parents, for stocks with a cycle: two years in pink salmon, and four
 * or five in many sockeye. It runs only where the history shows such a cycle clearly.
 *
 * <pre>ln run = b0 + b1 ln run(year - period) + error</pre>
 */
public final class BroodCycle implements RunMethod.Trained {
  private static final String NAME = "brood-cycle";

  /** The model before training. */
  public static final RunMethod METHOD =
      new Method(
          NAME, RunMethod.Role.FITTED_LEVEL, List.of(RecentRuns.PREVIOUS_RUN), BroodCycle::new);

  private static final LogRegression REGRESSION = new LogRegression(NAME, 20, 1);
  private static final int LONGEST_PERIOD = 5;
  private static final int FEWEST_PAIRS = 5;

  /** Standard errors by which a period must beat both no memory and the memory of last year. */
  private static final double CLEARLY = 2.5;

  private final PastSeasons history;

  /** In years; zero without a cycle. */
  private final int period;

  private BroodCycle(PastSeasons history) {
    this.history = history;
    SimpleRegression lastYear = pairs(1);
    double toBeat = lastYear.getR() > 0 ? fisherZ(lastYear) : 0;
    int found = 0;
    for (int lag = 2; lag <= LONGEST_PERIOD; lag++) {
      SimpleRegression pairs = pairs(lag);
      double certain = fisherZ(pairs) - CLEARLY / Math.sqrt(pairs.getN() - 3.0);
      if (pairs.getN() >= FEWEST_PAIRS && certain > toBeat) {
        toBeat = certain;
        found = lag;
      }
    }
    period = found;
  }

  @Override
  public ModelResult forecast(SeasonData known, int day) {
    int year = known.year();
    if (period == 0) {
      return ModelResult.unavailable(NAME, "Earlier runs show no clear cycle.");
    }
    if (!(history.run(year - period) > 0)) {
      return ModelResult.unavailable(NAME, "The run of " + (year - period) + " is not known.");
    }
    return REGRESSION.forecast(parents(year), history.withRuns(), past -> parents(past.year()));
  }

  private double[] parents(int year) {
    return new double[] {Math.log(history.run(year - period))};
  }

  /** The correlation on a scale where its standard error is 1 / sqrt(pairs - 3). */
  private static double fisherZ(SimpleRegression pairs) {
    return FastMath.atanh(pairs.getR());
  }

  private SimpleRegression pairs(int lag) {
    SimpleRegression pairs = new SimpleRegression();
    for (PastSeason past : history.withRuns()) {
      double earlier = history.run(past.year() - lag);
      if (earlier > 0) {
        pairs.addData(Math.log(earlier), Math.log(past.run()));
      }
    }
    return pairs;
  }
}
