package org.runcast.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "~",
      quoteCharacter = '`',
      textBlock =
          """
          synonyms ~ x.csv ~ Date Fished,Fishing District,Harvest | 25 June 2022,North,12 ~ 2022-06-25 North 12
          title and blank rows ~ x.csv ~ Daily catch, 2022 |  | date,district,catch | ,, | 2022-06-25,North,12 | Total,,12 | Source: the office ~ 2022-06-25 North 12
          a title like a header ~ runs.csv ~ Year,2023 | year,run | 2022,5000 ~ FINAL_RUN 2022 5000
          years in a title ~ runs.csv ~ Bay,1980,2023 | year,run | 2022,5000 ~ FINAL_RUN 2022 5000
          parted by spaces ~ catch.txt ~ date  district  catch | 2022-06-25 "North Bay"  12 ~ 2022-06-25 North Bay 12
          separator hint ~ catch.csv ~ sep=; | date;district;catch | 25.06.2022;North;1 200,5 ~ 2022-06-25 North 1200.5
          R row names ~ catch.csv ~ "","date","district","catch" | "1",2022-06-25,"North",1e+05 ~ 2022-06-25 North 100000
          serial dates ~ catch.csv ~ date,district,catch | 44737,North,(3) ~ 2022-06-25 North -3
          day of year ~ catch.csv ~ year,doy,district,catch | 2020,177,North,1 ~ 2020-06-25 North 1
          date in parts ~ catch.csv ~ yr,mo,day,district,catch | 2022,Jun,25,North,1 ~ 2022-06-25 North 1
          places across ~ catch.csv ~ date,North,South,Total | 2022-06-25,1,2,3 ~ 2022-06-25 North 1 + 2022-06-25 South 2
          years across ~ catch.csv ~ day,district,"1,999","2,000" | 25 Jun,North,1,2 ~ 1999-06-25 North 1 + 2000-06-25 North 2
          catch beside escapement ~ x.csv ~ date,river,catch,escapement | 2022-06-25,Alder,1,2 ~ 2022-06-25 Alder 1 + 2022-06-25 Alder 2
          thousands ~ x.csv ~ date,district,Catch (x1000) | 2022-06-25,North,1.5 ~ 2022-06-25 North 1500
          thousands in brackets ~ x.csv ~ date,district,Catch ('000) | 2022-06-25,North,1.5 ~ 2022-06-25 North 1500
          millions in a title ~ runs.csv ~ Runs in millions of fish | year,run | 2022,83.28 ~ FINAL_RUN 2022 83280000
          a figure in a title is no unit ~ catch.csv ~ Goal: 100,000 to 2 million fish | date,district,catch | 2022-06-25,North,12 ~ 2022-06-25 North 12
          cumulative ~ x.csv ~ date,river,Cumulative escapement | 2021-07-01,Alder,9 | 2022-06-25,Alder,5 | 2022-06-26,Alder,12 ~ 2021-07-01 Alder 9 + 2022-06-25 Alder 5 + 2022-06-26 Alder 7
          daily beside cumulative ~ escapement.csv ~ date,river,daily,cumulative | 2022-06-25,Alder,5,105 ~ 2022-06-25 Alder 5
          blank is not zero ~ catch.csv ~ date,district,catch | 2022-06-25,North, | 2022-06-26,North,NA | 2022-06-27,North,#NUM! | 2022-06-28,North,0 ~ 2022-06-28 North 0
          thousands points ~ catch.csv ~ date;district;catch | 25.06.2022;North;451 | 26.06.2022;North;1.200 ~ 2022-06-25 North 451 + 2022-06-26 North 1200
          totals of places ~ catch.csv ~ date,district,catch | 2022-06-25,Mean Creek,1 | 2022-06-25,All districts,1 | 2022-06-25,Total,1 ~ 2022-06-25 Mean Creek 1
          only totals ~ catch.csv ~ date,district,catch | 2022-06-25,Total,1 ~ 2022-06-25 Total 1
          spellings of a place ~ catch.csv ~ date,district,catch | 2022-06-25,North-East,１２ | 2022-06-26,NORTH–EAST.,2 ~ 2022-06-25 North-East 12 + 2022-06-26 North-East 2
          station as a decimal ~ test-fishery.csv ~ date,station,index | 2022-06-25,2.0,3.75 ~ 2022-06-25 2 3.75
          fahrenheit ~ x.csv ~ date,SST (°F) | 2022-06-25,50 ~ 2022-06-25 DAY 10
          unit in a row ~ x.csv ~ time,sst | UTC,degree_C | 2022-06-25T14:30:00Z,7.5 ~ 2022-06-25 INSTANT 14:30 7.5
          months as a spreadsheet shows them ~ sea-temperature.csv ~ month,temperature_c | Jan-48,-2.71 | Feb-48,-999.999 ~ 1948-01-01 MONTH -2.71
          mean beside extremes ~ x.csv ~ station,date,Tmax,Tmin,Tmean | weir,2022-06-25,9,5,7 ~ weir 2022-06-25 DAY 7
          cubic feet ~ x.csv ~ date,station,flow (cfs) | 2022-06-25,weir,1000 ~ weir 2022-06-25 DAY 28.316846592
          ages and centimetres ~ x.csv ~ date,age,length_cm | 2022-06-25,1.2,52.3 | 2022-06-25,13,57 | 2022-06-25,x.3,58 | 2022-06-25,1.x,59 ~ 2022-06-25 2 FISH 523 #1 + 2022-06-25 3 FISH 570 #2 + 2022-06-25 3 FISH 580 #3
          grouped and labelled lengths ~ x.csv ~ date,ocean_age,length | 2022-06-25,4,"1,010" | 2022-06-25,2,52 cm ~ 2022-06-25 4 FISH 1010 #1 + 2022-06-25 2 FISH 520 #2
          lengths with ages across ~ length to date.csv ~ date,Age 1.2 to date,Age 1.3 to date | 2022-06-25,500,560 ~ 2022-06-25 2 MEAN_TO_DATE 500 + 2022-06-25 3 MEAN_TO_DATE 560
          a site called Downstream ~ escapement.csv ~ date,river,site,escapement | 2022-06-25,Alder,Downstream,4 | 2022-06-25,Birch,Upstream,5 ~ 2022-06-25 Alder 4 + 2022-06-25 Birch 5
          units of management ~ catch.csv ~ date,district,unit,catch | 2022-06-25,North,A,4 | 2022-06-25,South,B,5 ~ 2022-06-25 North 4 + 2022-06-25 South 5
          daily means are pooled ~ x.csv ~ date,ocean_age,mean_length_mm,count | 2022-06-25,2,500,3 | 2022-06-25,2,520,1 ~ 2022-06-25 2 DAILY_MEAN 505 4
          objects in JSON ~ x.json ~ [{"date":"2022-06-25","district":"North"}, | {"catch":1.234,"district":"North","date":"2022-06-26"}] ~ 2022-06-26 North 1.234
          JSON lines ~ x.json ~ {"date":"2022-06-25","district":"North","catch":1} | {"date":"2022-06-26","district":"North","catch":NaN} ~ 2022-06-25 North 1
          """)
  void readsWhatPeopleWrite(String layout, String name, String text, String expected)
      throws IOException {
    assertThat(String.join(" + ", Trial.write(folder, name, text).lines())).isEqualTo(expected);
  }

  @Test
  void rowsOfOneDayAndPlaceAreSummedAndSaidToBe() throws IOException {
    Trial trial =
        Trial.write(
            folder,
            "catch.csv",
            "date,district,gear,catch | 2022-06-25,North,drift,10 | 2022-06-25,North,set,2");

    assertThat(trial.lines()).containsExactly("2022-06-25 North 12");
    assertThat(trial.notes())
        .contains("Values summed as parts of one day at one place, by gear: 1 (line 3).");
  }

  @ParameterizedTest
  @ValueSource(strings = {"yyyy-MM-dd", "M/d/yyyy", "dd.MM.yy"})
  void temperaturesDatedOnlyTheFirstAreMonthlyMeans(String pattern) throws IOException {
    String rows =
        IntStream.range(0, 14)
            .mapToObj(
                i ->
                    " | "
                        + DateTimeFormatter.ofPattern(pattern)
                            .format(LocalDate.of(1999, 1, 1).plusMonths(i))
                        + ",4")
            .collect(Collectors.joining());

    assertThat(Trial.write(folder, "sst.csv", "date,temperature_c" + rows).lines())
        .hasSize(14)
        .endsWith("2000-02-01 MONTH 4");
    assertThat(
            Trial.write(
                    folder,
                    "sst.csv",
                    "date,temperature_c" + rows + " | 2000-02-15,4",
                    "date-order=" + (pattern.startsWith("M") ? "mdy" : "dmy"))
                .lines())
        .contains("2000-02-01 DAY 4");
  }

  @Test
  void aPlaceOrStationThatTheDefinitionLacksIsPointedOut() throws IOException {
    Files.writeString(folder.resolve("fishery.yaml"), "id: bay\ndistricts: [{name: North}]\n");

    assertThat(Trial.write(folder, "catch.csv", "date,district,catch | 2022-06-25,Nroth,1").notes())
        .contains("does not name Nroth");
    assertThat(
            Trial.write(folder, "sst.csv", "date,station,temperature_c | 2022-06-25,buoy,1")
                .notes())
        .contains("does not name buoy", "seaStation");
  }
}
