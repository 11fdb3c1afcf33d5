package org.runcast.cli.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.runcast.app.ServiceSettings;
import org.runcast.cli.terminal.CommandFailure;

/** A KRaft broker and its controller, listening on loopback. */
public final class EmbeddedBroker implements AutoCloseable {
  /** Kafka's usual port. */
  public static final int USUAL_PORT = 9092;

  private static final String CONTROLLER = "CONTROLLER";

  /** Every append reaches the disk before it is acknowledged, so that a power cut loses nothing. */
  private static final Map<String, String> DURABLE = Map.of("log.flush.interval.messages", "1");

  /** One small node: no replicas, few internal partitions, and no waiting for other members. */
  private static final String SINGLE_NODE =
      """
      process.roles=broker,controller
      node.id=1
      controller.listener.names=CONTROLLER
      inter.broker.listener.name=PLAINTEXT
      listener.security.protocol.map=PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      auto.create.topics.enable=false
      offsets.topic.replication.factor=1
      offsets.topic.num.partitions=1
      offsets.retention.minutes=5256000
      transaction.state.log.replication.factor=1
      transaction.state.log.min.isr=1
      transaction.state.log.num.partitions=1
      transaction.abort.timed.out.transaction.cleanup.interval.ms=2000
      group.initial.rebalance.delay.ms=0
      group.coordinator.threads=1
      log.cleaner.dedupe.buffer.size=8388608
      log.index.size.max.bytes=1048576
      num.network.threads=2
      num.io.threads=4
      broker.heartbeat.interval.ms=1000
      metadata.max.idle.interval.ms=0
      broker.session.timeout.ms=9000
      """;

  private final KafkaRaftServer server;
  private final int port;

  private EmbeddedBroker(KafkaRaftServer server, int port) {
    this.server = server;
    this.port = port;
  }

  /** Starts a broker that flushes each record, on a new folder or one it has used before. */
  public static EmbeddedBroker durable(Path folder, int port) {
    return start(folder, port, DURABLE);
  }

  /** Starts a broker whose records need not outlive it. */
  public static EmbeddedBroker scratch(Path folder, int port) {
    return start(folder, port, Map.of());
  }

  /**
   * Starts a broker with other settings than the single node's.
   *
   * @param overrides Kafka broker settings; {@code cluster.id} names the cluster of a new folder
   */
  public static EmbeddedBroker start(Path folder, int port, Map<String, String> overrides) {
    Properties settings = settings(folder.toAbsolutePath(), port);
    settings.putAll(overrides);
    // On its own thread: an interrupt in the middle of opening its logs would close their files.
    try {
      return CompletableFuture.supplyAsync(
              () -> new EmbeddedBroker(launch(settings), port),
              task -> new Thread(task, "broker-start").start())
          .join();
    } catch (CompletionException e) {
      throw new CommandFailure(
          "The Kafka broker in " + folder + " did not start: " + e.getCause(), e);
    }
  }

  private static Properties settings(Path folder, int port) {
    Properties settings = new Properties();
    SINGLE_NODE.lines().map(line -> line.split("=")).forEach(kv -> settings.put(kv[0], kv[1]));
    String controller = address(Ports.free());
    settings.put("log.dirs", folder.toString());
    settings.put("controller.quorum.voters", "1@" + controller);
    settings.put(
        "listeners", "PLAINTEXT://" + address(port) + "," + CONTROLLER + "://" + controller);
    return settings;
  }

  private static KafkaRaftServer launch(Properties settings) {
    String folder = settings.getProperty("log.dirs");
    if (!Files.exists(Path.of(folder, "meta.properties"))) {
      format(folder, settings);
    }
    KafkaRaftServer server =
        new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
    try {
      server.startup();
    } catch (RuntimeException e) {
      server.shutdown();
      throw e;
    }
    return server;
  }

  private static void format(String folder, Properties settings) {
    try {
      new Formatter()
          .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
          .setNodeId(Integer.parseInt(settings.getProperty("node.id")))
          .setClusterId(settings.getProperty("cluster.id", Uuid.randomUuid().toString()))
          .addDirectory(folder)
          .setMetadataLogDirectory(folder)
          .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
          .setControllerListenerName(CONTROLLER)
          .run();
    } catch (Exception e) {
      throw new CompletionException(e);
    }
  }

  private static String address(int port) {
    return ServiceSettings.LOOPBACK + ":" + port;
  }

  public String bootstrapServers() {
    return address(port);
  }

  @Override
  public void close() {
    boolean interrupted = Thread.interrupted();
    server.shutdown();
    server.awaitShutdown();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
