package org.runcast.benchmarks.accuracy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.StationMonth;
import org.runcast.events.Variable;
import org.runcast.fishery.forecast.FisheryForecaster;
import org.runcast.fishery.forecast.Present;
import org.runcast.fishery.forecast.SeasonLife;
import org.runcast.fishery.ledger.MemoryLedger;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.ingest.DataFolder;
import org.runcast.topics.Definitions;

/** A fishery's roll-ups, as the stream would hold them. */
public record Fishery(
    FisheryDefinition definition, List<SeasonRollup> seasons, List<StationMonth> months) {

  public static Fishery read(Path folder) {
    DataFolder data = DataFolder.read(folder);
    return of(data.definition(), data.events());
  }

  public static Fishery of(FisheryDefinition definition, List<SpecificRecord> events) {
    MemoryLedger ledger = new MemoryLedger(events);
    return new Fishery(
        definition,
        ledger.seasons(definition),
        ledger.months(Definitions.seaStation(definition), Variable.TEMPERATURE_C));
  }

  /** A forecaster that holds it all, and has fitted nothing yet. */
  public FisheryForecaster forecaster() {
    FisheryForecaster forecaster = FisheryForecaster.of(definition, List.of());
    months.forEach(forecaster::putMonth);
    seasons.forEach(forecaster::putSeason);
    return forecaster;
  }

  Fishery with(List<SeasonRollup> other) {
    return new Fishery(definition, other, months);
  }

  /** The forecast of every day of those seasons whose run is known. */
  List<Outcome> backtest(int firstYear, int lastYear) {
    FisheryForecaster forecaster = forecaster();
    SeasonLife life = new SeasonLife(forecaster, Present.on(LocalDate.now(ZoneOffset.UTC)));
    List<Outcome> outcomes = new ArrayList<>();
    for (SeasonRollup season : seasons) {
      int year = season.year();
      if (year >= firstYear && year <= lastYear) {
        double run = life.run(year).orElse(0);
        for (LocalDate day : run > 0 ? life.days(year) : List.<LocalDate>of()) {
          outcomes.add(
              new Outcome(
                  definition.getId(), forecaster.forecast(year, day), season.summary(), run));
        }
      }
    }
    return outcomes;
  }
}
