package org.runcast.cli.project;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.runcast.events.FigureLimit;
import org.runcast.events.Scenario;
import org.runcast.events.WarmingPoint;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.folder.YamlFile;
import org.runcast.ingest.records.DataFileException;
import org.runcast.ingest.records.DataSource;
import org.runcast.ingest.records.WarmingFile;
import org.runcast.ingest.table.UnreadableFileException;
import org.runcast.models.projection.Names;
import org.runcast.models.projection.ProjectionModel;
import org.runcast.models.projection.ScenarioException;

/** Reads a scenario written in YAML. Every problem is reported at once, with its line. */
final class ScenarioFile {
  private static final List<String> SECTIONS =
      List.of(
          "id",
          "name",
          "model",
          "parameters",
          "stations",
          "stock",
          "anomalies",
          "grids",
          "warming",
          "thresholds",
          "data");

  private final Path file;
  private final YamlFile yaml;
  private final List<String> problems = new ArrayList<>();

  ScenarioFile(Path file) {
    this.file = file;
    try {
      yaml = new YamlFile(file);
    } catch (UnreadableFileException e) {
      throw new ScenarioException(place(e.line()) + ": " + e.reason());
    }
    if (!yaml.root().isObject() || yaml.root().isEmpty()) {
      throw new ScenarioException(file + ": must hold lines such as \"model: croaker\"");
    }
  }

  /** The model that the file names, if it names one. */
  Optional<String> model() {
    return yaml.root().properties().stream()
        .filter(entry -> Draft.spelled(entry.getKey()).equals("model"))
        .map(entry -> entry.getValue().asText())
        .filter(name -> !name.isEmpty())
        .findFirst();
  }

  Draft read(ProjectionModel model) {
    String stem = Words.slug(String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""));
    Draft draft = new Draft(model, stem.isEmpty() ? model.spec().name() : stem);
    each(yaml.root(), (key, node) -> section(draft, Draft.spelled(key), node));
    if (!problems.isEmpty()) {
      throw new ScenarioException(String.join("\n", problems));
    }
    return draft;
  }

  private void section(Draft draft, String key, JsonNode node) {
    Scenario scenario = draft.scenario();
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    if (SECTIONS.contains(key) && YamlFile.isBlank(node)) {
      return;
    }
    switch (key) {
      case "id" -> scenario.setId(text(node));
      case "name" -> scenario.setName(text(node));
      case "stock" -> scenario.setStock(text(node));
      case "anomalies" -> scenario.setAnomalies(text(node));
      case "model" -> {
        if (!text(node).equalsIgnoreCase(scenario.getModel())) {
          throw new ScenarioException(
              "the model is "
                  + Words.quotable(text(node))
                  + ", but the command names "
                  + scenario.getModel());
        }
      }
      case "parameters" -> each(node, (name, value) -> draft.set(name, list(value)));
      case "stations" ->
          each(node, (role, id) -> scenario.getStations().put(Draft.spelled(role), text(id)));
      case "grids" -> each(node, (name, path) -> draft.addGrid(name, text(path), folder));
      case "data" -> each(node, (name, source) -> draft.addData(name, source(source, folder)));
      case "thresholds" ->
          each(node, (figure, limit) -> scenario.getThresholds().add(limit(figure, limit)));
      case "warming" -> warming(draft, node, folder);
      default -> {
        if (node.isObject()) {
          throw new ScenarioException(Names.unknown("a scenario has no section", key, SECTIONS));
        }
        draft.set(key, list(node));
      }
    }
  }

  private void warming(Draft draft, JsonNode node, Path folder) {
    if (node.has("file") || (node.isTextual() && !Numeral.of(node.asText()).isNumber())) {
      draft.addData(WarmingFile.NAME, source(node, folder));
      return;
    }
    if (!node.isObject()) {
      throw new ScenarioException(
          "warming must name a file, or give degrees by year, as in \"2100: 2.5\"");
    }
    List<WarmingPoint> points = new ArrayList<>();
    each(
        node,
        (year, degrees) -> {
          if (!year.matches("\\d{1,4}")) {
            throw new ScenarioException('"' + Words.quotable(year) + "\" is not a year");
          }
          points.add(new WarmingPoint(Integer.valueOf(year), number(degrees)));
        });
    draft.scenario().setWarming(points);
  }

  private DataSource source(JsonNode node, Path folder) {
    JsonNode path = node.isObject() ? node.path("file") : node;
    if (path.isMissingNode()) {
      throw new ScenarioException("give the file, as in \"file: stock.csv\"");
    }
    DataSource source = DataSource.of(folder.resolve(text(path)));
    for (Map.Entry<String, JsonNode> option : node.properties()) {
      if (!option.getKey().equals("file")) {
        source = source.with(option.getKey(), text(option.getValue()));
      }
    }
    return source;
  }

  private FigureLimit limit(String figure, JsonNode node) {
    FigureLimit limit = new FigureLimit(Draft.spelled(figure), null, null);
    if (node.isObject()) {
      each(
          node,
          (side, value) -> {
            switch (Draft.spelled(side)) {
              case "above" -> limit.setAbove(number(value));
              case "below" -> limit.setBelow(number(value));
              default ->
                  throw new ScenarioException(
                      Names.unknown("a threshold has no", side, List.of("above", "below")));
            }
          });
    } else if (!node.asText().equalsIgnoreCase("off")) {
      throw new ScenarioException("a threshold is {above: NUMBER}, {below: NUMBER} or off");
    }
    return limit;
  }

  private void each(JsonNode node, BiConsumer<String, JsonNode> reader) {
    if (!node.isObject()) {
      throw new ScenarioException("expected indented lines of \"name: value\" here");
    }
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      try {
        reader.accept(entry.getKey(), entry.getValue());
      } catch (ScenarioException | DataFileException | InvalidPathException e) {
        problems.add(place(yaml.line(entry.getValue())) + ": " + e.getMessage());
      }
    }
  }

  private static String list(JsonNode node) {
    return node.isArray()
        ? node.valueStream().map(ScenarioFile::text).collect(Collectors.joining(","))
        : text(node);
  }

  private static String text(JsonNode node) {
    if (!node.isTextual()) {
      throw new ScenarioException("expected a single value here");
    }
    return node.asText();
  }

  private static double number(JsonNode node) {
    Numeral numeral = Numeral.of(text(node));
    if (Double.isNaN(numeral.withPoint())) {
      throw new ScenarioException(
          '"' + Words.quotable(text(node)) + "\" is not a number such as 1.5");
    }
    return numeral.withPoint();
  }

  private String place(long line) {
    return file + (line > 0 ? ", line " + line : "");
  }
}
