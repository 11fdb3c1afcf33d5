package org.runcast.models.run;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/** The seasons that have ended, oldest first. */
public final class PastSeasons {
  /** No seasons. */
  public static final PastSeasons NONE = new PastSeasons(List.of(), List.of());

  private static final int FEWEST_REPORT_DAYS = 7;
  private static final double FEWEST_OF_USUAL_REPORT_DAYS = 1.0 / 3;
  private static final double TAIL_THAT_MAY_BE_MISSED = 0.2;
  private static final int RECENT_SEASONS = 10;
  private static final double SAME_TOTAL = 0.005;
  private static final double NEARLY_ALL = 0.9;

  private final List<PastSeason> seasons;
  private final List<PastSeason> withRuns;
  private final List<PastSeason> withCounts;

  /** The whole of each season that has values which were not yet known when the last one ended. */
  private final List<SeasonData> pending;

  private PastSeasons(List<PastSeason> seasons, List<SeasonData> pending) {
    this.pending = pending;
    this.seasons = seasons;
    withRuns = List.copyOf(seasons.stream().filter(past -> past.run() > 0).toList());
    withCounts = List.copyOf(withRuns.stream().filter(past -> !past.counts().isEmpty()).toList());
  }

  /**
   * These followed by one more season. A value that only became known after that season's year is
   * held back until a later season is added, since next season's first forecasts could not have
   * used it.
   */
  public PastSeasons then(SeasonData season) {
    if (!seasons.isEmpty() && last().year() >= season.year()) {
      throw new IllegalArgumentException(season.year() + " does not follow " + last().year());
    }
    LocalDate now = season.over();
    List<PastSeason> longer = new ArrayList<>(seasons);
    longer.add(ended(season.endedBy(now)));
    List<SeasonData> stillPending = new ArrayList<>();
    for (SeasonData whole : Stream.concat(pending.stream(), Stream.of(season)).toList()) {
      SeasonData known = whole.endedBy(now);
      longer.replaceAll(
          past ->
              past.year() == whole.year()
                  ? new PastSeason(known, past.run(), past.counts(), past.index())
                  : past);
      if (!known.equals(whole)) {
        stillPending.add(whole);
      }
    }
    return new PastSeasons(List.copyOf(longer), List.copyOf(stillPending));
  }

  private PastSeason ended(SeasonData season) {
    Curve counts = Curve.ofInputs(season.counts());
    boolean complete = coversTheRun(season, counts);
    double run = season.total(Kinds.RUN);
    if (Double.isNaN(run)) {
      run = complete ? counts.total() : returnsLessJacks(season);
    }
    return new PastSeason(season, run, complete ? counts : Curve.NONE, season.testIndex());
  }

  private static double returnsLessJacks(SeasonData season) {
    if (!season.input(Kinds.SEASON_NOTE, Kinds.BEFORE_THE_RECORD).isEmpty()) {
      return Double.NaN;
    }
    return season.all(Kinds.RETURNS_BY_AGE).stream()
        .filter(returns -> !returns.part().equalsIgnoreCase("jack"))
        .mapToDouble(Input::latest)
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }

  public List<PastSeason> seasons() {
    return seasons;
  }

  public PastSeason last() {
    return seasons.get(seasons.size() - 1);
  }

  /** The seasons with a run above zero. */
  public List<PastSeason> withRuns() {
    return withRuns;
  }

  /** Those of them whose daily counts cover the run. */
  public List<PastSeason> withCounts() {
    return withCounts;
  }

  /**
   * True if the last season's counts can stand for its run: they went on until the run was over,
   * and where totals have been reported, counts came to the same.
   */
  public boolean lastCountsAreTheRun() {
    Curve counts = last().counts();
    if (counts.isEmpty()) {
      return false;
    }
    List<PastSeason> reported = withCounts.stream().filter(past -> past.reportedRun() > 0).toList();
    if (!reported.isEmpty()) {
      int seasons = last().reportedRun() > 0 ? 1 : RECENT_SEASONS;
      double seen =
          usual(Recency.latest(reported, seasons), past -> past.counts().total() / past.run());
      if (Math.abs(seen - 1) > SAME_TOTAL) {
        return false;
      }
    }
    List<PastSeason> earlier =
        Recency.latest(
            withCounts.stream().filter(past -> past.year() < last().year()).toList(),
            RECENT_SEASONS);
    // A day's grace allows for leap years.
    return earlier.isEmpty()
        ? counts.hasTaperedOff()
        : counts.lastDay() + 1 >= usual(earlier, past -> past.counts().lastDay())
            || (counts.hasTaperedOff() && counts.lastDay() >= usualDay(earlier, NEARLY_ALL));
  }

  /** The season of that year, if it is one of these. */
  public Optional<PastSeason> season(int year) {
    return Optional.ofNullable(find(year));
  }

  /** That year's run in fish, or NaN. */
  public double run(int year) {
    PastSeason past = find(year);
    return past == null ? Double.NaN : past.run();
  }

  /** That year's {@link SeasonData#total} of a kind, or NaN. */
  public double total(String kind, int year) {
    PastSeason past = find(year);
    return past == null ? Double.NaN : past.data().total(kind);
  }

  private @Nullable PastSeason find(int year) {
    // Years rise by at least one, so the season lies no further along than this.
    int index = seasons.isEmpty() ? -1 : Math.min(seasons.size() - 1, year - seasons.get(0).year());
    while (index >= 0 && seasons.get(index).year() > year) {
      index--;
    }
    return index >= 0 && seasons.get(index).year() == year ? seasons.get(index) : null;
  }

  /** Tells a season's counts from a few stray days, or from a record that stops part way. */
  private boolean coversTheRun(SeasonData season, Curve counts) {
    int days = reportDays(season);
    if (counts.total() <= 0 || days < FEWEST_REPORT_DAYS) {
      return false;
    }
    List<PastSeason> recent = Recency.latest(withCounts, RECENT_SEASONS);
    return recent.isEmpty()
        || (days >= FEWEST_OF_USUAL_REPORT_DAYS * usual(recent, past -> reportDays(past.data()))
            && counts.firstDay() - 1 <= usualDay(recent, TAIL_THAT_MAY_BE_MISSED)
            && counts.lastDay() >= usualDay(recent, 1 - TAIL_THAT_MAY_BE_MISSED));
  }

  private static double usualDay(List<PastSeason> seasons, double share) {
    return usual(seasons, past -> past.counts().dayOfShare(share));
  }

  private static double usual(List<PastSeason> seasons, ToDoubleFunction<PastSeason> figure) {
    return new Median().evaluate(seasons.stream().mapToDouble(figure).toArray());
  }

  private static int reportDays(SeasonData season) {
    return season.counts().stream().mapToInt(one -> one.values().reports()).max().orElse(0);
  }
}
