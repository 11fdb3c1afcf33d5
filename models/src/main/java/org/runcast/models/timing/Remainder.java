package org.runcast.models.timing;

/**
 * The fish still to be counted.
 *
 * <pre>ln(total - counted + 0.02 total) = centre + spread score</pre>
 *
 * <p>The margin keeps the log finite once a run is over. Scores are those of {@code QuantileCurve}.
 *
 * @param counted fish so far, not negative
 * @param below the spread under the centre
 * @param above the spread over it
 */
public record Remainder(double counted, double centre, double below, double above) {
  static final double MARGIN = 0.02;
  static final double LOG_OF_WIDEST = 0.6;

  /** The fish to come with their margin. */
  static double toCome(double counted, double total) {
    return Math.max(0, total - counted) + MARGIN * total;
  }

  /** The season's count at a score. It may be a little under the count so far. */
  public double total(double score) {
    return (counted + Math.exp(centre + score * (score < 0 ? below : above))) / (1 + MARGIN);
  }

  /** The inverse of {@link #total}; not finite for a total that is too small. */
  public double score(double total) {
    double distance = Math.log(total * (1 + MARGIN) - counted) - centre;
    return distance / (distance < 0 ? below : above);
  }

  /** The same fish to come, after that many fewer so far. */
  public Remainder less(double fish) {
    return new Remainder(counted - fish, centre, below, above);
  }

  public Remainder widened(double factor) {
    return new Remainder(counted, centre, below * factor, above * factor);
  }
}
