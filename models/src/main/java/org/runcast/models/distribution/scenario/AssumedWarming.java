package org.runcast.models.distribution.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.runcast.models.distribution.envelope.Warming;
import org.runcast.models.distribution.ocean.Globe;
import org.runcast.models.ensemble.Ensemble;
import org.runcast.models.projection.Grid;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.ScenarioException;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.WarmingPath;

/** The warming that a scenario assumes, with a description in plain words. */
public record AssumedWarming(Warming warming, String description) {
  public static final String GRID = "warming";
  public static final String BOTTOM_GRID = "bottom_warming";

  private static final double STRONG_EQUATOR_C = 0.05;
  private static final double STRONG_POLE_C = 0.15;

  /** The first of these that is given: a grid, a path by year, a total, or rates by latitude. */
  static AssumedWarming atSurface(Inputs inputs) {
    Settings settings = inputs.settings();
    if (inputs.table(Ensemble.TABLE.name()).isPresent()
        && !(inputs.grid(GRID).isEmpty() && inputs.grid(BOTTOM_GRID).isEmpty())) {
      throw new ScenarioException(
          "The scenario has both a warming grid and climate models. Give one of them.");
    }
    AssumedWarming ungridded = ungridded(settings, inputs.warming());
    return ungridded.under(inputs.grid(GRID), settings, "Gridded warming");
  }

  /** Warming at the bottom, where this is the surface's. */
  AssumedWarming atBottom(Inputs inputs) {
    return under(inputs.grid(BOTTOM_GRID), inputs.settings(), "Gridded bottom warming");
  }

  private static AssumedWarming ungridded(Settings settings, @Nullable WarmingPath path) {
    int start = settings.integer("start_year");
    int years = settings.integer("years");
    if (path != null) {
      double[] riseC = new double[years + 1];
      Arrays.setAll(riseC, rise(path.points(), settings));
      return new AssumedWarming(
          (cell, year) -> riseC[year],
          format("The scenario's warming path: %+.2f °C by %d", riseC[years], start + years));
    }
    if (settings.has("warming_c")) {
      double totalC = settings.number("warming_c");
      return new AssumedWarming(
          (cell, year) -> totalC * year / years,
          format("Warming of %.2f °C everywhere by %d", totalC, start + years));
    }
    double share =
        switch (settings.choice("warming_scenario")) {
          case "strong" -> 1;
          case "mild" -> 0.5;
          default -> 0;
        };
    double equatorC = rate(settings, "equator_warming_c_per_year", share * STRONG_EQUATOR_C);
    double poleC = rate(settings, "pole_warming_c_per_year", share * STRONG_POLE_C);
    return new AssumedWarming(
        Warming.byLatitude(Globe.WORLD, equatorC, poleC),
        format("Warming of %.3f °C a year at the equator and %.3f at the poles", equatorC, poleC));
  }

  /**
   * Frames by year count from the climate of the start, so they may hold temperatures or anomalies.
   * A single frame is the change by the last year. This warming fills their gaps.
   */
  private AssumedWarming under(List<Grid> frames, Settings settings, String title) {
    if (frames.isEmpty()) {
      return this;
    }
    int start = settings.integer("start_year");
    int years = settings.integer("years");
    NavigableMap<Integer, IntToDoubleFunction> byYear = Oceans.byYear(frames);
    if (byYear.size() == 1) {
      IntToDoubleFunction change = byYear.firstEntry().getValue();
      byYear =
          new TreeMap<>(
              Map.<Integer, IntToDoubleFunction>of(start, cell -> 0, start + years, change));
    } else if (byYear.firstKey() > start || byYear.lastKey() < start + years) {
      throw new ScenarioException(
          format(
              "%s covers %d-%d, but the run is %d-%d. Change start_year or years.",
              title, byYear.firstKey(), byYear.lastKey(), start, start + years));
    }
    NavigableMap<Integer, IntToDoubleFunction> maps = byYear;
    ReferencePeriod reference = ReferencePeriod.of(settings);
    if (reference.stated() && maps.size() > 2 && maps.firstKey() > reference.last()) {
      throw new ScenarioException(
          format("%s begins in %d, after reference_years.", title, maps.firstKey()));
    }
    return new AssumedWarming(
        new WarmingByCell(years, cell -> riseIn(cell, maps, settings)),
        title + ". Where it has no value: " + description);
  }

  private IntToDoubleFunction riseIn(
      int cell, NavigableMap<Integer, IntToDoubleFunction> maps, Settings settings) {
    NavigableMap<Integer, Double> valuesC = new TreeMap<>();
    maps.forEach(
        (year, map) -> {
          double valueC = map.applyAsDouble(cell);
          if (!Double.isNaN(valueC)) {
            valuesC.put(year, valueC);
          }
        });
    int start = settings.integer("start_year");
    boolean covered =
        valuesC.floorKey(start) != null
            && valuesC.ceilingKey(start + settings.integer("years")) != null;
    return covered ? rise(valuesC, settings) : since -> warming.at(cell, since);
  }

  /**
   * The change of climate by years since the start. Values for year after year hold weather; those
   * further apart are taken to be climates already, and are joined by straight lines.
   */
  private static IntToDoubleFunction rise(
      NavigableMap<Integer, Double> valuesC, Settings settings) {
    int start = settings.integer("start_year");
    ReferencePeriod reference = ReferencePeriod.of(settings);
    long running = valuesC.keySet().stream().filter(year -> valuesC.containsKey(year - 1)).count();
    if (valuesC.size() < YearlyRecord.FEWEST_YEARS || 2 * running < valuesC.size()) {
      WarmingPath path = new WarmingPath(valuesC);
      double zeroC =
          reference.stated()
              ? reference.years().stream().mapToDouble(path::at).average().orElseThrow()
              : path.at(start);
      return since -> since == 0 ? 0 : path.at(start + since) - zeroC;
    }
    YearlyRecord record = YearlyRecord.of(valuesC, settings.integer("climate_years"));
    double referenceC = reference.climateC(record, "The warming");
    return since -> since == 0 ? 0 : record.climateC(start + since) - referenceC;
  }

  private static double rate(Settings settings, String name, double otherwise) {
    return settings.has(name) ? settings.number(name) : otherwise;
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
