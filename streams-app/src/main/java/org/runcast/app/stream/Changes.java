package org.runcast.app.stream;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;
import org.runcast.app.kafka.Publication;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.Topic;

/** Tells whether a result differs from what was last published. */
final class Changes {
  private Changes() {}

  /** A roll-up, encoded; or its withdrawal, if it is empty. */
  static <V extends SpecificRecord> Publication rollUp(Topic<V> topic, V value, boolean empty) {
    return empty ? Publication.withdrawalOf(topic, value) : Publication.of(topic, value).encoded();
  }

  /** Stores and publishes a roll-up in place of the one held. Returns false if it is unchanged. */
  static boolean store(
      KeyValueStore<String, byte[]> store,
      String key,
      byte @Nullable [] held,
      Publication next,
      Draft draft) {
    if (Arrays.equals(held, next.avro())) {
      return false;
    }
    draft.accept(next);
    draft.put(store, key, next.avro());
    return true;
  }

  /** A digest of a record's content. Never 0. */
  static <V extends SpecificRecord> long digest(Class<V> type, V value) {
    return digest(AvroCodec.of(type).encode(value));
  }

  static long digest(byte[] avro) {
    try {
      return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(avro)).getLong() | 1;
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
