package org.runcast.models.size;

import java.util.List;
import java.util.OptionalInt;
import org.runcast.models.outlook.Method;
import org.runcast.models.run.RunMethod;

/**
 * The 23 regressions of Woodard (2023), chapter 1, and their ensemble. Big runs grow slowly at sea,
 * so short fish signal a large run.
 *
 * <pre>run = b0 + b1 length + b2 previousRun + b3 temperature + b4 pinkSalmon + error</pre>
 *
 * <p>They are fitted on end-of-season mean lengths and forecast from the mean to date. Early in a
 * season that mean rests on few fish, and the regressions' own intervals do not allow for it.
 */
public final class Woodard {
  private Woodard() {}

  /** The regressions, in the order of the paper's table. */
  public static List<RunMethod> regressions() {
    return List.copyOf(Formula.ALL);
  }

  /**
   * The five regressions with the best record on the day of the season, averaged.
   *
   * @param rankFromYear the first season whose errors rank them; if empty, the 26th with lengths
   */
  public static RunMethod ensemble(OptionalInt rankFromYear) {
    return new Method(
        Ensemble.NAME,
        RunMethod.Role.REGRESSION,
        Term.ALL.stream().flatMap(term -> term.needs().stream()).toList(),
        earlier -> SizeRecord.of(rankFromYear, earlier));
  }
}
