package org.runcast.models.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.runcast.models.run.MadeUp.LAST_DAY;
import static org.runcast.models.run.MadeUp.PEAK_DAY;
import static org.runcast.models.run.MadeUp.bell;
import static org.runcast.models.run.MadeUp.river;
import static org.runcast.models.run.MadeUp.season;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.runcast.models.run.DailyValues;
import org.runcast.models.run.Distribution;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.MadeUp;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.Predictive;
import org.runcast.models.run.QuantileCurve;
import org.runcast.models.run.SeasonData;

class RunTimingTest {
  @Test
  void aLateRunIsNotTakenForASmallOne() {
    Random random = new Random(1);
    RunTiming model = trained(year -> MadeUp.random(year, random));
    SeasonData late = season(2020, river("A", bell(1e6, PEAK_DAY + 5)));
    SeasonData small = season(2020, river("A", bell(0.67e6, PEAK_DAY)));

    assertThat(late.asOf(194).counted()).isCloseTo(small.asOf(194).counted(), withinPercentage(1));
    assertThat(forecast(model, late, 194).median()).isCloseTo(1e6, withinPercentage(15));
    assertThat(forecast(model, small, 194).median()).isCloseTo(0.67e6, withinPercentage(12));
  }

  @Test
  void recoversTheEffectOfSpringTemperatureOnTiming() {
    Random random = new Random(2);
    IntFunction<SeasonData> season =
        year -> warmed(year, year == 2020 ? 1.5 : random.nextGaussian());

    Analogues analogues =
        trained(season).read(season.apply(2020).asOf(155), 155).analogues().orElseThrow();

    assertThat(analogues.timing().medianDay()).isCloseTo(PEAK_DAY - 0.5 - 3 * 1.5, within(0.8));
    assertThat(analogues.timing().widthDays()).isCloseTo(MadeUp.WIDTH_DAYS, within(0.1));
  }

  @Test
  void aRiverConditionThatMovesTheRunIsFoundAmongUselessOnes() {
    Random random = new Random(4);
    IntFunction<SeasonData> season =
        year -> {
          double flow = year == 2020 ? 1.5 : random.nextGaussian();
          return MadeUp.with(
              season(year, river("A", bell(1e6, PEAK_DAY + 3 * flow))),
              steady(Kinds.DAILY_DISCHARGE, 100 + 20 * flow),
              steady(Kinds.DAILY_TEMPERATURE, random.nextGaussian()),
              steady(Kinds.COVARIATE, random.nextGaussian()));
        };

    Analogues analogues =
        trained(season).read(season.apply(2020).asOf(160), 160).analogues().orElseThrow();

    assertThat(analogues.timing().medianDay()).isCloseTo(PEAK_DAY - 0.5 + 3 * 1.5, within(1.0));
  }

  @Test
  void allowsForTheShareThatCountsMiss() {
    RunTiming model =
        trained(year -> season(year, 1e6, Double.NaN, river("A", bell(0.8e6, PEAK_DAY))));

    assertThat(model.countedShare()).isCloseTo(0.8, within(1e-4));
    assertThat(forecast(model, season(2020, river("A", bell(1.6e6, PEAK_DAY))), LAST_DAY).median())
        .isCloseTo(2e6, withinPercentage(0.5));
  }

  @Test
  void aFinishedRunIsForecastAtItsCountWhetherWeakOrStrong() {
    Random random = new Random(5);
    RunTiming model = trained(year -> MadeUp.random(year, random));

    for (double run : new double[] {0.5e6, 2e6}) {
      Distribution finished =
          forecast(model, season(2020, river("A", bell(run, PEAK_DAY))), LAST_DAY);

      assertThat(finished.quantile(0.1)).isLessThanOrEqualTo(run);
      assertThat(finished.median()).isCloseTo(run, withinPercentage(0.5));
    }
  }

  @Test
  void saysWhyItCannotRun() {
    SeasonData season = season(2020, river("A", bell(1e6, PEAK_DAY)));
    RunTiming model = trained(year -> season(year, river("A", bell(1e6, PEAK_DAY))));

    assertThat(RunTiming.untrained(Corrections.LEARNED).read(season, 230).result(0).reason())
        .contains("No earlier season");
    assertThat(model.read(season.asOf(140), 140).result(0).reason()).contains("No fish");
  }

  @Test
  void aSurerPriorTakesThePlaceOfTheNaturalOne() {
    Remainder remainder = new Remainder(400, Math.log(500), 0.6, 0.4);
    double logPrior = Math.log(1200);
    Random random = new Random(3);
    double[] totals = new double[200_000];
    double[] weights = new double[totals.length];
    for (int i = 0; i < totals.length; i++) {
      totals[i] = remainder.total(QuantileCurve.scoreOfLevel(random.nextDouble()));
      double surprise = Math.log(totals[i]) - logPrior;
      weights[i] = student(surprise / 0.15) / student(surprise / 0.5);
    }
    Sample drawn = new Sample(totals, weights);

    QuantileCurve updated = new CountEvidence(remainder, logPrior, 0.5, 0, 0).total(0.15);

    for (double level : Predictive.LEVELS) {
      assertThat(updated.quantile(level)).isCloseTo(drawn.quantile(level), withinPercentage(1));
    }
  }

  /** Student's t with 7 degrees of freedom and variance 1. */
  private static double student(double deviations) {
    return Math.pow(1 + deviations * deviations / 5, -4);
  }

  private static Input steady(String kind, double value) {
    double[] daily = new double[100];
    Arrays.fill(daily, value);
    return Input.daily(kind, "gauge", "", DailyValues.of(130, daily));
  }

  private static SeasonData warmed(int year, double springC) {
    SeasonData counted = season(year, river("A", bell(1e6, PEAK_DAY - 3 * springC)));
    return MadeUp.withSea(counted, YearMonth.of(year, 4), 2, springC);
  }

  private static Distribution forecast(RunTiming model, SeasonData season, int day) {
    return model.read(season.asOf(day), day).result(0).run();
  }

  private static RunTiming trained(IntFunction<SeasonData> season) {
    PastSeasons history = PastSeasons.NONE;
    RunTiming model = RunTiming.untrained(Corrections.LEARNED);
    for (int year = 1990; year < 2020; year++) {
      history = history.then(season.apply(year));
      model = model.after(history);
    }
    return model;
  }
}
