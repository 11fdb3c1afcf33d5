package org.runcast.models.fraser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.runcast.models.population.Columns;
import org.runcast.models.population.Scenarios;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Jobs;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.Table;

class FraserModelTest {
  private static final FraserModel MODEL = FraserPaper.MODEL;
  private static final String STEADY = "temperature_sd_c=0 run_timing_sd_days=0 warming_c=0 ";

  private static Inputs quick(String settings) {
    return FraserPaper.alone(("replicates=200 " + settings).strip().split(" "));
  }

  private static Map<LocalDate, Double> days(String from, String to, double value) {
    return LocalDate.parse(from)
        .datesUntil(LocalDate.parse(to).plusDays(1))
        .collect(Collectors.toMap(day -> day, day -> value));
  }

  private static Result observing(String settings, Map<LocalDate, Double> degrees) {
    return Jobs.run(
        MODEL,
        Scenarios.observing(
            MODEL, quick(settings), Map.of("temperature", Scenarios.daily(degrees))));
  }

  @Test
  void survivalFallsWithTemperatureAndFlow() {
    Tolerance heat = Tolerance.toHeat(quick("").settings());
    Tolerance flow = Tolerance.toFlow(quick("flow_effect=steep").settings());

    assertThat(heat.at(10)).isCloseTo(0.95, within(1e-6));
    assertThat(heat.at(19.8)).isCloseTo(0.475, within(1e-12));
    assertThat(heat.at(23)).isLessThan(0.01);
    assertThat(flow.at(7000)).isCloseTo(0.95, within(1e-12));
    assertThat(flow.at(9000)).isCloseTo(0.05, within(1e-12));
  }

  @Test
  void aCoolRiverSettlesWhereBevertonHoltSays() {
    Result result = Jobs.run(MODEL, quick(STEADY + "weekly_temperature_c=5 egg_survival=0.8"));

    // A run's standard deviation is about 30 fish, so the mean of 200 is good to about 2.
    assertThat(result.figure("final_adults"))
        .isCloseTo(1500 * (1 - 1 / (0.95 * 5 * 0.8 * 0.7)), within(7.0));
    assertThat(result.figure("timing_shift_days"))
        .isCloseTo(0, within(3 * result.figure("timing_shift_se_days")));
  }

  @Test
  void oneGenerationFollowsTheBreedersEquation() {
    Inputs inputs =
        quick(
            STEADY
                + "half_survival_c=17 end_year=2014 heritability=0.4 replicates=1000 exposure_days=0");
    double[] weeks = inputs.settings().numbers("weekly_temperature_c");
    double survivors = 0;
    double theirDays = 0;
    for (double day = -50; day <= 50; day += 0.01) {
      double share =
          Math.exp(-day * day / 98) / (1 + Math.exp(1.6 * (Profile.between(weeks, day) - 17)));
      survivors += share;
      theirDays += share * day;
    }

    Result result = Jobs.run(MODEL, inputs);

    assertThat(result.figure("timing_shift_days"))
        .isLessThan(-1)
        .isCloseTo(0.4 * theirDays / survivors, within(3 * result.figure("timing_shift_se_days")));
  }

  @Test
  void theSeasonsOutlookAgreesWithTheIndividuals() {
    Result result =
        Jobs.run(
            MODEL,
            quick(
                STEADY
                    + "half_survival_c=18 exposure_days=7 flow_effect=shallow discharge_sd_m3s=0"));

    assertThat(Scenarios.cell(result, "generations", "migration_survival", "year", 2010))
        .isCloseTo(result.figure("season_survival"), within(3 * Math.sqrt(0.25 / 600 / 200)));
  }

  @Test
  void aWeekCountsOnceItIsOverAndOnlyInSeason() {
    Settings settings = quick("").settings();
    Map<LocalDate, Double> degrees = new TreeMap<>(days("2024-01-01", "2024-02-01", 2));
    degrees.putAll(days("2024-07-11", "2024-07-16", 18));
    assertThat(MODEL.periods(settings, Map.of("temperature", Scenarios.daily(degrees)))).isEmpty();

    degrees.putAll(days("2024-07-17", "2024-07-19", 25));

    assertThat(
            MODEL.periods(settings, Map.of("temperature", Scenarios.daily(degrees))).get(0).rows())
        .containsExactly(List.of(2024.0, 0.0, 19.0));
  }

  @Test
  void aHotSeasonLowersItsSurvivalAndNarrowsAsItsWeeksComeIn() {
    Result usual = Jobs.run(MODEL, quick(""));
    Result early = observing("", days("2026-06-01", "2026-06-26", 19.8));
    Result whole = observing("", days("2026-05-01", "2026-09-30", 19.8));

    assertThat(early.figure("season_survival")).isLessThan(usual.figure("season_survival") - 0.2);
    assertThat(early.figure("season_survival_upper_90") - early.figure("season_survival_lower_90"))
        .isGreaterThan(0.2);
    assertThat(whole.figure("season_survival_lower_90")).isCloseTo(0.475, within(1e-6));
    assertThat(whole.figure("season_survival_upper_90")).isCloseTo(0.475, within(1e-6));
    assertThat(whole.figure("season_temperature_c")).isCloseTo(19.8, within(1e-9));
    assertThat(Scenarios.cell(whole, "generations", "migration_survival", "year", 2026))
        .isCloseTo(0.475, within(0.01));
  }

  @Test
  void theProfileIsRecoveredFromWarmingSummersDespiteAFailedGauge() {
    Random random = new Random(2);
    Table.Builder weeks =
        Table.builder("known_weeks", "", "year", "week", "temperature_c", "discharge_m3s");
    for (int year = 2010; year < 2070; year++) {
      double anomaly = year == 2020 ? 20 : 0.3 * random.nextGaussian();
      for (int week = -8; week <= 8; week++) {
        weeks.row(year, week, 12 + 0.5 * week + 4 * (year - 2010) / 90.0 + anomaly, Double.NaN);
      }
    }
    Inputs inputs = quick("warming_c=4").with(weeks.build());

    assertThat(new Study(inputs).river.usualC())
        .containsExactly(Columns.steps(8, 0.5, 17), within(3 * 1.25 * 0.3 / Math.sqrt(60)));
  }

  @Test
  void aWarmingPathReplacesTheSteadyWarming() {
    Result path =
        Jobs.run(MODEL, Scenarios.warming(quick("warming_c=0"), Map.of(2010, 0.0, 2100, 3.0)));

    assertThat(path.figure("quasi_extinction_risk"))
        .isEqualTo(Jobs.run(MODEL, quick("warming_c=3")).figure("quasi_extinction_risk"));
  }

  @Test
  void anEarlierFreshetLowersJulysFlow() {
    Study study = new Study(quick("freshet_advance_days=14 discharge_change=-0.5"));

    assertThat(study.river.in(2010).discharge().at(0, 0)).isEqualTo(5908);
    assertThat(study.river.in(2100).discharge().at(0, 0)).isEqualTo(4833 / 2.0);
  }

  @Test
  void aRunThatDiesOutStillReportsItsLastShift() {
    Result result = Jobs.run(MODEL, quick("warming_c=10 heritability=0"));

    assertThat(result.figure("quasi_extinction_risk")).isEqualTo(1);
    assertThat(result.figure("timing_shift_days")).isZero();
    assertThat(result.notes()).anyMatch(note -> note.contains("died out"));
  }

  @Test
  void whatCannotRunIsRefusedBeforeItStarts() {
    assertThatThrownBy(() -> MODEL.plan(quick("weekly_temperature_c=15,16")))
        .hasMessageContaining("odd number");
    assertThatThrownBy(() -> MODEL.plan(quick("capacity=1000000 replicates=1000000")))
        .hasMessageContaining("the limit is");
  }
}
