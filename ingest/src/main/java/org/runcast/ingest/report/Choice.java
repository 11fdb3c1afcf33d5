package org.runcast.ingest.report;

import java.util.regex.Pattern;
import org.runcast.ingest.options.ImportOption;

/**
 * One answer to a question about a file: an option and its value.
 *
 * @param label what it means; empty if the value says it
 * @param blank what the user must type after the value, such as NAME; empty if nothing
 */
public record Choice(String label, ImportOption option, String value, String blank) {
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\p{L}\\d_=.,:/-]*");

  public static Choice of(ImportOption option, String value, String label) {
    return new Choice(label, option, value, "");
  }

  /** An answer that the user completes, as in {@code --column date=HEADER}. */
  public static Choice typed(ImportOption option, String start, String blank) {
    return new Choice("", option, start, blank);
  }

  /** This choice with its blank filled in. */
  public Choice completed(String text) {
    return of(option, value + text, label);
  }

  /** The flag as it is typed in a shell. */
  public String flag() {
    String text = value + blank;
    return option.isSwitch()
        ? "--" + option.key()
        : "--"
            + option.key()
            + (text.startsWith("-") ? "=" : " ")
            + (NEEDS_NO_QUOTES.matcher(text).matches()
                ? text
                : "'" + text.replace("'", "'\\''") + "'");
  }

  @Override
  public String toString() {
    return label.isEmpty() ? flag() : flag() + " (" + label + ")";
  }
}
