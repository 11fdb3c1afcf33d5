package org.runcast.ingest.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.table.Row;

/**
 * The top of a table: titles, the header, and the rows above and below it that qualify its cells.
 *
 * @param qualifiers by column: a group's name from the row above, a unit from the row below
 * @param lastLine the last line before the data
 * @param sample the first rows of data
 */
public record Header(
    List<String> titles, Row row, List<String> qualifiers, long lastLine, List<Row> sample) {
  private static final int MOST_JUDGED = 400;
  private static final Comparator<Row> FULLER =
      Comparator.comparingLong(Header::words).thenComparingInt(row -> row.filled().size());

  /** Null if no row looks like a header. */
  public static @Nullable Header find(List<Row> head, ImportOptions options) {
    for (int i = 0; i < head.size(); i++) {
      if (score(head, i, options) > 0) {
        return at(head, best(head, i, options));
      }
    }
    for (int i = 0; i < head.size(); i++) {
      boolean title =
          i + 1 < head.size()
              && !isSubheads(head.get(i + 1))
              && !isData(head.get(i))
              && !isData(head.get(i + 1))
              && head.get(i + 1).cells().size() > head.get(i).cells().size()
              && words(head.get(i + 1)) > words(head.get(i));
      if (head.get(i).filled().size() > 1 && !title) {
        return isData(head.get(i)) && Across.isDate(head.get(i).cell(0))
            ? absent(head, i)
            : at(head, i);
      }
    }
    return null;
  }

  /** A table that begins with its data has columns without names. */
  private static Header absent(List<Row> head, int first) {
    List<String> blanks = Collections.nCopies(head.get(first).cells().size(), "");
    long line = head.get(first).line() - 1;
    return new Header(
        titles(head.subList(0, first)),
        new Row(line, blanks),
        blanks,
        line,
        head.subList(first, head.size()));
  }

  private static List<String> titles(List<Row> rows) {
    return rows.stream().map(title -> String.join(" ", title.filled())).toList();
  }

  /**
   * A title such as "Year, 2023" can pass for a header until a better one follows, before any data.
   */
  private static int best(List<Row> head, int first, ImportOptions options) {
    int best = first;
    for (int i = first + 1; i < head.size() && !isData(head.get(i)); i++) {
      boolean commented =
          head.get(best).cell(0).matches("#.+") && !head.get(i).cell(0).startsWith("#");
      if (score(head, i, options) > 0
          && (commented || FULLER.compare(head.get(i), head.get(best)) > 0)) {
        best = i;
      }
    }
    return best;
  }

  private static boolean isData(Row row) {
    List<String> cells = row.filled();
    return cells.size() > 1
        && !cells.get(0).endsWith(":")
        && cells.stream().limit(MOST_JUDGED).anyMatch(cell -> Numeral.of(cell).isNumber())
        && (words(row) == 0
            || cells.stream().limit(MOST_JUDGED).anyMatch(Across::isDate)
            || Across.isYear(cells.get(0)));
  }

  /** How many cells name a role, a kind or an amount. */
  private static long words(Row row) {
    return row.filled().stream()
        .limit(MOST_JUDGED)
        .map(Heading::of)
        .filter(
            heading ->
                heading.role() != null
                    || heading.isBareAmount()
                    || (heading.kind() != null && heading.rest().isEmpty()))
        .count();
  }

  /** How many cells of the header are understood; 0 if there is none. */
  public static int score(List<Row> head, ImportOptions options) {
    for (int i = 0; i < head.size(); i++) {
      int score = score(head, i, options);
      if (score > 0) {
        return score;
      }
    }
    return 0;
  }

  private static int score(List<Row> head, int index, ImportOptions options) {
    Row row = head.get(index);
    if (row.filled().size() < 2
        || (row.cell(0).matches("#.+") && Heading.of(row.cell(0)).role() == null)) {
      return 0;
    }
    List<String> cells = row.cells().subList(0, Math.min(row.cells().size(), MOST_JUDGED));
    Map<Role, Integer> roles = new EnumMap<>(Role.class);
    int known = 0;
    for (int i = 0; i < cells.size(); i++) {
      if (!cells.get(i).isEmpty() && !Character.isDigit(cells.get(i).charAt(0))) {
        Heading heading = Heading.of(cells.get(i));
        Role role = mapped(cells.get(i), options, heading.likelyRole());
        known += role != null || heading.kind() != null || heading.isBareAmount() ? 1 : 0;
        if (role != null) {
          roles.put(role, i);
        }
      }
    }
    return judge(head, index, roles, known, Across.find(cells, List.of(), roles.keySet()));
  }

  private static int judge(
      List<Row> head, int index, Map<Role, Integer> roles, int known, @Nullable Across across) {
    if (across != null && across.labels().size() > 1) {
      long figures =
          head.get(index).cells().stream()
              .limit(MOST_JUDGED)
              .filter(c -> Numeral.of(c).isNumber() || Across.isDate(c))
              .count();
      boolean captioned = known > 0 && across.labels().size() == 2 && across.role() == Role.DATE;
      return figures <= across.labels().size() && !captioned ? known + across.labels().size() : 0;
    }
    // A line such as "Date:, 1 July" in a preamble has no dates below it.
    List<Row> below = head.subList(index + 1, Math.min(head.size(), index + 4));
    boolean dated =
        roles.entrySet().stream()
            .anyMatch(
                column ->
                    column.getKey().tellsWhen()
                        && (known > 1
                            || below.stream()
                                .anyMatch(
                                    row ->
                                        row.cell(column.getValue()).matches(".*\\d.*")
                                            && row.cells().size()
                                                <= head.get(index).cells().size())));
    return dated && !head.get(index).cell(0).endsWith(":") ? known : 0;
  }

  private static @Nullable Role mapped(
      String cell, ImportOptions options, @Nullable Role otherwise) {
    for (Map.Entry<String, String> pair : options.pairs(ImportOption.COLUMN)) {
      if (Words.key(pair.getValue()).equals(Words.key(cell))) {
        return Role.byKey(pair.getKey());
      }
    }
    return otherwise;
  }

  private static Header at(List<Row> head, int index) {
    Row row = head.get(index);
    Row none = new Row(0, List.of());
    Row above = index > 0 && isGroups(head.get(index - 1), row) ? head.get(index - 1) : none;
    Row next = index + 1 < head.size() ? head.get(index + 1) : none;
    boolean divided = isSubheads(next);
    Row below = divided || isUnits(next) ? next : none;
    if (divided) {
      row = new Row(row.line(), merged(row, Math.max(row.cells().size(), below.cells().size())));
    }
    if (hasRowNames(row, head.subList(index + 1, head.size()))) {
      row = new Row(row.line(), Stream.concat(Stream.of(""), row.cells().stream()).toList());
    }
    List<String> groups = merged(above, row.cells().size());
    int first = index + (below.cells().isEmpty() ? 1 : 2);
    return new Header(
        titles(head.subList(0, above.cells().isEmpty() ? index : index - 1)),
        row,
        IntStream.range(0, groups.size())
            .mapToObj(i -> (groups.get(i) + " " + below.cell(i)).strip())
            .toList(),
        head.get(first - 1).line(),
        head.subList(first, head.size()));
  }

  /** R's write.table numbers the rows, and gives the numbers no header cell. */
  private static boolean hasRowNames(Row header, List<Row> rows) {
    return rows.size() > 1
        && IntStream.range(0, rows.size())
            .allMatch(
                i ->
                    rows.get(i).cells().size() == header.cells().size() + 1
                        && rows.get(i).cell(0).equals(String.valueOf(i + 1)))
        && rows.get(0).cells().stream()
            .limit(MOST_JUDGED)
            .anyMatch(cell -> Across.isDate(cell) || Across.isYear(cell))
        && Heading.of(header.cell(0)).role() != Role.DAY;
  }

  /** A merged cell holds its text in its first column only. */
  private static List<String> merged(Row row, int width) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      cells.add(row.cell(i).isEmpty() && i > 0 ? cells.get(i - 1) : row.cell(i));
    }
    return cells;
  }

  private static boolean isGroups(Row above, Row header) {
    boolean repeats = header.filled().stream().distinct().count() < header.filled().size();
    return above.line() == header.line() - 1
        && (above.cell(0).isEmpty()
            || (repeats
                && above.filled().size() > 2
                && above.cells().size() <= header.cells().size()
                && !above.cell(0).startsWith("#")))
        && ((repeats && above.filled().size() > 1)
            || above.filled().stream()
                .distinct()
                .map(Heading::of)
                .anyMatch(h -> h.kind() != null || h.isBareAmount()));
  }

  /** As in "Daily" and "Cumulative" under each species. */
  private static boolean isSubheads(Row row) {
    return row.cell(0).isEmpty()
        && row.filled().size() > 1
        && row.filled().stream()
            .limit(MOST_JUDGED)
            .map(Heading::of)
            .allMatch(
                h ->
                    !Words.isMissing(h.text())
                        && (h.isUnderstood()
                            || h.text().contains("%")
                            || Terms.isPart(h)
                            || Terms.isUpstream(h)
                            || Terms.isDownstream(h)
                            || Terms.isBesideTheRun(h)));
  }

  private static boolean isUnits(Row row) {
    // USGS gives each column's width and type: 15s, 20d, 14n.
    return (row.cells().size() > 1
            && row.cells().stream().allMatch(cell -> cell.matches("\\d+[sdn]")))
        || isUnitWords(row);
  }

  private static boolean isUnitWords(Row row) {
    return row.cells().stream()
            .noneMatch(cell -> Numeral.of(cell).isNumber() || Across.isDate(cell))
        && (row.filled().stream()
                .map(Heading::of)
                .anyMatch(h -> h.unit() != null && h.rest().isEmpty())
            || (row.filled().size() > 1
                && row.filled().stream().allMatch(cell -> cell.matches("\\(.*\\)"))));
  }

  public int width() {
    return row.cells().size();
  }

  /** The column's header, or its number if it has none. */
  public String name(int column) {
    return row.cell(column).isEmpty() ? "column " + (column + 1) : row.cell(column);
  }

  /** The first values of a column, without the missing ones. */
  public List<String> values(int column) {
    return sample.stream()
        .filter(r -> r.cells().stream().filter(cell -> !cell.isEmpty()).limit(2).count() > 1)
        .map(r -> r.cell(column))
        .filter(cell -> !Words.isMissing(cell))
        .toList();
  }

  /** Whether a later row heads a table, with this header or another. */
  public boolean isLike(Row other) {
    String start = other.cell(0);
    if (!start.isEmpty() && !start.equals(row.cell(0))) {
      return false;
    }
    List<String> cells = other.filled();
    return other.cells().equals(row.cells())
        || (cells.size() > 1
            && (start.isEmpty()
                ? Across.isYear(row.cell(1))
                    && cells.stream().allMatch(Across::isYear)
                    && cells.stream().distinct().count() > 1
                : !Character.isDigit(start.charAt(0))
                    && score(List.of(other, row), 0, ImportOptions.NONE) > 0));
  }

  /** What is the same in every file of this layout, whichever years it covers. */
  public String signature() {
    return row.cells().stream()
        .map(cell -> Words.key(cell).replaceAll("\\d+", "0"))
        .distinct()
        .collect(Collectors.joining(","));
  }

  /** What a user can call a column in a flag. */
  public String reference(int column) {
    String name = row.cell(column);
    return name.matches("[^;=!]{1,40}") && Collections.frequency(row.cells(), name) == 1
        ? name
        : String.valueOf(column + 1);
  }

  /** The column that a user means, by header or by number from 1. */
  public int column(String wanted, ImportOption option) {
    int found = row.cells().indexOf(wanted);
    if (found < 0 && !Words.key(wanted).isEmpty()) {
      found = row.cells().stream().map(Words::key).toList().indexOf(Words.key(wanted));
    }
    int number = Numeral.of(wanted).whole();
    if (found < 0 && (number < 1 || number > width())) {
      throw Refusal.bad(
          "", wanted, "--" + option.key() + " names no such column; the header has " + this);
    }
    return found < 0 ? number - 1 : found;
  }

  @Override
  public String toString() {
    List<String> names = row.filled().stream().limit(30).map(Words::quotable).toList();
    return String.join(", ", names) + (row.filled().size() > names.size() ? ", ..." : "");
  }
}
