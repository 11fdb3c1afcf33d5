package org.runcast.cli.rebuild;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.kafka.common.utils.Utils;
import org.runcast.cli.cluster.ClusterOptions;
import org.runcast.cli.cluster.Connection;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.ingest.log.LostDefinitions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code runcast rebuild}. */
@Command(
    name = "rebuild",
    description =
        "Discard the forecast stream's state, so that the next serve recomputes it from the input"
            + " topics. No record is removed.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class RebuildCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ClusterOptions kafka;

  @Option(
      names = "--despite-losses",
      description =
          "Go on even if Kafka has deleted input records, which only the state still holds.")
  private boolean despiteLosses;

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    try (Connection connection = kafka.openToServe(0);
        StreamReset reset = new StreamReset(connection.cluster())) {
      List<String> losses = reset.losses();
      if (!losses.isEmpty() && !despiteLosses) {
        throw new CommandFailure(
            String.join(". ", losses)
                + ". A rebuild would forget them, so nothing was changed. Import them again, then add --despite-losses.");
      }
      out.println("Waiting until Kafka agrees that every instance has stopped ...");
      reset.forgetPosition(connection.startedBroker());
      LostDefinitions.restore(connection.cluster())
          .forEach(
              id -> out.println("Restored the definition of " + id + ", which Kafka had dropped."));
      reset.deleteInternalTopics();
      Utils.delete(kafka.home().resolve("state").resolve(reset.applicationId()).toFile());
      reset.clearOpenAlerts();
      reset.clearConditions();
      out.println("Done. The next 'runcast serve' reads every input again.");
      if (!connection.startedBroker()) {
        out.println("First delete the state folder in the home of every other instance.");
      }
    }
    return 0;
  }
}
