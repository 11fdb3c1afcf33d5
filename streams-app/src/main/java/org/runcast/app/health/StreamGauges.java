package org.runcast.app.health;

import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.streams.StoreQueryParameters;
import org.apache.kafka.streams.errors.InvalidStateStoreException;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.QueryableStoreTypes;
import org.runcast.app.kafka.StreamsApplication;
import org.runcast.app.state.FisheryStatus;
import org.runcast.app.stream.Conditions;
import org.runcast.app.stream.ForecastStores;
import org.runcast.app.stream.ForecastTopology;
import org.runcast.app.stream.Headlines;
import org.runcast.events.FisheryCondition;

/** Gauges read from the streams and their stores at each scrape. */
final class StreamGauges {
  private final List<StreamsApplication> applications;

  private final Liveness liveness;
  private final Lag lag;

  StreamGauges(List<StreamsApplication> applications, Liveness liveness, Lag lag) {
    this.liveness = liveness;
    this.lag = lag;
    this.applications = applications;
  }

  void register(PrometheusRegistry registry) {
    List.of(
            gauge(
                "runcast_stream_ready", "1 while the stream is processing", this::ready, "stream"),
            gauge(
                "runcast_stream_stalled",
                "1 while a thread of the stream is held up",
                this::stalled,
                "stream"),
            gauge(
                "runcast_fishery_condition",
                "1 for each fishery whose results do not reflect its records",
                this::condition,
                "fishery",
                "state",
                "cause"),
            gauge(
                "runcast_lag_records", "Records not yet dealt with", this::lag, "stream", "topic"),
            gauge("runcast_season_open", "1 until the season closes", this::open, "fishery"),
            gauge(
                "runcast_forecast_fish",
                "The headline forecast of the total run",
                this::forecast,
                "fishery",
                "figure"),
            gauge(
                "runcast_forecast_age_seconds",
                "Time since a forecast was issued",
                this::forecastAge,
                "fishery"),
            gauge(
                "runcast_source_age_seconds",
                "Time since the end (UTC) of the last day that an input covers",
                this::sourceAge,
                "fishery",
                "source"))
        .forEach(registry::register);
  }

  private static GaugeWithCallback gauge(
      String name, String help, Consumer<GaugeWithCallback.Callback> read, String... labels) {
    return GaugeWithCallback.builder()
        .name(name)
        .help(help)
        .labelNames(labels)
        .callback(read)
        .build();
  }

  private void ready(GaugeWithCallback.Callback out) {
    applications.forEach(app -> out.call(app.isReady() ? 1 : 0, app.name()));
  }

  private void stalled(GaugeWithCallback.Callback out) {
    applications.forEach(app -> out.call(liveness.stall(app).isPresent() ? 1 : 0, app.name()));
  }

  private void lag(GaugeWithCallback.Callback out) {
    for (StreamsApplication app : applications) {
      lag.of(app).forEach((topic, records) -> out.call(records.doubleValue(), app.name(), topic));
    }
  }

  private void condition(GaugeWithCallback.Callback out) {
    liveness
        .stalledFisheries()
        .forEach(fishery -> out.call(1, fishery, "STALLED", "A step of its refit does not end."));
    statuses()
        .forEach(
            (fishery, status) -> {
              FisheryCondition condition = Conditions.of(fishery, status);
              if (!condition.getState().equals(Conditions.CURRENT)) {
                out.call(1, fishery, condition.getState(), condition.getCause());
              }
            });
  }

  private void open(GaugeWithCallback.Callback out) {
    statuses().forEach((fishery, status) -> out.call(status.getOpen() ? 1 : 0, fishery));
  }

  private void forecast(GaugeWithCallback.Callback out) {
    for (FisheryStatus status : statuses().values()) {
      Headlines.held(status)
          .ifPresent(
              headline -> {
                for (String figure : List.of("fish", "lower80", "upper80", "counted")) {
                  if (headline.get(figure) instanceof Long fish) {
                    out.call(fish.doubleValue(), headline.getFishery(), figure);
                  }
                }
              });
    }
  }

  private void forecastAge(GaugeWithCallback.Callback out) {
    statuses()
        .forEach(
            (fishery, status) -> {
              if (status.getIssuedAtMs() != null) {
                out.call(secondsSince(status.getIssuedAtMs()), fishery);
              }
            });
  }

  private void sourceAge(GaugeWithCallback.Callback out) {
    for (Map.Entry<String, FisheryStatus> fishery : statuses().entrySet()) {
      for (Map.Entry<String, Integer> input : fishery.getValue().getInputsThrough().entrySet()) {
        long endMs = Duration.ofDays(input.getValue() + 1L).toMillis();
        out.call(secondsSince(endMs), fishery.getKey(), input.getKey());
      }
    }
  }

  private static double secondsSince(long epochMs) {
    return Math.max(0, System.currentTimeMillis() - epochMs) / 1000.0;
  }

  /** The fisheries that this instance owns; none while its tasks are moving. */
  private Map<String, FisheryStatus> statuses() {
    Map<String, FisheryStatus> statuses = new HashMap<>();
    var query =
        StoreQueryParameters.fromNameAndType(
            ForecastStores.STATUS.name(),
            QueryableStoreTypes.<String, FisheryStatus>keyValueStore());
    for (StreamsApplication app : applications) {
      if (app.name().equals(ForecastTopology.NAME) && app.isReady()) {
        try (KeyValueIterator<String, FisheryStatus> all = app.streams().store(query).all()) {
          all.forEachRemaining(entry -> statuses.put(entry.key, entry.value));
        } catch (InvalidStateStoreException moving) {
          return Map.of();
        }
      }
    }
    return statuses;
  }
}
