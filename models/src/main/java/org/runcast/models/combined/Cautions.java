package org.runcast.models.combined;

import java.util.ArrayList;
import java.util.List;
import org.runcast.models.counts.Tally;
import org.runcast.models.run.Curve;
import org.runcast.models.run.PastSeason;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.Recency;
import org.runcast.models.run.SeasonData;
import org.runcast.models.timing.Update;

/** Says in plain words what a forecast had to do without. */
final class Cautions {
  private static final int AMPLE_SEASONS = 10;
  private static final double NOTABLE_SHARE = 0.01;

  private static final double MANY_MISSED = 0.1;
  private static final String IF_NOT_COUNTING =
      "The zeros are read as no fish. If none could be counted, leave those days out instead.";

  private Cautions() {}

  static List<String> of(PastSeasons history, Blend blend, SeasonData known, int day) {
    Tally tally = blend.reading().tally();
    double allowedFor = tally.estimated() - blend.update().map(Update::lacking).orElse(0.0);
    List<String> notes = new ArrayList<>();
    int runs = history.withRuns().size();
    int counted = history.withCounts().size();
    if (runs < AMPLE_SEASONS) {
      notes.add(seasons(runs) + " a known run, so the intervals are wide and largely assumed.");
    }
    if (known.startsNewMethod()) {
      notes.add("Fish are counted another way from this season on, so earlier seasons say less.");
    }
    Curve counts = tally.curve();
    if (counts.total() <= 0) {
      if (hasMissedFish(history, counts)) {
        notes.add("Every count so far is zero. " + IF_NOT_COUNTING);
      }
      return notes;
    }
    if (counts.brokeOff() && hasMissedFish(history, counts)) {
      notes.add(
          "Counts fell abruptly to zero after "
              + known.date(counts.lastDayWithFish())
              + ". "
              + IF_NOT_COUNTING);
    }
    if (counted == 0) {
      notes.add("No earlier season has daily counts, so this season's only set a lower limit.");
    } else if (counted < Math.min(runs, AMPLE_SEASONS)) {
      notes.add(seasons(counted) + " daily counts, so the run's timing is poorly known.");
    }
    if (allowedFor >= NOTABLE_SHARE * counts.total()) {
      notes.add(missing(allowedFor, "are allowed for on top of those counted."));
    } else if (tally.estimated() >= NOTABLE_SHARE * counts.total()) {
      notes.add(
          missing(
              tally.estimated(),
              "may have passed unseen. Earlier runs lack such fish, so this forecast does too."));
    }
    if (tally.through() < day) {
      notes.add(
          "The latest count is of "
              + known.date(tally.through())
              + ". The days since are taken as unknown, not as empty.");
    }
    return notes;
  }

  /** True if recent seasons had many of their fish on the days of these counts' last zeros. */
  private static boolean hasMissedFish(PastSeasons history, Curve counts) {
    int from = counts.total() > 0 ? counts.lastDayWithFish() : counts.firstDay() - 1;
    return Recency.latest(history.withCounts(), AMPLE_SEASONS).stream()
            .map(PastSeason::counts)
            .mapToDouble(
                past -> (past.through(counts.lastDay()) - past.through(from)) / past.total())
            .average()
            .orElse(0)
        > MANY_MISSED;
  }

  private static String missing(double fish, String fate) {
    // String.format would take a tenth of the time of a whole forecast.
    StringBuilder number = new StringBuilder().append(Math.round(fish));
    for (int at = number.length() - 3; at > 0; at -= 3) {
      number.insert(at, ',');
    }
    return "Some reports are missing. About " + number + " fish " + fate;
  }

  private static String seasons(int count) {
    return switch (count) {
      case 0 -> "No earlier season has";
      case 1 -> "Only 1 earlier season has";
      default -> "Only " + count + " earlier seasons have";
    };
  }
}
