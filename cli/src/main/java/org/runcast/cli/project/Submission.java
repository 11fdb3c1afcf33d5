package org.runcast.cli.project;

import java.io.PrintWriter;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.runcast.app.scenario.ClimateModelRows;
import org.runcast.cli.cluster.ClusterOptions;
import org.runcast.cli.cluster.Connection;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.events.Scenario;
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
      ClimateModelRows.retractions(connection.cluster(), scenario.getId(), data.rows())
          .forEach(sender::add);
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
      ClimateModelRows.retractions(connection.cluster(), id, List.of()).forEach(sender::add);
      sender.add(Scenario.newBuilder().setId(id).setRetracted(true).build());
      sender.flush();
      out.println("Withdrew the scenario " + id + ".");
    }
  }
}
