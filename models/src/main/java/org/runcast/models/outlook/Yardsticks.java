package org.runcast.models.outlook;

import java.util.List;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.Need;
import org.runcast.models.run.PastSeason;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.Predictive;
import org.runcast.models.run.Recency;
import org.runcast.models.run.RunMethod;
import org.runcast.models.run.SeasonData;

/** The two forecasts that can be made by hand. They carry no weight, and are there to be beaten. */
public final class Yardsticks {
  private static final String FIVE_YEAR_MEAN = "five-year-mean";
  private static final String MEAN_SHARE = "mean-share";
  private static final int YEARS = 5;
  private static final double PRIOR_VARIANCE = 0.25;

  /** Both, before training. */
  public static final List<RunMethod> METHODS =
      List.of(
          new Method(
              FIVE_YEAR_MEAN,
              RunMethod.Role.YARDSTICK,
              List.of(RecentRuns.PREVIOUS_RUN),
              earlier -> {
                ModelResult mean = fiveYearMean(earlier);
                return (known, day) -> mean;
              }),
          new Method(
              MEAN_SHARE,
              RunMethod.Role.YARDSTICK,
              List.of(Need.sum(Kinds.CATCH), Need.sum(Kinds.ESCAPEMENT)),
              earlier -> (known, day) -> meanShare(earlier, known, day)));

  private Yardsticks() {}

  /** The mean of the latest five runs, with the spread of that rule's past errors. */
  private static ModelResult fiveYearMean(PastSeasons history) {
    List<PastSeason> seasons = history.withRuns();
    if (seasons.isEmpty()) {
      return ModelResult.unavailable(FIVE_YEAR_MEAN, "No earlier season has a known run.");
    }
    double squares = PRIOR_VARIANCE;
    for (int i = 1; i < seasons.size(); i++) {
      double error = Math.log(meanRun(seasons.subList(0, i)) / seasons.get(i).run());
      squares += error * error;
    }
    return ModelResult.of(
        FIVE_YEAR_MEAN, Predictive.around(meanRun(seasons), Math.sqrt(squares / seasons.size())));
  }

  /** The count so far divided by the mean share of earlier runs counted by the same day. */
  private static ModelResult meanShare(PastSeasons history, SeasonData known, int day) {
    double counted = known.counted();
    if (counted <= 0) {
      return ModelResult.unavailable(MEAN_SHARE, "No fish have been counted this season.");
    }
    List<PastSeason> seasons = history.withCounts();
    double mean = 0;
    for (PastSeason past : seasons) {
      mean += past.counts().through(day) / past.run() / seasons.size();
    }
    if (mean <= 0) {
      return ModelResult.unavailable(MEAN_SHARE, "Earlier seasons had no fish counted by now.");
    }
    double squares = PRIOR_VARIANCE * Math.pow(Math.max(0, 1 - mean), 2);
    int errors = 1;
    for (PastSeason past : seasons) {
      double error = Math.log(past.counts().through(day) / past.run() / mean);
      squares += Double.isFinite(error) ? error * error : 0;
      errors += Double.isFinite(error) ? 1 : 0;
    }
    return ModelResult.of(
        MEAN_SHARE,
        Predictive.around(counted / mean, Math.sqrt(squares / errors)).atLeast(counted));
  }

  private static double meanRun(List<PastSeason> seasons) {
    List<PastSeason> latest = Recency.latest(seasons, YEARS);
    double sum = 0;
    for (PastSeason past : latest) {
      sum += past.run();
    }
    return sum / latest.size();
  }
}
