package org.runcast.fishery.alerts;

import static org.runcast.fishery.alerts.Words.day;
import static org.runcast.fishery.alerts.Words.say;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.runcast.events.AlertKind;
import org.runcast.fishery.ledger.MonthMeans;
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
  private final NavigableMap<YearMonth, MonthMeans> months;

  private TemperatureRules(Situation situation, String station) {
    this.situation = situation;
    this.station = station;
    months = situation.temperatures().of(station);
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
      double celsius = dailyMean(date);
      if (!Double.isNaN(celsius)) {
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
    Supplier<String> monthName =
        () -> lastMonth.getMonth().getDisplayName(TextStyle.FULL, Locale.UK);
    return anomaly(
            () -> "the week to " + day(today),
            threshold,
            back -> weeklyMean(today.minusYears(back)))
        .or(() -> anomaly(monthName, threshold, back -> monthlyMean(lastMonth.minusYears(back))));
  }

  private Optional<Signal> anomaly(
      Supplier<String> period, double threshold, IntToDoubleFunction yearsBack) {
    double celsius = yearsBack.applyAsDouble(0);
    if (Double.isNaN(celsius)) {
      return Optional.empty();
    }
    int yearsHeld = situation.today().getYear() - months.firstKey().getYear();
    double[] earlier =
        IntStream.rangeClosed(1, Math.min(yearsHeld, YEARS_OF_NORMAL))
            .mapToDouble(yearsBack)
            .filter(mean -> !Double.isNaN(mean))
            .toArray();
    return Normal.of(earlier)
        .map(
            normal -> {
              Supplier<String> facts =
                  () ->
                      say(
                          "it averaged %.1f °C in %s, against a normal of %.1f °C",
                          celsius, period.get(), normal.mean());
              String word = celsius > normal.mean() ? "warm" : "cold";
              return new Signal(
                  AlertKind.TEMPERATURE_ANOMALOUS,
                  station,
                  Math.abs(normal.anomaly(celsius)),
                  Trigger.at(threshold),
                  () -> say("%s is unusually %s: %s.", station, word, facts.get()),
                  () -> say("%s is back near normal: %s.", station, facts.get()));
            });
  }

  /** Each of these means is NaN if too little was read. */
  private double weeklyMean(LocalDate last) {
    DoubleSummaryStatistics days = new DoubleSummaryStatistics();
    for (int back = 0; back < DAYS_RECENT; back++) {
      double celsius = dailyMean(last.minusDays(back));
      if (!Double.isNaN(celsius)) {
        days.accept(celsius);
      }
    }
    return days.getCount() < LEAST_DAYS_IN_WEEK ? Double.NaN : days.getAverage();
  }

  private double dailyMean(LocalDate date) {
    MonthMeans means = months.get(YearMonth.of(date.getYear(), date.getMonthValue()));
    return means == null ? Double.NaN : means.daysOfMonth().on(date.getDayOfMonth());
  }

  private double monthlyMean(YearMonth month) {
    MonthMeans means = months.get(month);
    return means == null ? Double.NaN : means.month();
  }
}
