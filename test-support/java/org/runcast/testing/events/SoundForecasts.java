package org.runcast.testing.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.runcast.events.Estimate;
import org.runcast.events.Forecast;
import org.runcast.events.GoalOutlook;
import org.runcast.events.Intervals;
import org.runcast.events.ModelForecast;
import org.runcast.events.Quantile;

/** What must hold of every forecast. */
public final class SoundForecasts {
  private SoundForecasts() {}

  public static void assertSound(Forecast forecast) {
    assertThat(forecast.toString()).doesNotContain("NaN", "Infinity");
    assertThat(forecast.getModels())
        .allMatch(model -> (model.getEstimate() == null) != (model.getReason() == null));
    if (forecast.getCombined() == null) {
      assertThat(forecast.getNotes()).isNotEmpty();
      return;
    }
    List<Double> quantiles = forecast.getQuantiles().stream().map(Quantile::getFish).toList();
    assertThat(quantiles).hasSize(23).isSorted();
    assertThat(quantiles.get(0)).isGreaterThanOrEqualTo(forecast.getCounted());
    assertThat(quantiles.get(11)).isEqualTo(forecast.getCombined().getFish());
    assertThat(forecast.getModels().stream().mapToDouble(ModelForecast::getWeight).sum())
        .isCloseTo(1, within(1e-9));
    forecast.getArrivals().forEach(arrival -> assertOrdered(0, arrival.getEstimate()));
    forecast.getPlaces().forEach(place -> assertOrdered(place.getCounted(), place.getEstimate()));
    for (GoalOutlook goal : forecast.getGoals()) {
      double exceeding = goal.getChanceOfExceeding() == null ? 0 : goal.getChanceOfExceeding();
      assertThat(List.of(0.0, exceeding, goal.getChanceOfMeeting(), 1.0)).isSorted();
      assertThat(goal.getHarvestAvailable()).isNotNegative();
    }
    if (forecast.getProgress() != null) {
      assertThat(forecast.getProgress().getSharePassed()).isBetween(0.0, 1.0);
    }
  }

  private static void assertOrdered(double floor, Estimate estimate) {
    Intervals all = estimate.getIntervals();
    assertThat(
            List.of(
                floor,
                all.getLower95(),
                all.getLower80(),
                all.getLower50(),
                estimate.getFish(),
                all.getUpper50(),
                all.getUpper80(),
                all.getUpper95()))
        .isSorted();
  }
}
