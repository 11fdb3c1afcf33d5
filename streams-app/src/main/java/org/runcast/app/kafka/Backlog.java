package org.runcast.app.kafka;

import static org.runcast.app.kafka.AdminCalls.await;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TimeoutException;
import org.runcast.topics.Cluster;
import org.runcast.topics.TopicReader;

/**
 * Tells, from outside, when a Streams application has nothing left to do: it has committed the end
 * of every topic it reads, and the changelogs of its due notes hold none. Notes are removed in the
 * transaction that publishes their results, so those results can then be read.
 */
public final class Backlog implements AutoCloseable {
  private static final Duration PAUSE = Duration.ofMillis(50);

  private final String group;
  private final List<String> sources;
  private final List<String> dueLogs;
  private final Admin admin;
  private final KafkaConsumer<byte[], byte[]> notes;
  private final Set<String> due = new HashSet<>();

  /**
   * Watches one application.
   *
   * @param sources the topics it reads, repartition topics included
   * @param dueLogs the changelog topics of its due notes
   */
  public Backlog(Cluster cluster, String group, List<String> sources, List<String> dueLogs) {
    this.group = group;
    this.sources = sources;
    this.dueLogs = dueLogs;
    admin = AdminCalls.connect(cluster);
    notes = TopicReader.consumer(cluster);
  }

  /**
   * Waits until everything sent so far has been worked through.
   *
   * @throws TimeoutException if that takes longer than the limit
   */
  public void awaitEmpty(Duration limit) {
    long deadline = System.nanoTime() + limit.toNanos();
    while (!isEmpty()) {
      if (System.nanoTime() > deadline) {
        throw new TimeoutException(group + " was still busy after " + limit.toSeconds() + " s");
      }
      readNotes(PAUSE);
    }
  }

  private boolean isEmpty() {
    try {
      if (notes.assignment().isEmpty()) {
        notes.assign(AdminCalls.partitions(admin, dueLogs));
      }
      Set<TopicPartition> watched = AdminCalls.partitions(admin, sources);
      Map<TopicPartition, OffsetAndMetadata> committed =
          await(admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
      watched.addAll(notes.assignment());
      Map<TopicPartition, Long> ends = ends(watched);
      // Work moves from topic to topic, so all must stand still while they are looked at.
      return ends.entrySet().stream()
              .allMatch(end -> reached(end.getKey(), end.getValue(), committed))
          && due.isEmpty()
          && ends.equals(ends(watched));
    } catch (RetriableException notCreatedYet) {
      return false;
    }
  }

  private boolean reached(
      TopicPartition partition, long end, Map<TopicPartition, OffsetAndMetadata> committed) {
    if (dueLogs.contains(partition.topic())) {
      return notes.position(partition) >= end;
    }
    OffsetAndMetadata offset = committed.get(partition);
    return (offset == null ? 0 : offset.offset()) >= end;
  }

  private void readNotes(Duration wait) {
    if (notes.assignment().isEmpty()) {
      LockSupport.parkNanos(wait.toNanos());
      return;
    }
    for (ConsumerRecord<byte[], byte[]> note : notes.poll(wait)) {
      String key = note.topic() + new String(note.key(), StandardCharsets.UTF_8);
      if (note.value() == null) {
        due.remove(key);
      } else {
        due.add(key);
      }
    }
  }

  private Map<TopicPartition, Long> ends(Collection<TopicPartition> partitions) {
    Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
    partitions.forEach(partition -> latest.put(partition, OffsetSpec.latest()));
    Map<TopicPartition, Long> ends = new HashMap<>();
    await(admin.listOffsets(latest).all()).forEach((p, info) -> ends.put(p, info.offset()));
    return ends;
  }

  @Override
  public void close() {
    notes.close();
    admin.close(Duration.ZERO);
  }
}
