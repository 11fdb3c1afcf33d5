package org.runcast.benchmarks.accuracy;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.runcast.app.state.FisheryStatus;
import org.runcast.events.Alert;
import org.runcast.events.AlertRule;
import org.runcast.events.DailySeries;
import org.runcast.events.EscapementGoal;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Forecast;
import org.runcast.events.SeasonSummary;
import org.runcast.fishery.alerts.AlertEpisodes;
import org.runcast.fishery.alerts.SeasonNorms;
import org.runcast.fishery.alerts.Situation;
import org.runcast.fishery.forecast.FisheryForecaster;
import org.runcast.fishery.ledger.SeasonRollup;

/**
 * One season of a weir, forecast day by day against a goal made from the seasons before it.
 *
 * @param earlier oldest first
 */
record WeirSeason(
    FisheryDefinition definition,
    List<SeasonSummary> earlier,
    SeasonSummary summary,
    List<Forecast> forecasts) {
  private static final int FEWEST_EARLIER = 5;
  private static final int FEWEST_DAYS = 14;
  private static final int GOAL_SEASONS = 10;

  /** The seasons of the weir in this folder that enough precede. */
  static List<WeirSeason> of(Path folder) {
    Fishery fishery = Fishery.read(folder);
    FisheryForecaster forecaster = fishery.forecaster();
    // Pink salmon of odd and even years are separate stocks, with separate goals.
    int cycle = fishery.definition().getId().contains("-pink") ? 2 : 1;
    List<SeasonSummary> earlier = new ArrayList<>();
    List<WeirSeason> seasons = new ArrayList<>();
    for (SeasonRollup rollup : fishery.seasons()) {
      SeasonSummary summary = rollup.summary();
      int year = rollup.year();
      if (summary.getSeries().isEmpty() || counts(summary).count() < FEWEST_DAYS) {
        continue;
      }
      double[] totals =
          earlier.stream()
              .filter(one -> (year - one.getSeason()) % cycle == 0)
              .mapToDouble(one -> counts(one).sum())
              .toArray();
      if (totals.length >= FEWEST_EARLIER) {
        DailySeries river = summary.getSeries().get(0);
        List<EscapementGoal> goals = List.of(goal(river.getPlace(), totals));
        LocalDate first = river.getFirstDate();
        List<Forecast> forecasts =
            first
                .datesUntil(first.plusDays(river.getValues().size()))
                .map(day -> forecaster.forecast(year, day, goals))
                .toList();
        FisheryDefinition definition =
            FisheryDefinition.newBuilder(fishery.definition()).setGoals(goals).build();
        seasons.add(new WeirSeason(definition, List.copyOf(earlier), summary, forecasts));
      }
      earlier.add(summary);
    }
    return seasons;
  }

  private static EscapementGoal goal(String river, double[] totals) {
    double[] recent =
        Arrays.copyOfRange(totals, Math.max(0, totals.length - GOAL_SEASONS), totals.length);
    return new EscapementGoal(
        river, StatUtils.percentile(recent, 25), StatUtils.percentile(recent, 75));
  }

  private static DoubleStream counts(SeasonSummary summary) {
    return summary.getSeries().get(0).getValues().stream()
        .filter(Objects::nonNull)
        .mapToDouble(Double::doubleValue);
  }

  double total() {
    return counts(summary).sum();
  }

  EscapementGoal goal() {
    return definition.getGoals().get(0);
  }

  /** The share of the season's fish that had been counted by the end of a day. */
  double shareBy(LocalDate day) {
    return counts(through(day)).sum() / Math.max(1, total());
  }

  LocalDate lastDay() {
    return forecasts.get(forecasts.size() - 1).getAsOf();
  }

  /** Every raising and clearing, had the counts come in each day under these rules. */
  List<Alert> alerts(List<AlertRule> rules) {
    FisheryDefinition ruled = FisheryDefinition.newBuilder(definition).setAlerts(rules).build();
    SeasonNorms norms = new SeasonNorms();
    earlier.forEach(norms::put);
    FisheryStatus status = FisheryStatus.newBuilder().build();
    Map<LocalDate, Double> issued = new HashMap<>();
    List<Alert> alerts = new ArrayList<>();
    for (Forecast forecast : forecasts) {
      LocalDate day = forecast.getAsOf();
      if (forecast.getCombined() != null) {
        issued.put(day, forecast.getCombined().getFish());
      }
      Situation.Season season = new Situation.Season(forecast, issued::get, through(day), norms);
      Situation situation = Situation.of(ruled, day, false, season, Situation.Temperatures.NONE);
      alerts.addAll(AlertEpisodes.advance(status, situation, List.of(), Instant.EPOCH).issued());
    }
    return alerts;
  }

  private SeasonSummary through(LocalDate day) {
    DailySeries river = summary.getSeries().get(0);
    int days = (int) ChronoUnit.DAYS.between(river.getFirstDate(), day) + 1;
    while (days > 1 && river.getValues().get(days - 1) == null) {
      days--;
    }
    DailySeries known =
        DailySeries.newBuilder(river).setValues(river.getValues().subList(0, days)).build();
    return SeasonSummary.newBuilder(summary).setSeries(List.of(known)).build();
  }
}
