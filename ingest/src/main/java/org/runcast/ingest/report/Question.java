package org.runcast.ingest.report;

import java.util.List;
import org.runcast.ingest.options.ImportOption;

/** Something a file leaves open, and the ways to settle it. */
public record Question(String text, List<Choice> choices) {
  private static final int MOST_ADVISED = 14;

  /** The option of the first choice. */
  public ImportOption option() {
    return choices.get(0).option();
  }

  /** The text and the flags, for those who cannot be asked. */
  public String withAdvice() {
    List<String> flags = choices.stream().limit(MOST_ADVISED).map(Choice::toString).toList();
    int last = flags.size() - 1;
    return text
        + ": give "
        + (last == 0 ? "" : String.join(", ", flags.subList(0, last)) + " or ")
        + flags.get(last)
        + (choices.size() > MOST_ADVISED ? ", among others" : "");
  }
}
