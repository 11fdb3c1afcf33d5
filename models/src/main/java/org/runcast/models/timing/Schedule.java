package org.runcast.models.timing;

import java.util.ArrayList;
import java.util.List;
import org.runcast.models.run.Curve;
import org.runcast.models.run.Distribution;
import org.runcast.models.timing.Analogues.Analogue;

/** Spreads the fish still to come over the days ahead, as they came after today's analogues. */
public final class Schedule {
  private static final int DAYS_AHEAD = 7;
  private static final int LONGEST_RUN_DAYS = 366;
  private static final double LEAST_ODDS_SPREAD = 0.3;
  private static final double TRICKLE = 1e-4;
  private static final double PEAK_SMOOTHING_IN_WIDTHS = 0.5;

  /** Steps of this size spread levels evenly over any run of analogues. */
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  private final Analogues analogues;
  private final List<Analogue> all;
  private final Distribution finalCount;
  private final double counted;
  private final double[] weights;

  private Schedule(Analogues.Match match, Distribution finalCount) {
    analogues = match.analogues;
    this.finalCount = finalCount;
    all = analogues.all();
    counted = Math.max(0, analogues.counts().through(analogues.day()));
    weights = weigh(match.closeness);
  }

  /**
   * The run's progress on a day no earlier than the analogues'.
   *
   * @param finalCount what the season's counts will come to
   */
  public static Progress of(Analogues.Match match, Distribution finalCount, int day) {
    Schedule schedule = new Schedule(match, finalCount);
    Analogues analogues = match.analogues;
    Curve season = schedule.wholeSeason();
    double median = season.total() > 0 ? season.dayOfShare(0.5) : analogues.timing().medianDay();
    return new Progress(
        schedule.peakDay(season),
        (int) Math.ceil(median),
        median - analogues.timing().usualDay(),
        schedule.arrivals(day));
  }

  /** Favours the analogues that had as much of their run to come as this one is thought to. */
  private double[] weigh(double[] closeness) {
    double odds = logOdds(0.5);
    double spread = Math.max(LEAST_ODDS_SPREAD, (logOdds(0.85) - logOdds(0.15)) / 2);
    double[] weighed = new double[all.size()];
    for (int i = 0; i < weighed.length; i++) {
      Analogue one = all.get(i);
      double own = logOdds(one.curve.through(one.day), one.curve.total());
      weighed[i] =
          analogues.counts().isEmpty()
              ? one.weight
              : closeness[i] * CountEvidence.bell((own - odds) / spread);
    }
    return weighed;
  }

  private double logOdds(double level) {
    return logOdds(counted, Math.max(1, Math.max(counted, finalCount.quantile(level))));
  }

  /** Of the fish to come against those counted. */
  private static double logOdds(double counted, double total) {
    return Math.log(Remainder.toCome(counted, total) / (Math.max(0, counted) + TRICKLE * total));
  }

  /** The counts so far, then the expected ones. */
  private Curve wholeSeason() {
    int today = analogues.day();
    double[] ahead = new double[LONGEST_RUN_DAYS + 1];
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      Analogue one = all.get(i);
      int last = Math.min(LONGEST_RUN_DAYS, one.curve.lastDay() - one.day);
      double scale = weights[i] / one.curve.total();
      for (int days = Math.max(1, one.curve.firstDay() - one.day); days <= last; days++) {
        double share = scale * Math.max(0, one.curve.on(one.day + days));
        ahead[days] += share;
        sum += share;
      }
    }
    double toCome = Math.max(0, finalCount.median() - counted);
    Curve counts = analogues.counts();
    int first = counts.isEmpty() ? today : Math.min(today, counts.firstDay());
    double[] daily = new double[today - first + ahead.length];
    for (int i = 0; i < daily.length; i++) {
      int days = first + i - today;
      daily[i] = days <= 0 ? counts.on(first + i) : sum > 0 ? toCome * ahead[days] / sum : 0;
    }
    return Curve.ofDaily(first, daily);
  }

  private int peakDay(Curve season) {
    int reach = (int) Math.round(PEAK_SMOOTHING_IN_WIDTHS * analogues.timing().widthDays());
    int peak = (int) Math.ceil(analogues.timing().medianDay());
    double most = 0;
    for (int day = season.firstDay(); day <= season.lastDay(); day++) {
      double fish = 0;
      for (int days = 0; days <= reach; days++) {
        fish += season.through(day + days) - season.through(day - days - 1);
      }
      if (fish > most) {
        most = fish;
        peak = day;
      }
    }
    return peak;
  }

  /** Pairs each analogue's share of what it had left with one quantile of what is left now. */
  private List<Distribution> arrivals(int day) {
    double[] scales = new double[weights.length];
    for (int i = 0; i < scales.length; i++) {
      Analogue one = all.get(i);
      double level = 0.005 + 0.99 * ((0.5 + i * GOLDEN_RATIO) % 1);
      double total = Math.max(counted, finalCount.quantile(level));
      scales[i] =
          Remainder.toCome(counted, total)
              / Remainder.toCome(one.curve.through(one.day), one.curve.total());
    }
    List<Distribution> arrivals = new ArrayList<>();
    for (int days = 1; days <= DAYS_AHEAD; days++) {
      double[] fish = new double[scales.length];
      for (int i = 0; i < fish.length; i++) {
        Analogue one = all.get(i);
        fish[i] = Math.max(0, scales[i] * one.curve.on(one.day + day - analogues.day() + days));
      }
      arrivals.add(new Sample(fish, weights));
    }
    return arrivals;
  }
}
