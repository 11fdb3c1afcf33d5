package org.runcast.app.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.runcast.events.StockRecord;
import org.runcast.models.ensemble.Ensemble;
import org.runcast.topics.Cluster;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** A scenario's climate models on the topic. They go with it, where its stock's rows add up. */
public final class ClimateModelRows {
  private ClimateModelRows() {}

  /** The rows that stand for a scenario. */
  public static List<StockRecord> of(Cluster cluster, String scenario) {
    Map<String, StockRecord> held = new HashMap<>();
    try (TopicReader reader = new TopicReader(cluster, List.of(Topics.STOCK_RECORDS))) {
      reader.readToEnd(
          entry -> {
            if (entry.value() instanceof StockRecord row
                && row.getStock().equals(scenario)
                && row.getTable().equals(Ensemble.TABLE.name())) {
              held.put(StockRows.identity(row), row);
            }
          });
    }
    return held.values().stream().filter(row -> !row.getRetracted()).toList();
  }

  /** Retractions of a scenario's rows, but for those that are about to be replaced. */
  public static List<StockRecord> retractions(
      Cluster cluster, String scenario, List<StockRecord> replacing) {
    Set<String> kept = replacing.stream().map(StockRows::identity).collect(Collectors.toSet());
    return of(cluster, scenario).stream()
        .filter(row -> !kept.contains(StockRows.identity(row)))
        .map(row -> StockRecord.newBuilder(row).setReportedAt(null).setRetracted(true).build())
        .toList();
  }
}
