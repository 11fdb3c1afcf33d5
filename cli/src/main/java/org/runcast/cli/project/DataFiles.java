package org.runcast.cli.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.scenario.ScenarioInputs;
import org.runcast.events.Scenario;
import org.runcast.events.StationMonth;
import org.runcast.events.StockRecord;
import org.runcast.events.WarmingPoint;
import org.runcast.fishery.ledger.MemoryLedger;
import org.runcast.models.projection.ModelSpec;
import org.runcast.models.projection.SeriesInput;
import org.runcast.models.projection.TableInput;
import org.runcast.models.projection.TableInput.Field;
import org.runcast.models.projection.TableInput.Use;

/** What a scenario's files hold, as the events that the stream would take. */
record DataFiles(List<StockRecord> rows, List<SpecificRecord> readings) {
  /** Every model takes a warming path from a file. */
  static final TableInput WARMING =
      new TableInput(
          "warming",
          "Warming by year, in place of the model's own.",
          List.of(
              Field.number("year", Use.KEY, "", 0, 9999),
              Field.number("warming_c", Use.REQUIRED, "°C", -30, 30)));

  /** Reads the files. The scenario gains a station for each series, and any warming path. */
  static DataFiles read(Draft draft, Consumer<String> notes) {
    Scenario scenario = draft.scenario();
    String stock = ScenarioInputs.stock(scenario);
    DataFiles read = new DataFiles(new ArrayList<>(), new ArrayList<>());
    for (TableInput table : draft.model().spec().tables()) {
      DataSource source = draft.data().get(table.name());
      if (source != null) {
        read.rows.addAll(TableFile.read(table, source, stock, notes));
      }
    }
    for (SeriesInput series : draft.model().spec().series()) {
      DataSource source = draft.data().get(series.name());
      if (source != null) {
        String station =
            scenario
                .getStations()
                .computeIfAbsent(series.name(), role -> scenario.getId() + "-" + role);
        read.readings.addAll(StationFile.read(series, source, station, notes));
      }
    }
    DataSource warming = draft.data().get(WARMING.name());
    if (warming != null) {
      scenario.setWarming(
          TableFile.read(WARMING, warming, stock, notes).stream().map(DataFiles::point).toList());
    }
    return read;
  }

  private static WarmingPoint point(StockRecord row) {
    double year = Double.parseDouble(Objects.requireNonNull(row.getKey().get("year")));
    return new WarmingPoint((int) year, Objects.requireNonNull(row.getValues().get("warming_c")));
  }

  /** The readings as the stream would roll them up. */
  List<StationMonth> months(ModelSpec spec, Scenario scenario) {
    MemoryLedger ledger = new MemoryLedger(readings);
    List<StationMonth> months = new ArrayList<>();
    for (SeriesInput series : spec.series()) {
      String station = scenario.getStations().get(series.name());
      if (station != null) {
        months.addAll(ledger.months(station, ScenarioInputs.variable(series)));
      }
    }
    return months;
  }
}
