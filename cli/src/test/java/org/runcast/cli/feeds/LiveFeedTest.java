package org.runcast.cli.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.app.kafka.OpenAlerts;
import org.runcast.cli.broker.Ports;
import org.runcast.cli.testing.Cli;
import org.runcast.cli.testing.TestBroker;
import org.runcast.events.Forecast;
import org.runcast.events.InputUsed;
import org.runcast.events.TemperatureReading;
import org.runcast.simulator.Replay;
import org.runcast.simulator.SyntheticFishery;
import org.runcast.testing.SharedData;
import org.runcast.topics.Cluster;
import org.runcast.topics.EventSender;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** {@code serve} on a real broker, polling a local stand-in for a tide station and a buoy. */
class LiveFeedTest {
  private static final List<String> ONLY_IN_TROUBLE =
      List.of("runcast_fishery_condition", "runcast_topic_unsafe");

  /** The latest season whose days are all past, so that its winter is within a poll's reach. */
  private static final int SEASON = LocalDate.now(ZoneOffset.UTC).minusMonths(10).getYear();

  private static final LocalDate NEW_YEAR = LocalDate.of(SEASON, 1, 1);
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private static final String FEEDS =
      """
      feeds:
        - station: bay-sea
          source: coops
          site: 9465261
          url: %1$s
          from: %2$s
          until: %3$s
          offset: 0.5
          recheckDays: 730
          every: 1s
        - {station: buoy, source: ndbc, site: 46035, url: '%1$s', from: 2017-01-01, until: 2017-12-31, every: 1s}
        - {fishery: weir, source: table, url: '%1$s/escapement.csv', place: Alder, every: 1s}
      """;

  private final Map<LocalDateTime, Double> tideStationC = new ConcurrentSkipListMap<>();
  private final AtomicInteger archiveRequests = new AtomicInteger();
  private volatile String weirTable = "date,count\n2020-07-01,10\n";
  private HttpServer services;
  @TempDir private Path home;

  @BeforeEach
  void startServices() throws IOException {
    services = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    services.createContext("/datagetter", exchange -> answer(exchange, tideStationReply()));
    services.createContext(
        "/data/historical/stdmet/46035h2017.txt.gz",
        exchange -> {
          archiveRequests.incrementAndGet();
          answer(exchange, "#YY MM DD hh mm WTMP\n2017 06 01 00 00 7.0\n");
        });
    services.createContext("/escapement.csv", exchange -> answer(exchange, weirTable));
    services.start();
    String url = "http://127.0.0.1:" + services.getAddress().getPort();
    LocalDate lastDay = YearMonth.of(SEASON, 2).atEndOfMonth();
    Files.writeString(home.resolve("feeds.yaml"), FEEDS.formatted(url, NEW_YEAR, lastDay));
  }

  @AfterEach
  void stopServices() {
    services.stop(0);
  }

  @Test
  void aServedReadingMovesTheWinterTermAndTheForecastAndARestartResumes() throws Exception {
    Cluster cluster = TestBroker.freshCluster();
    sendSeasonWithoutItsTemperatures(cluster);
    for (LocalDate day : NEW_YEAR.datesUntil(NEW_YEAR.plusMonths(2)).toList()) {
      List.of(0, 6, 12, 18).forEach(hour -> tideStationC.put(day.atTime(hour, 0), 2.0));
    }
    // One of a day's four quarters, of January's 31 days, of the winter's two months.
    double oneDegreeOfOneReading = 1.0 / 4 / 31 / 2;
    Forecast revised;
    try (Serve serve = new Serve(cluster, home)) {
      Forecast backfilled = forecastWithWinter(cluster, 2.5);

      tideStationC.put(NEW_YEAR.atTime(6, 0), 12.0);
      revised = forecastWithWinter(cluster, 2.5 + 10 * oneDegreeOfOneReading);
      assertThat(revised.getAsOf()).isEqualTo(backfilled.getAsOf());
      assertThat(revised.getRevision()).isGreaterThan(backfilled.getRevision());
      assertThat(revised.getCombined().getFish()).isNotEqualTo(backfilled.getCombined().getFish());

      assertThat(Cli.succeed("feeds", TestBroker.flags(cluster)).out())
          .contains(
              "bay-sea: coops 9465261 water_temperature, readings "
                  + NEW_YEAR
                  + " to "
                  + SEASON
                  + "-02-2")
          .contains("buoy: ndbc 46035 WTMP, readings 2017-06-01 to 2017-06-01")
          .doesNotContain("FAILING");
      assertThat(serve.metrics())
          .containsPattern("runcast_feed_failing\\{.*station=\"buoy\".*} 0")
          .contains(metricsInDeploymentFiles());
      weirIsCorrectedAndThenStopped(cluster);
    }

    tideStationC.put(NEW_YEAR.atTime(12, 0), 12.0);
    try (Serve again = new Serve(cluster, home)) {
      Forecast resumed = forecastWithWinter(cluster, 2.5 + 20 * oneDegreeOfOneReading);
      assertThat(resumed.getCombined().getFish()).isNotEqualTo(revised.getCombined().getFish());
      assertThat(archiveRequests).as("requests for the finished year").hasValue(1);
      assertThat(again.metrics()).doesNotContainPattern("runcast_feed_failing\\{.*} 1");
    }
  }

  private void weirIsCorrectedAndThenStopped(Cluster cluster) {
    weirTable = "date,count\n2020-07-01,12\n2020-07-02,30\n";
    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () ->
                assertThat(TopicReader.latest(cluster, Topics.LATEST_FORECASTS).values())
                    .anyMatch(
                        forecast ->
                            forecast.getFishery().equals("weir") && forecast.getCounted() == 42));

    String table = weirTable;
    weirTable = "date,gauge\n2020-07-01,high\n";
    await()
        .atMost(PATIENCE)
        .until(
            () ->
                OpenAlerts.on(cluster).stream()
                    .anyMatch(alert -> alert.getMessage().contains("has stopped")));
    weirTable = table;
    await()
        .atMost(PATIENCE)
        .until(() -> !Cli.succeed("feeds", TestBroker.flags(cluster)).out().contains("FAILING"));
  }

  @Test
  @Timeout(180)
  void aNewFeedIsNotSplicedOntoValuesImportedWhileServeWasStopped() {
    Cluster cluster = TestBroker.freshCluster();
    try (EventSender sender = new EventSender(cluster)) {
      sender.add(
          TemperatureReading.newBuilder()
              .setStation("buoy")
              .setDate(LocalDate.of(2016, 6, 1))
              .setTemperatureC(8.0)
              .build());
      sender.flush();
    }
    Cli serve = Cli.run("serve", "--home", home, "--port", 0, TestBroker.flags(cluster));
    assertThat(serve.exitCode()).isEqualTo(1);
    assertThat(serve.err())
        .contains("line 11: station buoy holds values from another source, up to 2016-06");
    assertThat(archiveRequests).hasValue(0);
  }

  @Test
  void aMistakeStopsServeBeforeAnythingStarts() throws IOException {
    Path file = home.resolve("feeds.yaml");
    assertThat(Cli.succeed("feeds", "--check", file).out())
        .contains("buoy: ndbc 46035 WTMP, from 2017-01-01 until 2017-12-31, days in UTC, every 1s");
    Files.writeString(file, Files.readString(file).replace("9465261", "946"));
    Cli serve = Cli.run("serve", "--home", home, "--port", 0);
    assertThat(serve.exitCode()).isEqualTo(1);
    assertThat(serve.err())
        .startsWith("runcast: " + file + ", line 4: site \"946\" must be seven digits");
    assertThat(home.resolve("kafka")).doesNotExist();
  }

  /** The command on a thread of its own. Closing it is Ctrl-C. */
  private static final class Serve implements AutoCloseable {
    private final int port = Ports.free();
    private final Thread thread;

    Serve(Cluster cluster, Path home) {
      thread =
          new Thread(
              () ->
                  System.err.print(
                      Cli.run("serve", "--home", home, "--port", port, TestBroker.flags(cluster))
                          .err()));
      thread.start();
    }

    String metrics() throws IOException {
      try (InputStream text =
          URI.create("http://127.0.0.1:" + port + "/metrics").toURL().openStream()) {
        return new String(text.readAllBytes(), UTF_8);
      }
    }

    @Override
    public void close() throws InterruptedException {
      thread.interrupt();
      thread.join(PATIENCE.toMillis());
      assertThat(thread.isAlive()).as("serve still running").isFalse();
    }
  }

  private static List<String> metricsInDeploymentFiles() throws IOException {
    Path deployment = SharedData.checkout().resolve("deployment");
    String rules =
        Files.readString(deployment.resolve("prometheus/alerts.yml"))
            + Files.readString(deployment.resolve("grafana/dashboards/runcast.json"));
    return Pattern.compile("runcast_\\w+")
        .matcher(rules)
        .results()
        .map(MatchResult::group)
        .filter(metric -> !ONLY_IN_TROUBLE.contains(metric))
        .toList();
  }

  private static void sendSeasonWithoutItsTemperatures(Cluster cluster) {
    SyntheticFishery fishery = SyntheticFishery.generate("bay", 5, SEASON - 20, SEASON);
    Replay replay = Replay.of(fishery.settledEvents(), SEASON, fishery.definition());
    List<SpecificRecord> events = new ArrayList<>(replay.history());
    replay.days().subList(0, 15).forEach(day -> events.addAll(day.events()));
    events.removeIf(e -> e instanceof TemperatureReading t && !t.getDate().isBefore(NEW_YEAR));
    try (EventSender sender = new EventSender(cluster)) {
      events.forEach(sender::add);
      sender.add(fishery.definition());
      sender.flush();
    }
  }

  /** The latest forecast, once it rests on this winter temperature and all work is done. */
  private static Forecast forecastWithWinter(Cluster cluster, double winterC) {
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(250))
        .untilAsserted(
            () ->
                assertThat(TopicReader.latest(cluster, Topics.LATEST_FORECASTS).values())
                    .flatExtracting(Forecast::getInputs)
                    .filteredOn(input -> input.getInput().equals("winter-temperature"))
                    .extracting(InputUsed::getValue)
                    .anySatisfy(value -> assertThat(value).isCloseTo(winterC, within(1e-6))));
    TestBroker.settle(cluster);
    return TopicReader.latest(cluster, Topics.LATEST_FORECASTS).values().stream()
        .max(Comparator.comparing(Forecast::getAsOf))
        .orElseThrow();
  }

  private String tideStationReply() {
    return tideStationC.entrySet().stream()
        .map(
            row ->
                "{\"t\": \"%s\", \"v\": \"%s\", \"f\": \"0,0,0\"}"
                    .formatted(row.getKey().toString().replace('T', ' '), row.getValue()))
        .collect(Collectors.joining(",", "{\"data\": [", "]}"));
  }

  private static void answer(HttpExchange exchange, String text) throws IOException {
    try (exchange) {
      byte[] body = text.getBytes(UTF_8);
      exchange.sendResponseHeaders(200, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
