package org.runcast.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
          a net's length ~ x.csv ~ Date,Net Length,Catch | D1,200,7 ~ 1 = 7 ~ Net Length (figures about
          earlier years for comparison ~ x.csv ~ Date,Cumulative,2021 Cumulative,2020 Cumulative | D1,40,7,8 | D2,95,9,11 ~ 2 = 95 ~ for comparison
          what was expected ~ x.csv ~ Date,Actual Daily,Anticipated Daily | D1,40,7 ~ 1 = 40 ~ Anticipated Daily (for comparison
          DART's series ~ x.csv ~ mm/dd,2021:BON:Sock (fish/day),2021:BON:Chin (fish/day),10YrAvg:BON:Sock (fish/day) | 6/25,40,1,7 ~ 1 = 40 ~ 2021-06-25
          marks of footnotes ~ x.csv ~ Date,Count | D1 b,40* | D2,"1,055 a" | a Estimated. | b Part of a day. ~ 2 = 1095 ~ footnote marks: 3
          a marked year ~ x.csv ~ Year,Run | 2020,4000 | 2021*,5000 ~ 2 = 9000 ~ footnote marks: 1
          a report's appendix ~ x.csv ~ Appendix A1. Alder weir, 2021. | Date,Daily,Cum | 13-Jul,40,40 ~ 1 = 40 ~ 2021-07-13
          figures below the total ~ x.csv ~ Date,Count | D1,40 | Total,40 | Peak,40 | n,1 ~ 1 = 40 ~ averages left out: 3
          a pivot table ~ x.csv ~ Sum of Count,Column Labels | Row Labels,Chinook,Sockeye,Grand Total | D1,1,40,41 ~ 1 = 40 ~ Chinook (other species
          species beside a title ~ x.csv ~ Alder weir,Chinook,,Sockeye | Date,Daily,Cum,Daily,Cum | D1,1,1,40,40 ~ 1 = 40 ~ other species
          a row of formats ~ x.csv ~ Date,Count | (y-m-d),(fish) | D1,40 ~ 1 = 40 ~ Alder
          a total with jacks in it ~ x.csv ~ Date,Males,Females,Jacks,Total | D1,15,25,3,43 ~ 1 = 40 ~ Total (it includes
          jacks in rows of their own ~ x.csv ~ Date,Species,Count | D1,Sockeye,40 | D2,Sockeye Jacks,3 ~ 1 = 40 ~ other species
          large fish and jacks ~ x.csv ~ Date,Lg Sk,Jk Sk,Co | D1,40,3,1 ~ 1 = 40 ~ Jk Sk (no part
          numbered ladders ~ x.csv ~ Date,Ladder 1,Ladder 2 | D1,15,25 ~ 1 = 40 ~ added up
          an expanded count ~ x.csv ~ Date,Count,Expanded | D1,7,42 ~ 1 = 42 ~ the expanded count is taken
          harvest beside a weir's count ~ x.csv ~ Date,Sockeye,Harvest above weir | D1,40,3 ~ 1 = 40 ~ give --kind catch
          lengths beside a count ~ x.csv ~ Date,Sockeye,Mean length (mm) | D1,40,550 ~ 1 = 40 ~ Mean length (mm) (figures
          a remark above the header ~ x.csv ~ Counts do not include harvest | Date,Sockeye | D1,40 ~ 1 = 40 ~ escapement
          counts in a temporary file ~ temp.csv ~ Date,Count | D1,40 ~ 1 = 40 ~ escapement
          row numbers under a name ~ x.csv ~ X,Date,x | 1,D1,40 | 2,D2,55 | 3,D3,5 ~ 3 = 100 ~ X (labels
          counts under a sign ~ x.csv ~ Date,# | D1,40 | D2,55 | D3,5 ~ 3 = 100 ~ escapement
          counts under a run's name ~ x.csv ~ Date,Late-run sockeye | D1,40 ~ 1 = 40 ~ escapement
          a run beside some of its parts ~ x.csv ~ Year,Commercial,Sport,Escapement,Total Return | 2020,500,100,900,1500 ~ 1 = 1500 ~ the total is taken
          a net's number ~ x.csv ~ Date,Escapement,Net | D1,40,2 ~ 1 = 40 ~ Net (
          readings and their number ~ x.csv ~ Date,Temp (C),N | D1,7.5,24 ~ 1 = 7.5 ~ temperature in celsius
          a run and a sample's size ~ x.csv ~ Year,Total Run,N | 2020,1500,80 ~ 1 = 1500 ~ N (another column
          landings beside the fish ~ catch.csv ~ Date,Landings,Pounds,Fish | D1,3,240,40 ~ 1 = 40 ~ Landings (the number of deliveries
          words run together ~ x.csv ~ DATE,SOCKEYEDAILY,CHINOOKDAILY | D1,40,2 ~ 1 = 40 ~ other species
          harvest, escapement and total ~ x.csv ~ Year,Harvest,Escapement,Total | 2020,600,900,1500 ~ 1 = 1500 ~ runs
          a brood table's two header rows ~ x.csv ~ Brood,,Age,,Total | Year,Escapement,1.2,1.3,Return | 2010,50,140,60,200 ~ 3 = 250 ~ brood years
          DFO's brood table ~ x.csv ~ production_stock_name,broodyr,total_broodyr_EFS,age,num_recruits | Alder,2010,7,42,140 ~ 1 = 140 ~ 2014
          thousands of cubic feet ~ x.csv ~ Station,Date,Outflow (kcfs) | BON,D1,1 ~ 1 = 28.316846592 ~ kcfs
          another year in the title ~ x.csv ~ Alder weir 2021 | Date,Count | D1,40 ~ 1 = 40 ~ give --year 2021 --column month-day=Date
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
          cannot tell what ~ ID,PARAM,Date,Value | 08MF005,1,D1,3000
          measure: give --kind catch ~ Date,Permits,Sockeye | D1,12,3000
          cannot tell what ~ Date,Station,Temp (C),Count | D1,A,7.5,24
          cut the count in two ~ Date,Count,Notes | D1,1,210
          several of the columns ~ Date,Sonar,Weir | D1,40,30 | D2,55,60 | D3,5,7
          cannot tell what ~ Date,Redds | D1,12
          cannot tell what ~ Date,10-year average | D1,12
          cannot tell what ~ Smolt counts | Date,Count | D1,12
          has no sockeye ~ mm/dd,2022:BON:Chin (fish/day),2021:BON:Chin (fish/day) | 6/25,4,5
          brackets may mark an estimate ~ Date,Count | D1,(1210)
          not a number ~ Date,Count | D1,12a
          may be cumulative ~ Date,Total | D1,1 | D2,4 | D3,9 | D4,15 | D5,40 | D6,70 | D7,75
          small fractions ~ Date,2021,2022 | 25 Jun,0.125,0.25 | 26 Jun,0.5,0.375
          small fractions ~ Year,1.2,1.3 | 2020,2.1,3.4
          length by age, not of returns ~ Mean length at age | Year,1.2,1.3 | 2020,510,560
          a brood year ~ Year,Escapement,Return | 2010,5000,4000 | 2011,3000,9000 | 2012,7000,2000
          value=Commercial;value=Sport;value=Escapement ~ Run size | Year,Commercial,Sport,Escapement | 2020,500,100,900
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

  @Test
  void wildFishAreAddedToHatcheryFishButNotToTheirTotal() throws IOException {
    String steelhead = "species=steelhead";
    assertThat(
            read("x.csv", "Date,Hatchery Steelhead,Wild Steelhead | D1,30,10", steelhead).total())
        .isEqualTo("1 = 40");
    assertThat(read("x.csv", "Date,Stlhd,WStlhd | D1,40,10", steelhead).total())
        .isEqualTo("1 = 40");
    assertThat(
            read(
                    "x.csv",
                    "Date,Species,Count | D1,Hatchery Steelhead,30 | D2,Wild Steelhead,10",
                    steelhead)
                .total())
        .isEqualTo("2 = 40");
  }

  @Test
  void aRunningSumIsDoubtedThoughItWasOncePutBack() throws IOException {
    String days =
        IntStream.rangeClosed(10, 28)
            .mapToObj(day -> " | 2022-06-" + day + "," + (day == 20 ? 1890 : day * 100))
            .collect(Collectors.joining());
    assertThat(read("x.csv", "Date,Count" + days).firstChoice()).isEqualTo("counts=cumulative");
  }

  @Test
  void spawnersRepeatedBesideEachAgeAreTakenOnceAsTheNoteAdvises() throws IOException {
    String text = "year,age,fish,total spawners | 2020,1.2,400,50 | 2020,1.3,600,50";
    assertThat(read("x.csv", text.replace("total ", "")).notes()).contains("give --kind spawners");
    assertThat(read("x.csv", text, "kind=spawners").total()).isEqualTo("1 = 50");
  }

  @Test
  void aFileNamedAfterOneOfSeveralRiversIsOfThatRiver() throws IOException {
    Files.writeString(
        folder.resolve("fishery.yaml"),
        "id: bay\ndistricts: [{name: North, rivers: [Alder, Birch]}]\n");
    assertThat(read("Birch weir 2022.csv", "Date,Count | D1,40").lines())
        .containsExactly("2022-06-21 North Birch 40");
    assertThat(read("Alder Bay weirs.csv", "Date,Escapement | D1,40").problems())
        .contains("no column names the river");
  }
}
