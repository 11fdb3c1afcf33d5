package org.runcast.models.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.YearMonth;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.runcast.models.run.DailyValues;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.MadeUp;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.ModelResult.FittedTerm;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.Predictive;
import org.runcast.models.run.SeasonData;

class WoodardTest {
  private static final int YEAR = 2300;

  @Test
  void recoversTheCoefficientsOfSimulatedRuns() {
    Random random = new Random(4);
    PastSeasons history = trained(150, year -> simulated(year, random));

    ModelResult result = named(history, simulated(YEAR, random), "size-7-age2");

    double[] truth = {340e6, -600e3, 0, 2e6};
    assertThat(result.terms())
        .extracting(FittedTerm::name)
        .containsExactly("intercept", "length-age2", "previous-run", "summer-temperature");
    for (int i = 0; i < truth.length; i++) {
      FittedTerm term = result.terms().get(i);
      assertThat(term.estimate()).isCloseTo(truth[i], within(3 * term.standardError()));
    }
    assertThat(result.terms().get(1).standardError()).isLessThan(40e3);
    assertThat(((Predictive) result.run()).scale()).isCloseTo(3e6, withinPercentage(15));
  }

  @Test
  void ensembleFollowsTheModelsThatHaveBeenRight() {
    Random random = new Random(5);
    PastSeasons history = trained(60, year -> simulated(year, random));

    ModelResult ensemble = ensemble(history, season(YEAR, Double.NaN, 480, 11), 176);

    assertThat(ensemble.run().median())
        .isCloseTo(340e6 - 600e3 * 480 + 2e6 * 11, withinPercentage(4));
  }

  @Test
  void tooFewSeasonsIsAReason() {
    Random random = new Random(6);
    PastSeasons history = trained(4, year -> simulated(year, random));

    ModelResult result = named(history, simulated(YEAR, random), "size-1-age2");

    assertThat(result.run()).isNull();
    assertThat(result.reason()).isEqualTo("Too few earlier seasons with its inputs: 4 of 5.");
  }

  @Test
  void collinearInputsStopOnlyTheModelsThatUseBoth() {
    PastSeasons history =
        trained(20, year -> season(year, 40e6 + 1e6 * (year % 7), 500 + year % 5, 2 * (year % 5)));
    SeasonData now = season(YEAR, Double.NaN, 502, 4);

    assertThat(named(history, now, "size-7-age2").reason()).contains("collinear");
    assertThat(named(history, now, "size-2-age2").run()).isNotNull();
  }

  @Test
  void aNegativeRunIsAReason() {
    Random random = new Random(7);
    PastSeasons history = trained(20, year -> simulated(year, random));

    ModelResult result = named(history, season(YEAR, Double.NaN, 690, 9), "size-1-age2");

    assertThat(result.run()).isNull();
    assertThat(result.reason()).contains("zero or fewer fish");
  }

  @Test
  void aMissingInputIsNamed() {
    Random random = new Random(8);
    PastSeasons history = trained(20, year -> simulated(year, random));
    SeasonData now = simulated(YEAR, random);

    assertThat(Woodard.regressions()).hasSize(23);
    assertThat(named(history, now, "size-1-age3").reason()).contains("length at ocean age 3");
    assertThat(named(history, now, "size-3-age2").reason()).contains("pink salmon");
    assertThat(ensemble(history, now.asOf(169), 169).reason())
        .contains("No fish have been measured");
  }

  private static SeasonData simulated(int year, Random random) {
    double lengthMm = 505 + 10 * random.nextGaussian();
    double summerC = 9 + random.nextGaussian();
    double run = 340e6 - 600e3 * lengthMm + 2e6 * summerC + 3e6 * random.nextGaussian();
    return season(year, run, lengthMm, summerC);
  }

  private static SeasonData season(int year, double run, double lengthMm, double summerC) {
    Input length = Input.daily(Kinds.LENGTH, "2", "", DailyValues.of(170, lengthMm));
    return MadeUp.withSea(
        MadeUp.season(year, run, Double.NaN, length), YearMonth.of(year - 1, 6), 3, summerC);
  }

  private static PastSeasons trained(int seasons, IntFunction<SeasonData> season) {
    PastSeasons history = PastSeasons.NONE;
    for (int year = YEAR - seasons; year < YEAR; year++) {
      history = history.then(season.apply(year));
    }
    return history;
  }

  private static ModelResult ensemble(PastSeasons history, SeasonData known, int day) {
    return Woodard.ensemble(OptionalInt.empty()).train(history).forecast(known, day);
  }

  private static ModelResult named(PastSeasons history, SeasonData season, String name) {
    return Woodard.regressions().stream()
        .filter(method -> method.name().equals(name))
        .findAny()
        .orElseThrow()
        .train(history)
        .forecast(season, 176);
  }
}
