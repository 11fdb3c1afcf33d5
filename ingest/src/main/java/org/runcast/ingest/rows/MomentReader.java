package org.runcast.ingest.rows;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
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
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.layout.Across;
import org.runcast.ingest.layout.Columns;
import org.runcast.ingest.layout.Kind;
import org.runcast.ingest.layout.Layout;
import org.runcast.ingest.layout.Slot;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.table.Row;
import org.runcast.topics.EventChecks;

/** Puts together when a value was observed, from whichever columns and headers tell it. */
final class MomentReader {
  private final Layout layout;
  private final Columns columns;
  private final Notes notes;
  private final ZoneId zone;
  private final Role dateRole;
  private final boolean statedUtc;
  private final boolean monthly;
  private final int statedYear;
  private final int firstYear;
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
    statedUtc =
        column >= 0
            && new Phrase(
                    columns.header().name(column) + " " + columns.header().qualifiers().get(column))
                .take("utc gmt");
    monthly =
        layout.slots().get(0).kind().isReading()
            && column >= 0
            && columns.of(dateRole) == column
            && columns.across() == null
            && FirstsOfMonths.fill(layout, column);
    if (monthly) {
      notes.add("Every date is the first of a month, so the values were read as monthly means.");
    }
    statedYear = layout.source().options().get(ImportOption.YEAR).map(Integer::parseInt).orElse(0);
    firstYear =
        layout.source().options().get(ImportOption.FIRST_YEAR).map(Integer::parseInt).orElse(0);
  }

  Moment read(Row row, Slot slot) {
    if (slot.kind().isAnnual() || (slot.kind() == Kind.COVARIATES && isUndated(row, slot))) {
      return Moment.year(year(row, slot));
    } else if (columns.has(dateRole)) {
      return fromStamp(row, slot);
    } else if (columns.has(Role.DAY_OF_YEAR)) {
      int year = year(row, slot);
      return timed(
          row,
          slot,
          LocalDate.ofYearDay(
              year, whole(row, slot, Role.DAY_OF_YEAR, 1, LocalDate.of(year, 1, 1).lengthOfYear())),
          null);
    }
    LocalDate month = month(row, slot);
    return columns.has(Role.DAY)
        ? timed(
            row,
            slot,
            month.withDayOfMonth(whole(row, slot, Role.DAY, 1, month.lengthOfMonth())),
            null)
        : new Moment(month, Period.MONTH, null);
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

  private Moment fromStamp(Row row, Slot slot) {
    String cell = layout.text(row, slot, dateRole);
    Stamp stamp = stamps(dateRole).read(cell);
    // A spreadsheet adds the current year to "28 May"; the years across the top are the true ones.
    int year =
        stamp.year() == 0 || slot.given().containsKey(Role.YEAR) ? year(row, slot) : stamp.year();
    checkYear(row, slot, cell, year);
    if (monthly || stamp.day() == 0) {
      if (!slot.kind().isReading()) {
        throw Refusal.bad(layout.name(dateRole), cell, "names no day");
      }
      return new Moment(LocalDate.of(year, stamp.month(), 1), Period.MONTH, null);
    }
    try {
      return timed(row, slot, LocalDate.of(year, stamp.month(), stamp.day()), stamp);
    } catch (DateTimeException e) {
      throw Refusal.bad(layout.name(dateRole), cell, "there is no such day in " + year);
    }
  }

  /** A season may span the new year, so a year's difference is no contradiction. */
  private void checkYear(Row row, Slot slot, String date, int year) {
    int beside = Numeral.year(layout.text(row, slot, Role.YEAR));
    if (beside >= EventChecks.FIRST_YEAR && Math.abs(beside - year) > 1) {
      throw Refusal.bad(
          layout.name(dateRole),
          date,
          "but "
              + layout.name(Role.YEAR)
              + " is "
              + beside
              + ". If the dates are right, give --column year=none");
    }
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
    LocalDateTime local = local(date.atTime(time), stamp == null ? null : stamp.offset());
    return reading
        ? new Moment(local.toLocalDate(), Period.INSTANT, local.toLocalTime())
        : Moment.day(local.toLocalDate());
  }

  private LocalDateTime local(LocalDateTime written, @Nullable ZoneOffset offset) {
    if (offset == null && !statedUtc) {
      return written;
    }
    LocalDateTime local =
        written
            .atOffset(offset == null ? ZoneOffset.UTC : offset)
            .atZoneSameInstant(zone)
            .toLocalDateTime();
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
    String cell = layout.text(row, slot, Role.MONTH);
    int number = MonthNames.number(cell) > 0 ? MonthNames.number(cell) : Numeral.of(cell).whole();
    if (number >= 1 && number <= 12) {
      return LocalDate.of(year(row, slot), number, 1);
    }
    Stamp stamp = stamps(Role.MONTH).read(cell);
    return LocalDate.of(stamp.year(), stamp.month(), 1);
  }

  private int year(Row row, Slot slot) {
    if (columns.has(Role.YEAR)) {
      return whole(row, slot, Role.YEAR, 1000, 9999);
    } else if (columns.has(Role.BROOD_YEAR) && slot.kind() == Kind.SPAWNERS) {
      return whole(row, slot, Role.BROOD_YEAR, 1000, 9999);
    } else if (firstYear > 0) {
      return (int) Math.min(9999, firstYear + row.line() - columns.header().lastLine() - 1);
    } else if (statedYear > 0) {
      return statedYear;
    }
    throw columns.across() == null
        ? Refusal.ask("the dates have no year: give --year YEAR", ImportOption.YEAR)
        : Refusal.ask(
            "no column tells the year. If each row is the next year, give --first-year YEAR; if all"
                + " are of one year, --year YEAR",
            ImportOption.FIRST_YEAR);
  }

  private int whole(Row row, Slot slot, Role role, int least, int most) {
    String cell = layout.text(row, slot, role);
    int value = role == Role.YEAR ? Numeral.year(cell) : Numeral.of(cell).whole();
    if (value < least || value > most) {
      throw Refusal.bad(
          layout.name(role),
          cell,
          role == Role.YEAR ? "not a year such as 2022" : "must be from " + least + " to " + most);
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
