package org.runcast.models.returns;

import java.util.List;

/**
 * What the errors of a fishery's stocks have in common.
 *
 * @param recent the stocks' mean error of last season, plus what is left of earlier ones
 * @param products of pairs of stocks' errors, in spreads and weighted by size
 * @param squares of single errors, likewise
 */
record SharedErrors(double recent, FadingMean products, FadingMean squares) {
  static final SharedErrors NONE =
      new SharedErrors(0, FadingMean.withHalfLife(15), FadingMean.withHalfLife(15));

  private static final double EXPECTED_AGAIN = 0.3;
  private static final double LEFT_A_SEASON_LATER = 0.4;

  /** The mean error is shrunk as if this many more stocks had had none. */
  private static final double PRIOR_STOCKS = 3;

  private static final double PRIOR_CORRELATION = 0.3;
  private static final double PRIOR_SEASONS = 5;

  /** One stock's error on the log scale, with the median and spread that were forecast. */
  record Miss(double error, double median, double spread) {}

  /** What to add to each stock's log. */
  double expected() {
    return EXPECTED_AGAIN * recent;
  }

  /** Of two stocks' errors in one season. */
  double correlation() {
    double seen =
        products.towards(PRIOR_CORRELATION, PRIOR_SEASONS) / squares.towards(1, PRIOR_SEASONS);
    return Math.max(0, Math.min(1, seen));
  }

  /** With one more season's errors, made before {@link #expected} was added. */
  SharedErrors after(List<Miss> misses) {
    double errors = 0;
    double weights = 0;
    double squaredWeights = 0;
    double scores = 0;
    double squaredScores = 0;
    double meanSquare = 0;
    for (Miss miss : misses) {
      errors += Calibration.capped(miss.error(), miss.spread());
      double score = Calibration.capped((miss.error() - expected()) / miss.spread(), 1);
      double weight = Math.sqrt(miss.median());
      weights += weight;
      squaredWeights += weight * weight;
      scores += weight * score;
      squaredScores += weight * weight * score * score;
      meanSquare += weight * score * score;
    }
    double next = LEFT_A_SEASON_LATER * recent + errors / (misses.size() + PRIOR_STOCKS);
    return misses.size() < 2
        ? new SharedErrors(next, products, squares)
        : new SharedErrors(
            next,
            products.plus((scores * scores - squaredScores) / (weights * weights - squaredWeights)),
            squares.plus(meanSquare / weights));
  }
}
