package org.runcast.fishery.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.runcast.events.SeasonScore;
import org.runcast.events.SeasonStage;
import org.runcast.events.SeasonStatus;
import org.runcast.models.run.Curve;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.PastSeason;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.SeasonData;

/** Each season's stage, days and outcome, for a forecaster as it stands. */
public final class SeasonLife {
  /** Counts have stopped after this long without one. */
  private static final int QUIET_DAYS = 14;

  /** With no closing day to go by, a season may pause for this long. */
  private static final int LONGEST_PAUSE_DAYS = 60;

  private final FisheryForecaster forecaster;
  private final NavigableMap<Integer, SeasonData> seasons;
  private final SeasonCalendar calendar;
  private final @Nullable Present present;
  private final OptionalInt followed;

  private enum Ending {
    TOTALLED("Its total has been reported."),
    MARKED("It was marked as ended."),
    SUCCEEDED("A later season has begun."),
    CLOSED("Its counts reached the closing day."),
    STOPPED("Its counts have stopped.");

    final String reason;

    Ending(String reason) {
      this.reason = reason;
    }
  }

  /** Without a present, seasons follow the data alone, as in a replay. */
  public SeasonLife(FisheryForecaster forecaster, @Nullable Present present) {
    this.forecaster = forecaster;
    this.present = present;
    seasons = forecaster.seasons();
    calendar = new SeasonCalendar(forecaster.definition().getSeason());
    followed = latestBegun();
  }

  /** The years with daily data or a preseason forecast. */
  public NavigableSet<Integer> years() {
    return seasons.values().stream()
        .filter(Seasons::hasBegun)
        .map(SeasonData::year)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * The latest year with daily data; or, once that run is past, a later one with a preseason
   * forecast.
   */
  public OptionalInt followed() {
    return followed;
  }

  /** The year after the last that has ended, unless the followed season is still open. */
  public OptionalInt outlook() {
    if (followed.isPresent() && !hasEnded(followed.getAsInt())) {
      return OptionalInt.empty();
    }
    return seasons.descendingKeySet().stream()
        .filter(this::hasEnded)
        .mapToInt(year -> year + 1)
        .findFirst();
  }

  /** The day before the declared or usual opening. The season's own reports have no say in it. */
  LocalDate eve(int year) {
    SeasonData season = forecaster.season(year);
    return season.date(calendar.opening(season, earlier(season)).orElse(1) - 1);
  }

  public boolean hasEnded(int year) {
    return ending(forecaster.season(year)) != null;
  }

  /**
   * The days that get a forecast: from the declared opening (else the usual first day, or the first
   * observation if earlier) to the last observed day. Once it is totalled or marked as ended, they
   * go on to the closing day, but not past today.
   */
  public List<LocalDate> days(int year) {
    SeasonData season = forecaster.season(year);
    Ending ending = ending(season);
    boolean closed =
        forecaster.isMarkedEnded(year) || (ending != Ending.STOPPED && run(year).isPresent());
    int latest =
        !closed
            ? Integer.MIN_VALUE
            : present == null ? Integer.MAX_VALUE : season.day(present.today());
    return calendar.days(season, earlier(season), latest).mapToObj(season::date).toList();
  }

  /**
   * An ended season's run in fish: its reported total, or else its counts if they cover the run.
   */
  public OptionalDouble run(int year) {
    SeasonData season = forecaster.season(year);
    Ending ending = ending(season);
    double run = season.total(Kinds.RUN);
    if (Double.isNaN(run) && ending != null && seasons.containsKey(year)) {
      boolean told = ending != Ending.STOPPED || countsAreTheRun(season);
      run = told ? through(season).run(year) : Double.NaN;
    }
    return Double.isNaN(run) ? OptionalDouble.empty() : OptionalDouble.of(run);
  }

  /** Every season with reports or a total, and the outlook, oldest first. */
  public List<SeasonStatus> statuses() {
    IntStream held =
        seasons.values().stream()
            .filter(season -> Seasons.hasBegun(season) || isTotalled(season))
            .mapToInt(SeasonData::year);
    return IntStream.concat(held, outlook().stream())
        .distinct()
        .sorted()
        .mapToObj(this::status)
        .toList();
  }

  public SeasonStatus status(int year) {
    SeasonData season = forecaster.season(year);
    Ending ending = ending(season);
    SeasonStatus status = new SeasonStatus();
    status.setFishery(forecaster.definition().getId());
    status.setSeason(year);
    if (ending == null) {
      boolean reported = !season.fishReports().isEmpty();
      status.setStage(reported ? SeasonStage.UNDER_WAY : SeasonStage.OUTLOOK);
      status.setReason(reported ? "Daily reports have begun." : "It has no daily reports yet.");
      return status;
    }
    status.setStage(SeasonStage.ENDED);
    status.setReason(ending.reason);
    status.setCounted(season.counted());
    SeasonCalendar.lastObserved(season).ifPresent(day -> status.setLastReport(season.date(day)));
    run(year).ifPresent(status::setRun);
    status.setLearnedFrom(through(season).run(year) >= 0);
    status.setWhyNot(
        through(season)
            .season(year)
            .map(PastSeason::whyNot)
            .orElse(Optional.of("It has no data."))
            .orElse(null));
    return status;
  }

  /** Every ended season that could be forecast, oldest first, scored day by day. */
  public List<SeasonScore> scores() {
    List<SeasonScore> scores = new ArrayList<>();
    new Scoring(forecaster.definition().getId()).advance(this, () -> true, scores::add);
    return scores;
  }

  /** Null if that season is not scored. */
  Scoring.@Nullable Basis basisOfScore(int year) {
    SeasonData season = forecaster.season(year);
    double run = run(year).orElse(0);
    return run > 0 && Seasons.hasBegun(season)
        ? new Scoring.Basis(forecaster.trainedBefore(year), season, run, days(year))
        : null;
  }

  private @Nullable Ending ending(SeasonData season) {
    if (isTotalled(season)) {
      return Ending.TOTALLED;
    } else if (forecaster.isMarkedEnded(season.year())) {
      return Ending.MARKED;
    } else if (followed.orElse(season.year()) > season.year()
        || (season.fishReports().isEmpty() && hasLaterTotal(season))) {
      return Ending.SUCCEEDED;
    } else if (calendar.countedToTheClose(season)) {
      return Ending.CLOSED;
    }
    return hasStopped(season) ? Ending.STOPPED : null;
  }

  /**
   * True once the closing day and a quiet spell have passed. Counts that break off early may be a
   * replay or a load in parts, so their spell starts when they arrived.
   */
  private boolean hasStopped(SeasonData season) {
    OptionalInt last = SeasonCalendar.lastObserved(season);
    if (present == null || last.isEmpty()) {
      return false;
    }
    int today = season.day(present.today());
    if (today <= last.getAsInt() + QUIET_DAYS
        || today
            <= calendar
                .closing(season, earlier(season))
                .orElse(last.getAsInt() + LONGEST_PAUSE_DAYS)) {
      return false;
    }
    return calendar.observedToTheEnd(season, earlier(season))
        || today > season.day(present.received().apply(season.date(last.getAsInt()))) + QUIET_DAYS
        || countsAreTheRun(season);
  }

  private OptionalInt latestBegun() {
    OptionalInt announced = OptionalInt.empty();
    for (SeasonData season : seasons.descendingMap().values()) {
      if (!season.fishReports().isEmpty()) {
        return announced.isPresent() && isPast(season) ? announced : OptionalInt.of(season.year());
      }
      if (announced.isEmpty() && Seasons.hasBegun(season)) {
        announced = OptionalInt.of(season.year());
      }
    }
    return announced;
  }

  /** Whether the run is far enough along to make way for the next one's preseason forecast. */
  private boolean isPast(SeasonData season) {
    if (isTotalled(season)
        || hasLaterTotal(season)
        || forecaster.isMarkedEnded(season.year())
        || calendar.observedToTheEnd(season, earlier(season))) {
      return true;
    }
    Curve counts = through(season).last().counts();
    return (!counts.isEmpty() && counts.hasTaperedOff()) || hasStopped(season);
  }

  /** Without counts, its returns by age are its total. */
  private static boolean isTotalled(SeasonData season) {
    return season.total(Kinds.RUN) >= 0
        || (season.counts().isEmpty() && !season.all(Kinds.RETURNS_BY_AGE).isEmpty());
  }

  private boolean hasLaterTotal(SeasonData season) {
    return seasons.tailMap(season.year(), false).values().stream().anyMatch(SeasonLife::isTotalled);
  }

  private boolean countsAreTheRun(SeasonData season) {
    return !season.counts().isEmpty() && through(season).lastCountsAreTheRun();
  }

  private PastSeasons through(SeasonData season) {
    return forecaster.trainedBefore(season.year() + 1).history();
  }

  private Collection<SeasonData> earlier(SeasonData season) {
    return seasons.headMap(season.year()).values();
  }
}
