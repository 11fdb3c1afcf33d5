package org.runcast.app.kafka;

import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Produced;
import org.jspecify.annotations.Nullable;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/**
 * A record bound for a public topic.
 *
 * @param value null to remove the key from a compacted topic
 */
public record Publication(Topic<?> topic, String key, @Nullable SpecificRecord value) {
  public static <V extends SpecificRecord> Publication of(Topic<V> topic, V value) {
    return new Publication(topic, topic.keyOf(value), value);
  }

  /** Removes the key that this value would have. */
  public static <V extends SpecificRecord> Publication withdrawalOf(Topic<V> topic, V value) {
    return new Publication(topic, topic.keyOf(value), null);
  }

  /** A topic and those that copy it in another encoding. */
  public static List<Topic<?>> withCopies(Topic<?> topic) {
    return topic.equals(Topics.ALERTS) ? List.of(topic, Topics.ALERTS_JSON) : List.of(topic);
  }

  /** Ends a stream in one sink for each of these topics and their copies. */
  public static void sink(
      KStream<String, Publication> stream, Cluster cluster, Topic<?>... topics) {
    for (Topic<?> topic : topics) {
      KStream<String, Publication> bound =
          stream.filter((key, publication) -> publication.topic.name().equals(topic.name()));
      withCopies(topic).forEach(copy -> sink(bound, copy, cluster));
    }
  }

  private static <V extends SpecificRecord> void sink(
      KStream<String, Publication> stream, Topic<V> topic, Cluster cluster) {
    stream
        .selectKey((key, publication) -> publication.key)
        .mapValues(publication -> topic.type().cast(publication.value))
        .to(cluster.name(topic), Produced.with(Serdes.String(), cluster.serde(topic)));
  }
}
