package org.runcast.ingest.feeds;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.runcast.ingest.report.FileReport;

/** What must stay the same in a polled table, and what a reply with no rows looks like. */
final class TableLayout {
  private static final Pattern EMPTY_JSON =
      Pattern.compile("(?is)\\[\\s*]|\\{.*\"DATA\"\\s*:\\s*\\[\\s*].*");

  private TableLayout() {}

  /**
   * What the table holds, and each column with its meaning. A column for each year may be added.
   */
  static List<String> of(List<FileReport> sheets) {
    SortedSet<String> layout = new TreeSet<>();
    for (FileReport sheet : sheets) {
      layout.add(sheet.holds());
      sheet
          .columns()
          .forEach(
              (header, meaning) ->
                  layout.add((header + " as " + meaning).replaceAll("\\b[12]\\d{3}\\b", "YEAR")));
    }
    return List.copyOf(layout);
  }

  /** How one layout differs from another, for people. */
  static String change(List<String> before, List<String> now) {
    return "it had " + only(before, now) + ", and now has " + only(now, before);
  }

  private static String only(List<String> layout, List<String> other) {
    List<String> own = layout.stream().filter(part -> !other.contains(part)).toList();
    return own.isEmpty() ? "nothing in its place" : FeedException.quote(String.join(", ", own));
  }

  /** Whether a reply that gave no value is a service's way of saying that it has none yet. */
  static boolean hasNoRows(Reply reply) {
    String text = reply.text().strip();
    if (text.startsWith("{") || text.startsWith("[")) {
      return EMPTY_JSON.matcher(text).matches();
    }
    List<Long> separators =
        text.lines().map(line -> line.chars().filter(c -> ",;\t".indexOf(c) >= 0).count()).toList();
    return isPage(reply)
        || separators.stream().skip(1).noneMatch(count -> count >= separators.get(0));
  }

  /** A page for people, as a service sends for an error or while it is down. */
  static boolean isPage(Reply reply) {
    return reply.text().stripLeading().startsWith("<");
  }
}
