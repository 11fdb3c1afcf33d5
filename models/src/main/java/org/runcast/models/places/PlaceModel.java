package org.runcast.models.places;

import java.util.List;
import org.runcast.models.outlook.RecentRuns;
import org.runcast.models.regression.Ridge;
import org.runcast.models.run.Curve;
import org.runcast.models.run.Distribution;
import org.runcast.models.run.QuantileCurve;
import org.runcast.models.run.SeasonData;
import org.runcast.models.timing.Passage;
import org.runcast.models.timing.RunTiming;
import org.runcast.models.timing.Update;

/**
 * One place's total: its recent share of the whole run, updated by its own counts and timing.
 *
 * <pre>ln total = level + elasticity ln run + error</pre>
 *
 * <p>The elasticity is drawn towards 1. It is lower for a river, since large runs are fished
 * harder.
 */
final class PlaceModel {
  private static final double SHRINKAGE = 1;
  private static final double LONGEST_LAG_DAYS = 10;
  private static final double PRIOR_SHARE_SPREAD = 0.2;

  /** The corrections suit a lone weir. Scaling the places to their sum takes some error away. */
  private static final double WIDENING = 0.81;

  /** How far a change in its stock's forecast share of the run is expected to come true. */
  private static final double TRUST_IN_STOCK = 0.7;

  private final List<Passage> passages;
  private final double elasticity;
  private final RecentRuns level;
  private final double lagDays;
  private final double logUsualStock;
  private final Update.Uncounted gaps;

  /**
   * One earlier season at the place.
   *
   * @param run the whole fishery's, in fish
   * @param lagDays how long after its district's catch a river's escapement came, or NaN
   * @param estimatedShare the share of its fish that no report holds
   * @param stockShare the share of the returns by age that was of its stock, or NaN
   */
  record Past(
      Passage passage, double run, double lagDays, double estimatedShare, double stockShare) {}

  /** Takes one or more seasons, oldest first. */
  PlaceModel(List<Past> seasons) {
    passages = seasons.stream().map(Past::passage).toList();
    gaps = Update.Uncounted.ofGaps(seasons.stream().map(Past::estimatedShare).toList());
    double lag =
        seasons.stream().mapToDouble(Past::lagDays).filter(Double::isFinite).average().orElse(0);
    lagDays = Math.max(0, Math.min(LONGEST_LAG_DAYS, lag));
    List<Past> aged = seasons.stream().filter(past -> past.stockShare() > 0).toList();
    logUsualStock =
        aged.isEmpty()
            ? Double.NaN
            : RecentRuns.of(
                    aged.stream().mapToInt(past -> past.passage().year()).toArray(),
                    aged.stream().mapToDouble(past -> Math.log(past.stockShare())).toArray(),
                    PRIOR_SHARE_SPREAD)
                .logAfter(passages.get(passages.size() - 1).year());
    double[] runs = seasons.stream().mapToDouble(Past::run).toArray();
    Ridge shares = new Ridge(Math.log(runs[0]));
    for (int i = 0; i < runs.length; i++) {
      double share = passages.get(i).curve().total() / runs[i];
      shares.add(new double[] {Math.log(runs[i])}, Math.log(share), 1);
    }
    elasticity = Math.max(0, Math.min(2, 1 + shares.fit(SHRINKAGE).slopes()[0]));
    double[] levels = new double[runs.length];
    for (int i = 0; i < runs.length; i++) {
      levels[i] = Math.log(passages.get(i).curve().total()) - elasticity * Math.log(runs[i]);
    }
    level =
        RecentRuns.of(
            passages.stream().mapToInt(Passage::year).toArray(), levels, PRIOR_SHARE_SPREAD);
  }

  /** The days that a river's fish take from the fishery to the count. */
  double lagDays() {
    return lagDays;
  }

  /**
   * The total, given the place's counts with their gaps filled, and as reported.
   *
   * @param logOfStock the log of the share of the run that its stock is forecast to be, or NaN
   */
  QuantileCurve forecast(
      SeasonData known,
      Curve counts,
      Curve reported,
      double logOfStock,
      RunTiming.Reading fishery,
      Distribution run,
      double spreadBeforeCounts) {
    RecentRuns.Expected share = level.expected(known).orElseThrow();
    double shift =
        Double.isFinite(logOfStock - logUsualStock)
            ? TRUST_IN_STOCK * (logOfStock - logUsualStock)
            : 0;
    double logPrior = share.logRun() + elasticity * (Math.log(run.median()) + shift);
    if (counts.isEmpty()) {
      double spread = Math.hypot(share.spread(), elasticity * run.logSpread());
      return QuantileCurve.of(score -> logPrior + score * spread);
    }
    // The run's forecast already holds these counts, so what they did to its spread is left out.
    Update.Prior prior =
        Update.Prior.held(
            logPrior,
            Math.hypot(share.spread(), elasticity * spreadBeforeCounts),
            Math.hypot(share.spread(), elasticity * fishery.naturalSpread()));
    return fishery.update(passages, counts, reported, prior, gaps).widened(WIDENING).total();
  }
}
