package org.runcast.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.runcast.cli.dashboard.Browser.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.runcast.cli.testing.TestBroker;
import org.runcast.testing.events.Creek;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

class DataEntryTest {
  private final Browser browser = Browser.get();
  private final Site site = Site.shared();

  @AfterEach
  void consoleIsClean() {
    assertThat(browser.leave()).isEmpty();
  }

  private void type(String name, String text) {
    browser.type(name, text + Keys.ENTER);
  }

  private JsonNode forecast() {
    return site.json("fisheries/bay/forecasts/2020-07-01");
  }

  private double counted() {
    return forecast().get("counted").asDouble();
  }

  @Test
  void correctionInTheFormRevisesTheForecastAndClearingRetractsIt() {
    browser.open(site.url("#/fisheries/bay/enter?date=2020-07-01"));
    JsonNode before = forecast();
    String held = browser.find("[name='catch/South']").getDomProperty("value");
    double without = counted() - Double.parseDouble(held.replace(",", ""));

    type("catch/South", "1.200.000");
    browser.awaitText(".save-bar", "Nothing was saved");
    type("catch/South", "1,200,000");
    browser.awaitText("dialog", "is 1,200,000");
    browser.awaitText("dialog", "Forecast before");
    assertThat(browser.seriousBarriers()).isEmpty();
    browser.find("dialog .actions button:last-child").click();

    browser.awaitText(".save-bar", "Saved 1 change for 1 July 2020");
    eventually(() -> assertThat(counted()).isEqualTo(without + 1_200_000));
    assertThat(forecast().get("revision").asInt()).isGreaterThan(before.get("revision").asInt());
    assertThat(forecast().get("combined")).isNotEqualTo(before.get("combined"));

    type("catch/South", "");
    eventually(() -> assertThat(counted()).isEqualTo(without));
  }

  private void addCreek(String id) {
    Creek creek = new Creek(id);
    List<SpecificRecord> events = new ArrayList<>(creek.history(2));
    events.add(creek.definition().build());
    events.addAll(creek.through(3));
    TestBroker.sendAndSettle(site.cluster, events);
    eventually(() -> site.json("fisheries/" + id + "/forecasts/2020-07-03"));
    eventually(
        () ->
            assertThat(site.get("fisheries/" + id + "/season-status").text())
                .contains("UNDER_WAY"));
  }

  @Test
  void formOpensOnTheDueDayAndKeepsWhatWasTypedUntilItIsSaved() {
    addCreek("due");
    browser.open(site.url("#/fisheries/due/enter"));
    assertThat(browser.value("date")).isEqualTo("2020-07-04");
    assertThat(browser.text("form .notice")).contains("This is 4 July 2020", "press Today");
    browser.type("escapement/Main", "9 000");
    assertThat(browser.text(".box")).contains("Day before 5,000", "Total 17,000");

    browser.click("Rejected");
    browser.click("Enter data");
    eventually(() -> assertThat(browser.value("escapement/Main")).isEqualTo("9 000"));
    browser.driver().navigate().refresh();
    eventually(() -> assertThat(browser.value("escapement/Main")).isEqualTo("9 000"));
    TestBroker.sendAndSettle(site.cluster, List.of(new Creek("due").day(4, 1)));
    browser.awaitText(".box", "Was 10,000");
    browser.click("Next day");
    browser.awaitText(".notice.warning", "4 July 2020");
    browser.click("Day before");
    eventually(() -> assertThat(browser.value("escapement/Main")).isEqualTo("9 000"));

    browser.paste("escapement/Main", "9000\r\n\r\n16,000\r\n");
    browser.click("Save these days");
    eventually(
        () ->
            assertThat(site.json("fisheries/due/forecasts/2020-07-06").get("counted").asInt())
                .isEqualTo(33_000));
    browser.click("Discard");
    eventually(
        () ->
            assertThat(browser.script("return Object.keys(localStorage).join()"))
                .asString()
                .doesNotContain("/due/"));
  }

  @Test
  void preseasonForecastIsDatedOnceItsSeasonHasCounts() {
    addCreek("ahead");
    browser.open(site.url("#/fisheries/ahead/enter"));
    browser.type("covariates/Preseason 2020", "110000");
    type("covariates/Preseason 2021", "95000");

    eventually(
        () -> {
          assertThat(site.json("fisheries/ahead/seasons/2021").at("/preseason/0/fish").asInt())
              .isEqualTo(95_000);
          assertThat(
                  site.json("fisheries/ahead/season-inputs?from=2020")
                      .at("/0/values/0/knownFrom")
                      .asText())
              .isEqualTo("2020-07-04");
        });
    assertThat(site.json("fisheries/ahead/seasons/2020").get("preseason")).isEmpty();
    browser.driver().navigate().refresh();
    eventually(() -> assertThat(browser.value("covariates/Preseason 2021")).isEqualTo("95,000"));
  }

  @Test
  void pastedCellsGoByNameOrInOrderAndNeverToAGuess() {
    browser.open(site.url("#/fisheries/bay/alerts"));

    Object placed =
        browser.script(
            """
            const slots = ['North', 'South', 'East'].map(key => ({key, label: key}));
            return import('./assets/data/pasted.js').then(({placePasted}) => arguments[0]
              .map(text => placePasted(text, slots, 1))
              .map(to => to?.cells?.map(cell => cell.join('=')).join() ?? Object.keys(to ?? {one: 1})[0]))
            """,
            List.of(
                "5\n",
                "5\n6",
                "Catch\n5\n6",
                "5\t6",
                "east\t5\nNorth\t6",
                "East\tNorth\n5\t6",
                "5\n6\n7",
                "West\t5",
                "East\t5\nEast\t6"));

    assertThat(placed)
        .isEqualTo(
            List.of(
                "one", "1=5,2=6", "1=5,2=6", "1=5,2=6", "2=5,0=6", "2=5,0=6", "days", "problem",
                "problem"));
  }

  @Test
  void numbersAreReadAsPeopleTypeThem() {
    browser.open(site.url("#/fisheries/bay/alerts"));

    Object read =
        browser.script(
            """
            return import('./assets/data/numbers.js').then(({readNumber}) => JSON.stringify([
              ...['12,345', '12 345', '−40', '', '12.345', '1e3', '1,23,4'].map(t => readNumber(t, true)),
              ...['7,5', '7.125', '7,125', '1,234.5'].map(t => readNumber(t, false)),
            ].map(value => value?.problem ? 'asks' : value)).replaceAll('"', ''))
            """);

    assertThat(read).isEqualTo("[12345,12345,-40,null,asks,asks,asks,7.5,7.125,asks,1234.5]");
  }

  @Test
  void notesSpeakOfThePagesControlsAndNotOfFlags() {
    browser.open(site.url("#/fisheries/bay/alerts"));

    Object said =
        browser.script(
            "return import('./assets/data/preview.js').then(m => arguments[0].map(m.withoutFlags))",
            List.of(
                "For another, give --ocean-age.",
                "If so, give --year 2020 --column 'month-day=The day'.",
                "It was read as before: --kind catch.",
                "Rows left out by --where: 2 (lines 3, 4)."));

    assertThat(said)
        .isEqualTo(
            List.of(
                "For another, set Ocean age under “Read it differently”.",
                "If so, set Year to 2020 and Column to 'month-day=The day' under “Read it differently”.",
                "It was read as before: Kind set to catch.",
                "Rows left out by Where: 2 (lines 3, 4)."));
  }

  @Test
  void unclearFileIsAskedAboutPreviewedAndThenImported(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("catch.csv"), "Date;Catch\n06/07/2020;120\n");
    browser.open(site.url("#/fisheries"));
    browser.type("name", "Dropped");
    browser.find("[name=timeZone] [value=UTC]").click();

    browser.find("[type=file]").sendKeys(file.toString());
    browser.awaitText(".problems", "06/07/2020");
    browser.awaitText(".question", "no column names the district");
    browser.find(".question input").sendKeys("East\n");
    browser.awaitText(".question", "Day first");
    browser.find(".question [value=dmy]").click();

    browser.awaitText(".terms", "6 July 2020");
    assertThat(TopicReader.latest(site.cluster, Topics.CATCH)).doesNotContainKey("dropped");
    browser.find(".importer .primary").click();
    browser.awaitText(".importer", "Imported");
    eventually(
        () ->
            assertThat(
                    site.json("fisheries/dropped/seasons/2020").at("/series/0/firstDate").asText())
                .isEqualTo("2020-07-06"));
  }

  @Test
  void rejectedRecordAppearsWithItsCauseUntilItIsDealtWith() {
    browser.open(site.url("#/fisheries/bay/rejected"));

    site.produce(
        Topics.CATCH,
        "bay",
        List.of("{'fishery':'bay','date':'2020-07-01','district':'North','fish':'heaps'}"));

    browser.awaitText(".entries strong", "heaps");
    assertThat(browser.text(".entries pre")).contains("\"district\":\"North\"");

    ObjectNode letter = (ObjectNode) site.json("dead-letters?fishery=bay").get(0);
    site.produce(
        Topics.DEAD_LETTERS,
        letter.get("topic").asText(),
        List.of(letter.put("resolvedAt", "2020-07-02T00:00:00Z").toString()));

    browser.awaitText(".entries .badge", "Dealt with");
    assertThat(browser.text(".entries")).containsOnlyOnce("heaps");
  }
}
