package org.runcast.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.events.AnnualKind;
import org.runcast.events.AnnualValue;
import org.runcast.events.CatchReport;
import org.runcast.events.LengthKind;
import org.runcast.events.Period;
import org.runcast.events.TemperatureReading;
import org.runcast.ingest.folder.FolderFiles;
import org.runcast.testing.SharedData;

class DataFolderTest {
  @TempDir Path folder;

  @Test
  void aFolderWithoutADefinitionHasTheStationsOfItsFiles(@TempDir Path bare) throws IOException {
    Files.writeString(
        bare.resolve("discharge.csv"), "date,station,discharge_m3s\n2020-07-01,Dam,80\n");

    assertThat(DataFolder.read(bare).definition().getOtherStations()).containsExactly("Dam");
  }

  @Test
  void bristolBayGivesOneEventForEachRow() {
    DataFolder data = DataFolder.read(SharedData.resolve("data/bristol-bay"));

    assertThat(data.definition().getId()).isEqualTo("bristol-bay");
    assertThat(data.definition().getImplied()).isTrue();
    assertThat(
            data.events().stream()
                .collect(
                    Collectors.groupingBy(e -> e.getSchema().getName(), Collectors.counting())))
        .isEqualTo(
            Map.of(
                "CatchReport",
                11_229L,
                "EscapementReport",
                15_600L,
                "SizeAtAge",
                7740L,
                "TemperatureReading",
                915L,
                "TestFisheryIndex",
                5225L,
                "ReturnByAge",
                8479L,
                "SpawnerCount",
                488L,
                "AnnualValue",
                45L + 44 + 31));
    assertThat(data.events())
        .contains(
            new TemperatureReading(
                "bristol-bay-sea",
                LocalDate.of(1948, 2, 1),
                Period.MONTH,
                null,
                -2.675,
                null,
                false),
            new AnnualValue(
                "bristol-bay", AnnualKind.PINK_SALMON, 1979, null, 319_900_000.0, null, false),
            new AnnualValue(
                "bristol-bay",
                AnnualKind.PRESEASON_FORECAST,
                1993,
                "UW-FRI",
                42_860_000.0,
                null,
                false));
  }

  @Test
  void everyRowOfAFolderBecomesOneEvent() throws IOException {
    for (String name :
        List.of(
            "kenai",
            "fraser-sockeye",
            "bonneville-coho",
            "yukon-canadian-chinook",
            "kuskokwim-chinook",
            "willamette-steelhead")) {
      Path fishery = SharedData.resolve("data/" + name);
      long rows = 0;
      for (Path file : FolderFiles.list(fishery)) {
        rows += file.toString().endsWith(".csv") ? Files.readAllLines(file).size() - 1 : 0;
      }
      assertThat(DataFolder.read(fishery).events()).as(name).hasSize((int) rows);
    }
  }

  @Test
  void theDefinitionIsReadInAnySpellingOfItsKeys() throws IOException {
    Files.writeString(
        folder.resolve("fishery.yaml"),
        """
        id: bay
        time_zone: America/Anchorage
        Length-Kind: mid-eye to fork
        season: {opens: 10 June, closes: 08-15}
        districts:
          - name: North
            rivers: Alder
        goals:
          - {river: Alder, lower: "1,200", upper: 2e3}
        """);
    Files.writeString(folder.resolve("catch.csv"), "date,district,catch\n2022-06-25,NORTH,12\n");

    DataFolder data = DataFolder.read(folder);

    assertThat(data.definition().getTimeZone()).isEqualTo("America/Anchorage");
    assertThat(data.definition().getLengthKind()).isEqualTo(LengthKind.MID_EYE_TO_FORK);
    assertThat(data.definition().getSeason().getOpens()).isEqualTo("06-10");
    assertThat(data.definition().getGoals().get(0).getLower()).isEqualTo(1200);
    assertThat(data.events())
        .containsExactly(
            new CatchReport("bay", LocalDate.of(2022, 6, 25), "North", 12.0, null, false));
  }

  @Test
  void everyProblemIsListedWithFileLineValueAndCause() throws IOException {
    Files.writeString(folder.resolve("fishery.yaml"), "id: bay\ntimezone: Alaska\n");
    Files.writeString(
        folder.resolve("catch.csv"),
        "date,district,catch\n2022-06-31,North,1\n2022-06-25,North,many\n2022-06-26,North,1,200\n");
    Files.writeString(folder.resolve("runs.csv"), "year,run\n2020,-4\n");

    assertThatThrownBy(() -> DataFolder.read(folder))
        .isInstanceOf(ImportException.class)
        .hasMessageContainingAll(
            "fishery.yaml, line 2: timeZone is Alaska: must be a zone",
            "catch.csv, line 2: date is \"2022-06-31\": not a date",
            "catch.csv, line 3: catch is \"many\": not a number",
            "catch.csv, line 4: \"200\": the row has 4 cells and the header 3",
            "runs.csv, line 2: fish is -4: must be from 1");
  }
}
