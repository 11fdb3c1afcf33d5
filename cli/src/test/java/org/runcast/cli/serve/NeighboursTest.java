package org.runcast.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.runcast.testing.events.Creek.july;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.KafkaStreams;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.app.Service;
import org.runcast.app.ServiceSettings;
import org.runcast.app.kafka.Outputs;
import org.runcast.app.kafka.StreamsApplication;
import org.runcast.app.stream.Conditions;
import org.runcast.app.stream.Stalls;
import org.runcast.cli.testing.Cli;
import org.runcast.cli.testing.TestBroker;
import org.runcast.cli.testing.TopicConfigs;
import org.runcast.events.Forecast;
import org.runcast.events.LoadMark;
import org.runcast.events.SpawnerCount;
import org.runcast.ingest.log.BatchDraft;
import org.runcast.ingest.log.HeldDefinitions;
import org.runcast.ingest.log.Origin;
import org.runcast.observations.Observations;
import org.runcast.testing.events.Creek;
import org.runcast.testing.events.Oversized;
import org.runcast.topics.Cluster;
import org.runcast.topics.EventSender;
import org.runcast.topics.PlainJson;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/**
 * What could stop the service for everyone, on a real broker. Its topics were made by someone else,
 * and compaction has dropped a definition from one.
 */
class NeighboursTest {
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final Creek NEIGHBOUR = new Creek("neighbour");
  private static final HttpClient HTTP = HttpClient.newHttpClient();

  @TempDir static Path home;
  private static Cluster cluster;
  private static Service service;
  private static int reports;

  @BeforeAll
  static void start() throws Exception {
    Cluster fresh = TestBroker.freshCluster();
    Map<String, String> kafka = new HashMap<>(fresh.kafka());
    kafka.put("transaction.timeout.ms", "9000");
    cluster = new Cluster(kafka, fresh.prefix(), 1, 1);
    TopicConfigs.set(cluster, Topics.DEFINITIONS, Map.of("cleanup.policy", "compact"));
    TopicConfigs.set(
        cluster,
        Topics.CATCH,
        Map.of("retention.ms", "604800000", "message.timestamp.type", "CreateTime"));
    TopicConfigs.set(
        cluster, Topics.SCORES, Map.of("cleanup.policy", "delete", "max.message.bytes", "1000"));
    Outputs.publish(cluster, Topics.FISHERIES, List.of(NEIGHBOUR.definition().build()));
    service = Service.start(ServiceSettings.local(cluster, home, 0));
    service.awaitReady();
  }

  @AfterAll
  static void stop() {
    service.close();
  }

  @Test
  void topicsAreMendedAndALostDefinitionRestored() {
    assertThat(TopicConfigs.get(cluster, Topics.DEFINITIONS, "cleanup.policy")).isEqualTo("delete");
    assertThat(TopicConfigs.get(cluster, Topics.CATCH, "retention.ms")).isEqualTo("-1");
    assertThat(TopicConfigs.get(cluster, Topics.CATCH, "message.timestamp.type"))
        .isEqualTo("LogAppendTime");
    assertThat(TopicConfigs.get(cluster, Topics.SCORES, "cleanup.policy")).isEqualTo("compact");
    assertThat(TopicConfigs.get(cluster, Topics.SCORES, "max.message.bytes")).isEqualTo("1048588");
    assertThat(HeldDefinitions.on(cluster).get("neighbour").getSeason()).isNotNull();
  }

  @Test
  void tooManyRiversAreRefusedByHttpFileAndKafka(@TempDir Path folder) throws Exception {
    List<SpecificRecord> rivers = Oversized.rivers("delta", 503, july(1));
    String json = rivers.stream().map(PlainJson::write).collect(Collectors.joining(",", "[", "]"));
    HttpResponse<String> reply =
        HTTP.send(
            HttpRequest.newBuilder(service.url().resolve("/api/v1/observations/escapement"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    assertThat(reply.statusCode()).isEqualTo(422);
    assertThat(reply.body()).contains("record 501", "may have 500 districts, rivers");

    String rows =
        IntStream.range(0, 503)
            .mapToObj(n -> "2020-07-01,River " + n + ",1\n")
            .collect(Collectors.joining());
    Path file =
        Files.writeString(folder.resolve("escapement.csv"), "date,river,escapement\n" + rows);
    Cli refused = Cli.run("import", file, "--fishery", "delta", TestBroker.flags(cluster));
    assertThat(refused.exitCode()).isNotZero();
    assertThat(refused.out() + refused.err())
        .contains("escapement.csv", "502", "\"River 500\" is one too many");

    TestBroker.sendAndSettle(cluster, rivers);
    assertThat(Cli.succeed("dead-letters", TestBroker.flags(cluster)).out().lines())
        .hasSize(3)
        .allMatch(line -> line.contains("one too many"));
    assertNeighbourIsForecast();
  }

  @Test
  void aSeasonTooLargeForKafkaIsNamedAndRecovers() throws Exception {
    Creek wordy = new Creek("wordy");
    List<SpecificRecord> oversized = Oversized.covariates("wordy", Creek.YEAR);
    TestBroker.sendAndSettle(cluster, List.of(wordy.definition().build(), wordy.day(1, 1)));
    TestBroker.sendAndSettle(cluster, oversized);

    awaitBody("/api/v1/conditions", "\"FAILED\"", "wordy/2020 on season-inputs");
    assertThat(get("/metrics").body())
        .containsPattern(
            "runcast_fishery_condition.*season-inputs.*fishery=\"wordy\",state=\"FAILED\"");
    assertNeighbourIsForecast();

    TestBroker.sendAndSettle(cluster, oversized.stream().map(Observations::retraction).toList());
    awaitBody("/api/v1/fisheries/wordy/condition", Conditions.CURRENT);
  }

  @Test
  void aLongRecordIsForecastFirstAndScoredInManyTransactions() {
    Creek old = new Creek("old");
    List<SpecificRecord> events = new ArrayList<>(List.of(old.definition().build()));
    events.addAll(old.history(110));
    events.addAll(old.through(3));
    TestBroker.sendAndSettle(cluster, events);

    List<Long> scoredAtMs = new ArrayList<>();
    try (TopicReader reader = new TopicReader(cluster, List.of(Topics.SCORES))) {
      reader.readToEnd(
          entry -> {
            if (entry.key().startsWith("old/")) {
              scoredAtMs.add(entry.timestampMs());
            }
          });
    }
    assertThat(scoredAtMs).hasSizeGreaterThanOrEqualTo(109);
    assertThat(forecast("old", 3).getIssuedAt().toEpochMilli())
        .isLessThan(Collections.max(scoredAtMs));
  }

  @Test
  void aHalfLoadedImportIsHeldBack() {
    Creek slow = new Creek("slow");
    try (EventSender sender = new EventSender(cluster)) {
      sender.add(new LoadMark("slow", "all", false));
      sender.flush();
      sender.add(slow.definition().build());
      slow.through(3).forEach(sender::add);
      sender.flush();
      awaitBody(
          "/api/v1/fisheries/slow/forecasts/latest", "no forecast yet. Records are being loaded");
      assertNeighbourIsForecast();
      slow.history(3).forEach(sender::add);
      sender.flush();
    }
    TestBroker.sendAndSettle(cluster, List.of(new LoadMark("slow", "all", true)));

    assertThat(forecast("slow", 3))
        .extracting(Forecast::getRevision, Forecast::getTrainingSeasons)
        .containsExactly(1, 3);
    awaitBody("/api/v1/fisheries/slow/condition", Conditions.CURRENT);
  }

  @Test
  void undoingAnImportThatBrokeOffEndsItsLoad() {
    Creek cut = new Creek("cut");
    TestBroker.sendAndSettle(cluster, List.of(cut.definition().build(), cut.day(1, 1)));
    BatchDraft batch = new BatchDraft("cut", new Origin("ann", "a file"));
    String id = batch.opening().getId();
    try (EventSender sender = new EventSender(cluster)) {
      sender.add(batch.opening());
      sender.add(new LoadMark("cut", id, false));
      sender.flush();
      sender.add(cut.day(2, 1), id);
      sender.flush();
    }
    awaitBody("/api/v1/fisheries/cut/condition", "LOADING");

    Cli.succeed("undo", id, TestBroker.flags(cluster));

    awaitBody("/api/v1/fisheries/cut/condition", Conditions.CURRENT);
    TestBroker.settle(cluster);
    assertThat(forecast("cut", 2)).isNull();
  }

  @Test
  void aStepThatDoesNotEndFailsLivenessAndIsNamed() throws Exception {
    Semaphore release = new Semaphore(0);
    Thread stuck =
        new Thread(
            () ->
                service
                    .bean(Stalls.class)
                    .during(
                        "stuck",
                        () -> {
                          release.acquireUninterruptibly();
                          return true;
                        }));
    stuck.start();
    try {
      awaitBody("/health/liveness", "DOWN", "STALLED");
      assertThat(get("/health/liveness").body() + get("/health/readiness").body())
          .as("probes need no token")
          .doesNotContain("stuck");
      assertThat(get("/metrics").body())
          .contains(
              "fishery=\"stuck\",state=\"STALLED\"",
              "runcast_stream_stalled{stream=\"forecaster\"} 1");
    } finally {
      release.release();
    }
    stuck.join();
    assertThat(get("/health/liveness").statusCode()).isEqualTo(200);
  }

  @Test
  void lagCountsEachWaitingRecordOnce() {
    KafkaStreams streams = service.bean(StreamsApplication.class).streams();
    streams.pause();
    try (EventSender sender = new EventSender(cluster)) {
      await().atMost(PATIENCE).until(streams::isPaused);
      for (int year = 2000; year < 2007; year++) {
        sender.add(
            SpawnerCount.newBuilder().setFishery("waiting").setYear(year).setFish(1.0).build());
      }
      sender.flush();
      await()
          .atMost(PATIENCE)
          .untilAsserted(
              () ->
                  assertThat(get("/metrics").body().lines())
                      .filteredOn(line -> line.matches("runcast_lag.*spawners.*"))
                      .singleElement()
                      .asString()
                      .endsWith("} 7.0"));
    } finally {
      streams.resume();
    }
  }

  private static void assertNeighbourIsForecast() {
    double fish = ++reports;
    try (EventSender sender = new EventSender(cluster)) {
      sender.add(NEIGHBOUR.count(july(1), fish).build());
      sender.flush();
    }
    awaitBody("/api/v1/fisheries/neighbour/forecasts/2020-07-01", "\"counted\":" + fish);
  }

  private static Forecast forecast(String fishery, int day) {
    return TopicReader.latest(cluster, Topics.LATEST_FORECASTS).get(fishery + "/" + july(day));
  }

  private static void awaitBody(String path, String... parts) {
    await().atMost(PATIENCE).untilAsserted(() -> assertThat(get(path).body()).contains(parts));
  }

  private static HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return HTTP.send(
        HttpRequest.newBuilder(service.url().resolve(path)).build(),
        HttpResponse.BodyHandlers.ofString());
  }
}
