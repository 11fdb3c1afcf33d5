package org.runcast.ingest.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.runcast.events.FisheryDefinition;
import org.runcast.ingest.cell.Dates;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Stamp;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Problems;
import org.runcast.ingest.report.Problem;
import org.runcast.ingest.table.UnreadableFileException;
import org.runcast.topics.EventChecks;
import org.runcast.topics.InvalidEventException;
import org.runcast.topics.PlainJson;

/** Reads {@code fishery.yaml}. Keys may be in any case, with dashes or underscores. */
public final class DefinitionReader {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** All that the file says. */
  public record Written(FisheryDefinition definition, FisheryChoices choices) {}

  private record Field(String path, String text, int line) {}

  private final String name;
  private final YamlFile yaml;
  private final Problems problems;
  private final List<Field> fields = new ArrayList<>();

  private DefinitionReader(String name, YamlFile yaml, Problems problems) {
    this.name = name;
    this.yaml = yaml;
    this.problems = problems;
  }

  /** Empty if the file has problems. */
  public static Optional<Written> read(
      Path file, String name, String defaultId, Instant now, Problems problems) {
    try {
      return new DefinitionReader(name, new YamlFile(file), problems).read(defaultId, now);
    } catch (UnreadableFileException e) {
      problems.block(Problem.inFile(name, e.line(), e.reason()));
      return Optional.empty();
    }
  }

  private Optional<Written> read(String defaultId, Instant now) {
    long before = problems.count();
    FisheryChoices choices = takeChoices();
    ObjectNode tree = record(FisheryDefinition.getClassSchema(), yaml.root(), "");
    tree.put("id", tree.path("id").asText(defaultId).toLowerCase(Locale.ROOT));
    if (problems.count() > before) {
      return Optional.empty();
    }
    try {
      FisheryDefinition definition = PlainJson.read(FisheryDefinition.class, tree);
      EventChecks.check(definition, now);
      choices.events(definition.getId()).forEach(event -> EventChecks.check(event, now));
      return Optional.of(new Written(definition, choices));
    } catch (InvalidEventException e) {
      String cause = String.valueOf(e.getMessage());
      problems.block(Problem.inFile(name, lineOf(cause), cause));
      return Optional.empty();
    }
  }

  /** Removes the keys that are no part of the definition. */
  private FisheryChoices takeChoices() {
    Map<String, List<String>> lists = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : List.copyOf(yaml.root().properties())) {
      for (FisheryChoices.Key key : FisheryChoices.KEYS) {
        if (Words.key(key.name()).equals(Words.key(entry.getKey()))) {
          if (!YamlFile.isBlank(entry.getValue())) {
            lists.put(key.name(), items(key, entry.getValue()));
          }
          ((ObjectNode) yaml.root()).remove(entry.getKey());
        }
      }
    }
    return new FisheryChoices(lists);
  }

  private List<String> items(FisheryChoices.Key key, JsonNode node) {
    boolean years = FisheryChoices.listsSeasons(key.name());
    List<String> items = new ArrayList<>();
    for (JsonNode item : node.isArray() ? node : List.of(node)) {
      if (item.isTextual() && (!years || item.asText().matches("\\d{4}"))) {
        items.add(item.asText());
        fields.add(new Field(years ? "year" : "values", item.asText(), yaml.line(item)));
      } else {
        refuse(item, key.spelling(), "must be a list such as " + key.example());
      }
    }
    return items;
  }

  /** The line of the field that a message begins with. */
  private int lineOf(String message) {
    List<Field> named =
        fields.stream().filter(field -> message.startsWith(field.path + " ")).toList();
    return named.stream()
        .filter(field -> message.contains(" " + field.text + ":"))
        .findFirst()
        .or(() -> named.stream().findFirst())
        .map(Field::line)
        .orElse(0);
  }

  private ObjectNode record(Schema schema, JsonNode node, String path) {
    ObjectNode object = NODES.objectNode();
    List<String> known = schema.getFields().stream().map(Schema.Field::name).toList();
    if (!node.isObject()) {
      refuse(node, path, "must be a set of keys from " + known);
      return object;
    }
    String prefix = path.isEmpty() ? "" : path + ".";
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      Optional<String> field =
          known.stream().filter(k -> Words.key(k).equals(Words.key(entry.getKey()))).findFirst();
      if (field.isEmpty() || object.has(field.get())) {
        String cause =
            field.isEmpty() ? "not a key here: use one of " + keys(known, path) : "is given twice";
        problems.block(
            new Problem(
                name, yaml.line(entry.getValue()), "", prefix + entry.getKey(), cause, null));
      } else if (!YamlFile.isBlank(entry.getValue())) {
        object.set(
            field.get(),
            value(schema.getField(field.get()).schema(), entry.getValue(), prefix + field.get()));
      }
    }
    for (Schema.Field field : schema.getFields()) {
      if (!path.isEmpty() && !field.hasDefaultValue() && !object.has(field.name())) {
        problems.block(
            Problem.inFile(name, yaml.line(node), prefix + field.name() + " is missing"));
      }
    }
    return object;
  }

  private static List<String> keys(List<String> fields, String path) {
    return path.isEmpty()
        ? Stream.concat(
                fields.stream(), FisheryChoices.KEYS.stream().map(FisheryChoices.Key::spelling))
            .toList()
        : fields;
  }

  private JsonNode value(Schema declared, JsonNode node, String path) {
    Schema schema = declared.isUnion() ? declared.getTypes().get(1) : declared;
    if (schema.getType() == Schema.Type.RECORD) {
      return record(schema, node, path);
    } else if (schema.getType() == Schema.Type.ARRAY) {
      ArrayNode array = NODES.arrayNode();
      Iterable<JsonNode> items = node.isArray() ? node : List.of(node);
      items.forEach(item -> array.add(value(schema.getElementType(), item, path)));
      return array;
    } else if (!node.isTextual()) {
      return refuse(node, path, "must be a single value");
    }
    fields.add(new Field(path, node.asText(), yaml.line(node)));
    return switch (schema.getType()) {
      case INT, DOUBLE -> number(node, path);
      case BOOLEAN -> flag(node, path);
      case ENUM -> symbol(schema, node, path);
      default -> path.startsWith("season.") ? monthDay(node) : node;
    };
  }

  private JsonNode number(JsonNode node, String path) {
    double value = Numeral.of(node.asText().replace("_", "")).withPoint();
    return Double.isNaN(value)
        ? refuse(node, path, "must be a number, with a point before any decimals")
        : NODES.numberNode(value);
  }

  private JsonNode flag(JsonNode node, String path) {
    return switch (node.asText().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> NODES.booleanNode(true);
      case "false", "no", "off" -> NODES.booleanNode(false);
      default -> refuse(node, path, "must be true or false");
    };
  }

  private JsonNode symbol(Schema schema, JsonNode node, String path) {
    for (String symbol : schema.getEnumSymbols()) {
      if (Words.key(symbol).equals(Words.key(node.asText()))) {
        return NODES.textNode(symbol);
      }
    }
    return refuse(
        node,
        path,
        "must be one of "
            + schema.getEnumSymbols().toString().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** "10 June" and "6-10" become 06-10. */
  private static JsonNode monthDay(JsonNode node) {
    Stamp stamp =
        node.asText().matches("\\d+[./]\\d+\\.?")
            ? null
            : new Dates(Dates.Order.MDY, false, 2000).read(node.asText());
    return stamp == null || stamp.year() != 0
        ? node
        : NODES.textNode(String.format(Locale.ROOT, "%02d-%02d", stamp.month(), stamp.day()));
  }

  private JsonNode refuse(JsonNode node, String path, String cause) {
    problems.block(
        new Problem(
            name,
            yaml.line(node),
            path,
            node.isTextual() ? node.asText() : node.toString(),
            cause,
            null));
    return node;
  }
}
