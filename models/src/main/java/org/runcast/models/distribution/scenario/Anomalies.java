package org.runcast.models.distribution.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.runcast.models.distribution.envelope.Warming;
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
  private final ReferencePeriod reference;
  private final List<Source> sources = new ArrayList<>();

  /**
   * Anomalies in °C by cell and calendar year, NaN where there is none. A station's are measured
   * from its normal already; others may have a reference of their own.
   */
  private record Source(
      String title, boolean ownReference, NavigableMap<Integer, IntToDoubleFunction> byYear) {
    double at(int cell, int year) {
      IntToDoubleFunction values = byYear.get(year);
      return values == null ? Double.NaN : values.applyAsDouble(cell);
    }
  }

  Anomalies(Inputs inputs) {
    start = inputs.settings().integer("start_year");
    years = inputs.settings().integer("years");
    span = inputs.settings().integer("climate_years");
    reference = ReferencePeriod.of(inputs.settings());
    inputs
        .table(StationYears.TABLE)
        .ifPresent(table -> add("Station anomalies", false, rows(table)));
    inputs.table(TABLE).ifPresent(table -> add("Observed anomalies", true, rows(table)));
    add("Gridded anomalies", true, Oceans.byYear(inputs.grid(GRID)));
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

  /**
   * Two standard errors of the difference between two climates that have a cell's observed weather.
   * NaN if too few years show it.
   */
  double chanceDepartureC(Warming assumed, int cell) {
    return 2 * departures(assumed, cell).weatherC(start + 1) * Math.sqrt(2.0 / span);
  }

  private YearlyRecord departures(Warming assumed, int cell) {
    double[] departuresC = new double[years + 1];
    Arrays.fill(departuresC, Double.NaN);
    for (Source source : sources) {
      YearlyRecord before = inReference(year -> source.at(cell, year));
      double referenceC =
          source.ownReference() && reference.isCoveredBy(before)
              ? reference.climateC(before, source.title())
              : 0;
      for (int since = 1; since <= years; since++) {
        double observedC = source.at(cell, start + since);
        if (!Double.isNaN(observedC)) {
          departuresC[since] = observedC - referenceC - assumed.at(cell, since);
        }
      }
    }
    return new YearlyRecord(
        IntStream.rangeClosed(start - span + 1, start + years),
        year -> year <= start ? 0 : departuresC[year - start],
        span);
  }

  private YearlyRecord inReference(IntToDoubleFunction valueC) {
    return new YearlyRecord(
        IntStream.rangeClosed(reference.first(), reference.last()), valueC, span);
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

  private void add(
      String title, boolean ownReference, NavigableMap<Integer, IntToDoubleFunction> byYear) {
    if (!byYear.subMap(start, false, start + years, true).isEmpty()) {
      sources.add(new Source(title, ownReference, byYear));
    }
  }

  private String describe(Source source) {
    NavigableMap<Integer, ?> all = source.byYear();
    String text = source.title() + " for " + period(all.subMap(start, false, start + years, true));
    NavigableMap<Integer, ?> before = all.subMap(reference.first(), true, reference.last(), true);
    return source.ownReference()
            && reference.isCoveredBy(inReference(year -> all.containsKey(year) ? 0 : Double.NaN))
        ? text + ", measured from the climate of " + period(before)
        : text;
  }

  private static String period(NavigableMap<Integer, ?> years) {
    return years.size() == 1
        ? years.firstKey().toString()
        : years.size() + " years, " + years.firstKey() + "-" + years.lastKey();
  }
}
