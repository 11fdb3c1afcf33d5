package org.runcast.models.counts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.runcast.models.run.Curve;
import org.runcast.models.run.DailyValues;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.PastSeason;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.Recency;
import org.runcast.models.run.SeasonData;

/**
 * How a fishery's counts are usually reported, and so which silences hide fish.
 *
 * <p>A day without a report is not a day without fish. But a district that is closed reports no
 * catch, and a tower comes down when its run is over. A silence is therefore filled only if recent
 * seasons were rarely silent on those days, or if it lies between two reports of a river.
 */
public final class Reporting {
  /** Closures are common, so a district's silence must be very rare to be taken for a gap. */
  private static final double RARE_FOR_CATCH = 0.04;

  private static final double RARE = 0.2;
  private static final int RECENT_SEASONS = 10;
  private static final int LONGEST_STRAIGHT_LINE_DAYS = 3;
  private static final int NEARBY_DAYS = 4;

  /** How far a long gap leans on the whole fishery's level rather than on the days beside it. */
  private static final double PULL_OF_FISHERY = 0.3;

  private record Site(String kind, String name) {
    static Site of(Input series) {
      return new Site(series.kind(), series.name());
    }
  }

  private final Map<Site, Habit> habits = new HashMap<>();
  private final List<Input> lastSeason;
  private final Habit unknown;
  private final Habit anyCatch;
  private final Habit anyCount;
  private final int earliestDay;

  /** Learns from the latest seasons whose counts cover their run. */
  public Reporting(PastSeasons history) {
    List<PastSeason> recent = Recency.latest(history.withCounts(), RECENT_SEASONS);
    double[] totals = recent.stream().mapToDouble(past -> past.counts().total()).toArray();
    lastSeason = recent.isEmpty() ? List.of() : recent.get(recent.size() - 1).data().counts();
    for (PastSeason past : recent) {
      for (Input series : past.data().counts()) {
        habits.computeIfAbsent(
            Site.of(series), site -> habit(recent, totals, one -> Site.of(one).equals(site)));
      }
    }
    unknown = new Habit(List.of(), totals);
    anyCatch = habit(recent, totals, series -> series.kind().equals(Kinds.CATCH));
    anyCount = habit(recent, totals, series -> true);
    earliestDay =
        recent.stream().mapToInt(past -> past.counts().firstDay()).min().orElse(Integer.MAX_VALUE);
  }

  /** The counts of a season as known by the end of that day. */
  public Tally tally(SeasonData known, int day) {
    List<Input> reported = known.counts();
    Curve curve = Curve.ofInputs(reported);
    if (curve.isEmpty()) {
      return new Tally(List.of(), curve, 0, day);
    }
    Filling filling = new Filling(reported, curve);
    List<Input> filled = new ArrayList<>();
    for (Input series : reported) {
      filled.add(filling.fill(series));
    }
    for (Input usual : lastSeason) {
      if (!holds(reported, usual)) {
        Input absent = filling.fill(usual.with(DailyValues.NONE));
        if (!absent.values().isEmpty()) {
          filled.add(absent);
        }
      }
    }
    Curve whole = filling.estimated > 0 ? Curve.ofInputs(filled) : curve;
    return new Tally(
        filled, whole, filling.estimated, hasEnded(whole, day) ? day : curve.lastDay());
  }

  /** True if the counts had tapered off when they stopped, at a time when they often stop. */
  private boolean hasEnded(Curve curve, int day) {
    return day > curve.lastDay()
        && curve.hasTaperedOff()
        && !anyCount.rarelySilent(curve.lastDay() + 1, day, RARE);
  }

  private static boolean holds(List<Input> all, Input wanted) {
    for (Input series : all) {
      if (series.sameSite(wanted)) {
        return true;
      }
    }
    return false;
  }

  private static Habit habit(List<PastSeason> seasons, double[] totals, Predicate<Input> which) {
    return new Habit(
        seasons.stream()
            .map(past -> past.data().counts().stream().filter(which).map(Input::values).toList())
            .toList(),
        totals);
  }

  private Habit habitOf(Input series) {
    return habits.getOrDefault(Site.of(series), unknown);
  }

  /** Fills one season's series, up to the last day on which any of them reported. */
  private final class Filling {
    private final List<Input> reported;
    private final int first;
    private final int last;
    private final boolean[] catchMissing;
    private double fisheryLevel = Double.NaN;
    private double estimated;

    Filling(List<Input> reported, Curve curve) {
      this.reported = reported;
      first = Math.min(earliestDay, curve.firstDay());
      last = curve.lastDay();
      catchMissing = new boolean[last - first + 1];
      boolean latest = true;
      for (int day = last; day >= first; day--) {
        boolean silent = !catchReported(day);
        latest &= silent;
        catchMissing[day - first] =
            silent && anyCatch.rarelySilent(day, day, latest ? RARE : RARE_FOR_CATCH);
      }
    }

    Input fill(Input series) {
      DailyValues values = series.values();
      double[] filled = new double[last - first + 1];
      double before = estimated;
      int day = first;
      while (day <= last) {
        int end = day;
        filled[day - first] = values.on(day);
        if (!values.reported(day)) {
          while (end < last && !values.reported(end + 1)) {
            filled[++end - first] = Double.NaN;
          }
          fillSilence(series, day, end, filled);
        }
        day = end + 1;
      }
      return estimated == before ? series : series.with(DailyValues.of(first, filled));
    }

    private void fillSilence(Input series, int from, int to, double[] filled) {
      DailyValues values = series.values();
      Habit habit = habitOf(series);
      boolean river = series.kind().equals(Kinds.ESCAPEMENT);
      boolean between = values.reported(from - 1) && values.reported(to + 1);
      boolean rare = habit.rarelySilent(from, to, river ? RARE : RARE_FOR_CATCH);
      boolean straight = river && between && (to - from < LONGEST_STRAIGHT_LINE_DAYS || !rare);
      double level = Double.NaN;
      for (int day = from; day <= to; day++) {
        double fish = 0;
        if (straight) {
          double along = (day - from + 1.0) / (to - from + 2);
          fish = (1 - along) * values.on(from - 1) + along * values.on(to + 1);
        } else if (rare || (!river && catchMissing[day - first])) {
          level = Double.isNaN(level) ? level(values, habit, from, to) : level;
          fish = level * habit.share(day);
        }
        if (fish > 0) {
          filled[day - first] = fish;
          estimated += fish;
        }
      }
    }

    /** The season's total count that the days beside a silence point to. */
    private double level(DailyValues values, Habit habit, int from, int to) {
      double fish = 0;
      double share = 0;
      double shareMissed = 0;
      for (int day = from - NEARBY_DAYS; day <= to + NEARBY_DAYS; day++) {
        if (values.reported(day)) {
          fish += values.on(day);
          share += habit.share(day);
        } else if (day >= from && day <= to) {
          shareMissed += habit.share(day);
        }
      }
      double pull = PULL_OF_FISHERY * shareMissed;
      return pull > 0 ? (fish + pull * fisheryLevel()) / (share + pull) : 0;
    }

    private double fisheryLevel() {
      if (Double.isNaN(fisheryLevel)) {
        double fish = 0;
        double share = 0;
        for (Input series : reported) {
          Habit habit = habitOf(series);
          DailyValues values = series.values();
          for (int day = values.firstDay(); day <= values.lastDay(); day++) {
            double usual = values.reported(day) ? habit.share(day) : 0;
            fish += usual > 0 ? values.on(day) : 0;
            share += usual;
          }
        }
        fisheryLevel = share > 0 ? Math.max(0, fish) / share : 0;
      }
      return fisheryLevel;
    }

    private boolean catchReported(int day) {
      for (Input series : reported) {
        if (series.kind().equals(Kinds.CATCH) && series.values().reported(day)) {
          return true;
        }
      }
      return false;
    }
  }
}
