package org.runcast.benchmarks.faults;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.kafka.Publication;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.StationMonth;
import org.runcast.events.Variable;
import org.runcast.fishery.Fishery;
import org.runcast.fishery.forecast.FisheryForecaster;
import org.runcast.fishery.forecast.Present;
import org.runcast.fishery.ledger.MemoryLedger;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.topics.Definitions;
import org.runcast.topics.EventChecks;
import org.runcast.topics.InvalidEventException;
import org.runcast.topics.TopicReader.Entry;
import org.runcast.topics.Topics;

/**
 * What the input topics should have led to, worked out in one pass without Kafka.
 *
 * @param results the last value of each key of the compacted output topics
 * @param impossible the inputs that should be dead letters
 */
record Recomputation(List<Publication> results, List<Entry> impossible) {
  static Recomputation of(List<Entry> inputs) {
    List<FisheryDefinition> definitions = new ArrayList<>();
    List<SpecificRecord> observations = new ArrayList<>();
    List<Entry> impossible = new ArrayList<>();
    for (Entry input : inputs) {
      SpecificRecord event = input.value();
      if (event instanceof FisheryDefinition definition) {
        definitions.add(definition);
      } else if (event != null && isPossible(event, input.timestampMs())) {
        observations.add(event);
      } else {
        impossible.add(input);
      }
    }
    MemoryLedger ledger = new MemoryLedger(observations);
    return new Recomputation(
        definitions.stream().flatMap(fishery -> results(fishery, ledger).stream()).toList(),
        impossible);
  }

  private static boolean isPossible(SpecificRecord event, long sentMs) {
    try {
      EventChecks.check(event, Instant.ofEpochMilli(sentMs));
      return true;
    } catch (InvalidEventException e) {
      return false;
    }
  }

  private static List<Publication> results(FisheryDefinition definition, MemoryLedger ledger) {
    List<Publication> results = new ArrayList<>();
    FisheryForecaster forecaster =
        new FisheryForecaster(definition, ledger.settings(definition.getId()));
    for (SeasonRollup season : ledger.seasons(definition)) {
      forecaster.putSeason(season);
      results.add(Publication.of(Topics.SEASONS, season.summary()));
    }
    for (StationMonth month :
        ledger.months(Definitions.seaStation(definition), Variable.TEMPERATURE_C)) {
      forecaster.putMonth(month);
      results.add(Publication.of(Topics.STATION_MONTHS, month));
    }
    Fishery fishery =
        new Fishery(forecaster, Present.on(LocalDate.now(ZoneId.of(definition.getTimeZone()))));
    fishery.scores().forEach(score -> results.add(Publication.of(Topics.SCORES, score)));
    for (int season : fishery.currentSeasons()) {
      for (LocalDate day : fishery.days(season)) {
        results.add(Publication.of(Topics.LATEST_FORECASTS, fishery.forecast(season, day)));
      }
    }
    return results;
  }
}
