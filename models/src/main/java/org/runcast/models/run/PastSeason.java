package org.runcast.models.run;

import java.util.Optional;

/**
 * A season that has ended.
 *
 * @param data all of its inputs; {@link SeasonData#asOf} gives them as they stood on a day
 * @param run in fish: its reported total, else its complete counts, else its returns by age less
 *     jacks; NaN with none of these
 * @param counts its counts as reported, if they cover the run; else empty
 * @param index its test fishery's cumulative index
 * @param whyNot what is not learned from it and why, in plain words; empty if all is
 */
public record PastSeason(
    SeasonData data, double run, Curve counts, Curve index, Optional<String> whyNot) {
  public int year() {
    return data.year();
  }

  /** The agency's final total in fish, or NaN. */
  public double reportedRun() {
    return data.total(Kinds.RUN);
  }

  PastSeason with(SeasonData fuller) {
    return new PastSeason(fuller, run, counts, index, whyNot);
  }
}
