package org.runcast.cli.project;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.runcast.app.scenario.Catalog;
import org.runcast.app.scenario.Numbers;
import org.runcast.ingest.records.WarmingFile;
import org.runcast.models.projection.ModelSpec;
import org.runcast.models.projection.Parameter;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.TableInput;
import org.runcast.models.projection.Threshold;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.TextTable;

/** What the models take, for the terminal. */
final class ModelListing {
  private static final int NAME_WIDTH = 32;
  private static final int TEXT_WIDTH = 68;

  private ModelListing() {}

  static void printAll(Catalog catalog, PrintWriter out) {
    section(
        out,
        "Models",
        catalog.models().stream().map(m -> List.of(m.spec().name(), m.spec().title())).toList());
    out.println("Run one with 'runcast project MODEL'. Add --describe to see what it takes.");
  }

  static void print(ModelSpec spec, PrintWriter out) {
    out.println(spec.title());
    out.println("After " + spec.citation());
    out.println();
    section(
        out,
        "Presets (--set " + spec.presetKey() + "=NAME; the first is the default)",
        spec.presets().stream().map(preset -> List.of(preset.name(), preset.doc())).toList());
    Settings defaults = spec.settings(Map.of());
    for (boolean advanced : new boolean[] {false, true}) {
      section(
          out,
          advanced ? "More parameters" : "Parameters (--set KEY=VALUE)",
          spec.parameters().stream()
              .filter(parameter -> parameter.advanced() == advanced)
              .map(parameter -> List.of(parameter.name(), describe(parameter, defaults)))
              .toList());
    }
    List<List<String>> data = new ArrayList<>();
    spec.series()
        .forEach(
            series ->
                data.add(
                    List.of(
                        series.name(), series.doc() + " Any file that 'runcast import' reads.")));
    for (TableInput table : DataFiles.tables(spec)) {
      data.add(
          List.of(
              table.name(), table.doc() + " Columns: " + DataFiles.shape(table).describe() + "."));
    }
    data.add(
        List.of(
            WarmingFile.NAME,
            "Warming by year, in place of the model's own. Columns: year, warming_c (°C). For several climate models add a column model, or give each a column, or give NetCDF."));
    section(out, "Your own data (--data NAME=FILE)", data);
    section(
        out,
        "Grids (--grid NAME=FILE)",
        spec.grids().stream().map(grid -> List.of(grid.name(), grid.doc())).toList());
    section(
        out,
        "Alerts",
        spec.thresholds().stream().map(limit -> List.of(limit.figure(), describe(limit))).toList());
  }

  private static String describe(Parameter parameter, Settings defaults) {
    String unit = parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")";
    String value = defaults.choice(parameter.name()).replace(",", ", ");
    return parameter.doc()
        + " Takes "
        + parameter.range()
        + unit
        + "."
        + (value.isEmpty() ? "" : " Default: " + value + ".");
  }

  private static String describe(Threshold limit) {
    return ((Double.isFinite(limit.below()) ? "below " + Numbers.exact(limit.below()) : "")
            + (Double.isFinite(limit.above()) ? " above " + Numbers.exact(limit.above()) : ""))
        .strip();
  }

  private static void section(PrintWriter out, String title, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    int width = rows.stream().mapToInt(row -> row.get(0).length() + 4).max().orElseThrow();
    TextTable table =
        TextTable.forColumns(
            picocli.CommandLine.Help.defaultColorScheme(Ansi.OFF),
            new Column(Math.min(width, NAME_WIDTH), 2, Column.Overflow.SPAN),
            new Column(TEXT_WIDTH, 0, Column.Overflow.WRAP));
    table.indentWrappedLines = 0;
    rows.forEach(row -> table.addRowValues(row.toArray(String[]::new)));
    out.println(title);
    out.println(table);
  }
}
