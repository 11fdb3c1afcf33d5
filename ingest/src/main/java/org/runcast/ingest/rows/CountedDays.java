package org.runcast.ingest.rows;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import org.runcast.events.SeasonDates;

/** The days of the year on which fish were counted, and the season that they suggest. */
public final class CountedDays {
  private static final int SHORTEST_OFF_SEASON = 30;
  private static final int LEAP_YEAR = 2000;

  private final SortedSet<MonthDay> days = new TreeSet<>();

  public void add(LocalDate date) {
    days.add(MonthDay.from(date));
  }

  public boolean isEmpty() {
    return days.isEmpty();
  }

  public boolean crossNewYear() {
    return !isEmpty() && season().getOpens().compareTo(season().getCloses()) > 0;
  }

  /** The season as {@code fishery.yaml} has it. */
  public String yaml() {
    return "{opens: %s, closes: %s}".formatted(season().getOpens(), season().getCloses());
  }

  /** The days on either side of the longest part of the year that has no count. */
  public SeasonDates season() {
    MonthDay opens = days.first();
    MonthDay closes = days.last();
    long longest =
        Math.max(
            SHORTEST_OFF_SEASON,
            ChronoUnit.DAYS.between(closes.atYear(LEAP_YEAR), opens.atYear(LEAP_YEAR + 1)));
    MonthDay before = opens;
    for (MonthDay day : days) {
      long gap = ChronoUnit.DAYS.between(before.atYear(LEAP_YEAR), day.atYear(LEAP_YEAR));
      if (gap > longest) {
        longest = gap;
        opens = day;
        closes = before;
      }
      before = day;
    }
    DateTimeFormatter text = DateTimeFormatter.ofPattern("MM-dd", Locale.ROOT);
    return new SeasonDates(text.format(opens), text.format(closes));
  }
}
