package org.runcast.app.kafka;

import static org.runcast.app.kafka.AdminCalls.await;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.runcast.ingest.log.LostDefinitions;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The settings that keep a public topic from losing records, and their upkeep. */
public final class TopicSettings {
  private static final Logger LOG = LoggerFactory.getLogger(TopicSettings.class);

  /** Kafka's default, within which Runcast keeps its records. */
  private static final int LEAST_MESSAGE_BYTES = 1_048_588;

  /** The topics that Kafka would not let it mend. The log says what to set. */
  public record Unsafe(SortedSet<String> topics) {}

  private TopicSettings() {}

  /** What a topic must have, whatever the broker's defaults. */
  static Map<String, String> of(Topic<?> topic) {
    Map<String, String> settings = new TreeMap<>();
    if (topic.retention() == Topic.Retention.LATEST_BY_KEY) {
      settings.put(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT);
    } else {
      settings.put(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_DELETE);
      settings.put(TopicConfig.RETENTION_MS_CONFIG, "-1");
      settings.put(TopicConfig.RETENTION_BYTES_CONFIG, "-1");
    }
    if (topic.direction() == Topic.Direction.INPUT) {
      settings.put(TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG, "LogAppendTime");
    }
    return settings;
  }

  /** Puts right the topics that someone else, or an earlier release, has made. */
  public static Unsafe mend(Cluster cluster) {
    SortedSet<String> unsafe = new TreeSet<>();
    try (Admin admin = AdminCalls.connect(cluster)) {
      Map<ConfigResource, Topic<?>> topics = new LinkedHashMap<>();
      Topics.ALL.forEach(
          topic ->
              topics.put(
                  new ConfigResource(ConfigResource.Type.TOPIC, cluster.name(topic)), topic));
      Map<ConfigResource, Config> found = await(admin.describeConfigs(topics.keySet()).all());
      topics.forEach(
          (resource, topic) -> {
            Map<String, String> amiss = amiss(topic, Objects.requireNonNull(found.get(resource)));
            if (topic.equals(Topics.DEFINITIONS) && !amiss.isEmpty()) {
              LostDefinitions.restore(cluster)
                  .forEach(
                      id -> LOG.info("Restored the definition of {} to {}.", id, resource.name()));
            }
            if (!amiss.isEmpty() && !set(admin, resource, amiss, cluster)) {
              unsafe.add(resource.name());
            }
          });
      LostRecords.deleted(admin, cluster)
          .forEach(loss -> LOG.warn("{}, so a rebuild could not bring them back.", loss));
    } catch (KafkaException e) {
      LOG.warn("Cannot check that the topics keep their records: {}", ConnectionProblem.explain(e));
    }
    return new Unsafe(unsafe);
  }

  private static Map<String, String> amiss(Topic<?> topic, Config found) {
    Map<String, String> amiss = of(topic);
    amiss
        .entrySet()
        .removeIf(
            wanted ->
                found.get(wanted.getKey()) == null
                    || wanted.getValue().equals(found.get(wanted.getKey()).value()));
    ConfigEntry largest = found.get(TopicConfig.MAX_MESSAGE_BYTES_CONFIG);
    if (largest != null && Long.parseLong(largest.value()) < Publication.MOST_BYTES) {
      amiss.put(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(LEAST_MESSAGE_BYTES));
    }
    return amiss;
  }

  private static boolean set(
      Admin admin, ConfigResource topic, Map<String, String> settings, Cluster cluster) {
    List<AlterConfigOp> changes = new ArrayList<>();
    settings.forEach(
        (name, value) ->
            changes.add(new AlterConfigOp(new ConfigEntry(name, value), AlterConfigOp.OpType.SET)));
    String listed =
        settings.entrySet().stream().map(Object::toString).collect(Collectors.joining(","));
    try {
      await(admin.incrementalAlterConfigs(Map.of(topic, changes)).all());
      LOG.info("Set {} on {}, so that it loses no record from now on.", listed, topic.name());
      return true;
    } catch (KafkaException refused) {
      LOG.warn(
          "{} can lose records, and Kafka would not mend it ({}). Have this run: kafka-configs.sh --bootstrap-server {} --alter --topic {} --add-config {}",
          topic.name(),
          refused.getMessage(),
          cluster.bootstrapServers(),
          topic.name(),
          listed);
      return false;
    }
  }
}
