package org.runcast.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.openqa.selenium.Keys;
import org.runcast.cli.testing.TestBroker;
import org.runcast.topics.PlainJson;
import org.runcast.topics.Topics;

/** A service of its own, with a token. */
@Timeout(value = 400, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RestartTest {
  private static final String TOKEN = "a-long-token-for-this-test";
  private static Site site;

  @BeforeAll
  static void start() {
    site = new Site(TestBroker.freshCluster(), TOKEN);
    site.addFishery("creek", "Creek", 5000);
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  @Test
  void pageAndSubscriberCatchUpAfterARestart() throws Exception {
    Browser browser = Browser.get();
    browser.open(site.url(""));
    browser.awaitText(".sentence", "The 2020 run");
    browser.script("window.notReloaded = true");
    String lastId;
    try (Subscriber before = new Subscriber(site, "topics=forecasts", null)) {
      lastId = before.ready.id();
    }

    site.stop();
    browser.awaitText("#outage", "Disconnected");
    site.produce(
        Topics.COVARIATES, "creek", List.of(PlainJson.write(Site.preseason("creek", 7000))));
    site.start();

    browser.awaitText(".sentence", "7,000 fish");
    assertThat(browser.text("#connection")).isEqualTo("Live");
    assertThat(browser.text("#outage")).isEmpty();
    assertThat(browser.script("return window.notReloaded")).isEqualTo(true);
    assertThat(browser.leave()).allMatch(line -> line.contains("Failed to load resource"));
    try (Subscriber after = new Subscriber(site, "topics=forecasts", lastId)) {
      assertThat(after.ready.data().get("resumed").asBoolean()).isTrue();
      assertThat(after.next("forecasts").data().get("revision").asInt()).isGreaterThan(1);
    }
  }

  @Test
  void writesNeedTheTokenAndReadsDoNot() {
    String path = "observations/temperature";
    String reading = "{'station':'weir','date':'2020-07-01','temperatureC':9}";

    assertThat(site.get("fisheries").status()).isEqualTo(200);
    assertThat(site.post(path, reading).header("WWW-Authenticate")).isEqualTo("Bearer");
    assertThat(site.post(path, reading, "Authorization", "Bearer no").status()).isEqualTo(401);
    assertThat(site.post(path, reading, "Authorization", "Bearer " + TOKEN).status())
        .isEqualTo(200);
  }

  @Test
  void formAsksForTheToken() {
    Browser browser = Browser.get();
    browser.open(site.url("#/fisheries/creek/enter?date=2020-07-01"));

    browser.find(".more summary").click();
    browser.type("temperature/creek-sea", "9,5" + Keys.ENTER);
    browser.find("dialog [name=token]").sendKeys("wrong", Keys.ENTER);
    browser.awaitText("dialog", "not accepted");
    browser.find("dialog [name=token]").sendKeys(TOKEN, Keys.ENTER);

    browser.awaitText(".save-bar", "Saved 1 change");
    Browser.eventually(
        () ->
            assertThat(site.json("station-months?station=creek-sea").at("/0/days/0").asDouble())
                .isEqualTo(9.5));
    assertThat(browser.leave()).singleElement().asString().contains("401");
  }
}
