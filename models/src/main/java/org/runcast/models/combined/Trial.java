package org.runcast.models.combined;

import org.runcast.models.run.PastSeason;

/**
 * A season that has ended, and the errors that the forecaster of its time made in it. Errors are
 * worked out when first asked for.
 */
final class Trial {
  /** Errors are kept for every third day. */
  static final int DAYS_APART = 3;

  private static final int SLOTS = 64;

  private final CombinedForecaster before;
  private final PastSeason past;

  private final float[][] errors = new float[SLOTS][];
  private final short[] knots = new short[SLOTS];

  Trial(CombinedForecaster before, PastSeason past) {
    this.before = before;
    this.past = past;
  }

  /** The errors on day {@code knot * DAYS_APART}, laid out as in {@link Blend#errors}. */
  float[] errors(int knot) {
    int slot = Math.floorMod(knot, SLOTS);
    float[] held = errors[slot];
    if (held == null || knots[slot] != knot) {
      int day = knot * DAYS_APART;
      held = before.blend(past.data().asOf(day), day).errors(past.run());
      errors[slot] = held;
      knots[slot] = (short) knot;
    }
    return held;
  }
}
