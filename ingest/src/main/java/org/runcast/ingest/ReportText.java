package org.runcast.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.runcast.app.state.Grain;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.report.FileReport;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;

/** What an import understood, as lines of text. */
final class ReportText {
  private static final int MOST_PLACES = 12;

  private ReportText() {}

  static String of(ImportPlan plan) {
    List<String> lines = new ArrayList<>();
    lines.add("Fishery: " + plan.definition().getId());
    plan.notes().forEach(note -> lines.add("  " + note));
    for (FileReport file : plan.files()) {
      lines.add("");
      lines.add(file.file() + " (" + file.format() + ")");
      if (!file.holds().isEmpty()) {
        lines.add(
            "  Holds:   %s; %s from %s"
                .formatted(
                    file.holds(),
                    Words.counted(file.events(), "value"),
                    Words.counted(file.rows(), "row")));
        lines.add("  Columns: " + columns(file));
      }
      if (file.firstDate() != null) {
        lines.add("  Dates:   " + dates(file));
      }
      if (!file.places().isEmpty()) {
        lines.add(
            "  Places:  "
                + file.places().stream().limit(MOST_PLACES).collect(Collectors.joining(", "))
                + (file.places().size() > MOST_PLACES ? ", ..." : ""));
      }
      file.notes().forEach(note -> lines.add("  Note:    " + note));
    }
    return lines.stream()
        .map(line -> line.replaceAll("\\p{Cc}", "?"))
        .collect(Collectors.joining("\n"));
  }

  private static String columns(FileReport file) {
    return file.columns().entrySet().stream()
        .map(
            column ->
                Words.key(column.getKey()).equals(Words.key(column.getValue()))
                    ? column.getKey()
                    : Words.quotable(column.getKey()) + " = " + column.getValue())
        .collect(Collectors.joining(", "));
  }

  private static String dates(FileReport file) {
    int length =
        Observations.of(file.sample().get(0), Receipt.NONE).getGrain() == Grain.YEAR
            ? "2022".length()
            : "2022-06-25".length();
    return String.valueOf(file.firstDate()).substring(0, length)
        + " to "
        + String.valueOf(file.lastDate()).substring(0, length);
  }
}
