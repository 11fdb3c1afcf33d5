package org.runcast.models.outlook;

import java.util.Arrays;
import java.util.List;

/**
 * A level that drifts, followed by memories of several lengths. Their forecasts are averaged, with
 * more weight on those that have erred least.
 *
 * <pre>value = level + offset + error</pre>
 *
 * <p>There may be several rival offsets, such as multiples of an index. Each has its own memories.
 */
final class Memories {
  /** From last season alone to nearly all of them. */
  static final List<Memory> PLAIN =
      List.of(
          new Memory(0.25, 1, 1), new Memory(1, 1, 1), new Memory(3, 1, 1), new Memory(8, 1, 1));

  /** Those, a very long one, and those of every second and every fourth year. */
  static final List<Memory> WITH_CYCLES =
      List.of(
          new Memory(0.01, 1, 0.7),
          new Memory(1, 1, 0.7),
          new Memory(3, 1, 1),
          new Memory(8, 1, 1),
          new Memory(30, 1, 1),
          new Memory(1.5, 2, 0.5),
          new Memory(2, 4, 0.1));

  private static final double ERROR_HALF_LIFE = 20;
  private static final double PRIOR_SEASONS = 2;

  /** At 1 the weights would be likelihoods, which few seasons make too sure. */
  private static final double TRUST_IN_RECORD = 0.9;

  /** The mean absolute error of a bell curve, in standard deviations. */
  private static final double ERROR_PER_SPREAD = 0.8;

  private static final double ERROR_DECAY = Math.pow(0.5, 1 / ERROR_HALF_LIFE);

  /**
   * One way to remember.
   *
   * @param halfLife in the seasons that it remembers
   * @param period it remembers only seasons a multiple of this many years before
   * @param prior its weight before it has a record
   */
  record Memory(double halfLife, int period, double prior) {}

  private final List<Memory> kinds;
  private final double[] decays;
  private final double priorError;

  // By offset and kind; then by the year's place in the period.
  private final double[][] levels;
  private final double[][] remembered;
  private final double[] errors;
  private double seasonsScored;
  private boolean empty = true;

  /** Starts with no season. The prior spread is that of an error before there is a record. */
  Memories(List<Memory> kinds, int offsets, double priorSpread) {
    this.kinds = kinds;
    decays = kinds.stream().mapToDouble(kind -> Math.pow(0.5, 1 / kind.halfLife())).toArray();
    priorError = PRIOR_SEASONS * ERROR_PER_SPREAD * priorSpread;
    errors = new double[offsets * kinds.size()];
    levels = new double[errors.length][];
    remembered = new double[errors.length][];
    Arrays.setAll(levels, i -> new double[kind(i).period()]);
    Arrays.setAll(remembered, i -> new double[kind(i).period()]);
  }

  /** True before the first season, and after {@link #forget}. */
  boolean isEmpty() {
    return empty;
  }

  /** Scores each memory on a later season, and then remembers it. */
  void add(int year, double value, double... offsets) {
    for (int i = 0; i < errors.length; i++) {
      double level = value - offsets[i / decays.length];
      int phase = Math.floorMod(year, levels[i].length);
      if (empty) {
        Arrays.fill(levels[i], level);
        Arrays.fill(remembered[i], 0);
      } else {
        errors[i] = ERROR_DECAY * errors[i] + Math.abs(level - levels[i][phase]);
      }
      remembered[i][phase] = decays[i % decays.length] * remembered[i][phase] + 1;
      levels[i][phase] += (level - levels[i][phase]) / remembered[i][phase];
    }
    seasonsScored = empty ? seasonsScored : ERROR_DECAY * seasonsScored + 1;
    empty = false;
  }

  /** The next season starts a new level. The memories keep their records. */
  void forget() {
    empty = true;
  }

  /**
   * A season's value.
   *
   * @param spread as the memories' own errors have it, which flatters the best of them
   * @param alternation the weight of the memories that skip odd years, from 0 to 1
   */
  record Recall(double value, double spread, double alternation) {}

  Recall recall(int year, double... offsets) {
    double seasons = seasonsScored + PRIOR_SEASONS;
    double least = Arrays.stream(errors).min().orElseThrow() + priorError;
    double total = 0;
    double value = 0;
    double error = 0;
    double alternation = 0;
    for (int i = 0; i < errors.length; i++) {
      double own = errors[i] + priorError;
      double weight = kind(i).prior() * Math.pow(least / own, TRUST_IN_RECORD * seasons);
      total += weight;
      value +=
          weight * (levels[i][Math.floorMod(year, levels[i].length)] + offsets[i / decays.length]);
      error += weight * own / seasons;
      alternation += kind(i).period() > 1 ? weight : 0;
    }
    return new Recall(value / total, error / total / ERROR_PER_SPREAD, alternation / total);
  }

  private Memory kind(int index) {
    return kinds.get(index % kinds.size());
  }
}
