package org.runcast.ingest.log;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySetting;
import org.runcast.observations.Receipt;
import org.runcast.topics.BatchIds;
import org.runcast.topics.Cluster;
import org.runcast.topics.InputNames;
import org.runcast.topics.Topics;

/** The definitions on the input topic, whether or not a service has taken them in. */
public final class HeldDefinitions {
  private HeldDefinitions() {}

  /** By id, without those that are retired. A written definition stands before an implied one. */
  public static SortedMap<String, FisheryDefinition> on(Cluster cluster) {
    Map<String, Standing.Ranked> winners = new HashMap<>();
    Standing retirements = new Standing();
    Standing.scan(
        cluster,
        List.of(Topics.DEFINITIONS, Topics.SETTINGS),
        event ->
            !(event instanceof FisherySetting setting)
                || setting.getName().equals(InputNames.RETIRED),
        record -> {
          if (record.event() instanceof FisheryDefinition definition) {
            winners.merge(definition.getId(), record, HeldDefinitions::winner);
          } else {
            retirements.add(record);
          }
        });
    retirements.events().forEach(setting -> winners.remove(BatchIds.fisheryOf(setting)));
    SortedMap<String, FisheryDefinition> byId = new TreeMap<>();
    winners.forEach((id, record) -> byId.put(id, (FisheryDefinition) record.event()));
    return byId;
  }

  /** Of two definitions of one fishery, the one that stands. */
  static Standing.Ranked winner(Standing.Ranked held, Standing.Ranked next) {
    FisheryDefinition old = (FisheryDefinition) held.event();
    FisheryDefinition definition = (FisheryDefinition) next.event();
    return Receipt.replaces(
            definition,
            next.receipt().precedence(definition.getReportedAt()),
            old,
            held.receipt().precedence(old.getReportedAt()))
        ? next
        : held;
  }
}
