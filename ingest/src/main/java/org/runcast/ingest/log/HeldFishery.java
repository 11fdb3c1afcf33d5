package org.runcast.ingest.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.runcast.app.state.Observation;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySetting;
import org.runcast.fishery.doubts.Holdings;
import org.runcast.fishery.doubts.Screening;
import org.runcast.fishery.ledger.Ledger;
import org.runcast.fishery.ledger.MemoryLedger;
import org.runcast.fishery.ledger.Renames;
import org.runcast.topics.BatchIds;
import org.runcast.topics.Cluster;
import org.runcast.topics.InputNames;
import org.runcast.topics.Topic;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** What the log holds of one fishery, whether or not a service has taken it in. */
public final class HeldFishery {
  /** A preview is not worth reading more lengths or readings than this. */
  private static final long MOST_BULK_RECORDS = 1_000_000;

  private static final List<Topic<?>> BULK =
      List.of(Topics.SIZE_AT_AGE, Topics.TEMPERATURE, Topics.DISCHARGE);

  private HeldFishery() {}

  /**
   * Its records and those of its stations. Very long topics of lengths or readings are left out.
   *
   * @param stations those to read
   */
  public static Holdings on(Cluster cluster, String fishery, Set<String> stations) {
    List<Topic<?>> topics = new ArrayList<>(Topics.FORECAST_INPUTS);
    try (TopicReader reader = new TopicReader(cluster, BULK)) {
      if (reader.size() > MOST_BULK_RECORDS) {
        topics.removeAll(BULK);
      }
    }
    return read(cluster, topics, fishery, stations);
  }

  /** What brings a fishery back; nothing unless it is retired. */
  public static Optional<FisherySetting> revival(Cluster cluster, String fishery) {
    boolean retired =
        settings(cluster, fishery).settings(fishery).getSettings().containsKey(InputNames.RETIRED);
    return retired ? Optional.of(Screening.revival(fishery)) : Optional.empty();
  }

  static Renames renames(Cluster cluster, String fishery) {
    return Renames.of(settings(cluster, fishery), fishery);
  }

  private static Ledger settings(Cluster cluster, String fishery) {
    MemoryLedger ledger = new MemoryLedger(List.of());
    ledger.add(read(cluster, List.of(Topics.SETTINGS), fishery, Set.of()).observations());
    return ledger.ledger();
  }

  private static Holdings read(
      Cluster cluster, List<Topic<?>> topics, String fishery, Set<String> stations) {
    List<Standing.Ranked> definitions = new ArrayList<>();
    List<Observation> observations = new ArrayList<>();
    Standing.scan(
        cluster,
        topics,
        event -> {
          String owner = BatchIds.fisheryOf(event);
          return owner == null
              ? stations.contains(Topics.inputFor(event).keyOf(event))
              : owner.equals(fishery);
        },
        record -> {
          if (record.event() instanceof FisheryDefinition) {
            definitions.add(record);
          } else {
            observations.add(record.observation());
          }
        });
    return new Holdings(
        fishery,
        definitions.stream()
            .reduce(HeldDefinitions::winner)
            .map(one -> (FisheryDefinition) one.event())
            .orElse(null),
        observations);
  }
}
