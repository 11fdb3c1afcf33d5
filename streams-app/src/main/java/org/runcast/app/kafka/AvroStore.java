package org.runcast.app.kafka;

import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;
import org.runcast.topics.AvroCodec;

/** A persistent, change-logged store of Avro records under text keys. Its name is a contract. */
public record AvroStore<V extends SpecificRecord>(String name, Class<V> type) {
  public StoreBuilder<KeyValueStore<String, V>> builder() {
    return Stores.keyValueStoreBuilder(
        Stores.persistentKeyValueStore(name), Serdes.String(), AvroCodec.of(type).serde());
  }

  /** For a processor that has its values encoded already. It must use {@link #encodedIn}. */
  public StoreBuilder<KeyValueStore<String, byte[]>> encodedBuilder() {
    return Stores.keyValueStoreBuilder(
        Stores.persistentKeyValueStore(name), Serdes.String(), Serdes.ByteArray());
  }

  public KeyValueStore<String, byte[]> encodedIn(ProcessingContext context) {
    return context.getStateStore(name);
  }

  public KeyValueStore<String, V> in(ProcessingContext context) {
    return context.getStateStore(name);
  }

  /** The values whose keys start with a prefix, in key order. */
  public static <V> List<V> under(KeyValueStore<String, V> store, String prefix) {
    List<V> values = new ArrayList<>();
    try (KeyValueIterator<String, V> entries = store.prefixScan(prefix, new StringSerializer())) {
      entries.forEachRemaining(entry -> values.add(entry.value));
    }
    return values;
  }
}
