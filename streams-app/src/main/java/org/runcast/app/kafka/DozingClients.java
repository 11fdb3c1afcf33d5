package org.runcast.app.kafka;

import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.streams.KafkaClientSupplier;

/**
 * Kafka's usual clients, but for a consumer that waits longer in each poll while nothing happens. A
 * short poll keeps commits and timers prompt, and costs a few percent of a core. A long one still
 * returns as soon as a record comes.
 */
final class DozingClients implements KafkaClientSupplier {
  private static final Duration DOZE = Duration.ofSeconds(1);
  private static final long AFTER_NANOS = Duration.ofSeconds(2).toNanos();

  /** A thread that stays away from its consumer for this long is at work. */
  private static final long WORK_NANOS = Duration.ofMillis(10).toNanos();

  private final BooleanSupplier mayDoze;

  DozingClients(BooleanSupplier mayDoze) {
    this.mayDoze = mayDoze;
  }

  @Override
  public Consumer<byte[], byte[]> getConsumer(Map<String, Object> config) {
    return new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer()) {
      private long activeAt = System.nanoTime();
      private long returnedAt = activeAt;

      @Override
      public ConsumerRecords<byte[], byte[]> poll(Duration timeout) {
        long now = System.nanoTime();
        if (now - returnedAt > WORK_NANOS || timeout.isZero() || !mayDoze.getAsBoolean()) {
          activeAt = now;
        }
        ConsumerRecords<byte[], byte[]> records =
            super.poll(now - activeAt > AFTER_NANOS ? DOZE : timeout);
        returnedAt = System.nanoTime();
        activeAt = records.isEmpty() ? activeAt : returnedAt;
        return records;
      }
    };
  }

  @Override
  public Consumer<byte[], byte[]> getRestoreConsumer(Map<String, Object> config) {
    return new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer());
  }

  @Override
  public Consumer<byte[], byte[]> getGlobalConsumer(Map<String, Object> config) {
    return getRestoreConsumer(config);
  }

  @Override
  public Producer<byte[], byte[]> getProducer(Map<String, Object> config) {
    return new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer());
  }

  @Override
  public Admin getAdmin(Map<String, Object> config) {
    return Admin.create(config);
  }
}
