package org.runcast.models.outlook;

import java.util.List;
import java.util.Optional;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.Need;
import org.runcast.models.run.PastSeason;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.Predictive;
import org.runcast.models.run.RunMethod;
import org.runcast.models.run.SeasonData;

/**
 * The run from the runs before it, by {@link Memories} of several lengths. The spread is that of
 * the errors it has made, drawn towards what is usual for salmon.
 */
public final class RecentRuns implements RunMethod.Trained {
  /** Last year's run, which several models need. */
  public static final Need PREVIOUS_RUN =
      Need.figure("previous-run", Kinds.RUN, (known, earlier) -> earlier.run(known.year() - 1));

  /** The model's name. */
  public static final String NAME = "recent-runs";

  /** The model before training. */
  public static final RunMethod METHOD =
      new Method(NAME, RunMethod.Role.LEVEL, List.of(PREVIOUS_RUN), RecentRuns::of);

  /** Of the log of the ratio between one way of counting and the next. */
  static final double SPREAD_OF_NEW_METHOD = 0.5;

  private static final double ERROR_DECAY = Math.pow(0.5, 1.0 / 7);
  private static final double PRIOR_SPREAD = 0.5;
  private static final double PRIOR_SEASONS = 3;

  /** A season without fish has no log, so it is remembered as this share of what was expected. */
  private static final double NEXT_TO_NONE = 0.05;

  private final Memories memories;
  private final double priorSquares;
  private final double priorSeasons;
  private double squares;
  private double seasons;
  private boolean fromCounts;

  /**
   * What is expected of a season.
   *
   * @param alternation how far odd and even years are separate runs, from 0 to 1
   */
  public record Expected(double logRun, double spread, double alternation) {}

  private RecentRuns(double priorSpread, double priorSeasons) {
    this.priorSeasons = priorSeasons;
    priorSquares = priorSeasons * priorSpread * priorSpread;
    memories = new Memories(Memories.WITH_CYCLES, 1, priorSpread);
  }

  public static RecentRuns of(PastSeasons history) {
    RecentRuns recent = new RecentRuns(PRIOR_SPREAD, PRIOR_SEASONS);
    boolean changed = false;
    for (PastSeason past : history.seasons()) {
      changed |= past.data().startsNewMethod();
      if (past.run() > 0) {
        recent.fromCounts = Double.isNaN(past.reportedRun());
        if (changed && recent.fromCounts) {
          recent.memories.forget();
        }
        changed = false;
        recent.add(past.year(), Math.log(past.run()));
      } else if (past.run() == 0 && !recent.memories.isEmpty()) {
        double expected = recent.memories.recall(past.year(), 0).value();
        recent.add(past.year(), Math.max(0, expected + Math.log(NEXT_TO_NONE)));
      }
    }
    return recent;
  }

  /** The same rule for any logs by rising year, with a prior spread that counts as one season. */
  public static RecentRuns of(int[] years, double[] logs, double priorSpread) {
    RecentRuns recent = new RecentRuns(priorSpread, 1);
    for (int i = 0; i < years.length; i++) {
      recent.add(years[i], logs[i]);
    }
    return recent;
  }

  private void add(int year, double log) {
    if (!memories.isEmpty()) {
      double error = memories.recall(year, 0).value() - log;
      squares = ERROR_DECAY * squares + error * error;
      seasons = ERROR_DECAY * seasons + 1;
    }
    memories.add(year, log, 0);
  }

  /** The log that is expected in the year after that one, once there is an earlier one. */
  public double logAfter(int year) {
    return memories.recall(year + 1, 0).value();
  }

  public double spread() {
    return Math.sqrt((squares + priorSquares) / (seasons + priorSeasons));
  }

  /** Empty without an earlier run. */
  public Optional<Expected> expected(SeasonData season) {
    if (memories.isEmpty()) {
      return Optional.empty();
    }
    Memories.Recall recall = memories.recall(season.year(), 0);
    double change = fromCounts && season.startsNewMethod() ? SPREAD_OF_NEW_METHOD : 0;
    return Optional.of(
        new Expected(recall.value(), Math.hypot(spread(), change), recall.alternation()));
  }

  @Override
  public ModelResult forecast(SeasonData known, int day) {
    return expected(known)
        .map(run -> ModelResult.of(NAME, Predictive.ofLog(run.logRun(), run.spread())))
        .orElseGet(() -> ModelResult.unavailable(NAME, "No earlier season has a known run."));
  }
}
