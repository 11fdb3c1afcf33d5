package org.runcast.benchmarks.faults;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.common.Uuid;
import org.runcast.app.ServiceSettings;
import org.runcast.app.kafka.TopicSetup;
import org.runcast.benchmarks.Jvms;
import org.runcast.cli.Runcast;
import org.runcast.cli.broker.Ports;
import org.runcast.topics.Cluster;

/** Three brokers and three instances of {@code runcast serve}, on loopback. */
final class Deployment implements AutoCloseable {
  /** Something to wait for. */
  @FunctionalInterface
  interface Condition {
    boolean holds() throws InterruptedException;
  }

  static final int SIZE = 3;

  private static final Duration PATIENCE = Duration.ofMinutes(10);
  private static final Duration GLANCE = Duration.ofMillis(250);
  private static final int ANSWER_WITHIN_MS = 3000;

  /** These JVMs live for seconds, so they are set to start quickly. */
  private static final List<String> JVM =
      List.of(
          "-Xms256m",
          "-Xmx512m",
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-XX:+ExitOnOutOfMemoryError");

  private static final String REPLICATED =
      """
      offsets.topic.replication.factor=3
      offsets.topic.num.partitions=3
      transaction.state.log.replication.factor=3
      transaction.state.log.min.isr=2
      transaction.state.log.num.partitions=3
      transaction.abort.timed.out.transaction.cleanup.interval.ms=1000
      min.insync.replicas=2
      """;

  final List<Node> brokers = new ArrayList<>();
  final List<Node> instances = new ArrayList<>();
  final Cluster cluster;
  private final Admin admin;
  private final Thread killOnExit = new Thread(this::killAll);

  Deployment(Path folder, Timeouts timeouts, Jvms jvms) {
    int[] ports = freePorts(3 * SIZE);
    String servers = join(IntStream.range(0, SIZE).mapToObj(n -> address(ports[n])));
    String voters =
        join(IntStream.range(0, SIZE).mapToObj(n -> (n + 1) + "@" + address(ports[SIZE + n])));
    String clusterId = Uuid.randomUuid().toString();
    cluster = Cluster.at(servers).withLayout(SIZE, SIZE);
    for (int n = 0; n < SIZE; n++) {
      Path logs = folder.resolve("broker-" + (n + 1));
      List<String> args = new ArrayList<>(List.of(logs.toString(), String.valueOf(ports[n])));
      args.addAll(REPLICATED.lines().toList());
      args.addAll(timeouts.ofBrokers());
      args.add("cluster.id=" + clusterId);
      args.add("node.id=" + (n + 1));
      args.add("controller.quorum.voters=" + voters);
      args.add(
          "listeners=PLAINTEXT://%s,CONTROLLER://%s"
              .formatted(address(ports[n]), address(ports[SIZE + n])));
      brokers.add(
          new Node(logs, ports[n], jvms.java(JVM, BrokerMain.class, args.toArray(String[]::new))));
      instances.add(
          instance(
              folder.resolve("instance-" + (n + 1)), ports[2 * SIZE + n], servers, timeouts, jvms));
    }
    admin =
        Admin.create(
            cluster.clientConfig(
                Map.of(
                    AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, ANSWER_WITHIN_MS,
                    AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, ANSWER_WITHIN_MS)));
    Runtime.getRuntime().addShutdownHook(killOnExit);
  }

  private static Node instance(Path home, int port, String servers, Timeouts timeouts, Jvms jvms) {
    ProcessBuilder serve =
        jvms.java(
            JVM,
            Runcast.class,
            "serve",
            "--bootstrap-servers",
            servers,
            "--home",
            home.toString(),
            "--port",
            String.valueOf(port));
    Map<String, String> environment = serve.environment();
    environment.keySet().removeIf(name -> name.startsWith("RUNCAST_") && !name.endsWith("_LOG"));
    environment.put("RUNCAST_KAFKA_SESSION_TIMEOUT_MS", "" + timeouts.sessionMs());
    environment.put("RUNCAST_KAFKA_TRANSACTION_TIMEOUT_MS", "" + timeouts.transactionMs());
    // Longer transactions cost the brokers less, and give a kill more to abort.
    environment.put("RUNCAST_KAFKA_COMMIT_INTERVAL_MS", "500");
    // With one thread each, the three instances share the three partitions.
    environment.put("RUNCAST_KAFKA_NUM_STREAM_THREADS", "1");
    // An instance that returns gets a task at once, so that each kill hits one that is working.
    environment.put("RUNCAST_KAFKA_ACCEPTABLE_RECOVERY_LAG", "" + Integer.MAX_VALUE);
    return new Node(home, port, serve);
  }

  /** Below the range given to outgoing connections, one of which could take a dead node's port. */
  private static int[] freePorts(int count) {
    return ThreadLocalRandom.current()
        .ints(20_000, 30_000)
        .distinct()
        .filter(port -> Ports.preferring(port) == port)
        .limit(count)
        .toArray();
  }

  private static String address(int port) {
    return ServiceSettings.LOOPBACK + ":" + port;
  }

  private static String join(Stream<String> parts) {
    return parts.collect(Collectors.joining(","));
  }

  /** Starts every process, and returns once the topics exist. */
  void start() throws IOException, InterruptedException {
    for (Node broker : brokers) {
      broker.start();
    }
    await("the brokers to start", this::brokersAreInSync);
    TopicSetup.ensure(cluster);
    for (Node instance : instances) {
      instance.start();
    }
  }

  /** Waits until every replica is in sync and every instance is ready. */
  void awaitWhole() throws IOException, InterruptedException {
    await("the instances to be ready", () -> instances.stream().allMatch(Deployment::isReady));
    await("the replicas to be in sync", this::brokersAreInSync);
  }

  /** Waits, and fails if a process ends by itself meanwhile. */
  void await(String what, Condition condition) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    do {
      for (Node node : nodes()) {
        node.checkAlive();
      }
      if (System.nanoTime() - deadline > 0) {
        StringBuilder logs = new StringBuilder();
        for (Node node : nodes()) {
          logs.append("\n").append(node.name).append(":\n").append(node.endOfLog());
        }
        throw new IOException("Gave up waiting for " + what + "." + logs);
      }
      Thread.sleep(GLANCE.toMillis());
    } while (!condition.holds());
  }

  private boolean brokersAreInSync() throws InterruptedException {
    try {
      return admin.describeCluster().nodes().get().size() == SIZE
          && admin
              .describeTopics(
                  admin.listTopics(new ListTopicsOptions().listInternal(true)).names().get())
              .allTopicNames()
              .get()
              .values()
              .stream()
              .flatMap(topic -> topic.partitions().stream())
              .allMatch(partition -> partition.isr().size() == SIZE);
    } catch (ExecutionException notYet) {
      return false;
    }
  }

  private static boolean isReady(Node instance) {
    try {
      URI probe = URI.create("http://" + address(instance.port) + "/health/readiness");
      HttpURLConnection connection =
          (HttpURLConnection) probe.toURL().openConnection(Proxy.NO_PROXY);
      connection.setReadTimeout(ANSWER_WITHIN_MS);
      try {
        return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
      } finally {
        connection.disconnect();
      }
    } catch (IOException notYet) {
      return false;
    }
  }

  private List<Node> nodes() {
    return Stream.concat(instances.stream(), brokers.stream()).toList();
  }

  private void killAll() {
    nodes().forEach(Node::kill);
  }

  @Override
  public void close() {
    admin.close(Duration.ZERO);
    killAll();
    Runtime.getRuntime().removeShutdownHook(killOnExit);
  }
}
