package org.runcast.app.api.openapi;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.avro.SchemaFormatter;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/** The public topics and their schemas, for subscribers that have no Java library. */
public final class TopicCatalog {
  private TopicCatalog() {}

  /** Writes TOPIC.avsc for each topic into a folder. The release's build runs this. */
  public static void main(String[] folder) throws IOException {
    Path root = Files.createDirectories(Path.of(folder[0]));
    for (Topic<?> topic : Topics.ALL) {
      Files.writeString(root.resolve(topic.name() + ".avsc"), schema(topic));
    }
  }

  /** A topic's Avro schema, with every record that it refers to inside it. */
  static String schema(Topic<?> topic) {
    return SchemaFormatter.format("json/pretty", AvroCodec.of(topic.type()).schema()) + "\n";
  }

  static ArrayNode list(Cluster cluster) {
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    String avro =
        cluster.kafka().containsKey(Cluster.REGISTRY_URL) ? "confluent-avro" : "single-object-avro";
    for (Topic<?> topic : Topics.ALL) {
      list.addObject()
          .put("name", topic.name())
          .put("topic", cluster.name(topic))
          .put("record", topic.type().getSimpleName())
          .put("input", topic.direction() == Topic.Direction.INPUT)
          .put("compacted", topic.retention() == Topic.Retention.LATEST_BY_KEY)
          .put("encoding", Topics.PLAIN_JSON.contains(topic) ? "json" : avro);
    }
    return list;
  }
}
