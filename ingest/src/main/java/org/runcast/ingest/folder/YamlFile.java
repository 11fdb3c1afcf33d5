package org.runcast.ingest.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import org.runcast.ingest.table.Encodings;
import org.runcast.ingest.table.Limits;
import org.runcast.ingest.table.UnreadableFileException;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A small YAML file as a tree whose scalars are text as typed, and whose nodes know their lines.
 * Every YAML file of a user's is read through this.
 */
public final class YamlFile {
  private static final int DEEPEST = 20;

  /** More than a file within the size limit can hold, unless aliases multiply it. */
  private static final int MOST_VALUES = 600_000;

  private final IdentityHashMap<JsonNode, Integer> lines = new IdentityHashMap<>();
  private JsonNode root = JsonNodeFactory.instance.objectNode();

  /** Throws {@link UnreadableFileException} if it cannot be read, or is not YAML. */
  public YamlFile(Path file) {
    this(text(file));
  }

  /** Throws {@link UnreadableFileException} if the text is not YAML. */
  public YamlFile(String text) {
    try {
      for (Node document : new Yaml().composeAll(new StringReader(text.replace('\u00a0', ' ')))) {
        if (!document.getTag().equals(Tag.NULL)) {
          if (!lines.isEmpty()) {
            throw new UnreadableFileException(
                line(document), "a second document starts here: remove the --- above it");
          }
          root = tree(document, 0);
        }
      }
    } catch (MarkedYAMLException e) {
      String cause = (e.getContext() == null ? "" : e.getContext() + "; ") + e.getProblem();
      throw new UnreadableFileException(
          e.getProblemMark().getLine() + 1,
          "not valid YAML: "
              + cause
              + (cause.contains("alias") ? ". Put text that starts with * in quotes" : ""));
    } catch (YAMLException e) {
      throw new UnreadableFileException(0, "not valid YAML: " + e.getMessage());
    }
  }

  static String text(Path file) {
    StringWriter text = new StringWriter();
    try {
      if (Files.size(file) > Limits.MEGABYTE) {
        throw new UnreadableFileException(0, "holds " + Limits.exceeded(Limits.MEGABYTE));
      }
      try (Reader reader = Encodings.open(file, Encodings.detect(file, null))) {
        reader.transferTo(text);
      }
    } catch (IOException e) {
      throw UnreadableFileException.of(e);
    }
    return text.toString();
  }

  private JsonNode tree(Node node, int depth) {
    if (depth > DEEPEST || lines.size() > MOST_VALUES) {
      throw new UnreadableFileException(
          line(node), depth > DEEPEST ? "is nested too deeply" : "its aliases repeat too much");
    }
    JsonNode tree;
    if (node instanceof MappingNode mapping) {
      tree = object(mapping, depth);
    } else if (node instanceof SequenceNode sequence) {
      ArrayNode array = JsonNodeFactory.instance.arrayNode();
      sequence.getValue().forEach(item -> array.add(tree(item, depth + 1)));
      tree = array;
    } else {
      tree =
          new TextNode(
              node.getTag().equals(Tag.NULL) ? "" : ((ScalarNode) node).getValue().strip());
    }
    lines.put(tree, line(node));
    return tree;
  }

  private ObjectNode object(MappingNode mapping, int depth) {
    ObjectNode object = JsonNodeFactory.instance.objectNode();
    for (NodeTuple entry : mapping.getValue()) {
      int line = line(entry.getKeyNode());
      if (!(entry.getKeyNode() instanceof ScalarNode key)) {
        throw new UnreadableFileException(line, "a key must be a single value");
      }
      JsonNode value = tree(entry.getValueNode(), depth + 1);
      if (object.replace(key.getValue(), value) != null) {
        throw new UnreadableFileException(line, key.getValue() + " is given twice");
      }
      lines.put(value, line);
    }
    return object;
  }

  private static int line(Node node) {
    return node.getStartMark().getLine() + 1;
  }

  /** The line of a value's key, or of the value itself in a list. */
  public int line(JsonNode node) {
    return lines.getOrDefault(node, 0);
  }

  public JsonNode root() {
    return root;
  }

  /** Whether a key was left without a value. */
  public static boolean isBlank(JsonNode node) {
    return node.isTextual() && node.asText().isEmpty();
  }
}
