package org.runcast.benchmarks.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.streams.StreamsConfig;
import org.jspecify.annotations.Nullable;
import org.runcast.app.kafka.BoundedRocksDb;
import org.runcast.app.kafka.StreamsApplication;
import org.runcast.app.kafka.StreamsSettings;
import org.runcast.topics.Cluster;

/** The JVM behind a {@link Host}. It answers each line of its input, and ends with it. */
public final class HostMain {
  private static final Path STATUS = Path.of("/proc/self/status");

  private final Cluster broker;
  private final Path home;
  private @Nullable StreamsApplication running;

  private HostMain(Cluster broker, Path home) {
    this.broker = broker;
    this.home = home;
  }

  /** Takes the broker's address and a folder for state. */
  public static void main(String[] args) throws IOException {
    HostMain host = new HostMain(Cluster.at(args[0]), Path.of(args[1]));
    BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    try {
      for (String order = orders.readLine(); order != null; order = orders.readLine()) {
        System.out.println(Host.ANSWER + host.obey(order.split(" ", -1)));
      }
    } finally {
      host.close();
    }
    System.exit(0);
  }

  private String obey(String... order) throws IOException {
    switch (order[0]) {
      case "open" -> open(Subject.valueOf(order[1]), broker.withPrefix(order[2]));
      case "pause" -> Objects.requireNonNull(running).streams().pause();
      case "resume" -> Objects.requireNonNull(running).streams().resume();
      case "check" -> Objects.requireNonNull(running).failure().ifPresent(cause -> System.exit(1));
      case "memory" -> {
        System.gc();
        long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        return heap + " " + BoundedRocksDb.bytesInUse() + " " + peakResidentBytes();
      }
      default -> throw new IllegalArgumentException("Unknown order: " + order[0]);
    }
    return "";
  }

  private void open(Subject subject, Cluster cluster) {
    close();
    Properties settings = StreamsSettings.of(cluster, StreamsSettings.FORECASTER, home);
    settings.put(
        StreamsConfig.APPLICATION_ID_CONFIG,
        StreamsSettings.applicationId(cluster, subject.application));
    // A pause leaves a fetch waiting on the idle partitions, and the next must not wait for it.
    settings.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG), 50);
    running = new StreamsApplication(subject.application, subject.topology(cluster), settings);
  }

  private void close() {
    if (running != null) {
      running.close();
    }
  }

  /** NaN off Linux. */
  private static double peakResidentBytes() throws IOException {
    if (!Files.exists(STATUS)) {
      return Double.NaN;
    }
    return Files.readAllLines(STATUS).stream()
        .filter(line -> line.startsWith("VmHWM"))
        .mapToDouble(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")))
        .findFirst()
        .orElse(Double.NaN);
  }
}
