package org.runcast.topics;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads the committed records of public topics from their start, outside any consumer group.
 * Records that cannot be decoded are passed over. For one thread, except {@link #wakeUp}.
 */
public final class TopicReader implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(TopicReader.class);
  private static final Duration POLL = Duration.ofMillis(100);
  private static final Duration LONGEST_STALL = Duration.ofSeconds(60);
  private static final Map<String, Object> DEFAULTS =
      Map.of(
          ConsumerConfig.ISOLATION_LEVEL_CONFIG,
          "read_committed",
          ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG,
          false,
          ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
          "earliest",
          ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG,
          100,
          ConsumerConfig.MAX_POLL_RECORDS_CONFIG,
          2000,
          ConsumerConfig.DEFAULT_API_TIMEOUT_MS_CONFIG,
          30_000);

  /**
   * One record.
   *
   * @param value null where a compacted topic's key was removed
   * @param timestampMs Kafka's timestamp
   * @param batch the id in its header {@value BatchIds#HEADER}; empty if it has none
   */
  public record Entry(
      Topic<?> topic,
      int partition,
      long offset,
      long timestampMs,
      String key,
      @Nullable SpecificRecord value,
      String batch) {
    /** A record of no batch. */
    public Entry(
        Topic<?> topic,
        int partition,
        long offset,
        long timestampMs,
        String key,
        @Nullable SpecificRecord value) {
      this(topic, partition, offset, timestampMs, key, value, "");
    }
  }

  private record Source(Topic<?> topic, EventSerde<?> serde) {}

  private final KafkaConsumer<byte[], byte[]> consumer;
  private final Map<String, Source> sources = new HashMap<>();

  public TopicReader(Cluster cluster, List<? extends Topic<?>> topics) {
    consumer = consumer(cluster);
    List<TopicPartition> partitions = new ArrayList<>();
    try {
      for (Topic<?> topic : topics) {
        String name = cluster.name(topic);
        sources.put(name, new Source(topic, cluster.serde(topic)));
        consumer
            .partitionsFor(name)
            .forEach(info -> partitions.add(new TopicPartition(name, info.partition())));
      }
    } catch (RuntimeException e) {
      consumer.close();
      throw e;
    }
    consumer.assign(partitions);
  }

  /** A consumer of raw, committed records that is in no group and starts from the beginning. */
  public static KafkaConsumer<byte[], byte[]> consumer(Cluster cluster) {
    return new KafkaConsumer<>(
        cluster.clientConfig(DEFAULTS), new ByteArrayDeserializer(), new ByteArrayDeserializer());
  }

  /** The last value of each key on a topic. */
  public static <V extends SpecificRecord> Map<String, V> latest(Cluster cluster, Topic<V> topic) {
    Map<String, V> latest = new LinkedHashMap<>();
    try (TopicReader reader = new TopicReader(cluster, List.of(topic))) {
      reader.readToEnd(
          entry -> latest.compute(entry.key, (k, old) -> topic.type().cast(entry.value)));
    }
    return latest;
  }

  /** About how many records the topics hold. */
  public long size() {
    return consumer.endOffsets(consumer.assignment()).values().stream().mapToLong(end -> end).sum();
  }

  /** Internal. Goes on from these offsets, unless a partition ends before its own. */
  public boolean skipTo(Map<TopicPartition, Long> offsets) {
    Map<TopicPartition, Long> ends = consumer.endOffsets(offsets.keySet());
    if (offsets.entrySet().stream()
        .anyMatch(next -> next.getValue() > ends.getOrDefault(next.getKey(), 0L))) {
      return false;
    }
    offsets.forEach(consumer::seek);
    return true;
  }

  /** Reads up to where the topics end now. */
  public void readToEnd(Consumer<Entry> handler) {
    Map<TopicPartition, Long> ends = new HashMap<>(consumer.endOffsets(consumer.assignment()));
    long lastProgress = System.nanoTime();
    while (true) {
      ends.entrySet().removeIf(end -> consumer.position(end.getKey()) >= end.getValue());
      if (ends.isEmpty()) {
        return;
      }
      List<Entry> entries = poll(POLL);
      entries.forEach(handler);
      if (!entries.isEmpty()) {
        lastProgress = System.nanoTime();
      } else if (System.nanoTime() - lastProgress > LONGEST_STALL.toNanos()) {
        throw new TimeoutException("Kafka stopped answering while reading " + ends.keySet());
      }
    }
  }

  /** The next records, waiting at most this long for the first. */
  public List<Entry> poll(Duration timeout) {
    List<Entry> entries = new ArrayList<>();
    ConsumerRecords<byte[], byte[]> records = consumer.poll(timeout);
    for (TopicPartition partition : records.partitions()) {
      for (ConsumerRecord<byte[], byte[]> record : records.records(partition)) {
        try {
          Optional.ofNullable(decode(record)).ifPresent(entries::add);
        } catch (RegistryUnavailableException e) {
          // The next poll comes back to this record.
          LOG.warn("{}", e.getMessage());
          consumer.seek(partition, record.offset());
          break;
        }
      }
    }
    return entries;
  }

  private @Nullable Entry decode(ConsumerRecord<byte[], byte[]> record) {
    Source source = Objects.requireNonNull(sources.get(record.topic()));
    String key = record.key() == null ? "" : new String(record.key(), StandardCharsets.UTF_8);
    try {
      SpecificRecord value = record.value() == null ? null : source.serde.decode(record.value());
      return new Entry(
          source.topic,
          record.partition(),
          record.offset(),
          record.timestamp(),
          key,
          value,
          BatchIds.in(record.headers()));
    } catch (InvalidEventException unreadable) {
      return null;
    }
  }

  /** Makes a read in another thread throw {@code WakeupException}. */
  public void wakeUp() {
    consumer.wakeup();
  }

  @Override
  public void close() {
    // On an interrupted thread, the consumer would log an error and leave its session open.
    boolean interrupted = Thread.interrupted();
    try {
      consumer.close();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
