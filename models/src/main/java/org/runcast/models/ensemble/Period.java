package org.runcast.models.ensemble;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.Stream;
import org.runcast.models.population.Season;

/** Days whose readings a model takes as one value, such as a winter. Both ends are included. */
public record Period(LocalDate first, LocalDate last) {
  /** The season that holds a day, or else the next. */
  static Period of(Season season, LocalDate day) {
    int year = season.yearOf(YearMonth.from(day));
    YearMonth last = YearMonth.of(year, season.months().get(season.months().size() - 1));
    YearMonth first = YearMonth.of(year, season.months().get(0));
    return new Period(
        (first.isAfter(last) ? first.minusYears(1) : first).atDay(1), last.atEndOfMonth());
  }

  Stream<LocalDate> days() {
    return first.datesUntil(last.plusDays(1));
  }
}
