package org.runcast.app.kafka;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.runcast.events.Alert;
import org.runcast.topics.Cluster;
import org.runcast.topics.InvalidEventException;
import org.runcast.topics.Topics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Hands each alert to a courier at least once, in order. The alerts topic is the queue: an offset
 * is committed after delivery, so alerts wait there through an outage or a restart.
 */
public final class AlertDelivery implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(AlertDelivery.class);
  private static final long GRACE_MS = 5000;
  private static final long FIRST_DELAY_MS = 500;
  private static final long LONGEST_DELAY_MS = 60_000;
  private static final Map<String, Object> CONSUMER =
      Map.of(
          ConsumerConfig.ISOLATION_LEVEL_CONFIG,
          "read_committed",
          ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG,
          false,
          ConsumerConfig.MAX_POLL_RECORDS_CONFIG,
          1,
          // A courier that is new gets the last hour, not every alert ever raised.
          ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
          "by_duration:PT1H");

  /** Takes alerts somewhere. It is called on one thread. */
  public interface Courier {
    /** Returns false if it is worth trying again. */
    boolean deliver(Alert alert) throws InterruptedException;

    /** Other work, offered between alerts to one instance at a time; false if it failed. */
    default boolean lead() throws InterruptedException {
      return true;
    }
  }

  private final Cluster cluster;
  private final String name;
  private final Courier courier;
  private final Thread thread;
  private final CountDownLatch stopping = new CountDownLatch(1);

  /** Starts delivering, in a consumer group of this name. */
  public AlertDelivery(Cluster cluster, String name, Courier courier) {
    this.cluster = cluster;
    this.name = name;
    this.courier = courier;
    thread = new Thread(this::run, "runcast-" + name);
    thread.setDaemon(true);
    thread.start();
  }

  private void run() {
    Map<String, Object> config = cluster.clientConfig(CONSUMER);
    config.put(ConsumerConfig.GROUP_ID_CONFIG, cluster.prefix() + name);
    try (var consumer =
        new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
      consumer.subscribe(List.of(cluster.name(Topics.ALERTS)));
      long delayMs = FIRST_DELAY_MS;
      while (stopping.getCount() > 0) {
        if (deliverNext(consumer)) {
          delayMs = FIRST_DELAY_MS;
        } else if (!stopping.await(delayMs, TimeUnit.MILLISECONDS)) {
          delayMs = Math.min(2 * delayMs, LONGEST_DELAY_MS);
        }
      }
    } catch (InterruptedException e) {
      LOG.debug("Delivery by {} stopped", name);
    }
  }

  private boolean deliverNext(KafkaConsumer<byte[], byte[]> consumer) throws InterruptedException {
    try {
      for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofSeconds(1))) {
        TopicPartition partition = new TopicPartition(record.topic(), record.partition());
        boolean done = false;
        try {
          done = deliver(record.value());
        } finally {
          consumer.seek(partition, record.offset() + (done ? 1 : 0));
        }
        consumer.commitSync();
        return done;
      }
      boolean leads = consumer.assignment().stream().anyMatch(held -> held.partition() == 0);
      return !leads || courier.lead();
    } catch (InterruptException e) {
      // Kafka sets the flag again, which would keep the consumer from leaving its group.
      var unused = Thread.interrupted();
      throw new InterruptedException();
    } catch (RuntimeException e) {
      LOG.warn("Delivery by {} failed; trying again: {}", name, e.toString());
      return false;
    }
  }

  private boolean deliver(byte[] value) throws InterruptedException {
    try {
      return value == null || courier.deliver(cluster.serde(Topics.ALERTS).decode(value));
    } catch (InvalidEventException e) {
      LOG.warn("Passing over an unreadable alert: {}", e.getMessage());
      return true;
    }
  }

  /** Lets a delivery under way finish if it soon can, so that a restart does not repeat it. */
  @Override
  public void close() {
    stopping.countDown();
    try {
      thread.join(GRACE_MS);
      thread.interrupt();
      thread.join(GRACE_MS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
