package org.runcast.models.returns;

/**
 * Widens or narrows a claimed spread, going by the errors made so far. A claim must not rest on
 * spreads that are themselves calibrated, or one miss would widen it several times over.
 */
record Calibration(FadingMean squares) {
  static final Calibration NONE = new Calibration(FadingMean.withHalfLife(6));

  /** One wild season counts as an error of this many spreads. */
  static final double MOST_SPREADS = 3;

  /** Its 80% interval already spans a factor of 100. */
  static final double WIDEST_SPREAD = 2;

  private static final double PRIOR_SEASONS = 4;

  double applied(double claimedSpread) {
    return Math.min(WIDEST_SPREAD, claimedSpread * widening());
  }

  private double widening() {
    return Math.sqrt(squares.towards(1, PRIOR_SEASONS));
  }

  Calibration after(double error, double claimedSpread) {
    double spreads = capped(error / claimedSpread, widening());
    return new Calibration(squares.plus(spreads * spreads));
  }

  static double capped(double error, double spread) {
    return Math.max(-MOST_SPREADS * spread, Math.min(MOST_SPREADS * spread, error));
  }
}
