package org.runcast.fishery;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Forecast;
import org.runcast.events.SeasonOutlook;
import org.runcast.events.SeasonScore;
import org.runcast.events.SeasonStatus;
import org.runcast.fishery.forecast.FisheryForecaster;
import org.runcast.fishery.forecast.Outlooks;
import org.runcast.fishery.forecast.Present;
import org.runcast.fishery.forecast.SeasonLife;
import org.runcast.fishery.ledger.SeasonSpan;
import org.runcast.observations.Census;
import org.runcast.topics.EventChecks;

/**
 * One fishery: events in, forecasts and scores out. The stream, {@code backtest} and {@code
 * forecast} all ask it. It fits models when first asked and keeps them, so it is for one thread.
 *
 * <pre>{@code
 * Forecast today = Fishery.of(definition, events).latest().orElseThrow();
 * }</pre>
 */
public final class Fishery {
  private final FisheryForecaster forecaster;
  private final SeasonLife life;
  private final Outlooks outlooks;

  /** Internal: over roll-ups that are kept elsewhere, as they stand. */
  public Fishery(FisheryForecaster forecaster, @Nullable Present present) {
    this.forecaster = forecaster;
    life = new SeasonLife(forecaster, present);
    outlooks = new Outlooks(forecaster, life);
  }

  /**
   * The fishery of these input events, as if they had been sent in this order. Its seasons follow
   * the data alone.
   *
   * @throws org.runcast.topics.InvalidEventException if an event is one that the service would
   *     reject
   */
  public static Fishery of(FisheryDefinition definition, List<? extends SpecificRecord> events) {
    Instant now = Instant.now();
    EventChecks.check(definition, now);
    events.forEach(event -> EventChecks.check(event, now));
    events.forEach(new Census.OfBatch()::admit);
    return new Fishery(FisheryForecaster.of(definition, events), null);
  }

  /** The same fishery, where a season whose counts stopped long before this date has ended. */
  public Fishery seenOn(LocalDate today) {
    return new Fishery(forecaster, Present.on(today));
  }

  public FisheryDefinition definition() {
    return forecaster.definition();
  }

  /** The years with daily data or a preseason forecast. */
  public NavigableSet<Integer> years() {
    return life.years();
  }

  /** The latest season with reports and, once it has ended, the next; oldest first. */
  public List<Integer> currentSeasons() {
    return IntStream.concat(life.followed().stream(), life.outlook().stream()).boxed().toList();
  }

  /** The stage and outcome of every season, oldest first. */
  public List<SeasonStatus> seasons() {
    return life.statuses();
  }

  public SeasonStatus season(int year) {
    return life.status(year);
  }

  /** An ended season's run in fish, if it can be told. */
  public OptionalDouble run(int year) {
    return life.run(year);
  }

  /** A season's days, from its opening to its last report. An outlook has only the first. */
  public List<LocalDate> days(int year) {
    return life.days(year);
  }

  /** The last day's forecast of the season under way, or else the outlook; empty without data. */
  public Optional<Forecast> latest() {
    return currentSeasons().stream()
        .max(Comparator.naturalOrder())
        .map(year -> forecast(year, Collections.max(days(year))));
  }

  /** That day's forecast: of the season it lies in or, after that has ended, of the next. */
  public Forecast forecast(LocalDate day) {
    int year = day.getYear();
    if (SeasonSpan.of(definition(), year - 1).contains(day)) {
      year--;
    }

    boolean over =
        day.isAfter(SeasonSpan.of(definition(), year).last())
            || (life.hasEnded(year)
                && !forecaster.season(year).fishReports().isEmpty()
                && day.isAfter(Collections.max(days(year))));
    return forecast(over ? year + 1 : year, day);
  }

  /**
   * A season's forecast from what was known by the end of that day, with revision 0 and no time of
   * issue. Nothing dated later, nor the season's own total, has any bearing on it.
   */
  public Forecast forecast(int year, LocalDate day) {
    return forecaster.forecast(year, day);
  }

  /** A season's forecast from what was known before it opened. Its date lies in that year. */
  public Forecast forecastBefore(int year) {
    return outlooks.forecast(year);
  }

  /** The same by stock and age; empty without earlier returns by age, spawners or covariates. */
  public Optional<SeasonOutlook> outlook(int year) {
    return outlooks.of(year);
  }

  /** The same as of another day before its reports begin. */
  public Optional<SeasonOutlook> outlook(int year, LocalDate day) {
    return outlooks.of(year, day);
  }

  /** Those of the ended and the current seasons, oldest first. Only the current have their ages. */
  public List<SeasonOutlook> outlooks() {
    return outlooks.all(currentSeasons());
  }

  /** Every ended season that could be forecast, oldest first, scored day by day. */
  public List<SeasonScore> scores() {
    return life.scores();
  }
}
