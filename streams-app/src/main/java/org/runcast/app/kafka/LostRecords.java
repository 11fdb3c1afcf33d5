package org.runcast.app.kafka;

import static org.runcast.app.kafka.AdminCalls.await;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.runcast.ingest.cell.Words;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topics;

/** What Kafka has dropped from the forecast's input topics, in plain words. */
public final class LostRecords {
  private static final Duration POLL = Duration.ofMillis(200);
  private static final int MOST_IDLE_POLLS = 300;

  private LostRecords() {}

  /** What retention has deleted from their start. */
  static List<String> deleted(Admin admin, Cluster cluster) {
    Map<TopicPartition, OffsetSpec> starts = new HashMap<>();
    partitions(admin, cluster).forEach(partition -> starts.put(partition, OffsetSpec.earliest()));
    Map<TopicPartition, Long> lost = new HashMap<>();
    await(admin.listOffsets(starts).all())
        .forEach((partition, start) -> lost.put(partition, start.offset()));
    return inWords(lost);
  }

  /** The same, and what compaction has dropped. Both begin with a partition's oldest records. */
  public static List<String> deletedOrCompacted(Admin admin, Cluster cluster) {
    Map<String, Object> settings = new HashMap<>(cluster.clientConfig(Map.of()));
    // An aborted record is not a lost one.
    settings.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_uncommitted");
    settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
    try (KafkaConsumer<byte[], byte[]> consumer =
        new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
      Map<TopicPartition, Long> lost =
          new HashMap<>(consumer.beginningOffsets(partitions(admin, cluster)));
      consumer.assign(lost.keySet());
      consumer.seekToBeginning(lost.keySet());
      Map<TopicPartition, Long> unread = new HashMap<>(consumer.endOffsets(lost.keySet()));
      for (int polls = 0; !unread.isEmpty(); polls++) {
        if (polls > MOST_IDLE_POLLS + lost.size()) {
          throw new TimeoutException("Kafka stopped answering while reading " + unread.keySet());
        }
        ConsumerRecords<byte[], byte[]> records = consumer.poll(POLL);
        for (TopicPartition partition : records.partitions()) {
          lost.put(partition, missing(records.records(partition)));
        }
        consumer.pause(records.partitions());
        unread.keySet().removeAll(records.partitions());
        unread.entrySet().removeIf(end -> consumer.position(end.getKey()) >= end.getValue());
      }
      return inWords(lost);
    }
  }

  /** A transaction's marker also takes an offset, but only after a record. */
  private static long missing(List<ConsumerRecord<byte[], byte[]>> oldest) {
    long skipped = oldest.get(oldest.size() - 1).offset() + 1 - oldest.size();
    return Math.max(oldest.get(0).offset(), skipped - oldest.size());
  }

  /** Definitions are left out, as those in force can be restored. */
  private static Set<TopicPartition> partitions(Admin admin, Cluster cluster) {
    return AdminCalls.partitions(
        admin,
        Topics.FORECAST_INPUTS.stream()
            .filter(topic -> !topic.equals(Topics.DEFINITIONS))
            .map(cluster::name)
            .toList());
  }

  private static List<String> inWords(Map<TopicPartition, Long> lost) {
    Map<String, Long> byTopic = new TreeMap<>();
    lost.forEach((partition, records) -> byTopic.merge(partition.topic(), records, Long::sum));
    return byTopic.entrySet().stream()
        .filter(topic -> topic.getValue() > 0)
        .map(
            topic ->
                "Kafka has deleted at least %s of %s"
                    .formatted(Words.counted(topic.getValue(), "record"), topic.getKey()))
        .toList();
  }
}
