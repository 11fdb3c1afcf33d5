package org.runcast.ingest.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.layout.Across;
import org.runcast.ingest.layout.Columns;
import org.runcast.ingest.layout.Layout;
import org.runcast.ingest.layout.Slot;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.report.Choice;
import org.runcast.ingest.table.Row;

/** Finds the year of a value whose date has none, also where its season crosses the new year. */
final class YearReader {
  private static final int ROWS_SURVEYED = 20_000;
  private static final int LAST_OF_JUNE = 181;
  private static final int LAST_OF_FEBRUARY = 60;
  private static final int FIRST_OF_NOVEMBER = 305;

  private final Layout layout;
  private final Columns columns;
  private final ImportOptions options;
  private final Notes notes;
  private final ToIntBiFunction<Row, Slot> dayOfYear;
  private final Optional<String> named;
  private int turn = -1;

  /** The function gives a value's day within the year, or throws a {@link Refusal}. */
  YearReader(Layout layout, Notes notes, ToIntBiFunction<Row, Slot> dayOfYear) {
    this.layout = layout;
    this.notes = notes;
    this.dayOfYear = dayOfYear;
    columns = layout.columns();
    options = layout.source().options();
    List<String> inHeaders =
        layout.slots().stream()
            .flatMap(slot -> columns.heading(slot.column()).rest().stream())
            .filter(word -> word.matches("(19|20)\\d\\d"))
            .distinct()
            .toList();
    named =
        (inHeaders.size() == 1 ? Optional.of(inHeaders.get(0)) : layout.hints().season())
            .filter(
                year ->
                    (columns.across() == null && columns.has(Role.DATE))
                        || columns.of(Role.DAY) >= 0);
  }

  /** The answers for dates whose year is not that in the column of years. */
  static List<Choice> dateOrYear(Columns columns) {
    return List.of(
        columns.choice(
            Role.MONTH_DAY,
            columns.of(columns.has(Role.DATE) ? Role.DATE : Role.TIME),
            "the column of years is right"),
        Choice.of(ImportOption.COLUMN, "year=none", "the dates are right"));
  }

  /** The year as it is written; for a season such as 2020-21, the first. */
  int written(Row row, Slot slot) {
    Role role = columns.has(Role.YEAR) || !columns.byBrood() ? Role.YEAR : Role.BROOD_YEAR;
    if (columns.has(role)) {
      String cell = layout.text(row, slot, role);
      int year = Math.max(Numeral.year(cell), Across.openingYear(cell));
      if (year < 1000 || year > 9999) {
        throw Refusal.bad(layout.name(role), cell, "not a year such as 2022");
      }
      return year;
    } else if (options.has(ImportOption.FIRST_YEAR)) {
      return (int)
          Math.min(
              9999, stated(ImportOption.FIRST_YEAR) + row.line() - columns.header().lastLine() - 1);
    } else if (options.has(ImportOption.YEAR)) {
      return stated(ImportOption.YEAR);
    } else if (layout.table().sheet().matches("(19|20)\\d\\d")) {
      notes.add("The dates have no year, so it is the sheet's name.");
      return Integer.parseInt(layout.table().sheet());
    }
    String year = named.orElseThrow(this::question);
    notes.add(
        "The dates have no year, so it is the "
            + year
            + " of the header, name or title. For another, give --year.");
    return Integer.parseInt(year);
  }

  private int stated(ImportOption option) {
    return Integer.parseInt(options.get(option).orElseThrow());
  }

  private Refusal question() {
    List<Choice> choices = new ArrayList<>();
    if (columns.across() != null) {
      choices.add(new Choice("each row is the next year", ImportOption.FIRST_YEAR, "", "YEAR"));
    }
    layout.hints().years().forEach(year -> choices.add(Choice.of(ImportOption.YEAR, year, "")));
    choices.add(Choice.typed(ImportOption.YEAR, "", "YEAR"));
    return Refusal.ask(
        columns.across() == null ? "the dates have no year" : "no column tells the year", choices);
  }

  /** The calendar year of a day. */
  int ofDay(Row row, Slot slot) {
    int year = written(row, slot);
    turn = turn < 0 ? survey() : turn;
    boolean spanning = Across.openingYear(layout.text(row, slot, Role.YEAR)) > 0;
    if (spanning || (turn > 0 && !options.is(ImportOption.SEASON_YEAR, "calendar"))) {
      int last =
          turn > 0
              ? turn
              : layout
                  .source()
                  .winterOpening()
                  .map(day -> day.atYear(2000).getDayOfYear() - 1)
                  .orElse(LAST_OF_JUNE + 1);
      return (spanning ? year : opening(year)) + (dayOfYear.applyAsInt(row, slot) <= last ? 1 : 0);
    }
    return year;
  }

  private int opening(int year) {
    if (!options.has(ImportOption.SEASON_YEAR) && layout.source().winterOpening().isEmpty()) {
      throw Refusal.ask(
          "the dates have no year, and run from December into January",
          Choice.of(ImportOption.SEASON_YEAR, "opening", "the year given is December's"),
          Choice.of(ImportOption.SEASON_YEAR, "closing", "it is January's"),
          Choice.of(ImportOption.SEASON_YEAR, "calendar", "it is that of both"));
    }
    boolean closing = options.is(ImportOption.SEASON_YEAR, "closing");
    notes.add(
        "The dates cross the new year, and the year given was read as "
            + (closing ? "January's" : "December's")
            + ". For the other, give --season-year.");
    return closing ? year - 1 : year;
  }

  /** The last day that lies past the new year; 0 if no season of the table crosses it. */
  private int survey() {
    Map<List<String>, List<Integer>> seasons = new HashMap<>();
    int[] seen = {0};
    layout
        .table()
        .scan(
            row -> {
              for (Slot slot : layout.isData(row) ? layout.slots() : List.<Slot>of()) {
                List<String> season =
                    List.of(
                        options.has(ImportOption.FIRST_YEAR)
                            ? String.valueOf(row.line())
                            : layout.text(row, slot, Role.YEAR),
                        layout.text(row, slot, slot.placeRole()));
                readableDay(row, slot)
                    .ifPresent(seasons.computeIfAbsent(season, key -> new ArrayList<>())::add);
              }
              return ++seen[0] < ROWS_SURVEYED;
            });
    return seasons.values().stream().mapToInt(YearReader::turn).max().orElse(0);
  }

  private Optional<Integer> readableDay(Row row, Slot slot) {
    try {
      return Optional.of(dayOfYear.applyAsInt(row, slot));
    } catch (Refusal reportedWithItsRow) {
      return Optional.empty();
    }
  }

  /** Days that rise to December, start again in January, and stop short of the first of them. */
  private static int turn(List<Integer> days) {
    int i = 1;
    while (i < days.size() && days.get(i) >= days.get(i - 1)) {
      i++;
    }
    if (i >= days.size() || days.get(i - 1) < FIRST_OF_NOVEMBER || days.get(i) > LAST_OF_FEBRUARY) {
      return 0;
    }
    do {
      i++;
    } while (i < days.size() && days.get(i) >= days.get(i - 1) && !days.get(i).equals(days.get(0)));
    return days.get(i - 1) < days.get(0) ? days.get(i - 1) : 0;
  }
}
