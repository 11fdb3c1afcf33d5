package org.runcast.fishery.ledger;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Collection;
import java.util.SortedSet;
import java.util.TreeSet;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.SeasonDates;
import org.runcast.topics.Definitions;

/** The days whose observations belong to one season, both ends included. */
public record SeasonSpan(LocalDate first, LocalDate last) {
  /** The declared season that opens in this year, or else the calendar year. */
  public static SeasonSpan of(FisheryDefinition definition, int year) {
    SeasonDates dates = definition.getSeason();
    if (dates == null) {
      return new SeasonSpan(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
    }
    MonthDay opens = Definitions.monthDay(dates.getOpens());
    MonthDay closes = Definitions.monthDay(dates.getCloses());
    return new SeasonSpan(
        opens.atYear(year), closes.atYear(closes.isBefore(opens) ? year + 1 : year));
  }

  /** The seasons that may hold observations of these calendar years. */
  public static SortedSet<Integer> seasonsTouching(
      FisheryDefinition definition, Collection<Integer> years) {
    SortedSet<Integer> seasons = new TreeSet<>(years);
    for (int year : years) {
      if (of(definition, year - 1).last.getYear() == year) {
        seasons.add(year - 1);
      }
      if (of(definition, year).last.isBefore(LocalDate.of(year, 12, 31))) {
        seasons.add(year + 1);
      }
    }
    return seasons;
  }

  public boolean contains(LocalDate day) {
    return !day.isBefore(first) && !day.isAfter(last);
  }
}
