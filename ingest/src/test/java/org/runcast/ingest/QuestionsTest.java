package org.runcast.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.runcast.ingest.report.Problem;

class QuestionsTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "~",
      quoteCharacter = '`',
      textBlock =
          """
          either the day or the month ~ date,district,catch | 06/07/2022,North,1 ~ date-order=dmy ~ 2022-07-06 North 1
          the year may come first ~ date,district,catch | 22-06-24,North, | 22-06-25,North,1 ~ date-order=ymd ~ 2022-06-25 North 1
          the year may come first ~ date,district,catch | 85-06-25,North,1 ~ date-order=ymd ~ 1985-06-25 North 1
          the file mixes month first ~ date,district,catch | 06/25/2022,North, | 06/07/2022,North,2 | 26/06/2022,North,1 ~ date-order=dmy ~ 2022-06-26 North 1
          the dates have no year ~ date,district,catch | 25 June,North,1 ~ year=2022 ~ 2022-06-25 North 1
          may part thousands or decimals ~ date;district;catch | 2022-06-25;North;1.234 ~ decimal=comma ~ 2022-06-25 North 1234
          may be °F ~ date,sst | 2022-06-25,50 ~ unit=F ~ 2022-06-25 DAY 10
          too short for millimetres ~ date,ocean_age,length | 2022-06-25,2,52 ~ unit=cm ~ 2022-06-25 2 FISH 520 #1
          small and not whole ~ year,run | 2022,83.28 ~ unit=millions ~ FINAL_RUN 2022 83280000
          several species ~ date,river,species,escapement | 2022-06-25,Alder,Red,1 | 2022-06-25,Alder,King,2 ~ species=sockeye ~ 2022-06-25 Alder 1
          no column names the river ~ date,escapement | 2022-06-25,1 ~ place=Alder ~ 2022-06-25 Alder 1
          cannot tell what the columns ~ date,river,count | 2022-06-25,Alder,1 ~ kind=escapement ~ 2022-06-25 Alder 1
          may be the ocean age ~ date,age,length_mm | 2022-06-25,2,520 ~ column=ocean-age=age ~ 2022-06-25 2 FISH 520 #1
          no column tells the age ~ date,length_mm | 2022-06-25,520 ~ ocean-age=2 ~ 2022-06-25 2 FISH 520 #1
          need the number of fish ~ date,ocean_age,mean_length_mm | 2022-06-25,2,520 ~ length-basis=mean-to-date ~ 2022-06-25 2 MEAN_TO_DATE 520
          never mixed ~ date,ocean_age,length_mm,length_type | 2022-06-25,2,520,MEF | 2022-06-25,2,560,fork ~ where=length_type=MEF ~ 2022-06-25 2 FISH 520 #1 MID_EYE_TO_FORK
          called cumulative but often fall ~ Cumulative report | date,district,catch | 2022-06-23,North,9 | 2022-06-24,North,5 | 2022-06-25,North,1 ~ counts=daily ~ 2022-06-25 North 1
          a code for a missing count ~ date,district,catch | 2022-06-24,North,-999 | 2022-06-25,North,1 ~ missing=-999 ~ 2022-06-25 North 1
          """)
  void anAmbiguityNamesItsCauseAndTheFlagThatSettlesIt(
      String cause, String text, String option, String expected) throws IOException {
    String flag = option.split("=")[0];

    Trial asked = Trial.write(folder, "x.csv", text, "bad-rows=skip");

    assertThat(asked.plan().canSend()).isFalse();
    assertThat(asked.problems()).contains("x.csv", cause, "--" + flag);
    assertThat(asked.plan().problems())
        .extracting(problem -> problem.settledBy().key())
        .containsExactly(flag);
    assertThat(Trial.write(folder, "x.csv", text, option).lines()).endsWith(expected);
  }

  @Test
  void countsThatNeverFallMayBeCumulative() throws IOException {
    String rising =
        IntStream.rangeClosed(10, 29)
            .mapToObj(day -> " | 2022-06-" + day + ",Alder," + day * 10)
            .collect(Collectors.joining());

    assertThat(Trial.write(folder, "weir.csv", "date,river,passage" + rising).problems())
        .contains("--counts cumulative");
    assertThat(Trial.of(folder.resolve("weir.csv"), "counts=cumulative").lines())
        .endsWith("2022-06-29 Alder 10");
  }

  @Test
  void onlyWesternCodePagesAreAssumed() throws IOException {
    String header = "date,district,catch\n2022-06-25,";
    Path western =
        Files.writeString(
            folder.resolve("a.csv"), header + "Côte,1", Charset.forName("windows-1252"));
    Path cyrillic =
        Files.writeString(
            folder.resolve("b.csv"), header + "Озерная,1", Charset.forName("windows-1251"));

    assertThat(Trial.of(western).lines()).containsExactly("2022-06-25 Côte 1");
    assertThat(Trial.of(western).notes()).contains("Windows-1252");
    assertThat(Trial.of(cyrillic).problems()).contains("b.csv, line 2", "--encoding");
    assertThat(Trial.of(cyrillic, "encoding=windows-1251").lines())
        .containsExactly("2022-06-25 Озерная 1");
  }

  @Test
  void allBadRowsAreReportedAndNothingIsSentUnlessTheyAreSkipped() throws IOException {
    Trial trial =
        Trial.write(
            folder,
            "catch.csv",
            "year,date,district,catch | 2022,2022-06-25,North,1 | 2022,2022-13-01,North,2 |"
                + " 2022,2022-06-26,,3 | 2022,2022-06-27,North,lots | 2012,2022-06-28,North,5 |"
                + " 2999,2999-01-01,North,6");

    assertThat(trial.plan().problems())
        .extracting(Problem::line)
        .containsExactly(3L, 4L, 5L, 6L, 7L);
    assertThatThrownBy(trial::events).isInstanceOf(ImportException.class);
    assertThat(Trial.of(folder.resolve("catch.csv"), "bad-rows=skip").lines())
        .containsExactly("2022-06-25 North 1");
  }

  @Test
  void aMistypedHeadingOfAWideTableIsAProblem() throws IOException {
    assertThat(
            Trial.write(folder, "catch.csv", "date,district,2019,202O,2021 | 25 Jun,North,1,2,3")
                .problems())
        .contains("line 1: the heading of column 4 is \"202O\"");
  }

  @Test
  void anUnclosedQuotationMarkLosesNoRowsUnnoticed() throws IOException {
    assertThat(
            Trial.write(
                    folder,
                    "catch.csv",
                    "date,district,catch | 2022-06-25,\"North,1 | 2022-06-26,North,2")
                .problems())
        .contains("line 2", "quotation mark");
  }

  @Test
  void aFileThatChangesAfterItWasCheckedIsNotSent() throws IOException {
    Trial trial = Trial.write(folder, "x.csv", "date,ocean_age,length_mm | 2022-06-25,2,520");
    Files.writeString(folder.resolve("x.csv"), "2022-06-25,2,5\n", StandardOpenOption.APPEND);

    assertThatThrownBy(trial::events).hasMessageContaining("changed during the import");
  }
}
