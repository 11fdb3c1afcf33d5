package org.runcast.app.kafka;

import static org.apache.kafka.streams.StreamsConfig.mainConsumerPrefix;
import static org.apache.kafka.streams.StreamsConfig.producerPrefix;
import static org.apache.kafka.streams.StreamsConfig.topicPrefix;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.streams.StreamsConfig;
import org.runcast.topics.Cluster;

/** The configuration of a Runcast Streams application. The operator's settings override it. */
public final class StreamsSettings {
  /** The name of the application that forecasts. */
  public static final String FORECASTER = "forecaster";

  private StreamsSettings() {}

  /** The application's id, which is also its consumer group and starts its internal topics. */
  public static String applicationId(Cluster cluster, String name) {
    return cluster.prefix() + name;
  }

  public static Properties of(Cluster cluster, String name, Path home) {
    Map<String, Object> defaults = new HashMap<>();
    defaults.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    defaults.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 100);
    defaults.put(StreamsConfig.POLL_MS_CONFIG, 10);
    // Order across topics does not matter, so no task waits for a slower one.
    defaults.put(StreamsConfig.MAX_TASK_IDLE_MS_CONFIG, -1);
    defaults.put(StreamsConfig.STATE_DIR_CONFIG, home.resolve("state").toString());
    defaults.put(StreamsConfig.ROCKSDB_CONFIG_SETTER_CLASS_CONFIG, BoundedRocksDb.class);
    defaults.put(
        StreamsConfig.REPLICATION_FACTOR_CONFIG,
        cluster.replication() == 0 ? -1 : cluster.replication());
    defaults.put(StreamsConfig.ENABLE_METRICS_PUSH_CONFIG, false);
    defaults.put(
        topicPrefix(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG), TopicSetup.leastInSync(cluster));
    // A fixed member id lets a restart rejoin at once, without waiting for the old member to
    // expire.
    defaults.put(mainConsumerPrefix(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG), instanceId(home));
    // A fetch ends as soon as there is a record, so a longer wait only makes idling cheaper.
    defaults.put(mainConsumerPrefix(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG), 1000);
    defaults.put(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 20_000);
    defaults.put(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 1000);
    defaults.put(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, 30_000);
    defaults.put(ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4");
    defaults.put(ProducerConfig.BATCH_SIZE_CONFIG, 128 * 1024);
    defaults.put(producerPrefix(ProducerConfig.RETRY_BACKOFF_MS_CONFIG), 10);
    // A transaction's first batch often has to be sent again. Any behind it would be refused, and
    // logged by the broker as errors. Brokers take one request of a connection at a time anyway.
    defaults.put(producerPrefix(ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION), 1);
    defaults.put(StreamsConfig.NUM_STREAM_THREADS_CONFIG, threads(cluster, name));
    Properties properties = new Properties();
    properties.putAll(cluster.clientConfig(defaults));
    properties.put(StreamsConfig.APPLICATION_ID_CONFIG, applicationId(cluster, name));
    return properties;
  }

  /**
   * Two threads for each core, as far as there are partitions: a thread waits through each commit,
   * and three partitions on two threads would leave one half idle. Projections have their own
   * workers.
   */
  private static int threads(Cluster cluster, String name) {
    return name.equals(FORECASTER)
        ? Math.min(cluster.partitions(), 2 * Runtime.getRuntime().availableProcessors())
        : 1;
  }

  public static Duration transactionTimeout(Properties settings) {
    Object ms =
        settings.getOrDefault(
            producerPrefix(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG),
            settings.get(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG));
    return Duration.ofMillis(Long.parseLong(String.valueOf(ms).strip()));
  }

  private static synchronized String instanceId(Path home) {
    Path file = home.resolve("instance-id");
    try {
      if (!Files.exists(file) || Files.size(file) == 0) {
        Files.createDirectories(home);
        Files.writeString(file, UUID.randomUUID() + "\n");
      }
      return Files.readString(file).strip();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file, e);
    }
  }
}
