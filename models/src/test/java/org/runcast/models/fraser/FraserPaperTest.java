package org.runcast.models.fraser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.runcast.models.population.Columns;
import org.runcast.models.population.Scenarios;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Result;

/**
 * The preset's weekly temperatures were chosen to match the four main risks, so those guard the
 * calibration and do not confirm the model. The paper ran 100 replicates.
 */
class FraserPaperTest {
  private static final int PAPER_REPLICATES = 100;

  /** Three standard errors of the difference between the paper's share and ours. */
  private static void assertRisk(Result result, String key, double paper) {
    double ours = result.figure(key);
    double pooled = (paper + ours) / 2;
    double error = Math.sqrt(pooled * (1 - pooled) * (1.0 / PAPER_REPLICATES + 1.0 / 1000));
    assertThat(ours).as(key).isCloseTo(paper, within(3 * error));
  }

  @Test
  void twoDegreesGiveARiskOf53PercentAndEvolutionCutsItToNine() {
    assertRisk(FraserPaper.run(), "risk_without_evolution", 0.53);
    assertRisk(FraserPaper.run(), "quasi_extinction_risk", 0.09);
  }

  @Test
  void fourDegreesEndEveryFixedRunAndMostEvolvingOnes() {
    assertRisk(FraserPaper.run("warming_c=4"), "risk_without_evolution", 1);
    assertRisk(FraserPaper.run("warming_c=4"), "quasi_extinction_risk", 0.88);
  }

  /**
   * Monte Carlo error is a few tenths of a day. The rest of the allowance is for the profile, whose
   * slope sets the strength of selection and is not the paper's.
   */
  @Test
  void timingComesAboutTenDaysEarlier() {
    assertThat(FraserPaper.run().figure("timing_shift_days")).isCloseTo(-10, within(1.5));
    assertThat(FraserPaper.run().figure("timing_shift_se_days")).isLessThan(0.1);
  }

  @Test
  void withoutWarmingTheRunKeepsItsSize() {
    Result result = FraserPaper.run("warming_c=0", "replicates=200");
    assertThat(result.figure("final_adults")).isBetween(480.0, 620.0);
    assertThat(result.figure("risk_without_evolution")).isLessThan(0.02);
  }

  @Test
  void withoutCalibrationTheOrderingHolds() {
    Result result = FraserPaper.run("preset=uncalibrated", "warming_c=3", "replicates=200");

    assertThat(result.figure("risk_without_evolution"))
        .isGreaterThan(0.3)
        .isGreaterThan(5 * result.figure("quasi_extinction_risk"));
    assertThat(result.figure("timing_shift_days")).isLessThan(-10);
  }

  @Test
  void theGridAndTheSensitivityCasesKeepThePapersOrder() {
    Result result =
        Scenarios.run(
            FraserPaper.MODEL, "replicates=200", "grid_warming_c=1,2,3", "grid_heritability=0,0.5");

    for (double heritability : new double[] {0, 0.5}) {
      assertThat(
              Columns.map(
                  new double[] {1, 2, 3},
                  c ->
                      Scenarios.cell(
                          result,
                          "grid",
                          "quasi_extinction_risk",
                          "warming_c",
                          c,
                          "heritability",
                          heritability)))
          .isSorted()
          .doesNotHaveDuplicates();
    }
    assertThat(evolving(result, "timing_shift_days", "half_survival_c", "18.8", "20.8")).isSorted();
    assertThat(evolving(result, "quasi_extinction_risk", "half_survival_c", "20.8", "18.8"))
        .isSorted();

    assertThat(evolving(result, "timing_shift_days", "timing_sd_days", "14", "10.5", "7", "3.5"))
        .isSorted();
    assertThat(evolving(result, "quasi_extinction_risk", "timing_sd_days", "14", "7", "3.5"))
        .isSorted();
    // As in the paper, a steeper curve selects harder.
    assertThat(evolving(result, "timing_shift_days", "survival_steepness", "2.6", "0.6"))
        .isSorted();
  }

  /** A known miss: flow matters little in the paper, whose modelled flows are not at hand. */
  @Test
  void theRiskFromFlowComesFromYearsOfHighWater() {
    assertThat(steepFlowRisk("discharge_sd_m3s=1500")).isGreaterThan(0.1);
    assertThat(steepFlowRisk("discharge_sd_m3s=750")).isLessThan(0.02);
    assertThat(steepFlowRisk("freshet_advance_days=28")).isLessThan(0.1);
  }

  private static double steepFlowRisk(String setting) {
    return FraserPaper.run("warming_c=0", "flow_effect=steep", "replicates=200", setting)
        .figure("quasi_extinction_risk");
  }

  @Test
  void thePresetProfilesAreThoseOfTheGaugeAtHope() {
    Map<LocalDate, Double> degrees = new TreeMap<>();
    for (String[] row : Scenarios.sharedRows("data/fraser/wsc_daily_water_temperature.csv")) {
      if (row[0].equals("08MF005") && row[4].matches("-?[0-9.]+")) {
        degrees.put(LocalDate.parse(row[1]), Double.valueOf(row[4]));
      }
    }
    Map<LocalDate, Double> flows = new TreeMap<>();
    for (String[] row : Scenarios.sharedRows("data/fraser/hope_08MF005_daily_discharge.csv")) {
      if (row[0].compareTo("1990") > 0) {
        flows.put(LocalDate.parse(row[0]), Double.valueOf(row[1]));
      }
    }
    Inputs inputs =
        Scenarios.observing(
            FraserPaper.MODEL,
            FraserPaper.alone("warming_c=0", "preset=hope"),
            Map.of("temperature", Scenarios.daily(degrees), "discharge", Scenarios.daily(flows)));
    RiverRecords records = RiverRecords.of(inputs);

    assertThat(new River(inputs.settings(), records, null).usualC())
        .containsExactly(inputs.settings().numbers("weekly_temperature_c"), within(0.0051));
    assertThat(
            Columns.map(
                Columns.steps(-8, 1, 17),
                week ->
                    StatUtils.mean(
                        Columns.of(
                            records.discharge().byYear().values(), year -> year.get((int) week)))))
        .containsExactly(inputs.settings().numbers("weekly_discharge_m3s"), within(0.51));
  }

  private static double[] evolving(Result result, String column, String setting, String... values) {
    return Columns.of(
        List.of(values),
        value ->
            Scenarios.cell(
                result,
                "sensitivity",
                column,
                "setting",
                setting,
                "value",
                value,
                "heritability",
                0.5));
  }
}
