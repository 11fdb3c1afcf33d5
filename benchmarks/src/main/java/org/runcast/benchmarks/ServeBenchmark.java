package org.runcast.benchmarks;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.runcast.app.ServiceSettings;
import org.runcast.app.kafka.Backlog;
import org.runcast.app.stream.ForecastTopology;
import org.runcast.benchmarks.stream.Fleet;
import org.runcast.cli.Runcast;
import org.runcast.cli.broker.Ports;
import org.runcast.events.Forecast;
import org.runcast.topics.Cluster;
import org.runcast.topics.EventSerde;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** What {@code serve} costs with its own broker: to start as its log grows, and to stand idle. */
final class ServeBenchmark implements Benchmark {
  private static final int FISHERIES = 3;
  private static final int TENFOLD = 10;
  private static final Duration SETTLING = Duration.ofSeconds(10);
  private static final Duration IDLING = Duration.ofSeconds(15);
  private static final HttpClient HTTP = HttpClient.newHttpClient();

  private final int port = Ports.free();
  private final int brokerPort = Ports.free();
  private final Cluster cluster = Cluster.at(ServiceSettings.LOOPBACK + ":" + brokerPort);

  @Override
  public void run(List<String> args, Report report) throws IOException, InterruptedException {
    int forecasts = new Flags(args, Map.of("--forecasts", 5000)).get("--forecasts");
    try (Workspace home = Workspace.create()) {
      try (Serving first = new Serving(home.folder());
          Backlog backlog = ForecastTopology.backlog(cluster)) {
        new Fleet(cluster, FISHERIES, 3).sendHistory();
        backlog.awaitEmpty(Duration.ofMinutes(5));
        first.log(forecasts, LocalDate.of(1990, 1, 1));
      }
      double usual;
      try (Serving second = new Serving(home.folder())) {
        usual = second.startSeconds;
        report.figure("idle, share of a core", "%", second.idlePercent());
        second.log((TENFOLD - 1) * forecasts, LocalDate.of(1991, 1, 1));
      }
      try (Serving third = new Serving(home.folder())) {
        report.compare(
            "start to ready, ten times the forecasts",
            "s",
            third.startSeconds,
            "%,d forecasts".formatted(forecasts),
            usual);
      }
    }
  }

  /** One run of the command. It is ready once it processes and its API has caught up. */
  private final class Serving implements AutoCloseable {
    final Process process;
    final double startSeconds;

    Serving(Path home) throws IOException, InterruptedException {
      long start = System.nanoTime();
      process =
          Programs.java(
                  List.of("-XX:+UseSerialGC"),
                  Runcast.class,
                  "serve",
                  "--home",
                  home.toString(),
                  "--port",
                  String.valueOf(port),
                  "--broker-port",
                  String.valueOf(brokerPort))
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      awaitAnswer("/health/readiness");
      awaitAnswer("/api/v1/forecasts");
      startSeconds = (System.nanoTime() - start) / 1e9;
    }

    double idlePercent() throws InterruptedException {
      Thread.sleep(SETTLING.toMillis());
      Duration before = process.info().totalCpuDuration().orElseThrow();
      Thread.sleep(IDLING.toMillis());
      return 100.0
          * process.info().totalCpuDuration().orElseThrow().minus(before).toMillis()
          / IDLING.toMillis();
    }

    /** Adds copies of a real forecast to the log, the last for the given day. */
    void log(int count, LocalDate last) throws IOException, InterruptedException {
      Forecast forecast =
          TopicReader.latest(cluster, Topics.LATEST_FORECASTS).values().iterator().next();
      EventSerde<Forecast> serde = cluster.serde(Topics.FORECASTS);
      try (Producer<String, byte[]> producer =
          new KafkaProducer<>(
              cluster.clientConfig(Map.of(ProducerConfig.BATCH_SIZE_CONFIG, 512 * 1024)),
              new StringSerializer(),
              new ByteArraySerializer())) {
        for (int left = count - 1; left >= 0; left--) {
          forecast.setAsOf(last.minusDays(Math.min(left, 100)));
          var unused =
              producer.send(
                  new ProducerRecord<>(
                      cluster.name(Topics.FORECASTS),
                      forecast.getFishery(),
                      serde.encode(forecast)));
        }
      }
      awaitAnswer("/api/v1/fisheries/" + forecast.getFishery() + "/forecasts/" + last);
    }

    private void awaitAnswer(String path) throws IOException, InterruptedException {
      HttpRequest request =
          HttpRequest.newBuilder(
                  URI.create("http://" + ServiceSettings.LOOPBACK + ":" + port + path))
              .build();
      while (!answers(request)) {
        if (!process.isAlive()) {
          throw new IOException("serve ended with " + process.exitValue());
        }
        Thread.sleep(100);
      }
    }

    private static boolean answers(HttpRequest request) throws InterruptedException {
      try {
        return HTTP.send(request, HttpResponse.BodyHandlers.discarding()).statusCode() == 200;
      } catch (IOException notYet) {
        return false;
      }
    }

    @Override
    public void close() {
      process.destroy();
      process.onExit().join();
    }
  }
}
