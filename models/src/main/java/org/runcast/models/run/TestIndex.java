package org.runcast.models.run;

import java.util.List;

/** A test fishery's cumulative index. */
final class TestIndex {
  private TestIndex() {}

  /**
   * Accumulates the daily mean of the stations fished, since their number changes from day to day
   * and from year to year. A day without fishing lies on a line between its neighbours.
   */
  static Curve of(List<Input> stations) {
    Curve sums = Curve.ofInputs(stations);
    if (sums.isEmpty()) {
      return sums;
    }
    double[] daily = new double[sums.lastDay() - sums.firstDay() + 1];
    int previous = 0;
    for (int i = 0; i < daily.length; i++) {
      int fished = 0;
      for (Input station : stations) {
        fished += station.values().reported(sums.firstDay() + i) ? 1 : 0;
      }
      if (fished > 0) {
        daily[i] = sums.on(sums.firstDay() + i) / fished;
        for (int gap = previous + 1; gap < i; gap++) {
          double along = (double) (gap - previous) / (i - previous);
          daily[gap] = (1 - along) * daily[previous] + along * daily[i];
        }
        previous = i;
      }
    }
    return Curve.ofDaily(sums.firstDay(), daily);
  }
}
