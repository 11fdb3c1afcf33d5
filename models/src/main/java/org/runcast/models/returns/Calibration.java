package org.runcast.models.returns;

/** The factor by which a claimed spread should be widened, going by the errors made so far. */
record Calibration(FadingMean squares) {
  static final Calibration NONE = new Calibration(FadingMean.withHalfLife(6));

  /** One wild season counts as an error of this many spreads. */
  static final double MOST_SPREADS = 3;

  private static final double PRIOR_SEASONS = 4;

  double widening() {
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
