package org.runcast.app.health;

import static org.runcast.app.kafka.AdminCalls.await;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsOptions;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.ThreadMetadata;
import org.jspecify.annotations.Nullable;
import org.runcast.app.kafka.AdminCalls;
import org.runcast.app.kafka.StreamsApplication;
import org.runcast.app.kafka.StreamsSettings;
import org.runcast.topics.Cluster;

/** Asks Kafka how far a stream is behind. A consumer's own figure stands still when it does. */
@Singleton
final class Lag implements AutoCloseable {
  private static final int PATIENCE_MS = 3000;

  private final Cluster cluster;
  private @Nullable Admin admin;

  Lag(Cluster cluster) {
    this.cluster = cluster;
  }

  /** By topic, in this instance's partitions. Empty while Kafka does not answer. */
  synchronized Map<String, Long> of(StreamsApplication application) {
    if (admin == null) {
      admin = AdminCalls.connect(cluster);
    }
    Map<TopicPartition, OffsetSpec> ends = new HashMap<>();
    for (ThreadMetadata thread : application.streams().metadataForLocalThreads()) {
      thread
          .activeTasks()
          .forEach(
              task ->
                  task.topicPartitions()
                      .forEach(partition -> ends.put(partition, OffsetSpec.latest())));
    }
    String group = StreamsSettings.applicationId(cluster, application.name());
    Map<String, Long> byTopic = new TreeMap<>();
    try {
      Map<TopicPartition, OffsetAndMetadata> committed =
          await(
              admin
                  .listConsumerGroupOffsets(
                      group, new ListConsumerGroupOffsetsOptions().timeoutMs(PATIENCE_MS))
                  .partitionsToOffsetAndMetadata());
      await(admin.listOffsets(ends, new ListOffsetsOptions().timeoutMs(PATIENCE_MS)).all())
          .forEach(
              (partition, end) -> {
                OffsetAndMetadata done = committed.get(partition);
                byTopic.merge(
                    partition.topic(),
                    Math.max(0, end.offset() - (done == null ? 0 : done.offset())),
                    Long::sum);
              });
    } catch (KafkaException unanswered) {
      return Map.of();
    }
    return byTopic;
  }

  @PreDestroy
  @Override
  public synchronized void close() {
    if (admin != null) {
      admin.close(Duration.ZERO);
    }
  }
}
