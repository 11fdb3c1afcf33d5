package org.runcast.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.runcast.cli.dashboard.Browser.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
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
    browser
        .find("[name='" + name + "']")
        .sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text, Keys.ENTER);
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
    browser.find("dialog .actions button:last-child").click();

    browser.awaitText(".save-bar", "Saved 1 change for 1 July 2020");
    eventually(() -> assertThat(counted()).isEqualTo(without + 1_200_000));
    assertThat(forecast().get("revision").asInt()).isGreaterThan(before.get("revision").asInt());
    assertThat(forecast().get("combined")).isNotEqualTo(before.get("combined"));

    type("catch/South", "");
    eventually(() -> assertThat(counted()).isEqualTo(without));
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
  void unclearFileIsAskedAboutPreviewedAndThenImported(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("catch.csv"), "Date;Catch\n06/07/2020;120\n");
    browser.open(site.url("#/fisheries"));
    browser.find("[name=fishery]").sendKeys("dropped");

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
