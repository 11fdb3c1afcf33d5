package org.runcast.cli.data;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.runcast.cli.terminal.Text;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.report.Asker;
import org.runcast.ingest.report.Choice;
import org.runcast.ingest.report.Problem;

/** Puts a file's question to the user as a numbered list. */
record TerminalAsker(BufferedReader in, PrintWriter out) implements Asker {
  /** Nobody is asked unless both input and output are a terminal. */
  @SuppressWarnings("SystemConsoleNull") // Where a console is no terminal, its input just ends.
  static Asker ifPresent() {
    Console console = System.console();
    return console == null
        ? Asker.NOBODY
        : new TerminalAsker(new BufferedReader(console.reader()), console.writer());
  }

  @Override
  public Optional<Choice> ask(Problem problem) {
    // Another fishery takes another command.
    List<Choice> choices =
        Objects.requireNonNull(problem.question()).choices().stream()
            .filter(choice -> choice.option() != ImportOption.FISHERY)
            .toList();
    if (choices.isEmpty()) {
      return Optional.empty();
    }
    out.println("\n" + problem.asked() + ".");
    for (int i = 0; i < choices.size(); i++) {
      out.println(Text.format("%3d  %s", i + 1, Text.plain(choices.get(i).toString())));
    }
    while (true) {
      String typed = prompt("Choose a number, or press Enter to stop");
      int number = Numeral.of(typed).whole();
      if (typed.isEmpty()) {
        return Optional.empty();
      } else if (number >= 1 && number <= choices.size()) {
        Optional<Choice> answer = completed(choices.get(number - 1));
        if (answer.isPresent()) {
          return answer;
        }
      }
    }
  }

  /** Empty if its blank was not filled in as it must be. */
  private Optional<Choice> completed(Choice choice) {
    String typed = choice.blank().isEmpty() ? "" : prompt(choice.blank());
    Choice answer = choice.completed(typed);
    try {
      ImportOptions.NONE.with(answer.option(), answer.value());
      return typed.isEmpty() == choice.blank().isEmpty() ? Optional.of(answer) : Optional.empty();
    } catch (IllegalArgumentException wrong) {
      out.println(wrong.getMessage());
      return Optional.empty();
    }
  }

  private String prompt(String text) {
    out.print(text + ": ");
    out.flush();
    try {
      return Objects.requireNonNullElse(in.readLine(), "").strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
