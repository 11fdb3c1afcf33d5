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

/**
 * The run from the runs before it.
 *
 * <pre>ln run = level + 0.3 (ln lastRun - level) + error</pre>
 *
 * <p>The level follows recent seasons. The spread is that of the errors it has made, drawn towards
 * what is usual for salmon.
 *
 * @param logRun NaN without an earlier run
 */
public record RecentRuns(double logRun, double spread) implements RunMethod.Trained {
  /** Last year's run, which several models need. */
  public static final Need PREVIOUS_RUN =
      Need.figure("previous-run", Kinds.RUN, (known, earlier) -> earlier.run(known.year() - 1));

  private static final String NAME = "recent-runs";

  /** The model before training. */
  public static final RunMethod METHOD =
      new Method(NAME, RunMethod.Role.LEVEL, List.of(PREVIOUS_RUN), RecentRuns::of);

  private static final double LEVEL_HALF_LIFE = 5;
  private static final double ERROR_HALF_LIFE = 7;
  private static final double PERSISTENCE = 0.3;
  private static final double PRIOR_SPREAD = 0.5;
  private static final double PRIOR_SEASONS = 3;

  public static RecentRuns of(PastSeasons history) {
    List<PastSeason> seasons = history.withRuns();
    return of(
        seasons.stream().mapToDouble(past -> Math.log(past.run())).toArray(),
        PRIOR_SPREAD,
        PRIOR_SEASONS);
  }

  /** The same rule for any logs in order, with a prior spread that counts as some seasons. */
  public static RecentRuns of(double[] logs, double priorSpread, double priorSeasons) {
    double[] weights = Recency.weights(logs.length, ERROR_HALF_LIFE);
    double decay = Math.pow(0.5, 1 / LEVEL_HALF_LIFE);
    double next = Double.NaN;
    double level = 0;
    double levelWeight = 0;
    double squares = priorSeasons * priorSpread * priorSpread;
    double errors = priorSeasons;
    for (int i = 0; i < logs.length; i++) {
      if (i > 0) {
        squares += weights[i] * (next - logs[i]) * (next - logs[i]);
        errors += weights[i];
      }
      levelWeight = decay * levelWeight + 1;
      level += (logs[i] - level) / levelWeight;
      next = level + PERSISTENCE * (logs[i] - level);
    }
    return new RecentRuns(next, Math.sqrt(squares / errors));
  }

  @Override
  public ModelResult forecast(SeasonData known, int day) {
    return Double.isNaN(logRun)
        ? ModelResult.unavailable(NAME, "No earlier season has a known run.")
        : ModelResult.of(NAME, Predictive.ofLog(logRun, spread));
  }
}
