package org.runcast.models.outlook;

import java.util.Arrays;
import java.util.List;
import org.runcast.models.run.Curve;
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
 * The run from a test fishery's index to date, whose catchability may drift.
 *
 * <pre>ln run = level + power (ln index + lateness ln(share of the index in the last 5 days))</pre>
 *
 * <p>The level is followed by {@link Memories}, for each of a few powers and latenesses. The last
 * term tells a late run from a small one.
 */
public final class TestFishery implements RunMethod.Trained {
  private static final String NAME = "test-fishery";

  /** The model before training. */
  public static final RunMethod METHOD =
      new Method(
          NAME, RunMethod.Role.REGRESSION, List.of(Need.sum(Kinds.TEST_FISHERY)), TestFishery::new);

  private static final double[] POWERS = {0.25, 0.5, 0.75, 1};
  private static final double[] LATENESSES = {0, 0.5, 1};
  private static final int RECENT_DAYS = 5;
  private static final int FEWEST_SEASONS = 3;
  private static final int MOST_SEASONS = 40;
  private static final double PRIOR_SPREAD = 0.3;

  /** Added to an index, as a share of a usual season's, so that zero has a log. */
  private static final double MARGIN = 0.03;

  private final PastSeasons history;
  private final List<PastSeason> seasons;
  private final int usualLastDay;
  private final double margin;

  private TestFishery(PastSeasons history) {
    this.history = history;
    seasons =
        Recency.latest(
            history.withRuns().stream().filter(past -> past.index().total() > 0).toList(),
            MOST_SEASONS);
    int[] lastDays = seasons.stream().mapToInt(past -> past.index().lastDay()).sorted().toArray();
    usualLastDay = lastDays.length == 0 ? Integer.MAX_VALUE : lastDays[lastDays.length / 2];
    double[] totals = seasons.stream().mapToDouble(past -> past.index().total()).toArray();
    margin = totals.length == 0 ? 0 : MARGIN * Recency.mean(totals, 5);
  }

  @Override
  public ModelResult forecast(SeasonData known, int day) {
    Curve index = known.testIndex();
    if (index.isEmpty()) {
      return ModelResult.unavailable(NAME, "The test fishery has no catch this season.");
    }
    // Days that most earlier seasons did not fish would make this one look larger.
    int through = Math.min(index.lastDay(), usualLastDay);
    Memories memories =
        new Memories(Memories.PLAIN, POWERS.length * LATENESSES.length, PRIOR_SPREAD);
    int fished = 0;
    int latest = Integer.MIN_VALUE;
    for (PastSeason past : seasons) {
      if (past.index().firstDay() <= through) {
        if (history.methodChanged(latest, past.year())) {
          memories.forget();
        }
        memories.add(past.year(), Math.log(past.run()), offsets(past.index(), through));
        latest = past.year();
        fished++;
      }
    }
    if (fished < FEWEST_SEASONS) {
      return LogRegression.tooFew(NAME, fished, FEWEST_SEASONS);
    }
    Memories.Recall run = memories.recall(known.year(), offsets(index, through));
    boolean changed = known.startsNewMethod() || history.methodChanged(latest, known.year());
    double spread = Math.hypot(run.spread(), changed ? RecentRuns.SPREAD_OF_NEW_METHOD : 0);
    return ModelResult.of(NAME, Predictive.ofLog(run.value(), spread));
  }

  private double[] offsets(Curve index, int day) {
    int last = Math.min(day, index.lastDay());
    double toDate = Math.max(0, index.through(last));
    double size = Math.log(toDate + margin);
    double recent = Math.log(Math.max(0, toDate - index.through(last - RECENT_DAYS)) + margin);
    double[] offsets = new double[POWERS.length * LATENESSES.length];
    Arrays.setAll(
        offsets,
        i -> POWERS[i % POWERS.length] * (size + LATENESSES[i / POWERS.length] * (recent - size)));
    return offsets;
  }
}
