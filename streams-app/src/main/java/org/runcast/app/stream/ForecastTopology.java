package org.runcast.app.stream;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.state.StoreBuilder;
import org.runcast.app.kafka.AvroStore;
import org.runcast.app.kafka.Backlog;
import org.runcast.app.kafka.BeforeCommit;
import org.runcast.app.kafka.Intake;
import org.runcast.app.kafka.Publication;
import org.runcast.app.kafka.StreamsSettings;
import org.runcast.app.state.Greeting;
import org.runcast.app.state.Routed;
import org.runcast.events.StationMonth;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/**
 * Observations in, forecasts out.
 *
 * <pre>
 * inputs ─► intake ─┬─► (by-owner) ─┬─► stations ─► (months-by-fishery) ─┐
 *                   │               └────────────────────────────────────┴─► fisheries ─► outputs
 *                   └─► dead-letters
 * </pre>
 *
 * Only records that are on another task than their owner's pass through the topics in brackets.
 */
public final class ForecastTopology {
  public static final String NAME = StreamsSettings.FORECASTER;

  private static final String BY_OWNER = "by-owner";
  private static final String MONTHS_BY_FISHERY = "months-by-fishery";

  private static final List<Topic<?>> INPUTS =
      Stream.concat(Topics.FORECAST_INPUTS.stream(), Stream.of(Topics.LOADS)).toList();

  private ForecastTopology() {}

  public static Topology build(Cluster cluster) {
    return build(cluster, Stalls.UNWATCHED);
  }

  public static Topology build(Cluster cluster, Stalls stalls) {
    return build(cluster, stalls, Workload.SLICE);
  }

  static Topology build(Cluster cluster, Stalls stalls, Duration slice) {
    StreamsBuilder builder = new StreamsBuilder();
    Owners owners = new Owners(cluster.partitions());
    ThreadLocal<Workload> workload = ThreadLocal.withInitial(() -> new Workload(slice));
    FisheryMemories memories = new FisheryMemories();
    BeforeCommit stationCommits = new BeforeCommit("station-commits");
    BeforeCommit fisheryCommits = new BeforeCommit("fishery-commits");

    KStream<String, Routed> inputs =
        owners.deliver(
            Intake.stream(builder, cluster, INPUTS, Routed.class, Routing::route),
            BY_OWNER,
            Routed.class,
            Routing.of(new Greeting()));

    KStream<String, Publication> rolledUp =
        inputs
            .filter((key, value) -> Routing.toStation(value))
            .process(
                () -> new StationProcessor(workload::get, stationCommits),
                Named.as("stations"),
                addStores(builder, ForecastStores.OF_STATIONS, stationCommits));
    Publication.sink(
        rolledUp.filter((fishery, month) -> fishery == null), cluster, Topics.STATION_MONTHS);
    KStream<String, StationMonth> months =
        owners.deliver(
            rolledUp
                .filter((fishery, month) -> fishery != null)
                .mapValues(month -> (StationMonth) month.value()),
            MONTHS_BY_FISHERY,
            StationMonth.class,
            null);

    KStream<String, Publication> outputs =
        inputs
            .filter((key, value) -> Routing.toFishery(value))
            .<Object>mapValues(routed -> routed)
            .merge(months.<Object>mapValues(month -> month))
            .process(
                () -> new FisheryProcessor(workload::get, memories, fisheryCommits, stalls),
                Named.as("fisheries"),
                addStores(builder, ForecastStores.OF_FISHERIES, fisheryCommits));
    Publication.sink(
        outputs,
        cluster,
        Topics.FORECASTS,
        Topics.LATEST_FORECASTS,
        Topics.HEADLINES,
        Topics.SCORES,
        Topics.SEASONS,
        Topics.SEASON_INPUTS,
        Topics.ALERT_STANDING,
        Topics.SEASON_STATUS,
        Topics.OUTLOOKS,
        Topics.FISHERY_SETTINGS,
        Topics.DOUBTS,
        Topics.FISHERIES,
        Topics.CONDITIONS,
        Topics.DEAD_LETTERS,
        Topics.ALERTS);
    return builder.build();
  }

  /** Watches this topology's unfinished work, on every instance. */
  public static Backlog backlog(Cluster cluster) {
    String id = StreamsSettings.applicationId(cluster, NAME);
    Stream<String> repartitions =
        Stream.of(BY_OWNER, MONTHS_BY_FISHERY).map(name -> id + "-" + name + "-repartition");
    List<String> dueLogs =
        Stream.of(ForecastStores.ROLLUPS_DUE, ForecastStores.REFITS_DUE)
            .map(store -> id + "-" + store.name() + "-changelog")
            .toList();
    Stream<String> inputs = INPUTS.stream().map(cluster::name);
    return new Backlog(cluster, id, Stream.concat(inputs, repartitions).toList(), dueLogs);
  }

  private static String[] addStores(
      StreamsBuilder builder, List<AvroStore<?>> stores, BeforeCommit commits) {
    List<StoreBuilder<?>> all = new ArrayList<>(List.of(commits.store()));
    stores.forEach(store -> all.add(ForecastStores.builder(store)));
    all.forEach(builder::addStateStore);
    return all.stream().map(StoreBuilder::name).toArray(String[]::new);
  }
}
