package org.runcast.fishery.alerts;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.runcast.events.AlertKind;
import org.runcast.events.AlertRule;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Forecast;
import org.runcast.events.SeasonSummary;
import org.runcast.fishery.ledger.MonthMeans;

/**
 * What the alert rules look at.
 *
 * @param today the fishery's date, or the day that a replay has reached
 * @param season null unless a season is open, and is either recent or being replayed
 * @param offSince the last day of an open season that is neither
 */
public record Situation(
    FisheryDefinition definition,
    LocalDate today,
    @Nullable Season season,
    @Nullable LocalDate offSince,
    Temperatures temperatures) {

  /** An open season as it stands on its latest day. */
  public record Season(
      Forecast forecast,
      Function<LocalDate, @Nullable Double> combinedOn,
      SeasonSummary summary,
      SeasonNorms norms) {}

  /** The months held for the fishery's stations. */
  @FunctionalInterface
  public interface Temperatures {
    Temperatures NONE = station -> Collections.emptyNavigableMap();

    NavigableMap<YearMonth, MonthMeans> of(String station);
  }

  /** A season with nothing newer than this is history, and raises no alerts. */
  private static final int DAYS_LIVE = 30;

  /** The situation by the calendar, or by the replay's own day if an old season is replayed. */
  public static Situation of(
      FisheryDefinition definition,
      LocalDate date,
      boolean replaying,
      @Nullable Season open,
      Temperatures temperatures) {
    if (open == null || ChronoUnit.DAYS.between(open.forecast.getAsOf(), date) <= DAYS_LIVE) {
      return new Situation(definition, date, open, null, temperatures);
    }
    return replaying
        ? new Situation(definition, open.forecast.getAsOf(), open, null, temperatures)
        : new Situation(definition, date, null, open.forecast.getAsOf(), temperatures);
  }

  /** The threshold in force for a kind of alert; null if it is off. */
  @Nullable Double threshold(AlertKind kind, @Nullable String station, @Nullable Double byDefault) {
    List<AlertRule> rules =
        definition.getAlerts().stream()
            .filter(rule -> rule.getKind() == kind)
            .filter(rule -> rule.getStation() == null || rule.getStation().equals(station))
            .toList();
    AlertRule rule =
        rules.stream()
            .filter(candidate -> candidate.getStation() != null)
            .findFirst()
            .orElse(rules.isEmpty() ? null : rules.get(0));
    if (rule != null && !rule.getEnabled()) {
      return null;
    }
    return rule == null || rule.getThreshold() == null ? byDefault : rule.getThreshold();
  }
}
