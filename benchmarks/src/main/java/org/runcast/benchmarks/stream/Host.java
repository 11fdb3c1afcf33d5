package org.runcast.benchmarks.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.runcast.app.kafka.Backlog;
import org.runcast.topics.Cluster;

/** A JVM that runs one topology at a time, and only when told to. */
public final class Host implements AutoCloseable {
  /** What some work took. CPU is the whole JVM's, with its collector, compiler and RocksDB. */
  public record Cost(double seconds, double cpuSeconds) {
    public static final Cost NONE = new Cost(0, 0);

    public Cost plus(Cost other) {
      return new Cost(seconds + other.seconds, cpuSeconds + other.cpuSeconds);
    }
  }

  /** The live heap, RocksDB's blocks and write buffers, and the most the process ever held. */
  public record Memory(double heapMb, double rocksDbMb, double peakResidentMb) {}

  static final String ANSWER = "done ";

  private static final Duration GLANCE = Duration.ofSeconds(5);
  private static final double NANOS = 1e9;
  private static final double MEGABYTE = 1 << 20;

  private final Process process;
  private final BufferedWriter orders;
  private final BufferedReader answers;
  private @Nullable Backlog backlog;

  Host(Process process) {
    this.process = process;
    orders = process.outputWriter(UTF_8);
    answers = process.inputReader(UTF_8);
  }

  /** Replaces its topology, and works through what the topics hold. */
  public Cost open(Subject subject, Cluster cluster) {
    closeBacklog();
    backlog = subject.backlog(cluster);
    order("open " + subject + " " + cluster.prefix());
    return catchUp();
  }

  /** Runs until all that was sent is worked through and its results committed, then pauses. */
  public Cost catchUp() {
    long start = System.nanoTime();
    Duration cpuBefore = cpu();
    resume();
    boolean idle = false;
    while (!idle) {
      try {
        Objects.requireNonNull(backlog).awaitEmpty(GLANCE);
        idle = true;
      } catch (TimeoutException stillBusy) {
        order("check");
      }
    }
    Cost cost =
        new Cost((System.nanoTime() - start) / NANOS, cpu().minus(cpuBefore).toNanos() / NANOS);
    order("pause");
    return cost;
  }

  void resume() {
    order("resume");
  }

  public Memory memory() {
    double[] megabytes =
        Arrays.stream(order("memory").split(" "))
            .mapToDouble(bytes -> Double.parseDouble(bytes) / MEGABYTE)
            .toArray();
    return new Memory(megabytes[0], megabytes[1], megabytes[2]);
  }

  /** The processor time that the JVM has used so far. */
  public Duration cpu() {
    return process.info().totalCpuDuration().orElseThrow();
  }

  private String order(String order) {
    try {
      orders.write(order + "\n");
      orders.flush();
      for (String line = answers.readLine(); line != null; line = answers.readLine()) {
        if (line.startsWith(ANSWER)) {
          return line.substring(ANSWER.length());
        }
      }
      throw new IOException("The topology's JVM has ended");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void closeBacklog() {
    if (backlog != null) {
      backlog.close();
    }
  }

  @Override
  public void close() throws IOException {
    closeBacklog();
    orders.close();
    process.onExit().join();
  }
}
