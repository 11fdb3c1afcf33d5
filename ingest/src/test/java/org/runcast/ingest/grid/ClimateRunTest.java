package org.runcast.ingest.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.runcast.ingest.grid.Cdl.list;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClimateRunTest {
  @TempDir Path folder;

  /** The first day of 2000, and the length of that year, by each calendar's own arithmetic. */
  @ParameterizedTest
  @CsvSource({
    "standard, days since 1850-01-01, 1, 54786, 366",
    "gregorian, hours since 1-1-1 00:00:0.0, 24, 730121, 366",
    "proleptic_gregorian, days since 0001-01-01, 1, 730119, 366",
    "julian, days since 1850-01-01, 1, 54787, 366",
    "noleap, days since 0000-01-01 00:00:00, 1, 730000, 365",
    "365_day, seconds since 1850-1-1, 86400, 54750, 365",
    "all_leap, days since 1850-01-01, 1, 54900, 366",
    "366_day, hours since 1999-02-29T12:00:00Z, 24, 306.5, 366",
    "360_day, days since 1849-12-30, 1, 54001, 360"
  })
  void everyCalendarPutsEachDayInItsOwnMonth(
      String calendar, String units, int perDay, double firstDay, int days) throws Exception {
    ClimateRun run =
        series(
            "time = " + days + ";",
            "time:units='" + units + "'; time:calendar='" + calendar + "';",
            "time = " + list(days, i -> perDay * (firstDay + i + 0.5)) + ";",
            "tas = " + list(days, i -> i / 10.0) + ";");

    int december = days == 360 ? 30 : 31;
    assertThat(run.yearsC()).containsOnlyKeys(2000);
    assertThat(run.monthsC()).hasSize(12);
    assertThat(run.monthsC().get(YearMonth.of(2000, 12)))
        .isCloseTo((days - (december + 1) / 2.0) / 10, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          time:bounds='span'; double span(time,two);                                  | span      | 0
          double time_bnds(time,two);                                                 | time_bnds | 0
          time:bounds='span'; double span(time,two); span:units='days since 1999-01-01'; | span   | 360
          """)
  void aMeanStampedAtItsEndBelongsToThePeriodOfItsBounds(String declared, String name, int offset)
      throws Exception {
    for (int days : new int[] {30, 360}) {
      ClimateRun run =
          series(
              "time = 12; two = 2;",
              "time:units='days since 2000-01-01'; time:calendar='360_day';" + declared,
              "time = " + list(12, i -> days * (i + 1)) + ";",
              name + " = " + list(24, i -> offset + days * ((i + 1) / 2)) + ";",
              "tas = " + list(12, i -> i) + ";");

      assertThat(run.yearsC().firstEntry()).isEqualTo(entry(2000, days == 30 ? 5.5 : 0));
      assertThat(run.monthsC()).hasSize(days == 30 ? 12 : 0);
    }
  }

  @Test
  void boundsThatMissTheirStampsAreIgnored() throws Exception {
    ClimateRun run =
        series(
            "time = 2; two = 2;",
            "time:units='days since 2000-01-01'; double time_bnds(time,two);",
            "time = 180, 545; time_bnds = _, _, 0, 31; tas = 1, 2;");

    assertThat(run.yearsC()).containsExactly(entry(2000, 1.0), entry(2001, 2.0));
  }

  @Test
  void anUnknownCalendarIsRefused() {
    assertThatThrownBy(
            () ->
                series(
                    "time = 1;",
                    "time:units='days since 2000-01-01'; time:calendar='lunar';",
                    "time = 1; tas = 1;"))
        .hasMessageContaining("t.nc: tas cannot be read: its calendar \"lunar\"");
  }

  @Test
  void aPointTakesTheNearestSeaAndABoxItsMeanByArea() throws Exception {
    Path file = cmip("a.nc", "A", "ssp245", 2015, 0);

    assertThat(first(file, "50.1,-1")).isCloseTo(1, within(1e-4));
    assertThat(first(file, "49,4")).as("on land").isCloseTo(2, within(1e-4));
    double south = Math.cos(Math.toRadians(50));
    double north = Math.cos(Math.toRadians(54));
    assertThat(first(file, "45,55,-2,2"))
        .isCloseTo((1.5 * south + 11.5 * north) / (south + north), within(1e-4));
    assertThat(ClimateRun.read(file, null, Site.parse("50,-1")).get(0).description())
        .isEqualTo("tos at 50.00°N 1.00°W, ssp245");
    assertThatThrownBy(() -> first(file, "50,120")).hasMessageContaining("no value near");
    assertThatThrownBy(() -> ClimateRun.read(file, null, null)).hasMessageContaining("Say where");
    assertThatThrownBy(() -> Site.parse("-121,49")).hasMessageContaining("LATITUDE,LONGITUDE");
  }

  @Test
  void aFolderJoinsEachModelsHistoryToItsScenario() throws Exception {
    cmip("a1.nc", "A", "ssp245", 2014, 5);
    cmip("a2.nc", "A", "historical", 2013, 0);
    cmip("b.nc", "B", "ssp245", 2015, 0);
    Site site = Site.parse("50,-1");

    List<ClimateRun> runs = ClimateRun.read(folder, null, site);

    assertThat(runs).extracting(ClimateRun::model).containsExactly("A", "B");
    assertThat(runs.get(0).yearsC().values().stream().map(Math::round)).containsExactly(1L, 1L, 6L);
    cmip("c.nc", "B", "ssp245", 2016, 0);
    assertThatThrownBy(() -> ClimateRun.read(folder, null, site))
        .hasMessageContaining("c.nc: covers 2016-07 of B, as b.nc does");
    cmip("c.nc", "C", "ssp585", 2015, 0);
    assertThatThrownBy(() -> ClimateRun.read(folder, null, site))
        .hasMessageContaining("mixes the scenarios ssp245, ssp585");
  }

  private static double first(Path file, String site) {
    return ClimateRun.read(file, null, Site.parse(site)).get(0).yearsC().firstEntry().getValue();
  }

  /** Two years of two rows across Greenwich, in kelvin, with land in the south-east. */
  private Path cmip(String name, String model, String experiment, int year, double warmerC)
      throws Exception {
    return Cdl.write(
        folder.resolve(name),
        "nc4",
        "dimensions: time = UNLIMITED; j = 2; i = 3;",
        "variables: double time(time); time:units='days since " + year + "-01-01';",
        "double latitude(j,i); double longitude(j,i); float tos(time,j,i); tos:units='K';",
        ":source_id='" + model + "'; :experiment_id='" + experiment + "';",
        "data: time = 190, 555; latitude = 50, 50, 50, 54, 54, 54; longitude = 359, 1, 3, 359, 1, 3;",
        "tos = "
            + list(12, k -> k % 6 == 2 ? Double.NaN : 274.15 + warmerC + k % 3 + 10 * (k % 6 / 3))
            + ";");
  }

  private ClimateRun series(String dimensions, String variables, String... data) throws Exception {
    Path file =
        Cdl.write(
            folder.resolve("t.nc"),
            "nc3",
            "dimensions: " + dimensions,
            "variables: double time(time); float tas(time); tas:units='degC';" + variables,
            "data: " + String.join("\n", data));
    return ClimateRun.read(file, null, null).get(0);
  }
}
