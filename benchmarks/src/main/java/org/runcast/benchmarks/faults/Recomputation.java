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
import org.runcast.fishery.doubts.Screening;
import org.runcast.fishery.forecast.FisheryForecaster;
import org.runcast.fishery.forecast.Present;
import org.runcast.fishery.ledger.MemoryLedger;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.observations.Census;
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
    Census.OfBatch census = new Census.OfBatch();
    for (Entry input : inputs) {
      SpecificRecord event = input.value();
      if (event instanceof FisheryDefinition definition) {
        definitions.add(definition);
      } else if (event != null && isPossible(event, input.timestampMs(), census)) {
        observations.add(event);
      } else {
        impossible.add(input);
      }
    }
    MemoryLedger ledger = new MemoryLedger(observations);
    return new Recomputation(
        definitions.stream()
            .filter(fishery -> !fishery.getId().equals(Extras.POISONED))
            .flatMap(fishery -> results(fishery, ledger).stream())
            .toList(),
        impossible);
  }

  static boolean isPossible(SpecificRecord event, long sentMs, Census.OfBatch census) {
    try {
      EventChecks.check(event, Instant.ofEpochMilli(sentMs));
      census.admit(event);
      return true;
    } catch (InvalidEventException e) {
      return false;
    }
  }

  private static List<Publication> results(FisheryDefinition definition, MemoryLedger ledger) {
    List<Publication> results = new ArrayList<>();
    FisheryForecaster forecaster =
        new FisheryForecaster(definition, ledger.settings(definition.getId()));
    for (SeasonRollup season : new Screening(ledger.ledger(), definition, null).rollUp(List.of())) {
      forecaster.putSeason(season);
      if (!SeasonRollup.isEmpty(season.summary())) {
        results.add(Publication.of(Topics.SEASONS, season.summary()));
      }
      if (!season.inputs().getValues().isEmpty()) {
        results.add(Publication.of(Topics.SEASON_INPUTS, season.inputs()));
      }
    }
    for (Variable variable : Variable.values()) {
      for (StationMonth month : ledger.months(Definitions.seaStation(definition), variable)) {
        forecaster.putMonth(month);
        results.add(Publication.of(Topics.STATION_MONTHS, month));
      }
    }
    Fishery fishery =
        new Fishery(forecaster, Present.on(LocalDate.now(ZoneId.of(definition.getTimeZone()))));
    fishery.scores().forEach(score -> results.add(Publication.of(Topics.SCORES, score)));
    fishery.seasons().forEach(stage -> results.add(Publication.of(Topics.SEASON_STATUS, stage)));
    fishery.outlooks().forEach(outlook -> results.add(Publication.of(Topics.OUTLOOKS, outlook)));
    for (int season : fishery.currentSeasons()) {
      for (LocalDate day : fishery.days(season)) {
        results.add(Publication.of(Topics.LATEST_FORECASTS, fishery.forecast(season, day)));
      }
    }
    return results;
  }
}
