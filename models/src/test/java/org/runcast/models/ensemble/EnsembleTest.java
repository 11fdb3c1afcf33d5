package org.runcast.models.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.runcast.models.croaker.CroakerModel;
import org.runcast.models.fraser.FraserModel;
import org.runcast.models.population.Scenarios;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Job;
import org.runcast.models.projection.Jobs;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Series;
import org.runcast.models.projection.Table;
import org.runcast.models.projection.WarmingPath;

class EnsembleTest {
  private static final CroakerModel CROAKER = new CroakerModel();
  private static final FraserModel FRASER = new FraserModel();

  private static Table models(IntToDoubleFunction... paths) {
    Table.Builder table = Table.builder("climate_models", "", "model", "year", "warming_c");
    for (int i = 0; i < paths.length; i++) {
      for (int year = 1950; year <= 2100; year++) {
        table.row("m" + i, year, paths[i].applyAsDouble(year));
      }
    }
    return table.build();
  }

  private static IntToDoubleFunction rising(double byEndC) {
    return year -> byEndC * Math.max(0, year - 2025) / 75;
  }

  private static Inputs croaker(String... more) {
    return Scenarios.inputs(
        CROAKER,
        Stream.concat(Stream.of("grid_fishing=", "replicates=20"), Stream.of(more))
            .toArray(String[]::new));
  }

  @Test
  void aClimateModelsBiasChangesNothing() {
    Result fair = Jobs.run(CROAKER, croaker().with(models(rising(1), rising(3))));
    Result biased =
        Jobs.run(
            CROAKER,
            croaker()
                .with(
                    models(
                        y -> rising(1).applyAsDouble(y) + 12,
                        y -> rising(3).applyAsDouble(y) - 4)));
    assertThat(biased.figure("msy_kg")).isCloseTo(fair.figure("msy_kg"), withinPercentage(1e-6));
  }

  @Test
  void aClimateModelsWeatherIsNotTakenForWarming() {
    WarmingPath path =
        Ensemble.of(models(y -> y % 2 == 0 ? 1 : -1), Ensemble.years(1990, 2009), 1).mean();
    assertThat(path.points().values()).allSatisfy(c -> assertThat(c).isCloseTo(0, within(0.2)));
  }

  @Test
  void theRiskIsTheMembersMeanAndItsIntervalShowsTheirRange() {
    Result result =
        Jobs.run(
            FRASER,
            Scenarios.inputs(FRASER, "grid_heritability=", "replicates=40")
                .with(models(rising(0), rising(6))));
    assertThat(result.table("climate_models").numbers("quasi_extinction_risk"))
        .containsExactly(new double[] {0, 1}, within(0.1));
    assertThat(result.figure("quasi_extinction_risk")).isCloseTo(0.5, within(0.05));
    assertThat(result.figure("quasi_extinction_risk_lower_90")).isLessThan(0.15);
    assertThat(result.figure("quasi_extinction_risk_upper_90")).isGreaterThan(0.85);
    Series.Band band = result.charts().get(0).series().get(0).bands().get(0);
    assertThat(band.lower()[22]).isLessThan(50);
    assertThat(band.upper()[22]).isGreaterThan(500);
    assertThat(result.figure("spread_climate_share")).isGreaterThan(0.7);
  }

  @Test
  void theSpreadIsLaidToItsSource() {
    Result alike =
        Jobs.run(CROAKER, croaker().with(models(rising(2), rising(2), rising(2), rising(2))));
    assertThat(alike.figure("spread_chance_share")).isGreaterThan(0.85);
    Result steady =
        Jobs.run(
            CROAKER,
            croaker("recruitment_sd=0", "winter_sd_c=0", "natural_mortality_sd=0", "fishing_sd=0")
                .with(models(rising(0), rising(3))));
    assertThat(steady.figure("spread_climate_share")).isEqualTo(1);
  }

  @Test
  void theResultIsTheSameOnAnyNumberOfThreads() {
    Job job = CROAKER.plan(croaker().with(models(rising(1), rising(3))));
    assertThat(Jobs.run(job, 1, () -> {}).summary())
        .isEqualTo(Jobs.run(job, 3, () -> {}).summary());
  }

  @Test
  void aModelThatEndsBeforeTheProjectionIsNamed() {
    Table.Builder table = Table.builder("climate_models", "", "model", "year", "warming_c");
    table
        .row("whole", 1950, 0.0)
        .row("whole", 2099, 3.0)
        .row("cut", 1950, 0.0)
        .row("cut", 2050, 2.0);

    assertThat(Jobs.run(CROAKER, croaker().with(table.build())).notes())
        .anyMatch(note -> note.contains("end before the projection does (cut in 2050)"));
  }

  @Test
  void aModelThatMissesTheReferenceYearsIsNamed() {
    assertThatThrownBy(
            () -> CROAKER.plan(croaker("reference_years=2200,2230").with(models(rising(1)))))
        .hasMessageContaining("m0 ends in 2100, before the reference years 2200-2230");
  }
}
