package org.runcast.ingest.feeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.runcast.events.StationMonth;
import org.runcast.events.TemperatureReading;
import org.runcast.events.Variable;

class FeedPollerTest extends FeedRig {
  private static final String BUOY = "source: ndbc, site: 46035, from: 2024-12-01";
  private static final String REALTIME = "/data/realtime2/46035.txt";

  @Test
  void aPollSendsOnlyWhatIsNewRevisedOrWithdrawn() throws Exception {
    service.serve(
        REALTIME,
        ndbc(
            "2024 12 19 03 00 1 MM",
            "2024 12 19 02 00 1 4.2",
            "2024 12 19 01 00 1 4.1",
            "2024 12 19 00 00 1 4.0",
            "2024 11 30 00 00 1 5.0"));
    FeedPoller poller = start(BUOY);
    assertThat(catchUp(poller)).hasHours(1);
    assertThat(log.take())
        .containsExactly("2024-12-19 00:00 4.0", "2024-12-19 01:00 4.1", "2024-12-19 02:00 4.2");
    catchUp(poller);
    assertThat(log.take()).isEmpty();

    service.serve(
        REALTIME,
        ndbc(
            "2024 12 20 00 00 1 4.4",
            "2024 12 19 02 00 1 MM",
            "2024 12 19 01 00 1 3.9",
            "2024 12 19 00 00 1 4.0"));
    catchUp(poller);
    assertThat(log.take())
        .containsExactly(
            "2024-12-19 01:00 3.9", "2024-12-19 02:00 retracted", "2024-12-20 00:00 4.4");
    assertThat(log.status().getLatestReading()).isEqualTo("2024-12-20");
  }

  @Test
  void aValueWithdrawnWhileTheServiceWasStoppedIsRetracted() throws Exception {
    service.serve(REALTIME, ndbc("2024 12 19 00 00 1 4.0"));
    catchUp(start(BUOY));
    service.serve(REALTIME, ndbc("2024 12 19 00 00 1 MM"));
    catchUp(start(BUOY));
    assertThat(log.take()).containsExactly("2024-12-19 00:00 4.0", "2024-12-19 00:00 retracted");
  }

  @Test
  void theCheckpointMovesOnlyOnceTheReadingsAreKept() throws Exception {
    service.serveGzip("/data/historical/stdmet/46035h2020.txt.gz", ndbc("2020 06 01 00 00 1 7.0"));
    service.serveGzip("/data/historical/stdmet/46035h2021.txt.gz", ndbc("2021 06 01 00 00 1 8.0"));
    String settings = "source: ndbc, site: 46035, from: 2020-01-01, until: 2021-12-31";
    FeedPoller poller = start(settings);
    poller.step();
    log.refusing = true;
    poller.step();
    assertThat(log.status().getSettledThrough()).isEqualTo("2020-12-31");
    assertThat(log.status().getProblem()).contains("Kafka is away");

    log.refusing = false;
    service.requests.clear();
    catchUp(start(settings));
    catchUp(start(settings));
    assertThat(service.requests).containsExactly("/data/historical/stdmet/46035h2021.txt.gz");
    assertThat(log.take()).containsExactly("2020-06-01 00:00 7.0", "2021-06-01 00:00 8.0");
    assertThat(log.status().getProblem()).isNull();

    catchUp(start(settings + ", offset: -0.3"));
    assertThat(log.take()).containsExactly("2020-06-01 00:00 6.7", "2021-06-01 00:00 7.7");
  }

  @Test
  void readingsTakeTheStationsCalendarAndImpossibleOnesAreDropped() throws Exception {
    service.serve(
        REALTIME,
        ndbc(
            "2024 12 01 08 00 1 3.0",
            "2024 12 02 08 00 1 4.0",
            "2024 12 03 00 00 1 75.0",
            "2031 01 01 00 00 1 4.0"));
    catchUp(start(BUOY + ", timeZone: America/Anchorage"));
    assertThat(log.take()).containsExactly("2024-12-01 23:00 4.0");
  }

  @Test
  void failuresBackOffUpToAnHourAndASuccessResetsThem() throws Exception {
    service.on(REALTIME, exchange -> LocalService.answer(exchange, 503, "Down for\nrepairs"));
    FeedPoller poller = start(BUOY);
    for (long seconds : new long[] {30, 60, 120, 240, 480, 960, 1920, 3600, 3600}) {
      assertThat(poller.step().toMillis()).isBetween(seconds * 800, seconds * 1000);
    }
    assertThat(log.status().getProblem()).endsWith("answered 503: \"Down for repairs\"");
    service.serve(REALTIME, ndbc());
    poller.step();
    service.serve(REALTIME, "<html>Sign in</html>");
    assertThat(poller.step().toSeconds()).isBetween(24L, 30L);
    assertThat(log.status().getProblem()).contains("did not answer with a table that has WTMP");
  }

  @Test
  void retryAfterIsHonouredEvenAcrossARestart() throws Exception {
    service.on(
        REALTIME,
        exchange -> {
          exchange.getResponseHeaders().add("Retry-After", "Fri, 20 Dec 2024 14:00:00 GMT");
          LocalService.answer(exchange, 429, "");
        });
    assertThat(start(BUOY).step()).hasHours(2);
    now = now.plusSeconds(3600);
    assertThat(start(BUOY).step()).hasHours(1);
    assertThat(service.requests).hasSize(1);
    assertThat(Http.retryAfter("120", now)).hasMinutes(2);
    assertThat(Http.retryAfter("99999999999", now)).hasDays(1);
    assertThat(Http.retryAfter("soon", now)).isZero();
  }

  @Test
  void aReplyThatStallsTimesOut() {
    service.on(
        "/slow",
        exchange -> {
          exchange.sendResponseHeaders(200, 100);
          exchange.getResponseBody().flush();
          Thread.sleep(60_000);
        });
    assertThatThrownBy(() -> http(Duration.ofMillis(200)).get(service.url() + "/slow"))
        .hasMessageContaining("did not answer in full");
  }

  @Test
  void aReplyPastTheLimitIsRefusedPackedOrNot() {
    byte[] large = new byte[Http.MOST_BYTES + 1];
    service.on("/plain", exchange -> LocalService.answer(exchange, 200, large));
    service.on("/packed", exchange -> LocalService.answer(exchange, 200, LocalService.gzip(large)));
    for (String path : List.of("/plain", "/packed")) {
      assertThatThrownBy(() -> http(Duration.ofMinutes(1)).get(service.url() + path))
          .hasMessageContaining("limit of 32 MB");
    }
  }

  @Test
  void redirectsAreFollowedOnTheSameHostOnly() throws Exception {
    try (LocalService other = new LocalService()) {
      service.serve("/new", "here");
      Map.of("/moved", "/new", "/away", other.url() + "/new", "/loop", "/loop")
          .forEach(
              (path, location) ->
                  service.on(
                      path,
                      exchange -> {
                        exchange.getResponseHeaders().add("Location", location);
                        LocalService.answer(exchange, 302, "");
                      }));
      Http http = http(Duration.ofMinutes(1));
      assertThat(http.get(service.url() + "/moved").text()).isEqualTo("here");
      assertThatThrownBy(() -> http.get(service.url() + "/away"))
          .hasMessageContaining("make it the feed's url");
      assertThatThrownBy(() -> http.get(service.url() + "/loop"))
          .hasMessageContaining("more than 3 times");
      assertThat(other.requests).isEmpty();
    }
  }

  @Test
  void aRedirectMayGoToASubdomainAndNoFurther() {
    URI service = URI.create("https://waterservices.usgs.gov/nwis/iv/?sites=1");

    assertThat(Http.redirected(service, service, "https://nwis.waterservices.usgs.gov/nwis/iv/"))
        .hasHost("nwis.waterservices.usgs.gov");
    for (String other :
        List.of(
            "http://nwis.waterservices.usgs.gov/",
            "https://otherwaterservices.usgs.gov/",
            "https://usgs.gov/",
            "https://nwis.waterservices.usgs.gov:8443/",
            "https://waterservices.usgs.gov.example.org/")) {
      assertThatThrownBy(() -> Http.redirected(service, service, other))
          .hasMessageContaining("make it the feed's url");
    }
  }

  @Test
  void requestsToOneHostWaitForEachOther() throws Exception {
    AtomicInteger underWay = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    service.on(
        "/slow",
        exchange -> {
          most.accumulateAndGet(underWay.incrementAndGet(), Math::max);
          Thread.sleep(20);
          underWay.decrementAndGet();
          LocalService.answer(exchange, 200, "");
        });
    Callable<Reply> request = () -> http(Duration.ofMinutes(1)).get(service.url() + "/slow");
    ExecutorService feeds = Executors.newCachedThreadPool();

    feeds.invokeAll(Collections.nCopies(10, request));
    feeds.shutdown();

    assertThat(service.requests).hasSize(10);
    assertThat(most).hasValue(1);
  }

  @Test
  void aNewFeedNeedsAnOffsetToJoinValuesFromElsewhere() throws Exception {
    service.serve(REALTIME, ndbc("2024 12 19 00 00 1 4.0"));
    log.months.add(
        new StationMonth("sea", Variable.TEMPERATURE_C, LocalDate.of(2023, 9, 1), 9.0, List.of()));
    assertThatThrownBy(() -> FeedRunner.start(file(BUOY), log, log, clock))
        .hasMessageStartingWith(
            "feeds.yaml, line 1: station sea holds values from another source, up to" + " 2023-09");
    assertThat(service.requests).isEmpty();

    try (FeedRunner runner = FeedRunner.start(file(BUOY + ", offset: 0.5"), log, log, clock)) {
      for (int i = 0; i < 3000 && runner.health().get(0).succeededAt() == null; i++) {
        LockSupport.parkNanos(10_000_000);
      }
    }
    assertThat(log.take()).containsExactly("2024-12-19 00:00 4.5");
  }

  @Test
  void aFeedStopsWhileItsStationHoldsValuesImportedLater() throws Exception {
    service.serve(REALTIME, ndbc("2024 12 19 00 00 1 4.0"));
    FeedPoller poller = start(BUOY);
    catchUp(poller);
    for (StationMonth imported :
        List.of(month("2023-09-01", 9.0, 9.0), month("2024-12-01", 5.0, 4.0))) {
      service.requests.clear();
      log.months.add(imported);
      catchUp(poller);
      assertThat(log.status().getProblem()).contains("from another source", "offset: 0");
      assertThat(service.requests).isEmpty();
      log.months.clear();
      catchUp(poller);
      assertThat(log.status().getProblem()).isNull();
    }
  }

  @Test
  void aFedStationTakesImportedValuesOnlyOnceAnOffsetIsStated() throws Exception {
    service.serve(REALTIME, ndbc("2024 12 19 00 00 1 4.0"));
    TemperatureReading.Builder imported =
        TemperatureReading.newBuilder()
            .setStation("sea")
            .setDate(LocalDate.of(1990, 1, 1))
            .setTemperatureC(3.0);
    catchUp(start(BUOY));
    FedStations fed = new FedStations(log.statuses.values());
    assertThat(fed.refusal(imported.build()))
        .get()
        .asString()
        .startsWith("station sea holds the feed ndbc 46035 WTMP");
    assertThat(fed.refusal(TemperatureReading.newBuilder(imported).setStation("other").build()))
        .isEmpty();
    assertThat(fed.refusal(TemperatureReading.newBuilder(imported).setRetracted(true).build()))
        .isEmpty();

    catchUp(start(BUOY + ", offset: 0"));
    assertThat(new FedStations(log.statuses.values()).refusal(imported.build())).isEmpty();
  }

  @Test
  void readingsFromBeforeALaterFirstDayAreStillTheFeedsOwn() throws Exception {
    service.serve(REALTIME, ndbc("2024 12 19 00 00 1 4.0", "2024 11 19 00 00 1 5.0"));
    catchUp(start("source: ndbc, site: 46035, from: 2024-11-10"));
    log.months.add(month("2024-11-01", 5.0, 5.0));
    catchUp(start(BUOY));
    assertThat(log.status().getProblem()).isNull();
  }

  private static StationMonth month(String first, double mean, double day) {
    return new StationMonth(
        "sea", Variable.TEMPERATURE_C, LocalDate.parse(first), mean, List.of(day));
  }

  @Test
  void aFeedsOwnReadingsAreNoSplice() throws Exception {
    service.serve(REALTIME, ndbc());
    FeedRunner.start(file(BUOY), log, log, clock).close();
    log.months.add(
        new StationMonth(
            "sea", Variable.TEMPERATURE_C, LocalDate.of(2024, 12, 1), 4.0, List.of(4.0)));
    try (FeedRunner again = FeedRunner.start(file(BUOY), log, log, clock)) {
      assertThat(again.health()).extracting(FeedHealth::series).containsExactly("ndbc 46035 WTMP");
    }
  }
}
