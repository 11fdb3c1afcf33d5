package org.runcast.app.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;
import org.runcast.app.kafka.Publication;

/**
 * What a piece of work will publish and store. Nothing leaves until all of it is known to fit into
 * Kafka's messages, so the work is done whole or not at all.
 */
final class Draft implements Consumer<Publication> {

  /** A record that Kafka would refuse. The message is written for the fishery's users. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLarge(String what, int bytes) {
      super(
          String.format(
              Locale.ROOT,
              "%s would take %,d bytes, and a Kafka message holds %,d. Use fewer places or series, or shorter names",
              what,
              bytes,
              Publication.MOST_BYTES),
          null,
          false,
          false);
    }
  }

  private final List<Publication> publications = new ArrayList<>();
  private final List<Runnable> writes = new ArrayList<>();

  @Override
  public void accept(Publication publication) {
    Publication encoded = publication.encoded();
    byte[] avro = encoded.avro();
    if (avro != null && avro.length > Publication.MOST_BYTES) {
      throw new TooLarge(
          "The record %s on %s".formatted(encoded.key(), encoded.topic().name()), avro.length);
    }
    publications.add(encoded);
  }

  /** Stores a value whose size is bounded, or removes its key. */
  <V> void put(KeyValueStore<String, V> store, String key, @Nullable V value) {
    writes.add(() -> store.put(key, value));
  }

  void commit(Consumer<Publication> out) {
    writes.forEach(Runnable::run);
    publications.forEach(out);
  }
}
