package org.runcast.cli.backtest;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.runcast.fishery.ledger.SeasonSpan;

/** The days of each season that a backtest covers: those named, or else all. */
record DayChoice(NavigableSet<Integer> daysOfYear, NavigableSet<MonthDay> dates) {
  private static final Pattern MONTH_DAY = Pattern.compile("(\\d{1,2})-(\\d{1,2})");

  /** Throws {@link IllegalArgumentException} naming the value at fault. */
  static DayChoice parse(List<String> daysOfYear, List<String> dates) {
    return new DayChoice(
        NumberRanges.parse("--day-of-year", daysOfYear, 1, 366),
        new TreeSet<>(dates.stream().map(DayChoice::monthDay).toList()));
  }

  private static MonthDay monthDay(String text) {
    Matcher parts = MONTH_DAY.matcher(text.strip());
    try {
      if (!parts.matches()) {
        throw new DateTimeException(text);
      }
      return MonthDay.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "--on '" + text + "' is not a month and day, such as 06-24.", e);
    }
  }

  boolean isEveryDay() {
    return daysOfYear.isEmpty() && dates.isEmpty();
  }

  /** The named days that fall in a season. */
  List<LocalDate> within(SeasonSpan span) {
    return span.first()
        .datesUntil(span.last().plusDays(1))
        .filter(
            day -> daysOfYear.contains(day.getDayOfYear()) || dates.contains(MonthDay.from(day)))
        .toList();
  }

  /** What this day is called in the scores, alike in every season. */
  String label(LocalDate day) {
    return dates.contains(MonthDay.from(day))
        ? day.toString().substring("yyyy-".length())
        : String.valueOf(day.getDayOfYear());
  }
}
