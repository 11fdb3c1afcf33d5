package org.runcast.models.timing;

/**
 * What many rivers teach about reading one river's {@link Signs}: the weight of each in the log of
 * the fish to come, and in the log of its spread. One river has too few seasons to learn these.
 *
 * @param skew the log of how much wider the spread is below the median, and narrower above
 */
public record Corrections(
    double progress,
    double analogues,
    double count,
    double pace,
    double spread,
    double priorSpread,
    double scatter,
    double novelty,
    double width,
    double skew,
    double cutShort,
    double ended) {
  /** Fitted to 33 Alaskan runs, and written here, by {@code benchmarks/run corrections --write}. */
  public static final Corrections LEARNED =
      of(0.07, 0.55, -0.18, 0.31, -0.21, 0.44, 0.68, 0.46, -0.28, 0.08, 0.70, 0.49);

  /** A finished run's margin is a share of its count, which the analogues follow only half way. */
  private static final double MARGIN_BY_COUNT = 0.5;

  /** Takes the components in order. */
  public static Corrections of(double... all) {
    return new Corrections(
        all[0], all[1], all[2], all[3], all[4], all[5], all[6], all[7], all[8], all[9], all[10],
        all[11]);
  }

  public Remainder remainder(Signs signs) {
    double corrected =
        progress * signs.progress()
            + analogues * signs.analogues()
            + count * signs.count()
            + pace * signs.pace();
    // They correct the fish to come, not the margin, which is all that is left of a finished run.
    double margin = signs.analogues() + MARGIN_BY_COUNT * signs.ended() * signs.count();
    double logShare = signs.usual() + (1 - signs.ended()) * corrected + signs.ended() * margin;

    double logSpread =
        spread
            + priorSpread * signs.priorSpread()
            + scatter * signs.scatter()
            + novelty * signs.novelty()
            + width * signs.width()
            + ended * signs.ended();
    return new Remainder(
        signs.counted(),
        Math.log(signs.unit()) + logShare,
        Math.exp(Math.min(logSpread + skew + cutShort * signs.cutShort(), Remainder.LOG_OF_WIDEST)),
        Math.exp(Math.min(logSpread - skew, Remainder.LOG_OF_WIDEST)));
  }
}
