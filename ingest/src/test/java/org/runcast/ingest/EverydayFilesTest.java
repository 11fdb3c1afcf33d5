package org.runcast.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as agencies, loggers and R write them, sent to a sockeye fishery with one river. */
class EverydayFilesTest {

  @TempDir Path folder;

  @BeforeEach
  void defineFishery() throws IOException {
    Files.writeString(
        folder.resolve("fishery.yaml"),
        "id: bay\nspecies: sockeye\ndistricts: [{name: North, rivers: [Alder]}]\n");
  }

  private Trial read(String name, String text, String... options) throws IOException {
    return Trial.write(folder, name, text.replaceAll("D(\\d)", "2022-06-2$1"), options);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "~",
      quoteCharacter = '`',
      textBlock =
          """
          two-letter species ~ x.csv ~ Date,SK,CO,CM | D1,40,1,5 ~ 1 = 40 ~ CO, CM (other species)
          species codes in a column ~ x.csv ~ Date,Species,Count | D1,SK,40 | D1,CO,4 ~ 1 = 40 ~ other species
          banks by their initials ~ x.csv ~ Date,LB Nearshore,LB Offshore,RB | D1,10,2,30 ~ 1 = 42 ~ added up
          a season's total alone ~ x.csv ~ Date,Season Total | D1,40 | D2,95 ~ 2 = 95 ~ became daily
          a running sum before its count ~ x.csv ~ Date,Total escapement,Fish | D1,40,40 | D2,95,55 | D3,100,5 ~ 3 = 100 ~ Total escapement (cumulative
          a day's total beside a raw count ~ x.csv ~ Date,Count,Total escapement | D1,4,24 | D2,5,33 | D3,1,3 ~ 3 = 60 ~ Count (the day's total
          missed fish and their total ~ x.csv ~ Date,Sockeye,Est. missed,Total | D1,40,0,40 | D2,10,45,55 ~ 2 = 95 ~ the total is taken
          observed and estimated by species ~ x.csv ~ Date,Sockeye Observed,Sockeye Estimated,Sockeye Total,Coho | D1,40,0,40,1 | D2,10,45,55,1 ~ 2 = 95 ~ the total is taken
          a species and a part of it ~ x.csv ~ Date,Sockeye,Unclipped Sockeye | D1,40,30 ~ 1 = 40 ~ Unclipped Sockeye (taken for a part
          a sum with no label ~ x.csv ~ Date,Count | D1,40 | D2,55 | ,95 ~ 2 = 95 ~ totals or averages left out: 1 (line 4)
          the first days of a month ~ x.csv ~ Date,Count | 7/1/2022,1 | 7/2/2022,2 | 7/3/2022,3 | 7/4/2022,4 ~ 4 = 10 ~ 2022-07-01 to 2022-07-04
          the same with the day first ~ x.csv ~ Date,Count | 1/7/2022,1 | 2/7/2022,2 | 3/7/2022,3 | 4/7/2022,4 ~ 4 = 10 ~ 2022-07-01 to 2022-07-04
          the year in the title ~ x.csv ~ Alder weir 2021 | Date,Count | 13-Jul,40 ~ 1 = 40 ~ 2021-07-13
          R's row names ~ x.csv ~ "date" "n" | "1" "D1" 40 | "2" "D2" 55 ~ 2 = 95 ~ column 1
          a river not yet defined ~ x.csv ~ Date,Alder,Cedar | D1,40,7 ~ 2 = 47 ~ does not name Cedar
          the same in lower case ~ escapement.csv ~ date,alder,cedar | D1,40,7 ~ 2 = 47 ~ does not name cedar
          estimates beside counts ~ escapement.csv ~ Date,Alder,Cedar | D1,40,700.5 ~ 2 = 740.5 ~ does not name Cedar
          deliveries in no order ~ catch.csv ~ date,catch | D1,40 | D2,55 | D1,7 | D2,9 ~ 2 = 111 ~ no column tells them apart: 2
          deliveries by permit ~ catch.csv ~ date,permit,catch | D1,S1,40 | D1,S2,40 ~ 1 = 80 ~ by permit
          a tally ~ x.csv ~ Date,Count | D1,1 | D1,1 | D1,1 ~ 1 = 3 ~ summed
          only smolts ~ x.csv ~ Date,Stage,Count | D1,Smolt,40 ~ 1 = 40 ~ Every row's Stage is Smolt
          weekly counts ~ x.csv ~ Week ending,Count | D1,40 | D8,5 ~ 2 = 45 ~ dates are of weeks
          another river's title ~ x.csv ~ Birch Creek weir | Date,Count | D1,40 ~ 1 = 40 ~ speaks of Birch Creek
          USGS discharge ~ x.csv ~ site_no,Date,X_00060_00003,X_00060_00003_cd | 152,D1,1000,A ~ 1 = 28.316846592 ~ discharge in cfs
          USGS temperature ~ x.csv ~ site_no,Date,12_00010_00001,13_00010_00003 | 152,D1,14,12 ~ 1 = 12 ~ temperature in celsius
          a logger titled by its number ~ x.csv ~ Plot Title: 2012 | #,Date Time,Temp °C | 1,D1 10:00,7 ~ 1 = 7 ~ so it is 2012.
          NuSEDS ~ x.csv ~ WATERBODY,ANALYSIS_YR,TOTAL_RETURN_TO_RIVER,START_DTT | ALDER,2019,4500,2019-07-01 ~ 1 = 4500 ~ runs
          recruits by age ~ x.csv ~ Year,Escapement,Age 4,Age 5,Recruits | 2010,50,140,60,200 ~ 3 = 250 ~ brood years
          ForecastR's species in one row ~ x.csv ~ Stock_Name,Stock_Species,Stock_Abundance,Run_Year,Age_Class,Average_Terminal_Run | Alder,Sockeye,Terminal Run,2019,3,100 | ,,,2019,4,900 ~ 2 = 1000 ~ returns-by-age
          """)
  void needNoFlag(String shape, String name, String text, String total, String note)
      throws IOException {
    Trial trial = read(name, text);
    assertThat(trial.problems()).isEmpty();
    assertThat(trial.total()).isEqualTo(total);
    assertThat(trial.notes()).contains(note);
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          cannot tell what ~ Date,Oxygen | D1,10.2 | D2,9.4
          cannot tell what ~ site_no,Date,X_00095 | 152,D1,140
          several of the columns ~ Date,Sockeye Count,Sockeye Est | D1,40,0 | D2,10,45
          another value ~ date,catch | D1,40 | D2,55 | D1,7
          day or the month ~ Date,Count | 1/6/2022,1 | 1/7/2022,2 | 1/8/2022,3 | 1/9/2022,4
          have no year ~ As of 1/5/2023 | Date,Count | 13-Jul,40
          needs a date ~ Date,Count | D1,40 | D2,55 | ,7
          a brood year ~ Year,Escapement,Return,R/S | 2010,50,100,2
          no column tells the day ~ Year,Peak date,Escapement | 2022,D1,4000
          """)
  void whatOnlyResemblesThemIsAskedAbout(String asked, String text) throws IOException {
    assertThat(read("x.csv", text).problems()).contains(asked);
  }

  @Test
  void rowsChosenAsCumulativeAreReadSo() throws IOException {
    String text =
        "Date,variable,value | D1,daily,4 | D1,cumulative,4 | D2,daily,5 | D2,cumulative,9";
    assertThat(read("x.csv", text, "where=variable=cumulative").total()).isEqualTo("2 = 9");
  }

  @Test
  void aSecondTableThatBeginsLikeTheFirstIsOfferedAsATable() throws IOException {
    String text = "Date,Count | D1,4 | D2,5 | Date,Count | D1,4 | D2,9";
    assertThat(read("x.csv", text).firstChoice()).isEqualTo("table=1");
  }
}
