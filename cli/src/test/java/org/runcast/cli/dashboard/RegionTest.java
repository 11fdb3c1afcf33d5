package org.runcast.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.runcast.cli.dashboard.Browser.eventually;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.print.PrintOptions;
import org.runcast.cli.testing.TestBroker;
import org.runcast.events.FisherySetting;
import org.runcast.simulator.SyntheticWeir;
import org.runcast.topics.InputNames;

class RegionTest {
  private static final LocalDate TODAY = LocalDate.now(ZoneOffset.UTC);

  private final Browser browser = Browser.get();
  private final Site site = Site.shared();

  @BeforeAll
  static void addWeirs() {
    List<SpecificRecord> events = new ArrayList<>();
    add(events, new SyntheticWeir("weak", "Weak Creek", "coho", TODAY.minusDays(8), 2e4, 0.3), 1);
    add(events, new SyntheticWeir("late", "Late Creek", "chum", TODAY, 5e4, 1.2), 5);
    add(events, new SyntheticWeir("past", "Past Creek", "pink", TODAY.minusDays(90), 9e4, 1), 1);
    TestBroker.sendAndSettle(Site.shared().cluster, events);
  }

  private static void add(List<SpecificRecord> events, SyntheticWeir weir, int daysBehind) {
    events.add(weir.definition());
    events.add(new FisherySetting(weir.id(), InputNames.GROUP, List.of("Coast"), null, false));
    events.addAll(weir.counts(1, TODAY.minusDays(daysBehind)));
  }

  @AfterEach
  void consoleIsClean() {
    assertThat(browser.leave()).isEmpty();
  }

  @Test
  void whatNeedsAttentionComesFirstAndFiltersNarrowIt() {
    browser.open(site.url("#/fisheries?find=creek"));

    browser.awaitText(".concerns", "No report from Late Creek");
    assertThat(browser.text(".concerns li"))
        .contains("Weak Creek has a", "chance of its lower goal");
    assertThat(browser.text(".concerns")).doesNotContain("Past Creek");
    assertThat(browser.text("[aria-label=Coast]")).contains("At risk", "Report late", "outlook");
    browser.find("[aria-label=Show] [value=late]").click();
    eventually(
        () ->
            assertThat(browser.text("[aria-label=Coast]")).contains("Late").doesNotContain("Weak"));
    browser.find(".tabs a[href*=briefing]").click();
    browser.awaitText(".briefing", "Under way: 1 of 1 run.");
  }

  @Test
  void aFinishedSeasonReadsAsFinishedBesideTheNextOutlook() {
    browser.open(site.url("#/fisheries/past"));

    eventually(
        () ->
            assertThat(browser.text(".sentence")).containsPattern("run was .* run is expected at"));
    browser.find("[data-figure=past-runs] svg");
  }

  @Test
  void aTrialHarvestChangesTheChances() {
    browser.open(site.url("#/fisheries/bay/decision?date=2020-06-25"));
    assertThat(browser.text(".sentence")).contains("North", "chance of missing its goal");

    browser.find("[name=harvest]").sendKeys("90,000,000", Keys.ENTER);

    browser.awaitText(".plans tr:last-child:has(td)", "Harvest 90,000,000");
    assertThat(browser.text(".plans tbody tr:last-child [data-label=Below]")).isEqualTo(">99%");
    assertThat(browser.text(".plans tbody tr [data-label=Below]")).isNotEqualTo(">99%");
    assertThat(site.get("fisheries/bay/decision?closedDays=9").text()).contains("from 1 to 7");
    assertThat(site.get("fisheries/bay/decision?district=West").text()).contains("North, South");
  }

  @Test
  void theBriefingHasTotalsAndFitsOnePage() {
    browser.open(site.url("#/fisheries/bay/briefing?date=2020-06-25"));
    assertThat(browser.text("[aria-label=Districts]"))
        .contains("Expected run", "Total", "Limited by");

    byte[] pdf =
        Base64.getDecoder().decode(browser.driver().print(new PrintOptions()).getContent());

    assertThat(new String(pdf, StandardCharsets.ISO_8859_1)).contains("/Count 1\n");
  }
}
