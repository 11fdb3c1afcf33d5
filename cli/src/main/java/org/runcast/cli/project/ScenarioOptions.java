package org.runcast.cli.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.runcast.app.scenario.Catalog;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.records.DataFileException;
import org.runcast.ingest.records.DataSource;
import org.runcast.models.projection.ProjectionModel;
import org.runcast.models.projection.ScenarioException;
import org.runcast.topics.EventChecks;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say what to project. Flags override the scenario file. */
final class ScenarioOptions {
  private static final Pattern NAMED = Pattern.compile("([\\w -]+)=(.*)", Pattern.DOTALL);

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "MODEL",
      description = "The model. Without one, the models are listed.")
  private @Nullable String model;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SCENARIO.yaml",
      description = "A scenario. If it names its model, MODEL may be left out.")
  private @Nullable Path file;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Set a parameter, the preset or the seed.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "[NAME=]PATH",
      description = "Your own table or readings, or a folder of them.")
  private List<String> data = new ArrayList<>();

  @Option(
      names = "--read",
      paramLabel = "NAME.OPTION=VALUE",
      description = "How to read a file, in the options of import: temperature.unit=fahrenheit.")
  private List<String> reading = new ArrayList<>();

  @Option(
      names = "--station",
      paramLabel = "NAME=ID",
      description = "The station to follow, or to take from a file of several.")
  private List<String> stations = new ArrayList<>();

  @Option(
      names = "--grid",
      paramLabel = "NAME=PATH",
      description = "A NetCDF file of a layer, or ocean=FOLDER.")
  private List<String> grids = new ArrayList<>();

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "The scenario's id. Default: its file's name, or the model's.")
  private @Nullable String id;

  boolean isEmpty() {
    return model == null;
  }

  /** Throws {@link ScenarioException} saying what is wrong. */
  Draft draft(Catalog catalog, Consumer<String> notes) throws IOException {
    Draft draft = start(catalog, Objects.requireNonNull(model));
    if (id != null) {
      draft.scenario().setId(id);
    }
    pairs("--set", settings, draft::set);
    pairs(
        "--station",
        stations,
        (role, station) -> draft.scenario().getStations().put(Draft.spelled(role), station));
    pairs("--grid", grids, (name, path) -> draft.addGrid(name, path, Path.of("")));
    addData(draft, notes);
    pairs("--read", reading, (key, value) -> read(draft, key, value));
    EventChecks.check(draft.scenario(), Instant.now());
    catalog.check(draft.scenario());
    return draft;
  }

  private void addData(Draft draft, Consumer<String> notes) throws IOException {
    Set<String> named = new HashSet<>();
    List<Path> unnamed = new ArrayList<>();
    for (String given : data) {
      Matcher pair = NAMED.matcher(given);
      if (pair.matches() && !Files.exists(Path.of(given))) {
        draft.addData(pair.group(1), DataSource.of(Path.of(pair.group(2))));
        named.add(Draft.spelled(pair.group(1)));
      } else {
        unnamed.add(Path.of(given));
      }
    }
    for (Path path : unnamed) {
      DataSearch.add(draft, path, named, notes);
    }
  }

  private Draft start(Catalog catalog, String first) {
    if (file != null) {
      ProjectionModel named = catalog.model(first);
      return new ScenarioFile(file).read(named);
    } else if (first.matches("(?i).*\\.(ya?ml|json)")) {
      ScenarioFile scenario = new ScenarioFile(Path.of(first));
      String name =
          scenario
              .model()
              .orElseThrow(
                  () ->
                      new ScenarioException(
                          first + " names no model. Add a line such as \"model: croaker\"."));
      return scenario.read(catalog.model(name));
    }
    ProjectionModel named = catalog.model(first);
    return new Draft(named, named.spec().name());
  }

  private static void read(Draft draft, String key, String value) {
    int dot = key.indexOf('.');
    String name = Draft.spelled(dot < 0 ? key : key.substring(0, dot));
    DataSource source = draft.data().get(name);
    if (dot < 0 || source == null) {
      throw new ScenarioException(
          "--read takes NAME.OPTION=VALUE, where NAME is one of the data given: "
              + draft.data().keySet());
    }
    draft.addData(name, source.with(key.substring(dot + 1), value));
  }

  private static void pairs(String flag, List<String> pairs, BiConsumer<String, String> taker) {
    List<String> problems = new ArrayList<>();
    for (String pair : pairs) {
      int sign = pair.indexOf('=');
      try {
        if (sign < 1) {
          throw new ScenarioException(
              flag + " takes NAME=VALUE, not \"" + Words.quotable(pair) + "\"");
        }
        taker.accept(pair.substring(0, sign), pair.substring(sign + 1));
      } catch (ScenarioException | DataFileException e) {
        problems.add(String.valueOf(e.getMessage()));
      }
    }
    if (!problems.isEmpty()) {
      throw new ScenarioException(String.join("\n", problems));
    }
  }
}
