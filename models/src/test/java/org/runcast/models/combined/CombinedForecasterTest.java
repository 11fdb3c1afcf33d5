package org.runcast.models.combined;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.runcast.models.run.MadeUp.LAST_DAY;
import static org.runcast.models.run.MadeUp.bell;
import static org.runcast.models.run.MadeUp.district;
import static org.runcast.models.run.MadeUp.noisy;
import static org.runcast.models.run.MadeUp.river;
import static org.runcast.models.run.MadeUp.season;
import static org.runcast.models.run.MadeUp.without;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.runcast.models.RunMethods;
import org.runcast.models.places.PlaceOutlook;
import org.runcast.models.run.DailyValues;
import org.runcast.models.run.Distribution;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.MadeUp;
import org.runcast.models.run.SeasonData;
import org.runcast.models.timing.Progress;

class CombinedForecasterTest {
  private static final int YEAR = 2020;

  @Test
  void intervalsHoldTheirShareOfSimulatedRuns() {
    Random random = new Random(1);
    int[] inside = new int[3];
    double[] tails = {0.25, 0.1, 0.025};
    int forecasts = 0;
    for (int fishery = 0; fishery < 20; fishery++) {
      CombinedForecaster forecaster = trained(8, year -> MadeUp.random(year, random));
      for (int year = YEAR; year < YEAR + 15; year++) {
        SeasonData season = MadeUp.random(year, random);
        for (int day = 171; day <= 201; day += 15) {
          Distribution run = run(forecaster, season, day);
          for (int i = 0; i < tails.length; i++) {
            inside[i] +=
                run.quantile(tails[i]) <= season.counted()
                        && season.counted() <= run.quantile(1 - tails[i])
                    ? 1
                    : 0;
          }
          forecasts++;
        }
        forecaster = forecaster.after(season);
      }
    }
    for (int i = 0; i < tails.length; i++) {
      assertThat((double) inside[i] / forecasts).isCloseTo(1 - 2 * tails[i], within(0.07));
    }
  }

  @Test
  void weightPassesToTheCountsAsTheRunComesIn() {
    Random random = new Random(2);
    CombinedForecaster forecaster = trained(20, year -> MadeUp.random(year, random));
    SeasonData season = MadeUp.random(YEAR, random);

    assertThat(weight(forecaster.forecast(season, 160), "run-timing")).isLessThan(0.35);
    assertThat(weight(forecaster.forecast(season, 210), "run-timing")).isGreaterThan(0.98);
    assertThat(run(forecaster, season, LAST_DAY).median())
        .isCloseTo(season.counted(), withinPercentage(0.1));
  }

  @Test
  void aPreseasonForecastGetsTheWeightItHasEarned() {
    SeasonData now = season(YEAR, Double.NaN, 1e6);

    assertThat(weight(withPreseason(0.05).forecast(now, 150), "preseason")).isGreaterThan(0.9);
    assertThat(weight(withPreseason(1).forecast(now, 150), "preseason")).isLessThan(0.25);
  }

  @Test
  void aTestFisheryThatTracksTheRunIsFollowed() {
    Random random = new Random(3);
    IntFunction<SeasonData> season =
        year -> {
          double run = year == YEAR ? 2e6 : 1e6 * Math.exp(0.4 * random.nextGaussian());
          DailyValues index = DailyValues.of(150, noisy(bell(run / 1e3, 183), random));
          return season(year, run, Double.NaN, Input.daily(Kinds.TEST_FISHERY, "2", "", index));
        };
    CombinedForecaster forecaster = trained(25, season);
    RunForecast forecast = forecaster.forecast(season.apply(YEAR), 180);

    assertThat(weight(forecast, "test-fishery")).isGreaterThan(0.8);
    assertThat(forecast.combined().run().median()).isCloseTo(2e6, withinPercentage(15));
  }

  @Test
  void aTwoYearCycleIsFoundAndFollowed() {
    Random random = new Random(7);
    CombinedForecaster forecaster =
        trained(
            16,
            year ->
                season(
                    year,
                    (year % 2 == 0 ? 5e6 : 3e5) * Math.exp(0.3 * random.nextGaussian()),
                    Double.NaN));

    RunForecast forecast = forecaster.forecast(season(YEAR), 150);

    assertThat(weight(forecast, "brood-cycle")).isGreaterThan(0.5);
    assertThat(forecast.combined().run().median()).isBetween(2.5e6, 1e7);
    assertThat(weight(withPreseason(1).forecast(season(YEAR), 150), "brood-cycle")).isZero();
  }

  @Test
  void aShortHistoryIsSaidAndWidensTheIntervals() {
    IntFunction<SeasonData> steady =
        year -> season(year, river("A", bell(1e6 + 1e5 * (year % 3), 190)));
    RunForecast brief = trained(2, steady).forecast(steady.apply(YEAR), 175);
    RunForecast ample = trained(25, steady).forecast(steady.apply(YEAR), 175);

    assertThat(brief.notes()).anyMatch(note -> note.startsWith("Only 2 earlier seasons"));
    assertThat(ample.notes()).isEmpty();
    assertThat(brief.combined().run().logSpread())
        .isGreaterThan(2 * ample.combined().run().logSpread());
  }

  @Test
  void withNothingToGoOnItSaysSo() {
    RunReport report =
        trained(0, MadeUp::season).report(season(YEAR, river("A", bell(1e6, 190))), 190);

    assertThat(report.forecast().combined().run()).isNull();
    assertThat(report.forecast().notes())
        .singleElement()
        .asString()
        .contains("needs an earlier season");
  }

  @Test
  void countsFarBeyondAPreseasonForecastLiftIt() {
    SeasonData season = season(YEAR, Double.NaN, 1e3, river("A", bell(1e6, 190)));

    Distribution run = run(trained(0, MadeUp::season), season, 190);

    assertThat(run.quantile(0.01)).isBetween(season.asOf(190).counted(), run.median());
    assertThat(run.median()).isLessThan(2e6);
  }

  @Test
  void daysWithoutReportsAreNotDaysWithoutFish() {
    Random random = new Random(4);
    CombinedForecaster forecaster = trained(20, year -> MadeUp.random(year, random));
    double whole = run(forecaster, season(YEAR, river("A", bell(1e6, 190))), 196).median();
    SeasonData gap = season(YEAR, river("A", without(bell(1e6, 190), 186, 191)));
    SeasonData stopped = season(YEAR, river("A", without(bell(1e6, 190), 192, LAST_DAY)));

    assertThat(run(forecaster, gap, 196).median()).isCloseTo(whole, withinPercentage(6));
    assertThat(forecaster.forecast(gap, 196).notes())
        .anyMatch(note -> note.contains("reports are missing"));
    assertThat(run(forecaster, stopped, 196).median()).isCloseTo(whole, withinPercentage(6));
    assertThat(forecaster.forecast(stopped, 196).notes())
        .anyMatch(note -> note.contains("2020-07-09"));
  }

  @Test
  void datesAndArrivalsFollowALateRun() {
    Random random = new Random(5);
    CombinedForecaster forecaster = trained(20, year -> MadeUp.random(year, random));
    double[] daily = bell(1e6, 195);

    Progress progress =
        forecaster.report(season(YEAR, river("A", daily)), 193).progress().orElseThrow();

    assertThat(progress.medianDay()).isCloseTo(195, within(2));
    assertThat(progress.peakDay()).isCloseTo(195, within(3));
    assertThat(progress.daysLate()).isBetween(2.0, 7.0);
    assertThat(progress.arrivals()).hasSize(7);
    for (int days = 1; days <= 7; days++) {
      Distribution fish = progress.arrivals().get(days - 1);
      assertThat(daily[193 + days - MadeUp.FIRST_DAY])
          .isBetween(fish.quantile(0.1), fish.quantile(0.9));
    }
  }

  @Test
  void aSurpriseIsPutDownToItsInput() {
    CombinedForecaster forecaster = trainedOnFishing();
    double[] caught = bell(1.3 * 3e6, 190);
    caught[190 - MadeUp.FIRST_DAY] *= 3;
    SeasonData season = season(YEAR, district("Bay", caught), river("A", bell(1.3e6, 194)));

    List<RunReport.Movement> moves = forecaster.report(season, 190).movements();

    double change = run(forecaster, season, 190).median() - run(forecaster, season, 189).median();
    assertThat(moves)
        .filteredOn(move -> move.input().equals("catch"))
        .singleElement()
        .satisfies(
            move -> assertThat(move.fish()).isPositive().isCloseTo(change, withinPercentage(15)));
  }

  @Test
  void harvestAvailableIsWhatIsToComeBeyondTheGoal() {
    CombinedForecaster forecaster = trainedOnFishing();
    SeasonData season = fished(YEAR, 1.3);

    PlaceOutlook river = forecaster.report(season, 190).places().get(1);

    double caught = season.asOf(190).counted() - river.counted();
    double catchToCome = 3.9e6 - caught;
    assertThat(river.total().median()).isCloseTo(1.3e6, withinPercentage(6));
    assertThat(river.harvestAvailable(1e6, 0.5))
        .isCloseTo(catchToCome + 0.3e6, withinPercentage(12));
    assertThat(river.harvestAvailable(1e6, 0.1)).isLessThan(river.harvestAvailable(1e6, 0.5));
    assertThat(river.harvestAvailable(1e7, 0.1)).isZero();
    // With no goal at all, the four days of fish already past the fishery still cannot be caught.
    assertThat(river.harvestAvailable(0, 0.5)).isCloseTo(catchToCome * 4 / 3, withinPercentage(12));
    assertThat(river.total().chanceOfReaching(river.total().quantile(0.3)))
        .isCloseTo(0.7, within(1e-6));
    assertThat(river.total().chanceOfReaching(river.counted())).isEqualTo(1);
  }

  @Test
  void zerosBringTheForecastDownToNoneAndLowerTheNext() {
    Random random = new Random(9);
    CombinedForecaster forecaster = trained(15, year -> MadeUp.random(year, random));
    SeasonData none = season(YEAR, river("A", bell(0, 190)));
    double expected = run(forecaster, none, 140).median();

    assertThat(run(forecaster, none, 160).median()).isCloseTo(expected, withinPercentage(10));
    assertThat(run(forecaster, none, 195).median()).isLessThan(0.1 * expected);
    assertThat(run(forecaster, none, LAST_DAY).quantile(0.9)).isLessThan(0.001 * expected);
    assertThat(forecaster.report(none, 195).forecast().notes())
        .anyMatch(note -> note.contains("is zero"));
    assertThat(run(forecaster.after(none), season(YEAR + 1), 140).median())
        .isLessThan(0.8 * expected);
  }

  @Test
  void aCollapseIsBelievedByItsPeakHoweverSteadyTheRiverWas() {
    CombinedForecaster forecaster =
        trained(15, year -> season(year, river("A", bell(1e6 + 5e4 * (year % 3), 188 + year % 5))));
    SeasonData collapse = season(YEAR, river("A", bell(2e4, 190)));

    assertThat(run(forecaster, collapse, 190).median()).isLessThan(3e5);
    assertThat(run(forecaster, collapse, 195).median()).isLessThan(1e5);
  }

  @Test
  void aSuddenFallToZeroIsQueried() {
    Random random = new Random(10);
    double[] daily = bell(1e6, 190);
    Arrays.fill(daily, 188 - MadeUp.FIRST_DAY, daily.length, 0);

    RunForecast forecast =
        trained(12, year -> MadeUp.random(year, random))
            .forecast(season(YEAR, river("A", daily)), 195);

    assertThat(forecast.notes()).anyMatch(note -> note.contains("to zero after 2020-07-05"));
  }

  @Test
  void memoryIsShortWhereRunsWanderAndLongWhereTheyScatter() {
    Random random = new Random(11);
    IntFunction<SeasonData> wandering =
        year -> season(year, 1e5 * Math.exp(Math.sin(year / 3.0)), Double.NaN);
    IntFunction<SeasonData> scattered =
        year ->
            season(
                year,
                year == YEAR - 1 ? 2e5 : 1e5 * Math.exp(0.3 * random.nextGaussian()),
                Double.NaN);

    assertThat(run(trained(30, wandering), season(YEAR), 150).median())
        .isCloseTo(wandering.apply(YEAR - 1).total(Kinds.RUN), withinPercentage(10));
    assertThat(run(trained(30, scattered), season(YEAR), 150).median()).isLessThan(1.35e5);
  }

  @Test
  void aNewWayOfCountingStartsANewLevel() {
    IntFunction<SeasonData> season =
        year -> {
          SeasonData counted =
              season(year, river("A", bell((year < YEAR - 1 ? 1e6 : 3e6) + 1e5 * (year % 3), 190)));
          return year == YEAR - 1 ? MadeUp.noted(counted, "new-method") : counted;
        };

    assertThat(run(trained(15, season), season(YEAR), 140).median())
        .isCloseTo(3e6, withinPercentage(5));
  }

  @Test
  void anIndexWhoseCatchabilityDriftsIsStillFollowed() {
    Random random = new Random(12);
    IntFunction<SeasonData> season =
        year -> {
          double run = year == YEAR ? 2e6 : 1e6 * Math.exp(0.4 * random.nextGaussian());
          double points = run / 1e3 * Math.exp(0.06 * (YEAR - year));
          DailyValues index = DailyValues.of(150, noisy(bell(points, 183), random));
          return season(year, run, Double.NaN, Input.daily(Kinds.TEST_FISHERY, "2", "", index));
        };

    assertThat(run(trained(30, season), season.apply(YEAR), 190).median())
        .isCloseTo(2e6, withinPercentage(20));
  }

  @Test
  void lastYearsJacksAreWeighedBesideTheCounts() {
    Random random = new Random(13);
    double[] runs = random.doubles(27).map(draw -> 1e5 * Math.exp(2 * draw)).toArray();
    IntFunction<SeasonData> season =
        year ->
            MadeUp.with(
                season(
                    year,
                    river("A", bell(runs[year - YEAR + 25], 190 + 4 * random.nextGaussian()))),
                Input.yearly(
                    Kinds.RETURNS_BY_AGE,
                    "",
                    "jack",
                    runs[year - YEAR + 26] / 10,
                    Input.AFTER_SEASON));

    RunForecast forecast = trained(25, season).forecast(season.apply(YEAR), 175);

    assertThat(weight(forecast, "counts-and-jacks")).isGreaterThan(0.3);
    assertThat(forecast.combined().run().median()).isCloseTo(runs[25], withinPercentage(12));
  }

  private static CombinedForecaster trainedOnFishing() {
    Random random = new Random(8);
    return trained(15, year -> fished(year, 1.3 * Math.exp(0.2 * random.nextGaussian())));
  }

  /** Three of every four fish are caught, and the rest are counted four days later. */
  private static SeasonData fished(int year, double size) {
    return season(year, district("Bay", bell(size * 3e6, 190)), river("A", bell(size * 1e6, 194)));
  }

  private static CombinedForecaster withPreseason(double error) {
    Random random = new Random(6);
    return trained(
        30,
        year -> {
          double run = 1e6 * Math.exp(0.3 * random.nextGaussian());
          return season(year, run, run * Math.exp(error * random.nextGaussian()));
        });
  }

  private static double weight(RunForecast forecast, String model) {
    return forecast.parts().stream()
        .filter(part -> part.result().model().equals(model))
        .findAny()
        .orElseThrow()
        .weight();
  }

  private static Distribution run(CombinedForecaster forecaster, SeasonData season, int day) {
    return forecaster.forecast(season, day).combined().run();
  }

  private static CombinedForecaster trained(int seasons, IntFunction<SeasonData> season) {
    CombinedForecaster forecaster =
        CombinedForecaster.of(RunMethods.builtIn(OptionalInt.empty()), Set.of());
    for (int year = YEAR - seasons; year < YEAR; year++) {
      forecaster = forecaster.after(season.apply(year));
    }
    return forecaster;
  }
}
