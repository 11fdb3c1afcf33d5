package org.runcast.app.kafka;

import java.time.Duration;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.common.Metric;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.ThreadMetadata;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One running topology. A thread that fails is replaced; one that keeps failing stops it. */
public final class StreamsApplication implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(StreamsApplication.class);
  private static final int MOST_FAILURES_IN_A_ROW = 5;
  private static final Duration FAILURES_FORGOTTEN_AFTER = Duration.ofMinutes(2);

  /** A commit may wait for two of them while Kafka is away. */
  private static final int STALLED_AFTER_TIMEOUTS = 4;

  private final String name;
  private final KafkaStreams streams;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final Duration transactionTimeout;
  private int failuresInARow;
  private long lastFailureNanos;

  /** Starts the topology. */
  public StreamsApplication(String name, Topology topology, Properties settings) {
    this.name = name;
    transactionTimeout = StreamsSettings.transactionTimeout(settings);
    streams = new KafkaStreams(topology, settings, new DozingClients(this::isRunning));
    streams.setUncaughtExceptionHandler(this::onFailure);
    streams.start();
  }

  private synchronized StreamThreadExceptionResponse onFailure(Throwable error) {
    long now = System.nanoTime();
    boolean recent = now - lastFailureNanos < FAILURES_FORGOTTEN_AFTER.toNanos();
    failuresInARow = recent ? failuresInARow + 1 : 1;
    lastFailureNanos = now;
    if (failuresInARow < MOST_FAILURES_IN_A_ROW && !(error instanceof Error)) {
      LOG.warn("The {} stream failed and is restarting: {}", name, error.toString());
      return StreamThreadExceptionResponse.REPLACE_THREAD;
    }
    LOG.error("The {} stream has stopped", name, error);
    failure.set(error);
    return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
  }

  private boolean isRunning() {
    return isReady() && !streams.isPaused();
  }

  public String name() {
    return name;
  }

  public KafkaStreams streams() {
    return streams;
  }

  /** False once the stream has stopped for good. */
  public boolean isAlive() {
    return !streams.state().hasStartedOrFinishedShuttingDown();
  }

  /** What keeps a live thread from reading, if one has not for several transactions' time. */
  public Optional<String> stall() {
    long limit = STALLED_AFTER_TIMEOUTS * transactionTimeout.toSeconds();
    for (ThreadMetadata thread : streams.metadataForLocalThreads()) {
      for (Metric metric : streams.metrics().values()) {
        if (metric.metricName().name().equals("last-poll-seconds-ago")
            && thread.consumerClientId().equals(metric.metricName().tags().get("client-id"))
            && metric.metricValue() instanceof Double seconds
            && seconds > limit) {
          return Optional.of("a thread has read nothing for " + seconds.longValue() + " s");
        }
      }
    }
    return Optional.empty();
  }

  /** False while tasks are being assigned or their state restored. */
  public boolean isReady() {
    return streams.state() == KafkaStreams.State.RUNNING;
  }

  /** What stopped it, if anything did. */
  public Optional<Throwable> failure() {
    return Optional.ofNullable(failure.get());
  }

  @Override
  public void close() {
    streams.close(Duration.ofSeconds(20));
  }
}
