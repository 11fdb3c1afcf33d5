package org.runcast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.runcast.benchmarks.accuracy.Outlooks;
import org.runcast.benchmarks.accuracy.Table;

/** Prints the table of docs/outlook.md, or with {@code --write} puts it there. */
final class OutlookBenchmark implements Benchmark {
  @Override
  public void run(List<String> args, Report report) throws IOException {
    Table table = Outlooks.table(RealData.folder());
    report.note("\n" + table.markdown().strip());
    if (args.contains("--write")) {
      Path page = Workspace.checkout().resolve("docs/outlook.md");
      Files.writeString(page, table.into(Files.readString(page)));
    }
  }
}
