package org.runcast.simulator;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.AnnualKind;
import org.runcast.events.AnnualValue;
import org.runcast.events.Covariate;
import org.runcast.events.DischargeReading;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Period;
import org.runcast.events.SeasonDates;
import org.runcast.events.SeasonNote;
import org.runcast.events.TemperatureReading;
import org.runcast.topics.Definitions;
import org.runcast.topics.InputNames;

/**
 * A fishery's events, arranged by the day on which each could first have been known.
 *
 * <p>A daily value is known on its day, and a monthly mean after its month. A preseason forecast or
 * yearly covariate is known before its season, unless it says when; any other yearly value after
 * it. A later {@code reportedAt} delays any of them. Events known on the same day keep their order.
 */
public final class Replay {
  /** The events that become known on one day of the season. */
  public record Day(LocalDate date, List<SpecificRecord> events) {}

  private record Span(LocalDate first, LocalDate last) {}

  private final int season;
  private final FisheryDefinition definition;
  private final Span span;
  private final NavigableMap<LocalDate, List<SpecificRecord>> byDayKnown = new TreeMap<>();

  private Replay(List<? extends SpecificRecord> events, int season, FisheryDefinition definition) {
    this.season = season;
    this.definition = definition;
    SeasonDates dates = definition.getSeason();
    span = dates == null ? observedSpan(events, season) : declaredSpan(dates, season);
    ZoneId zone = ZoneId.of(definition.getTimeZone());
    for (SpecificRecord event : events) {
      if (!belongsToLaterSeason(event)) {
        byDayKnown.computeIfAbsent(dayKnown(event, zone), day -> new ArrayList<>()).add(event);
      }
    }
  }

  /**
   * Arranges events for the replay of one season. Those of later seasons are left out.
   *
   * @param season its year; for a season that spans the new year, the year in which it opens
   * @param definition without season dates, the season runs from the first to the last day of that
   *     calendar year with a count, an index or a length
   */
  public static Replay of(
      List<? extends SpecificRecord> events, int season, FisheryDefinition definition) {
    return new Replay(events, season, definition);
  }

  /** Everything known before the season's first day. */
  public List<SpecificRecord> history() {
    return flatten(byDayKnown.headMap(span.first(), false));
  }

  /** The season's days in order, without those on which nothing became known. */
  public List<Day> days() {
    return byDayKnown.subMap(span.first(), true, span.last(), true).entrySet().stream()
        .map(day -> new Day(day.getKey(), List.copyOf(day.getValue())))
        .toList();
  }

  /** What became known after the last day: the final run and the last corrections among it. */
  public List<SpecificRecord> afterSeason() {
    return flatten(byDayKnown.tailMap(span.last(), false));
  }

  private static List<SpecificRecord> flatten(SortedMap<LocalDate, List<SpecificRecord>> days) {
    return days.values().stream().flatMap(List::stream).toList();
  }

  private boolean belongsToLaterSeason(SpecificRecord event) {
    Optional<Integer> year = Fields.year(event);
    if (year.isPresent()) {
      return year.get() > season;
    }
    LocalDate nextOpening = spanOf(season + 1).first();
    return Fields.date(event)
        .filter(date -> date.getYear() > span.last().getYear() || !date.isBefore(nextOpening))
        .isPresent();
  }

  private LocalDate dayKnown(SpecificRecord event, ZoneId zone) {
    if (event instanceof FisheryDefinition) {
      return LocalDate.MIN;
    }
    LocalDate earliest = earliestDay(event);
    return Fields.reportedAt(event)
        .map(instant -> LocalDate.ofInstant(instant, zone))
        .filter(earliest::isBefore)
        .orElse(earliest);
  }

  private LocalDate earliestDay(SpecificRecord event) {
    Optional<LocalDate> stated = Fields.knownFrom(event);
    if (stated.isPresent()) {
      return stated.get();
    }
    Optional<Integer> year = Fields.year(event);
    if (year.isPresent()) {
      Span its = spanOf(year.get());
      if (isKnownAhead(event)) {
        return its.first().minusDays(1);
      }
      // Where seasons abut, the last one's total would otherwise miss this one's first day.
      LocalDate after = its.last().plusDays(1);
      return after.equals(span.first()) ? its.last() : after;
    }
    LocalDate date = Fields.date(event).orElse(LocalDate.MIN);
    boolean monthly =
        (event instanceof TemperatureReading t && t.getPeriod() == Period.MONTH)
            || (event instanceof DischargeReading d && d.getPeriod() == Period.MONTH);
    return monthly ? date.withDayOfMonth(1).plusMonths(1) : date;
  }

  private static boolean isKnownAhead(SpecificRecord yearly) {
    return yearly instanceof Covariate
        || (yearly instanceof AnnualValue annual
            && annual.getKind() == AnnualKind.PRESEASON_FORECAST)
        || (yearly instanceof SeasonNote note && !note.getNote().equals(InputNames.ENDED));
  }

  private Span spanOf(int year) {
    SeasonDates dates = definition.getSeason();
    if (dates != null) {
      return declaredSpan(dates, year);
    }
    return year == season ? span : new Span(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
  }

  private static Span declaredSpan(SeasonDates dates, int year) {
    MonthDay opens = Definitions.monthDay(dates.getOpens());
    MonthDay closes = Definitions.monthDay(dates.getCloses());
    return new Span(opens.atYear(year), closes.atYear(closes.isBefore(opens) ? year + 1 : year));
  }

  private static Span observedSpan(List<? extends SpecificRecord> events, int year) {
    List<LocalDate> dates =
        events.stream()
            .filter(event -> Fields.fishery(event).isPresent() && !(event instanceof Covariate))
            .map(Fields::date)
            .flatMap(Optional::stream)
            .filter(date -> date.getYear() == year)
            .sorted()
            .toList();
    return dates.isEmpty()
        ? new Span(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31))
        : new Span(dates.get(0), dates.get(dates.size() - 1));
  }
}
