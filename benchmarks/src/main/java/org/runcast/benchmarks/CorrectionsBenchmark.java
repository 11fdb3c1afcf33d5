package org.runcast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.runcast.benchmarks.accuracy.CorrectionFit;
import org.runcast.benchmarks.accuracy.Weir;

/** Refits the corrections of run-timing to the weirs; {@code --write} puts them in its source. */
final class CorrectionsBenchmark implements Benchmark {
  private static final String SOURCE =
      "models/src/main/java/org/runcast/models/timing/Corrections.java";

  @Override
  public void run(List<String> args, Report report) throws IOException {
    double[] fitted = new CorrectionFit(Weir.readAll(RealData.folder().resolve("weirs"))).toAll();
    String numbers =
        Arrays.stream(fitted)
            .mapToObj(one -> String.format(Locale.ROOT, "%.2f", one))
            .collect(Collectors.joining(", "));
    report.note(numbers);
    if (args.contains("--write")) {
      Path file = Workspace.checkout().resolve(SOURCE);
      Files.writeString(
          file, Files.readString(file).replaceFirst("(LEARNED =\\s+of\\()[^)]*", "$1" + numbers));
    }
  }
}
