package org.runcast.models.run;

import java.util.Locale;

/**
 * What a daily series reports.
 *
 * @deprecated use {@link Kinds}
 */
@Deprecated
public enum Source {
  /** Fish caught in a district. */
  CATCH,
  /** Fish counted into a river. */
  ESCAPEMENT,
  /** A test-fishing station's catch index. */
  TEST_FISHERY,
  /** Mean length to date at ocean age 2, in millimetres. */
  LENGTH_AGE2,
  /** Mean length to date at ocean age 3, in millimetres. */
  LENGTH_AGE3;

  /** Its name among a forecast's inputs, such as length-age2. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** True if its values are fish of the run. */
  public boolean countsFish() {
    return this == CATCH || this == ESCAPEMENT;
  }
}
