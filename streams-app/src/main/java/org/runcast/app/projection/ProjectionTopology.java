package org.runcast.app.projection;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.AutoOffsetReset;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.apache.kafka.streams.processor.StreamPartitioner;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.runcast.app.kafka.AvroStore;
import org.runcast.app.kafka.Intake;
import org.runcast.app.kafka.Publication;
import org.runcast.app.scenario.Catalog;
import org.runcast.app.state.Fact;
import org.runcast.app.state.FactKind;
import org.runcast.app.state.JobMessage;
import org.runcast.events.StationMonth;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topics;

/**
 * Scenarios and observations in, projections out.
 *
 * <pre>
 * scenarios, stock-records, anomalies ─► intake ─┬─► sources ─► planner ─► lanes ─► reducer ─► outputs
 * station-months ────────────────────────────────┘   by source   by scenario  all    by scenario
 * </pre>
 */
final class ProjectionTopology {
  static final String NAME = "projector";

  /** How often processors look for quiet scenarios and finished steps. */
  static final Duration TICK = Duration.ofMillis(50);

  private final StreamsBuilder builder = new StreamsBuilder();
  private final Cluster cluster;

  private ProjectionTopology(Cluster cluster) {
    this.cluster = cluster;
  }

  static Topology build(Cluster cluster, Workshop workshop) {
    return new ProjectionTopology(cluster).connect(workshop);
  }

  private Topology connect(Workshop workshop) {
    Catalog catalog = workshop.catalog();
    int partitions = cluster.partitions();
    KStream<String, Planner.Output> planned =
        Intake.stream(
                builder,
                cluster,
                Topics.PROJECTION_INPUTS,
                Fact.class,
                (event, receipt, topic, sent) -> Facts.route(catalog, event, receipt))
            .merge(months(), Named.as("facts"))
            .repartition(
                topic("by-source", Fact.class, fact -> fact.getKind() == FactKind.SCENARIO))
            .process(
                () -> new SourceProcessor(catalog),
                Named.as("sources"),
                stores(ProjectorStores.SCENARIOS, ProjectorStores.FACTS))
            .repartition(topic("by-scenario", Fact.class, fact -> false))
            .process(
                () -> new Planner(catalog, partitions),
                Named.as("planner"),
                stores(ProjectorStores.PLANNING, ProjectorStores.FOLLOWED));
    KStream<String, Publication> outputs =
        planned
            .flatMapValues(Planner.Output::toLanes, Named.as("job-messages"))
            .repartition(topic("orders", JobMessage.class, message -> true))
            .process(
                () -> new LaneProcessor(workshop, partitions),
                Named.as("lanes"),
                stores(ProjectorStores.LANE_WORK, ProjectorStores.LANE_CHUNKS))
            .repartition(topic("outputs", JobMessage.class, message -> false))
            .process(
                () -> new Reducer(workshop),
                Named.as("reducer"),
                stores(ProjectorStores.REDUCTIONS, ProjectorStores.GATHERED));
    Publication.sink(
        outputs,
        cluster,
        Topics.PROJECTION_JOBS,
        Topics.PROJECTIONS,
        Topics.PROJECTION_MAPS,
        Topics.PROJECTION_HISTORIES,
        Topics.ALERTS);
    Publication.sink(
        planned.flatMapValues(Planner.Output::toPublish, Named.as("watches")),
        cluster,
        Topics.SCENARIO_WATCHES);
    return builder.build();
  }

  /** Readings come as the forecast topology has corrected them and rolled them up. */
  private KStream<String, Fact> months() {
    return builder.stream(
            cluster.name(Topics.STATION_MONTHS),
            Consumed.with(Serdes.String(), cluster.serde(Topics.STATION_MONTHS))
                .withName("station-months")
                .withOffsetResetPolicy(AutoOffsetReset.earliest()))
        .process(MonthFacts::new, Named.as("months"));
  }

  private static final class MonthFacts
      extends ContextualProcessor<String, StationMonth, String, Fact> {
    @Override
    public void process(Record<String, StationMonth> record) {
      if (record.key() != null) {
        long offset = context().recordMetadata().orElseThrow().offset();
        Fact fact = Facts.ofMonth(record.key(), record.value(), offset);
        context().forward(record.withKey(fact.getSource()).withValue(fact));
      }
    }
  }

  /** An internal topic, partitioned by key except for the values that every partition gets. */
  @SuppressWarnings("removal") // The deprecated method is the one that a partitioner must have.
  private <V extends SpecificRecord> Repartitioned<String, V> topic(
      String name, Class<V> type, Predicate<V> toEveryPartition) {
    StreamPartitioner<String, V> partitioner =
        (topic, key, value, count) ->
            toEveryPartition.test(value)
                ? Optional.of(IntStream.range(0, count).boxed().collect(Collectors.toSet()))
                : Optional.empty();
    return Repartitioned.with(Serdes.String(), AvroCodec.of(type).serde())
        .withName(name)
        .withNumberOfPartitions(cluster.partitions())
        .withStreamPartitioner(partitioner);
  }

  private String[] stores(AvroStore<?>... stores) {
    Stream.of(stores).forEach(store -> builder.addStateStore(store.builder()));
    return Stream.of(stores).map(AvroStore::name).toArray(String[]::new);
  }
}
