package org.runcast.fishery.alerts;

import static org.runcast.fishery.alerts.Words.day;
import static org.runcast.fishery.alerts.Words.say;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.runcast.events.AlertKind;
import org.runcast.events.StationMonth;
import org.runcast.models.alerts.Normal;
import org.runcast.models.alerts.Trigger;
import org.runcast.topics.Definitions;

/** Alerts about one station's recent temperature, in or out of season. */
final class TemperatureRules {
  private static final int DAYS_RECENT = 7;
  private static final int LEAST_DAYS_IN_WEEK = 4;
  private static final int YEARS_OF_NORMAL = 30;
  private static final double DEAD_BAND_C = 0.5;
  private static final double ANOMALY_DEVIATIONS = 2.5;

  private final Situation situation;
  private final String station;
  private final Map<YearMonth, Optional<StationMonth>> months = new HashMap<>();

  private TemperatureRules(Situation situation, String station) {
    this.situation = situation;
    this.station = station;
  }

  static List<Signal> signals(Situation situation) {
    List<Signal> signals = new ArrayList<>();
    for (String station : Definitions.stations(situation.definition())) {
      TemperatureRules rules = new TemperatureRules(situation, station);
      rules.high().ifPresent(signals::add);
      rules.anomalous().ifPresent(signals::add);
    }
    return signals;
  }

  private Optional<Signal> high() {
    Double limit = situation.threshold(AlertKind.TEMPERATURE_HIGH, station, null);
    for (int back = 0; limit != null && back < DAYS_RECENT; back++) {
      LocalDate date = situation.today().minusDays(back);
      Double celsius = dailyMean(date);
      if (celsius != null) {
        String reading = say("%s averaged %.1f °C on %s", station, celsius, day(date));
        return Optional.of(
            new Signal(
                AlertKind.TEMPERATURE_HIGH,
                station,
                celsius,
                new Trigger(Math.nextUp(limit), limit - DEAD_BAND_C),
                () ->
                    say(
                        "%s, %s the limit of %.1f °C.",
                        reading, celsius > limit ? "above" : "near", limit),
                () -> say("%s, back under the limit of %.1f °C.", reading, limit)));
      }
    }
    return Optional.empty();
  }

  /** The past week against the same week of earlier years; failing that, the past month. */
  private Optional<Signal> anomalous() {
    Double threshold =
        situation.threshold(AlertKind.TEMPERATURE_ANOMALOUS, station, ANOMALY_DEVIATIONS);
    if (threshold == null) {
      return Optional.empty();
    }
    LocalDate today = situation.today();
    YearMonth lastMonth = YearMonth.from(today).minusMonths(1);
    String monthName = lastMonth.getMonth().getDisplayName(TextStyle.FULL, Locale.UK);
    return anomaly(
            "the week to " + day(today), threshold, back -> weeklyMean(today.minusYears(back)))
        .or(() -> anomaly(monthName, threshold, back -> monthlyMean(lastMonth.minusYears(back))));
  }

  private Optional<Signal> anomaly(
      String period, double threshold, IntFunction<@Nullable Double> yearsBack) {
    Double celsius = yearsBack.apply(0);
    if (celsius == null) {
      return Optional.empty();
    }
    double[] earlier =
        IntStream.rangeClosed(1, YEARS_OF_NORMAL)
            .mapToObj(yearsBack)
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .toArray();
    return Normal.of(earlier)
        .map(
            normal -> {
              String facts =
                  say(
                      "it averaged %.1f °C in %s, against a normal of %.1f °C",
                      celsius, period, normal.mean());
              String word = celsius > normal.mean() ? "warm" : "cold";
              return new Signal(
                  AlertKind.TEMPERATURE_ANOMALOUS,
                  station,
                  Math.abs(normal.anomaly(celsius)),
                  Trigger.at(threshold),
                  () -> say("%s is unusually %s: %s.", station, word, facts),
                  () -> say("%s is back near normal: %s.", station, facts));
            });
  }

  private @Nullable Double weeklyMean(LocalDate last) {
    var days =
        IntStream.range(0, DAYS_RECENT)
            .mapToObj(back -> dailyMean(last.minusDays(back)))
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    return days.getCount() < LEAST_DAYS_IN_WEEK ? null : days.getAverage();
  }

  private @Nullable Double dailyMean(LocalDate date) {
    return month(YearMonth.from(date))
        .filter(month -> !month.getDays().isEmpty())
        .map(month -> month.getDays().get(date.getDayOfMonth() - 1))
        .orElse(null);
  }

  private @Nullable Double monthlyMean(YearMonth month) {
    return month(month).map(StationMonth::getMean).orElse(null);
  }

  private Optional<StationMonth> month(YearMonth month) {
    return months.computeIfAbsent(
        month, unused -> Optional.ofNullable(situation.temperatures().month(station, month)));
  }
}
