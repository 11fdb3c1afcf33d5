package org.runcast.models.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Judges whether a season's counts cover its run, by what recent seasons counted on the days that
 * it missed. Those seasons need not have passed themselves, so dates that have changed for good
 * become the new normal.
 */
final class Coverage {
  /** Before any season. */
  static final Coverage NONE = new Coverage(List.of());

  private static final int FEWEST_REPORT_DAYS = 7;
  private static final int RECENT_SEASONS = 5;
  private static final double MOST_MISSED = 0.33;
  private static final double MOST_MISSED_AFTER_WASHOUT = 0.2;

  /** A shorter silence is a closure, or a gap that can be filled. */
  private static final int LONG_SILENCE_DAYS = 7;

  private final List<Curve> recent;

  private Coverage(List<Curve> recent) {
    this.recent = recent;
  }

  /** Days that the counts missed, both ends included. */
  private record Stretch(int from, int to, String what) {
    double share(Curve usual) {
      return (usual.through(to) - usual.through(from - 1)) / usual.total();
    }
  }

  /** The judge of the season after this one. */
  Coverage then(SeasonData season, Curve counts) {
    return counts.total() > 0 && reportDays(season, counts) >= FEWEST_REPORT_DAYS
        ? new Coverage(List.copyOf(Recency.latest(Recency.append(recent, counts), RECENT_SEASONS)))
        : this;
  }

  /** Why the counts do not cover the run, in plain words; empty if they do. */
  Optional<String> fault(SeasonData season, Curve counts) {
    int days = reportDays(season, counts);
    if (days < FEWEST_REPORT_DAYS) {
      return Optional.of(
          days == 0
              ? "It has no daily counts."
              : "It has counts on only " + days + (days == 1 ? " day." : " days."));
    }
    if (counts.total() < 0 || (counts.total() == 0 && recent.isEmpty())) {
      return Optional.of("Its counts hold no fish.");
    }
    if (recent.isEmpty()) {
      return Optional.empty();
    }
    List<Stretch> missed = missed(season, counts);
    double[] shares =
        recent.stream()
            .mapToDouble(usual -> missed.stream().mapToDouble(one -> one.share(usual)).sum())
            .sorted()
            .toArray();
    double usual = shares[(shares.length - 1) / 2];
    // Two recent seasons that missed as much make it normal.
    boolean fault =
        counts.brokeOff()
            ? usual > MOST_MISSED_AFTER_WASHOUT
            : Math.min(usual, shares[Math.min(1, shares.length - 1)]) > MOST_MISSED;
    if (!fault) {
      return Optional.empty();
    }
    Stretch worst =
        Collections.max(
            missed,
            Comparator.comparingDouble(one -> recent.stream().mapToDouble(one::share).sum()));
    return Optional.of(
        String.format(
            Locale.ROOT,
            "Its counts %s, and so miss about %.0f%% of a usual run.",
            worst.what(),
            Math.min(100, 100 * usual)));
  }

  /** A run that is counted from its first trickle to its last has only come early or late. */
  private List<Stretch> missed(SeasonData season, Curve counts) {
    List<Stretch> missed = new ArrayList<>();
    double middle =
        new Median().evaluate(recent.stream().mapToDouble(one -> one.dayOfShare(0.5)).toArray());
    int first = counts.firstDay();
    int last = counts.lastDay();
    boolean empty = counts.total() == 0;
    if (empty || counts.isRunningOn(first + 2) || first > middle) {
      missed.add(new Stretch(first - 366, first - 1, "began on " + season.date(first)));
    }
    int lastFish = counts.lastDayWithFish();
    if (counts.brokeOff()) {
      String when = " after " + season.date(lastFish) + ", as if the weir had washed out";
      missed.add(new Stretch(lastFish + 1, last + 366, "fell abruptly to zero" + when));
    } else if (empty || counts.isRunningOn(lastFish) || last < middle) {
      missed.add(new Stretch(last + 1, last + 366, "stopped on " + season.date(last)));
    }
    List<Input> series = season.counts();
    int previous = first;
    for (int day = first + 1; day <= lastFish; day++) {
      if (reported(series, day)) {
        if (day - previous > LONG_SILENCE_DAYS) {
          String dates = season.date(previous + 1) + " to " + season.date(day - 1);
          missed.add(new Stretch(previous + 1, day - 1, "have a gap from " + dates));
        }
        previous = day;
      }
    }
    return missed;
  }

  private static int reportDays(SeasonData season, Curve counts) {
    List<Input> series = season.counts();
    return (int)
        IntStream.rangeClosed(counts.firstDay(), counts.lastDay())
            .filter(day -> reported(series, day))
            .count();
  }

  private static boolean reported(List<Input> series, int day) {
    for (Input one : series) {
      if (one.values().reported(day)) {
        return true;
      }
    }
    return false;
  }
}
