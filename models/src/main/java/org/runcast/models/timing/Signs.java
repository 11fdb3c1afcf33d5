package org.runcast.models.timing;

/**
 * What a day's counts show, before the {@link Corrections}. Logs are of shares of the unit.
 *
 * @param counted fish so far
 * @param unit the count that the season was expected to come to, in fish
 * @param progress the share of a run that has usually been counted by now
 * @param usual the log of what was still to come on this day of earlier seasons
 * @param analogues how far above that the analogues put it
 * @param count how far the log of the count is above the usual one
 * @param pace the same for the count of the last few days
 * @param priorSpread the log of the spread of the unit
 * @param scatter the log of the analogues' spread about their regression
 * @param novelty how unlike all of the analogues the counts are; 0 if they match them all
 * @param width the log of the usual run's width in weeks
 * @param cutShort how far recent counts were still running when they ended, from 0 to 1
 */
public record Signs(
    double counted,
    double unit,
    double progress,
    double usual,
    double analogues,
    double count,
    double pace,
    double priorSpread,
    double scatter,
    double novelty,
    double width,
    double cutShort) {
  /** Near 0 while most of a run is usually to come, and 1 once none is. */
  double ended() {
    return Math.min(1, Remainder.MARGIN / Math.exp(usual));
  }
}
