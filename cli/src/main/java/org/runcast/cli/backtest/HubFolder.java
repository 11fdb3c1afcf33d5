package org.runcast.cli.backtest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.events.Forecast;

/**
 * A hubverse hub's folders: a file of quantiles for each day, and the observed runs. What a file
 * holds of other fisheries stays, so that several backtests can fill one hub.
 */
final class HubFolder implements AutoCloseable {
  private static final String MODEL_ID = "runcast-combined";
  private static final String ORACLE_HEADER =
      "reference_date,location,target,output_type,output_type_id,oracle_value";

  private final @Nullable Path root;
  private final List<String> observedRows = new ArrayList<>();

  /** A null folder discards what it is given. */
  HubFolder(@Nullable Path root) {
    this.root = root;
  }

  void add(Forecast forecast, OptionalDouble observed) throws IOException {
    if (root == null || forecast.getQuantiles().isEmpty()) {
      return;
    }
    String name = forecast.getAsOf() + "-" + MODEL_ID + ".csv";
    merge(
        root.resolve("model-output").resolve(MODEL_ID).resolve(name),
        ForecastFiles.HUBVERSE_HEADER,
        ForecastFiles.hubverseRows(forecast));
    if (observed.isPresent()) {
      observedRows.add(ForecastFiles.hubverseRow(forecast, "NA", observed.getAsDouble()));
    }
  }

  @Override
  public void close() throws IOException {
    if (root != null && !observedRows.isEmpty()) {
      merge(root.resolve("target-data/oracle-output.csv"), ORACLE_HEADER, observedRows);
    }
  }

  /** Writes rows in place of those with the same day and location. */
  private static void merge(Path file, String header, List<String> rows) throws IOException {
    List<String> lines =
        new ArrayList<>(Files.exists(file) ? Files.readAllLines(file) : List.of(header));
    if (lines.isEmpty() || !lines.get(0).equals(header)) {
      throw new CommandFailure(
          file + " has other columns than " + header + ". Choose another folder for --hub.");
    }
    Set<List<String>> replaced = rows.stream().map(HubFolder::task).collect(Collectors.toSet());
    lines.removeIf(line -> replaced.contains(task(line)));
    lines.addAll(rows);
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    Files.writeString(file, String.join("\n", lines) + "\n");
  }

  private static List<String> task(String row) {
    return Stream.of(row.split(",")).limit(2).toList();
  }
}
