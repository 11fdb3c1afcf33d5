package org.runcast.ingest.report;

import org.jspecify.annotations.Nullable;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.options.ImportOption;

/**
 * Something in a file that cannot be read, is impossible, or is ambiguous.
 *
 * @param line from 1; 0 where it concerns the whole file
 * @param column the column's header or the field's name; may be empty
 * @param value the text found, cut short if long; may be empty
 * @param question set if an answer would settle it
 */
public record Problem(
    String file,
    long line,
    String column,
    String value,
    String cause,
    @Nullable Question question) {

  public static final String NO_VALUES = "holds no values";
  public static final String VALUES_ELSEWHERE =
      "the columns read have no values, but others have figures";

  public Problem {
    column = Words.quotable(column);
    value = Words.quotable(value);
  }

  public static Problem inFile(String file, long line, String cause) {
    return new Problem(file, line, "", "", cause, null);
  }

  /** Whether all that is wrong is that there was nothing to read. */
  public boolean isWantOfValues() {
    return cause.equals(NO_VALUES) || cause.startsWith(VALUES_ELSEWHERE);
  }

  /** The option most likely to settle it, if one would. */
  public @Nullable ImportOption settledBy() {
    return question == null ? null : question.option();
  }

  /** The message without its advice on flags, for someone who is shown the choices. */
  public String asked() {
    return new Problem(file, line, column, value, question == null ? cause : question.text(), null)
        .toString();
  }

  /** As in {@code catch.csv, line 7: catch is "many": not a number}. */
  @Override
  public String toString() {
    String subject = column.isEmpty() ? "" : column + " is ";
    String found = value.isEmpty() ? (column.isEmpty() ? "" : "blank: ") : '"' + value + "\": ";
    return (file + (line > 0 ? ", line " + line : "") + ": " + subject + found + cause)
        .replaceAll("\\p{Cc}", "?");
  }
}
