package org.runcast.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.runcast.app.kafka.Backlog;
import org.runcast.app.kafka.TopicSetup;
import org.runcast.app.stream.ForecastTopology;
import org.runcast.benchmarks.Audience.Receipt;
import org.runcast.cli.broker.EmbeddedBroker;
import org.runcast.cli.broker.Ports;
import org.runcast.events.Forecast;
import org.runcast.simulator.Replay;
import org.runcast.simulator.SyntheticFishery;
import org.runcast.topics.Cluster;
import org.runcast.topics.Definitions;
import org.runcast.topics.EventSender;
import org.runcast.topics.PlainJson;
import org.runcast.topics.Topic;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/**
 * {@code subscribers [COUNT]}: a season replays at a day a second to 1,000 event-stream
 * subscribers, while the server also holds 1,000 other fisheries' forecasts. A delay runs from a
 * forecast's issue, which is before its transaction commits. The baseline is one plain Kafka
 * consumer.
 */
final class SubscribersBenchmark implements Benchmark {
  private static final int DAYS_BEFORE = 8;
  private static final int DAYS_TIMED = 30;
  private static final int OTHER_FISHERIES = 1000;
  private static final int DAYS_OF_OTHERS = 20;
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final Duration LONGEST_DELAY = Duration.ofSeconds(30);
  private static final String BASELINE = "one Kafka consumer";

  @Override
  public void run(List<String> args, Report report) throws Exception {
    int size = args.isEmpty() ? 1000 : Integer.parseInt(args.get(0));
    SyntheticFishery fishery = SyntheticFishery.generate("bay", 1, 2005, 2020);
    Replay replay = Replay.of(fishery.events(), 2020, fishery.definition());
    try (Workspace workspace = Workspace.create();
        EmbeddedBroker broker =
            EmbeddedBroker.scratch(workspace.folder().resolve("kafka"), Ports.free())) {
      Cluster cluster = TopicSetup.ensure(Cluster.at(broker.bootstrapServers()).withLayout(1, 1));
      try (EventSender sender = new EventSender(cluster);
          DashboardServer server =
              new DashboardServer(broker.bootstrapServers(), workspace.folder().resolve("home"))) {
        sender.add(fishery.definition());
        replay.history().forEach(sender::add);
        replay.days().subList(0, DAYS_BEFORE).forEach(day -> day.events().forEach(sender::add));
        sender.flush();
        settle(cluster);
        double idleMb = server.liveHeapMb();
        Forecast sample =
            List.copyOf(TopicReader.latest(cluster, Topics.FORECASTS).values()).get(0);
        report.figure("one forecast as JSON", "KB", PlainJson.write(sample).length() / 1000.0);
        addOtherFisheries(cluster, sample);
        awaitOtherFisheries(server.port);
        for (String when : List.of("first", "again")) {
          report.compare(
              "the region of 1,001 fisheries, " + when,
              "ms",
              readMs(server.port, "region"),
              "their latest forecasts",
              readMs(server.port, "forecasts?fields=fishery,asOf,combined"));
        }

        try (Audience audience = new Audience(server.port, "/api/v1/events?fishery=bay", size)) {
          await(audience::allReady);
          double cpuBefore = server.cpuSeconds();
          List<Receipt> published =
              play(cluster, sender, replay.days().subList(DAYS_BEFORE, DAYS_BEFORE + DAYS_TIMED));
          awaitStragglers(audience, published.size());
          compare(audience.receipts(), published, report);
          report.figure("server CPU, forecasting included", "s", server.cpuSeconds() - cpuBefore);
          report.compare(
              "live heap, of 512 MB",
              "MB",
              server.liveHeapMb(),
              "one fishery, no subscriber",
              idleMb);
        }
      }
    }
  }

  /** Sends a day each second, and returns what a plain consumer of the forecasts saw. */
  private static List<Receipt> play(Cluster cluster, EventSender sender, List<Replay.Day> days) {
    List<Receipt> seen = new ArrayList<>();
    try (TopicReader reader = new TopicReader(cluster, List.of(Topics.FORECASTS))) {
      reader.readToEnd(entry -> {});
      for (Replay.Day day : days) {
        day.events().forEach(sender::add);
        long next = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
        while (System.nanoTime() < next) {
          reader.poll(Duration.ofMillis(20)).forEach(entry -> note(entry, seen));
        }
      }
      sender.flush();
      CompletableFuture<Void> settled = CompletableFuture.runAsync(() -> settle(cluster));
      while (!settled.isDone()) {
        reader.poll(Duration.ofMillis(20)).forEach(entry -> note(entry, seen));
      }
      settled.join();
      reader.readToEnd(entry -> note(entry, seen));
    }
    return seen;
  }

  private static void note(TopicReader.Entry entry, List<Receipt> seen) {
    if (entry.value() instanceof Forecast forecast) {
      long delayMs = System.currentTimeMillis() - forecast.getIssuedAt().toEpochMilli();
      seen.add(new Receipt(forecast.getAsOf() + "/" + forecast.getRevision(), delayMs));
    }
  }

  /** Gives up in the end, so that a subscriber that was dropped is reported. */
  private static void awaitStragglers(Audience audience, int forecasts)
      throws InterruptedException {
    long deadline = System.nanoTime() + LONGEST_DELAY.toNanos();
    await(
        () ->
            System.nanoTime() > deadline
                || audience.receipts().stream().allMatch(one -> one.size() >= forecasts));
  }

  private static void compare(
      List<List<Receipt>> received, List<Receipt> published, Report report) {
    List<String> expected = published.stream().map(Receipt::forecast).toList();
    long complete =
        received.stream()
            .filter(one -> one.stream().map(Receipt::forecast).toList().equals(expected))
            .count();
    List<Receipt> all = received.stream().flatMap(List::stream).toList();
    report.figure("forecasts published", "", published.size());
    report.compare(
        "subscribers that got each once, in order",
        "",
        (double) complete,
        "all subscribers",
        received.size());
    report.compare("delay, median", "ms", delayMs(all, 0.5), BASELINE, delayMs(published, 0.5));
    report.compare("delay, p99", "ms", delayMs(all, 0.99), BASELINE, delayMs(published, 0.99));
    report.compare("delay, longest", "ms", delayMs(all, 1), BASELINE, delayMs(published, 1));
  }

  private static double delayMs(List<Receipt> receipts, double level) {
    long[] sorted = receipts.stream().mapToLong(Receipt::delayMs).sorted().toArray();
    return (double) sorted[(int) Math.ceil(level * sorted.length) - 1];
  }

  /** Writes to the output topics, as other instances would. */
  private static void addOtherFisheries(Cluster cluster, Forecast sample) {
    try (Producer<String, byte[]> producer =
        new KafkaProducer<>(
            cluster.clientConfig(Map.of("batch.size", 1 << 18)),
            new StringSerializer(),
            new ByteArraySerializer())) {
      Forecast copy = Forecast.newBuilder(sample).build();
      for (int i = 1; i <= OTHER_FISHERIES; i++) {
        copy.setFishery("other-" + i);
        write(producer, cluster, Topics.FISHERIES, Definitions.implied(copy.getFishery()));
        for (int day = DAYS_OF_OTHERS - 1; day >= 0; day--) {
          copy.setAsOf(sample.getAsOf().minusDays(day));
          write(producer, cluster, Topics.LATEST_FORECASTS, copy);
        }
      }
    }
  }

  private static void write(
      Producer<String, byte[]> producer, Cluster cluster, Topic<?> topic, SpecificRecord value) {
    var unused =
        producer.send(
            new ProducerRecord<>(
                cluster.name(topic), topic.keyOf(value), cluster.serde(topic).encode(value)));
  }

  private static void awaitOtherFisheries(int port) throws InterruptedException {
    URI last =
        URI.create(
            "http://127.0.0.1:%d/api/v1/fisheries/other-%d/forecasts/latest"
                .formatted(port, OTHER_FISHERIES));
    HttpClient client = HttpClient.newHttpClient();
    HttpRequest request = HttpRequest.newBuilder(last).build();
    await(
        () ->
            client.sendAsync(request, HttpResponse.BodyHandlers.discarding()).join().statusCode()
                == 200);
  }

  private static double readMs(int port, String path) throws IOException {
    long start = System.nanoTime();
    try (InputStream reply =
        URI.create("http://127.0.0.1:" + port + "/api/v1/" + path).toURL().openStream()) {
      reply.transferTo(OutputStream.nullOutputStream());
    }
    return (System.nanoTime() - start) / 1e6;
  }

  private static void settle(Cluster cluster) {
    try (Backlog backlog = ForecastTopology.backlog(cluster)) {
      backlog.awaitEmpty(PATIENCE);
    }
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new IllegalStateException("Still waiting after " + PATIENCE);
      }
      Thread.sleep(200);
    }
  }
}
