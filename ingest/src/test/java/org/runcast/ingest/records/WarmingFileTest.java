package org.runcast.ingest.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarmingFileTest {
  private static final Map<String, Map<Integer, Double>> TWO =
      Map.of("A", Map.of(2000, 0.0, 2100, 2.5), "B", Map.of(2000, 0.5, 2100, 4.0));
  private static final String SCENARIOS =
      "scenario,model,year,warming_c\nhistorical,A,2000,0\nhistorical,B,2000,0.5\nhistorical,C,2000,1\nlow,A,2100,2.5\nlow,B,2100,4\nhigh,A,2100,9\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "year,model,warming_c\n2000,A,0\n2100,a,2.5\n2000,B,0.5\n2100,B,4\n",
        "model,year,tas\nA,2000,0\nA,2100,2.5\nB,2000,0.5\nB,2100,4\nEnsemble mean,2000,0.25\nTotal,,7\n",
        "year,A,B,lower,upper\n2000,0,0.5,0,1\n2100,2.5,4,2,5\nAverage,1.25,2.25,1,3\n",
        "Projected warming\nYear;A;B;Mean;Remark\n2000;0;0,5;0,25;cool\n\n2100;2,5;4;3,25\n"
      })
  void longAndWideTablesReadAlike(String text) throws IOException {
    assertThat(read(source(text)).models()).isEqualTo(TWO);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "year;A;B\n2000;273,15;273,65\n2100;275,65;277,15\n",
        "model,year,tas (K)\nA,2000,273.15\nA,2100,275.65\nB,2000,273.65\nB,2100,277.15\n"
      })
  void kelvinIsReadAsCelsius(String text) throws IOException {
    assertThat(read(source(text)).models()).isEqualTo(TWO);
  }

  @Test
  void modelsInDifferentUnitsAreRefused() {
    assertThatThrownBy(() -> read(source("year,A,B\n2000,280,7\n2100,283,9\n")))
        .hasMessageContaining("line 2: B is \"7\" but must be a number from 214 to 333 K");
  }

  @Test
  void oneColumnOfWarmingIsAPath() throws IOException {
    WarmingFile file = read(source("year,warming_c,remark\n2000,0,a\n2100,2.5,b\n"));
    assertThat(file.path()).isEqualTo(TWO.get("A"));
    assertThat(file.models()).isEmpty();
  }

  @Test
  void aScenarioMustBeChosenAndJoinsItsHistory() throws IOException {
    DataSource source = source(SCENARIOS);
    assertThatThrownBy(() -> read(source)).hasMessageContaining("holds the scenarios high, low");
    assertThat(read(source.with("scenario", "LOW")).models()).isEqualTo(TWO);
  }

  @Test
  void warmingInAnotherUnitIsNotTakenForAModel() {
    assertThatThrownBy(() -> read(source("year,warming (°F)\n2000,1\n")))
        .hasMessageContaining("has no column warming_c");
  }

  @Test
  void aScenarioIsKnownHoweverItIsPunctuated() throws IOException {
    DataSource source = source(SCENARIOS.replace("low", "rcp45"));
    assertThat(read(source.with("scenario", "RCP 4.5")).models()).isEqualTo(TWO);
  }

  @Test
  void emissionsPathsSideBySideAreNotAveragedAsModels() throws IOException {
    DataSource source = source("year,SSP2-4.5,SSP5-8.5\n2000,0,0\n2100,2.5,5\n");
    assertThatThrownBy(() -> read(source))
        .hasMessageContaining("warming.column=warming_c=SSP2-4.5");
    assertThat(read(source.with("column", "warming_c=SSP2-4.5")).path()).isEqualTo(TWO.get("A"));
  }

  @Test
  void theLastMonthIsNotTakenForItsYear() {
    assertThatThrownBy(() -> read(source("year,A,B\n2000.04,1,2\n2000.96,3,4\n")))
        .hasMessageContaining("A has several values in 2000");
  }

  private DataSource source(String text) throws IOException {
    return DataSource.of(Files.writeString(folder.resolve("warming.csv"), text));
  }

  private static WarmingFile read(DataSource source) {
    return WarmingFile.read(source, months -> new TreeMap<>(), note -> {});
  }
}
