package org.runcast.models.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.runcast.models.projection.Chart;
import org.runcast.models.projection.Figure;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Series;
import org.runcast.models.projection.Table;

/** Collects the parts of a result in the order in which a reader should meet them. */
public final class Report {
  private final List<Figure> summary = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final List<Chart> charts = new ArrayList<>();
  private final List<String> inputsUsed = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  public void figure(String key, String label, double value, String unit) {
    // Adding zero turns -0.0 into 0.0.
    summary.add(new Figure(key, label, Double.isFinite(value) ? value + 0.0 : Double.NaN, unit));
  }

  /** Adds a table, unless it has no rows. */
  public void table(Table table) {
    if (table.size() > 0) {
      tables.add(table);
    }
  }

  /** Adds a chart of those series that have a value, unless none has. */
  public void chart(String name, String title, String xLabel, String yLabel, List<Series> series) {
    List<Series> drawn =
        series.stream()
            .filter(s -> Arrays.stream(s.y()).anyMatch(Double::isFinite))
            .map(Report::visible)
            .toList();
    if (!drawn.isEmpty()) {
      charts.add(new Chart(name, title, xLabel, yLabel, drawn));
    }
  }

  /** A line with no two values side by side would draw nothing, so it becomes points. */
  private static Series visible(Series series) {
    double[] y = series.y();
    boolean joins = IntStream.range(1, y.length).anyMatch(i -> Double.isFinite(y[i - 1] + y[i]));
    return joins || series.style() != Series.Style.LINE || !series.bands().isEmpty()
        ? series
        : Series.points(series.name(), series.x(), y);
  }

  public void used(String input) {
    inputsUsed.add(input);
  }

  public void note(String note) {
    notes.add(note);
  }

  public Result result() {
    return new Result(
        List.copyOf(summary),
        List.copyOf(tables),
        List.copyOf(charts),
        List.of(),
        List.copyOf(inputsUsed),
        List.copyOf(notes));
  }
}
