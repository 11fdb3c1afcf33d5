package org.runcast.models.timing;

import java.util.List;
import java.util.function.Supplier;
import org.runcast.models.run.Curve;
import org.runcast.models.run.QuantileCurve;
import org.runcast.models.run.Recency;

/**
 * A total that was expected, and the counts read against it.
 *
 * @param logPrior the log of the total expected without counts
 * @param priorSpread its standard deviation
 * @param lacking the estimated fish that are left out of the total
 * @param begun how far the counts have taken over, from 0 before the run to 1 once it is under way
 */
public record Update(
    double logPrior,
    double priorSpread,
    Analogues.Match match,
    CountEvidence evidence,
    double lacking,
    double begun) {
  /** The share of a run by which the counts have taken over. */
  private static final double UNDER_WAY = 0.04;

  /** The error of an estimate of missing reports, as a share of it. */
  private static final double ERROR_OF_ESTIMATES = 0.4;

  private static final double LEAST_NOISE = 0.003;

  /**
   * How a total stands to its counts, once their gaps are filled.
   *
   * @param logRatio the log of the usual ratio of the total to the season's counts
   * @param spread the standard deviation of that log
   * @param usualGaps the largest share of its fish that a recent total lacked; NaN if totals are
   *     reported, and so lack none
   */
  public record Uncounted(double logRatio, double spread, double usualGaps) {
    private static final int RECENT_SEASONS = 10;
    private static final double LEEWAY = 2;

    /** For a total that is the sum of its reports, given the share that each earlier one missed. */
    public static Uncounted ofGaps(List<Double> shares) {
      return new Uncounted(
          0, 0, Recency.latest(shares, RECENT_SEASONS).stream().reduce(0.0, Math::max));
    }

    /** The most that will never be reported: fish that came before counting, and the usual gaps. */
    double lacking(double beforeCounting, double total) {
      return Double.isNaN(usualGaps) ? 0 : beforeCounting + LEEWAY * usualGaps * total;
    }
  }

  /**
   * What was expected of a total.
   *
   * @param naturalSpread the spread that it would have from earlier totals alone
   */
  public record Prior(double logTotal, double spread, double naturalSpread) {
    private static final double SPREAD_OF_A_WEIR = 0.5;

    /**
     * Counts this many spreads under those expected make it as likely as not that a record broke.
     */
    private static final double BREAKING_POINT = 3.5;

    /** Counts of a steady run are read as a usual weir's would be, and then held to this prior. */
    public static Prior held(double logTotal, double spread, double naturalSpread) {
      return new Prior(logTotal, spread, Math.max(SPREAD_OF_A_WEIR, naturalSpread));
    }

    /** A steady record is no guide to a collapse, so counts far too low take its certainty away. */
    double spreadAfter(double surprise) {
      double low = Math.min(0, surprise);
      double broken = 1 / (1 + Math.exp((BREAKING_POINT * BREAKING_POINT - low * low) / 2));
      double lost = Math.max(0, naturalSpread * naturalSpread - spread * spread);
      return Math.sqrt(spread * spread + broken * lost);
    }
  }

  /** Reads the counts of the analogues, of which only some may have been reported. */
  public static Update of(
      Analogues analogues,
      Corrections corrections,
      Prior prior,
      Curve reported,
      Uncounted uncounted) {
    double natural = Math.max(prior.spread(), prior.naturalSpread());
    double logExpected = prior.logTotal() - uncounted.logRatio();
    Analogues.Match match = analogues.match(logExpected, natural);

    Signs signs = match.signs();
    double estimated = Math.max(0, signs.counted() - Math.max(0, reported.total()));
    double early = reported.isEmpty() ? 0 : analogues.counts().through(reported.firstDay() - 1);
    double lacking =
        Math.min(estimated, uncounted.lacking(early, Math.max(signs.unit(), signs.counted())));
    Remainder remainder = corrections.remainder(signs).less(lacking);
    double doubt = ERROR_OF_ESTIMATES * Math.min(1, (estimated - lacking) / remainder.total(0));
    double noise = Math.max(LEAST_NOISE, Math.hypot(uncounted.spread(), doubt));
    double share = Math.max(signs.progress(), signs.counted() / signs.unit());
    return new Update(
        prior.logTotal(),
        prior.spreadAfter(analogues.surprise(logExpected, prior.spread())),
        match,
        new CountEvidence(remainder, prior.logTotal(), natural, uncounted.logRatio(), noise),
        lacking,
        analogues.counts().isEmpty() ? 0 : Math.min(1, share / UNDER_WAY));
  }

  /** The same, with the spread of the fish to come multiplied. */
  public Update widened(double factor) {
    return new Update(logPrior, priorSpread, match, evidence.widened(factor), lacking, begun);
  }

  public QuantileCurve total() {
    return faded(logPrior, () -> evidence.total(priorSpread));
  }

  /** What the counts themselves will come to. */
  public QuantileCurve counts() {
    return faded(logPrior - evidence.logUncounted(), () -> evidence.counts(priorSpread));
  }

  private QuantileCurve faded(double logBefore, Supplier<QuantileCurve> after) {
    if (begun >= 1) {
      return after.get();
    }
    QuantileCurve before = QuantileCurve.of(score -> logBefore + score * priorSpread);
    return begun > 0 ? before.towards(after.get(), begun) : before;
  }
}
