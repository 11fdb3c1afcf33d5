package org.runcast.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.micronaut.web.router.Router;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.assertj.core.util.Files;
import org.runcast.app.MailSettings;
import org.runcast.app.Service;
import org.runcast.app.ServiceSettings;
import org.runcast.cli.broker.Ports;
import org.runcast.cli.testing.TestBroker;
import org.runcast.events.AnnualKind;
import org.runcast.events.AnnualValue;
import org.runcast.events.FisheryDefinition;
import org.runcast.simulator.Replay;
import org.runcast.simulator.SyntheticFishery;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topic;

/** A running service, and the ways a user reaches it. */
final class Site implements AutoCloseable {
  /** The last day reported of the shared site's fishery, "bay". */
  static final LocalDate TODAY = LocalDate.of(2020, 7, 3);

  static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private static final JsonMapper JSON = new JsonMapper();
  private static Site shared;

  final Cluster cluster;
  final int port = Ports.free();
  private final Path home = Files.newTemporaryFolder().toPath();
  private final String token;
  private final boolean readsClosed;
  private final MailSettings mail;
  private Service service;

  record Reply(int status, HttpHeaders headers, String text) {
    JsonNode json() {
      return parse(text);
    }

    String header(String name) {
      return headers.firstValue(name).orElse("");
    }
  }

  Site(Cluster cluster, String token) {
    this(cluster, token, false);
  }

  Site(Cluster cluster, String token, boolean readsClosed) {
    this(cluster, token, readsClosed, null);
  }

  Site(Cluster cluster, String token, boolean readsClosed, MailSettings mail) {
    this.mail = mail;
    this.readsClosed = readsClosed;
    this.cluster = cluster;
    this.token = token;
    start();
  }

  /** Holds twelve closed seasons of the fishery "bay", and an open one. */
  static synchronized Site shared() {
    if (shared == null) {
      Cluster cluster = TestBroker.freshCluster(2);
      SyntheticFishery bay = SyntheticFishery.generate("bay", 1, 2008, 2020);
      Replay replay = Replay.of(bay.events(), 2020, bay.definition());
      List<SpecificRecord> events = new ArrayList<>(List.of(bay.definition()));
      events.addAll(replay.history());
      replay.days().stream()
          .filter(day -> !day.date().isAfter(TODAY))
          .forEach(day -> events.addAll(day.events()));
      shared = new Site(cluster, null);
      Runtime.getRuntime().addShutdownHook(new Thread(() -> Files.delete(shared.home.toFile())));
      TestBroker.sendAndSettle(cluster, events);
      Browser.eventually(() -> shared.json("fisheries/bay/forecasts/" + TODAY));
      Browser.eventually(() -> shared.json("fisheries/bay/scores/2019"));
    }
    return shared;
  }

  /** Adds a fishery whose 2020 forecast is its preseason figure. */
  void addFishery(String id, String name, double preseason) {
    TestBroker.sendAndSettle(
        cluster,
        List.of(
            FisheryDefinition.newBuilder().setId(id).setName(name).build(),
            preseason(id, preseason)));
    Browser.eventually(() -> json("fisheries/" + id + "/forecasts/latest"));
  }

  static AnnualValue preseason(String fishery, double fish) {
    return AnnualValue.newBuilder()
        .setFishery(fishery)
        .setKind(AnnualKind.PRESEASON_FORECAST)
        .setYear(2020)
        .setSource("agency")
        .setFish(fish)
        .build();
  }

  void start() {
    service =
        Service.start(
            new ServiceSettings(
                cluster, home, ServiceSettings.LOOPBACK, port, token, readsClosed, null, mail));
  }

  void stop() {
    service.close();
  }

  /** Every route served, as "get /api/v1/fisheries". */
  List<String> routes() {
    return service
        .bean(Router.class)
        .uriRoutes()
        .map(
            route ->
                route.getHttpMethodName().toLowerCase(Locale.ROOT)
                    + " "
                    + route.getUriMatchTemplate())
        .distinct()
        .toList();
  }

  String url(String path) {
    return "http://127.0.0.1:" + port + "/" + path;
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(url("api/v1/" + path)));
  }

  Reply get(String path) {
    return send(request(path));
  }

  /** The JSON at a path that must exist. */
  JsonNode json(String path) {
    Reply reply = get(path);
    assertThat(reply.status).as(reply.text).isEqualTo(200);
    return reply.json();
  }

  /** Posts JSON, written with single quotes. */
  Reply post(String path, String json, String... headers) {
    HttpRequest.Builder request = request(path).setHeader("Content-Type", "application/json");
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    return send(request.POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"'))));
  }

  static Reply send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> reply = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
      return new Reply(reply.statusCode(), reply.headers(), reply.body());
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Writes straight to a topic, as any Kafka client could. JSON is written with single quotes. */
  void produce(Topic<?> topic, String key, List<String> values) {
    try (var producer =
        new KafkaProducer<>(
            cluster.clientConfig(Map.of()), new StringSerializer(), new ByteArraySerializer())) {
      for (String value : values) {
        byte[] bytes = value.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        producer.send(new ProducerRecord<>(cluster.name(topic), key, bytes));
      }
    }
  }

  static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    stop();
    Files.delete(home.toFile());
  }
}
