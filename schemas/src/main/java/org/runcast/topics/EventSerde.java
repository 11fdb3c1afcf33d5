package org.runcast.topics;

import java.nio.charset.StandardCharsets;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/**
 * The values of a public topic: written as Avro, read as Avro or plain JSON. On a {@link Cluster}
 * with a schema registry it writes Confluent's wire format, and reads that as well. The topics
 * meant for dashboards are always written as plain JSON.
 */
public final class EventSerde<V extends SpecificRecord> implements Serde<V> {
  private static final int SNIFFED_BYTES = 256;

  private final Class<V> type;
  private final AvroCodec<V> codec;
  private final boolean plainJson;
  private final @Nullable RegistryCodec<V> registered;

  public EventSerde(Topic<V> topic) {
    this(topic, null);
  }

  EventSerde(Topic<V> topic, @Nullable RegistryCodec<V> registered) {
    this.registered = registered;
    type = topic.type();
    codec = AvroCodec.of(type);
    plainJson = Topics.PLAIN_JSON.contains(topic);
  }

  public byte[] encode(SpecificRecord value) {
    if (plainJson) {
      return PlainJson.write(type.cast(value)).getBytes(StandardCharsets.UTF_8);
    }
    return registered == null
        ? codec.encode(type.cast(value))
        : registered.encode(type.cast(value));
  }

  /** Internal. Whether it writes what {@link AvroCodec} does. */
  public boolean writesSingleObjects() {
    return !plainJson && registered == null;
  }

  /**
   * Reads a value in any accepted encoding.
   *
   * @throws InvalidEventException if it is none of them
   * @throws RegistryUnavailableException if only the registry could tell, and it does not answer
   */
  public V decode(byte[] bytes) {
    if (AvroCodec.frames(bytes)) {
      return codec.decode(bytes);
    }
    if (startsLikeJson(bytes)) {
      return PlainJson.read(type, bytes);
    }
    boolean framed = RegistryCodec.frames(bytes);
    if (framed && registered != null) {
      return registered.decode(bytes);
    }
    throw new InvalidEventException(
        "neither a JSON object nor Avro single-object encoding"
            + (framed ? "; Confluent's wire format needs " + Cluster.REGISTRY_URL : ""));
  }

  private static boolean startsLikeJson(byte[] bytes) {
    int length = Math.min(bytes.length, SNIFFED_BYTES);
    String start = new String(bytes, 0, length, StandardCharsets.UTF_8);
    return start.replace("\uFEFF", "").stripLeading().startsWith("{");
  }

  @Override
  public Serializer<V> serializer() {
    return (topic, value) -> value == null ? null : encode(value);
  }

  @Override
  public Deserializer<V> deserializer() {
    return (topic, bytes) -> bytes == null ? null : decode(bytes);
  }
}
