package org.runcast.fishery.forecast;

import java.time.MonthDay;
import java.time.Year;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.events.SeasonDates;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.SeasonData;
import org.runcast.topics.Definitions;

/** A season's first and last days: as declared, or else as earlier seasons had them. */
final class SeasonCalendar {
  private static final int RECENT_SEASONS = 10;

  private final @Nullable MonthDay opens;
  private final @Nullable MonthDay closes;

  SeasonCalendar(@Nullable SeasonDates declared) {
    opens = declared == null ? null : Definitions.monthDay(declared.getOpens());
    closes = declared == null ? null : Definitions.monthDay(declared.getCloses());
  }

  /**
   * The days that get a forecast. With nothing to date it by, a season opens on 1 January.
   *
   * @param until how far they may go on past the last observation, towards the closing day
   */
  IntStream days(SeasonData season, Collection<SeasonData> earlier, int until) {
    OptionalInt opening = opening(season, earlier);
    int first = IntStream.concat(opening.stream(), firstObserved(season).stream()).min().orElse(1);
    int last = lastObserved(season).orElse(first);
    if (until > last) {
      last = Math.max(last, Math.min(until, closing(season, earlier).orElse(last)));
    }
    return IntStream.rangeClosed(first, lastNews(season, last, earlier));
  }

  /** The last day by the close on which a yearly figure became known, if later than that one. */
  private int lastNews(SeasonData season, int last, Collection<SeasonData> earlier) {
    List<Input> yearly =
        Stream.concat(season.all(Kinds.PRESEASON).stream(), season.all(Kinds.COVARIATE).stream())
            .filter(input -> input.lastDay() == Input.UNDATED)
            .toList();
    int close = closing(season, earlier).orElse(Year.of(season.year()).length());
    int news = last;
    for (Input input : yearly) {
      for (int day = news + 1; day <= close; day++) {
        news = input.becameKnownOn(day) ? day : news;
      }
    }
    return news;
  }

  /** True once counts reach the declared closing day. */
  boolean countedToTheClose(SeasonData season) {
    int close = declaredClose(season).orElse(Integer.MAX_VALUE);
    return season.counts().stream().anyMatch(series -> series.values().lastDay() >= close);
  }

  /** True once reports reach the closing day, declared or usual, give or take a leap day. */
  boolean observedToTheEnd(SeasonData season, Collection<SeasonData> earlier) {
    OptionalInt closing = closing(season, earlier);
    return closing.isPresent() && lastObserved(season).orElse(0) + 1 >= closing.getAsInt();
  }

  /** The opening day, declared or usual. */
  OptionalInt opening(SeasonData season, Collection<SeasonData> earlier) {
    return opens == null
        ? usual(earlier, SeasonCalendar::firstObserved)
        : OptionalInt.of(season.day(opens.atYear(season.year())));
  }

  /** The closing day, declared or usual. */
  OptionalInt closing(SeasonData season, Collection<SeasonData> earlier) {
    return closes == null ? usual(earlier, SeasonCalendar::lastObserved) : declaredClose(season);
  }

  private OptionalInt declaredClose(SeasonData season) {
    if (opens == null || closes == null) {
      return OptionalInt.empty();
    }
    int year = closes.isBefore(opens) ? season.year() + 1 : season.year();
    return OptionalInt.of(season.day(closes.atYear(year)));
  }

  private static OptionalInt firstObserved(SeasonData season) {
    return season.fishReports().stream().mapToInt(series -> series.values().firstDay()).min();
  }

  static OptionalInt lastObserved(SeasonData season) {
    return season.fishReports().stream().mapToInt(series -> series.values().lastDay()).max();
  }

  /** The median over the latest seasons that have such a day. */
  private static OptionalInt usual(
      Collection<SeasonData> earlier, Function<SeasonData, OptionalInt> day) {
    List<SeasonData> observed =
        earlier.stream().filter(one -> !one.fishReports().isEmpty()).toList();
    int[] days =
        observed.stream()
            .skip(Math.max(0, observed.size() - RECENT_SEASONS))
            .flatMapToInt(one -> day.apply(one).stream())
            .sorted()
            .toArray();
    return days.length == 0 ? OptionalInt.empty() : OptionalInt.of(days[days.length / 2]);
  }
}
