package org.runcast.ingest.rows;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.cell.Dates;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Stamp;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.layout.Layout;
import org.runcast.ingest.layout.Slot;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.report.Choice;

/** Reads one column of dates, taking the order of day and month from the column as a whole. */
final class StampReader {
  private static final int MOST_REMEMBERED = 50_000;
  private static final int SHORTEST_RUN = 4;
  private static final Pattern SHORT = Pattern.compile("\\d\\d[-/.]\\d\\d?[-/.]\\d\\d?(?!\\d)");

  /** A cell, read in each order. The year can lead unseen only where it has two digits. */
  private record Readings(
      @Nullable Stamp monthFirst, @Nullable Stamp dayFirst, @Nullable Stamp yearFirst) {}

  private final Layout layout;
  private final Role role;
  private final boolean monthly;
  private final Notes notes;
  private final Dates monthFirst;
  private final Dates dayFirst;
  private final Map<String, Readings> remembered = new HashMap<>();
  private final @Nullable Dates yearFirst;
  private final Set<Integer> yearsIfFirst = new HashSet<>();
  private final Set<Integer> yearsIfLast = new HashSet<>();
  private final LocalDate today;
  private final String dayNumbers;
  private boolean onlyFrom1900;
  private boolean yearMayLead = true;
  private boolean onlyYearFirst;
  private boolean searched;
  private boolean surveyed;
  private boolean noted;
  private String onlyMonthFirst = "";
  private String onlyDayFirst = "";
  private boolean anyClock;

  StampReader(Layout layout, Role role, boolean monthly, Notes notes) {
    this.monthly = monthly;
    this.layout = layout;
    this.role = role;
    this.notes = notes;
    var stated = layout.source().options().choice(ImportOption.DATE_ORDER, Dates.Order.class);
    today = LocalDate.ofInstant(layout.source().now(), layout.source().zone());
    dayNumbers = layout.source().options().get(ImportOption.DAY_NUMBERS).orElse("");
    int thisYear = today.getYear();
    monthFirst = new Dates(stated.orElse(Dates.Order.MDY), monthly, thisYear);
    dayFirst = new Dates(stated.orElse(Dates.Order.DMY), monthly, thisYear);
    yearFirst = stated.isPresent() || monthly ? null : new Dates(Dates.Order.YMD, false, thisYear);
  }

  Stamp read(String cell) {
    Readings readings = readings(cell);
    if (dayNumbers.isEmpty() && mayCountFrom1970(cell)) {
      survey();
      if (!onlyFrom1900) {
        int days = Integer.parseInt(cell);
        throw Refusal.ask(
                "the number may count days from 1970 or from 1900",
                Choice.of(ImportOption.DAY_NUMBERS, "r", "it is " + LocalDate.ofEpochDay(days)),
                Choice.of(
                    ImportOption.DAY_NUMBERS,
                    "excel",
                    "it is " + LocalDate.of(1899, 12, 30).plusDays(days)))
            .about(layout.name(role), cell);
      }
    }
    if (readings.yearFirst != null && yearSeemsToLead()) {
      throw Refusal.ask("the year may come first", ImportOption.DATE_ORDER, "ymd", "dmy", "mdy")
          .about(layout.name(role), cell);
    }
    Stamp stamp =
        Objects.equals(readings.monthFirst, readings.dayFirst)
            ? readings.monthFirst
            : settle(cell, readings);
    if (stamp == null) {
      throw Refusal.bad(
          layout.name(role),
          cell,
          monthly ? "not a month such as 2022-06" : "not a date such as 2022-06-25");
    }
    if (stamp.centuryAssumed()) {
      notes.add("Two-digit years were read as the latest such year that has begun.");
    }
    return stamp;
  }

  private boolean mayCountFrom1970(String cell) {
    return cell.length() == 5
        && Numeral.isDigits(cell)
        && Integer.parseInt(cell) <= today.toEpochDay() + 1;
  }

  /** Whether any cell of the column has a time other than midnight. */
  boolean anyClock() {
    survey();
    return anyClock;
  }

  /** Dates such as 22-06-25 read either way, but the wrong way scatters them over more years. */
  private boolean yearSeemsToLead() {
    survey();
    return yearMayLead && (onlyYearFirst || yearsIfFirst.size() < yearsIfLast.size());
  }

  /** The first date that shows the order sets it, and any that contradicts it raises a question. */
  private @Nullable Stamp settle(String cell, Readings readings) {
    witnessOrder(cell, readings);
    if (onlyMonthFirst.isEmpty() && onlyDayFirst.isEmpty() && !searched) {
      searched = true;
      scan(
          text -> {
            witnessOrder(text, readings(text));
            return onlyMonthFirst.isEmpty() && onlyDayFirst.isEmpty();
          });
      if (onlyMonthFirst.isEmpty()
          && onlyDayFirst.isEmpty()
          && layout.slots().get(0).kind().isDailyCount()) {
        witnessRunOfDays();
      }
    }
    if (onlyMonthFirst.isEmpty() == onlyDayFirst.isEmpty()) {
      String cause =
          onlyMonthFirst.isEmpty()
              ? "either the day or the month may come first"
              : "the file mixes month first ("
                  + onlyMonthFirst
                  + ") and day first ("
                  + onlyDayFirst
                  + ")";
      throw Refusal.ask(
              cause,
              Choice.of(ImportOption.DATE_ORDER, "mdy", "month first"),
              Choice.of(ImportOption.DATE_ORDER, "dmy", "day first"))
          .about(layout.name(role), cell);
    }
    if (!noted) {
      noted = true;
      notes.add(
          "Dates were read "
              + (onlyDayFirst.isEmpty() ? "month" : "day")
              + " first, as "
              + onlyMonthFirst
              + onlyDayFirst
              + " shows.");
    }
    return onlyDayFirst.isEmpty() ? readings.monthFirst : readings.dayFirst;
  }

  /** Counts come daily: 7/1 to 7/5 are five days of July, not the seventh of five months. */
  private void witnessRunOfDays() {
    Set<Stamp> monthFirstDays = new HashSet<>();
    scan(
        text -> {
          Optional.ofNullable(readings(text).monthFirst).ifPresent(monthFirstDays::add);
          return monthFirstDays.size() < MOST_REMEMBERED;
        });
    String shown = "their run of days";
    onlyMonthFirst = isRun(monthFirstDays, Stamp::month, Stamp::day) ? shown : "";
    onlyDayFirst = isRun(monthFirstDays, Stamp::day, Stamp::month) ? shown : "";
  }

  /** January is not trusted, since 1/6 to 1/10 may as well be the firsts of months. */
  private static boolean isRun(
      Set<Stamp> stamps, ToIntFunction<Stamp> month, ToIntFunction<Stamp> day) {
    int[] months = stamps.stream().mapToInt(month).distinct().toArray();
    IntSummaryStatistics days = stamps.stream().mapToInt(day).distinct().summaryStatistics();
    return months.length == 1
        && months[0] > 1
        && days.getCount() >= SHORTEST_RUN
        && days.getMax() - days.getMin() < days.getCount();
  }

  private Readings readings(String cell) {
    if (remembered.size() > MOST_REMEMBERED) {
      remembered.clear();
    }
    boolean from1970 = dayNumbers.equals("r") && cell.length() <= 5 && Numeral.isDigits(cell);
    return remembered.computeIfAbsent(
        from1970 ? LocalDate.ofEpochDay(Integer.parseInt(cell)).toString() : cell,
        text ->
            new Readings(
                monthFirst.read(text),
                dayFirst.read(text),
                yearFirst != null && SHORT.matcher(text).lookingAt()
                    ? yearFirst.read(text)
                    : null));
  }

  private void survey() {
    if (surveyed) {
      return;
    }
    surveyed = true;
    scan(
        cell -> {
          witness(cell);
          return true;
        });
  }

  /** Passes the column's cells, or the labels across, until the visitor returns false. */
  private void scan(Predicate<String> visitor) {
    int column = layout.columns().of(role);
    if (column < 0) {
      for (Slot slot : layout.slots()) {
        if (!visitor.test(slot.given().getOrDefault(role, ""))) {
          return;
        }
      }
    } else {
      layout.table().scan(row -> !layout.isData(row) || visitor.test(row.cell(column)));
    }
  }

  private void witness(String cell) {
    Readings readings = readings(cell);
    Stamp stamp = readings.monthFirst == null ? readings.dayFirst : readings.monthFirst;
    if (readings.yearFirst != null) {
      yearsIfFirst.add(readings.yearFirst.year());
      onlyYearFirst |= stamp == null;
    }
    if (stamp == null) {
      return;
    }
    onlyFrom1900 |= cell.length() == 5 && Numeral.isDigits(cell) && !mayCountFrom1970(cell);
    yearsIfLast.add(stamp.year());
    yearMayLead &= readings.yearFirst != null;
    anyClock |= stamp.hasClock();
    witnessOrder(cell, readings);
  }

  private void witnessOrder(String cell, Readings readings) {
    if (readings.dayFirst == null && readings.monthFirst != null && onlyMonthFirst.isEmpty()) {
      onlyMonthFirst = cell;
    } else if (readings.monthFirst == null && readings.dayFirst != null && onlyDayFirst.isEmpty()) {
      onlyDayFirst = cell;
    }
  }
}
