package org.runcast.models.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.runcast.models.regression.Ridge;
import org.runcast.models.run.Curve;
import org.runcast.models.run.Recency;

/**
 * The days of earlier seasons that today may be like.
 *
 * <p>A late run looks like a small one, except that its count is still gathering pace. Each earlier
 * curve is slid along the calendar, and scaled to a larger and a smaller run than expected. Each
 * version is weighed by how likely it was, and by how closely its count and recent pace match this
 * season's. A local regression on those then gives the fish to come.
 */
public final class Analogues {
  /** Pace is measured over these spans, in widths of the run. */
  private static final double[] SPANS = {0.25, 1};

  private static final int TERMS = 1 + SPANS.length;

  /** Added to each term's share of the run, so that zero has a log and a trickle says little. */
  private static final double[] MARGINS = {0.025, 0.04, 0.04};

  /** In spreads of timing. */
  private static final double[] SHIFTS = {-1.5, -0.75, 0, 0.75, 1.5};

  private static final double[] CHANCE_OF_SHIFT = {0.103, 0.239, 0.316, 0.239, 0.103};

  /** In spreads of the run. */
  private static final double[] SIZES = {-1.2, 1.2};

  private static final int MOST_SEASONS = 24;
  private static final double HALF_LIFE = 6;

  /** Where odd and even years are separate runs, the other line's seasons lose this much weight. */
  private static final double OTHER_LINE = 0.9;

  private static final double SHRINKAGE = 0.3;
  private static final double PRIOR_VARIANCE = 0.3;
  private static final double LEAST_TERM_VARIANCE = 0.1;

  /** The expected run counts as this share of a run that has been counted. */
  private static final double WEIGHT_OF_EXPECTED = 0.3;

  /** Counts that point to a run this many spreads under the expected one replace it. */
  private static final double COLLAPSE_SPREADS = 3;

  private final Curve counts;
  private final int day;
  private final ExpectedTiming timing;
  private final int[] spans = new int[SPANS.length];
  private final List<Analogue> all = new ArrayList<>();

  /** The mean of each term, and then of the log of the share to come, on this calendar day. */
  private final double[] usual = new double[TERMS + 1];

  private final double[] variances = new double[TERMS];
  private double seasons;
  private double progress;
  private double cutShort;

  /** One day of an earlier season. Its logs are of shares of that season's total. */
  static final class Analogue {
    final Curve curve;
    final int day;
    final double[] terms;
    final double toCome;
    final double weight;

    Analogue(Curve curve, int day, double[] terms, double weight) {
      this.curve = curve;
      this.day = day;
      this.terms = terms;
      this.weight = weight;
      toCome = Math.log(Remainder.toCome(curve.through(day) / curve.total(), 1));
    }
  }

  /** The signs of a day's counts, and each analogue's weight in them. */
  public static final class Match {
    final Analogues analogues;
    final double[] closeness;
    private final Signs signs;

    private Match(Analogues analogues, double[] closeness, Signs signs) {
      this.analogues = analogues;
      this.closeness = closeness;
      this.signs = signs;
    }

    public Signs signs() {
      return signs;
    }
  }

  /**
   * Lines up one or more earlier seasons, oldest first, with a year's counts through that day.
   *
   * @param alternation how far odd and even years are separate runs, from 0 to 1
   */
  public Analogues(
      List<Passage> earlier, Clues clues, double alternation, int year, Curve counts, int day) {
    this.counts = counts;
    this.day = day;
    List<Passage> passages = Recency.latest(earlier, MOST_SEASONS);
    double[] weights = Recency.weights(passages.size(), HALF_LIFE);
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= (year - passages.get(i).year()) % 2 == 0 ? 1 : 1 - OTHER_LINE * alternation;
      seasons += weights[i];
    }
    timing = ExpectedTiming.of(earlier, weights, clues);
    Arrays.setAll(spans, i -> Math.max(1, (int) Math.round(SPANS[i] * timing.widthDays())));
    for (int i = 0; i < weights.length; i++) {
      slide(passages.get(i), weights[i] / seasons);
    }
    Arrays.setAll(variances, this::variance);
  }

  /** Reads the counts, given the log of what they were expected to come to, and its spread. */
  public Match match(double logExpected, double spread) {
    double counted = Math.max(0, counts.through(day));
    double unit = unit(counted, Math.exp(logExpected), spread);
    double[] now = terms(counts, day, unit);
    double[] weights = new double[all.size() * SIZES.length];
    double[] closeness = new double[all.size()];
    double likeness = 0;
    for (int row = 0; row < weights.length; row++) {
      Analogue one = all.get(row / SIZES.length);
      weights[row] = one.weight / SIZES.length * kernel(one, now, size(row, spread));
      closeness[row / SIZES.length] += weights[row];
      likeness += weights[row];
    }
    Ridge ridge = new Ridge(now);
    double[] terms = new double[TERMS];
    for (int row = 0; row < weights.length; row++) {
      Analogue one = all.get(row / SIZES.length);
      double size = size(row, spread);
      for (int i = 0; i < TERMS; i++) {
        terms[i] = one.terms[i] + size;
      }
      ridge.add(terms, one.toCome + size, weights[row] * seasons / likeness);
    }
    Ridge.Fit fit = ridge.fit(SHRINKAGE);
    return new Match(
        this,
        closeness,
        new Signs(
            counted,
            unit,
            progress,
            usual[TERMS],
            fit.prediction() - usual[TERMS],
            now[0] - usual[0],
            now[TERMS - 1] - usual[TERMS - 1],
            Math.log(spread),
            Math.log((fit.residualSquares() + PRIOR_VARIANCE) / seasons) / 2,
            -Math.log(likeness),
            Math.log(timing.widthDays() / 7),
            Math.sqrt(cutShort)));
  }

  /** How far the count is from that of the expected run, in spreads of its size and timing. */
  double surprise(double logExpected, double spread) {
    double mean = 0;
    for (Analogue one : all) {
      mean += one.weight * one.terms[0];
    }
    double gap = terms(counts, day, Math.exp(logExpected))[0] - mean;
    return gap / Math.sqrt(variances[0] + spread * spread);
  }

  Curve counts() {
    return counts;
  }

  int day() {
    return day;
  }

  ExpectedTiming timing() {
    return timing;
  }

  List<Analogue> all() {
    return all;
  }

  private void slide(Passage passage, double weight) {
    Curve curve = passage.curve();
    cutShort += weight * passage.lastPace();
    Analogue same = new Analogue(curve, day, terms(curve, day, curve.total()), weight);
    for (int i = 0; i <= TERMS; i++) {
      usual[i] += weight * (i < TERMS ? same.terms[i] : same.toCome);
    }
    double centre = passage.medianDay() + day - timing.medianDay();
    for (int i = 0; i < SHIFTS.length; i++) {
      int then = (int) Math.round(centre + SHIFTS[i] * timing.spreadDays());
      double chance = weight * CHANCE_OF_SHIFT[i];
      all.add(new Analogue(curve, then, terms(curve, then, curve.total()), chance));
      progress += chance * Math.max(0, Math.min(1, curve.through(then) / curve.total()));
    }
  }

  private double[] terms(Curve curve, int through, double unit) {
    double[] terms = new double[TERMS];
    for (int i = 0; i < TERMS; i++) {
      double fish = curve.through(through);
      if (i > 0) {
        int span = spans[i - 1];
        fish = (fish - curve.through(through - span)) * timing.widthDays() / span;
      }
      terms[i] = Math.log(Math.max(0, fish) / unit + MARGINS[i]);
    }
    return terms;
  }

  /** The margins are shares of the unit, so a run that has failed needs a smaller one. */
  private double unit(double counted, double expected, double spread) {
    double rate = (counted + WEIGHT_OF_EXPECTED * expected) / (progress + WEIGHT_OF_EXPECTED);
    double rough = Math.max(1, counted + (1 - progress) * rate);
    return Math.min(expected, rough * Math.exp(COLLAPSE_SPREADS * spread));
  }

  private static double size(int row, double spread) {
    return SIZES[row % SIZES.length] * spread;
  }

  private double kernel(Analogue one, double[] now, double size) {
    double distance = 0;
    for (int i = 0; i < TERMS; i++) {
      double gap = one.terms[i] + size - now[i];
      distance += gap * gap / (variances[i] + size * size) / TERMS;
    }
    double base = 1 / (1 + distance / 2);
    return base * base * Math.sqrt(base);
  }

  private double variance(int term) {
    double mean = 0;
    double square = 0;
    for (Analogue one : all) {
      mean += one.weight * one.terms[term];
      square += one.weight * one.terms[term] * one.terms[term];
    }
    return square - mean * mean + LEAST_TERM_VARIANCE;
  }
}
