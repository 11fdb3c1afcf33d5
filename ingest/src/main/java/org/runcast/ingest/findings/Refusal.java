package org.runcast.ingest.findings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.report.Choice;
import org.runcast.ingest.report.Problem;
import org.runcast.ingest.report.Question;

/** Why a cell or a layout cannot be read. Its catcher knows the file and line. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String column;
  private final String value;
  private final transient @Nullable Question question;

  private Refusal(String column, String value, String cause, @Nullable Question question) {
    super(cause, null, false, false);
    this.column = column;
    this.value = value;
    this.question = question;
  }

  /** A bad cell, which spoils only its row. */
  public static Refusal bad(String column, String value, String cause) {
    return new Refusal(column, value, cause, null);
  }

  /** Something the file leaves unsaid. */
  public static Refusal ask(String text, List<Choice> choices) {
    Question question = new Question(text, List.copyOf(choices));
    return new Refusal("", "", question.withAdvice(), question);
  }

  public static Refusal ask(String text, Choice... choices) {
    return ask(text, List.of(choices));
  }

  /** The same, settled by these values of one option; by any of its values if none is given. */
  public static Refusal ask(String text, ImportOption option, String... values) {
    List<String> offered = values.length == 0 ? option.choices() : List.of(values);
    return offered.isEmpty()
        ? ask(text, Choice.typed(option, "", option.blank()))
        : ask(text, offered.stream().map(value -> Choice.of(option, value, "")).toList());
  }

  /** The same question, with the cell that raised it. */
  public Refusal about(String cellsColumn, String cell) {
    return new Refusal(cellsColumn, cell, String.valueOf(getMessage()), question);
  }

  public Problem at(String file, long line) {
    return new Problem(file, line, column, value, String.valueOf(getMessage()), question);
  }
}
