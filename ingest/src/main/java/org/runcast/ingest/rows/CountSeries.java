package org.runcast.ingest.rows;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.layout.Source;

/** A table's counts by place and season, in which cumulative ones become daily. */
final class CountSeries {
  /** A real daily series does not go this long without once falling. */
  private static final int LONGEST_DAILY_RISE = 14;

  /** Less is enough under a header that says "total". */
  private static final int LONGEST_RISE_OF_TOTAL = 6;

  private static final double MOST_CUMULATIVE_FALLS = 0.2;
  private static final int RISES_TO_A_CORRECTION = 10;
  private static final double LEAST_LEFT_BY_CORRECTION = 0.9;

  /** Days without a count after which a season may be over. */
  private static final int LONGEST_GAP = 45;

  private final List<Observation> values;
  private final Optional<MonthDay> opening;
  private final List<List<Observation>> series = new ArrayList<>();

  CountSeries(List<Observation> values, Source source) {
    this.values = values;
    opening = source.winterOpening();
    Map<List<Object>, List<Observation>> byPlace =
        values.stream()
            .filter(day -> day.kind().isDailyCount() && day.value() != null)
            .sorted(Comparator.comparing(day -> day.moment().date()))
            .collect(
                Collectors.groupingBy(
                    day -> List.of(day.kind(), day.place(), day.slot().cumulative())));
    for (List<Observation> days : byPlace.values()) {
      for (int i = 0, start = 0; i < days.size(); i++) {
        if (i + 1 == days.size() || beginsSeason(days.get(i), days.get(i + 1))) {
          series.add(days.subList(start, i + 1));
          start = i + 1;
        }
      }
    }
  }

  /** Counts that go on over the new year without falling are of one season. */
  private boolean beginsSeason(Observation before, Observation day) {
    LocalDate from = before.moment().date();
    LocalDate to = day.moment().date();
    if (opening.isPresent()) {
      return season(from, opening.get()) != season(to, opening.get());
    }
    boolean gap = ChronoUnit.DAYS.between(from, to) > LONGEST_GAP;
    boolean fell = fish(day) < fish(before) / 2;
    return from.getYear() == to.getYear() ? gap && fell : gap || fell;
  }

  private static int season(LocalDate date, MonthDay opens) {
    return date.getYear() - (MonthDay.from(date).isBefore(opens) ? 1 : 0);
  }

  private static double fish(Observation day) {
    return Objects.requireNonNull(day.value());
  }

  /** The table's values, each day's own. */
  List<Observation> daily(Notes notes) {
    IdentityHashMap<Observation, Observation> own = new IdentityHashMap<>();
    for (List<Observation> days : series(true)) {
      notes.add(
          "Cumulative counts became daily ones. A season's first count, and the rise over any gap, go to the day reported.");
      double before = 0;
      for (Observation day : days) {
        own.put(day, day.with(null, Combining.sum(fish(day), -before)));
        before = fish(day);
      }
    }
    return own.isEmpty()
        ? values
        : values.stream().map(value -> own.getOrDefault(value, value)).toList();
  }

  /** Whether counts taken for daily hardly fall, in series long enough for that to be no chance. */
  boolean looksCumulative(boolean total) {
    int longest = total ? LONGEST_RISE_OF_TOTAL : LONGEST_DAILY_RISE;
    return series(false).stream().allMatch(CountSeries::fallsOnlyByCorrections)
        && series(false).stream().anyMatch(days -> rises(days) >= longest);
  }

  /** A running sum is now and then put back a little, or left at zero once counting ends. */
  private static boolean fallsOnlyByCorrections(List<Observation> days) {
    return changes(days).filter(change -> change < 0).count() * RISES_TO_A_CORRECTION <= rises(days)
        && IntStream.range(1, days.size())
            .allMatch(
                i ->
                    fish(days.get(i)) == 0
                        || fish(days.get(i))
                            >= Math.min(
                                fish(days.get(i - 1)),
                                fish(days.get(i - 1)) * LEAST_LEFT_BY_CORRECTION));
  }

  private static long rises(List<Observation> days) {
    return changes(days).filter(change -> change > 0).count();
  }

  /** Whether counts taken for cumulative fall too often for corrections to explain. */
  boolean looksDaily() {
    double[] changes = series(true).stream().flatMapToDouble(CountSeries::changes).toArray();
    long falls = DoubleStream.of(changes).filter(change -> change < 0).count();
    return falls > 1 && falls > changes.length * MOST_CUMULATIVE_FALLS;
  }

  private static DoubleStream changes(List<Observation> days) {
    return IntStream.range(1, days.size())
        .mapToDouble(i -> fish(days.get(i)) - fish(days.get(i - 1)));
  }

  private List<List<Observation>> series(boolean cumulative) {
    return series.stream().filter(days -> days.get(0).slot().cumulative() == cumulative).toList();
  }
}
