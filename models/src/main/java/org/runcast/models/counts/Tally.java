package org.runcast.models.counts;

import java.util.List;
import org.runcast.models.run.Curve;
import org.runcast.models.run.Input;

/**
 * A season's catch and escapement, with estimates in place of missing reports.
 *
 * @param curve the sum of the series
 * @param estimated the fish of that sum that no report holds
 * @param through the last day that the counts speak for
 */
public record Tally(List<Input> series, Curve curve, double estimated, int through) {
  /** The share of its fish that no report holds. */
  public double estimatedShare() {
    return estimated > 0 ? estimated / Math.max(estimated, curve.total()) : 0;
  }
}
