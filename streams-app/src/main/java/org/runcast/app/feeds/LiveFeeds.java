package org.runcast.app.feeds;

import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.feeds.FeedFile;
import org.runcast.ingest.feeds.FeedHealth;
import org.runcast.ingest.feeds.FeedRunner;
import org.runcast.ingest.feeds.FeedSetupException;
import org.runcast.topics.Cluster;

/** The feeds that this instance polls. They stop with the service. */
@Singleton
public final class LiveFeeds implements AutoCloseable {
  private record Running(FeedRunner runner, KafkaFeedLog log) {}

  private final Cluster cluster;
  private volatile @Nullable Running running;

  LiveFeeds(Cluster cluster) {
    this.cluster = cluster;
  }

  /**
   * Resumes this file's feeds, in place of any that are running.
   *
   * @throws FeedSetupException if one would be spliced onto other values with no offset
   */
  public synchronized void start(FeedFile file) throws InterruptedException {
    close();
    if (file.size() == 0) {
      return;
    }
    KafkaFeedLog log = new KafkaFeedLog(cluster, file.stations());
    try {
      running = new Running(FeedRunner.start(file, log, log, Clock.systemUTC()), log);
    } catch (RuntimeException | InterruptedException e) {
      log.close();
      throw e;
    }
  }

  public void registerMetrics(PrometheusRegistry registry) {
    registry.register(
        gauge(
            "runcast_feed_failing",
            "1 if the feed's last attempt failed",
            feed -> Optional.of(feed.failing() ? 1L : 0L)));
    registry.register(
        gauge(
            "runcast_feed_missing_days",
            "Past days that the feed's dataset lacks",
            feed -> Optional.of((long) feed.missingDays())));
    registry.register(
        gauge(
            "runcast_feed_last_success_timestamp_seconds",
            "When the feed's service last answered",
            feed -> Optional.ofNullable(feed.succeededAt()).map(time -> time.getEpochSecond())));
    registry.register(
        gauge(
            "runcast_feed_latest_reading_timestamp_seconds",
            "The start (UTC) of the day of the feed's newest reading",
            feed ->
                Optional.ofNullable(feed.latestReading())
                    .map(day -> day.atStartOfDay().toEpochSecond(ZoneOffset.UTC))));
  }

  private GaugeWithCallback gauge(
      String name, String help, Function<FeedHealth, Optional<Long>> read) {
    return GaugeWithCallback.builder()
        .name(name)
        .help(help)
        .labelNames("station", "variable", "series")
        .callback(
            out -> {
              for (FeedHealth feed : health()) {

                read.apply(feed)
                    .ifPresent(
                        value ->
                            out.call(
                                value.doubleValue(),
                                feed.station(),
                                feed.variable(),
                                feed.series()));
              }
            })
        .build();
  }

  private List<FeedHealth> health() {
    Running now = running;
    return now == null ? List.of() : now.runner.health();
  }

  @PreDestroy
  @Override
  public synchronized void close() {
    Running now = running;
    running = null;
    if (now != null) {
      now.runner.close();
      now.log.close();
    }
  }
}
