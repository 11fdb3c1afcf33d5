package org.runcast.cli.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.kafka.Backlog;
import org.runcast.app.kafka.TopicSetup;
import org.runcast.app.stream.ForecastTopology;
import org.runcast.cli.broker.EmbeddedBroker;
import org.runcast.cli.broker.Ports;
import org.runcast.topics.Cluster;
import org.runcast.topics.EventSender;

/** One real broker for all the tests of a run. Each test takes its own topics on it. */
public final class TestBroker {
  private static final AtomicInteger CLUSTERS = new AtomicInteger();
  private static EmbeddedBroker broker;

  private TestBroker() {}

  /** New, empty topics of one partition each. */
  public static Cluster freshCluster() {
    return freshCluster(1);
  }

  public static Cluster freshCluster(int partitions) {
    String prefix = "test" + CLUSTERS.incrementAndGet() + ".";
    return TopicSetup.ensure(
        Cluster.at(bootstrapServers()).withPrefix(prefix).withLayout(partitions, 1));
  }

  /** The flags that point a command at a cluster. */
  public static List<String> flags(Cluster cluster) {
    return List.of(
        "--bootstrap-servers", cluster.bootstrapServers(), "--topic-prefix", cluster.prefix());
  }

  /** Sends events, and waits until a running service has worked through them. */
  public static void sendAndSettle(Cluster cluster, List<? extends SpecificRecord> events) {
    try (EventSender sender = new EventSender(cluster)) {
      events.forEach(sender::add);
      sender.flush();
    }
    settle(cluster);
  }

  /** Waits until the forecast topology has nothing left to do. */
  public static void settle(Cluster cluster) {
    try (Backlog backlog = ForecastTopology.backlog(cluster)) {
      backlog.awaitEmpty(Duration.ofMinutes(5));
    }
  }

  private static synchronized String bootstrapServers() {
    if (broker == null) {
      try {
        Path folder = Files.createTempDirectory("runcast-test-broker");
        broker =
            EmbeddedBroker.start(folder, Ports.free(), Map.of("log.cleaner.backoff.ms", "1000"));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(folder)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return broker.bootstrapServers();
  }

  private static void stop(Path folder) {
    broker.close();
    org.assertj.core.util.Files.delete(folder.toFile());
  }
}
