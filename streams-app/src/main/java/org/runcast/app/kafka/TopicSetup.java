package org.runcast.app.kafka;

import static org.runcast.app.kafka.AdminCalls.await;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.InvalidPartitionsException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/** Creates the public topics that a cluster lacks. {@link TopicSettings} mends the others. */
public final class TopicSetup {
  private static final Duration PATIENCE = Duration.ofSeconds(15);
  private static final int MOST_REPLICAS = 3;

  private TopicSetup() {}

  /**
   * Returns the cluster with the partitions and replication that its topics really have, so that a
   * changed flag cannot part fisheries from their state.
   *
   * @throws ClusterUnavailableException if Kafka does not answer, or refuses
   */
  public static Cluster ensure(Cluster wanted) {
    try (Admin admin = AdminCalls.connect(wanted)) {
      DescribeClusterOptions soon =
          new DescribeClusterOptions().timeoutMs((int) PATIENCE.toMillis());
      int brokers = await(admin.describeCluster(soon).nodes()).size();
      Set<String> existing = await(admin.listTopics().names());
      Cluster actual = layout(admin, wanted, existing, brokers);
      List<NewTopic> missing =
          Topics.ALL.stream()
              .filter(topic -> !existing.contains(actual.name(topic)))
              .map(topic -> newTopic(actual, topic))
              .toList();
      admin.createTopics(missing).values().values().forEach(TopicSetup::awaitCreation);
      awaitLeaders(admin, missing);
      widenChangelogs(admin, actual, existing);
      return actual;
    } catch (TimeoutException e) {
      throw new ClusterUnavailableException(
          "%s did not answer within %d s. Check the address, and that the cluster is up."
              .formatted(wanted, PATIENCE.toSeconds()),
          e);
    } catch (KafkaException e) {
      throw new ClusterUnavailableException(
          "Cannot use " + wanted + ": " + ConnectionProblem.explain(e), e);
    }
  }

  private static Cluster layout(Admin admin, Cluster wanted, Set<String> existing, int brokers) {
    String model = wanted.name(Topics.LATEST_FORECASTS);
    if (!existing.contains(model)) {
      int replicas =
          wanted.replication() == 0 ? Math.min(MOST_REPLICAS, brokers) : wanted.replication();
      return wanted.withLayout(wanted.partitions(), replicas);
    }
    var partitions =
        await(admin.describeTopics(List.of(model)).allTopicNames())
            .values()
            .iterator()
            .next()
            .partitions();
    return wanted.withLayout(partitions.size(), partitions.get(0).replicas().size());
  }

  /**
   * The forecaster has a task for each partition of its widest input topic, and each task needs a
   * partition of each changelog. Tasks beyond the layout own no state, so adding theirs is safe.
   */
  private static void widenChangelogs(Admin admin, Cluster cluster, Set<String> existing) {
    String forecaster = StreamsSettings.applicationId(cluster, StreamsSettings.FORECASTER);
    List<String> inputs =
        Stream.concat(Topics.FORECAST_INPUTS.stream(), Stream.of(Topics.LOADS))
            .map(cluster::name)
            .filter(existing::contains)
            .toList();
    List<String> changelogs =
        existing.stream()
            .filter(t -> t.startsWith(forecaster + "-") && t.endsWith("-changelog"))
            .toList();
    int tasks = partitions(admin, inputs).values().stream().reduce(0, Math::max);
    if (tasks <= cluster.partitions()) {
      return;
    }
    Map<String, NewPartitions> wider = new HashMap<>();
    partitions(admin, changelogs)
        .forEach(
            (topic, count) -> {
              if (count < tasks) {
                wider.put(topic, NewPartitions.increaseTo(tasks));
              }
            });
    if (!wider.isEmpty()) {
      try {
        await(admin.createPartitions(wider).all());
        // A member that returns within its session would get its old tasks, and not the new ones.
        AdminCalls.dismissMembers(admin, forecaster);
      } catch (InvalidPartitionsException | GroupIdNotFoundException e) {
        // Another instance was first, or there is no one to dismiss.
      }
    }
  }

  private static Map<String, Integer> partitions(Admin admin, List<String> topics) {
    Map<String, Integer> counts = new HashMap<>();
    await(admin.describeTopics(topics).allTopicNames())
        .forEach((topic, description) -> counts.put(topic, description.partitions().size()));
    return counts;
  }

  /**
   * A new partition refuses writes for a moment. If it refuses a producer's first batch and takes
   * the second, it refuses the first for ever, as out of order.
   */
  private static void awaitLeaders(Admin admin, List<NewTopic> created) {
    Map<TopicPartition, OffsetSpec> ends = new HashMap<>();
    for (NewTopic topic : created) {
      for (int partition = 0; partition < topic.numPartitions(); partition++) {
        ends.put(new TopicPartition(topic.name(), partition), OffsetSpec.latest());
      }
    }
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      try {
        await(admin.listOffsets(ends).all());
        return;
      } catch (UnknownTopicOrPartitionException e) {
        // Brokers hear of a topic a moment after the controller has made it.
        if (System.nanoTime() > deadline) {
          throw e;
        }
        LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
      }
    }
  }

  private static void awaitCreation(KafkaFuture<Void> creation) {
    try {
      await(creation);
    } catch (TopicExistsException e) {
      // Another instance was first.
    }
  }

  /** Writes go on with one replica of three down, and never rest on one of three. */
  static int leastInSync(Cluster cluster) {
    return cluster.replication() >= MOST_REPLICAS ? 2 : 1;
  }

  private static NewTopic newTopic(Cluster cluster, Topic<?> topic) {
    Map<String, String> config = TopicSettings.of(topic);
    config.put(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, String.valueOf(leastInSync(cluster)));
    if (topic.retention() == Topic.Retention.LATEST_BY_KEY) {
      config.put(TopicConfig.SEGMENT_BYTES_CONFIG, String.valueOf(32 * 1024 * 1024));
    }
    return new NewTopic(cluster.name(topic), cluster.partitions(), (short) cluster.replication())
        .configs(config);
  }
}
