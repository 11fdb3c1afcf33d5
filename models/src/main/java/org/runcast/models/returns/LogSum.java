package org.runcast.models.returns;

/**
 * The sum of lognormal numbers whose logs err together, taken as lognormal itself (Fenton 1960).
 *
 * <pre>variance = (1 - r) sum((share * spread)^2) + r sum(share * spread)^2</pre>
 */
final class LogSum {
  /** A vaguer part's mean lies in a tail that the record cannot show. */
  private static final double WIDEST_SPREAD = 1.5;

  private double medians;
  private double spreads;
  private double squares;
  private double variances;

  void add(double median, double spread) {
    double part = median * spread;
    double tempered = Math.min(spread, WIDEST_SPREAD);
    medians += median;
    spreads += part;
    squares += part * part;
    variances += median * tempered * tempered;
  }

  double sumOfMedians() {
    return medians;
  }

  double spread(double correlation) {
    return Math.sqrt((1 - correlation) * squares + correlation * spreads * spreads) / medians;
  }

  /** It exceeds the sum of the medians, since one part's boom outweighs another's bust. */
  double logMedian(double correlation) {
    double spread = spread(correlation);
    return Math.log(medians) + Math.max(0, variances / medians - spread * spread) / 2;
  }
}
