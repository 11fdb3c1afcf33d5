package org.runcast.cli.cluster;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.CommonClientConfigs;
import org.jspecify.annotations.Nullable;
import org.runcast.app.ServiceSettings;
import org.runcast.app.kafka.TopicSetup;
import org.runcast.cli.broker.EmbeddedBroker;
import org.runcast.cli.broker.Ports;
import org.runcast.cli.terminal.Cleanup;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.topics.Cluster;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that say which Kafka to use: a named cluster, or else the home's own broker. */
public final class ClusterOptions {
  private static final String BOOTSTRAP = CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG;
  private static final Duration LONGEST_START = Duration.ofSeconds(60);
  private static final int MOST_PARTITIONS = 10_000;

  @Option(
      names = "--home",
      order = 100,
      scope = ScopeType.INHERIT,
      paramLabel = "DIR",
      defaultValue = "${env:RUNCAST_HOME:-${sys:user.home}/.runcast}",
      description = "Where records and state are kept. Default: RUNCAST_HOME, or ~/.runcast.")
  private Path home = Path.of("");

  @Option(
      names = "--bootstrap-servers",
      order = 101,
      scope = ScopeType.INHERIT,
      paramLabel = "HOSTS",
      defaultValue = "${env:RUNCAST_BOOTSTRAP_SERVERS}",
      description = "A Kafka cluster to use, as host:port. Default: the home's own broker.")
  private @Nullable String bootstrapServers;

  @Option(
      names = "--kafka-config",
      order = 102,
      scope = ScopeType.INHERIT,
      paramLabel = "FILE",
      defaultValue = "${env:RUNCAST_KAFKA_CONFIG}",
      description = "A properties file of settings for every Kafka client.")
  private @Nullable Path kafkaConfig;

  @Option(
      names = "--topic-prefix",
      order = 103,
      scope = ScopeType.INHERIT,
      paramLabel = "TEXT",
      defaultValue = "${env:RUNCAST_TOPIC_PREFIX}",
      description = "What topic names start with. Default: '" + Cluster.DEFAULT_PREFIX + "'")
  private @Nullable String prefix;

  @Option(
      names = "--partitions",
      order = 104,
      scope = ScopeType.INHERIT,
      paramLabel = "N",
      defaultValue = "${env:RUNCAST_PARTITIONS:-" + Cluster.DEFAULT_PARTITIONS + "}",
      description = "Partitions of each new topic. Default: " + Cluster.DEFAULT_PARTITIONS + ".")
  private int partitions;

  @Option(
      names = "--replication",
      order = 105,
      scope = ScopeType.INHERIT,
      paramLabel = "N",
      defaultValue = "${env:RUNCAST_REPLICATION:-0}",
      description = "Replicas of each new topic. Default: 3, or as many as there are brokers.")
  private int replication;

  public Path home() {
    return home;
  }

  /** Connects. If no process holds the home, its broker runs until the connection is closed. */
  public Connection open() {
    return connect(true);
  }

  /** Connects to a named cluster, or to that of the process holding the home. */
  public Connection openRunning() {
    return connect(false);
  }

  /**
   * Takes the home for a service, and starts its broker unless a cluster is named.
   *
   * @param brokerPort null for Kafka's usual port, or any if that is taken
   */
  public Connection openToServe(@Nullable Integer brokerPort) {
    Cluster wanted = wanted();
    return hold(takeHome(), wanted, brokerPort);
  }

  /** Fails at once if another process holds the home. */
  public void checkHomeIsFree() {
    takeHome().close();
  }

  private Home takeHome() {
    Home taken = Home.tryToTake(home);
    if (taken == null) {
      throw new CommandFailure(
          "Another runcast is already using "
              + home
              + ". Stop it, or give this one its own --home.");
    }
    return taken;
  }

  private Connection connect(boolean mayStartBroker) {
    Cluster wanted = wanted();
    if (!wanted.bootstrapServers().isEmpty()) {
      return new Connection(TopicSetup.ensure(wanted), new Cleanup(), false);
    }
    if (!mayStartBroker && !Files.isDirectory(home)) {
      throw notRunning();
    }
    long deadline = System.nanoTime() + LONGEST_START.toNanos();
    while (System.nanoTime() < deadline && !Thread.currentThread().isInterrupted()) {
      Home taken = Home.tryToTake(home);
      if (taken != null && mayStartBroker) {
        return hold(taken, wanted, 0);
      } else if (taken != null) {
        taken.close();
        throw notRunning();
      }
      Home.Address address = Home.announced(home);
      if (address != null) {
        Cluster running = at(wanted, address.bootstrapServers());
        running = running.withPrefix(prefix == null ? address.prefix() : prefix);
        return new Connection(TopicSetup.ensure(running), new Cleanup(), false);
      }
      LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
    }
    throw new CommandFailure("The runcast that holds " + home + " has not finished starting.");
  }

  private CommandFailure notRunning() {
    return new CommandFailure(
        "Nothing is serving "
            + home
            + ". Start 'runcast serve', or give --home or --bootstrap-servers.");
  }

  private static Connection hold(Home home, Cluster wanted, @Nullable Integer brokerPort) {
    Cleanup opened = new Cleanup();
    opened.add(home);
    try {
      home.requireSpace();
      boolean embedded = wanted.bootstrapServers().isEmpty();
      Cluster cluster = wanted;
      if (embedded) {
        if (brokerPort != null) {
          Ports.require(ServiceSettings.LOOPBACK, brokerPort, "--broker-port");
        }
        int port = Ports.preferring(brokerPort == null ? EmbeddedBroker.USUAL_PORT : brokerPort);
        EmbeddedBroker broker = EmbeddedBroker.durable(home.folder().resolve("kafka"), port);
        cluster = at(wanted, opened.add(broker).bootstrapServers());
      }
      cluster = TopicSetup.ensure(cluster);
      home.announce(cluster);
      return new Connection(cluster, opened, embedded);
    } catch (RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  private Cluster wanted() {
    String name = prefix == null ? Cluster.DEFAULT_PREFIX : prefix;
    if (!name.matches("[A-Za-z0-9._-]{0,100}")) {
      throw new CommandFailure(
          "--topic-prefix '"
              + name
              + "' may hold up to 100 letters, digits, dots, dashes and underscores.");
    }
    if (partitions < 1 || partitions > MOST_PARTITIONS || replication < 0) {
      throw new CommandFailure(
          "--partitions must be from 1 to "
              + MOST_PARTITIONS
              + ", and --replication cannot be negative.");
    }
    Cluster cluster =
        new Cluster(
            KafkaSettings.read(kafkaConfig, System.getenv()), name, partitions, replication);
    return bootstrapServers == null || bootstrapServers.isBlank()
        ? cluster
        : at(cluster, bootstrapServers);
  }

  private static Cluster at(Cluster cluster, String servers) {
    Map<String, String> kafka = new HashMap<>(cluster.kafka());
    kafka.put(BOOTSTRAP, servers);
    return new Cluster(kafka, cluster.prefix(), cluster.partitions(), cluster.replication());
  }
}
