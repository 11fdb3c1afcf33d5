package org.runcast.fishery.alerts;

import static org.runcast.fishery.alerts.Words.day;
import static org.runcast.fishery.alerts.Words.say;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.runcast.events.AlertKind;
import org.runcast.events.DailySeries;
import org.runcast.events.SeriesKind;
import org.runcast.fishery.alerts.SeasonNorms.Trace;
import org.runcast.fishery.ledger.SeasonSpan;
import org.runcast.models.alerts.Normal;
import org.runcast.models.alerts.Trigger;

/** Alerts about the season's reports: small fish and quiet sources. */
final class DataRules {
  private static final double SMALL_DEVIATIONS = 2;
  private static final double QUIET_DAYS = 3;
  private static final int RECENT_SEASONS = 10;

  /** A source is expected if it was still reporting in this share of recent seasons. */
  private static final double EXPECTED_SHARE = 0.8;

  private final Situation situation;
  private final Situation.Season season;
  private final int year;
  private final List<Signal> signals = new ArrayList<>();

  DataRules(Situation situation, Situation.Season season) {
    this.situation = situation;
    this.season = season;
    year = season.summary().getSeason();
  }

  List<Signal> signals() {
    Map<SeriesKind, LocalDate> lastReports = new EnumMap<>(SeriesKind.class);
    for (DailySeries series : season.summary().getSeries()) {
      List<Trace> earlier = season.norms().before(year, series);
      SeriesKind kind = series.getKind();
      if (kind == SeriesKind.LENGTH_TO_DATE) {
        small(series, earlier);
      }
      // A river's counter reports alone. Districts close and stations go unfished in the usual way.
      if (kind == SeriesKind.ESCAPEMENT) {
        quiet(source(series), lastDate(series), earlier.stream().map(Trace::lastDay).toList());
      } else if (kind != SeriesKind.FISH_MEASURED) {
        lastReports.merge(kind, lastDate(series), BinaryOperator.maxBy(Comparator.naturalOrder()));
      }
    }
    lastReports.forEach(
        (kind, last) -> quiet(name(kind), last, season.norms().lastDaysBefore(year, kind)));
    return signals;
  }

  private void small(DailySeries lengths, List<Trace> earlier) {
    Double threshold = situation.threshold(AlertKind.SMALL_FISH, null, SMALL_DEVIATIONS);
    int day = SeasonNorms.dayOf(year, lastDate(lengths));
    Normal normal =
        Normal.of(
                earlier.stream()
                    .filter(t -> t.firstDay() <= day)
                    .mapToDouble(t -> t.on(day))
                    .toArray())
            .orElse(null);
    if (threshold == null || normal == null) {
      return;
    }
    double mm = lengths.getValues().get(lengths.getValues().size() - 1);
    Supplier<String> facts =
        () ->
            say(
                "They average %.0f mm, against %.0f mm by this date in %d earlier seasons.",
                mm, normal.mean(), normal.years());
    String age = "ocean age " + lengths.getPlace();
    signals.add(
        new Signal(
            AlertKind.SMALL_FISH,
            age,
            -normal.anomaly(mm),
            Trigger.at(threshold),
            () -> say("Fish of %s are unusually small. %s", age, facts.get()),
            () -> say("Fish of %s are no longer unusually small. %s", age, facts.get())));
  }

  private void quiet(String source, LocalDate last, List<Integer> earlierLastDays) {
    Double threshold = situation.threshold(AlertKind.SOURCE_QUIET, null, QUIET_DAYS);
    if (threshold == null) {
      return;
    }
    long silentDays = ChronoUnit.DAYS.between(last, situation.today());
    boolean expected = expected(earlierLastDays);
    signals.add(
        new Signal(
            AlertKind.SOURCE_QUIET,
            source,
            expected ? (double) silentDays : 0,
            new Trigger(threshold, threshold),
            () ->
                say(
                    "No %s has been reported since %s, though the season is under way.",
                    source, day(last)),
            () ->
                expected || silentDays < threshold
                    ? say("Reports of %s have resumed.", source)
                    : say("Reports of %s have usually ended by now.", source)));
  }

  private boolean expected(List<Integer> earlierLastDays) {
    if (earlierLastDays.isEmpty()) {
      return situation.definition().getSeason() != null
          && SeasonSpan.of(situation.definition(), year).contains(situation.today());
    }
    int today = SeasonNorms.dayOf(year, situation.today());
    List<Integer> recent = earlierLastDays.stream().limit(RECENT_SEASONS).toList();
    return recent.stream().filter(last -> last >= today).count() >= EXPECTED_SHARE * recent.size();
  }

  private static LocalDate lastDate(DailySeries series) {
    return series.getFirstDate().plusDays(series.getValues().size() - 1L);
  }

  private static String source(DailySeries series) {
    return name(series.getKind()) + " at " + series.getPlace();
  }

  private static String name(SeriesKind kind) {
    return switch (kind) {
      case CATCH -> "catch";
      case ESCAPEMENT -> "escapement";
      case TEST_FISHERY -> "test-fishery index";
      case LENGTH_TO_DATE, FISH_MEASURED -> "length at age";
    };
  }
}
