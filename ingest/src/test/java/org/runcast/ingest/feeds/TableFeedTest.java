package org.runcast.ingest.feeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.runcast.events.Alert;
import org.runcast.events.AlertState;
import org.runcast.events.EscapementReport;
import org.runcast.events.TableFeedStatus;
import org.runcast.ingest.folder.YamlFile;
import org.runcast.testing.SharedData;

class TableFeedTest extends FeedRig {
  private static final String WEIR =
      "source: table, url: 'URL/escapement.csv?key=s3cret', place: Alder";
  private static final String DART = "/cs/php/rpt/adult_daily.php";

  private FeedFile tables(String... entries) {
    String yaml =
        Stream.of(entries)
            .map(entry -> "- {fishery: creek, " + entry.replace("URL", service.url()) + "}")
            .collect(Collectors.joining("\n", "feeds:\n", ""));
    return FeedFile.parse("feeds.yaml", () -> new YamlFile(yaml), name -> null);
  }

  /** One whole poll by a service that has just started. Returns the counts that it sent. */
  private List<String> poll(String settings) throws InterruptedException {
    TableFeed feed = tables(settings).tables().get(0);
    TablePoller poller =
        new TablePoller(
            feed,
            log.tables.get(feed.key()),
            log.openAlerts(),
            http(Duration.ofMinutes(1)),
            log,
            clock);
    Duration wait;
    do {
      wait = poller.step();
    } while (wait.toSeconds() <= 1);
    List<String> counts =
        log.readings.stream()
            .map(EscapementReport.class::cast)
            .map(
                count ->
                    count.getDate() + " " + count.getRiver() + " " + Math.round(count.getFish()))
            .toList();
    log.readings.clear();
    return counts;
  }

  private TableFeedStatus status() {
    return log.tables.values().iterator().next();
  }

  private void weir(String... lines) {
    service.serve("/escapement.csv", String.join("\n", lines));
  }

  @Test
  void onlyNewAndRevisedDaysAreSent() throws Exception {
    weir("date,count", "2024-07-01,10", "2024-07-02,20");
    assertThat(poll(WEIR)).containsExactly("2024-07-01 Alder 10", "2024-07-02 Alder 20");
    assertThat(poll(WEIR)).isEmpty();

    weir("date,count", "2024-07-01,10", "2024-07-02,25", "2024-07-03,30");
    log.refusing = true;
    assertThat(poll(WEIR)).isEmpty();
    log.refusing = false;
    assertThat(poll(WEIR)).containsExactly("2024-07-02 Alder 25", "2024-07-03 Alder 30");

    weir("date,count", "2024-07-01,10", "2024-07-02,20", "2024-07-03,30");
    assertThat(poll(WEIR)).containsExactly("2024-07-02 Alder 20");
    assertThat(status().getProblem()).isNull();
  }

  @Test
  void aChangedLayoutStopsTheFeedWithOneAlertUntilItIsAccepted() throws Exception {
    weir("date,count", "2024-07-01,10");
    poll(WEIR);
    weir("date,passage", "2024-07-01,10", "2024-07-02,20");

    assertThat(poll(WEIR)).isEmpty();
    assertThat(poll(WEIR)).isEmpty();
    assertThat(log.alerts)
        .singleElement()
        .extracting(Alert::getMessage)
        .asString()
        .contains("layout has changed", "count", "passage")
        .doesNotContain("s3cret");

    assertThat(poll(WEIR + ", layout: 2")).containsExactly("2024-07-02 Alder 20");
    assertThat(log.alerts)
        .extracting(Alert::getState)
        .containsExactly(AlertState.RAISED, AlertState.CLEARED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"date,count\n2024-07-01,10\n2024-07-02,many", "a,b\nc,d", "date,count\n"})
  void aTableThatCannotBeReadStopsTheFeedUntilItIsMended(String broken) throws Exception {
    weir("date,count", "2024-07-01,10");
    poll(WEIR);

    weir(broken);
    assertThat(poll(WEIR)).isEmpty();
    assertThat(log.openAlerts()).hasSize(1);

    weir("date,count", "2024-07-01,10", "2024-07-02,20");
    assertThat(poll(WEIR)).containsExactly("2024-07-02 Alder 20");
    assertThat(log.openAlerts()).isEmpty();
  }

  @Test
  void aServiceThatIsDownIsNoChangeOfLayoutAndItsKeyIsNotShown() throws Exception {
    weir("<html>Down for repairs</html>");

    poll(WEIR);

    assertThat(log.alerts).isEmpty();
    assertThat(status().toString()).contains("Down for repairs").doesNotContain("s3cret");
  }

  @Test
  void dartIsReadYearByYearAndThenOnlyWhatMayStillChange() throws Exception {
    String header = "Project,Date,Chinook Run,Chin,JChin,Sock,TempC\n";
    String footer = "Notes:\nCounts are provisional, and may change.\n";
    service.on(
        DART,
        exchange -> {
          String year = exchange.getRequestURI().getQuery().replaceFirst(".*&year=(\\d+).*", "$1");
          LocalService.answer(
              exchange,
              200,
              year.equals("2023")
                  ? header + footer
                  : header + "Bonneville," + year + "-06-20,Su,5,1,700,17.2\n" + footer);
        });
    String dam = "source: dart, url: 'URL', site: bon, species: sockeye, from: 2022";

    assertThat(poll(dam)).containsExactly("2024-06-20 Bonneville 700", "2022-06-20 Bonneville 700");
    assertThat(service.requests.get(0))
        .startsWith(
            DART + "?sc=1&outputFormat=csv&year=2024&proj=BON&span=no&startdate=1/1&enddate=12/31");
    assertThat(status().getEmptyYears()).containsExactly(2023);

    service.requests.clear();
    poll(dam);
    assertThat(service.requests).hasSize(2).noneMatch(request -> request.contains("2022"));
    assertThat(status().getProblem()).isNull();
  }

  @Test
  void aSpeciesThatHasNotComeYetIsNoProblem() throws Exception {
    service.on(
        DART,
        exchange ->
            LocalService.answer(
                exchange,
                200,
                "Project,Date,Chin,Sock\nBonneville,"
                    + (exchange.getRequestURI().getQuery().contains("2023")
                        ? "2023-06-20,5,700"
                        : "2024-03-01,5,")));

    assertThat(poll("source: dart, url: 'URL', site: BON, species: sockeye, from: 2023"))
        .hasSize(1);
    assertThat(log.alerts).isEmpty();
  }

  @Test
  void adfgHasNothingBeforeTheSeasonAndThatIsNoProblem() throws Exception {
    String table =
        "{\"COLUMNS\":[\"YEAR\",\"COUNTDATE\",\"FISHCOUNT\",\"SPECIESID\",\"COUNTLOCATIONID\",\"COUNTLOCATION\",\"SPECIES\"],\"DATA\":[%s]}";
    String row = "[2023,\"July, 14 2023 00:00:00\",321,420,40,\"Alder River\",\"Sockeye\"]";
    service.on(
        "/index.cfm",
        exchange ->
            LocalService.answer(
                exchange,
                200,
                table.formatted(exchange.getRequestURI().getQuery().contains("2023") ? row : "")));

    assertThat(poll("source: adfg, url: 'URL', site: 40, species: Sockeye, from: 2023"))
        .containsExactly("2023-07-14 Alder River 321");
    assertThat(service.requests)
        .contains("/index.cfm?ADFG=export.JSON&countLocationID=40&year=2024&speciesID=420");
    assertThat(status().getProblem()).isNull();
    assertThat(log.alerts).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "adultdaily_1444247495_810.csv, "
        + DART
        + ", 2015, 'source: dart, site: LWG, species: chinook', 173341",
    "2024-kenai-river-late-run-sockeye-sockeye.json.txt, /index.cfm, 2024, 'source: adfg, site: 40, species: sockeye', 1926350"
  })
  void theRecipesReadTheAgenciesOwnExports(
      String file, String path, int year, String recipe, int fish) throws Exception {
    service.serve(path, Files.readString(SharedData.resolve("data/agency-exports/" + file)));

    List<String> counts = poll(recipe + ", url: 'URL', from: " + year + ", until: " + year);

    assertThat(
            counts.stream()
                .mapToInt(count -> Integer.parseInt(count.replaceFirst(".* ", "")))
                .sum())
        .isEqualTo(fish);
  }

  @Test
  void aTableThatGrowsThroughItsSeasonKeepsItsLayout() throws Exception {
    now = Instant.parse("2015-10-07T00:00:00Z");
    List<String> lines =
        Files.readAllLines(SharedData.resolve("data/agency-exports/adultdaily_1444247495_810.csv"));
    for (String species : List.of("chinook", "steelhead", "sockeye")) {
      for (int rows : List.of(2, 3, 40, 120, lines.size())) {
        service.serve(DART, String.join("\n", lines.subList(0, rows)));
        poll("source: dart, url: 'URL', site: LWG, from: 2015,  species: " + species);
      }
    }

    assertThat(log.alerts).isEmpty();
    assertThat(log.tables.values()).hasSize(3).allMatch(feed -> feed.getProblem() == null);
  }

  @Test
  void mistakesInTheFileNameTheirLine() {
    assertThatThrownBy(() -> tables(WEIR + ", unit: bushels"))
        .hasMessageStartingWith("feeds.yaml, line 2: unit is \"bushels\"");
    assertThatThrownBy(() -> tables("source: dart, site: BON, from: 2020"))
        .hasMessageEndingWith("species is missing");
    assertThatThrownBy(() -> tables("source: table, url: 'URL/{year}.csv'"))
        .hasMessageEndingWith("from is missing");
    assertThatThrownBy(() -> tables(WEIR, WEIR))
        .hasMessageContaining("line 3: creek has another feed called table");
  }
}
