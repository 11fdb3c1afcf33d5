package org.runcast.fishery.management;

import java.util.stream.DoubleStream;
import org.runcast.events.Estimate;
import org.runcast.events.Intervals;

/**
 * Fish still to come, by normal score, rebuilt from a published estimate: its median and three
 * intervals are joined on the log scale, and the outer pieces go on beyond them.
 */
final class ToCome {

  /** The scores of the 95, 80 and 50% intervals' ends, and of the median. */
  static final double[] SCORES = {-1.959964, -1.281552, -0.674490, 0, 0.674490, 1.281552, 1.959964};

  private final double[] logs;

  ToCome(Estimate total, double counted) {
    Intervals i = total.getIntervals();
    DoubleStream totals =
        i == null
            ? DoubleStream.generate(total::getFish).limit(SCORES.length)
            : DoubleStream.of(
                i.getLower95(),
                i.getLower80(),
                i.getLower50(),
                total.getFish(),
                i.getUpper50(),
                i.getUpper80(),
                i.getUpper95());
    logs = totals.map(fish -> Math.log1p(Math.max(0, fish - counted))).toArray();
  }

  double at(double score) {
    int piece = 1;
    while (piece < SCORES.length - 1 && score > SCORES[piece]) {
      piece++;
    }
    double along = (score - SCORES[piece - 1]) / (SCORES[piece] - SCORES[piece - 1]);
    return Math.max(0, Math.expm1(logs[piece - 1] + along * (logs[piece] - logs[piece - 1])));
  }
}
