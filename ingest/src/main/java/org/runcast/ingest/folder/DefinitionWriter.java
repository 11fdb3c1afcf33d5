package org.runcast.ingest.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.runcast.events.FisheryDefinition;
import org.runcast.ingest.cell.Numeral;
import org.runcast.topics.Definitions;
import org.runcast.topics.PlainJson;

/**
 * Writes {@code fishery.yaml}, with each key explained. Keys left at their default are comments.
 */
public final class DefinitionWriter {
  private static final int COMMENT_WIDTH = 86;
  private static final Set<String> UNWRITTEN = Set.of("implied", "reportedAt");
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?!(?i:null|true|false|yes|no|on|off)$)\\p{L}([\\p{L}\\d ._/()-]*[\\p{L}\\d)])?");
  private static final Map<String, String> EXAMPLES =
      Map.of(
          "name", "Alder Bay sockeye",
          "species", "sockeye",
          "timeZone", "America/Anchorage",
          "season", "{opens: 06-10, closes: 08-20}",
          "districts", "\n  - {name: North, rivers: [Alder, Birch]}",
          "seaStation", "ndbc-46035",
          "otherStations", "[alder-weir]",
          "lengthKind", "mid-eye-to-fork   # or snout-to-fork, or other",
          "goals", "\n  - {river: Alder, lower: 200000, upper: 500000}",
          "alerts", "\n  - {kind: forecast-moved, threshold: 10}");

  private DefinitionWriter() {}

  /**
   * The file's text.
   *
   * @param examples by key, YAML to suggest for a key left at its default
   */
  public static String text(
      FisheryDefinition definition, FisheryChoices choices, Map<String, String> examples) {
    JsonNode values = PlainJson.tree(definition);
    JsonNode defaults = PlainJson.tree(Definitions.implied(""));
    StringBuilder text =
        new StringBuilder(
            "# A Runcast fishery. To use a line, remove its #. Send changes with \"runcast"
                + " import\".\n");
    for (Schema.Field field : definition.getSchema().getFields()) {
      String key = field.name();
      JsonNode value = values.get(key);
      boolean set = !value.equals(defaults.get(key));
      String example = examples.getOrDefault(key, EXAMPLES.get(key));
      if (!UNWRITTEN.contains(key) && (set || example != null || value.isNumber())) {
        String entry =
            (key + ": " + (set || example == null ? block(field.schema(), value) : example))
                .replace(": \n", ":\n");
        text.append('\n')
            .append(comment(field.doc()))
            .append(set ? entry : entry.replaceAll("(?m)^", "#"))
            .append('\n');
      }
    }
    for (FisheryChoices.Key key : FisheryChoices.KEYS) {
      List<String> chosen = choices.lists().get(key.name());
      text.append('\n')
          .append(comment(key.meaning()))
          .append(chosen == null ? "#" : "")
          .append(key.spelling())
          .append(": ")
          .append(
              chosen == null
                  ? key.example()
                  : chosen.stream()
                      .map(item -> Numeral.isDigits(item) ? item : scalar(item))
                      .toList())
          .append('\n');
    }
    return text.toString();
  }

  private static String comment(String doc) {
    return doc.replaceAll("(.{1," + COMMENT_WIDTH + "})(?: |$)", "# $1\n");
  }

  private static String block(Schema schema, JsonNode value) {
    if (!value.isArray()) {
      return flow(schema, value);
    }
    StringBuilder items = new StringBuilder();
    value.forEach(item -> items.append("\n  - ").append(flow(schema.getElementType(), item)));
    return items.toString();
  }

  private static String flow(Schema declared, JsonNode value) {
    Schema schema = declared.isUnion() ? declared.getTypes().get(1) : declared;
    List<String> parts = new ArrayList<>();
    if (value.isObject()) {
      schema.getFields().stream()
          .filter(field -> !value.get(field.name()).isNull())
          .forEach(
              field ->
                  parts.add(field.name() + ": " + flow(field.schema(), value.get(field.name()))));
      return "{" + String.join(", ", parts) + "}";
    } else if (value.isArray()) {
      value.forEach(item -> parts.add(flow(schema.getElementType(), item)));
      return "[" + String.join(", ", parts) + "]";
    } else if (schema.getType() == Schema.Type.ENUM) {
      return value.asText().toLowerCase(Locale.ROOT).replace('_', '-');
    } else if (value.isNumber()) {
      return value.decimalValue().stripTrailingZeros().toPlainString();
    }
    return value.isTextual() ? scalar(value.asText()) : value.asText();
  }

  /** Text as YAML, in quotes if it needs them. */
  public static String scalar(String text) {
    return PLAIN.matcher(text).matches()
        ? text
        : new TextNode(text).toString().replace("\u2028", "\\L").replace("\u2029", "\\P");
  }
}
