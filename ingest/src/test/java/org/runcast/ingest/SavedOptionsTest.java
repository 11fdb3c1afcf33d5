package org.runcast.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.events.AlertKind;
import org.runcast.events.AlertRule;
import org.runcast.events.District;
import org.runcast.events.EscapementGoal;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.LengthKind;
import org.runcast.events.SeasonDates;
import org.runcast.ingest.folder.DefinitionWriter;
import org.runcast.ingest.folder.FisheryChoices;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.topics.Definitions;

class SavedOptionsTest {
  @TempDir Path folder;

  @Test
  void aSavedMappingServesEveryFileOfItsPatternAndFlagsWin() throws IOException {
    ImportPlan.saveOptions(
        folder,
        "fang-*.csv",
        ImportOptions.of(
            Map.of("kind", "catch", "column", "date=Tag;district=Gebiet;value=Stück")));
    ImportPlan.saveOptions(folder, "fang-*.csv", ImportOptions.of(Map.of("date-order", "dmy")));
    Files.writeString(folder.resolve("other.csv"), "a,b\n");

    assertThat(Trial.write(folder, "Fang-1.csv", "Tag;Gebiet;Stück | 06.07.2022;Süd;12").lines())
        .containsExactly("2022-07-06 Süd 12");
    assertThat(Trial.of(folder.resolve("Fang-1.csv"), "date-order=mdy").lines())
        .containsExactly("2022-06-07 Süd 12");
    List<String> notes = new ArrayList<>();
    assertThat(DataFolder.read(folder, notes::add).events()).hasSize(1);
    assertThat(notes).anyMatch(note -> note.startsWith("Skipped other.csv"));
  }

  @Test
  void oneFilesSavedFisheryDoesNotCaptureTheOthers() throws IOException {
    Files.writeString(folder.resolve("runs.csv"), "year,run\n2020,5000\n");
    Files.writeString(folder.resolve("catch.csv"), "date,district,catch\n2022-06-25,North,1\n");
    ImportPlan.saveOptions(folder, "catch.csv", ImportOptions.of(Map.of("fishery", "other")));

    assertThatThrownBy(() -> DataFolder.read(folder)).hasMessageContaining("different fisheries");
  }

  @Test
  void aDataFolderSaysHowToKeepAFlag() throws IOException {
    Files.writeString(folder.resolve("catch.csv"), "date,district,catch\n06/07/2022,North,1\n");

    assertThatThrownBy(() -> DataFolder.read(folder))
        .hasMessageContainingAll("catch.csv, line 2", "--date-order", "imports.yaml");
  }

  @Test
  void aWrongOptionIsNamedWithItsLine() throws IOException {
    Files.writeString(folder.resolve("IMPORTS.YML"), "runs.csv:\n  unit: dozens\n");

    assertThat(Trial.write(folder, "runs.csv", "year,run | 2020,5000").problems())
        .contains("line 2: --unit is \"dozens\"");
  }

  @Test
  void aDraftListsTheFilesAndLeavesABlankForEachQuestion() throws IOException {
    Files.writeString(
        folder.resolve("escapement.csv"),
        "date,district,river,escapement\n2022-06-25,North,Alder: upper,1\n");
    Files.writeString(folder.resolve("weir 2022.csv"), "date,passage\n2022-07-25,2\n");

    FolderDraft draft = FolderDraft.read(folder, ImportOptions.of(Map.of("fishery", "bay")));
    Files.writeString(
        folder.resolve("fishery.yaml"), draft.definitionText().replace("#season", "season"));
    Files.writeString(
        folder.resolve("imports.yaml"),
        draft.importsText().orElseThrow().replace("place:", "place: Birch"));

    DataFolder data = DataFolder.read(folder);
    assertThat(draft.problems()).singleElement().asString().contains("weir 2022.csv", "--place");
    assertThat(data.definition().getDistricts())
        .containsExactly(new District("North", List.of("Alder: upper")));
    assertThat(data.definition().getSeason()).isEqualTo(new SeasonDates("06-25", "06-25"));
    assertThat(data.events()).hasSize(2);
  }

  @Test
  void everyExampleInAWrittenDefinitionIsValid() throws IOException {
    String text = DefinitionWriter.text(Definitions.implied("bay"), FisheryChoices.NONE, Map.of());
    Files.writeString(folder.resolve("fishery.yaml"), text.replaceAll("(?m)^#(?=\\w|  )", ""));

    assertThat(DataFolder.read(folder).definition().getGoals()).hasSize(1);
  }

  @Test
  void anyDefinitionIsReadBackAsItWasWritten() throws IOException {
    Random random = new Random(3);
    List<String> pieces =
        List.of(
            "a", "É", "no", "null", "~", "1.50", ": ", " #", "'", "\"", "\\", "{", "]", ",", "- ",
            "*", "&", "!", "河", "%");
    Supplier<String> name =
        () ->
            random
                .ints(random.nextInt(1, 4), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining())
                .strip();
    for (int trial = 0; trial < 200; trial++) {
      FisheryDefinition written =
          FisheryDefinition.newBuilder()
              .setId(String.valueOf(random.nextInt(9999)))
              .setName(name.get())
              .setSeason(new SeasonDates("11-01", "02-28"))
              .setDistricts(
                  List.of(
                      new District(name.get(), List.of(name.get(), name.get())),
                      new District(name.get(), List.of())))
              .setOtherStations(List.of(name.get()))
              .setLengthKind(LengthKind.values()[random.nextInt(4)])
              .setGoals(
                  List.of(new EscapementGoal(name.get(), random.nextInt(9999) / 1000.0, null)))
              .setAlerts(
                  List.of(new AlertRule(AlertKind.RUN_LATE, 2.5, name.get(), random.nextBoolean())))
              .setEnsembleFromYear(2005)
              .setSynthetic(random.nextBoolean())
              .build();
      Files.writeString(
          folder.resolve("fishery.yaml"),
          DefinitionWriter.text(written, FisheryChoices.NONE, Map.of()));

      assertThat(DataFolder.read(folder).definition()).isEqualTo(written);
    }
  }
}
