package org.runcast.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.runcast.ingest.options.ImportOptions;

/** Every column and every row is used, left out for a stated reason, or asked about. */
class AccountingTest {
  @TempDir Path folder;

  private Trial read(String name, String text, String... options) throws IOException {
    return Trial.write(
        folder,
        name,
        text.replace("D1", "2022-06-25").replace("D2", "2022-06-26").replace("D3", "2022-06-27"),
        options);
  }

  private static String values(Trial trial) {
    return String.join(" + ", trial.lines())
        .replace("2022-06-25", "D1")
        .replace("2022-06-26", "D2")
        .replace("2022-06-27", "D3");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "~",
      quoteCharacter = '`',
      textBlock =
          """
          sets ~ catch.csv ~ date,district,set,catch | D1,North,1,5 | D1,North,2,5 ~ D1 North 10 ~ by set: 1 (line 3)
          sexes and hours ~ weir.csv ~ date,river,hour,sex,observer,count | D1,Alder,6,F,AB,1 | D1,Alder,6,M,AB,1 | D1,Alder,7,F,CD,1 ~ D1 Alder 3 ~ observer
          times of day ~ weir.csv ~ date,river,count | D1 06:00,Alder,1 | D1 24:00,Alder,1 ~ D1 Alder 2 ~ summed
          deliveries ~ catch.csv ~ date,district,catch | D1,North,5 | D1,North,7 ~ D1 North 12 ~ no column tells them apart: 1 (line 3)
          a total among its parts ~ catch.csv ~ date,district,gear,catch | D1,North,drift,5 | D1,North,All gears,12 | D1,North,set,7 ~ D1 North 12 ~ beside their total: 2
          signed directions ~ weir.csv ~ date,river,direction,count | D1,Alder,up,9 | D1,Alder,down,-2 ~ D1 Alder 7 ~ Downstream counts subtracted
          weekly subtotals ~ catch.csv ~ date,district,catch | D1,North,5 | Week 26,,5 | D2,North,1 | 2022 Total,,6 ~ D1 North 5 + D2 North 1 ~ totals or averages left out: 2 (lines 3, 5)
          joined files ~ catch.csv ~ date,district,catch | D1,North,5 | date,district,catch | D2,North,1 ~ D1 North 5 + D2 North 1 ~ Repeated headers left out: 1 (line 3)
          jacks and kelts ~ weir.csv ~ Date,River,Adults,Jacks,Kelts,Total | D1,Alder,9,2,1,12 ~ D1 Alder 9 ~ Jacks, Kelts (no part of the run)
          sexes across ~ weir.csv ~ Date,River,Male,Female | D1,Alder,4,5 ~ D1 Alder 9 ~ added up: Male, Female
          sexes beside their total ~ weir.csv ~ Date,River,Males,Females,Total | D1,Alder,4,5,10 ~ D1 Alder 10 ~ Males, Females (the total is taken)
          a net count ~ weir.csv ~ Date,River,Up,Down,Net Up | D1,Alder,9,2,7 ~ D1 Alder 7 ~ Up, Down (the net count is given)
          conditions beside rivers ~ escapement.csv ~ Date,Alder,Upper Birch,Gauge height,Hours counted | D1,4,5,1.25,24 ~ D1 Alder 4 + D1 Upper Birch 5 ~ Gauge height, Hours counted (figures about
          an unnamed running sum ~ weir.csv ~ Date,River,Fish,Total | D1,Alder,4,4 | D2,Alder,5,9 | D3,Alder,1,10 ~ D1 Alder 4 + D2 Alder 5 + D3 Alder 1 ~ Total (cumulative
          last year for comparison ~ weir.csv ~ Date,River,Count,2021,10-yr avg | D1,Alder,4,70,50 ~ D1 Alder 4 ~ 2021
          years over two columns ~ weir.csv ~ ,,2021,,2022, | Date,River,Daily,Cum,Daily,Cum | 25-Jun,Alder,1,11,2,12 ~ 2021-06-25 Alder 1 + D1 Alder 2 ~ Cum 2021, Cum 2022 (cumulative
          rivers over two columns ~ escapement.csv ~ Date,Alder,,Birch, | ,Daily,Cum,Daily,Cum | D1,1,11,2,12 ~ D1 Alder 1 + D1 Birch 2 ~ Alder Cum, Birch Cum (cumulative
          years in words ~ weir.csv ~ Day,River,Count 2021,Count 2022 | 25-Jun,Alder,1,2 ~ 2021-06-25 Alder 1 + D1 Alder 2 ~ by year
          a date under any name ~ weir.csv ~ Report | Site,Date of count,Weir count | Alder,D1,4 ~ D1 Alder 4 ~ Date of count = date
          one parameter to a row ~ x.csv ~ year,mm-dd,location,parameter,unit,datatype,value | 2022,6-25,Dam,Chin,fish/day,Adult Passage,4 ~ D1 Dam 4 ~ parameter = species
          a unit in a column ~ flow.csv ~ date,station,value,unit | D1,weir,1000,cfs ~ weir D1 DAY 28.316846592 ~ the unit as cfs
          fallback of 99 ~ escapement.csv ~ date,river,escapement | D1,Alder,-99 | D2,Alder,-4 ~ D1 Alder -99 + D2 Alder -4 ~ Negative counts
          a spawning year ~ weir.csv ~ year,date,river,count | 2023,D1,Alder,4 ~ D1 Alder 4 ~ a year off the column year
          winters in a column ~ weir.csv ~ season,date,river,count | 2020/21,31 Dec,Alder,4 | 2020/21,1 Jan,Alder,5 ~ 2020-12-31 Alder 4 + 2021-01-01 Alder 5 ~ season = year
          cumulative winters ~ weir.csv ~ date,river,cumulative | 2021-12-31,Alder,40 | 2022-01-01,Alder,50 | 2022-11-20,Alder,3 ~ 2021-12-31 Alder 40 + 2022-01-01 Alder 10 + 2022-11-20 Alder 3 ~ became daily
          hours across ~ weir.csv ~ Date,River,0,1,2 | D1,Alder,1,2,3 ~ D1 Alder 6 ~ added up: 0, 1, 2
          a river named like a fish ~ escapement.csv ~ Date,Wood,Red | D1,4,1 ~ D1 Wood 4 + D1 Red 1 ~ read as a place: Wood, Red
          jacks of a run ~ weir.csv ~ Date,River,SOCK_ADULT_UP,SOCK_JACK_UP | D1,Alder,9,1 ~ D1 Alder 9 ~ SOCK_JACK_UP (no part of the run)
          a year in each header ~ weir.csv ~ mm/dd,dam,2021:X:Chin,2022:X:Chin | 6/25,Dam,1,2 ~ 2021-06-25 Dam 1 + D1 Dam 2 ~ by year
          a logger with semicolons ~ x.csv ~ Plot Title: Alder;; | #;Date Time, GMT+02:00;Temp, °C (LGR S/N: 1, SEN S/N: 1) | 1;06.25.22 11:00:00;7.25 ~ Alder D1 INSTANT 09:00 7.25 ~ so it is Alder
          the end of a day ~ x.csv ~ time,temperature_c,battery | D1 24:00,7,3 ~ D2 INSTANT 00:00 7 ~ battery
          a leap day ~ weir.csv ~ Date,River,2023,2024 | 29-Feb,Alder,0,3 ~ 2024-02-29 Alder 3 ~ Zeros on 29 February
          a mean beside single fish ~ x.csv ~ Date,Species,Age,Length mm,Average Length mm | D1,NA,12,520,520 ~ D1 2 FISH 520 #1 ~ Rows that name no species
          kept and released ~ x.csv ~ Date,Area,Coho (Kept),Coho (Released) | D1,North,4,9 ~ D1 North 4 ~ Coho (Released) (no part of the run)
          a season's total on each row ~ weir.csv ~ Date,River,Count,Official escapement | D1,Alder,4,900 | D2,Alder,5,900 | D3,Alder,1,900 ~ D1 Alder 4 + D2 Alder 5 + D3 Alder 1 ~ the same from day to day
          a logger's zone ~ x.csv ~ #,Date-Time (AKDT),Ch: 1 - Temperature (°C) | 1,06/25/2022 10:00:00,7 ~ D1 INSTANT 18:00 7 ~ Times were moved
          """)
  void whatIsNotUsedAsItStandsIsNamed(
      String shape, String name, String text, String expected, String note) throws IOException {
    Trial trial = read(name, text);

    assertThat(values(trial)).isEqualTo(expected);
    assertThat(trial.notes()).contains(note);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "~",
      quoteCharacter = '`',
      textBlock =
          """
          the column direction has "U", "D" ~ date,river,hour,direction,count | D1,Alder,6,U,9 | D1,Alder,7,D,2 ~ D1 Alder 7
          the column kind has "Live", "Kelts" ~ date,river,kind,count | D1,Alder,Live,9 | D2,Alder,Kelts,2 ~ D1 Alder 9
          the column stage has ~ date,river,stage,count | D1,Alder,Adult,9 | D1,Alder,Jack,2 ~ D1 Alder 9
          the column crew has "A", "B" ~ date,river,crew,count | D1,Alder,A,9 | D1,Alder,B,2 ~ D1 Alder 11
          the column species has ~ date,river,species,count | D1,Alder,Summer Chinook,9 | D1,Alder,Fall Chinook,2 ~ D1 Alder 9
          the column Down holds ~ Date,River,Up,Down | D1,Alder,9,2 ~ D1 Alder 7
          several of the columns ~ Date,River,Weir count,Sonar count | D1,Alder,9,2 ~ D1 Alder 9
          not clear that these columns are places: Zq ~ Date,Alder,Birch,Zq | D1,9,2,1.25 ~ D1 Alder 9 + D1 Birch 2
          but year is 2015 ~ year,date,river,count | 2015,D1,Alder,9 ~ 2015-06-25 Alder 9
          but another year ~ year,date,river,count | 2022,D1,Alder,9 | 2021,D1,Alder,2 ~ D1 Alder 9 + 2021-06-25 Alder 2
          the row repeats line 2 ~ date,river,count | D1,Alder,9 | D1,Alder,9 ~ D1 Alder 9
          line 2 has another value ~ date,river,count | D1,Alder,9 | D2,Alder,1 | D1,Alder,8 ~ D1 Alder 8 + D2 Alder 1
          the column time has ~ date,time,river,cumulative | D1,06:00,Alder,5 | D1,18:00,Alder,8 ~ D1 Alder 8
          another table begins here ~ Date,River,2022 | 25 Jun,Alder,9 | Date,River,2020,2021 | 25 Jun,Alder,1,2 ~ D1 Alder 9
          comes more than once ~ Date,River,2021,2022,2021,2022 | 25 Jun,Alder,1,2,70,80 ~ 2021-06-25 Alder 1 + D1 Alder 2
          from December into January ~ Date,River,2020 | 31 Dec,Alder,1 | 1 Jan,Alder,2 ~ 2020-12-31 Alder 1 + 2021-01-01 Alder 2
          the dates have no year ~ Counts as updated in 2022 | Date,River,Count | 25 Jun,Alder,1 ~ D1 Alder 1
          from 1970 or from 1900 ~ date,river,count | 19168,Alder,1 ~ D1 Alder 1
          a code for a missing count ~ date,river,count | D1,Alder,-99 | D2,Alder,1 ~ D2 Alder 1
          the column lengthTypeID has "2", "3" ~ date,age,length,lengthTypeID | D1,1.2,500,2 | D2,1.2,560,3 ~ D1 2 FISH 500 #1
          looks like a Gilbert-Rich age ~ date,age,length | D1,52,560 | D1,42,500 ~ D1 3 FISH 560 #1 + D1 2 FISH 500 #2
          the column set has ~ date,station,set,cpue | D1,A,1,2 | D1,A,2,2 ~ D1 A 4
          (Count, Interpolated) ~ Date,River,Count,Interpolated | D1,Alder,4, | D2,Alder,,6 ~ D1 Alder 4 + D2 Alder 6
          the column depth has ~ date,station,depth,temperature_c | D1,A,1,9 | D1,A,10,5 ~ A D1 DAY 9
          (Total escapement, Count) ~ Date,River,Total escapement,Count | D1,Alder,100,2 ~ D1 Alder 100
          others have figures ~ date,river,escapement,tally | D1,Alder,,4 ~ D1 Alder 4
          """)
  void anythingElseIsAskedAboutAndTheFirstAnswerSettlesIt(
      String asked, String text, String expected) throws IOException {
    Trial trial = read("weir.csv", text, "bad-rows=skip");

    assertThat(trial.plan().canSend()).isFalse();
    assertThat(trial.problems()).contains(asked);
    assertThat(values(read("weir.csv", text, trial.firstChoice()))).isEqualTo(expected);
  }

  @Test
  void summingRowsDoesNotSumAPastedDuplicate() throws IOException {
    String parts = "date,river,origin,escapement | D1,Alder,wild,9 | D1,Alder,hatchery,2";

    assertThat(read("x.csv", parts).problems()).contains("the column origin", "--sum-rows");
    assertThat(values(read("x.csv", parts, "sum-rows=true"))).isEqualTo("D1 Alder 11");
    assertThat(read("x.csv", parts + " | D1,Alder,wild,9", "sum-rows=true").problems())
        .contains("line 4: the row repeats");
  }

  @Test
  void theLowerOfTwoTablesHasItsOwnTitle() throws IOException {
    String text =
        "date,river,passage | D1,Alder,4 | D2,Alder,5 | Cumulative | date,river,passage | D1,Alder,40 | D2,Alder,90";

    assertThat(values(read("x.csv", text, "table=2"))).isEqualTo("D1 Alder 40 + D2 Alder 50");
    assertThat(read("x.csv", text, "table=3").problems()).contains("has no table 3");
  }

  @Test
  void ofTablesSideBySideEachHasItsOwnDates() throws IOException {
    assertThat(
            values(
                read(
                    "weir.csv",
                    "Date,Count,,Date,Count | D1,4,,D2,5",
                    "place=Alder",
                    "column=value=5")))
        .isEqualTo("D2 Alder 5");
  }

  @Test
  void mergedCellsAreFilledWhenAskedFor() throws IOException {
    String text = "date,district,set,catch | D1,North,1,4 | ,,2,5";

    assertThat(read("x.csv", text).problems()).contains("line 3", "--fill-down");
    assertThat(values(read("x.csv", text, "fill-down=yes"))).isEqualTo("D1 North 9");
  }

  @Test
  void aFileWithNoValuesIsNoSuccess() throws IOException {
    assertThat(read("catch.csv", "date,district,catch | D1,North,").problems())
        .contains("catch.csv: holds no values");
    assertThat(
            read("x.csv", "Project,Date,Chin,Sock,TempC | Dam,D1,4,,9", "species=sockeye")
                .problems())
        .contains("holds no values")
        .doesNotContain("TempC");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Date,Count | D1,4",
        "Date,Sockeye | D1,4",
        "Tag,Anzahl | D1,4",
        "D1,4",
        "Date,Fish passed,Water temp | D1,4,9",
        "Date,alder,Gauge | D1,4,9"
      })
  void aDateAndACountNeedNoFlagInAFisheryOfOneRiver(String text) throws IOException {
    Files.writeString(
        folder.resolve("fishery.yaml"), "id: bay\ndistricts: [{name: North, rivers: [Alder]}]\n");

    assertThat(values(read("download.csv", text))).isEqualTo("D1 North Alder 4");
  }

  @Test
  void aFileNamedForAnotherSpeciesIsAskedAbout() throws IOException {
    Files.writeString(folder.resolve("fishery.yaml"), "id: bay\nspecies: sockeye\n");
    String text = "date,river,escapement | D1,Alder,4";

    assertThat(read("chinook 2022.csv", text).problems()).contains("has no sockeye, only chinook");
    assertThat(values(read("chinook creek.csv", text))).isEqualTo("D1 Alder 4");
  }

  @Test
  void aDraftFindsASeasonThatCrossesTheNewYear() throws IOException {
    read("escapement.csv", "date,river,escapement | 2021-12-20,Alder,4 | 2022-01-10,Alder,5");

    assertThat(FolderDraft.read(folder, ImportOptions.NONE).definitionText())
        .contains("\nseason: {opens: \"12-20\", closes: \"01-10\"}");
  }
}
