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
      List.of(Memory.of(0.25, 1, 1), Memory.of(1, 1, 1), Memory.of(3, 1, 1), Memory.of(8, 1, 1));

  /** Those, a very long one, and those of every second and every fourth year. */
  static final List<Memory> WITH_CYCLES =
      List.of(
          Memory.of(0.01, 1, 0.7),
          Memory.of(1, 1, 0.7),
          Memory.of(3, 1, 1),
          Memory.of(8, 1, 1),
          Memory.of(30, 1, 1),
          Memory.of(1.5, 2, 0.5),
          Memory.of(2, 4, 0.1));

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
   * @param decay the weight left to a season after the next that it remembers
   * @param period it remembers only seasons a multiple of this many years before
   * @param prior its weight before it has a record
   */
  record Memory(double decay, int period, double prior) {
    static Memory of(double halfLife, int period, double prior) {
      return new Memory(Math.pow(0.5, 1 / halfLife), period, prior);
    }
  }

  private final Memory[] kinds;
  private final double priorError;
  private final int phases;

  // By offset, then by kind; the first two also by the year's place in the period.
  private final double[] levels;
  private final double[] remembered;
  private final double[] errors;
  private double seasonsScored;
  private boolean empty = true;

  /** Starts with no season. The prior spread is that of an error before there is a record. */
  Memories(List<Memory> kinds, int offsets, double priorSpread) {
    this.kinds = kinds.toArray(Memory[]::new);
    priorError = PRIOR_SEASONS * ERROR_PER_SPREAD * priorSpread;
    int longest = 1;
    for (Memory kind : this.kinds) {
      longest = Math.max(longest, kind.period);
    }
    phases = longest;
    errors = new double[offsets * kinds.size()];
    levels = new double[errors.length * phases];
    remembered = new double[levels.length];
  }

  /** True before the first season, and after {@link #forget}. */
  boolean isEmpty() {
    return empty;
  }

  /** Scores each memory on a later season, and then remembers it. */
  void add(int year, double value, double... offsets) {
    for (int kind = 0; kind < kinds.length; kind++) {
      int phase = Math.floorMod(year, kinds[kind].period);
      for (int offset = 0; offset < offsets.length; offset++) {
        int i = offset * kinds.length + kind;
        int at = i * phases + phase;
        double level = value - offsets[offset];
        if (empty) {
          Arrays.fill(levels, i * phases, (i + 1) * phases, level);
          Arrays.fill(remembered, i * phases, (i + 1) * phases, 0);
        } else {
          errors[i] = ERROR_DECAY * errors[i] + Math.abs(level - levels[at]);
        }
        remembered[at] = kinds[kind].decay * remembered[at] + 1;
        levels[at] += (level - levels[at]) / remembered[at];
      }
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
    double least = Double.POSITIVE_INFINITY;
    for (double error : errors) {
      least = Math.min(least, error + priorError);
    }
    double total = 0;
    double value = 0;
    double error = 0;
    double alternation = 0;
    for (int i = 0; i < errors.length; i++) {
      Memory kind = kinds[i % kinds.length];
      double own = errors[i] + priorError;
      double weight = kind.prior * Math.pow(least / own, TRUST_IN_RECORD * seasons);
      total += weight;
      value +=
          weight
              * (levels[i * phases + Math.floorMod(year, kind.period)] + offsets[i / kinds.length]);
      error += weight * own / seasons;
      alternation += kind.period > 1 ? weight : 0;
    }
    return new Recall(value / total, error / total / ERROR_PER_SPREAD, alternation / total);
  }
}
