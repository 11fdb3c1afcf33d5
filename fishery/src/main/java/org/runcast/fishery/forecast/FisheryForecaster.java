package org.runcast.fishery.forecast;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySettings;
import org.runcast.events.Forecast;
import org.runcast.events.SeasonScore;
import org.runcast.events.SeasonSummary;
import org.runcast.events.StationMonth;
import org.runcast.events.Variable;
import org.runcast.fishery.ledger.MemoryLedger;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.models.combined.RunForecaster;
import org.runcast.models.run.Curve;
import org.runcast.models.run.SeaTemperature;
import org.runcast.models.run.Season;
import org.runcast.topics.Definitions;

/**
 * One fishery's forecasts, as a function of the roll-ups it has been given, in whatever order. The
 * stream and the backtest both use it. It fits lazily, keeps what it has fitted, and is for one
 * thread.
 */
public final class FisheryForecaster {
  private final FisheryDefinition definition;
  private final FisherySettings settings;
  private final SeasonCalendar calendar;
  private final RunForecaster untrained;
  private final NavigableMap<Integer, Season> seasons = new TreeMap<>();
  private final Map<YearMonth, Double> seaC = new HashMap<>();

  /** For each year, the forecaster trained on that season and all before it. */
  private final NavigableMap<Integer, RunForecaster> trainedThrough = new TreeMap<>();

  public FisheryForecaster(FisheryDefinition definition, FisherySettings settings) {
    this.settings = settings;
    this.definition = definition;
    calendar = new SeasonCalendar(definition.getSeason());
    Integer rankFrom = definition.getEnsembleFromYear();
    untrained =
        RunForecaster.untrained(rankFrom == null ? OptionalInt.empty() : OptionalInt.of(rankFrom));
  }

  /** The forecaster of these checked observations, as if they had been sent in this order. */
  public static FisheryForecaster of(
      FisheryDefinition definition, List<? extends SpecificRecord> events) {
    MemoryLedger ledger = new MemoryLedger(events);
    FisheryForecaster forecaster =
        new FisheryForecaster(definition, ledger.settings(definition.getId()));
    for (String station : Definitions.stations(definition)) {
      for (Variable variable : Variable.values()) {
        ledger.months(station, variable).forEach(forecaster::putMonth);
      }
    }
    ledger.seasons(definition).forEach(forecaster::putSeason);
    return forecaster;
  }

  /** The years with daily data or a preseason forecast. */
  public NavigableSet<Integer> years() {
    return seasons.values().stream()
        .filter(Seasons::hasBegun)
        .map(Season::year)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  public FisherySettings settings() {
    return settings;
  }

  /** Replaces that year's season. An empty one removes it. */
  public void putSeason(SeasonRollup rollup) {
    SeasonSummary summary = rollup.summary();
    int year = summary.getSeason();
    Season season = Seasons.of(summary, definition, SeaTemperature.of(year, seaC));
    if (Seasons.isEmpty(season)) {
      seasons.remove(year);
    } else {
      seasons.put(year, season);
    }
    trainedThrough.tailMap(year, true).clear();
  }

  /** Replaces a month of the sea station's temperature. Other stations' months are ignored. */
  public void putMonth(StationMonth month) {
    if (month.getVariable() != Variable.TEMPERATURE_C
        || !month.getStation().equals(Definitions.seaStation(definition))) {
      return;
    }
    YearMonth when = YearMonth.from(month.getMonth());
    if (month.getMean() == null) {
      seaC.remove(when);
    } else {
      seaC.put(when, month.getMean());
    }
    for (int year = when.getYear(); year <= when.getYear() + 1; year++) {
      Season season = seasons.get(year);
      SeaTemperature sea = SeaTemperature.of(year, seaC);
      if (season != null && !season.temperature().equals(sea)) {
        seasons.put(year, season.with(sea));
        trainedThrough.tailMap(year, true).clear();
      }
    }
  }

  /**
   * The latest year with a daily series; or, once that season is over, a later one with a preseason
   * forecast.
   */
  public OptionalInt currentSeason() {
    OptionalInt announced = OptionalInt.empty();
    for (Season season : seasons.descendingMap().values()) {
      if (!season.series().isEmpty()) {
        return announced.isPresent() && isOver(season) ? announced : OptionalInt.of(season.year());
      }
      if (announced.isEmpty() && Seasons.hasBegun(season)) {
        announced = OptionalInt.of(season.year());
      }
    }
    return announced;
  }

  /**
   * The days that get a forecast: from the declared opening (else the usual first day, or the first
   * observation if earlier) to the last observed day, and to the closing day once it has closed.
   */
  public List<LocalDate> days(int year) {
    Season season = season(year);
    return calendar
        .days(season, seasons.headMap(year).values(), finalRun(year).isPresent())
        .mapToObj(season::date)
        .toList();
  }

  /**
   * A closed season's run in fish: the reported total; else, once a later season has begun or
   * counts reach the declared closing day, its catch plus escapement, if they cover the run.
   */
  public OptionalDouble finalRun(int year) {
    Season season = season(year);
    double run = season.reportedRun();
    if (Double.isNaN(run)
        && !season.series().isEmpty()
        && (currentSeason().orElse(year) > year || calendar.countedToTheClose(season))) {
      run = trainedBefore(year + 1).history().run(year);
    }
    return Double.isNaN(run) ? OptionalDouble.empty() : OptionalDouble.of(run);
  }

  /**
   * A season's catch plus escapement in fish, if that can stand for its run. Empty if the counts
   * stop early, or if reported totals show that this fishery's counts miss part of a run.
   */
  public OptionalDouble countedTotal(int year) {
    Season season = season(year);
    return !season.counts().isEmpty() && trainedBefore(year + 1).history().lastCountsAreTheRun()
        ? OptionalDouble.of(season.counted())
        : OptionalDouble.empty();
  }

  /**
   * The forecast from what was known by the end of that day, with revision 0 and no time of issue.
   * Nothing dated later, nor the season's own final total, has any bearing on it.
   */
  public Forecast forecast(int year, LocalDate day) {
    return ForecastEvents.of(definition, trainedBefore(year), season(year), day);
  }

  /** Every closed season that could be forecast, oldest first, scored day by day. */
  public List<SeasonScore> scores() {
    Scorekeeper keeper = new Scorekeeper(definition.getId());
    List<SeasonScore> scores = new ArrayList<>();
    for (Season season : seasons.values()) {
      int year = season.year();
      double run = finalRun(year).orElse(0);
      if (run > 0 && Seasons.hasBegun(season)) {
        keeper.score(trainedBefore(year), season, run, days(year)).ifPresent(scores::add);
      }
    }
    return scores;
  }

  private boolean isOver(Season season) {
    int year = season.year();
    boolean totalled =
        seasons.tailMap(year, true).values().stream().anyMatch(one -> one.reportedRun() >= 0);
    if (totalled || calendar.observedToTheEnd(season, seasons.headMap(year).values())) {
      return true;
    }
    Curve counts = trainedBefore(year + 1).history().last().counts();
    return !counts.isEmpty() && counts.hasTaperedOff();
  }

  /** That year as the models are given it. */
  public Season season(int year) {
    Season held = seasons.get(year);
    return held == null ? Season.empty(year).with(SeaTemperature.of(year, seaC)) : held;
  }

  private RunForecaster trainedBefore(int year) {
    Map.Entry<Integer, RunForecaster> latest = trainedThrough.lowerEntry(year);
    RunForecaster forecaster = latest == null ? untrained : latest.getValue();
    int through = latest == null ? Integer.MIN_VALUE : latest.getKey();
    for (Season season : seasons.subMap(through, false, year, false).values()) {
      forecaster = forecaster.after(season);
      trainedThrough.put(season.year(), forecaster);
    }
    return forecaster;
  }
}
