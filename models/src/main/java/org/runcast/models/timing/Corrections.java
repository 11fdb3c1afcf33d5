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
    double cutShort) {
  /** Fitted to 33 Alaskan runs, and written here, by {@code benchmarks/run corrections --write}. */
  public static final Corrections LEARNED =
      of(0.09, 0.58, -0.17, 0.30, -0.13, 0.47, 0.64, 0.41, -0.28, 0.10, 0.63);

  /** Takes the components in order. */
  public static Corrections of(double... all) {
    return new Corrections(
        all[0], all[1], all[2], all[3], all[4], all[5], all[6], all[7], all[8], all[9], all[10]);
  }

  public Remainder remainder(Signs signs) {
    double logShare =
        signs.usual()
            + progress * signs.progress()
            + analogues * signs.analogues()
            + count * signs.count()
            + pace * signs.pace();
    double logSpread =
        spread
            + priorSpread * signs.priorSpread()
            + scatter * signs.scatter()
            + novelty * signs.novelty()
            + width * signs.width();
    return new Remainder(
        signs.counted(),
        Math.log(signs.unit()) + logShare,
        Math.exp(Math.min(logSpread + skew + cutShort * signs.cutShort(), Remainder.LOG_OF_WIDEST)),
        Math.exp(Math.min(logSpread - skew, Remainder.LOG_OF_WIDEST)));
  }
}
