package org.runcast.cli.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.runcast.cli.dashboard.Browser.eventually;
import static org.runcast.cli.project.Projecting.awaitProjection;
import static org.runcast.cli.project.Projecting.scenario;
import static org.runcast.cli.project.Projecting.send;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;
import org.runcast.cli.dashboard.Browser;
import org.runcast.cli.testing.Cli;
import org.runcast.events.Projection;
import org.runcast.events.ProjectionJob;

/** The projections page and the report, in Chromium. */
class ProjectionPageTest {
  private static final String CHARTS = ".chart svg";

  private Browser browser;

  @BeforeEach
  void open() {
    browser = Browser.get();
  }

  @Test
  void aScenarioIsMadeChangedComparedAndRemoved() {
    String name = "<b>Warm</b> bay";
    browser.open(url("#/projections/new"));
    type("name", name);
    type("replicates", "10");
    type("warming_c", "hot");
    submit();
    browser.awaitText(".notice.error", "warming_c is \"hot\" but must be a number from -10 to 10");
    assertThat(browser.find("[name=warming_c]").getDomAttribute("aria-invalid")).isEqualTo("true");
    assertThat(browser.consoleErrors()).singleElement().asString().contains("422");
    assertThat(browser.seriousBarriers()).isEmpty();

    type("warming_c", "2");
    submit();
    browser.awaitText("[data-key=f_msy]", "0.8");
    Projection made = awaitProjection("b-warm-b-bay", any -> true);
    assertThat(browser.text("h1")).isEqualTo(name);
    assertThat(made.getScenario().getParameters())
        .isEqualTo(Map.of("preset", "observed", "replicates", "10", "warming_c", "2"));
    eventually(() -> assertThat(count(CHARTS)).isEqualTo(made.getCharts().size()));
    assertThat(browser.seriousBarriers()).isEmpty();

    browser.find("a[href*='/edit/']").click();
    type("fishing_mortality", "1.5");
    submit();
    browser.awaitText("[data-key=f_over_f_msy]", "above the limit of 1");

    send(List.of(scenario("cool-bay", "croaker", "replicates=10").build()));
    browser.open(url("#/projections/compare?ids=b-warm-b-bay,cool-bay"));
    browser.awaitText(".compared", "warming_c\t2\t0");
    eventually(() -> assertThat(count(CHARTS)).isEqualTo(2L * made.getCharts().size()));
    assertThat(browser.seriousBarriers()).isEmpty();
    browser.resize(375);
    eventually(
        () ->
            assertThat((Long) browser.script("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(375));

    browser.open(url("#/projections/scenario/b-warm-b-bay"));
    browser.find(".heading button").click();
    browser.driver().switchTo().alert().accept();
    eventually(
        () ->
            assertThat(browser.text("[data-model=croaker]"))
                .contains("cool-bay")
                .doesNotContain(name));
    assertThat(browser.leave()).isEmpty();
  }

  @Test
  void aWarmSpellShowsAsAProvisionalResultAndASilentStationIsNotUpToDate() {
    send(
        ProjectionStreamTest.daily(
            "spell", LocalDate.of(2024, 6, 1), LocalDate.of(2024, 6, 14), 14));
    send(
        List.of(
            scenario("spell", "calanus", "replicates=1", "grid_maturity_ug=", "end_year=2030")
                .setStations(Map.of("temperature", "spell"))
                .build()));
    awaitProjection("spell", any -> true);

    browser.open(url("#/projections/scenario/spell"));

    browser.awaitText(
        "[data-station=spell]", "1 June 2024 to 31 August 2024 is complete. 14 days in hand");
    browser.awaitText("[data-provisional]", "7.48 °C\t0.895 °C");
    assertThat(browser.text("main [role=status]")).contains("No reading since 14 June 2024");
  }

  @Test
  void aFailedJobShowsItsCause() {
    send(List.of(scenario("backwards", "croaker", "start_year=2200").build()));
    ProjectionJob failed =
        Projecting.awaitEvent(
            ProjectionJob.class,
            job -> job.getScenario().getId().equals("backwards") && job.getCause() != null);

    browser.open(url("#/projections/scenario/backwards"));

    assertThat(failed.getCause()).contains("start_year");
    browser.awaitText(".notice.error", failed.getCause());
  }

  @Test
  void theReportDrawsEveryPlotFromADiskWithoutFetchingAnything(@TempDir Path folder)
      throws IOException {
    Path report = folder.resolve("report.html");
    Path scenario = Samples.croakerScenario(folder);
    Files.writeString(
        scenario, Files.readString(scenario) + "thresholds: {mean_winter_c: {below: 20}}\n");
    String json = Cli.succeed("project", scenario, "--report", report, "--format", "json").out();

    browser.driver().get(report.toUri().toString());

    int charts = new ObjectMapper().readTree(json).get("charts").size();
    eventually(() -> assertThat(count(CHARTS)).isPositive().isEqualTo(charts));
    assertThat(count(".chart [fill-opacity='0.15']")).as("quantile bands").isPositive();
    assertThat(browser.text("h1")).isEqualTo("The estuary");
    assertThat(browser.text(".headlines [data-key=mean_winter_c]"))
        .contains("below the limit of 20");
    browser.find("[data-table=years] summary").click();
    browser.awaitText("[data-table=years]", "2100");
    assertThat(browser.script("return performance.getEntriesByType('resource').length"))
        .isEqualTo(0L);
    assertThat(browser.leave()).isEmpty();
  }

  private static String url(String hash) {
    return Projecting.service().url() + hash;
  }

  private void type(String name, String text) {
    WebElement input = browser.find("form [name=" + name + "]");
    input.clear();
    input.sendKeys(text);
  }

  private void submit() {
    browser.find("form [type=submit]").click();
  }

  private long count(String selector) {
    return (Long) browser.script("return document.querySelectorAll(arguments[0]).length", selector);
  }
}
