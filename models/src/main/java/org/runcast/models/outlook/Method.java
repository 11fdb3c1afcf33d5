package org.runcast.models.outlook;

import java.util.List;
import java.util.function.Function;
import org.runcast.models.run.Need;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.RunMethod;

/** A run method made of its parts. */
public record Method(
    String name, Role role, List<Need> needs, Function<PastSeasons, Trained> training)
    implements RunMethod {

  @Override
  public Trained train(PastSeasons earlier) {
    return training.apply(earlier);
  }
}
