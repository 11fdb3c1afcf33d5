package org.runcast.cli.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.runcast.app.maps.GridSources;
import org.runcast.events.Scenario;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.records.DataSource;
import org.runcast.ingest.records.WarmingFile;
import org.runcast.models.projection.Grid;
import org.runcast.models.projection.ModelSpec;
import org.runcast.models.projection.Names;
import org.runcast.models.projection.ProjectionModel;
import org.runcast.models.projection.ScenarioException;

/** A scenario and its files, as a scenario file and then the command line build them up. */
final class Draft {
  private final ProjectionModel model;
  private final Scenario scenario;
  private final Map<String, DataSource> data = new LinkedHashMap<>();
  private final Map<String, Path> gridBases = new HashMap<>();

  Draft(ProjectionModel model, String id) {
    this.model = model;
    scenario =
        Scenario.newBuilder()
            .setId(id)
            .setModel(model.spec().name())
            .setParameters(new TreeMap<>())
            .setStations(new TreeMap<>())
            .setGrids(new TreeMap<>())
            .setThresholds(new ArrayList<>())
            .build();
  }

  ProjectionModel model() {
    return model;
  }

  Scenario scenario() {
    return scenario;
  }

  Map<String, DataSource> data() {
    return data;
  }

  /** Sets a parameter, the preset or the seed. Throws {@link ScenarioException} if it is wrong. */
  void set(String key, String value) {
    ModelSpec spec = model.spec();
    String name = spelled(key);
    if (name.equals("seed")) {
      if (!value.strip().matches("[-+]?\\d{1,18}")) {
        throw new ScenarioException(
            "seed is \"" + Words.quotable(value) + "\" but must be a whole number");
      }
      scenario.setSeed(Long.parseLong(value.strip()));
      return;
    }
    name = name.equals("preset") ? spec.presetKey() : name;
    spec.settings(Map.of(name, value));
    scenario.getParameters().put(name, value.strip());
  }

  /** A name as models write it: Warming-C is warming_c. */
  static String spelled(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replaceAll("[-\\s]+", "_");
  }

  void addData(String name, DataSource source) {
    List<String> known = new ArrayList<>();
    DataFiles.tables(model.spec()).forEach(table -> known.add(table.name()));
    model.spec().series().forEach(series -> known.add(series.name()));
    known.add(WarmingFile.NAME);
    if (!known.contains(spelled(name))) {
      throw new ScenarioException(
          Names.unknown(model.spec().name() + " takes no data called", name, known));
    }
    data.put(spelled(name), source);
  }

  /** Adds a file of grids, named relative to a folder. */
  void addGrid(String name, String file, Path base) {
    scenario.getGrids().put(name, file);
    gridBases.put(name, base);
  }

  Map<String, List<Grid>> readGrids() {
    Map<String, String> files = new TreeMap<>();
    gridBases.forEach(
        (name, base) ->
            files.put(
                name,
                base.resolve(Objects.requireNonNull(scenario.getGrids().get(name))).toString()));
    return files.isEmpty() ? Map.of() : GridSources.read(files, Path.of(""));
  }
}
