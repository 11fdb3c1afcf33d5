package org.runcast.app.projection;

import io.micronaut.context.annotation.Context;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.runcast.app.ServiceSettings;
import org.runcast.app.kafka.AdminCalls;
import org.runcast.app.kafka.StreamsApplication;
import org.runcast.app.kafka.StreamsSettings;
import org.runcast.app.maps.GridSources;
import org.runcast.app.scenario.Catalog;
import org.runcast.app.stream.ForecastTopology;
import org.runcast.ingest.loop.BackgroundLoop;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the projection topology beside the forecaster. It starts once the forecaster is ready and a
 * projection's first input exists, so it costs nothing until it is used. If it dies it starts
 * again, and forecasts go on.
 */
@Context
public final class Projector implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Projector.class);
  private static final String THREADS_VARIABLE = "RUNCAST_PROJECTION_THREADS";
  private static final Duration PAUSE = Duration.ofMillis(250);
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(750);
  private static final Duration RESTART_AFTER = Duration.ofSeconds(30);
  private static final Duration LONGEST_STOP = Duration.ofMinutes(2);

  private final ServiceSettings settings;
  private final StreamsApplication forecaster;
  private final Workshop workshop;
  private final BackgroundLoop loop =
      new BackgroundLoop("runcast-projector", LONGEST_STOP, this::supervise);
  private volatile boolean failing;

  Projector(
      ServiceSettings settings,
      @jakarta.inject.Named(ForecastTopology.NAME) StreamsApplication forecaster) {
    this.settings = settings;
    this.forecaster = forecaster;
    workshop =
        new Workshop(
            Catalog.standard(),
            names -> GridSources.readWithin(names, settings.home().resolve("grids")),
            threads());
  }

  /** All cores but one, which is left to forecasts. */
  private static int threads() {
    String stated = System.getenv(THREADS_VARIABLE);
    if (stated == null || stated.isBlank()) {
      return Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
    }
    if (!stated.matches("[1-9]\\d{0,2}")) {
      throw new IllegalArgumentException(
          THREADS_VARIABLE + " is " + stated + " but must be from 1 to 999");
    }
    return Integer.parseInt(stated);
  }

  @PostConstruct
  void start() {
    loop.start();
  }

  public void registerMetrics(PrometheusRegistry registry) {
    GaugeWithCallback.builder()
        .name("runcast_projector_failing")
        .help("1 from the death of the projection stream until it runs again")
        .callback(out -> out.call(failing ? 1 : 0))
        .register(registry);
  }

  private Duration supervise() throws InterruptedException {
    if (!forecaster.isReady()) {
      return PAUSE;
    }
    try {
      awaitFirstInput();
      run();
    } catch (RuntimeException | ExecutionException e) {
      LOG.warn("Projections have stopped, and will start again: {}", e.toString());
    }
    failing = true;
    return RESTART_AFTER;
  }

  private void awaitFirstInput() throws InterruptedException, ExecutionException {
    Cluster cluster = settings.cluster();
    Map<TopicPartition, OffsetSpec> ends = new HashMap<>();
    for (Topic<?> topic : Topics.PROJECTION_INPUTS) {
      for (int partition = 0; partition < cluster.partitions(); partition++) {
        ends.put(new TopicPartition(cluster.name(topic), partition), OffsetSpec.latest());
      }
    }
    Admin admin = AdminCalls.connect(cluster);
    try {
      while (true) {
        var answer = admin.listOffsets(ends).all();
        do {
          loop.pause(PAUSE);
        } while (!answer.isDone());
        if (answer.get().values().stream().anyMatch(end -> end.offset() > 0)) {
          return;
        }
        loop.pause(BETWEEN_LOOKS);
      }
    } finally {
      admin.close(Duration.ZERO);
    }
  }

  private void run() throws InterruptedException {
    Cluster cluster = settings.cluster();
    Properties config = StreamsSettings.of(cluster, ProjectionTopology.NAME, settings.home());
    try (StreamsApplication running =
        new StreamsApplication(
            ProjectionTopology.NAME, ProjectionTopology.build(cluster, workshop), config)) {

      while (running.isAlive()) {
        if (running.isReady()) {
          failing = false;
        }
        loop.pause(PAUSE);
      }
    }
  }

  @PreDestroy
  @Override
  public void close() {
    loop.close();
    workshop.close();
  }
}
