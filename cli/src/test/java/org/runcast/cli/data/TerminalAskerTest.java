package org.runcast.cli.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.ingest.ImportPlan;
import org.runcast.ingest.options.ImportOptions;

class TerminalAskerTest {
  @TempDir Path folder;
  private final StringWriter shown = new StringWriter();

  private ImportPlan answering(String typed) throws IOException {
    Path file = Files.writeString(folder.resolve("x.csv"), "date,count\n06/07/2022,12\n");
    return ImportPlan.read(
        List.of(file),
        ImportOptions.NONE,
        ImportPlan.Fisheries.NONE,
        rows -> {},
        new TerminalAsker(new BufferedReader(new StringReader(typed)), new PrintWriter(shown)));
  }

  @Test
  void questionsAreAskedOneAtATimeUntilTheFileIsRead() throws IOException {
    ImportPlan plan = answering("1\n9\n2\n1\nAlder\n");

    assertThat(shown.toString())
        .containsSubsequence(
            "cannot tell what",
            "1  --kind escapement",
            "the day or the month",
            "no column names the river");
    assertThat(plan.describe()).contains("2022-07-06", "Alder", "your answer, --date-order dmy");
    assertThat(plan.canSend()).isTrue();
  }

  @Test
  void noAnswerLeavesTheQuestionOpen() throws IOException {
    assertThat(answering("\n").problems()).singleElement().asString().contains("--kind escapement");
  }
}
