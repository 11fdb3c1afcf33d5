package org.runcast.topics;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.CommonClientConfigs;

/**
 * Where Runcast's topics live.
 *
 * @param kafka settings passed to every Kafka client, and those of a schema registry; may hold
 *     secrets
 * @param prefix what every topic and application id starts with
 * @param partitions partitions of each topic that Runcast creates
 * @param replication replicas of each such topic; 0 for up to three, as the cluster allows
 */
public record Cluster(Map<String, String> kafka, String prefix, int partitions, int replication) {
  public static final String DEFAULT_PREFIX = "runcast.";
  public static final int DEFAULT_PARTITIONS = 3;

  /** The setting that turns on Confluent's wire format. */
  public static final String REGISTRY_URL = RegistryClient.URL;

  public Cluster {
    kafka = Map.copyOf(kafka);
  }

  /** A cluster with the default prefix and layout. */
  public static Cluster at(String bootstrapServers) {
    return new Cluster(
        Map.of(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, bootstrapServers),
        DEFAULT_PREFIX,
        DEFAULT_PARTITIONS,
        0);
  }

  public Cluster withPrefix(String newPrefix) {
    return new Cluster(kafka, newPrefix, partitions, replication);
  }

  public Cluster withLayout(int newPartitions, int newReplication) {
    return new Cluster(kafka, prefix, newPartitions, newReplication);
  }

  public String bootstrapServers() {
    return kafka.getOrDefault(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, "");
  }

  /** The topic's name on this cluster. */
  public String name(Topic<?> topic) {
    return prefix + topic.name();
  }

  public <V extends SpecificRecord> EventSerde<V> serde(Topic<V> topic) {
    return new EventSerde<>(topic, registryCodec(topic).orElse(null));
  }

  /**
   * Registers every topic's schema, if there is a registry. Writing then needs it no more.
   *
   * @throws RegistryUnavailableException if it does not answer, or refuses one
   */
  public void registerSchemas() {
    Topics.ALL.forEach(topic -> registryCodec(topic).ifPresent(RegistryCodec::register));
  }

  private <V extends SpecificRecord> Optional<RegistryCodec<V>> registryCodec(Topic<V> topic) {
    return SchemaRegistry.of(kafka)
        .filter(registry -> !Topics.PLAIN_JSON.contains(topic))
        .map(registry -> new RegistryCodec<>(AvroCodec.of(topic.type()), registry, name(topic)));
  }

  /** A client's configuration: the given defaults, overridden by this cluster's settings. */
  public Map<String, Object> clientConfig(Map<String, ?> defaults) {
    Map<String, Object> config = new HashMap<>(defaults);
    config.putAll(kafka);
    config.keySet().removeIf(SchemaRegistry::owns);
    return config;
  }

  /** Leaves out the settings, which may hold secrets. */
  @Override
  public String toString() {
    return "Kafka at " + bootstrapServers();
  }
}
