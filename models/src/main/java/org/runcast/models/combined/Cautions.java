package org.runcast.models.combined;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.runcast.models.counts.Tally;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.SeasonData;

/** Says in plain words what a forecast had to do without. */
final class Cautions {
  private static final int AMPLE_SEASONS = 10;
  private static final double NOTABLE_SHARE = 0.01;

  private Cautions() {}

  static List<String> of(PastSeasons history, Tally tally, SeasonData known, int day) {
    List<String> notes = new ArrayList<>();
    int runs = history.withRuns().size();
    int counted = history.withCounts().size();
    if (runs < AMPLE_SEASONS) {
      notes.add(seasons(runs) + " a known run, so the intervals are wide and largely assumed.");
    }
    if (tally.curve().total() <= 0) {
      return notes;
    }
    if (counted == 0) {
      notes.add("No earlier season has daily counts, so this season's only set a lower limit.");
    } else if (counted < Math.min(runs, AMPLE_SEASONS)) {
      notes.add(seasons(counted) + " daily counts, so the run's timing is poorly known.");
    }
    if (tally.estimated() >= NOTABLE_SHARE * tally.curve().total()) {
      notes.add(
          String.format(
              Locale.ROOT,
              "Some reports are missing. About %,.0f fish are allowed for on top of those counted.",
              tally.estimated()));
    }
    if (tally.through() < day) {
      notes.add(
          "The latest count is of "
              + known.date(tally.through())
              + ". The days since are taken as unknown, not as empty.");
    }
    return notes;
  }

  private static String seasons(int count) {
    return switch (count) {
      case 0 -> "No earlier season has";
      case 1 -> "Only 1 earlier season has";
      default -> "Only " + count + " earlier seasons have";
    };
  }
}
