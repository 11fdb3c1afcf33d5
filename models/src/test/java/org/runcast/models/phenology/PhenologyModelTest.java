package org.runcast.models.phenology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.runcast.models.population.Scenarios;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Jobs;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Table;

class PhenologyModelTest {
  private static final PhenologyModel MODEL = PhenologyPaper.MODEL;
  private static final String CLONES = "genetic_sd_days=0 burn_in_years=0 trend_days_per_year=0 ";

  private static Inputs observing(String settings, int firstYear, double... temperaturesC) {
    return Scenarios.observing(
        MODEL,
        PhenologyPaper.inputs(settings),
        Map.of("temperature", Scenarios.yearly(firstYear, temperaturesC)));
  }

  @Test
  void oneYearHasTheExpectationOfEquation14() {
    Result result =
        PhenologyPaper.run(
            CLONES
                + "period_years=1 replicates=2000 survival_exponent=2 fecundity_exponent=3"
                + " max_fecundity=7 post_breeding_survival=0.6");

    double each = 0.9 * 0.9 * (0.6 + 7 * 0.9 * 0.9 * 0.9 * 200 / 500);
    assertThat(result.figure("final_population"))
        .isCloseTo(500 * each, within(3 * result.figure("final_population_se")));
  }

  @Test
  void conditionFollowsEquation6AndPlasticityClosesPartOfTheGap() {
    Inputs inputs =
        observing(
            CLONES + "period_years=2 plasticity=0.25 baseline_temperature_c=5 replicates=1",
            1950,
            5,
            6);

    Result result = Jobs.run(MODEL, inputs);

    assertThat(Scenarios.cell(result, "years", "mismatch_days", "year", 1951))
        .isCloseTo(6, within(1e-9));
    assertThat(Scenarios.cell(result, "years", "realized_day", "year", 1951))
        .isCloseTo(207, within(1e-9));
    assertThat(Scenarios.cell(result, "years", "condition", "year", 1951))
        .isCloseTo(0.9 * Math.pow(0.9, 36.0 / 49), within(1e-9));
  }

  @Test
  void noiseInTimingCostsConditionAsItsNormalIntegralSays() {
    Result result = PhenologyPaper.run(CLONES + "period_years=1 phenotypic_sd_days=5");

    double expected = 0.9 / Math.sqrt(1 - 2 * Math.log(0.2) * 25 / 49);
    assertThat(result.table("years").numbers("condition")[0])
        .isCloseTo(expected, within(3 * 0.3 / Math.sqrt(500 * 100)));
  }

  @Test
  void aSemelparousPopulationSettlesOnItsSurvivingBroods() {
    Result result = PhenologyPaper.run(CLONES + "period_years=30 life_history=semelparous");

    assertThat(result.figure("final_population"))
        .isCloseTo(200 * 0.9 * 2 * 0.9, within(3 * result.figure("final_population_se")));
  }

  @Test
  void theFastExponentialMatchesTheExactOne() {
    for (double x = 0; x > -40; x -= 0.0037) {
      assertThat(Decay.exp(x)).isCloseTo(Math.exp(x), within(1e-11));
    }
    assertThat(Decay.exp(Double.NEGATIVE_INFINITY)).isCloseTo(0, within(1e-11));
  }

  @Test
  void broodsArePoissonAtAnyMean() {
    Broods broods = new Broods(PhenologyPaper.inputs("scenario=I").random(0, 0));
    int draws = 40_000;
    for (double mean : new double[] {0.4, 1.8, 7, 30}) {
      double[] sizes = new double[draws];
      for (int i = 0; i < draws; i++) {
        broods.add(1, mean);
        sizes[i] = broods.size();
        broods.moveTo(new double[broods.size()], 0);
      }

      assertThat(StatUtils.mean(sizes)).isCloseTo(mean, within(4 * Math.sqrt(mean / draws)));
      assertThat(StatUtils.variance(sizes))
          .isCloseTo(mean, within(4 * Math.sqrt((mean + 2 * mean * mean) / draws)));
    }
  }

  @Test
  void theTrendAccumulatesAcrossPeriods() {
    Climate climate = new Climate(PhenologyPaper.inputs("scenario=I"));

    assertThat(new double[] {climate.meanDay[49], climate.meanDay[99], climate.meanDay[149]})
        .containsExactly(new double[] {205, 223, 258}, within(1e-9));
  }

  @Test
  void observedSeasonsVaryAboutTheAssumedDateUnlessTheyHaveABaseline() {
    Climate floating = new Climate(observing("scenario=II", 2020, 4, 6));
    Climate anchored =
        new Climate(observing("scenario=II baseline_temperature_c=4 days_per_c=-3", 2020, 4, 6));

    assertThat(Arrays.copyOfRange(floating.meanDay, 69, 73)).containsExactly(187, 179, 195, 187);
    assertThat(Arrays.copyOfRange(floating.sdDays, 69, 73)).containsExactly(5, 0, 0, 5);
    assertThat(Arrays.copyOfRange(anchored.meanDay, 70, 72)).containsExactly(187, 181);
  }

  @Test
  void knownDatesOutrankTemperatureAndAWarmingPathReplacesTheTrend() {
    Table known =
        Table.builder("known_optima", "", "year", "day_of_year")
            .row(2020, 150)
            .row(2500, 1)
            .build();

    Climate climate =
        new Climate(
            Scenarios.warming(
                observing("scenario=I", 2020, 9).with(known), Map.of(2000, 0.0, 2099, 2.0)));

    assertThat(climate.meanDay[70]).isEqualTo(150);
    assertThat(climate.meanDay[149]).isEqualTo(205 + 2 * 8);
  }

  @Test
  void whatCannotRunIsRefusedBeforeItStarts() {
    assertThatThrownBy(() -> MODEL.plan(PhenologyPaper.inputs("trend_days_per_year=1,2,3")))
        .hasMessage("trend_days_per_year has 3 values but period_years has 2");
    assertThatThrownBy(() -> MODEL.plan(PhenologyPaper.inputs("period_years=900,900")))
        .hasMessageContaining("the limit is 1000");
    assertThatThrownBy(() -> MODEL.plan(PhenologyPaper.inputs("capacity=1000000")))
        .hasMessageContaining("One replicate");
  }

  @Test
  void whenEveryPopulationDiesTheEnvelopeChartShowsHowLongEachLasted() {
    Result result =
        Scenarios.run(
            new PhenologyModel(),
            "replicates=2",
            "trend_days_per_year=3",
            "grid_envelope_days=4,8");
    assertThat(result.charts())
        .filteredOn(chart -> chart.name().startsWith("grid_envelope"))
        .singleElement()
        .satisfies(chart -> assertThat(StatUtils.min(chart.series().get(0).y())).isGreaterThan(50));
  }
}
