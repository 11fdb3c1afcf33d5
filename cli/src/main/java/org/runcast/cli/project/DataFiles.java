package org.runcast.cli.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.scenario.ScenarioInputs;
import org.runcast.events.Scenario;
import org.runcast.events.StationMonth;
import org.runcast.events.StockRecord;
import org.runcast.events.WarmingPoint;
import org.runcast.fishery.ledger.MemoryLedger;
import org.runcast.ingest.records.Column;
import org.runcast.ingest.records.DataSource;
import org.runcast.ingest.records.Shape;
import org.runcast.ingest.records.StationFile;
import org.runcast.ingest.records.TableFile;
import org.runcast.ingest.records.WarmingFile;
import org.runcast.models.ensemble.ClimateDriven;
import org.runcast.models.ensemble.Ensemble;
import org.runcast.models.population.Checks;
import org.runcast.models.population.Season;
import org.runcast.models.projection.ModelSpec;
import org.runcast.models.projection.SeriesInput;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.TableInput;

/** What a scenario's files hold, as the events that the stream would take. */
record DataFiles(List<StockRecord> rows, List<SpecificRecord> readings) {
  /** A model's table, as the readers look for it. */
  static Shape shape(TableInput table) {
    return new Shape(
        table.name(),
        table.fields().stream()
            .map(
                f ->
                    new Column(
                        f.name(),
                        Column.Use.valueOf(f.use().name()),
                        f.text(),
                        f.unit(),
                        f.min(),
                        f.max(),
                        f.aliases()))
            .toList());
  }

  /** The tables that are read as they stand. Climate models come from the file of warming. */
  static List<TableInput> tables(ModelSpec spec) {
    return spec.tables().stream().filter(table -> !table.equals(Ensemble.TABLE)).toList();
  }

  /** Reads the files. The scenario gains a station for each series, and any warming path. */
  static DataFiles read(Draft draft, Consumer<String> notes) {
    Scenario scenario = draft.scenario();
    String stock = ScenarioInputs.stock(scenario);
    DataFiles read = new DataFiles(new ArrayList<>(), new ArrayList<>());
    for (TableInput table : tables(draft.model().spec())) {
      DataSource source = draft.data().get(table.name());
      if (source != null) {
        read.rows.addAll(TableFile.read(shape(table), source, stock, notes));
      }
    }
    for (SeriesInput series : draft.model().spec().series()) {
      DataSource source = draft.data().get(series.name());
      if (source != null) {
        String station =
            scenario
                .getStations()
                .computeIfAbsent(series.name(), role -> scenario.getId() + "-" + role);
        String kind =
            series.quantity() == SeriesInput.Quantity.TEMPERATURE_C ? "temperature" : "discharge";
        read.readings.addAll(StationFile.read(series.name(), kind, source, station, notes));
      }
    }
    DataSource warming = draft.data().get(WarmingFile.NAME);
    if (warming != null) {
      read.addWarming(draft, warming, notes);
    }
    return read;
  }

  private void addWarming(Draft draft, DataSource source, Consumer<String> notes) {
    Scenario scenario = draft.scenario();
    Settings settings = draft.model().spec().settings(scenario.getParameters());
    Season season =
        draft.model() instanceof ClimateDriven model ? model.season(settings) : Season.YEAR;
    WarmingFile file = WarmingFile.read(source, season::means, notes);
    Checks.require(
        file.models().isEmpty() || draft.model().spec().tables().contains(Ensemble.TABLE),
        scenario.getModel() + " takes one warming path, not climate models.");
    scenario.setWarming(
        file.path().entrySet().stream()
            .map(point -> new WarmingPoint(point.getKey(), point.getValue()))
            .toList());
    file.models()
        .forEach(
            (name, years) ->
                years.forEach(
                    (year, value) ->
                        rows.add(
                            new StockRecord(
                                scenario.getId(),
                                Ensemble.TABLE.name(),
                                Map.of("model", name, "year", year.toString()),
                                Map.of("warming_c", value),
                                Map.of(),
                                null,
                                false))));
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
