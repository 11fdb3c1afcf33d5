package org.runcast.fishery.forecast;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.events.EscapementGoal;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySettings;
import org.runcast.events.Forecast;
import org.runcast.events.StationMonth;
import org.runcast.events.Variable;
import org.runcast.fishery.doubts.Screening;
import org.runcast.fishery.ledger.MemoryLedger;
import org.runcast.fishery.ledger.MonthMeans;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.models.RunMethods;
import org.runcast.models.combined.CombinedForecaster;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.SeasonData;
import org.runcast.topics.Definitions;
import org.runcast.topics.InputNames;

/**
 * One fishery's models, trained on the roll-ups it has been given, in whatever order. It fits
 * lazily, keeps what it has fitted, and is for one thread.
 */
public final class FisheryForecaster {
  private final FisheryDefinition definition;
  private final FisherySettings settings;

  private final CombinedForecaster untrained;
  private final Seasons seasons;

  /** By the start of the record, then by year: the forecaster trained through that season. */
  private final Map<Integer, NavigableMap<Integer, CombinedForecaster>> trained = new HashMap<>();

  public FisheryForecaster(FisheryDefinition definition, FisherySettings settings) {
    this.settings = settings;
    this.definition = definition;

    Integer rankFrom = definition.getEnsembleFromYear();
    untrained =
        CombinedForecaster.of(
            RunMethods.all(rankFrom == null ? OptionalInt.empty() : OptionalInt.of(rankFrom)),
            Set.copyOf(setting(InputNames.MODELS_OFF)));
    seasons = new Seasons(definition, new InputsOff(setting(InputNames.INPUTS_OFF)));
  }

  /** The forecaster of these checked observations, as if they had been sent in this order. */
  public static FisheryForecaster of(
      FisheryDefinition definition, List<? extends SpecificRecord> events) {
    MemoryLedger ledger = new MemoryLedger(events);
    return of(ledger, new Screening(ledger.ledger(), definition, null));
  }

  /** The forecaster of what a new screening of the ledger leaves. */
  public static FisheryForecaster of(MemoryLedger ledger, Screening screening) {
    FisheryDefinition definition = screening.definition();
    FisheryForecaster forecaster =
        new FisheryForecaster(definition, ledger.settings(definition.getId()));
    for (String station : Definitions.stations(definition)) {
      for (Variable variable : Variable.values()) {
        ledger.months(station, variable).forEach(forecaster::putMonth);
      }
    }
    screening.rollUp(List.of()).stream()
        .filter(season -> !season.isEmpty())
        .forEach(forecaster::putSeason);
    return forecaster;
  }

  public FisheryDefinition definition() {
    return definition;
  }

  public FisherySettings settings() {
    return settings;
  }

  /** Replaces that year's season. An empty one removes it. */
  public void putSeason(SeasonRollup rollup) {
    seasons.put(rollup);
    forgetFrom(rollup.year());
  }

  /** Replaces a month of one of the fishery's stations. Other stations' months are ignored. */
  public void putMonth(StationMonth month) {
    forgetFrom(seasons.put(month));
  }

  /** The months that it has been given of one of its stations. */
  public NavigableMap<YearMonth, MonthMeans> temperatures(String station) {
    return Collections.unmodifiableNavigableMap(seasons.stations().temperatures(station));
  }

  /**
   * The forecast from what was known by the end of that day, with revision 0 and no time of issue.
   * Nothing dated later, nor the season's own final total, has any bearing on it.
   */
  public Forecast forecast(int year, LocalDate day) {
    return forecast(season(year), day);
  }

  /** The same, as it would be with other goals. */
  public Forecast forecast(int year, LocalDate day, List<EscapementGoal> goals) {
    return forecast(
        FisheryDefinition.newBuilder(definition).setGoals(goals).build(), season(year), day);
  }

  Forecast forecast(SeasonData season, LocalDate day) {
    return forecast(definition, season, day);
  }

  private Forecast forecast(FisheryDefinition defined, SeasonData season, LocalDate day) {
    int year = season.year();
    List<String> notes = seasons.notes(year, season.day(day));
    return ForecastEvents.of(defined, trainedBefore(year), season, day, notes);
  }

  /** The seasons that hold anything, by year. */
  NavigableMap<Integer, SeasonData> seasons() {
    return seasons.all();
  }

  /** Whether someone has said that no more counts of that season will come. */
  boolean isMarkedEnded(int year) {
    return !season(year).input(Kinds.SEASON_NOTE, InputNames.ENDED).isEmpty();
  }

  /** That year as the models are given it. */
  public SeasonData season(int year) {
    return seasons.of(year);
  }

  /** Trains for the latest season with reports, on at least one more season. True once it has. */
  public boolean trainWhile(BooleanSupplier goOn) {
    int year =
        seasons().descendingMap().values().stream()
            .filter(season -> !season.fishReports().isEmpty())
            .mapToInt(SeasonData::year)
            .findFirst()
            .orElseGet(() -> seasons().isEmpty() ? 0 : seasons().lastKey());
    return trainedBefore(year, goOn) != null;
  }

  CombinedForecaster trainedBefore(int year) {
    return Objects.requireNonNull(trainedBefore(year, () -> true));
  }

  private @Nullable CombinedForecaster trainedBefore(int year, BooleanSupplier goOn) {
    int start = seasons.recordStart(year);
    NavigableMap<Integer, CombinedForecaster> trainedThrough =
        trained.computeIfAbsent(start, unused -> new TreeMap<>());
    Map.Entry<Integer, CombinedForecaster> latest = trainedThrough.lowerEntry(year);
    CombinedForecaster forecaster = latest == null ? untrained : latest.getValue();
    int through = latest == null ? Integer.MIN_VALUE : latest.getKey();
    boolean stepped = false;
    for (SeasonData season : seasons().subMap(through, false, year, false).values()) {
      if (stepped && !goOn.getAsBoolean()) {
        return null;
      }
      stepped = true;
      forecaster =
          forecaster.after(season.year() < start ? Seasons.beforeTheRecord(season) : season);
      trainedThrough.put(season.year(), forecaster);
    }
    return forecaster;
  }

  private void forgetFrom(int year) {
    trained.values().forEach(byYear -> byYear.tailMap(year, true).clear());
  }

  private List<String> setting(String name) {
    return settings.getSettings().getOrDefault(name, List.of());
  }
}
