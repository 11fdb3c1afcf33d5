package org.runcast.ingest.rows;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.cell.MonthNames;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.layout.Across;
import org.runcast.ingest.layout.Columns;
import org.runcast.ingest.layout.Heading;
import org.runcast.ingest.layout.Label;
import org.runcast.ingest.layout.Layout;
import org.runcast.ingest.layout.Where;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.report.Choice;
import org.runcast.ingest.table.Row;

/** Tells the rows to read from the others, and notes why each of those is left out. */
final class RowFilter {
  private static final int MOST_REMEMBERED = 1000;

  private final Layout layout;
  private final Columns columns;
  private final Notes notes;
  private final ObjLongConsumer<Refusal> problems;
  private final Where where;
  private final int whenColumn;
  private final int[] placeColumns;
  private final int[] filledColumns;
  private final List<Label> meanings;
  private final SpeciesFilter species;
  private final FootnoteMarks marks;
  private final Map<Label, String> firstMeanings = new HashMap<>();
  private final Map<String, Boolean> summaries = new HashMap<>();
  private final Map<String, Boolean> sumsOfPlaces = new HashMap<>();
  private final List<Row> trailingText = new ArrayList<>();
  private Row above = new Row(0, List.of());
  private int table = 1;
  private boolean foreign;
  private boolean sumTried;
  private boolean belowSummary;

  RowFilter(Layout layout, Notes notes, ObjLongConsumer<Refusal> problems) {
    this.layout = layout;
    this.notes = notes;
    this.problems = problems;
    columns = layout.columns();
    where = new Where(columns.header(), layout.source().options());
    int[] when = present(Stream.of(Role.values()).filter(Role::tellsWhen)).toArray();
    int[] places =
        present(
                Stream.of(
                    Role.DISTRICT, Role.RIVER, Role.STATION, Role.PLACE, Role.STOCK, Role.SPECIES))
            .toArray();
    whenColumn = when.length == 0 ? 0 : when[0];
    // Where totals are all there is, they are the data.
    placeColumns =
        IntStream.of(places)
            .filter(
                i ->
                    columns.header().values(i).isEmpty()
                        || !columns.header().values(i).stream().allMatch(Heading::isSumOfPlaces))
            .toArray();
    filledColumns =
        layout.source().options().isOn(ImportOption.FILL_DOWN)
            ? IntStream.concat(IntStream.of(when), IntStream.of(places)).toArray()
            : columns.forecastR() == null
                ? new int[0]
                : present(Stream.of(Role.SPECIES))
                    .toArray(); // ForecastR names it in the first row only.
    meanings =
        layout.labels(layout.slots().get(0)).stream()
            .filter(label -> label.sort() == Label.Sort.MEANING && !where.lists(label.column()))
            // Beside counts of fish, a unit is one of management.
            .filter(
                label ->
                    !layout.slots().get(0).kind().isFish() || !label.name().matches("(?i)units?"))
            .toList();
    species = new SpeciesFilter(layout, notes);
    marks = new FootnoteMarks(layout, whenColumn, notes);
  }

  private IntStream present(Stream<Role> roles) {
    return roles.mapToInt(columns::of).filter(i -> i >= 0);
  }

  /** Which table the last row lies in, where the header is repeated; from 1. */
  int table() {
    return table;
  }

  /** The row as it is to be read; null if it is left out. */
  @Nullable Row accept(Row marked) {
    Row written = marks.without(marked);
    if (isHeader(written) || foreign || isComment(written) || isSummary(written)) {
      return null;
    } else if (isText(written) && trailingText.size() < MOST_REMEMBERED) {
      trailingText.add(written);
      return null;
    }
    trailingText.forEach(this::stray);
    trailingText.clear();
    Row row = filledColumns.length == 0 ? written : filled(written);
    int fishery = columns.of(Role.FISHERY);
    if (fishery >= 0 && !row.cell(fishery).equals(layout.source().definition().getId())) {
      notes.count("Rows of another fishery left out", row.line());
      return null;
    } else if (!where.takes(row)) {
      notes.count("Rows left out by --where", row.line());
      return null;
    } else if (!species.takes(row)) {
      return null;
    }
    meanings.forEach(label -> checkMeaning(label, row));
    return row;
  }

  /**
   * Text that seemed to be a footnote until data followed it may be the title of something else.
   */
  private void stray(Row row) {
    if (row.filled().stream().anyMatch(cell -> Numeral.of(cell).isNumber())) {
      notes.count("Rows with no date and no value left out", row.line());
    } else {
      problems.accept(
          Refusal.bad("", row.filled().get(0), "text among the data, with no date or value"),
          row.line());
    }
  }

  private Row filled(Row row) {
    List<String> cells = new ArrayList<>(row.cells());
    for (int column : filledColumns) {
      if (column < cells.size() && cells.get(column).isEmpty()) {
        cells.set(column, above.cell(column));
      }
    }
    above = new Row(row.line(), cells);
    return above;
  }

  private void checkMeaning(Label label, Row row) {
    String cell = row.cell(label.column());
    if (!Words.isMissing(cell) && layout.hasNumber(row)) {
      String first = firstMeanings.putIfAbsent(label, cell);
      if (first != null && !first.isEmpty() && !first.equalsIgnoreCase(cell)) {
        firstMeanings.put(label, "");
        problems.accept(
            new LabelQuestion(layout, label).whichOne("the rows measure different things"),
            row.line());
      }
    }
  }

  private boolean isHeader(Row row) {
    if (!columns.header().isLike(row)) {
      return false;
    }
    table++;
    foreign = !row.cells().equals(columns.header().row().cells());
    if (foreign) {
      trailingText.clear();
      problems.accept(
          Refusal.ask(
              "another table begins here, and each needs an import of its own",
              tableChoices(1, table)),
          row.line());
    } else {
      notes.count("Repeated headers left out", row.line());
    }
    return true;
  }

  static List<Choice> tableChoices(int upper, int lower) {
    return List.of(
        Choice.of(ImportOption.TABLE, String.valueOf(upper), "the upper table"),
        Choice.of(ImportOption.TABLE, String.valueOf(lower), "the lower one"));
  }

  private boolean isComment(Row row) {
    boolean comment =
        row.cell(0).startsWith("#") && !Words.isMissing(row.cell(0)) && !layout.hasNumber(row);
    if (comment) {
      notes.count("Comments left out", row.line());
    }
    return comment;
  }

  private boolean isSummary(Row row) {
    boolean summary =
        remembered(summaries, row.cell(whenColumn), Heading::isSummary)
            || (row.cell(whenColumn).isEmpty()
                && (remembered(summaries, row.filled().get(0), Heading::isSummary)
                    || isBareSum(row)))
            || (belowSummary && layout.hasNumber(row) && isWords(row.cell(whenColumn)));
    belowSummary = summary;
    for (int column : placeColumns) {
      summary |= remembered(sumsOfPlaces, row.cell(column), Heading::isSumOfPlaces);
    }
    if (summary) {
      notes.count("Rows of totals or averages left out", row.line());
    }
    return summary;
  }

  /** What follows a total, such as "Peak" or "n", is of the same sort. */
  private static boolean isWords(String when) {
    return !Words.isMissing(when)
        && when.chars().noneMatch(Character::isDigit)
        && MonthNames.number(when) == 0;
  }

  /** A spreadsheet's sum below the counts often has no label. Only one row is tried, for speed. */
  private boolean isBareSum(Row row) {
    int column = layout.slots().get(0).column();
    if (sumTried || !layout.slots().get(0).kind().isFish() || !layout.hasNumber(row)) {
      return false;
    }
    sumTried = true;
    DoubleSummaryStatistics others = new DoubleSummaryStatistics();
    layout
        .table()
        .scan(
            other -> {
              double fish = Numeral.of(other.cell(column)).withPoint();
              if (layout.isData(other) && other.line() != row.line() && Math.abs(fish) > 0) {
                others.accept(fish);
              }
              return true;
            });
    return others.getCount() > 1 && others.getSum() == Numeral.of(row.cell(column)).withPoint();
  }

  private static boolean remembered(
      Map<String, Boolean> answers, String cell, Predicate<String> test) {
    if (cell.isEmpty()
        || (Character.isDigit(cell.charAt(0))
            && (cell.length() < 8 || !Character.isLetter(cell.charAt(cell.length() - 1))))) {
      return false;
    } else if (answers.size() > MOST_REMEMBERED) {
      answers.clear();
    }
    return answers.computeIfAbsent(cell, test::test);
  }

  /** Prose: it begins the row, is no date, and has no value beside it. */
  private boolean isText(Row row) {
    if (layout.hasNumber(row)) {
      return false;
    }
    String when = row.cell(whenColumn);
    boolean dated =
        Numeral.of(when).isNumber()
            || Across.isDate(when)
            || Across.openingYear(when) > 0
            || MonthNames.number(when) > 0
            || (columns.across() != null && Words.isMissing(row.cell(0)));
    boolean valueless =
        layout.slots().stream()
            .allMatch(slot -> slot.column() == 0 || row.cell(slot.column()).isEmpty());
    return !dated
        && (valueless || !trailingText.isEmpty())
        && row.filled().get(0).chars().anyMatch(c -> !Character.isDigit(c) && c != '-' && c != '/');
  }

  /** Called after the last row. */
  void finish() {
    if (!trailingText.isEmpty()) {
      notes.add(
          "The text from line "
              + trailingText.get(0).line()
              + " on was taken for footnotes and left out.");
    }
    species.question().ifPresent(question -> problems.accept(question, 0));
  }
}
