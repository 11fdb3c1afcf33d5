package org.runcast.cli.testing;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;
import org.runcast.app.kafka.AdminCalls;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topic;

/** Sets topics as someone other than Runcast might have. */
public final class TopicConfigs {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private TopicConfigs() {}

  /** Returns once the broker has taken the settings up. */
  public static void set(Cluster cluster, Topic<?> topic, Map<String, String> settings) {
    List<AlterConfigOp> changes = new ArrayList<>();
    settings.forEach(
        (name, value) ->
            changes.add(new AlterConfigOp(new ConfigEntry(name, value), AlterConfigOp.OpType.SET)));
    try (Admin admin = AdminCalls.connect(cluster)) {
      AdminCalls.await(
          admin.incrementalAlterConfigs(Map.of(resource(cluster, topic), changes)).all());
    }
    settings.forEach(
        (name, value) ->
            await()
                .pollDelay(Duration.ZERO)
                .atMost(PATIENCE)
                .until(() -> get(cluster, topic, name).equals(value)));
  }

  public static String get(Cluster cluster, Topic<?> topic, String name) {
    ConfigResource resource = resource(cluster, topic);
    try (Admin admin = AdminCalls.connect(cluster)) {
      return AdminCalls.await(admin.describeConfigs(List.of(resource)).all())
          .get(resource)
          .get(name)
          .value();
    }
  }

  private static ConfigResource resource(Cluster cluster, Topic<?> topic) {
    return new ConfigResource(ConfigResource.Type.TOPIC, cluster.name(topic));
  }
}
