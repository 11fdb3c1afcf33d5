package org.runcast.app.projection;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.app.scenario.Catalog;
import org.runcast.app.scenario.DataTables;
import org.runcast.app.scenario.ScenarioInputs;
import org.runcast.app.scenario.Watch;
import org.runcast.app.state.Fact;
import org.runcast.app.state.FactKind;
import org.runcast.app.state.JobInputs;
import org.runcast.events.DataTable;
import org.runcast.events.Scenario;
import org.runcast.events.StationMonth;
import org.runcast.events.StockRecord;
import org.runcast.events.WatchedStation;
import org.runcast.models.ensemble.Ensemble;
import org.runcast.models.projection.ProjectionModel;
import org.runcast.models.projection.Readings;
import org.runcast.models.projection.ScenarioException;
import org.runcast.models.projection.Table;

/**
 * A scenario with its observations reduced to what the model uses.
 *
 * @param digests of each input, by its name in plain words; equal digests need no new job
 * @param failure why the job cannot run, if that is known already
 * @param stations those that the scenario follows, as they stand
 */
record JobDraft(
    JobInputs inputs,
    Map<String, String> digests,
    @Nullable String failure,
    List<WatchedStation> stations) {
  static final int MAX_INPUT_BYTES = 64 << 20;
  private static final String SCENARIO = "the scenario";

  /**
   * The facts are in order of source and identity.
   *
   * @param readingsOf picks the readings as they are, or as completed
   */
  static JobDraft of(
      Catalog catalog,
      Scenario scenario,
      List<Fact> facts,
      Function<Watch, Map<String, Readings>> readingsOf) {
    Map<String, String> digests = new TreeMap<>();
    digests.put(SCENARIO, digest(List.of(canonical(scenario))));
    JobInputs inputs =
        new JobInputs(new ArrayList<>(), events(facts, FactKind.TILE).toList(), new ArrayList<>());
    if (scenario.getRetracted()) {
      return new JobDraft(inputs, digests, null, List.of());
    }
    try {
      List<StationMonth> months =
          events(facts, FactKind.MONTH).map(e -> Packing.decode(StationMonth.class, e)).toList();
      List<StockRecord> rows =
          events(facts, FactKind.ROW).map(e -> Packing.decode(StockRecord.class, e)).toList();
      ProjectionModel model = catalog.model(scenario.getModel());
      Watch watch =
          new Watch(model, scenario, ScenarioInputs.readings(model.spec(), scenario, months));
      for (Table table : ScenarioInputs.tables(model, scenario, readingsOf.apply(watch), rows)) {
        ByteBuffer encoded = Packing.encode(DataTable.class, DataTables.event(table));
        inputs.getTables().add(encoded);
        digests.put(table.name().replace('_', ' '), digest(List.of(encoded)));
      }
      if (!inputs.getTiles().isEmpty()) {
        digests.put("gridded anomalies", digest(inputs.getTiles()));
      }
      checkSize(inputs);
      silentSources(scenario, months, rows, inputs)
          .forEach(
              source ->
                  inputs.getNotes().add(source + " had sent nothing when this job was ordered."));
      return new JobDraft(inputs, digests, null, watch.stations());
    } catch (RuntimeException e) {
      String cause = Workshop.cause(e);
      digests.put("the data", digest(List.of(StandardCharsets.UTF_8.encode(cause))));
      return new JobDraft(inputs, digests, cause, List.of());
    }
  }

  /** One digest of all inputs. */
  String digest() {
    return digest(List.of(StandardCharsets.UTF_8.encode(digests.toString())));
  }

  /** What differs from an earlier job's inputs, in plain words. */
  String reason(Map<String, String> before) {
    if (before.isEmpty()) {
      return "New scenario";
    }
    Set<String> changed = new TreeSet<>(before.keySet());
    changed.addAll(digests.keySet());
    changed.removeIf(input -> Objects.equals(before.get(input), digests.get(input)));
    if (changed.isEmpty()) {
      return "Sent again";
    }
    return "Change in " + (changed.contains(SCENARIO) ? SCENARIO : String.join(", ", changed));
  }

  /** A misspelt name would otherwise look like a source that is followed. */
  private static List<String> silentSources(
      Scenario scenario, List<StationMonth> months, List<StockRecord> rows, JobInputs inputs) {
    List<String> silent = new ArrayList<>();
    Set<String> stations = new TreeSet<>(scenario.getStations().values());
    months.forEach(month -> stations.remove(month.getStation()));
    stations.forEach(station -> silent.add("The station " + station));
    if (scenario.getStock() != null
        && rows.stream().allMatch(row -> row.getTable().equals(Ensemble.TABLE.name()))) {
      silent.add("The stock " + scenario.getStock());
    }
    if (scenario.getAnomalies() != null && inputs.getTiles().isEmpty()) {
      silent.add("The source of anomalies " + scenario.getAnomalies());
    }
    return silent;
  }

  private static void checkSize(JobInputs inputs) {
    long bytes =
        Stream.concat(inputs.getTables().stream(), inputs.getTiles().stream())
            .mapToLong(ByteBuffer::remaining)
            .sum();
    if (bytes > MAX_INPUT_BYTES) {
      throw new ScenarioException(
          "The scenario's data hold %d MB; the limit is %d MB. Use coarser or smaller grids."
              .formatted(bytes >> 20, MAX_INPUT_BYTES >> 20));
    }
  }

  private static Stream<ByteBuffer> events(List<Fact> facts, FactKind kind) {
    return facts.stream()
        .filter(fact -> fact.getKind() == kind)
        .map(fact -> Objects.requireNonNull(fact.getEvent()));
  }

  /** The same bytes whenever it was sent, and in whatever order its maps were written. */
  private static ByteBuffer canonical(Scenario scenario) {
    Scenario copy = Scenario.newBuilder(scenario).setReportedAt(null).build();
    copy.setParameters(new TreeMap<>(scenario.getParameters()));
    copy.setStations(new TreeMap<>(scenario.getStations()));
    copy.setGrids(new TreeMap<>(scenario.getGrids()));
    return Packing.encode(Scenario.class, copy);
  }

  private static String digest(List<ByteBuffer> parts) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      parts.forEach(part -> sha.update(part.duplicate()));
      return HexFormat.of().formatHex(sha.digest(), 0, 12);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
