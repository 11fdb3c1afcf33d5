package org.runcast.cli.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.runcast.cli.dashboard.Browser.eventually;
import static org.runcast.cli.project.Projecting.awaitEvent;
import static org.runcast.cli.project.Projecting.awaitProjection;
import static org.runcast.cli.project.Projecting.figure;
import static org.runcast.cli.project.Projecting.scenario;
import static org.runcast.cli.project.Projecting.send;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.runcast.cli.dashboard.Browser;
import org.runcast.cli.project.Projecting;
import org.runcast.cli.testing.Cli;
import org.runcast.cli.testing.TestBroker;
import org.runcast.events.Alert;
import org.runcast.events.Period;
import org.runcast.events.Projection;
import org.runcast.events.TemperatureReading;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.nc2.Attribute;
import ucar.nc2.NetcdfFileWriter;

/** The distribution model as a command, on a real broker, and in a browser. */
class DistributionTest {
  private static final String SHIFT = "centroid_shift_deg";
  private static final String CANVAS = ".map-view canvas";

  @TempDir Path folder;

  @Test
  void griddedAnomaliesUpdateTheProjectionAndItsShiftRaisesAnAlert() throws Exception {
    String[] settings = {"start_year=2020", "years=15", "warming_scenario=none", "climate_years=1"};
    send(List.of(scenario("gridded", "distribution", settings).setAnomalies("satellite").build()));
    Projection before = awaitProjection("gridded", any -> true);
    Path file = anomalies(2021, 3);

    Cli sent =
        Cli.succeed(
            "import-grid", file, "--source", "satellite", TestBroker.flags(Projecting.cluster()));

    Projection after = awaitProjection("gridded", p -> Math.abs(figure(p, "warming_c") - 3) < 1e-6);
    Alert alert =
        awaitEvent(
            Alert.class, a -> "gridded".equals(a.getScenario()) && a.getSubject().equals(SHIFT));
    List<String> flags = Arrays.stream(settings).map(setting -> "--set=" + setting).toList();
    assertThat(sent.out()).contains("Sent the anomalies of 2021 as satellite");
    assertThat(figure(before, SHIFT)).isCloseTo(0, within(1e-9));
    assertThat(figure(after, SHIFT))
        .isGreaterThan(2)
        .isEqualTo(summary(flags, "--grid", "anomalies=" + file).get(SHIFT).asDouble());
    assertThat(alert.getMessage()).contains("above the limit of 2");
  }

  @Test
  void aStationsWarmYearUpdatesTheProjection() {
    var scenario =
        scenario(
            "buoy",
            "distribution",
            "start_year=2020",
            "years=5",
            "station_normal_c=15",
            "climate_years=1");
    send(List.of(scenario.setStations(Map.of("temperature", "buoy")).build()));
    Projection before = awaitProjection("buoy", any -> true);

    send(
        IntStream.rangeClosed(1, 12)
            .mapToObj(
                month ->
                    TemperatureReading.newBuilder()
                        .setStation("buoy")
                        .setPeriod(Period.MONTH)
                        .setDate(LocalDate.of(2021, month, 1))
                        .setTemperatureC(16.5)
                        .build())
            .toList());

    Projection after =
        awaitProjection("buoy", p -> p.getInputsUsed().contains("Station anomalies for 2021"));
    assertThat(figure(after, SHIFT)).isGreaterThan(figure(before, SHIFT) + 0.5);
  }

  @Test
  void aWorldWideMapCrossesKafkaWholeAndShowsOnTheDashboard() throws IOException {
    send(List.of(scenario("world", "distribution", "species=dolphinfish", "years=1").build()));
    awaitProjection("world", any -> true);
    Path local = folder.resolve("local.csv");
    summary("--set", "species=dolphinfish", "--set", "years=1", "--maps", local);

    Browser browser = Browser.get();
    browser.open(Projecting.service().url().resolve("/#/projections/scenario/world").toString());
    String link = browser.find(".map-view a[href$='maps.csv']").getDomProperty("href");

    try (InputStream served = Projecting.service().url().resolve(link).toURL().openStream()) {
      assertThat(Arrays.mismatch(served.readAllBytes(), Files.readAllBytes(local))).isEqualTo(-1);
    }
    browser.find(".map-view select").sendKeys("July");
    eventually(
        () ->
            assertThat(browser.find(CANVAS).getAccessibleName())
                .startsWith("July to September (generated ocean)"));
    browser.resize(360);
    eventually(() -> assertThat(browser.find(CANVAS).getSize().getWidth()).isBetween(200, 360));
    assertThat(browser.seriousBarriers()).isEmpty();
    assertThat(browser.leave()).isEmpty();
  }

  @Test
  void theReportsMapHasAYearSliderAndAChangeView() throws IOException {
    Path report = folder.resolve("report.html");
    JsonNode summary = summary("--set", "species=small-yellow-croaker", "--report", report);
    Browser browser = Browser.get();
    browser.driver().get(report.toUri().toString());
    Object lastYear = picture(browser);

    browser.find(".map-view [type=checkbox]").click();
    Object change = picture(browser);
    browser.awaitText(".map-key", "Change from 2025 to 2055");
    browser.find(".map-view [type=checkbox]").click();
    browser.find(".map-view [type=range]").sendKeys(Keys.HOME);
    browser.awaitText(".map-key", "Density in 2025");
    new Actions(browser.driver()).moveToElement(browser.find(CANVAS)).perform();

    browser.awaitText(".map-reading", "°N");
    assertThat(List.of(lastYear, change, picture(browser))).doesNotHaveDuplicates();
    assertThat(summary.get(SHIFT).asDouble()).isPositive();
    assertThat(browser.leave()).isEmpty();
  }

  @Test
  void anomaliesOfAYearToComeAreRefusedBeforeAnyIsSent() throws Exception {
    Cli refused = Cli.run("import-grid", anomalies(2999, 1), "--source", "model", "--dry-run");

    assertThat(refused.exitCode()).isNotZero();
    assertThat(refused.err()).contains("anomalies.nc was sent", "2999");
  }

  private static Object picture(Browser browser) {
    return browser.script("return arguments[0].toDataURL()", browser.find(CANVAS));
  }

  private static JsonNode summary(Object... flags) throws IOException {
    Object[] args =
        Stream.concat(Stream.of("project", "distribution", "--format", "json"), Stream.of(flags))
            .toArray();
    return new ObjectMapper().readTree(Cli.succeed(args).out()).get("summary");
  }

  /** One anomaly over the seas of East Asia. */
  private Path anomalies(int year, double anomalyC) throws Exception {
    Path file = folder.resolve("anomalies.nc");
    var writer = NetcdfFileWriter.createNew(NetcdfFileWriter.Version.netcdf3, file.toString());
    Map<String, double[]> axes =
        Map.of(
            "year",
            new double[] {year},
            "lat",
            new double[] {20, 50},
            "lon",
            new double[] {110, 140});
    axes.forEach(
        (name, values) -> {
          writer.addDimension(null, name, values.length);
          writer.addVariable(null, name, DataType.DOUBLE, name);
        });
    var anomaly = writer.addVariable(null, "anom", DataType.DOUBLE, "year lat lon");
    anomaly.addAttribute(new Attribute("units", "Celsius"));
    writer.create();
    for (var axis : axes.entrySet()) {
      writer.write(writer.findVariable(axis.getKey()), Array.factory(axis.getValue()));
    }
    writer.write(
        anomaly, Array.factory(new double[][][] {{{anomalyC, anomalyC}, {anomalyC, anomalyC}}}));
    writer.close();
    return file;
  }
}
