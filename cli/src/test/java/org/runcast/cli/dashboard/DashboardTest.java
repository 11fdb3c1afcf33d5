package org.runcast.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.runcast.cli.dashboard.Browser.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.runcast.cli.testing.TestBroker;
import org.runcast.events.Covariate;
import org.runcast.testing.events.Creek;
import org.runcast.topics.Topics;

class DashboardTest {
  private static final String FAN = "[data-figure=bay-forecast]";

  /** Chart labels that reach outside their chart, and stacking tables that scroll sideways. */
  private static final String CUT_OFF =
      """
      const outside = (label) => {
        const [a, b] = [label, label.ownerSVGElement].map((one) => one.getBoundingClientRect());
        return a.left < b.left || a.right > b.right || a.top < b.top || a.bottom > b.bottom;
      };
      return [
        ...[...document.querySelectorAll(".chart svg text")].filter(outside),
        ...[...document.querySelectorAll(".stacks")].filter((t) => t.scrollWidth > t.clientWidth),
      ].map((one) => one.textContent);
      """;

  private final Browser browser = Browser.get();
  private final Site site = Site.shared();

  @AfterEach
  void consoleIsClean() {
    assertThat(browser.leave()).isEmpty();
  }

  private void open(String path) {
    browser.open(site.url("#/fisheries/" + path));
  }

  private static String millions(JsonNode fish) {
    double millions = fish.asDouble() / 1e6;
    return String.format(Locale.ROOT, millions < 9.995 ? "%.2f million" : "%.1f million", millions);
  }

  private Object fanShapes() {
    return browser.script(
        "return [...document.querySelectorAll(arguments[0])].map(p => p.getAttribute('d')).join()",
        FAN + " svg path");
  }

  @Test
  void recordSentToKafkaChangesTheChartWithoutAReload() {
    open("bay");
    browser.awaitText("#connection", "Live");
    browser.script("window.notReloaded = true");
    Object shapes = fanShapes();
    String sentence = browser.text(".sentence");

    site.produce(
        Topics.CATCH,
        null,
        List.of("{'fishery':'bay','date':'2020-07-03','district':'North','fish':3000000}"));

    eventually(
        () -> {
          JsonNode fish = site.json("fisheries/bay/forecasts/latest").at("/combined/fish");
          assertThat(browser.text(".sentence"))
              .isNotEqualTo(sentence)
              .contains(millions(fish), "80% chance", "since 2 July");
        });
    assertThat(fanShapes()).isNotEqualTo(shapes);
    assertThat(browser.text(".sources")).contains("Catch to 3 Jul");
    assertThat(browser.script("return window.notReloaded")).isEqualTo(true);
  }

  @Test
  void everyViewDrawsItsChartsAndFitsAPhone() {
    browser.resize(360);
    for (String view :
        List.of(
            ":4",
            "places:4",
            "decision:0",
            "evidence:3",
            "briefing:1",
            "track-record:3",
            "alerts:0",
            "enter:0",
            "import:0",
            "rejected:0",
            "setup:0",
            "seasons:0",
            "feeds:0")) {
      open("bay/" + view.split(":")[0]);

      eventually(
          () ->
              assertThat(browser.script("return document.querySelectorAll('.chart svg').length"))
                  .as(view)
                  .hasToString(view.split(":")[1]));
      assertThat(browser.script("return document.documentElement.scrollWidth"))
          .as(view)
          .isEqualTo(browser.script("return document.documentElement.clientWidth"));
      assertThat(browser.text("main")).as(view).doesNotContain("NaN", "undefined", "null");
      assertThat(browser.script(CUT_OFF)).as("cut off in " + view).isEqualTo(List.of());
      assertThat(
              browser.script(
                  "return [...document.querySelectorAll('input, select, button')].filter(c =>"
                      + " !c.ariaLabel && !c.labels.length && !c.textContent).length"))
          .as("unnamed controls in " + view)
          .isEqualTo(0L);
    }
  }

  @Test
  void covariatesAreListedChartedAndWatchedUnderTheirOwnNames() {
    Creek creek = new Creek("tidal");
    List<SpecificRecord> events = new ArrayList<>(creek.history(5));
    events.add(creek.definition().build());
    events.addAll(creek.through(6));
    for (int year = 2015; year <= Creek.YEAR; year++) {
      events.add(
          new Covariate("tidal", "Gyre", year, null, (year - 2000) / 1e3, null, null, false));
    }
    events.add(new Covariate("tidal", "tide", null, Creek.july(2), 3.0, null, null, false));
    TestBroker.sendAndSettle(site.cluster, events);
    eventually(() -> site.json("fisheries/tidal/forecasts/2020-07-06"));

    open("tidal/evidence?date=2020-07-06");

    browser.awaitText("[data-figure=tidal-covariate]", "By 6 July, Gyre is 0.02.");
    browser.find("[aria-label='Table of Covariate against run']").click();
    browser.awaitText("[data-figure=tidal-covariate] table", "0.015");
    browser.awaitText("main", "Covariate Gyre");
    open("tidal?date=2020-07-06");
    browser.awaitText(".sources", "Covariate tide to 2 Jul (4 days old)");
  }

  @Test
  void pastSeasonShowsAsItLookedAndTheKeyboardMovesTheDay() {
    open("bay?date=2018-06-25");
    JsonNode score = site.json("fisheries/bay/scores/2018?on=06-25&model=combined");
    assertThat(browser.text(".sentence"))
        .contains("The 2018 run was", millions(score.at("/days/0/models/0/estimate/fish")));
    assertThat(browser.text(".facts")).contains("Final run", millions(score.get("finalRun")));

    browser.find("input[type=range]").sendKeys(Keys.ARROW_RIGHT);

    browser.awaitText(".answer", "As of 26 June 2018");
    assertThat(browser.driver().getCurrentUrl()).endsWith("?date=2018-06-26");
    browser.find(FAN + " [aria-pressed]").sendKeys(Keys.ENTER);
    assertThat(browser.text(FAN + " tbody tr:last-child")).startsWith("2018-06-26");
  }

  @Test
  void trackRecordStatesTheScoresOfTheChosenDay() {
    open("bay/track-record?on=06-25");

    JsonNode record =
        site.json("fisheries/bay/scores/2019?on=06-25&model=combined").at("/days/0/trackRecord/0");
    assertThat(browser.text(".sentence"))
        .contains(
            record.get("seasons") + " seasons",
            String.format(Locale.ROOT, "%.1f%%", record.get("mape").asDouble()));
  }

  @Test
  void usersTextStaysTextOnThePageAndInCsv(@TempDir Path downloads) {
    String markup = "<img src=x onerror=alert(1)>";
    site.addFishery("odd", markup, 1000);
    site.produce(
        Topics.CATCH,
        "odd",
        List.of("{'fishery':'odd','date':'2020-07-01','district':'=1+1,<b>x</b>','fish':-5}"));
    browser.downloadTo(downloads);

    open("odd/places");
    browser.awaitText("tbody", "=1+1,<b>x</b>");
    browser.find("[data-figure=odd-districts] [aria-label^=CSV]").click();

    assertThat(browser.text("h1")).isEqualTo(markup);
    assertThat(browser.script("return document.querySelector('main img, main b')")).isNull();
    eventually(
        () ->
            assertThat(Files.readAllLines(downloads.resolve("odd-districts.csv")).get(1))
                .startsWith("\"'=1+1,<b>x</b>\",-5,"));
  }

  @Test
  void pointingAtTheChartShowsThatDaysFigures() {
    open("bay");

    new Actions(browser.driver()).moveToElement(browser.find(FAN + " .chart"), -200, 0).perform();

    browser.awaitText(FAN + " .tip", "June 2020");
    assertThat(browser.text(FAN + " .tip")).contains("Forecast", "80% range");
  }

  @Test
  void themeButtonRecoloursThePageAndItsCharts() {
    open("bay");
    assertThat(browser.find("body").getCssValue("color")).contains("22, 34, 44");

    browser.find("#theme").click();

    assertThat(browser.find("body").getCssValue("color")).contains("230, 237, 243");
    browser.find(FAN + " path[stroke='#5cb6f2']");
    browser.find("#theme").click();
  }

  @Test
  void fisheryWithoutDataSaysWhatToDo() {
    site.produce(Topics.DEFINITIONS, "bare", List.of("{'id':'bare'}"));
    eventually(() -> site.json("fisheries/bare"));

    open("bare");
    assertThat(browser.text("main")).contains("No forecast yet", "Import a file");
    open("bare/track-record");
    assertThat(browser.text("main")).contains("No season has been scored yet");
    open("");
    assertThat(browser.text("main")).contains("bare", "No forecast", "Under way");
  }
}
