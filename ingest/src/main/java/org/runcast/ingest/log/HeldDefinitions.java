package org.runcast.ingest.log;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.runcast.app.state.Precedence;
import org.runcast.events.FisheryDefinition;
import org.runcast.observations.Receipt;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topics;

/** The definitions on the input topic, whether or not a service has taken them in. */
public final class HeldDefinitions {
  private HeldDefinitions() {}

  /** By id. A written definition stands before an implied one. */
  public static SortedMap<String, FisheryDefinition> on(Cluster cluster) {
    SortedMap<String, FisheryDefinition> byId = new TreeMap<>();
    Map<String, Precedence> ranks = new HashMap<>();
    Standing.scan(
        cluster,
        List.of(Topics.DEFINITIONS),
        event -> true,
        record -> {
          FisheryDefinition next = (FisheryDefinition) record.event();
          Precedence rank = record.receipt().precedence(next.getReportedAt());
          FisheryDefinition held = byId.get(next.getId());
          if (held == null
              || Receipt.replaces(next, rank, held, ranks.getOrDefault(next.getId(), rank))) {
            byId.put(next.getId(), next);
            ranks.put(next.getId(), rank);
          }
        });
    return byId;
  }
}
