package org.runcast.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.runcast.cli.dashboard.Browser.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.cli.testing.TestBroker;
import org.runcast.testing.events.Creek;
import org.runcast.topics.Topics;

class SetUpTest {
  private static final double[] SHARES = {.01, .02, .05, .1, .15, .17, .17, .15, .1, .05, .02, .01};

  private final Browser browser = Browser.get();
  @TempDir private Path folder;

  @AfterEach
  void consoleIsClean() {
    browser.setTimeZone("");
    assertThat(browser.leave()).isEmpty();
  }

  private void upload(String name, String text) throws IOException {
    browser.find("[type=file]").sendKeys(Files.writeString(folder.resolve(name), text).toString());
  }

  /** Eight whole seasons of about 100,000 fish, and six days of 2020 with 50,000. */
  private static String counts() {
    StringBuilder table = new StringBuilder("Date,River,Escapement\n");
    for (int year = 2012; year <= 2020; year++) {
      for (int day = 1; day <= (year < 2020 ? SHARES.length : 6); day++) {
        long fish = Math.round(SHARES[day - 1] * (100_000 + 4000 * (year % 5)));
        table.append(LocalDate.of(year, 7, day)).append(",Bear,").append(fish).append('\n');
      }
    }
    return table.toString();
  }

  @Test
  void fromAnEmptyHomeClicksMakeAForecastWithGoalsAndMendWrongUploads() throws IOException {
    try (Site site = new Site(TestBroker.freshCluster(1), null)) {
      String latest = "fisheries/riviere-bear/forecasts/latest";
      browser.setTimeZone("America/Anchorage");
      browser.open(site.url(""));
      browser.awaitText("main", "No fisheries yet");
      browser.type("name", "Rivière Bear");
      upload("weir counts.csv", counts());
      browser.click("Import 102 records");
      browser.awaitText("main table", "Rivière Bear");

      browser.click("set its season and goals");
      browser.type("lower/0", "60,000");
      browser.type("upper/0", "50,000");
      browser.click("Save changes");
      browser.awaitText(".save-bar", "Bear needs a lower goal, no higher than its upper one");
      browser.type("upper/0", "150 000");
      browser.type("group", "Peninsula");
      browser.click("Save changes");
      browser.click("See the forecast");
      browser.awaitText(".sentence", "2020");
      browser.click("Districts and rivers");
      browser.awaitText("main", "On track");
      assertThat(site.json(latest).at("/goals/0/upper").asDouble()).isEqualTo(150_000);
      assertThat(site.json("fisheries/riviere-bear").get("timeZone").asText())
          .isEqualTo("America/Anchorage");
      eventually(
          () -> assertThat(site.json("region").at("/0/group").asText()).isEqualTo("Peninsula"));

      browser.click("Data");
      browser.click("Import");
      upload("slip.csv", "Date,River,Escapement\n2020-07-07,Bear,17000000\n");
      browser.awaitText(".change .notice.warning", "This may be a mistake");
      browser.awaitText(".importer .primary", "all the same");
      assertThat(browser.seriousBarriers()).isEmpty();
      assertThat(site.json(latest).get("counted").asDouble()).isEqualTo(50_000);

      upload("other.csv", "Date,River,Escapement\n2020-07-07,Bear,9000\n");
      browser.awaitText(".importer", "other.csv is ready");
      browser.click("Import 1 record");
      eventually(() -> assertThat(site.json(latest).get("counted").asDouble()).isEqualTo(59_000));
      browser.click("undo it");
      browser.awaitText(".history li", "other.csv");
      assertThat(browser.text(".history")).contains("The definition (goals)");
      browser.click("Undo");
      eventually(() -> assertThat(site.json(latest).get("counted").asDouble()).isEqualTo(50_000));
      assertThat(browser.leave()).isEmpty();
    }
  }

  @Test
  void speciesAtOneWeirShareOneUploadAndOneForm() throws IOException {
    Site site = Site.shared();
    browser.setTimeZone("UTC");
    browser.open(site.url("#/fisheries"));
    upload("Olga.csv", "Date,River,Sockeye,Coho\n2020-07-01,Olga,100,7\n");
    browser.awaitText(".importer", "Choose the fishery's time zone");
    browser.find("[name=timeZone] [value='America/Anchorage']").click();
    browser.click("A fishery for each species");
    browser.click("Escapement");
    browser.click("Import 2 records");
    eventually(
        () ->
            assertThat(site.json("region?sharing=olga-coho").findValuesAsText("fishery"))
                .containsExactly("olga-sockeye"));

    browser.open(site.url("#/fisheries/olga-coho/import"));
    upload(
        "day.csv",
        "Date,River,Species,Escapement\n2020-07-02,Olga,Red,120\n2020-07-02,Olga,Silver,9\n2020-07-02,Olga,Pink,55\n");
    browser.awaitText(".importer", "into Olga coho and Olga sockeye");
    assertThat(browser.seriousBarriers()).isEmpty();
    browser.click("Import 2 records");
    awaitCounts(site, "olga-sockeye", "[100,120]");

    browser.open(site.url("#/fisheries/olga-coho/enter?date=2020-07-03"));
    browser.paste("escapement/Olga", "Sockeye\t150\nCoho\t11\n");
    browser.click("Save changes");
    awaitCounts(site, "olga-sockeye", "[100,120,150]");
    awaitCounts(site, "olga-coho", "[7,9,11]");

    browser.click("Import");
    upload(
        "no coho.csv",
        "Date,River,Species,Escapement\n2020-07-04,Olga,Red,90\n2020-07-04,Olga,Coho,\n");
    browser.awaitText(".importer", "It has no values for Olga coho");
    browser.click("Import 1 record");
    awaitCounts(site, "olga-sockeye", "[100,120,150,90]");
  }

  @Test
  void aFisheryStartsWithoutAFileAndARiverIsNotDroppedInSilence() {
    Site site = Site.shared();
    browser.setTimeZone("America/Anchorage");
    browser.open(site.url("#/fisheries"));
    browser.type("name", "New weir");
    browser.click("Start without a file");
    eventually(() -> site.json("fisheries/new-weir"));
    browser.click("Add its places and goals");
    browser.click("Add a river");
    browser.type("river/0", "Alder");
    browser.click("Save changes");
    browser.awaitText(".save-bar", "Give it a district or a goal");
    browser.type("lower/0", "5000");
    browser.click("Save changes");

    eventually(
        () ->
            assertThat(site.json("fisheries/new-weir").at("/goals/0/river").asText())
                .isEqualTo("Alder"));
  }

  private static void awaitCounts(Site site, String fishery, String values) {
    eventually(
        () ->
            assertThat(
                    site.json("fisheries/" + fishery + "/seasons/2020")
                        .at("/series/0/values")
                        .toString()
                        .replace(".0", ""))
                .isEqualTo(values));
  }

  @Test
  void modelsRulesAndSeasonsAreChangedOnThePageAndFeedsAreShown() {
    Site site = Site.shared();
    Creek creek = new Creek("tuned");
    List<SpecificRecord> events = new ArrayList<>(creek.history(4));
    events.add(creek.definition().setEnsembleFromYear(2001).build());
    events.addAll(creek.through(6));
    TestBroker.sendAndSettle(site.cluster, events);
    eventually(() -> site.json("fisheries/tuned/forecasts/2020-07-06"));

    browser.open(site.url("#/fisheries/tuned/setup"));
    browser.type("rule/RUN_LATE/", "5");
    browser.script("document.getElementsByName('modelsOff/preseason')[0].click()");
    browser.driver().navigate().refresh();
    eventually(() -> assertThat(browser.value("rule/RUN_LATE/")).isEqualTo("5"));
    browser.click("Save changes");
    eventually(
        () -> {
          JsonNode definition = site.json("fisheries/tuned");
          assertThat(definition.at("/alerts/0/threshold").asInt()).isEqualTo(5);
          assertThat(definition.get("ensembleFromYear").asInt()).isEqualTo(2001);
          assertThat(site.json("fisheries/tuned/settings").at("/settings/models-off/0").asText())
              .isEqualTo("preseason");
        });

    browser.click("Seasons");
    eventually(() -> browser.find("[name='left-out/2018']").click());
    browser.awaitText(".learning tr:has([name='left-out/2018'])", "left out");
    assertThat(
            site.json("fisheries/tuned/season-status?from=2018").at("/0/learnedFrom").asBoolean())
        .isFalse();

    browser.click("Feeds");
    browser.awaitText("main", "No feed reaches this fishery");
    site.produce(
        Topics.TABLE_FEEDS,
        "tuned/weir",
        List.of("{'fishery':'tuned','name':'weir','settings':'','problem':'It answered 500.'}"));
    browser.awaitText("main table", "Failing It answered 500.");
    assertThat(browser.seriousBarriers()).isEmpty();
  }
}
