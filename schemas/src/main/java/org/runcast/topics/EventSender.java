package org.runcast.topics;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** Sends events to their input topics, acknowledged by all replicas. Safe for many threads. */
public final class EventSender implements AutoCloseable {
  private static final Map<String, Object> DEFAULTS =
      Map.of(
          ProducerConfig.ACKS_CONFIG,
          "all",
          // If a new topic refuses the first batch and takes the second, the first never gets in.
          ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION,
          1,
          ProducerConfig.COMPRESSION_TYPE_CONFIG,
          "lz4",
          ProducerConfig.BATCH_SIZE_CONFIG,
          128 * 1024,
          ProducerConfig.BUFFER_MEMORY_CONFIG,
          16 * 1024 * 1024,
          ProducerConfig.MAX_BLOCK_MS_CONFIG,
          30_000);

  private final Cluster cluster;
  private final Producer<String, byte[]> producer;
  private final Map<String, EventSerde<?>> serdes = new ConcurrentHashMap<>();
  private final AtomicReference<@Nullable Exception> failure = new AtomicReference<>();

  public EventSender(Cluster cluster) {
    this.cluster = cluster;
    producer =
        new KafkaProducer<>(
            cluster.clientConfig(DEFAULTS), new StringSerializer(), new ByteArraySerializer());
  }

  /** Queues an event. The result completes once Kafka has it, or has refused it. */
  public CompletableFuture<Void> send(SpecificRecord event) {
    return send(event, "");
  }

  /** The same, as part of the batch with this id, unless that is empty. */
  public CompletableFuture<Void> send(SpecificRecord event, String batch) {
    Topic<?> topic = Topics.inputFor(event);
    byte[] value = serdes.computeIfAbsent(topic.name(), name -> cluster.serde(topic)).encode(event);
    ProducerRecord<String, byte[]> record =
        new ProducerRecord<>(cluster.name(topic), topic.keyOf(event), value);
    if (!batch.isEmpty()) {
      record.headers().add(BatchIds.HEADER, batch.getBytes(StandardCharsets.UTF_8));
    }
    CompletableFuture<Void> acknowledged = new CompletableFuture<>();
    var unused =
        producer.send(
            record,
            (metadata, error) -> {
              if (error == null) {
                acknowledged.complete(null);
              } else {
                failure.compareAndSet(null, error);
                acknowledged.completeExceptionally(error);
              }
            });
    return acknowledged;
  }

  /**
   * Queues one event of many that {@link #flush} will end.
   *
   * @throws KafkaException if an earlier one was refused
   */
  public void add(SpecificRecord event) {
    add(event, "");
  }

  /** The same, as part of the batch with this id. */
  public void add(SpecificRecord event, String batch) {
    throwIfFailed();
    var unused = send(event, batch);
  }

  /**
   * Waits until Kafka has everything queued.
   *
   * @throws KafkaException if it refused any of it
   */
  public void flush() {
    producer.flush();
    throwIfFailed();
  }

  private void throwIfFailed() {
    Exception error = failure.getAndSet(null);
    if (error != null) {
      throw new KafkaException(cluster + " did not take a record: " + error.getMessage(), error);
    }
  }

  @Override
  public void close() {
    producer.close(Duration.ofSeconds(5));
  }
}
