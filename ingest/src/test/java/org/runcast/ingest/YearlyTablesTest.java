package org.runcast.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.runcast.events.FisherySetting;
import org.runcast.events.SeasonNote;
import org.runcast.ingest.folder.DefinitionWriter;
import org.runcast.ingest.folder.FisheryChoices;

class YearlyTablesTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "~",
      quoteCharacter = '`',
      textBlock =
          """
          returns ~ returns-by-age.csv ~ year,stock,age,fish | 2020,Alder,1.2,0.5 | 2020,Alder,4,7 | 2020,Birch,Jack,0 ~ 2020 Alder 1.2 0.5 + 2020 Alder 4 7 + 2020 Birch jack 0
          returns of one stock ~ returns-by-age.csv ~ year,age,fish | 2020,1.3,9 ~ 2020 1.3 9
          spawners ~ spawners.csv ~ year,stock,spawners | 2020,Alder,5 | 2020,Birch,6 ~ 2020 Alder 5 + 2020 Birch 6
          spawners by brood year ~ spawners.csv ~ brood_year,escapement | 2020,5 ~ 2020 5
          long covariates ~ covariates.csv ~ year,name,value,known_from | 2020,pdo,-0.5,2020-04-01 | 2020,flow,3, ~ pdo 2020 -0.5 2020-04-01 + flow 2020 3
          wide covariates, whatever their names ~ covariates.csv ~ year,temperature_f,count,PDO.MJJ | 2020,50,2,-1.25 ~ temperature_f 2020 50 + count 2020 2 + PDO.MJJ 2020 -1.25
          daily covariates ~ covariates.csv ~ date,wind | 2020-06-25,4 ~ wind 2020-06-25 4
          yearly beside daily ~ covariates.csv ~ year,date,name,value | 2020,,pdo,1 | 2020,2020-06-25,wind,4 ~ pdo 2020 1 + wind 2020-06-25 4
          a retracted covariate ~ covariates.csv ~ year,name,value,retracted | 2020,pdo,,true ~ pdo 2020 true
          ages across ~ returns-by-age.csv ~ Year,1.2,1.3,Total | 2020,1,2,3 | Total,1,2,3 ~ 2020 1.2 1 + 2020 1.3 2
          ages without a point ~ x.csv ~ Year,Stock,12,13,22,03 | 2020,Alder,1,2,3,4 ~ 2020 Alder 1.2 1 + 2020 Alder 1.3 2 + 2020 Alder 2.2 3 + 2020 Alder 0.3 4
          ages as R names them ~ x.csv ~ year,age_13,X2.2 | 2020,1,2 ~ 2020 1.3 1 + 2020 2.2 2
          ages in a number format ~ returns-by-age.csv ~ year,age,fish | 2020,1.200,1 | 2020,1.30E+00,2 ~ 2020 1.2 1 + 2020 1.3 2
          total ages ~ x.csv ~ ReturnYear,Stock,Age3,Age4 | 2020,Alder,1,2 ~ 2020 Alder 3 1 + 2020 Alder 4 2
          Gilbert-Rich across ~ x.csv ~ Year,32,42,52,53 | 2020,1,2,3,4 ~ 2020 1.1 1 + 2020 1.2 2 + 2020 1.3 3 + 2020 2.2 4
          Gilbert-Rich down ~ returns-by-age.csv ~ year,age,fish | 2020,4_2,1 | 2020,5sub2,2 | 2020,6₃,3 ~ 2020 1.2 1 + 2020 1.3 2 + 2020 2.3 3
          jacks and adults across ~ x.csv ~ Year,Adults,Jacks | 2020,9,1 ~ 2020 adult 9 + 2020 jack 1
          a row of totals ~ returns-by-age.csv ~ year,stock,age,fish | 2020,Alder,13,5 | 2020,Alder,Total,5 | 2020,All stocks,13,5 ~ 2020 Alder 1.3 5
          two columns for the age ~ returns-by-age.csv ~ retYr,System,fwa,oa,ret | 2020,Alder,1,3,5 ~ 2020 Alder 1.3 5
          stocks across ~ returns-by-age.csv ~ year,age,Alder,Birch | 2020,1.3,1,2 ~ 2020 Alder 1.3 1 + 2020 Birch 1.3 2
          years across ~ returns-by-age.csv ~ stock,age,2019,2020 | Alder,1.3,1,2 ~ 2019 Alder 1.3 1 + 2020 Alder 1.3 2
          by brood year ~ returns-by-age.csv ~ brood_year,age,fish | 2015,1.2,1 | 2015,5,2 ~ 2019 1.2 1 + 2020 5 2
          both years and no age ~ returns-by-age.csv ~ brood_year,return_year,fish | 2015,2019,1 ~ 2019 4 1
          a brood table ~ x.csv ~ Brood Year,Escapement,1.2,1.3,Total return,R/S | 2015,50,1,2,3,0.06 ~ 2019 1.2 1 + 2020 1.3 2 + 2015 50
          a brood table by its title ~ x.csv ~ Alder brood table | Year,rec4,rec5 | 2015,1,2 ~ 2019 4 1 + 2020 5 2
          spawners of stocks across ~ spawners.csv ~ Year,Alder,Birch | 2020,5,6 ~ 2020 Alder 5 + 2020 Birch 6
          ForecastR ~ x.csv ~ Stock_Name,Stock_Species,Stock_Abundance,Forecasting_Year,Run_Year,Brood_Year,Age_Class,Average_Escapement,Average_Terminal_Run,Cov_pdo | Alder,Chinook,Terminal Run,2021,2020,2017,3,1,5,0.5 | ,,,,2020,2016,4,2,6, | ,,,,2020,NA,Total,3,11, | ,,,,2021,2018,3,0,0,0.7 ~ 2020 Alder 3 5 + Cov_pdo-3 2020 0.5 + 2020 Alder 4 6 + Cov_pdo-3 2021 0.7
          monthly covariates ~ covariates.csv ~ year,month,pdo | 2020,5,1.5 ~ pdo-05 2020 1.5 2020-06-01
          a revised forecast ~ preseason.csv ~ year,source,forecast,issued | 2020,Office,900, | 2020,Office,700,2020-07-01 ~ PRESEASON_FORECAST 2020 Office 900 + 2020 Office 2020-07-01 700
          """)
  void readsYearlyTablesAsPeopleKeepThem(String layout, String name, String text, String expected)
      throws IOException {
    assertThat(String.join(" + ", Trial.write(folder, name, text).lines())).isEqualTo(expected);
  }

  @Test
  void agesThatFitTwoNotationsAreAskedAbout() throws IOException {
    String text = "year,age,fish | 2020,22,1 | 2020,32,2";

    assertThat(Trial.write(folder, "x.csv", text).problems())
        .contains("--ages gilbert-rich or --ages european");
    assertThat(Trial.write(folder, "x.csv", text, "ages=gilbert-rich").lines())
        .containsExactly("2020 1.0 1", "2020 1.1 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      textBlock =
          """
          returns-by-age.csv ~ Year,Run,1.2,1.3 | 2020,1000,0.4,0.6 ~ shares of the run ~ FINAL_RUN 2020 1000
          x.csv ~ brood_year,spawners,total_return | 2010,50,110 ~ a brood year is not a year of return ~ 2010 50
          runs.csv ~ Year,Catch,Escapement | 2020,100,200 ~ the run is their sum ~ FINAL_RUN 2020 300
          preseason.csv ~ Year,Point,Low,High | 2020,100,50,200 ~ several of the columns ~ PRESEASON_FORECAST 2020 100
          runs.csv ~ year,run | 2020,100 | 2020,200 ~ line 2 has another value ~ FINAL_RUN 2020 200
          """)
  void figuresThatMayNotAddUpAreAskedAbout(String name, String text, String asked, String expected)
      throws IOException {
    Trial trial = Trial.write(folder, name, text);

    assertThat(trial.problems()).contains(asked);
    assertThat(Trial.write(folder, name, text, trial.firstChoice()).lines())
        .containsExactly(expected);
  }

  @Test
  void oceanAgesNeedTheWintersInFreshWater() throws IOException {
    String text = "year,ocean_age,fish | 2020,3,1";

    assertThat(Trial.write(folder, "x.csv", text).problems()).contains("--fresh-age");
    assertThat(Trial.write(folder, "x.csv", text, "fresh-age=1").lines())
        .containsExactly("2020 1.3 1");
  }

  @Test
  void theDefinitionListsSettingsAndNotesOnSeasons() throws IOException {
    Files.writeString(
        folder.resolve("fishery.yaml"),
        "id: bay\nmodels-off: [mean-share]\ninputsOff: []\nleft_out: [2011, 2015]\nended: 2023\n");
    DataFolder data = DataFolder.read(folder);

    assertThat(data.events())
        .containsExactly(
            new FisherySetting("bay", "models-off", List.of("mean-share"), null, false),
            new FisherySetting("bay", "inputs-off", List.of(), null, false),
            new SeasonNote("bay", 2011, "left-out", null, false),
            new SeasonNote("bay", 2015, "left-out", null, false),
            new SeasonNote("bay", 2023, "ended", null, false));

    Files.writeString(
        folder.resolve("fishery.yaml"),
        DefinitionWriter.text(data.definition(), FisheryChoices.of(data.events()), Map.of()));
    assertThat(DataFolder.read(folder).events()).hasSameElementsAs(data.events());
  }

  @Test
  void aSeasonThatIsNoYearIsNamedWithItsLine() throws IOException {
    Files.writeString(folder.resolve("fishery.yaml"), "id: bay\nleftOut: [last]\n");

    assertThatThrownBy(() -> DataFolder.read(folder))
        .hasMessageContaining("line 2: leftOut is \"last\"");
  }
}
