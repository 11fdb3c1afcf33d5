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
          a revised forecast ~ preseason.csv ~ year,source,forecast,issued | 2020,Office,900, | 2020,Office,700,2020-07-01 ~ PRESEASON_FORECAST 2020 Office 900 + 2020 Office 2020-07-01 700
          """)
  void readsYearlyTablesAsPeopleKeepThem(String layout, String name, String text, String expected)
      throws IOException {
    assertThat(String.join(" + ", Trial.write(folder, name, text).lines())).isEqualTo(expected);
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
