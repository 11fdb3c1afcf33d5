package org.runcast.benchmarks.stream;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.runcast.app.kafka.TopicSetup;
import org.runcast.benchmarks.Jvms;
import org.runcast.cli.broker.EmbeddedBroker;
import org.runcast.cli.broker.Ports;
import org.runcast.topics.Cluster;

/** A broker in this process, and JVMs for the topologies to be measured. */
public final class Rig implements AutoCloseable {
  /** The heap that the service must fit. */
  public static final int USUAL_HEAP_MB = 512;

  /** The launcher's options. */
  private static final List<String> JVM =
      List.of("-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError");

  private final Path folder;
  private final Jvms jvms;
  private final EmbeddedBroker broker;
  private final List<Host> hosts = new ArrayList<>();
  private int clusters;

  public Rig(Path folder, Jvms jvms) {
    this.folder = folder;
    this.jvms = jvms;
    broker = EmbeddedBroker.scratch(folder.resolve("kafka"), Ports.free());
  }

  /** New, empty topics in the default layout. */
  public Cluster freshCluster() {
    Cluster cluster =
        TopicSetup.ensure(Cluster.at(broker.bootstrapServers()).withPrefix(++clusters + "."));
    TopicSetup.ensure(Subject.forwarded(cluster));
    return cluster;
  }

  public Host host() throws IOException {
    return host(USUAL_HEAP_MB);
  }

  /** Starts a JVM. {@code RUNCAST_JAVA_OPTS} adds options, such as a flight recording. */
  public Host host(int heapMb) throws IOException {
    List<String> options = new ArrayList<>(JVM);
    options.addAll(List.of("-Xms" + heapMb + "m", "-Xmx" + heapMb + "m"));
    options.addAll(List.of(System.getenv().getOrDefault("RUNCAST_JAVA_OPTS", "").split(" ", -1)));
    options.removeIf(String::isEmpty);
    String home = folder.resolve("host-" + hosts.size()).toString();
    Host host =
        new Host(jvms.java(options, HostMain.class, broker.bootstrapServers(), home).start());
    hosts.add(host);
    return host;
  }

  /** The bytes on the broker's disk of the topics whose names match. */
  public long bytesLogged(String topicPattern) throws IOException {
    try (Stream<Path> partitions = Files.list(folder.resolve("kafka"))) {
      return partitions
          .filter(partition -> partition.getFileName().toString().matches(topicPattern + "-\\d+"))
          .flatMap(partition -> Stream.of(partition.toFile().listFiles()))
          .filter(file -> file.getName().endsWith(".log"))
          .mapToLong(File::length)
          .sum();
    }
  }

  @Override
  public void close() throws IOException {
    try {
      for (Host host : hosts) {
        host.close();
      }
    } finally {
      broker.close();
    }
  }
}
