package org.runcast.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.app.Service;
import org.runcast.app.ServiceSettings;
import org.runcast.cli.testing.Cli;
import org.runcast.cli.testing.Kcat;
import org.runcast.cli.testing.TestBroker;
import org.runcast.events.AlertKind;
import org.runcast.events.AlertRule;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Forecast;
import org.runcast.events.TemperatureReading;
import org.runcast.simulator.SyntheticFishery;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topic;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** One service on a real broker with several partitions. Each test has its own fishery. */
class ServiceTest {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final List<String> POSTED = new CopyOnWriteArrayList<>();

  @TempDir static Path home;
  private static HttpServer webhook;
  private static Cluster cluster;
  private static Service service;

  @BeforeAll
  static void start() throws IOException, InterruptedException {
    webhook = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    webhook.createContext(
        "/",
        exchange -> {
          String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
          // Each alert of the hot creek is refused once.
          boolean refuse = body.contains("hot-creek") && !POSTED.contains(body);
          POSTED.add(body);
          exchange.sendResponseHeaders(refuse ? 503 : 204, -1);
          exchange.close();
        });
    webhook.start();
    URI hook = URI.create("http://127.0.0.1:" + webhook.getAddress().getPort() + "/alerts");
    cluster = TestBroker.freshCluster(3);
    service =
        Service.start(
            new ServiceSettings(cluster, home, ServiceSettings.LOOPBACK, 0, null, false, hook));
    service.awaitReady();
  }

  @AfterAll
  static void stop() {
    service.close();
    webhook.stop(0);
  }

  private static List<Forecast> forecasts(String fishery) {
    return new TreeMap<>(TopicReader.latest(cluster, Topics.LATEST_FORECASTS))
        .values().stream().filter(f -> f.getFishery().equals(fishery)).toList();
  }

  private static Cli deadLetters(Object... args) {
    return Cli.run("dead-letters", List.of(args), TestBroker.flags(cluster));
  }

  private static HttpResponse<String> get(Service from, String path)
      throws IOException, InterruptedException {
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(from.url().resolve(path)).build(),
            HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void shuffledDuplicatedAndCorrectedInputOnAnyPartitionEndsLikeCleanInput() {
    SyntheticFishery clean = SyntheticFishery.generate("clean", 7, 2008, 2020);
    SyntheticFishery messy = SyntheticFishery.generate("messy", 7, 2008, 2020);
    List<SpecificRecord> events = new ArrayList<>(messy.events());
    events.addAll(messy.events().subList(0, 2000));
    events.add(messy.definition());
    Random random = new Random(7);
    Collections.shuffle(events, random);

    try (var producer =
        new KafkaProducer<>(
            cluster.clientConfig(Map.of()), new StringSerializer(), new ByteArraySerializer())) {
      for (SpecificRecord event : events) {
        Topic<?> topic = Topics.inputFor(event);
        producer.send(
            new ProducerRecord<>(
                cluster.name(topic),
                random.nextInt(3),
                "any key",
                cluster.serde(topic).encode(event)));
      }
    }
    TestBroker.sendAndSettle(
        cluster,
        Stream.concat(Stream.of(clean.definition()), clean.settledEvents().stream()).toList());

    assertThat(contents("messy")).hasSizeGreaterThan(40).isEqualTo(contents("clean"));
  }

  /** A fishery's forecasts without their revisions, times, and its own or its station's name. */
  private static List<String> contents(String fishery) {
    return forecasts(fishery).stream()
        .map(
            one ->
                Forecast.newBuilder(one)
                    .setRevision(0)
                    .setIssuedAt(Instant.EPOCH)
                    .build()
                    .toString()
                    .replace(fishery, ""))
        .toList();
  }

  @Test
  void jsonFromKcatUpdatesAForecastAndARejectedRecordCanBeFixed() throws Exception {
    Kcat.require();
    String report =
        "{\"fishery\": \"kcat\", \"date\": \"%s\", \"district\": \"East\", \"fish\": %s}";
    Kcat.produce(cluster, Topics.DEFINITIONS, "{\"id\": \"kcat\"}");
    Kcat.produce(
        cluster,
        Topics.CATCH,
        "garbage",
        report.formatted("2020-31-07", 20),
        report.formatted("2020-07-01", 100));
    TestBroker.settle(cluster);

    assertThat(
            Cli.succeed("watch", "--once", "--json", "--fishery", "kcat", TestBroker.flags(cluster))
                .out())
        .contains("\"counted\":100.0");
    List<String> letters = deadLetters().out().lines().toList();
    assertThat(letters).hasSize(2);
    String misdated = idOf(letters, "2020-31-07");
    String garbage = idOf(letters, "neither a JSON object");
    assertThat(deadLetters("show", garbage).out()).isEqualToIgnoringNewLines("garbage");
    assertThat(deadLetters("resend", misdated).err()).contains("Not sent", "2020-31-07");
    assertThat(get(service, "/metrics").body())
        .contains(
            "runcast_dead_letters_total{topic=\"" + cluster.name(Topics.CATCH) + "\"} 2",
            "runcast_forecast_age_seconds{fishery=\"kcat\"}",
            "runcast_source_age_seconds{fishery=\"kcat\"",
            "runcast_lag_records{");

    assertThat(deadLetters("resend", misdated, "--set", "date=2020-07-02").exitCode()).isZero();
    assertThat(deadLetters("dismiss", garbage).exitCode()).isZero();
    TestBroker.settle(cluster);

    assertThat(forecasts("kcat")).extracting(Forecast::getCounted).containsExactly(100.0, 120.0);
    assertThat(deadLetters("list").out()).contains("No dead letters");
  }

  private static String idOf(List<String> letters, String cause) {
    return letters.stream()
        .filter(line -> line.contains(cause))
        .findFirst()
        .orElseThrow()
        .split(" ")[0];
  }

  @Test
  void webhookGetsAnAlertAfterARefusal() {
    FisheryDefinition creek =
        FisheryDefinition.newBuilder()
            .setId("hot-creek")
            .setAlerts(List.of(new AlertRule(AlertKind.TEMPERATURE_HIGH, 18.0, null, true)))
            .build();
    TemperatureReading reading =
        TemperatureReading.newBuilder()
            .setStation("hot-creek-sea")
            .setDate(LocalDate.now(ZoneOffset.UTC).minusDays(1))
            .setTemperatureC(21.0)
            .build();

    TestBroker.sendAndSettle(cluster, List.of(creek, reading));

    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () ->
                assertThat(POSTED)
                    .filteredOn(body -> body.contains("hot-creek"))
                    .hasSize(2)
                    .allMatch(body -> body.contains("21.0")));
  }

  @Test
  void readinessFailsUntilAStreamRunsAndLivenessOnceItHasDied(@TempDir Path otherHome)
      throws Exception {
    assertThat(get(service, "/health/readiness").statusCode()).isEqualTo(200);
    // The broker refuses so short a session, so this stream can never join its group.
    Cluster fresh = TestBroker.freshCluster();
    Map<String, String> kafka = new HashMap<>(fresh.kafka());
    kafka.put("session.timeout.ms", "2000");

    try (Service doomed =
        Service.start(
            ServiceSettings.local(new Cluster(kafka, fresh.prefix(), 1, 1), otherHome, 0))) {
      assertThat(get(doomed, "/health/readiness").statusCode()).isEqualTo(503);
      await()
          .dontCatchUncaughtExceptions()
          .atMost(PATIENCE)
          .until(() -> get(doomed, "/health/liveness").statusCode() == 503);
      assertThatThrownBy(doomed::awaitReady).hasMessageContaining("stream has stopped");
    }
    assertThat(get(service, "/health/liveness").statusCode()).isEqualTo(200);
  }
}
