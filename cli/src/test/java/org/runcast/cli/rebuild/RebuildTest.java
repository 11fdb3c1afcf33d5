package org.runcast.cli.rebuild;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.app.Service;
import org.runcast.app.ServiceSettings;
import org.runcast.app.api.view.View;
import org.runcast.app.kafka.AdminCalls;
import org.runcast.app.kafka.Outputs;
import org.runcast.cli.testing.Cli;
import org.runcast.cli.testing.TestBroker;
import org.runcast.cli.testing.TopicConfigs;
import org.runcast.events.Alert;
import org.runcast.events.AlertKind;
import org.runcast.events.AlertRule;
import org.runcast.events.AlertState;
import org.runcast.events.CatchReport;
import org.runcast.events.DeadLetter;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Forecast;
import org.runcast.events.SpawnerCount;
import org.runcast.events.TemperatureReading;
import org.runcast.ingest.log.HeldDefinitions;
import org.runcast.ingest.log.LostDefinitions;
import org.runcast.testing.events.Creek;
import org.runcast.topics.Cluster;
import org.runcast.topics.EventSender;
import org.runcast.topics.Topic;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

class RebuildTest {
  @TempDir Path home;

  /** Returns the dead letters as the dashboard has them. */
  private List<DeadLetter> serve(Cluster cluster, List<SpecificRecord> events) {
    // The shortest session that a broker allows, so that the stopped instance soon leaves its
    // group.
    Map<String, String> kafka = new HashMap<>(cluster.kafka());
    kafka.put("session.timeout.ms", "6000");
    try (Service service =
        Service.start(ServiceSettings.local(new Cluster(kafka, cluster.prefix(), 1, 1), home, 0))) {
      TestBroker.sendAndSettle(service.cluster(), events);
      View view = service.bean(View.class);
      List<Long> offsets = offsets(cluster, Topics.DEAD_LETTERS);
      await()
          .atMost(Duration.ofMinutes(2))
          .until(() -> view.log(Topics.DEAD_LETTERS).end(0) > Collections.max(offsets));
      return view.under(Topics.DEAD_LETTERS, "").toList();
    }
  }

  @Test
  void forecastsAndAlertsAreComputedAgainFromTheInputsLessWhatWasUndone() throws IOException {
    Cluster cluster = TestBroker.freshCluster();
    LocalDate yesterday = LocalDate.now(ZoneOffset.UTC).minusDays(1);
    serve(
        cluster,
        List.of(
            FisheryDefinition.newBuilder()
                .setId("bay")
                .setAlerts(List.of(new AlertRule(AlertKind.TEMPERATURE_HIGH, 18.0, null, true)))
                .build(),
            CatchReport.newBuilder()
                .setFishery("bay")
                .setDate(yesterday)
                .setDistrict("East")
                .setFish(7.0)
                .build(),
            TemperatureReading.newBuilder()
                .setStation("bay-sea")
                .setDate(yesterday)
                .setTemperatureC(21.0)
                .build(),
            SpawnerCount.newBuilder().setFishery("bay").setYear(1700).setFish(1.0).build()));
    Cli.succeed("dead-letters", "dismiss", "spawners:0:0", TestBroker.flags(cluster));
    Forecast before = TopicReader.latest(cluster, Topics.LATEST_FORECASTS).get("bay/" + yesterday);

    Path slip =
        Files.writeString(
            home.resolve("catch.csv"), "date,district,catch\n" + yesterday + ",East,9\n");
    String sent =
        Cli.succeed("import", slip, "--fishery", "bay", "--home", home, TestBroker.flags(cluster))
            .out();
    Cli.succeed(
        "undo", sent.replaceFirst("(?s).*runcast undo (\\w+).*", "$1"), TestBroker.flags(cluster));

    Cli.succeed("rebuild", "--home", home, TestBroker.flags(cluster));
    assertThat(serve(cluster, List.of()))
        .singleElement()
        .extracting(DeadLetter::getResolvedAt)
        .isNotNull();

    Forecast after = TopicReader.latest(cluster, Topics.LATEST_FORECASTS).get("bay/" + yesterday);
    assertThat(after.getIssuedAt()).isAfter(before.getIssuedAt());
    assertThat(after)
        .usingRecursiveComparison()
        .ignoringFields("issuedAt", "revision")
        .isEqualTo(before);
    List<AlertState> states = new ArrayList<>();
    try (TopicReader reader = new TopicReader(cluster, List.of(Topics.ALERTS))) {
      reader.readToEnd(entry -> states.add(((Alert) entry.value()).getState()));
    }
    assertThat(states).containsExactly(AlertState.RAISED, AlertState.CLEARED, AlertState.RAISED);
  }

  @Test
  void itRefusesToForgetRecordsThatKafkaHasDeleted() {
    Cluster cluster = TestBroker.freshCluster();
    try (EventSender sender = new EventSender(cluster);
        Admin admin = AdminCalls.connect(cluster)) {
      new Creek("creek").through(3).forEach(sender::add);
      sender.flush();
      AdminCalls.await(
          admin
              .deleteRecords(
                  Map.of(
                      new TopicPartition(cluster.name(Topics.ESCAPEMENT), 0),
                      RecordsToDelete.beforeOffset(2)))
              .all());
    }
    assertThat(Cli.run("rebuild", "--home", home, TestBroker.flags(cluster)).err())
        .contains("deleted at least 2 records of " + cluster.name(Topics.ESCAPEMENT));
    Cli.succeed("rebuild", "--despite-losses", "--home", home, TestBroker.flags(cluster));
  }

  @Test
  void afterCompactionItNamesLostCountsAndRestoresTheDefinitionInForce() throws Exception {
    Cluster cluster = TestBroker.freshCluster();
    List<Topic<?>> compacted = List.of(Topics.DEFINITIONS, Topics.ESCAPEMENT);
    Map<String, String> eagerly = Map.of("cleanup.policy", "compact", "max.compaction.lag.ms", "1");
    compacted.forEach(topic -> TopicConfigs.set(cluster, topic, eagerly));
    Creek creek = new Creek("creek");
    FisheryDefinition inForce = creek.definition().setName("Second").build();
    String definitions = cluster.name(Topics.DEFINITIONS);
    try (EventSender sender = new EventSender(cluster);
        Producer<String, String> other =
            new KafkaProducer<>(
                cluster.clientConfig(Map.of()), new StringSerializer(), new StringSerializer())) {
      other.send(new ProducerRecord<>(definitions, "x", "{\"id\": \"creek\"}")).get();
      sender.send(inForce).get();
      Outputs.publish(cluster, Topics.FISHERIES, List.of(inForce));
      // Kafka compacts only once later records have closed a segment.
      await()
          .atMost(Duration.ofMinutes(2))
          .until(
              () -> {
                other.send(new ProducerRecord<>(definitions, "creek", "{mistyped")).get();
                sender.send(creek.day(1, 1)).get();
                return !offsets(cluster, Topics.DEFINITIONS).contains(1L)
                    && !offsets(cluster, Topics.ESCAPEMENT).contains(0L);
              });
    }
    List<Object> rebuild = List.of("rebuild", "--home", home);

    assertThat(Cli.run(rebuild, TestBroker.flags(cluster)).err())
        .containsPattern("deleted at least .* of " + cluster.name(Topics.ESCAPEMENT));
    assertThat(Cli.succeed(rebuild, "--despite-losses", TestBroker.flags(cluster)).out())
        .contains("Restored the definition of creek");
    assertThat(HeldDefinitions.on(cluster).get("creek").getName()).isEqualTo("Second");
    assertThat(LostDefinitions.restore(cluster)).isEmpty();
  }

  private static List<Long> offsets(Cluster cluster, Topic<?> topic) {
    List<Long> offsets = new ArrayList<>();
    try (TopicReader reader = new TopicReader(cluster, List.of(topic))) {
      reader.readToEnd(entry -> offsets.add(entry.offset()));
    }
    return offsets;
  }
}
