package org.runcast.ingest.rows;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.layout.Layout;
import org.runcast.ingest.layout.Slot;
import org.runcast.ingest.table.Row;

/** Takes the marks of footnotes off dates and values, as in "1,210 a" and "2019*". */
final class FootnoteMarks {
  private static final String SIGNS = "*†‡ᵃᵇᶜᵈᵉᶠᵍʰ¹²³⁴⁵";
  private static final Pattern MARKED =
      Pattern.compile(
          "(.{0,40}?(?:\\d|\\d[ -]\\p{L}{3}(?!\\p{Ll}))) ?([" + SIGNS + "]+|[a-h](?:, ?[a-h])*)");
  private static final Pattern FOOTNOTE = Pattern.compile("[a-h](?![\\p{Ll}\\d])");

  private final Layout layout;
  private final Notes notes;
  private final int[] columns;
  private @Nullable Set<Character> letters;

  FootnoteMarks(Layout layout, int whenColumn, Notes notes) {
    this.layout = layout;
    this.notes = notes;
    columns =
        IntStream.concat(IntStream.of(whenColumn), layout.slots().stream().mapToInt(Slot::column))
            .toArray();
  }

  Row without(Row row) {
    List<String> cells = null;
    for (int column : columns) {
      String cell = row.cell(column);
      Matcher marked =
          cell.isEmpty() || !mayBeMark(cell.charAt(cell.length() - 1))
              ? null
              : MARKED.matcher(cell);
      if (marked != null && marked.matches() && isMark(marked.group(2).charAt(0))) {
        cells = cells == null ? new ArrayList<>(row.cells()) : cells;
        cells.set(column, marked.group(1));
        notes.count("Dates and values read without their footnote marks", row.line());
      }
    }
    return cells == null ? row : new Row(row.line(), cells);
  }

  private static boolean mayBeMark(char last) {
    return last == '*' || last > '~' || (last >= 'a' && last <= 'h');
  }

  /** A letter may as well be a slip of the finger, unless a footnote begins with it. */
  private boolean isMark(char mark) {
    if (SIGNS.indexOf(mark) >= 0) {
      return true;
    } else if (letters == null) {
      Set<Character> found = new HashSet<>();
      layout
          .table()
          .scan(
              row -> {
                String start = row.filled().get(0);
                if (FOOTNOTE.matcher(start).lookingAt()) {
                  found.add(start.charAt(0));
                }
                return true;
              });
      letters = found;
    }
    return letters.contains(mark);
  }
}
