package org.runcast.models.timing;

import org.runcast.models.run.Curve;

/**
 * The counts of a season that has ended, whose total is above zero.
 *
 * @param medianDay the moment by which half had been counted
 * @param widthDays the standard deviation of a bell curve with the same middle 60%
 * @param lastPace its pace when it ended, as a share of its best
 */
public record Passage(int year, Curve curve, double medianDay, double widthDays, double lastPace) {
  private static final double MIDDLE_60_IN_DEVIATIONS = 1.683;

  public static Passage of(int year, Curve curve) {
    double middle = curve.dayOfShare(0.8) - curve.dayOfShare(0.2);
    return new Passage(
        year,
        curve,
        curve.dayOfShare(0.5),
        middle / MIDDLE_60_IN_DEVIATIONS,
        curve.pace(curve.lastDayWithFish()));
  }
}
