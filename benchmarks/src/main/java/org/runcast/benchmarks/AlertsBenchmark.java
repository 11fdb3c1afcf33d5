package org.runcast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.runcast.benchmarks.accuracy.Table;
import org.runcast.benchmarks.accuracy.WeirAlerts;

/** Replays the weirs through the alert rules; {@code --write} puts the table in docs/alerts.md. */
final class AlertsBenchmark implements Benchmark {
  @Override
  public void run(List<String> args, Report report) throws IOException {
    Table table = WeirAlerts.table(RealData.folder().resolve("weirs"));
    report.note(table.markdown().strip());
    if (args.contains("--write")) {
      Path file = Workspace.checkout().resolve("docs/alerts.md");
      Files.writeString(file, table.into(Files.readString(file)));
    }
  }
}
