package org.runcast.models.run;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/** The seasons that have ended, oldest first. */
public final class PastSeasons {
  /** No seasons. */
  public static final PastSeasons NONE = new PastSeasons(List.of(), List.of(), Coverage.NONE);

  /** The kinds that a season loses when it is left out. */
  private static final Set<String> OF_THE_FISH =
      Set.of(
          Kinds.CATCH,
          Kinds.ESCAPEMENT,
          Kinds.TEST_FISHERY,
          Kinds.LENGTH,
          Kinds.RUN,
          Kinds.RETURNS_BY_AGE,
          Kinds.SPAWNERS);

  private static final String LEFT_OUT = "left-out";
  private static final int RECENT_SEASONS = 10;
  private static final double SAME_TOTAL = 0.005;
  private static final double NEARLY_ALL = 0.9;

  private final List<PastSeason> seasons;
  private final List<PastSeason> withRuns;
  private final List<PastSeason> withCounts;

  /** The whole of each season that has values which were not yet known when the last one ended. */
  private final List<SeasonData> pending;

  private final Coverage coverage;
  private final int[] newMethods;

  private PastSeasons(List<PastSeason> seasons, List<SeasonData> pending, Coverage coverage) {
    this.coverage = coverage;
    newMethods =
        seasons.stream()
            .filter(past -> past.data().startsNewMethod())
            .mapToInt(PastSeason::year)
            .toArray();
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
  public PastSeasons then(SeasonData next) {
    SeasonData season = next.hasNote(LEFT_OUT) ? withoutFish(next) : next;
    if (!seasons.isEmpty() && last().year() >= season.year()) {
      throw new IllegalArgumentException(season.year() + " does not follow " + last().year());
    }
    LocalDate now = season.over();
    List<PastSeason> longer = new ArrayList<>(seasons);
    Curve counts = Curve.ofInputs(season.counts());
    longer.add(ended(season.endedBy(now), counts));
    List<SeasonData> stillPending = new ArrayList<>();
    for (SeasonData whole : Stream.concat(pending.stream(), Stream.of(season)).toList()) {
      SeasonData known = whole.endedBy(now);
      longer.replaceAll(past -> past.year() == whole.year() ? past.with(known) : past);
      if (!known.equals(whole)) {
        stillPending.add(whole);
      }
    }
    return new PastSeasons(
        List.copyOf(longer), List.copyOf(stillPending), coverage.then(season, counts));
  }

  private PastSeason ended(SeasonData season, Curve counts) {
    Optional<String> fault = coverage.fault(season, counts);
    double run = season.total(Kinds.RUN);
    if (Double.isNaN(run)) {
      run = fault.isEmpty() ? counts.total() : returnsLessJacks(season);
    }
    Curve whole = fault.isEmpty() && counts.total() > 0 ? counts : Curve.NONE;
    return new PastSeason(season, run, whole, season.testIndex(), whyNot(season, run, fault));
  }

  private static Optional<String> whyNot(SeasonData season, double run, Optional<String> fault) {
    if (season.hasNote(LEFT_OUT)) {
      return Optional.of("It was marked as left out, so nothing is learned from it.");
    } else if (Double.isNaN(run)) {
      return fault.map(why -> why + " Report its total to have its size learned from.");
    } else if (run == 0) {
      return Optional.of("No fish came. That lowers later forecasts, but says nothing of timing.");
    }
    return fault
        .filter(why -> !season.counts().isEmpty())
        .map(why -> why + " Its size is learned from, but not its timing.");
  }

  private static SeasonData withoutFish(SeasonData season) {
    return SeasonData.of(
        season.year(),
        season.all().stream().filter(input -> !OF_THE_FISH.contains(input.kind())).toList());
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
      return last().run() == 0 && !last().data().counts().isEmpty();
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
        ? counts.hasTaperedOff() && !counts.isRunningOn(counts.lastDay())
        : counts.lastDay() + 1 >= usual(earlier, past -> past.counts().lastDay())
            || (counts.hasTaperedOff() && counts.lastDay() >= usualDay(earlier, NEARLY_ALL));
  }

  /** True if one of these seasons, after one year and up to another, began a new way to count. */
  public boolean methodChanged(int after, int through) {
    for (int year : newMethods) {
      if (year > after && year <= through) {
        return true;
      }
    }
    return false;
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

  private static double usualDay(List<PastSeason> seasons, double share) {
    return usual(seasons, past -> past.counts().dayOfShare(share));
  }

  private static double usual(List<PastSeason> seasons, ToDoubleFunction<PastSeason> figure) {
    return new Median().evaluate(seasons.stream().mapToDouble(figure).toArray());
  }
}
