package org.runcast.ingest.log;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.state.Observation;
import org.runcast.observations.Identity;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;
import org.runcast.topics.BatchIds;
import org.runcast.topics.Cluster;
import org.runcast.topics.EventChecks;
import org.runcast.topics.InvalidEventException;
import org.runcast.topics.Topic;
import org.runcast.topics.TopicReader;

/** The record that stands for each identity, by the stream's own rule. Retractions are kept. */
final class Standing {
  /** A record, with what ranks it against others of its identity. */
  record Ranked(SpecificRecord event, Receipt receipt, String header) {
    /** The batch in its header, or else that of its minute; empty for a reading without one. */
    String batchId() {
      String fishery = header.isEmpty() ? BatchIds.fisheryOf(event) : null;
      return fishery == null ? header : BatchIds.ofMinute(fishery, receipt.timestampMs());
    }

    Observation observation() {
      return Observations.of(event, receipt);
    }
  }

  private record Winner(SpecificRecord event, Observation observation) {}

  /** Shorter details come first, so that fish #9 is before #10. */
  private static final Comparator<Observation> ORDER =
      Comparator.comparingInt(Observation::getEpochDay)
          .thenComparing(Identity::ofSeries)
          .thenComparingInt(one -> one.getDetail().length())
          .thenComparing(Observation::getDetail);

  private final Map<String, Winner> winners = new HashMap<>();

  /** Passes on the wanted records of some topics, without those the stream would refuse. */
  static void scan(
      Cluster cluster,
      List<? extends Topic<?>> topics,
      Predicate<SpecificRecord> wanted,
      Consumer<Ranked> receiver) {
    try (TopicReader reader = new TopicReader(cluster, topics)) {
      reader.readToEnd(
          entry -> {
            SpecificRecord event = entry.value();
            if (event != null && wanted.test(event) && isPossible(event, entry.timestampMs())) {
              receiver.accept(
                  new Ranked(
                      event,
                      new Receipt(entry.timestampMs(), entry.partition(), entry.offset()),
                      entry.batch()));
            }
          });
    }
  }

  private static boolean isPossible(SpecificRecord event, long timestampMs) {
    try {
      EventChecks.check(event, Instant.ofEpochMilli(timestampMs));
      return true;
    } catch (InvalidEventException deadLetter) {
      return false;
    }
  }

  void add(Ranked record) {
    Observation observation = record.observation();
    winners.merge(
        Identity.of(observation),
        new Winner(record.event, observation),
        (held, next) ->
            Receipt.replaces(observation.getPrecedence(), held.observation.getPrecedence())
                ? next
                : held);
  }

  /** What is held and not retracted, by date, kind and place. */
  List<SpecificRecord> events() {
    return winners.values().stream()
        .filter(winner -> winner.observation.getValue() != null)
        .sorted(Comparator.comparing(Winner::observation, ORDER))
        .map(Winner::event)
        .toList();
  }
}
