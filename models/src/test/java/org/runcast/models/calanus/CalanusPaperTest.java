package org.runcast.models.calanus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.runcast.models.population.Columns;
import org.runcast.models.population.Scenarios;
import org.runcast.models.projection.Result;

/** The equilibrium has no chance in it, so tolerances are the rounding of the figures. */
class CalanusPaperTest {
  @Test
  void thePopulationDiesOutJustUnder15Degrees() {
    assertThat(CalanusPaper.thesis().figure("extinction_temperature_c"))
        .isCloseTo(14.9, within(0.05));
  }

  @Test
  void birthsAndProductionPeakWhereTheIndependentScriptHasThem() {
    Result result = CalanusPaper.thesis();

    assertThat(result.figure("peak_birth_rate")).isCloseTo(0.644, within(5e-4));
    assertThat(result.figure("peak_birth_rate_c")).isCloseTo(6.8, within(0.1));
    assertThat(result.figure("peak_net_production")).isCloseTo(10.20, within(5e-3));
    assertThat(result.figure("peak_net_production_c")).isCloseTo(5.8, within(0.1));
  }

  @Test
  void smallerAdultsAreALargerShareAndBearMoreWarmth() {
    Result result = CalanusPaper.thesis();

    assertThat(Scenarios.cell(result, "maturity", "adult_to_juvenile", "maturity_ug", 265.07))
        .isCloseTo(0.16, within(5e-3));
    assertThat(Scenarios.cell(result, "maturity", "adult_to_juvenile", "maturity_ug", 62))
        .isCloseTo(0.25, within(5e-3));
    assertThat(
            Columns.map(
                new double[] {300, 265.07, 210, 155, 110},
                ug ->
                    Scenarios.cell(
                        result, "maturity", "extinction_temperature_c", "maturity_ug", ug)))
        .isSorted();
  }

  @Test
  void table21TakenLiterallyGivesNoLivingPopulation() {
    Result result =
        Scenarios.run(
            CalanusPaper.MODEL,
            "replicates=1",
            "grid_maturity_ug=",
            "carbon_share=1",
            "metabolic_conversion=1");

    assertThat(result.table("equilibria").numbers("birth_rate")).containsOnly(0);
    assertThat(result.figure("extinction_temperature_c")).isNaN();
    assertThat(result.figure("extinction_risk")).isEqualTo(1);
    assertThat(result.notes()).anyMatch(note -> note.contains("cannot live at any temperature"));
  }

  @Test
  void equilibriaMatchTheReferenceToATenthOfAPercent() {
    Population thesis = Population.of(Scenarios.inputs(CalanusPaper.MODEL).settings());
    List<String[]> rows = Scenarios.sharedRows("reference/calanus-equilibria.csv");
    assertThat(rows).isNotEmpty();

    for (String[] row : rows) {
      double[] expected = Columns.of(List.of(row), Double::parseDouble);
      Equilibrium found = Equilibrium.of(thesis.withMaturityUg(expected[1]), expected[0]);

      assertThat(
              new double[] {
                found.resource() / expected[2],
                found.birthRate() / expected[3],
                found.juvenileBiomass() / expected[4],
                found.adultBiomass() / expected[5]
              })
          .containsExactly(new double[] {1, 1, 1, 1}, within(1e-3));
    }
  }

  @Test
  void theFitToTheRealSamplesBeatsTheThesisValues() {
    Result result = CalanusPaper.fitted();

    assertThat(result.table("samples").size()).isEqualTo(19);
    assertThat(result.figure("fit_error_ug_l")).isLessThan(result.figure("unfitted_error_ug_l"));

    assertThat(result.figure("extinction_temperature_c"))
        .isGreaterThan(StatUtils.max(result.table("samples").numbers("temperature_c")));
    assertThat(result.figure("fitted_optimal_ug")).isNaN();
    assertThat(result.figure("extinction_temperature_c")).isCloseTo(14.9, within(0.05));
    assertThat(result.figure("extinction_lowest_c")).isLessThan(10.2);
    assertThat(result.inputsUsed()).anyMatch(used -> used.contains("baseline season of 7.42"));
  }
}
