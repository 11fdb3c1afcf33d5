package org.runcast.fishery.forecast;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySettings;
import org.runcast.events.Forecast;
import org.runcast.events.SeasonSummary;
import org.runcast.events.StationMonth;
import org.runcast.events.Variable;
import org.runcast.fishery.ledger.MemoryLedger;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.models.combined.RunForecaster;
import org.runcast.models.run.SeaTemperature;
import org.runcast.models.run.Season;
import org.runcast.topics.Definitions;
import org.runcast.topics.InputNames;

/**
 * One fishery's models, trained on the roll-ups it has been given, in whatever order. It fits
 * lazily, keeps what it has fitted, and is for one thread.
 */
public final class FisheryForecaster {
  private final FisheryDefinition definition;
  private final FisherySettings settings;

  private final RunForecaster untrained;
  private final NavigableMap<Integer, Season> seasons = new TreeMap<>();
  private final Set<Integer> markedEnded = new HashSet<>();
  private final Map<YearMonth, Double> seaC = new HashMap<>();

  /** For each year, the forecaster trained on that season and all before it. */
  private final NavigableMap<Integer, RunForecaster> trainedThrough = new TreeMap<>();

  public FisheryForecaster(FisheryDefinition definition, FisherySettings settings) {
    this.settings = settings;
    this.definition = definition;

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

  public FisheryDefinition definition() {
    return definition;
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
    if (rollup.hasNote(InputNames.ENDED)) {
      markedEnded.add(year);
    } else {
      markedEnded.remove(year);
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
   * The forecast from what was known by the end of that day, with revision 0 and no time of issue.
   * Nothing dated later, nor the season's own final total, has any bearing on it.
   */
  public Forecast forecast(int year, LocalDate day) {
    return ForecastEvents.of(definition, trainedBefore(year), season(year), day);
  }

  /** The seasons that hold anything, by year. */
  NavigableMap<Integer, Season> seasons() {
    return Collections.unmodifiableNavigableMap(seasons);
  }

  /** Whether someone has said that no more counts of that season will come. */
  boolean isMarkedEnded(int year) {
    return markedEnded.contains(year);
  }

  /** That year as the models are given it. */
  public Season season(int year) {
    Season held = seasons.get(year);
    return held == null ? Season.empty(year).with(SeaTemperature.of(year, seaC)) : held;
  }

  RunForecaster trainedBefore(int year) {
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
