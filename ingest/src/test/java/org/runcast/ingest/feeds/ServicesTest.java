package org.runcast.ingest.feeds;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.runcast.events.DischargeReading;
import org.runcast.events.FeedGaps;

/**
 * The requests each source makes, against local servers that keep the services' documented rules.
 */
class ServicesTest extends FeedRig {
  private static final Pattern TIMES = Pattern.compile("\\[\\(([^)]+Z)\\):\\(([^)]+Z)\\)]");

  @Test
  void ndbcGoesFromYearsThroughMonthsToRealtime() throws Exception {
    now = Instant.parse("2024-02-20T12:00:00Z");
    service.serveGzip(
        "/data/historical/stdmet/pmoa2h2022.txt.gz",
        ndbc("2021 12 31 23 50 1 1.0", "2022 06 01 00 00 1 2.0"));
    service.serveGzip("/data/stdmet/Oct/pmoa2a2023.txt.gz", ndbc("2023 10 05 00 00 1 3.0"));
    service.serve("/data/stdmet/Dec/pmoa2.txt", ndbc("2023 12 05 00 00 1 4.0"));
    service.serve("/data/stdmet/Jan/pmoa2.txt", ndbc("2023 01 05 00 00 1 0.5"));
    service.serve(
        "/data/realtime2/PMOA2.txt", ndbc("2024 02 20 00 00 1 6.0", "2024 01 07 00 00 1 5.0"));
    FeedPoller poller = start("source: ndbc, site: PMOA2, from: 2021-01-01");
    catchUp(poller);
    assertThat(log.take())
        .containsExactly(
            "2021-12-31 23:50 1.0",
            "2022-06-01 00:00 2.0",
            "2023-01-05 00:00 0.5",
            "2023-10-05 00:00 3.0",
            "2023-12-05 00:00 4.0",
            "2024-01-07 00:00 5.0",
            "2024-02-20 00:00 6.0");
    service.requests.clear();
    catchUp(poller);
    assertThat(service.requests).containsExactly("/data/realtime2/PMOA2.txt");
  }

  @Test
  void coopsIsAskedForAYearAtATimeInCelsiusAndUtc() throws Exception {
    service.serve("/datagetter", "{\"error\": {\"message\": \"No data was found. Sorry.\"}}");
    FeedPoller poller = start("source: coops, site: 9465261, from: 2023-01-01");
    catchUp(poller);
    String rest = " 23:59&interval=h&units=metric&time_zone=gmt&format=json&application=Runcast";
    String start = "/datagetter?station=9465261&product=water_temperature&begin_date=";
    assertThat(service.requests)
        .containsExactly(
            start + "20230101 00:00&end_date=20231231" + rest,
            start + "20240101 00:00&end_date=20241220" + rest);

    service.serve("/datagetter", "{\"error\": {\"message\": \"Wrong Station ID\"}}");
    catchUp(poller);
    assertThat(log.status().getProblem()).contains("Wrong Station ID");
  }

  @Test
  void coopsIsAskedForLessWhenItNamesAShorterLimit() throws Exception {
    String refusal =
        "{\"error\": {\"message\": \"The size limit for data retrieval for this product is 31"
            + " days\"}}";
    service.on(
        "/datagetter",
        exchange -> {
          boolean tooLong =
              exchange.getRequestURI().getQuery().contains("20241101 00:00&end_date=20241220");
          LocalService.answer(exchange, tooLong ? 400 : 200, tooLong ? refusal : "{\"data\": []}");
        });
    catchUp(start("source: coops, site: 9465261, from: 2024-11-01"));
    assertThat(service.requests).hasSize(3);
    assertThat(service.requests.get(1)).contains("20241101 00:00&end_date=20241201");
    assertThat(service.requests.get(2)).contains("20241202 00:00&end_date=20241220");
    assertThat(log.status().getProblem()).contains("no reading yet");
  }

  @Test
  void oisstFillsRecentDaysFromThePreliminaryAnalysisAndLaterReplacesThem() throws Exception {
    grid("ncdcOisst21Agg_LonPM180", "2024-12-01", "2024-12-03", "5");
    grid("ncdcOisst21NrtAgg_LonPM180", "2024-12-01", "2024-12-05", "6");
    FeedPoller poller =
        start("source: oisst, latitude: [58, 56.5], longitude: [198, -160], from: 2024-11-01");
    assertThat(catchUp(poller)).hasHours(6);
    assertThat(log.take())
        .containsExactly(
            "2024-12-01 DAY 5.0",
            "2024-12-02 DAY 5.0",
            "2024-12-03 DAY 5.0",
            "2024-12-04 DAY 6.0",
            "2024-12-05 DAY 6.0");
    assertThat(service.requests.get(1)).endsWith("Z)][(0)][(56.5):(58)][(-162):(-160)]");

    grid("ncdcOisst21Agg_LonPM180", "2024-12-01", "2024-12-04", "5");
    grid("ncdcOisst21NrtAgg_LonPM180", "2024-12-01", "2024-12-06", "6");
    catchUp(poller);
    assertThat(log.take()).containsExactly("2024-12-04 DAY 5.0", "2024-12-06 DAY 6.0");
  }

  @Test
  void daysThatOisstLacksAreReportedAskedForAgainAndFilledFromASecondDataset() throws Exception {
    String dataset = "ncdcOisst21Agg_LonPM180";
    String settings =
        "source: oisst, latitude: 57, longitude: -160, from: 1993-01-01, until: 1993-01-10";
    grid(dataset, "1993-01-01", "1993-01-10", "5", "1993-01-02", "1993-01-05", "1993-01-06");
    FeedPoller poller = start(settings);
    catchUp(poller);
    assertThat(log.take()).hasSize(7);
    assertThat(poller.health().missingDays()).isEqualTo(3);

    grid(dataset, "1993-01-01", "1993-01-10", "5", "1993-01-05", "1993-01-06");
    catchUp(poller);
    assertThat(log.take()).as("gaps are asked for once a day").isEmpty();
    now = now.plus(Duration.ofDays(1));
    catchUp(poller);
    assertThat(log.take()).containsExactly("1993-01-02 DAY 5.0");

    settings +=
        ", fillFrom: {dataset: mirror, variable: sst, depth: 0, longitude: 200, offset: -1}";
    catchUp(start(settings));
    assertThat(log.status().getProblem()).as("the feed itself works").isNull();
    assertThat(log.gaps.values())
        .singleElement()
        .extracting(FeedGaps::getProblem)
        .asString()
        .contains("mirror", "404");

    grid("mirror", "1993-01-01", "1993-01-10", "7", "1993-01-06");
    catchUp(start(settings));
    assertThat(log.take()).containsExactly("1993-01-05 DAY 6.0");
    assertThat(service.requests).anyMatch(request -> request.endsWith("[(0)][(57)][(200)]"));
    assertThat(log.gaps.values().iterator().next().getDays())
        .containsExactly(LocalDate.of(1993, 1, 6));
  }

  @Test
  void aCheckpointFromBeforeGapsWereKeptIsReadAgainOnce() throws Exception {
    String settings =
        "source: oisst, latitude: 57, longitude: -160, from: 1993-01-01, until: 1993-01-03";
    grid("ncdcOisst21Agg_LonPM180", "1993-01-01", "1993-01-03", "5");
    catchUp(start(settings));
    log.gaps.clear();
    log.take();

    catchUp(start(settings));
    catchUp(start(settings));

    assertThat(log.take()).hasSize(3);
  }

  @Test
  void aRequestThatTimesOutIsHalvedUntilItIsAnswered() throws Exception {
    Pattern span = Pattern.compile("time>=(.{10}).*time<(.{10})");
    service.on(
        "/tabledap/buoys.csv",
        exchange -> {
          MatchResult days =
              span.matcher(exchange.getRequestURI().getQuery()).results().findFirst().orElseThrow();
          boolean tooLong =
              LocalDate.parse(days.group(1)).plusDays(30).isBefore(LocalDate.parse(days.group(2)));
          LocalService.answer(
              exchange,
              tooLong ? 504 : 200,
              "time,t\nUTC,degree_C\n" + days.group(1) + "T00:00:00Z,4\n");
        });
    FeedPoller poller =
        start("source: erddap-table, dataset: buoys, variable: t, from: 2024-08-01");

    for (int attempt = 0; attempt < 3; attempt++) {
      catchUp(poller);
    }

    assertThat(log.take()).startsWith("2024-08-01 00:00 4.0", "2024-08-24 00:00 4.0");
    assertThat(log.status().getSettledThrough()).isEqualTo("2024-12-13");
  }

  @Test
  void oneTimeWithTwoValuesIsLeftOutAndTheRestIsTaken() throws Exception {
    service.serve(
        "/tabledap/buoys.csv",
        "time,t\nUTC,degree_C\n2024-12-19T00:00:00Z,4\n2024-12-19T01:00:00Z,5\n2024-12-19T01:00:00Z,9\n2024-12-19T02:00:00Z,6\n");

    catchUp(start("source: erddap-table, dataset: buoys, variable: t, from: 2024-12-01"));

    assertThat(log.take()).containsExactly("2024-12-19 00:00 4.0", "2024-12-19 02:00 6.0");
    assertThat(log.status().getProblem()).isNull();
  }

  @Test
  void aSensorThatNeverMatchesHoldsTheCheckpointAndOneThatBeganLateDoesNot() throws Exception {
    service.on(
        "/collections/daily/items",
        exchange ->
            LocalService.answer(
                exchange,
                200,
                page(
                    "",
                    feature(
                        exchange.getRequestURI().getQuery().contains("/2024-12-20") ? "new" : "old",
                        "01",
                        "null"))));
    String settings =
        "source: usgs, site: 01542500, measure: discharge, from: 1990-01-01, sensor: ";

    catchUp(start(settings + "69928"));
    assertThat(log.status().getProblem()).contains("none of sensor \"69928\"", "one of \"new\"");
    assertThat(log.status().getSettledThrough()).isNull();

    catchUp(start(settings + "new"));
    assertThat(log.take()).containsExactly("2024-12-01 DAY 28.316847");
    assertThat(log.status().getProblem()).isNull();
  }

  @Test
  void anOisstBoxMayCrossTheDateLine() throws Exception {
    grid("ncdcOisst21Agg", "2024-12-20", "2024-12-20", "5");
    catchUp(start("source: oisst, latitude: 55, longitude: [175, -175], from: 2024-12-20"));
    assertThat(service.requests.get(1)).endsWith("[(55)][(175):(185)]");
    assertThat(log.take()).containsExactly("2024-12-20 DAY 5.0");
  }

  @Test
  void anOisstPointOnLandIsReported() throws Exception {
    grid("ncdcOisst21Agg_LonPM180", "2024-12-01", "2024-12-20", "NaN");
    catchUp(start("source: oisst, latitude: 58, longitude: 120, from: 2024-12-01"));
    assertThat(log.status().getProblem()).contains("only land");
    assertThat(log.status().getSettledThrough()).isNull();
  }

  @Test
  void aGridsCheckpointNeverPassesTheEndOfItsData() throws Exception {
    grid("slow", "2022-01-01", "2024-03-31", "280.15");
    catchUp(
        start(
            "source: erddap-grid, dataset: slow, variable: sst, unit: K, latitude: 1, longitude: 2,"
                + " from: 2000-01-01"));
    assertThat(log.take()).hasSize(821).allMatch(line -> line.endsWith(" 7.0"));
    assertThat(log.status().getSettledThrough()).isEqualTo("2024-03-31");
    assertThat(service.requests).filteredOn(request -> request.contains("?sst")).hasSize(4);
  }

  @Test
  void aTableIsAskedForOneStationAndItsFlags() throws Exception {
    String settings =
        "source: erddap-table, dataset: buoys, variable: t, flag: qc, where: ['id=\"A&B\"'], from:"
            + " 2024-12-01";
    service.serve(
        "/tabledap/buoys.csv",
        "time,t,qc\nUTC,degree_F,\n2024-12-02T00:00:00Z,41,1\n2024-12-02T01:00:00Z,50,4\n");
    FeedPoller poller = start(settings);
    catchUp(poller);
    assertThat(log.take()).containsExactly("2024-12-02 00:00 5.0");
    assertThat(service.requests)
        .containsExactly(
            "/tabledap/buoys.csv?time,t,qc&time>=2024-12-01T00:00:00Z&time<2024-12-21T00:00:00Z&id=\"A&B\"");

    service.serve(
        "/tabledap/buoys.csv",
        "time,t,qc\nUTC,degree_F,\n2024-12-19T00:00:00Z,41,1\n2024-12-19T00:00:00Z,39,1\n");
    catchUp(poller);
    assertThat(log.status().getProblem()).contains("two values", "where");
    service.on(
        "/tabledap/buoys.csv",
        e -> LocalService.answer(e, 404, "Currently unknown datasetID=buoys"));
    catchUp(poller);
    assertThat(log.status().getProblem()).contains("unknown datasetID");
  }

  @Test
  void usgsPagesAreReadFromTheOperatorsHostWithTheKeyInAHeader() throws Exception {
    try (LocalService other = new LocalService()) {
      String next = "{\"rel\": \"next\", \"href\": \"" + other.url() + "/items?cursor=abc\"}";
      service.on(
          "/collections/daily/items",
          exchange -> {
            boolean second = exchange.getRequestURI().getQuery().equals("cursor=abc");
            int status =
                "s3cret".equals(exchange.getRequestHeaders().getFirst("X-Api-Key")) ? 200 : 403;
            LocalService.answer(
                exchange,
                status,
                second
                    ? page("", feature("a", "01", "null"))
                    : page(next, feature("a", "02", "null"), feature("a", "03", "[\"ICE\"]")));
          });
      catchUp(
          start(
              "source: usgs, site: 01542500, measure: discharge, apiKeyFrom: KEY, from:"
                  + " 2024-12-01"));
      assertThat(log.readings).hasOnlyElementsOfType(DischargeReading.class);
      assertThat(log.take())
          .containsExactly("2024-12-01 DAY 28.316847", "2024-12-02 DAY 28.316847");
      assertThat(service.requests.get(0))
          .endsWith(
              "monitoring_location_id=USGS-01542500&parameter_code=00060&statistic_id=00003&time=2024-12-01/2024-12-20&limit=10000");
      assertThat(other.requests).isEmpty();
      assertThat(log.status().toString()).doesNotContain("s3cret");
    }
  }

  @Test
  void aGaugeWithTwoSensorsNeedsOneChosen() throws Exception {
    service.serve(
        "/collections/daily/items",
        page(
            "",
            feature("left", "01", "null"),
            feature("right", "01", "null").replace("1000", "0")));
    String settings = "source: usgs, site: USGS-01542500, measure: discharge, from: 2024-12-01";
    catchUp(start(settings));
    assertThat(log.status().getProblem()).contains("set sensor to one of \"left, right\"");
    catchUp(start(settings + ", sensor: right"));
    assertThat(log.take()).containsExactly("2024-12-01 DAY 0.0");
  }

  @Test
  void instantsAreAskedOfBothUsgsServicesInUtc() throws Exception {
    String settings = ", site: 01542500, period: instant, from: 2024-12-01";
    catchUp(start("source: usgs" + settings));
    catchUp(start("source: usgs-waterservices" + settings));
    assertThat(service.requests)
        .containsExactly(
            "/collections/continuous/items?f=json&monitoring_location_id=USGS-01542500&parameter_code=00010&time=2024-12-01T00:00:00Z/2024-12-20T23:59:59Z&limit=10000",
            "/iv/?format=json&sites=01542500&parameterCd=00010&startDT=2024-12-01T00:00Z&endDT=2024-12-20T23:59Z");
  }

  private static String feature(String sensor, String day, String qualifier) {
    return """
    {"properties": {"time_series_id": "%s", "time": "2024-12-%s", "value": "1000", "unit_of_measure": "ft^3/s", "qualifier": %s}}\
    """
        .formatted(sensor, day, qualifier);
  }

  private static String page(String link, String... features) {
    return "{\"features\": [" + String.join(",", features) + "], \"links\": [" + link + "]}";
  }

  /** A daily grid of one sea cell and one land cell, which refuses times outside its axis. */
  private void grid(String dataset, String first, String last, String value, String... lacking) {
    List<String> axis =
        LocalDate.parse(first)
            .datesUntil(LocalDate.parse(last).plusDays(1))
            .filter(day -> !List.of(lacking).contains(day.toString()))
            .map(day -> day + "T12:00:00Z")
            .toList();
    service.on(
        "/griddap/" + dataset + ".csv",
        exchange -> {
          Matcher times = TIMES.matcher(exchange.getRequestURI().getQuery());
          if (!times.find()) {
            LocalService.answer(exchange, 200, "time\nUTC\n" + String.join("\n", axis));
          } else if (!axis.contains(times.group(1)) || !axis.contains(times.group(2))) {
            LocalService.answer(exchange, 404, "Your query produced no matching results.");
          } else {
            StringBuilder csv =
                new StringBuilder(
                    "time,latitude,longitude,sst\nUTC,degrees_north,degrees_east,degree_C\n");
            axis.subList(axis.indexOf(times.group(1)), axis.indexOf(times.group(2)) + 1)
                .forEach(time -> csv.append(time + ",57,0," + value + "\n" + time + ",58,0,NaN\n"));
            LocalService.answer(exchange, 200, csv.toString());
          }
        });
  }
}
