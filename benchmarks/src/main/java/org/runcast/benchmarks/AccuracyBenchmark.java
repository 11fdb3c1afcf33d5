package org.runcast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.runcast.benchmarks.accuracy.RealRuns;
import org.runcast.benchmarks.accuracy.SimulatedRuns;
import org.runcast.benchmarks.accuracy.Table;

/**
 * Prints the tables of docs/accuracy.md, or with {@code --write} puts them into it, and draws its
 * plot. The word {@code real} or {@code simulated} picks only those.
 */
final class AccuracyBenchmark implements Benchmark {
  @Override
  public void run(List<String> args, Report report) throws IOException {
    List<Table> tables = new ArrayList<>();
    if (!args.contains("simulated")) {
      RealRuns real = RealRuns.of(RealData.folder());
      tables.addAll(real.tables());
      if (args.contains("--write")) {
        Files.writeString(Workspace.checkout().resolve("docs/accuracy.svg"), real.plot());
      }
    }
    if (!args.contains("real")) {
      tables.addAll(SimulatedRuns.tables());
    }
    tables.forEach(table -> report.note("\n" + table.name() + "\n" + table.markdown().strip()));
    if (args.contains("--write")) {
      Path file = Workspace.checkout().resolve("docs/accuracy.md");
      String page = Files.readString(file);
      for (Table table : tables) {
        page = table.into(page);
      }
      Files.writeString(file, page);
    }
  }
}
