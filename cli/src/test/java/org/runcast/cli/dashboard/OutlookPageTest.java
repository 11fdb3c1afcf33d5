package org.runcast.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.runcast.cli.dashboard.Browser.eventually;

import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.runcast.cli.testing.TestBroker;
import org.runcast.fishery.Fishery;
import org.runcast.simulator.SyntheticBroods;
import org.runcast.testing.events.Creek;

class OutlookPageTest {
  private final Browser browser = Browser.get();
  private final Site site = Site.shared();

  @AfterEach
  void consoleIsClean() {
    assertThat(browser.leave()).isEmpty();
  }

  @Test
  void lastSeasonsAgesArriveAndNextSeasonsOutlookFollows() {
    SyntheticBroods earlier = SyntheticBroods.generate("broods", 1, 2000, 2018);
    SyntheticBroods all = SyntheticBroods.generate("broods", 1, 2000, 2019);
    List<SpecificRecord> events = new ArrayList<>(List.of(earlier.definition()));
    events.addAll(earlier.events());
    events.add(Site.preseason("broods", 2_500_000));
    TestBroker.sendAndSettle(site.cluster, events);
    browser.open(site.url("#/fisheries/broods/outlook?stock=Birch&age=1.3"));
    browser.awaitText("#connection", "Live");
    browser.awaitText("[data-figure=broods-siblings]", "Age 1.2 has not been reported for 2019");

    List<SpecificRecord> late = new ArrayList<>(all.events());
    late.removeAll(earlier.events());
    events.addAll(late);
    TestBroker.sendAndSettle(site.cluster, late);

    double expected =
        Fishery.of(all.definition(), events.subList(1, events.size()))
            .outlook(2020)
            .orElseThrow()
            .getCombined()
            .getFish();
    eventually(
        () ->
            assertThat(site.json("fisheries/broods/outlooks/2020").at("/combined/fish").asDouble())
                .isEqualTo(expected));
    browser.awaitText("[data-figure=broods-siblings]", "of age 1.2 returned in 2019");
    assertThat(browser.text(".sentence")).contains("outlook for 2020", "agency's 2.50 million");
    assertThat(browser.seriousBarriers()).isEmpty();
    assertThat(browser.text("main"))
        .contains("Alder", "Cedar", "Run in 2019", "its 80% range held")
        .doesNotContain("NaN", "undefined", "null");
    assertThat(browser.script("return document.querySelectorAll('.chart svg').length"))
        .hasToString("3");
  }

  @Test
  void theSeasonThatJustEndedKeepsItsForecastsAsIssued() {
    Creek creek = new Creek("over");
    List<SpecificRecord> events = new ArrayList<>(creek.history(4));
    events.add(creek.definition().build());
    TestBroker.sendAndSettle(site.cluster, events);
    eventually(() -> site.json("fisheries/over/forecasts/2019-07-05"));

    browser.open(site.url("#/fisheries/over"));
    browser.awaitText(".sentence", "The 2020 run is expected");
    browser.open(site.url("#/fisheries/over?date=2019-07-05"));

    browser.awaitText("main", "5 July 2019 · revision");
  }

  @Test
  void aFisheryWithoutAgesSaysWhatAnOutlookNeeds() {
    browser.open(site.url("#/fisheries/bay/outlook"));
    browser.awaitText("main", "No outlook yet");
    assertThat(site.get("fisheries/bay/outlooks/2020").status()).isEqualTo(404);
  }
}
