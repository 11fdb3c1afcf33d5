package org.runcast.models.outlook;

import java.util.List;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.Need;
import org.runcast.models.run.Predictive;
import org.runcast.models.run.RunMethod;
import org.runcast.models.run.SeasonData;

/** The agency's forecast. Until it has a record, it is taken to err less than recent runs do. */
public record Preseason(RecentRuns recent) implements RunMethod.Trained {
  private static final String NAME = "preseason";

  /** The model before training. */
  public static final RunMethod METHOD =
      new Method(
          NAME,
          RunMethod.Role.JUDGEMENT,
          List.of(Need.figure(NAME, Kinds.PRESEASON, (known, earlier) -> known.preseason())),
          earlier -> new Preseason(RecentRuns.of(earlier)));

  private static final double SHARE_OF_NAIVE_SPREAD = 0.7;

  @Override
  public ModelResult forecast(SeasonData known, int day) {
    double fish = known.preseason();
    return fish > 0
        ? ModelResult.of(NAME, Predictive.around(fish, SHARE_OF_NAIVE_SPREAD * recent.spread()))
        : ModelResult.unavailable(NAME, "No preseason forecast for this season.");
  }
}
