package org.runcast.app.scenario;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.runcast.events.AnomalyTile;
import org.runcast.events.Scenario;
import org.runcast.events.StationMonth;
import org.runcast.events.StockRecord;
import org.runcast.events.Variable;
import org.runcast.models.ensemble.Ensemble;
import org.runcast.models.projection.Grid;
import org.runcast.models.projection.GridInput;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.ModelSpec;
import org.runcast.models.projection.ProjectionModel;
import org.runcast.models.projection.Readings;
import org.runcast.models.projection.SeriesInput;
import org.runcast.models.projection.Table;
import org.runcast.models.projection.TableInput;
import org.runcast.models.projection.WarmingPath;

/** Builds what a model takes from events. The command and the stream both come through here. */
public final class ScenarioInputs {
  private ScenarioInputs() {}

  /** The stock whose records a scenario is fitted to. */
  public static String stock(Scenario scenario) {
    return Objects.requireNonNullElse(scenario.getStock(), scenario.getId());
  }

  /** Whose records fill a table. Scenarios that share a stock keep their own climate models. */
  public static String owner(Scenario scenario, TableInput table) {
    return table.equals(Ensemble.TABLE) ? scenario.getId() : stock(scenario);
  }

  public static Variable variable(SeriesInput series) {
    return switch (series.quantity()) {
      case TEMPERATURE_C -> Variable.TEMPERATURE_C;
      case DISCHARGE_M3S -> Variable.DISCHARGE_M3S;
    };
  }

  /** The stock's tables, and the stations' months reduced to the periods that the model uses. */
  public static List<Table> tables(
      ProjectionModel model,
      Scenario scenario,
      Map<String, Readings> readings,
      List<StockRecord> rows) {
    ModelSpec spec = model.spec();
    List<Table> tables = new ArrayList<>();
    spec.tables().forEach(input -> StockRows.table(input, rows).ifPresent(tables::add));
    tables.addAll(model.periods(spec.settings(scenario.getParameters()), readings));
    return tables;
  }

  /** The readings of each series that has any, by its name. */
  public static Map<String, Readings> readings(
      ModelSpec spec, Scenario scenario, List<StationMonth> months) {
    Map<String, Readings> readings = new TreeMap<>();
    for (SeriesInput series : spec.series()) {
      String station = scenario.getStations().get(series.name());
      List<StationMonth> own =
          months.stream()
              .filter(m -> m.getStation().equals(station) && m.getVariable() == variable(series))
              .toList();
      if (!own.isEmpty()) {
        readings.put(series.name(), readings(own));
      }
    }
    return readings;
  }

  private static Readings readings(List<StationMonth> months) {
    Readings readings = new Readings(new TreeMap<>(), new TreeMap<>());
    for (StationMonth month : months) {
      if (month.getMean() != null) {
        readings.months().put(YearMonth.from(month.getMonth()), month.getMean());
      }
      for (int day = 0; day < month.getDays().size(); day++) {
        Double mean = month.getDays().get(day);
        if (mean != null) {
          readings.days().put(month.getMonth().plusDays(day), mean);
        }
      }
    }
    return readings;
  }

  /** All of a projection's inputs. The tiles are in order of year. */
  public static Inputs of(
      ModelSpec spec,
      Scenario scenario,
      List<Table> tables,
      List<AnomalyTile> tiles,
      Map<String, List<Grid>> fromFiles) {
    Map<String, Table> byName = new TreeMap<>();
    tables.forEach(table -> byName.put(table.name(), table));
    Map<String, List<Grid>> grids = new TreeMap<>(fromFiles);
    for (GridInput input : spec.grids()) {
      if (input.source() == GridInput.Source.ANOMALIES && !tiles.isEmpty()) {
        grids.put(input.name(), tiles.stream().map(Tiles::grid).toList());
      }
    }
    NavigableMap<Integer, Double> points = new TreeMap<>();
    scenario.getWarming().forEach(point -> points.put(point.getYear(), point.getWarmingC()));
    WarmingPath warming = points.isEmpty() ? null : new WarmingPath(points);
    return new Inputs(
        spec.settings(scenario.getParameters()), scenario.getSeed(), warming, byName, grids);
  }
}
