package org.runcast.cli.project;

import java.io.PrintWriter;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.runcast.app.scenario.StockRows;
import org.runcast.cli.cluster.ClusterOptions;
import org.runcast.cli.cluster.Connection;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.events.Scenario;
import org.runcast.events.StockRecord;
import org.runcast.models.ensemble.Ensemble;
import org.runcast.models.projection.Names;
import org.runcast.topics.EventChecks;
import org.runcast.topics.EventSender;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** Sends a scenario to the stream, or takes it out. */
final class Submission {
  private Submission() {}

  /** The data go first, so that the first job has them. */
  static void send(Draft draft, DataFiles data, ClusterOptions options, PrintWriter out) {
    Scenario scenario = draft.scenario();
    EventChecks.check(scenario, Instant.now());
    try (Connection connection = options.open();
        EventSender sender = new EventSender(connection.cluster())) {
      data.readings().forEach(sender::add);
      dropClimateModels(connection, sender, scenario.getId(), data.rows());
      data.rows().forEach(sender::add);
      sender.flush();
      sender.add(scenario);
      sender.flush();
      out.printf(
          "Sent the scenario %s, with %d stock records and %d readings.%n",
          scenario.getId(), data.rows().size(), data.readings().size());
      if (!scenario.getGrids().isEmpty()) {
        out.println(
            "Its grids are not sent. Each instance reads them from "
                + options.home().resolve("grids")
                + ".");
      }
      out.println(
          connection.startedBroker()
              ? "It will be projected when 'runcast serve' next runs."
              : "Its projection will be on the dashboard's Projections page.");
    }
  }

  /** A scenario's climate models are replaced with it, where its stock's rows add up. */
  private static void dropClimateModels(
      Connection connection, EventSender sender, String id, List<StockRecord> kept) {
    Map<String, StockRecord> held = new HashMap<>();
    try (TopicReader reader =
        new TopicReader(connection.cluster(), List.of(Topics.STOCK_RECORDS))) {
      reader.readToEnd(
          entry -> {
            if (entry.value() instanceof StockRecord row
                && row.getStock().equals(id)
                && row.getTable().equals(Ensemble.TABLE.name())) {
              held.put(StockRows.identity(row), row);
            }
          });
    }
    kept.forEach(row -> held.remove(StockRows.identity(row)));
    held.values().stream()
        .filter(row -> !row.getRetracted())
        .forEach(
            row ->
                sender.add(
                    StockRecord.newBuilder(row).setReportedAt(null).setRetracted(true).build()));
  }

  static void withdraw(String id, ClusterOptions options, PrintWriter out) {
    try (Connection connection = options.open();
        EventSender sender = new EventSender(connection.cluster())) {
      Set<String> known = new TreeSet<>();
      TopicReader.latest(connection.cluster(), Topics.SCENARIOS)
          .values()
          .forEach(s -> known.add(s.getId()));
      if (!known.contains(id)) {
        throw new CommandFailure(
            known.isEmpty()
                ? "The stream has no scenarios."
                : Names.unknown("The stream has no scenario", id, known));
      }
      dropClimateModels(connection, sender, id, List.of());
      sender.add(Scenario.newBuilder().setId(id).setRetracted(true).build());
      sender.flush();
      out.println("Withdrew the scenario " + id + ".");
    }
  }
}
