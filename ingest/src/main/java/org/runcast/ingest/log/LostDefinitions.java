package org.runcast.ingest.log;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.runcast.events.FisheryDefinition;
import org.runcast.observations.Receipt;
import org.runcast.topics.Cluster;
import org.runcast.topics.EventSender;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** Definitions that are in force, but that Kafka has dropped from their input topic. */
public final class LostDefinitions {
  private LostDefinitions() {}

  /** Sends each again, and returns their ids. One that was sent since still wins. */
  public static List<String> restore(Cluster cluster) {
    Map<String, TopicReader.Entry> inForce = new TreeMap<>();
    try (TopicReader reader = new TopicReader(cluster, List.of(Topics.FISHERIES))) {
      reader.readToEnd(entry -> inForce.put(entry.key(), entry));
    }
    Map<String, Standing.Ranked> logged = new HashMap<>();
    Standing.scan(
        cluster,
        List.of(Topics.DEFINITIONS),
        any -> true,
        record ->
            logged.merge(
                ((FisheryDefinition) record.event()).getId(), record, HeldDefinitions::winner));
    List<String> restored = new ArrayList<>();
    try (EventSender sender = new EventSender(cluster)) {
      for (TopicReader.Entry entry : inForce.values()) {
        if (entry.value() instanceof FisheryDefinition definition) {
          definition.setReportedAt(
              Objects.requireNonNullElse(
                  definition.getReportedAt(), Instant.ofEpochMilli(entry.timestampMs())));
          if (isLost(definition, entry.timestampMs(), logged.get(entry.key()), cluster)) {
            sender.add(definition);
            restored.add(entry.key());
          }
        }
      }
      sender.flush();
    }
    return restored;
  }

  /** The log may still hold an older one, under another key or on another partition. */
  private static boolean isLost(
      FisheryDefinition inForce, long sinceMs, Standing.@Nullable Ranked logged, Cluster cluster) {
    if (logged == null) {
      return true;
    }
    FisheryDefinition left =
        FisheryDefinition.newBuilder((FisheryDefinition) logged.event())
            .setReportedAt(inForce.getReportedAt())
            .build();
    Standing.Ranked ranked = new Standing.Ranked(inForce, new Receipt(sinceMs, 0, 0), "");
    return !left.equals(inForce)
        && HeldDefinitions.winner(logged, ranked).equals(ranked)
        && !HeldFishery.renames(cluster, inForce.getId()).applyTo(left).equals(inForce);
  }
}
