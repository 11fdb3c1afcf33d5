package org.runcast.cli.changes;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.runcast.cli.cluster.ClusterOptions;
import org.runcast.cli.cluster.Connection;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.cli.terminal.Text;
import org.runcast.events.Batch;
import org.runcast.ingest.log.Batches;
import org.runcast.ingest.log.Origin;
import org.runcast.ingest.log.Undo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code runcast undo}. */
@Command(name = "undo", description = "Take a batch back, and restore what it replaced.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class UndoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ClusterOptions kafka;

  @Parameters(paramLabel = "ID", description = "A batch's id, from 'runcast changes'.")
  private String id;

  @Override
  public Integer call() throws IOException {
    try (Connection connection = kafka.open()) {
      Batches batches = Batches.on(connection.cluster());
      Batch target =
          batches
              .find(id)
              .orElseThrow(
                  () ->
                      new CommandFailure(
                          "There is no batch '"
                              + Text.plain(id)
                              + "'. 'runcast changes' lists them."));
      if (batches.isUndone(id)) {
        throw new CommandFailure(Undo.twice(target));
      }
      ChangesCommand.report(
          Undo.send(
              connection.cluster(), batches, target, Origin.ofThisUser("runcast undo"), any -> {}),
          spec);
    }
    return 0;
  }
}
