package org.runcast.cli.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.runcast.app.scenario.Numbers;
import org.runcast.cli.terminal.Text;
import org.runcast.events.Projection;
import org.runcast.events.Scenario;
import org.runcast.events.SummaryFigure;
import org.runcast.models.projection.Table;

/** A projection as aligned text. */
final class Printout {
  private Printout() {}

  /** The summary, what stood behind it, and which tables there are. */
  static String of(Projection projection) {
    StringBuilder text = new StringBuilder(projection.getTitle()).append('\n');
    Scenario scenario = projection.getScenario();
    Map<String, String> shown = new LinkedHashMap<>();
    projection.getSettings().entrySet().stream()
        .limit(1)
        .forEach(preset -> shown.put(preset.getKey(), preset.getValue()));
    shown.putAll(scenario.getParameters());
    shown.put("seed", String.valueOf(scenario.getSeed()));
    text.append(
            Text.plain(
                shown.entrySet().stream().map(Object::toString).collect(Collectors.joining("  "))))
        .append("\n\n");
    List<List<String>> figures = new ArrayList<>();
    Map<String, SummaryFigure> byKey = new LinkedHashMap<>();
    projection.getSummary().forEach(figure -> byKey.put(figure.getKey(), figure));
    for (SummaryFigure figure : projection.getSummary()) {
      if (!byKey.containsKey(figure.getKey())) {
        continue;
      }
      String interval =
          Stream.of("_lower_90", "_upper_90")
              .flatMap(end -> Stream.ofNullable(byKey.remove(figure.getKey() + end)))
              .map(Printout::digits)
              .collect(Collectors.joining(" to "));
      Double value = figure.getValue();
      String warning = figure.getWarning() == null ? "" : " ! " + figure.getWarning();
      figures.add(
          List.of(
              figure.getLabel(),
              digits(figure),
              ((value == null ? "" : figure.getUnit())
                      + (interval.isEmpty() ? "" : " (90%: " + interval + ")")
                      + warning)
                  .strip()));
    }
    align(figures, column -> column == 1, text);
    list("Inputs", projection.getInputsUsed(), text);
    list("Notes", projection.getNotes(), text);
    if (!projection.getTables().isEmpty()) {
      text.append("\nTables (--table NAME)\n");
      align(
          projection.getTables().stream().map(t -> List.of(t.getName(), t.getTitle())).toList(),
          column -> false,
          text);
    }
    return text.toString();
  }

  static String of(Table table) {
    List<List<String>> rows = new ArrayList<>(List.of(table.columns()));
    for (List<Object> row : table.rows()) {
      rows.add(
          row.stream()
              .map(c -> c instanceof Double n ? Numbers.rounded(n) : c.toString())
              .toList());
    }
    StringBuilder text = new StringBuilder(table.title()).append("\n\n");
    align(
        rows,
        column -> table.size() > 0 && table.rows().get(0).get(column) instanceof Double,
        text);
    return text.toString();
  }

  private static String digits(SummaryFigure figure) {
    Double value = figure.getValue();
    return value == null ? "none" : Numbers.figure(figure.getKey(), value);
  }

  private static void list(String title, List<String> lines, StringBuilder text) {
    if (!lines.isEmpty()) {
      text.append('\n').append(title).append('\n');
      lines.forEach(line -> text.append("  ").append(Text.plain(line)).append('\n'));
    }
  }

  private static void align(List<List<String>> rows, IntPredicate toTheRight, StringBuilder text) {
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String cell = Text.plain(row.get(i));
        String padding = " ".repeat(widths[i] - cell.length());
        line.append("  ").append(toTheRight.test(i) ? padding + cell : cell + padding);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
  }
}
