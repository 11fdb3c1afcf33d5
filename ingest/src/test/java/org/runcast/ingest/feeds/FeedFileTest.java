package org.runcast.ingest.feeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.runcast.ingest.folder.YamlFile;
import org.runcast.testing.SharedData;

class FeedFileTest {
  private static final String BUOY = "{station: sea, source: ndbc, site: 46035, from: 2020-01-01";
  private static final String GRID =
      "{station: sea, source: oisst, latitude: 57, longitude: -161, from: 1990-01-01";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          source: buoy                                 | source "buoy" must be one of ndbc, coops, oisst
          source: ndbc                                 | site is missing
          source: usgs, site: 1542500                  | site "1542500" must be 8 to 15 digits with any leading zero
          source: ndbc, site: 46035, measure: discharge | measure "discharge" must be one of water-temperature, air-temperature
          source: ndbc, site: 46035, until: 01/02/2024 | until "01/02/2024" could be 2024-01-02 or 2024-02-01
          source: ndbc, site: 46035, until: 2024-02-30 | until "2024-02-30" must be a date such as
          source: ndbc, site: 46035, until: 46035      | until "46035" must be a date such as
          source: ndbc, site: 46035, until: 2019-01-01 | until "2019-01-01" is before from
          source: ndbc, site: 46035, every: 10s        | every "10s" must be 5m or more
          source: ndbc, site: 46035, timeout: 30       | timeout "30" must be a time such as
          source: ndbc, site: 46035, ofset: 1          | ofset is not a setting here. These are: source
          source: ndbc, site: 46035, Site: 46036       | Site is given twice
          source: ndbc, site: 46035, timeZone: Alaska  | timeZone "Alaska" must be a zone
          source: ndbc, site: 46035, url: ftp://local  | url must be an http or https address
          source: oisst, latitude: 95, longitude: 0    | latitude "95" must be a number from -90 to 90
          source: oisst, latitude: 5, longitude: [9, 8] | longitude "9, 8" must run from west to east
          source: erddap-table, dataset: a, variable: t | url is missing
          source: usgs, site: 01542500, apiKeyFrom: X  | apiKeyFrom must name an environment variable
          """)
  void aMistakeIsNamedWithItsLine(String settings, String message) {
    assertThatThrownBy(() -> parse("{station: sea, from: 2020-01-01, " + settings))
        .hasMessageStartingWith("feeds.yaml, line 2: " + message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2024/06/30", "30.06.2024", "6/30/2024", "30 Jun 2024", "\u00a02024-06-30"})
  void aDateThatCanBeReadInOneWayIsRead(String date) {
    assertThat(parse(BUOY + ", until: " + date).feeds().get(0).until()).isEqualTo("2024-06-30");
  }

  @Test
  void everyWrongFeedIsReportedAndNoPasswordRepeated() {
    assertThatThrownBy(
            () -> parse(BUOY + ", url: 'http://me:s3cret@127.0.0.1'", GRID + ", offset: warm"))
        .hasMessageContainingAll("line 2: url", "line 3: offset \"warm\"")
        .hasMessageNotContaining("s3cret");
  }

  @Test
  void twoFeedsShareAStationOnlyWithAnOffsetAndOnDifferentDays() {
    String earlier = GRID + ", until: 2019-12-31";
    assertThatThrownBy(() -> parse(earlier, BUOY))
        .hasMessageContainingAll("line 3: station sea is also fed by oisst", "line 2", "offset: 0");
    assertThatThrownBy(() -> parse(GRID, BUOY + ", offset: 0.2"))
        .hasMessageContaining("on the same days");
    assertThat(parse(earlier, BUOY + ", offset: 0").size()).isEqualTo(2);
  }

  @Test
  void aStationMayHaveOneFeedOfTemperatureAndOneOfDischarge() {
    String gauge = "{station: river, source: usgs, site: 01542500, from: 2020-01-01";
    assertThat(parse(gauge, gauge + ", measure: discharge").feeds())
        .extracting(Feed::key)
        .containsExactly(
            "river/TEMPERATURE_C/usgs 01542500 00010 daily",
            "river/DISCHARGE_M3S/usgs 01542500 00060 daily");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void aFileReadsHoweverItWasSaved(String encoding, @TempDir Path folder) throws IOException {
    String yaml =
        "# in °C\r\n"
            + "Feeds:\r\n"
            + "  - Station: Baie-Sainte-Thérèse\r\n"
            + "    SOURCE: NDBC\r\n"
            + "    site: 46035\r\n"
            + "    from: 2020-01-01\r\n"
            + "    time_zone: America/Halifax\r\n";
    Path file = Files.writeString(folder.resolve("feeds.yaml"), yaml, Charset.forName(encoding));
    Feed feed = FeedFile.read(file).feeds().get(0);
    assertThat(feed.station()).isEqualTo("Baie-Sainte-Thérèse");
    assertThat(feed.zone()).hasToString("America/Halifax");
  }

  @Test
  void feedsMayShareAValueThroughAnAlias() {
    assertThat(
            parse(
                    "{station: a, source: ndbc, site: 46035, from: &start 2020-01-01",
                    "{station: b, source: ndbc, site: 46036, from: *start")
                .feeds())
        .extracting(feed -> feed.from().toString())
        .containsExactly("2020-01-01", "2020-01-01");
  }

  @Test
  void aliasesThatMultiplyOrHoldThemselvesAreRefused() {
    StringBuilder nested = new StringBuilder("{a0: &a0 [x, x, x, x, x]");
    for (int level = 1; level < 10; level++) {
      nested.append(
          ", a%d: &a%d [%s]".formatted(level, level, ("*a" + (level - 1) + ", ").repeat(5)));
    }
    assertThatThrownBy(() -> parse(nested.toString())).hasMessageContaining("repeat too much");
    assertThatThrownBy(() -> parse("{a: &a [*a]")).hasMessageContaining("nested too deeply");
  }

  @Test
  void theManualsExamplesAreValid() throws IOException {
    String manual = Files.readString(SharedData.checkout().resolve("docs/feeds.md"));
    List<String> examples =
        Pattern.compile("(?s)```yaml\n(.*?)```")
            .matcher(manual)
            .results()
            .map(m -> m.group(1))
            .toList();
    assertThat(examples)
        .isNotEmpty()
        .allMatch(
            yaml -> FeedFile.parse("feeds.md", () -> new YamlFile(yaml), name -> "key").size() > 0);
  }

  @Property(seed = "5", tries = 500)
  void aDamagedFileIsReadOrRefusedWithItsName(@ForAll Random random) {
    StringBuilder yaml =
        new StringBuilder(
            "feeds:\n  - "
                + BUOY
                + "}\n"
                + "  - station: b\n"
                + "    source: oisst\n"
                + "    latitude: [1, 2]\n"
                + "    longitude: 3\n"
                + "    every: 6h\n"
                + "    from: 2020-01-01\n");
    int at = random.nextInt(yaml.length());
    String marks = "[]{}:,-#&*!|>'\"\t\n 9~\0";
    yaml.replace(
        at, at + random.nextInt(4), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
    try {
      assertThat(
              FeedFile.parse("feeds.yaml", () -> new YamlFile(yaml.toString()), name -> null)
                  .size())
          .isLessThan(3);
    } catch (FeedSetupException e) {
      assertThat(e).hasMessageStartingWith("feeds.yaml");
    }
  }

  private static FeedFile parse(String... entries) {
    return FeedFile.parse(
        "feeds.yaml",
        () -> new YamlFile("feeds:\n  - " + String.join("}\n  - ", entries) + "}\n"),
        name -> null);
  }
}
