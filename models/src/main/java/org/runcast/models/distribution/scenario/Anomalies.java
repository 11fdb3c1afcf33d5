package org.runcast.models.distribution.scenario;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.runcast.models.distribution.envelope.Warming;
import org.runcast.models.projection.Grid;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Table;

/**
 * Observed annual temperature anomalies, which correct a scenario's warming.
 *
 * <p>A cell takes its gridded anomaly, else the year's row of the user's table, else the station's.
 * What is added to the scenario is the climate of their departures from it, so that one odd year
 * counts for little and a lasting departure in full. Years up to the start depart by nothing.
 */
public final class Anomalies {
  public static final String GRID = "anomalies";
  public static final String TABLE = "anomalies";

  private final int start;
  private final int years;
  private final int span;
  private final List<Source> sources = new ArrayList<>();

  /** Anomalies in °C by cell and calendar year, NaN where there is none. */
  private record Source(String title, NavigableMap<Integer, IntToDoubleFunction> byYear) {
    double at(int cell, int year) {
      IntToDoubleFunction values = byYear.get(year);
      return values == null ? Double.NaN : values.applyAsDouble(cell);
    }
  }

  Anomalies(Inputs inputs) {
    start = inputs.settings().integer("start_year");
    years = inputs.settings().integer("years");
    span = inputs.settings().integer("climate_years");
    inputs.table(StationYears.TABLE).ifPresent(table -> add("Station anomalies", rows(table)));
    inputs.table(TABLE).ifPresent(table -> add("Observed anomalies", rows(table)));
    NavigableMap<Integer, IntToDoubleFunction> grids = new TreeMap<>();
    byYear(
            inputs.grid(GRID).stream()
                .filter(tile -> tile.time() > start - span && tile.time() <= start + years)
                .toList())
        .forEach((year, values) -> grids.put(year, cell -> values[cell]));
    add("Gridded anomalies", grids);
  }

  /** Tiles joined into one value for each cell of the globe, by year. */
  static NavigableMap<Integer, float[]> byYear(List<Grid> tiles) {
    NavigableMap<Integer, float[]> years = new TreeMap<>();
    tiles.stream()
        .collect(groupingBy(Grid::time))
        .forEach((year, ofYear) -> years.put(year, Oceans.onGlobe(ofYear)));
    return years;
  }

  /** What was observed, in plain words. */
  List<String> sources() {
    return sources.stream().map(this::describe).toList();
  }

  /** How far the surface's climate was seen to depart from the warming assumed for it. */
  Warming departureFrom(Warming assumed) {
    return sources.isEmpty()
        ? Warming.NONE
        : new WarmingByCell(
            years,
            cell -> {
              YearlyRecord departures = departures(assumed, cell);
              return since -> departures.climateC(start + since);
            });
  }

  private YearlyRecord departures(Warming assumed, int cell) {
    double[] departuresC = new double[years + 1];
    Arrays.fill(departuresC, Double.NaN);
    for (Source source : sources) {
      var before = new YearlyRecord(yearsTo(start), year -> source.at(cell, year), span);
      double referenceC = before.hasReference(start) ? before.referenceC(start) : 0;
      for (int since = 1; since <= years; since++) {
        double observedC = source.at(cell, start + since);
        if (!Double.isNaN(observedC)) {
          departuresC[since] = observedC - referenceC - assumed.at(cell, since);
        }
      }
    }
    return new YearlyRecord(
        yearsTo(start + years), year -> year <= start ? 0 : departuresC[year - start], span);
  }

  /** From the first year of the reference period. */
  private IntStream yearsTo(int last) {
    return IntStream.rangeClosed(start - span + 1, last);
  }

  private static NavigableMap<Integer, IntToDoubleFunction> rows(Table table) {
    double[] years = table.numbers("year");
    double[] anomaliesC = table.numbers("anomaly_c");
    NavigableMap<Integer, IntToDoubleFunction> rows = new TreeMap<>();
    for (int i = 0; i < years.length; i++) {
      double anomalyC = anomaliesC[i];
      rows.put((int) years[i], cell -> anomalyC);
    }
    return rows;
  }

  private void add(String title, NavigableMap<Integer, IntToDoubleFunction> byYear) {
    if (!byYear.subMap(start, false, start + years, true).isEmpty()) {
      sources.add(new Source(title, byYear.subMap(start - span, false, start + years, true)));
    }
  }

  private String describe(Source source) {
    String text = source.title() + " for " + period(source.byYear().tailMap(start, false));
    NavigableMap<Integer, ?> before = source.byYear().headMap(start, true);
    return before.size() >= Math.min(span, YearlyRecord.FEWEST_YEARS)
        ? text + ", measured from the climate of " + period(before)
        : text;
  }

  private static String period(NavigableMap<Integer, ?> years) {
    return years.size() == 1
        ? years.firstKey().toString()
        : years.size() + " years, " + years.firstKey() + "-" + years.lastKey();
  }
}
