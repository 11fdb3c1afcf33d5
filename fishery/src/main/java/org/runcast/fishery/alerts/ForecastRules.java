package org.runcast.fishery.alerts;

import static org.runcast.fishery.alerts.Words.day;
import static org.runcast.fishery.alerts.Words.fish;
import static org.runcast.fishery.alerts.Words.say;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.runcast.events.AlertKind;
import org.runcast.events.Estimate;
import org.runcast.events.Forecast;
import org.runcast.events.GoalOutlook;
import org.runcast.events.Intervals;
import org.runcast.events.ModelForecast;
import org.runcast.events.RunProgress;
import org.runcast.models.alerts.Trigger;

/** Alerts about what the forecast says. */
final class ForecastRules {
  private static final double MOVE_PERCENT = 15;
  private static final int MOVE_DAYS = 3;

  /** A move is news at this share of the width of the forecast's 80% interval, in logs. */
  private static final double MOVE_WIDTHS = 0.5;

  /** Stands in for the preseason range until the preseason forecast has a record. */
  private static final double PRESEASON_PERCENT = 25;

  private static final double MISS_PERCENT = 50;
  private static final double TIMING_DAYS = 3;
  private static final double TIMING_DEVIATIONS = 1;
  private static final int TIMING_SEASONS = 15;
  private static final int FEWEST_TIMING_SEASONS = 5;

  /** Stands in for the river's own variation until it has enough seasons. */
  private static final double UNKNOWN_TIMING_DAYS = 7;

  /** Before this share of the run has passed, its timing is a guess. */
  private static final double TIMING_SHARE = 0.05;

  private final Situation situation;
  private final Situation.Season season;
  private final Forecast forecast;
  private final List<Signal> signals = new ArrayList<>();

  ForecastRules(Situation situation, Situation.Season season) {
    this.situation = situation;
    this.season = season;
    forecast = season.forecast();
  }

  List<Signal> signals() {
    Estimate combined = forecast.getCombined();
    if (combined != null) {
      moved(combined.getFish(), combined.getIntervals());
      for (ModelForecast model : forecast.getModels()) {
        if (model.getModel().equals("preseason") && model.getEstimate() != null) {
          outsidePreseason(combined.getFish(), model.getEstimate());
        }
      }
    }
    for (GoalOutlook goal : forecast.getGoals()) {
      atRisk(goal);
      exceeded(goal);
    }
    RunProgress progress = forecast.getProgress();
    if (progress != null) {
      timing(AlertKind.RUN_EARLY, "early", -progress.getDaysLate(), progress);
      timing(AlertKind.RUN_LATE, "late", progress.getDaysLate(), progress);
    }
    return signals;
  }

  private void moved(double now, @Nullable Intervals spread) {
    LocalDate since = forecast.getAsOf();
    double then = now;
    for (int back = 1; back <= MOVE_DAYS; back++) {
      LocalDate day = forecast.getAsOf().minusDays(back);
      Double earlier = season.combinedOn().apply(day);
      if (earlier != null
          && earlier > 0
          && Math.abs(now / earlier - 1) > Math.abs(now / then - 1)) {
        since = day;
        then = earlier;
      }
    }
    double percent = Math.abs(now / then - 1) * 100;
    double from = then;
    LocalDate fromDay = since;
    Supplier<String> moved =
        () ->
            say(
                "The forecast has %s %.0f%% since %s, from %s to %s fish.",
                now > from ? "risen" : "fallen", percent, day(fromDay), fish(from), fish(now));
    watch(
        AlertKind.FORECAST_MOVED,
        "",
        percent,
        Math.max(MOVE_PERCENT, unusualMovePercent(spread, now > then)),
        moved,
        () -> say("The forecast has steadied at %s fish.", fish(now)));
  }

  private static double unusualMovePercent(@Nullable Intervals spread, boolean rise) {
    if (spread == null) {
      return 0;
    }
    double factor = Math.pow((spread.getUpper80() + 1) / (spread.getLower80() + 1), MOVE_WIDTHS);
    return 100 * (rise ? factor - 1 : 1 - 1 / factor);
  }

  private void outsidePreseason(double now, Estimate preseason) {
    Double percent = situation.threshold(AlertKind.OUTSIDE_PRESEASON_RANGE, null, Double.NaN);
    if (percent == null) {
      return;
    }
    double centre = preseason.getFish();
    Intervals learned = percent.isNaN() ? preseason.getIntervals() : null;
    double half = centre * (percent.isNaN() ? PRESEASON_PERCENT : percent) / 100;
    double lower = learned == null ? centre - half : learned.getLower80();
    double upper = learned == null ? centre + half : learned.getUpper80();
    double halfWidthsFromMiddle = Math.abs(2 * now - lower - upper) / (upper - lower);
    String beyond = now < centre ? "below" : "above";
    String side = halfWidthsFromMiddle < 1 ? "near the edge of" : beyond;
    Supplier<String> range = () -> say("the preseason range of %s to %s", fish(lower), fish(upper));
    signals.add(
        new Signal(
            AlertKind.OUTSIDE_PRESEASON_RANGE,
            "",
            halfWidthsFromMiddle,
            Trigger.at(1),
            () -> say("The forecast, %s fish, is %s %s.", fish(now), side, range.get()),
            () -> say("The forecast, %s fish, is back within %s.", fish(now), range.get())));
  }

  private void atRisk(GoalOutlook goal) {
    Supplier<String> chance =
        () ->
            say(
                "%s has a %s chance of reaching its escapement goal of %s fish, with %s"
                    + " counted.",
                goal.getRiver(),
                Words.chance(goal.getChanceOfMeeting()),
                fish(goal.getLower()),
                fish(goal.getCounted()));
    watch(
        AlertKind.GOAL_AT_RISK,
        goal.getRiver(),
        (1 - goal.getChanceOfMeeting()) * 100,
        MISS_PERCENT,
        () -> "Goal at risk: " + chance.get(),
        () -> "No longer at risk: " + chance.get());
  }

  private void exceeded(GoalOutlook goal) {
    Double upper = goal.getUpper();
    Double marginPercent = situation.threshold(AlertKind.GOAL_EXCEEDED, null, 0.0);
    if (upper == null || marginPercent == null) {
      return;
    }
    double limit = upper * (1 + marginPercent / 100);
    signals.add(
        new Signal(
            AlertKind.GOAL_EXCEEDED,
            goal.getRiver(),
            goal.getCounted(),
            new Trigger(Math.nextUp(limit), limit * 0.98),
            () ->
                say(
                    "%s %s the top of its escapement goal: %s fish counted against %s.",
                    goal.getRiver(),
                    goal.getCounted() > upper ? "has passed" : "is near",
                    fish(goal.getCounted()),
                    fish(upper)),
            () ->
                say(
                    "%s is back within its escapement goal, with %s fish counted.",
                    goal.getRiver(), fish(goal.getCounted()))));
  }

  private void timing(AlertKind kind, String word, double days, RunProgress progress) {
    Double threshold = situation.threshold(kind, null, unusualTimingDays());
    if (threshold == null) {
      return;
    }
    Trigger trigger = Trigger.at(threshold);
    boolean tooSoon = progress.getSharePassed() < TIMING_SHARE;
    Supplier<String> half =
        () -> say("Half of it is expected by %s.", day(progress.getMedianDate()));
    signals.add(
        new Signal(
            kind,
            "",
            days,
            tooSoon ? new Trigger(Double.POSITIVE_INFINITY, trigger.clearBelow()) : trigger,
            () ->
                say(
                    "The run looks about %.0f %s %s. %s",
                    days, Math.round(days) == 1 ? "day" : "days", word, half.get()),
            () -> say("The run no longer looks %s. %s", word, half.get())));
  }

  private double unusualTimingDays() {
    double[] middles = season.norms().middleDaysBefore(forecast.getSeason(), TIMING_SEASONS);
    return middles.length < FEWEST_TIMING_SEASONS
        ? UNKNOWN_TIMING_DAYS
        : Math.max(TIMING_DAYS, TIMING_DEVIATIONS * Math.sqrt(StatUtils.variance(middles)));
  }

  private void watch(
      AlertKind kind,
      String subject,
      double level,
      double byDefault,
      Supplier<String> raised,
      Supplier<String> cleared) {
    Double threshold = situation.threshold(kind, null, byDefault);
    if (threshold != null) {
      signals.add(new Signal(kind, subject, level, Trigger.at(threshold), raised, cleared));
    }
  }
}
