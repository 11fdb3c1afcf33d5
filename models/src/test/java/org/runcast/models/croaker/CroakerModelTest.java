package org.runcast.models.croaker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.runcast.models.population.Scenarios;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Jobs;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.Table;
import org.runcast.models.projection.Threshold;

class CroakerModelTest {
  private static final CroakerModel MODEL = new CroakerModel();

  private static Inputs quick(String... more) {
    return Scenarios.inputs(
        MODEL,
        Stream.concat(Stream.of("grid_fishing=", "replicates=20"), Stream.of(more))
            .toArray(String[]::new));
  }

  /** Records from 1700 on, with ln a = 3, b = 4e-8 and the given effect of winter. */
  private static Inputs simulatedStock(int years, double winterEffect) {
    Random random = new Random(5);
    Table.Builder stock = Table.builder("stock", "", "year", "ssb", "recruits");
    Table.Builder winters = Table.builder("known_winters", "", "year", "winter_c");
    Table.Builder range =
        Table.builder("range", "", "year", "centre_km", "spread_km", "shelf_temperature_c");
    double parentKg = 2e7;
    for (int year = 1700; year < 1700 + years; year++) {
      double winterC = 2 * random.nextGaussian();
      double kg = 1e7 + 6e7 * random.nextDouble();
      double logSurvival =
          3 - 4e-8 * parentKg + winterEffect * winterC + 0.3 * random.nextGaussian();
      stock.row(year, kg / 1000, parentKg * Math.exp(logSurvival));
      winters.row(year, winterC);
      boolean left = year % 10 == 0;
      double centreKm = left ? -500 : 150 + 2e-6 * kg + 15 * winterC + 5 * random.nextGaussian();
      range.row(year, centreKm, 90 + 2 * random.nextGaussian(), left ? 14 : 19);
      parentKg = kg;
    }
    return quick().with(stock.build()).with(winters.build()).with(range.build());
  }

  @Test
  void theRickerFitRecoversWhatWasSimulated() {
    Result result = Jobs.run(MODEL, simulatedStock(200, 0.2));

    Map.of("log_a", 3.0, "b", 4e-8, "c", 0.2)
        .forEach(
            (term, truth) -> {
              double error =
                  Scenarios.cell(result, "recruitment_fit", term, "curve", "its standard errors");
              assertThat(error).isLessThan(0.1 * truth);
              assertThat(result.figure("ricker_" + term)).isCloseTo(truth, within(3 * error));
            });
    assertThat(result.figure("temperature_aicc_gain")).isGreaterThan(50);
  }

  @Test
  void thePlainCurveWinsWhenWinterHasNoEffect() {
    assertThat(Jobs.run(MODEL, simulatedStock(200, 0)).notes())
        .anyMatch(note -> note.contains("plain Ricker curve fits better"));
  }

  @Test
  void theRangeModelRecoversWhatWasSimulatedAndSkipsColdSurveys() {
    Stock stock = Stock.of(simulatedStock(200, 0.2));
    RangeModel range = stock.range().orElseThrow();

    assertThat(range.surveys()).hasSize(180);
    assertThat(range.centreKm(3e7, 2)).isCloseTo(240, within(2.0));
    assertThat(range.centreKm(6e7, -2)).isCloseTo(240, within(2.0));
    assertThat(range.northernExtentKm(3e7, 2)).isCloseTo(420, within(3.0));
    assertThat(range.centre().candidates()).hasSize(16);
    assertThat(range.centre().candidates().stream().mapToDouble(RangeModel.Candidate::weight).sum())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void surveyCatchesWeightEachStratumsDistance() {
    Table catches =
        Table.builder(
                "survey_catches",
                "",
                "year",
                "stratum",
                "distance_km",
                "catch",
                "shelf_temperature_c")
            .row(2000, "a", 100, 3, 18)
            .row(2000, "b", 500, 1, 20)
            .build();

    StockRecords.Position position = StockRecords.of(quick().with(catches)).positions().get(2000);

    assertThat(position).isEqualTo(new StockRecords.Position(200, Math.sqrt(30_000), 19));
  }

  @Test
  void withoutChanceTheProjectionSettlesOnTheYieldCurve() {
    String[] steady = {
      "recruitment_sd=0",
      "winter_sd_c=0",
      "natural_mortality_sd=0",
      "fishing_sd=0",
      "average_from_year=2095",
      "fishing_mortality=0.4"
    };
    YieldCurve.Equilibrium expected = Stock.of(quick(steady)).yieldCurve(0.429).at(0.4);

    Result result = Jobs.run(MODEL, quick(steady));

    assertThat(result.figure("mean_biomass_kg"))
        .isCloseTo(expected.spawningKg(), withinPercentage(0.01));
    assertThat(result.figure("mean_catch_kg"))
        .isCloseTo(expected.yieldKg(), withinPercentage(0.01));
  }

  @Test
  void acrossTheGridWarmthRaisesBiomassAndFishingLowersIt() {
    Table grid = Scenarios.run(MODEL, "replicates=20").table("grid");

    assertThat(grid.size()).isEqualTo(44);
    assertThat(StatUtils.min(grid.numbers("biomass_per_c_kg"))).isPositive();
    assertThat(StatUtils.max(grid.numbers("biomass_per_f_kg"))).isNegative();
  }

  @Test
  void aWinterCountsOnceItsLastMonthIsIn() {
    Map<YearMonth, Double> months =
        new TreeMap<>(
            Map.of(
                YearMonth.of(2023, 12),
                4.0,
                YearMonth.of(2024, 1),
                6.0,
                YearMonth.of(2024, 2),
                5.0));
    Settings settings = quick().settings();
    assertThat(MODEL.periods(settings, Map.of("temperature", Scenarios.monthly(months)))).isEmpty();

    months.put(YearMonth.of(2024, 3), 9.0);
    months.put(YearMonth.of(2024, 4), -9.0);

    assertThat(
            MODEL.periods(settings, Map.of("temperature", Scenarios.monthly(months))).get(0).rows())
        .containsExactly(List.of(2024.0, 4.0));
  }

  @Test
  void aWarmWinterReplacesTheAssumedOneAndRaisesItsYearClass() {
    Result assumed = Jobs.run(MODEL, quick());
    Result warm =
        Jobs.run(
            MODEL,
            Scenarios.observing(
                MODEL, quick(), Map.of("temperature", Scenarios.yearly(2023, 7, 7))));

    assertThat(Scenarios.cell(warm, "years", "winter_c", "year", 2024)).isEqualTo(7);
    assertThat(Scenarios.cell(warm, "years", "recruits", "year", 2024))
        .isGreaterThan(3 * Scenarios.cell(assumed, "years", "recruits", "year", 2024));
    assertThat(warm.figure("msy_kg")).isGreaterThan(assumed.figure("msy_kg"));
  }

  @Test
  void aWarmingPathReplacesTheAssumedWarming() {
    Result path = Jobs.run(MODEL, Scenarios.warming(quick("warming_c=5"), Map.of(2000, 1.5)));

    assertThat(path.figure("f_msy"))
        .isCloseTo(Jobs.run(MODEL, quick("warming_c=1.5")).figure("f_msy"), within(1e-6));
  }

  @Test
  void overfishingAndCollapseBothPassTheThreshold() {
    Threshold limit = MODEL.spec().thresholds().get(0);

    assertThat(limit.passedBy(Jobs.run(MODEL, quick()).figure(limit.figure()))).isFalse();
    assertThat(
            limit.passedBy(Jobs.run(MODEL, quick("fishing_mortality=0.7")).figure(limit.figure())))
        .isTrue();
    assertThat(limit.passedBy(Jobs.run(MODEL, quick("warming_c=-10")).figure(limit.figure())))
        .isTrue();
  }

  @Test
  void settingsThatContradictEachOtherAreNamed() {
    assertThatThrownBy(() -> MODEL.plan(quick("maturity_at_age=0,1")))
        .hasMessage("maturity_at_age has 2 values but weight_at_age_kg has 11");
    assertThatThrownBy(() -> MODEL.plan(quick("end_year=2900")))
        .hasMessageContaining("the limit is 600");
  }

  @Test
  void aStationWithoutAStockSetsTheUsualWinterAndKeepsTheUsualYield() {
    Result own =
        Jobs.run(
            MODEL,
            Scenarios.observing(
                MODEL,
                quick(),
                Map.of("temperature", Scenarios.yearly(1990, 9, 9, 9, 9, 9, 9, 9))));
    assertThat(own.figure("mean_winter_c")).isEqualTo(9);
    assertThat(own.figure("msy_kg"))
        .isCloseTo(Jobs.run(MODEL, quick()).figure("msy_kg"), withinPercentage(0.01));
    assertThat(own.notes()).anyMatch(note -> note.contains("curve is Virginia's"));
  }

  @Test
  void aRecordedCollapseSetsTheStockAndPassesAThreshold() {
    Table stock = Table.builder("stock", "", "year", "ssb", "recruits").row(2020, 500, 1e6).build();
    Result result = Jobs.run(MODEL, quick().with(stock));
    assertThat(Scenarios.cell(result, "years", "biomass_kg", "year", 2020))
        .isCloseTo(5e5, within(1.0));
    assertThat(Scenarios.cell(result, "years", "biomass_kg", "year", 2021)).isLessThan(1e6);
    Threshold limit = MODEL.spec().thresholds().get(1);
    assertThat(limit.passedBy(result.figure(limit.figure()))).isTrue();
    assertThat(result.notes())
        .anyMatch(note -> note.contains("still mid-Atlantic croaker's: weight_at_age_kg"));
  }

  @Test
  void anotherSpeciesTakesNeitherCroakersNumbersNorItsFishingHistory() {
    Result result =
        Jobs.run(
            MODEL,
            quick(
                "weight_at_age_kg=0.1,0.5,1",
                "maturity_at_age=0,1,1",
                "selectivity_at_age=0,1,1",
                "fishing_mortality=0.1"));
    assertThat(result.table("years").numbers("fishing_mortality")).containsOnly(0.1);
  }

  @Test
  void meanCatchHasALikeForLikeMaximum() {
    Result usual = Jobs.run(MODEL, quick());
    Result atMsy = Jobs.run(MODEL, quick("fishing_mortality=" + usual.figure("f_msy")));
    assertThat(atMsy.figure("mean_catch_kg"))
        .isGreaterThan(usual.figure("msy_kg"))
        .isCloseTo(usual.figure("mean_catch_at_f_msy_kg"), withinPercentage(0.01));
  }

  @Test
  void fewerRecordsGiveAWiderIntervalForTheYield() {
    ToDoubleFunction<Result> width =
        r -> Math.log(r.figure("msy_kg_upper_90") / r.figure("msy_kg_lower_90"));
    assertThat(width.applyAsDouble(Jobs.run(MODEL, simulatedStock(15, 0.2))))
        .isGreaterThan(1.5 * width.applyAsDouble(Jobs.run(MODEL, simulatedStock(200, 0.2))));
  }
}
