package org.runcast.app.projection;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.KeyValue;
import org.jspecify.annotations.Nullable;
import org.runcast.app.scenario.Catalog;
import org.runcast.app.scenario.ScenarioInputs;
import org.runcast.app.scenario.StockRows;
import org.runcast.app.scenario.Tiles;
import org.runcast.app.state.Fact;
import org.runcast.app.state.FactKind;
import org.runcast.app.state.Precedence;
import org.runcast.events.AnomalyTile;
import org.runcast.events.Scenario;
import org.runcast.events.StationMonth;
import org.runcast.events.StockRecord;
import org.runcast.models.projection.ModelSpec;
import org.runcast.models.projection.ScenarioException;
import org.runcast.models.projection.SeriesInput;
import org.runcast.observations.Receipt;
import org.runcast.topics.InvalidEventException;

/** Turns input events into facts, keyed by their source. */
final class Facts {
  private Facts() {}

  /** Routes a checked input. One that no model can use becomes a dead letter. */
  static List<KeyValue<String, Fact>> route(
      Catalog catalog, SpecificRecord event, Receipt receipt) {
    try {
      Fact fact = of(catalog, event, receipt);
      return List.of(KeyValue.pair(fact.getSource(), fact));
    } catch (ScenarioException e) {
      throw new InvalidEventException(String.valueOf(e.getMessage()));
    }
  }

  private static Fact of(Catalog catalog, SpecificRecord event, Receipt receipt) {
    if (event instanceof Scenario scenario) {
      if (!scenario.getRetracted()) {
        catalog.check(scenario);
      }
      Precedence precedence = receipt.precedence(scenario.getReportedAt());
      return new Fact(
          FactKind.SCENARIO,
          scenario.getId(),
          "",
          precedence,
          Packing.encode(Scenario.class, scenario));
    } else if (event instanceof StockRecord row) {
      catalog.check(row);
      return new Fact(
          FactKind.ROW,
          ofStock(row.getStock(), row.getTable()),
          StockRows.identity(row),
          receipt.precedence(row.getReportedAt()),
          row.getRetracted() ? null : Packing.encode(StockRecord.class, row));
    }
    AnomalyTile tile = AnomalyTile.newBuilder((AnomalyTile) event).setReportedAt(null).build();
    return new Fact(
        FactKind.TILE,
        ofAnomalies(tile.getSource()),
        Tiles.identity(tile),
        receipt.precedence(((AnomalyTile) event).getReportedAt()),
        tile.getRetracted() ? null : Packing.encode(AnomalyTile.class, tile));
  }

  /**
   * A record of the station-months topic. It keeps each key in one partition, so the offset ranks.
   *
   * @param key station/variable/month, which is all that a removal has
   */
  static Fact ofMonth(String key, @Nullable StationMonth month, long offset) {
    int last = key.lastIndexOf('/');
    return new Fact(
        FactKind.MONTH,
        "station/" + key.substring(0, Math.max(0, last)),
        key.substring(last + 1),
        new Precedence(0L, 0L, offset, 0),
        month == null ? null : Packing.encode(StationMonth.class, month));
  }

  static Scenario scenario(Fact fact) {
    return Packing.decode(Scenario.class, Objects.requireNonNull(fact.getEvent()));
  }

  /** The sources that a scenario follows. */
  static Set<String> sources(Catalog catalog, Scenario scenario) {
    Set<String> sources = new TreeSet<>();
    if (scenario.getRetracted()) {
      return sources;
    }
    ModelSpec spec = catalog.model(scenario.getModel()).spec();
    for (SeriesInput series : spec.series()) {
      String station = scenario.getStations().get(series.name());
      if (station != null) {
        sources.add("station/" + station + "/" + ScenarioInputs.variable(series));
      }
    }
    spec.tables()
        .forEach(
            table -> sources.add(ofStock(ScenarioInputs.owner(scenario, table), table.name())));
    if (scenario.getAnomalies() != null) {
      sources.add(ofAnomalies(scenario.getAnomalies()));
    }
    return sources;
  }

  private static String ofStock(String stock, String table) {
    return "stock/" + stock + "/" + table;
  }

  private static String ofAnomalies(String source) {
    return "anomalies/" + source;
  }
}
