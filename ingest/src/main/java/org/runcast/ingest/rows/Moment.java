package org.runcast.ingest.rows;

import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Period;

/** When a value was observed. A month is dated its first day, and a year its 1 January. */
record Moment(LocalDate date, Period period, @Nullable LocalTime time, boolean wholeYear) {
  Moment(LocalDate date, Period period, @Nullable LocalTime time) {
    this(date, period, time, false);
  }

  static Moment year(int year) {
    return new Moment(LocalDate.of(year, 1, 1), Period.DAY, null, true);
  }

  static Moment day(LocalDate date) {
    return new Moment(date, Period.DAY, null);
  }
}
