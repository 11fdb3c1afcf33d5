package org.runcast.app.kafka;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.runcast.topics.Cluster;

/** Blocking use of Kafka's admin client. */
public final class AdminCalls {
  private AdminCalls() {}

  public static Admin connect(Cluster cluster) {
    return Admin.create(
        cluster.clientConfig(Map.of(AdminClientConfig.ENABLE_METRICS_PUSH_CONFIG, false)));
  }

  /** Every partition of these topics. */
  static Set<TopicPartition> partitions(Admin admin, List<String> topics) {
    return await(admin.describeTopics(topics).allTopicNames()).values().stream()
        .flatMap(t -> t.partitions().stream().map(p -> new TopicPartition(t.name(), p.partition())))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** Ends the sessions of a group's members, which outlast their processes. */
  public static void dismissMembers(Admin admin, String group) {
    for (var described : await(admin.describeConsumerGroups(List.of(group)).all()).values()) {
      if (!described.members().isEmpty()) {
        await(
            admin
                .removeMembersFromConsumerGroup(group, new RemoveMembersFromConsumerGroupOptions())
                .all());
      }
    }
  }

  /** The call's result, or the exception that Kafka answered with. */
  public static <T> T await(KafkaFuture<T> call) {
    try {
      return call.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted while waiting for Kafka");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof KafkaException cause ? cause : new KafkaException(e);
    }
  }
}
