package org.runcast.ingest;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.runcast.events.SeasonDates;

/** Tells from its counts that a run spans the new year, and where its seasons should part. */
final class SeasonOfCounts {
  private static final int MONTHS = Month.values().length;

  /** Of the fish, in December and January together. Fewer are strays. */
  private static final double LEAST_SHARE = 0.02;

  /** How many times the quietest month's fish both December and January must hold. */
  private static final double BUSIER = 2;

  private final double[] fish = new double[MONTHS];
  private final Set<YearMonth> counted = new HashSet<>();

  void add(LocalDate day, double count) {
    if (count > 0) {
      fish[day.getMonthValue() - 1] += count;
      counted.add(YearMonth.from(day));
    }
  }

  /** A whole year that opens amid the quietest months; empty if the calendar year will do. */
  Optional<SeasonDates> dates() {
    double least = Arrays.stream(fish).min().orElseThrow();
    boolean crosses =
        counted.stream()
            .anyMatch(
                one -> one.getMonth() == Month.DECEMBER && counted.contains(one.plusMonths(1)));
    if (!crosses
        || fish[0] + fish[MONTHS - 1] < LEAST_SHARE * Arrays.stream(fish).sum()
        || Math.min(fish[0], fish[MONTHS - 1]) <= BUSIER * least) {
      return Optional.empty();
    }
    int[] quiet = IntStream.range(0, MONTHS).filter(month -> fish[month] == least).toArray();
    // In a leap year, so that a season which opens in March closes on the 29th.
    LocalDate opens = LocalDate.of(2000, quiet[quiet.length / 2] + 1, 1);
    return Optional.of(new SeasonDates(monthAndDay(opens), monthAndDay(opens.minusDays(1))));
  }

  private static String monthAndDay(LocalDate day) {
    return DateTimeFormatter.ofPattern("MM-dd", Locale.ROOT).format(day);
  }
}
