package org.runcast.app.kafka;

import java.util.List;
import java.util.Objects;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Produced;
import org.jspecify.annotations.Nullable;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.Cluster;
import org.runcast.topics.EventSerde;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/**
 * A record bound for a public topic.
 *
 * @param value null to remove the key from a compacted topic
 * @param avro the value in Avro's single-object encoding, if that has been worked out
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Publication(
    Topic<?> topic, String key, @Nullable SpecificRecord value, byte @Nullable [] avro) {
  /** Kafka's default limit on a message, less room for its key and headers. */
  public static final int MOST_BYTES = 1_040_000;

  public Publication(Topic<?> topic, String key, @Nullable SpecificRecord value) {
    this(topic, key, value, null);
  }

  /** The same, with its encoding. The value must not change after this. */
  public Publication encoded() {
    return value == null || avro != null
        ? this
        : new Publication(topic, key, value, encode(topic, value));
  }

  private static <V extends SpecificRecord> byte[] encode(Topic<V> topic, SpecificRecord value) {
    return AvroCodec.of(topic.type()).encode(topic.type().cast(value));
  }

  /** The same record, bound for another topic of its type. */
  public Publication on(Topic<?> other) {
    return new Publication(other, other.keyOf(Objects.requireNonNull(value)), value, avro);
  }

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
          stream
              .filter((key, publication) -> publication.topic.name().equals(topic.name()))
              .selectKey((key, publication) -> publication.key);
      for (Topic<?> copy : withCopies(topic)) {
        bound.to(cluster.name(copy), Produced.with(Serdes.String(), writer(cluster.serde(copy))));
      }
    }
  }

  private static Serde<Publication> writer(EventSerde<?> serde) {
    return Serdes.serdeFrom(
        (topic, one) ->
            one.value == null
                ? null
                : one.avro != null && serde.writesSingleObjects()
                    ? one.avro
                    : serde.encode(one.value),
        (topic, bytes) -> {
          throw new UnsupportedOperationException("A sink reads nothing");
        });
  }
}
