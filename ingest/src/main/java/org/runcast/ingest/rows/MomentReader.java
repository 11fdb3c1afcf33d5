package org.runcast.ingest.rows;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Period;
import org.runcast.ingest.cell.Dates;
import org.runcast.ingest.cell.MonthNames;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Phrase;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Stamp;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.cell.Zones;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.layout.Across;
import org.runcast.ingest.layout.Columns;
import org.runcast.ingest.layout.Kind;
import org.runcast.ingest.layout.Layout;
import org.runcast.ingest.layout.Slot;
import org.runcast.ingest.table.Row;
import org.runcast.topics.EventChecks;

/** Puts together when a value was observed, from whichever columns and headers tell it. */
final class MomentReader {
  private static final int LEAP_YEAR = 2000;

  private final Layout layout;
  private final Columns columns;
  private final Notes notes;
  private final ZoneId zone;
  private final Role dateRole;
  private final @Nullable ZoneOffset inHeader;
  private final boolean monthly;
  private final YearReader years;
  private boolean yearsAgreed;
  private final Map<Role, StampReader> stamps = new EnumMap<>(Role.class);

  MomentReader(Layout layout, Notes notes) {
    this.layout = layout;
    this.notes = notes;
    columns = layout.columns();
    zone = layout.source().zone();
    dateRole =
        columns.has(Role.DATE) || columns.has(Role.DAY) || columns.has(Role.DAY_OF_YEAR)
            ? Role.DATE
            : Role.TIME;
    int column = columns.of(columns.has(Role.TIME) ? Role.TIME : Role.DATE);
    inHeader =
        column < 0
            ? null
            : Zones.inHeader(
                columns.header().name(column) + " " + columns.header().qualifiers().get(column));
    monthly =
        layout.slots().get(0).kind().isReading()
            && column >= 0
            && columns.of(dateRole) == column
            && columns.across() == null
            && FirstsOfMonths.fill(layout, column);
    if (monthly) {
      notes.add("Every date is the first of a month, so the values were read as monthly means.");
    }
    if (column >= 0
        && layout.slots().get(0).kind().isDailyCount()
        && new Phrase(columns.header().name(column)).take("week weekly")) {
      notes.add("The dates are of weeks, but each count went whole to its one day.");
    }
    years = new YearReader(layout, notes, this::dayOfYear);
  }

  /** Null for a 29 February that a table of many years has only for the leap years. */
  @Nullable Moment read(Row row, Slot slot) {
    if (slot.kind().isAnnual() || (slot.kind() == Kind.COVARIATES && isUndated(row, slot))) {
      return Moment.year(years.written(row, slot));
    } else if (columns.has(dateRole)) {
      return fromStamp(row, slot);
    } else if (columns.has(Role.DAY_OF_YEAR)) {
      int year = years.ofDay(row, slot);
      return timed(
          row,
          slot,
          LocalDate.ofYearDay(
              year, whole(row, slot, Role.DAY_OF_YEAR, LocalDate.of(year, 1, 1).lengthOfYear())),
          null);
    }
    LocalDate month = month(row, slot);
    return columns.has(Role.DAY)
        ? timed(
            row,
            slot,
            month.withDayOfMonth(whole(row, slot, Role.DAY, month.lengthOfMonth())),
            null)
        : new Moment(month, Period.MONTH, null);
  }

  /** The day as it would be numbered in a leap year. */
  private int dayOfYear(Row row, Slot slot) {
    if (columns.has(dateRole)) {
      Stamp stamp = stamps(dateRole).read(layout.text(row, slot, dateRole));
      return LocalDate.of(LEAP_YEAR, stamp.month(), Math.max(1, stamp.day())).getDayOfYear();
    } else if (columns.has(Role.DAY_OF_YEAR)) {
      return whole(row, slot, Role.DAY_OF_YEAR, 366);
    }
    int month = monthNumber(layout.text(row, slot, Role.MONTH));
    return month == 0
        ? 0
        : Month.of(month).firstDayOfYear(true)
            + (columns.has(Role.DAY) ? whole(row, slot, Role.DAY, 31) - 1 : 0);
  }

  private static int monthNumber(String cell) {
    int number =
        Numeral.isDigits(cell) || MonthNames.number(cell) == 0
            ? Numeral.of(cell).whole()
            : MonthNames.number(cell);
    return number >= 1 && number <= 12 ? number : 0;
  }

  private boolean isUndated(Row row, Slot slot) {
    return columns.has(Role.YEAR)
        && !columns.has(Role.MONTH)
        && !columns.has(Role.DAY_OF_YEAR)
        && Words.isMissing(layout.text(row, slot, dateRole));
  }

  /** The day on which a forecast was issued or a covariate became known, if the row says. */
  @Nullable LocalDate knownFrom(Row row, Slot slot) {
    if (slot.kind() != Kind.PRESEASON && slot.kind() != Kind.COVARIATES) {
      return null;
    }
    Role role = columns.has(Role.ISSUED) ? Role.ISSUED : Role.KNOWN_FROM;
    String cell = layout.text(row, slot, role);
    if (Words.isMissing(cell)) {
      return null;
    }
    Stamp stamp = stamps(role).read(cell);
    if (stamp.year() == 0 || stamp.day() == 0) {
      throw Refusal.bad(layout.name(role), cell, "not a whole date such as 2022-06-25");
    }
    return LocalDate.of(stamp.year(), stamp.month(), stamp.day());
  }

  @Nullable Instant reportedAt(Row row, Slot slot) {
    String cell = layout.text(row, slot, Role.REPORTED_AT);
    if (Words.isMissing(cell)) {
      return null;
    }
    Stamp stamp = stamps(Role.REPORTED_AT).read(cell);
    if (stamp.year() == 0 || stamp.day() == 0) {
      throw Refusal.bad(
          layout.name(Role.REPORTED_AT), cell, "not a time such as 2022-06-25T14:30:00Z");
    }
    LocalTime time = stamp.time();
    ZoneOffset offset = stamp.offset();
    return LocalDate.of(stamp.year(), stamp.month(), stamp.day())
        .atTime(time == null ? LocalTime.MIDNIGHT : time)
        .atZone(offset == null ? zone : offset)
        .toInstant();
  }

  private String filled(Row row, Slot slot, Role role) {
    String cell = layout.text(row, slot, role);
    if (cell.isEmpty()) {
      throw Refusal.bad(
          layout.name(role),
          cell,
          "the value needs a date. If the row is no total, and its date is the one above, give --fill-down");
    }
    return cell;
  }

  private @Nullable Moment fromStamp(Row row, Slot slot) {
    String cell = filled(row, slot, dateRole);

    Stamp stamp = stamps(dateRole).read(cell);
    // A spreadsheet adds the current year to "28 May"; the years across the top are the true ones.
    boolean yearless =
        stamp.year() == 0
            || slot.given().containsKey(Role.YEAR)
            || columns.isStated(Role.MONTH_DAY);
    int year = yearless ? years.ofDay(row, slot) : checkedYear(row, slot, cell, stamp.year());
    if (monthly || stamp.day() == 0) {
      if (!slot.kind().isReading() && slot.kind() != Kind.COVARIATES) {
        throw Refusal.bad(layout.name(dateRole), cell, "names no day");
      }
      return new Moment(LocalDate.of(year, stamp.month(), 1), Period.MONTH, null);
    } else if (stamp.day() <= Month.of(stamp.month()).length(Year.isLeap(year))) {
      return timed(row, slot, LocalDate.of(year, stamp.month(), stamp.day()), stamp);
    } else if (Numeral.of(row.cell(slot.column())).whole() == 0) {
      notes.count("Zeros on 29 February of a common year left out", row.line());
      return null;
    }
    throw Refusal.bad(layout.name(dateRole), cell, "there is no such day in " + year);
  }

  /** A season may span the new year, so a year's difference is no contradiction. */
  private int checkedYear(Row row, Slot slot, String date, int year) {
    int beside = columns.has(Role.YEAR) ? Numeral.year(layout.text(row, slot, Role.YEAR)) : year;
    if (beside >= EventChecks.FIRST_YEAR && Math.abs(beside - year) > 1) {
      String cause = "but " + layout.name(Role.YEAR) + " is " + beside;
      throw yearsAgreed
          ? Refusal.bad(layout.name(dateRole), date, cause)
          : Refusal.ask(cause, YearReader.dateOrYear(columns)).about(layout.name(dateRole), date);
    } else if (beside >= EventChecks.FIRST_YEAR && beside != year) {
      notes.count(
          "Dates taken as written, though a year off the column "
              + Words.quotable(layout.name(Role.YEAR)),
          row.line());
    }
    yearsAgreed = true;
    return year;
  }

  private Moment timed(Row row, Slot slot, LocalDate date, @Nullable Stamp stamp) {
    boolean reading = slot.kind().isReading();
    LocalTime time = reading && dateRole == Role.DATE ? timeColumn(row, slot) : null;
    if (time == null
        && stamp != null
        && stamp.time() != null
        && (dateRole == Role.TIME || stamps(dateRole).anyClock())) {
      time = stamp.time();
    }
    if (time == null) {
      return Moment.day(date);
    }

    LocalDateTime written =
        reading && time.equals(Stamp.END_OF_DAY)
            ? date.plusDays(1).atStartOfDay()
            : date.atTime(time);
    LocalDateTime local =
        local(
            written,
            stamp == null || stamp.offset() == null ? headersOffset(reading) : stamp.offset());
    return reading
        ? new Moment(local.toLocalDate(), Period.INSTANT, local.toLocalTime())
        : Moment.day(local.toLocalDate());
  }

  /** A count stays on the day of its local clock, whichever zone the header names. */
  private @Nullable ZoneOffset headersOffset(boolean reading) {
    return reading || ZoneOffset.UTC.equals(inHeader) ? inHeader : null;
  }

  private LocalDateTime local(LocalDateTime written, @Nullable ZoneOffset offset) {
    if (offset == null) {
      return written;
    }
    LocalDateTime local = written.atOffset(offset).atZoneSameInstant(zone).toLocalDateTime();
    if (!local.equals(written)) {
      notes.add("Times were moved to the fishery's time zone, " + zone + ".");
    }
    return local;
  }

  private @Nullable LocalTime timeColumn(Row row, Slot slot) {
    String cell = layout.text(row, slot, Role.TIME);
    if (Words.isMissing(cell)) {
      return null;
    }
    LocalTime time = Dates.timeOfDay(cell);
    time = time == null && Across.isDate(cell) ? stamps(Role.TIME).read(cell).time() : time;
    if (time == null) {
      throw Refusal.bad(layout.name(Role.TIME), cell, "not a time such as 14:30");
    }
    return time;
  }

  private LocalDate month(Row row, Slot slot) {
    String cell = filled(row, slot, Role.MONTH);
    int number = monthNumber(cell);
    if (number > 0) {
      return LocalDate.of(years.ofDay(row, slot), number, 1);
    }
    Stamp stamp = stamps(Role.MONTH).read(cell);
    return LocalDate.of(stamp.year(), stamp.month(), 1);
  }

  private int whole(Row row, Slot slot, Role role, int most) {
    String cell = layout.text(row, slot, role);
    int value = Numeral.of(cell).whole();
    if (value < 1 || value > most) {
      throw Refusal.bad(layout.name(role), cell, "must be from 1 to " + most);
    }
    return value;
  }

  private StampReader stamps(Role role) {
    return stamps.computeIfAbsent(
        role,
        key ->
            new StampReader(layout, key, key == Role.MONTH || (monthly && key == dateRole), notes));
  }
}
