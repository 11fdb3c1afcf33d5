package org.runcast.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.runcast.testing.SharedData;

/** Inputs shaped like real files that are easy to misread. Values and places are invented. */
class MisreadFilesTest {
  private static Path file(String name) {
    return SharedData.resolve("cases/files/" + name);
  }

  @Test
  void aWinterRunWithNoSeasonIsGivenOne() {
    List<String> notes = new ArrayList<>();

    DataFolder.read(file("33-winter-run-no-season"), notes::add);

    assertThat(notes).singleElement().asString().contains("season: {opens: 07-01, closes: 06-30}");
  }

  private static String[] flags(@Nullable String given, String... more) {
    return Stream.concat(
            Stream.ofNullable(given).flatMap(text -> Stream.of(text.split(" "))), Stream.of(more))
        .toArray(String[]::new);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "~",
      quoteCharacter = '`',
      textBlock =
          """
          01-header-offset-read-as-utc ~ fishery=alder ~ 2 = 22 ~ alder-sea 2023-07-14 INSTANT 01:00 10
          01-header-offset-read-as-utc ~ fishery=alder column=time=1 ~ 2 = 22 ~ alder-sea 2023-07-14 INSTANT 13:00 12
          05-species-kept-released-catch ~ fishery=alder place=North ~ 2 = 3000 ~ alder 2023-07-12 North 1200
          08-brood-table.csv ~ kind=returns-by-age ~ 6 = 37000 ~ 2015 1.3 7000
          09-runs-by-age-with-total.csv ~ ~ 2 = 20000 ~ FINAL_RUN 2019 9000
          13-winter-years-across ~ fishery=alder place=Alder ~ 8 = 132 ~ alder 2022-01-01 Alder 12
          15-winter-cumulative.csv ~ ~ 4 = 500 ~ 2023-01-01 Alder 150
          18-counts-dropped-for-temperature ~ ~ 2 = 300 ~ 2023-07-01 Alder 100
          20-test-fishing-sets.csv ~ species=chinook ~ 2 = 21 ~ 2022-07-01 Alder 11
          21-hobo-semicolon.csv ~ ~ 3 = 32.5 ~ Alder 2023-07-14 INSTANT 09:00 10.25
          22-hobo-comma.csv ~ ~ 3 = 33 ~ Alder 2023-07-14 INSTANT 19:00 10
          23-forecastr-empty-column.csv ~ ~ 3 = 30000 ~ FINAL_RUN 2020 11000
          24-years-side-by-side.csv ~ kind=escapement place=Alder ~ 9 = 153 ~ 2023-07-03 Alder 7
          25-winter-season-headers.csv ~ kind=escapement place=Alder ~ 8 = 132 ~ 2022-01-02 Alder 23
          26-statweek-subtotals.csv ~ kind=test-fishery place=Alder ~ 3 = 1.2 ~ 2023-07-16 Alder 0.6
          27-asl-length-and-average.csv ~ ~ 3 = 1580 ~ 2023-07-24 3 FISH 560 Alder #2
          28-asl-species-na.csv ~ ~ 3 = 1580 ~ 2023-07-24 3 FISH 560 #2
          29-passage-direction-header.csv ~ kind=escapement place=Alder ~ 2 = 10 ~ 2023-07-02 Alder 6
          30-time-2400.csv ~ ~ 3 = 33 ~ 2023-07-02 INSTANT 00:00 11
          31-leap-day-zero.csv ~ kind=escapement place=Alder ~ 5 = 15 ~ 2024-02-29 Alder 3
          06-season-total-beside-daily.csv ~ ~ 4 = 125 ~ 2023-07-02 Birch 20
          """)
  void isReadRightly(String name, @Nullable String given, String total, String line) {
    Trial trial = Trial.of(file(name), flags(given));

    assertThat(trial.total()).isEqualTo(total);
    assertThat(trial.lines()).contains(line);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "~",
      quoteCharacter = '`',
      textBlock =
          """
          02-direction-column.csv ~ ~ the column direction has "up", "down" ~ 2 = 80
          03-count-type-column.csv ~ ~ the column count_type has "Counted live" ~ 2 = 19
          07-brood-year-as-run-year.csv ~ ~ a brood year is not a year of return ~ 3 = 16500
          08-brood-table.csv ~ kind=runs ~ a brood year is not a year of return ~ 6 = 37000
          10-duplicate-block.csv ~ ~ line 7: the row repeats line 2 ~ 5 = 1535
          11-two-tables-one-sheet.csv ~ kind=escapement place=Alder ~ line 2 ~ 9 = 153
          16-r-day-numbers.csv ~ ~ it is 2023-07-01 ~ 3 = 165
          17-minus-99.csv ~ ~ a code for a missing count ~ 2 = 120
          """)
  void isAskedAboutAndTheFirstAnswerIsRight(
      String name, @Nullable String given, String asked, String total) {
    Trial trial = Trial.of(file(name), flags(given, "bad-rows=skip"));

    assertThat(trial.plan().canSend()).isFalse();
    assertThat(trial.problems()).contains(asked);
    assertThat(Trial.of(file(name), flags(given, trial.firstChoice())).total()).isEqualTo(total);
  }
}
