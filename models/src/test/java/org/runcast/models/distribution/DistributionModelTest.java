package org.runcast.models.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.runcast.models.distribution.ocean.Globe;
import org.runcast.models.projection.Grid;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Job;
import org.runcast.models.projection.Jobs;
import org.runcast.models.projection.MapSeries;
import org.runcast.models.projection.Partial;
import org.runcast.models.projection.Readings;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.ScenarioException;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.Step;
import org.runcast.models.projection.Table;
import org.runcast.models.projection.WarmingPath;

/** On the generated ocean. */
class DistributionModelTest {
  private static final DistributionModel MODEL = new DistributionModel();

  @Test
  void theDefaultRunMovesNorthAndSaysThatItsOceanIsGenerated() {
    Result result = run("", Map.of());

    assertThat(result.figure("centroid_shift_deg")).isBetween(1.0, 6.0);
    assertThat(result.table("by_year").size()).isEqualTo(31);
    assertThat(result.inputsUsed().get(0)).contains("generated ocean");

    assertThat(result.notes().get(0)).contains("generated ocean");
    assertThat(result.notes().get(1)).contains("southern limit moves toward the equator");
    assertThat(result.maps().get(0).title()).endsWith("(generated ocean)");
    assertThat(result.maps().get(0).frames()).hasSize(31);
  }

  @ParameterizedTest
  @CsvSource({
    "nassau-grouper, north_limit_shift_deg, 1",
    "polar-cod, abundance_change, -1",
    "atlantic-cod, centroid_shift_deg, 1",
    "western-rock-lobster, centroid_shift_deg, -1",
    "antarctic-toothfish, abundance_change, -1",
    "australian-ruff, centroid_shift_deg, -1"
  })
  void eachPresetMovesAsInThePaper(String species, String figure, int sign) {
    assertThat(sign * run("species=" + species + " years=15", Map.of()).figure(figure))
        .isPositive();
  }

  @Test
  void aPelagicSpeciesIsMappedBySeason() {
    Result result = run("species=dolphinfish years=1", Map.of());

    assertThat(result.maps())
        .extracting(MapSeries::name)
        .containsExactly("density", "density_jul_sep", "density_jan_mar");
    assertThat(result.maps().get(1).frames().get(0).at(-36, -120)).isZero();
    assertThat(result.maps().get(2).frames().get(0).at(-36, -120)).isPositive();
  }

  @Test
  void everyStepMayRunOnAFreshInstanceWithTheSameResult() {
    Inputs inputs = Inputs.of(settings("years=25"));
    List<Partial> outputs = new ArrayList<>();
    Partial carry = null;
    do {
      Step step = MODEL.plan(inputs).run(0, carry);
      outputs.add(step.output());
      carry = step.carry();
    } while (carry != null);

    assertThat(outputs).hasSize(MODEL.plan(inputs).steps()).hasSizeGreaterThan(2);
    assertThat(MODEL.plan(inputs).reduce(List.of(outputs)).tables())
        .isEqualTo(Jobs.run(MODEL, inputs).tables());
  }

  @Test
  void sensitivityRunsAreSeparatePiecesAndMatchRunsOfTheirOwn() {
    Job job = MODEL.plan(Inputs.of(settings("sensitivity=true years=8")));
    Table table = Jobs.run(job, 2, () -> {}).table("sensitivity");
    int row = table.texts("parameter").indexOf("larval_production_per_year");

    assertThat(job.pieces()).isEqualTo(table.size()).isEqualTo(13);
    assertThat(table.numbers("centroid_shift_deg")[row])
        .isEqualTo(
            run("larval_production_per_year=0.5 years=8", Map.of()).figure("centroid_shift_deg"))
        .isNotEqualTo(table.numbers("centroid_shift_deg")[0]);
  }

  @Test
  void aUsersMapAndLifeHistoryStandInForAPreset() {
    Grid map = world(0, (lat, lon) -> lat > 54 && lat < 58 && lon > 0 && lon < 6 ? 250 : 0);

    Result result =
        run(
            "species=custom years=5 asymptotic_weight_g=500 growth_k_per_year=0.3 max_length_cm=150"
                + " aspect_ratio=2",
            Map.of("range", List.of(map)));

    assertThat(result.figure("start_centroid_deg")).isCloseTo(56, within(0.1));
    assertThat(result.figure("movement_km_per_year")).isEqualTo(100);
    assertThat(result.figure("intrinsic_rate_per_year")).isBetween(0.4, 1.0);
    assertThat(result.maps().get(0).frames().get(0).at(56, 3)).isEqualTo(1);
    assertThat(result.notes())
        .anyMatch(note -> note.contains("presence only"))
        .anyMatch(note -> note.contains("map its whole range"));
  }

  @Test
  void aGridAPathAndATotalThatDescribeOneWarmingAgree() {
    double total = run("warming_c=2 years=10", Map.of()).figure("centroid_shift_deg");
    List<Grid> temperatures = List.of(world(2020, (lat, lon) -> 14), world(2040, (lat, lon) -> 18));
    WarmingPath path = new WarmingPath(new TreeMap<>(Map.of(2025, 1.0, 2035, 3.0)));

    assertThat(
            List.of(
                run("years=10", Map.of("warming", temperatures)),
                run("years=10", Map.of("bottom_warming", List.of(world(0, (lat, lon) -> 2)))),
                Jobs.run(MODEL, new Inputs(settings("years=10"), 1, path, Map.of(), Map.of()))))
        .allSatisfy(
            result ->
                assertThat(result.figure("centroid_shift_deg")).isCloseTo(total, within(0.002)));
  }

  @Test
  void aWarmingGridMustCoverTheRun() {
    List<Grid> frames = List.of(world(2030, (lat, lon) -> 0), world(2040, (lat, lon) -> 1));

    assertThatThrownBy(() -> run("", Map.of("warming", frames)))
        .hasMessage(
            "Gridded warming covers 2030-2040, but the run is 2025-2055. Change start_year or"
                + " years.");
  }

  @Test
  void aCellTakesItsGriddedAnomalyBeforeTheTables() {
    Table observed =
        Table.builder("anomalies", "", "year", "anomaly_c").row(2026, 1.1).row(2027, 0.2).build();
    Map<String, List<Grid>> gridded =
        Map.of(
            "anomalies",
            List.of(
                world(2027, (lat, lon) -> 2.2),
                world(2026, (lat, lon) -> lon < 0 ? 9 : Double.NaN)));
    Settings unsmoothed = settings("warming_c=0.4 years=4 climate_years=1");

    Result result =
        Jobs.run(MODEL, new Inputs(unsmoothed, 1, null, Map.of(), gridded).with(observed));

    assertThat(result.table("by_year").numbers("warming_c"))
        .containsExactly(new double[] {0, 1.1, 2.2, 2.3, 2.4}, within(1e-6));
    assertThat(result.inputsUsed()).contains("Gridded anomalies for 2 years, 2026-2027");
  }

  @ParameterizedTest
  @CsvSource({"0.1, 2026", "-0.1, 2026", "1, 2006"})
  void aWobbleWithoutATrendChangesNothing(double sizeC, int firstYear) {
    Table.Builder wobble = Table.builder("anomalies", "", "year", "anomaly_c");
    for (int year = firstYear; year <= 2055; year++) {
      wobble.row(year, year % 2 == 0 ? sizeC : -sizeC);
    }

    Result result =
        Jobs.run(MODEL, Inputs.of(settings("warming_scenario=none")).with(wobble.build()));

    assertUnchanged(result);
  }

  @ParameterizedTest
  @CsvSource({"0, true", "0.1, false"})
  void warmingThatRandomWeatherCouldGiveIsCalledWeather(double trendC, boolean noted) {
    Random random = new Random(5);
    Table.Builder observed = Table.builder("anomalies", "", "year", "anomaly_c");
    IntStream.rangeClosed(2006, 2040)
        .forEach(
            year ->
                observed.row(year, trendC * year - trendC * 2025 + 0.4 * random.nextGaussian()));

    Result result =
        Jobs.run(
            MODEL, Inputs.of(settings("warming_scenario=none years=15")).with(observed.build()));

    assertThat(result.notes().stream().anyMatch(note -> note.contains("of warming by chance")))
        .isEqualTo(noted);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.001, 0.001})
  void aSlightChangeOfClimateOpensNoEmptyWaters(double warmingC) {
    assertUnchanged(run("warming_c=" + warmingC, Map.of()));
  }

  @Test
  void oneWarmYearInAGridLeavesNoTraceButALastingStepMovesTheRange() {
    Result step = run("", yearly(year -> year >= 2027 ? 16 : 15));

    assertUnchanged(run("", yearly(year -> year == 2026 ? 16 : 15)));
    assertThat(step.figure("warming_c")).isCloseTo(1, within(1e-6));
    assertThat(step.figure("centroid_shift_deg")).isGreaterThan(1);
  }

  @Test
  void anomaliesFromAnOlderNormalAreMeasuredFromTheReferencePeriod() {
    Table.Builder warmAllAlong = Table.builder("anomalies", "", "year", "anomaly_c");
    IntStream.rangeClosed(2010, 2030).forEach(year -> warmAllAlong.row(year, 0.8));

    Result result =
        Jobs.run(
            MODEL, Inputs.of(settings("warming_scenario=none years=5")).with(warmAllAlong.build()));

    assertUnchanged(result);
    assertThat(result.inputsUsed())
        .contains(
            "Observed anomalies for 5 years, 2026-2030, measured from the climate of 16 years,"
                + " 2010-2025");
  }

  @Test
  void climateModelsGiveBandsAndMostOfTheSpreadWhateverTheirBias() {
    Table.Builder models = Table.builder("climate_models", "", "model", "year", "warming_c");
    for (int year = 2000; year <= 2040; year++) {
      models
          .row("cool", year, 20 + 0.05 * (year - 2025))
          .row("warm", year, 9 + 0.2 * (year - 2025));
    }

    Result result = Jobs.run(MODEL, Inputs.of(settings("years=10")).with(models.build()));

    assertThat(result.table("climate_models").numbers("centroid_shift_deg"))
        .containsExactly(
            new double[] {
              run("years=10 warming_c=0.5", Map.of()).figure("centroid_shift_deg"),
              run("years=10 warming_c=2", Map.of()).figure("centroid_shift_deg")
            },
            within(0.05));
    assertThat(result.charts().get(0).series().get(0).bands()).isNotEmpty();
    assertThat(result.figure("spread_climate_share")).isGreaterThan(0.9);
    assertThat(result.figure("spread_chance_share")).isPositive();
    assertThat(result.maps().get(0).frames()).hasSize(11);
  }

  @Test
  void aStationGivesAnomaliesForCompleteYearsAgainstItsOwnClimate() {
    TreeMap<YearMonth, Double> months = new TreeMap<>();
    for (int i = 0; i < 12 * 3 + 11; i++) {
      months.put(YearMonth.of(2024, 1).plusMonths(i), 10.0 + i / 12);
    }
    Map<String, Readings> readings = Map.of("temperature", new Readings(new TreeMap<>(), months));

    assertThat(MODEL.periods(settings(""), readings).get(0).rows())
        .containsExactly(List.of(2026.0, 1.0));
    assertThat(MODEL.periods(settings("station_normal_c=9"), readings).get(0).rows())
        .containsExactly(List.of(2026.0, 3.0));
    assertThat(MODEL.periods(settings("start_year=2030"), readings)).isEmpty();
  }

  @Test
  void anExtinctSpeciesHasNoCentroid() {
    Result result = run("species=antarctic-toothfish warming_c=15 years=2", Map.of());

    assertThat(result.figure("abundance_change")).isEqualTo(-1);
    assertThat(result.figure("centroid_shift_deg")).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "species=custom | Set south_deg and north_deg",
        "species=custom south_deg=0 north_deg=9 | Set max_depth_m",
        "species=custom south_deg=0 north_deg=9 max_depth_m=90 | Set intrinsic_rate_per_year, or"
            + " both",
        "south_deg=40 | must lie south of the northern",
        "south_deg=-40 north_deg=-30 | no sea cell lies within",
        "polygon=1,2,3 | three or more corners"
      })
  void anImpossibleScenarioSaysWhatToChange(String settings, String message) {
    assertThatThrownBy(() -> run(settings, Map.of()))
        .isInstanceOf(ScenarioException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRealLayerIsNeverMixedWithGeneratedTemperatures() {
    assertThatThrownBy(() -> run("", Map.of("depth", List.of(world(0, (lat, lon) -> 50)))))
        .hasMessageContaining("no surface_temperature layer");
  }

  private static void assertUnchanged(Result result) {
    assertThat(result.figure("abundance_change")).isCloseTo(0, within(0.005));
    assertThat(result.figure("centroid_shift_deg")).isCloseTo(0, within(0.02));
    assertThat(result.figure("north_limit_shift_deg")).isZero();
    assertThat(result.figure("south_limit_shift_deg")).isZero();
  }

  /** A warming grid of one world-wide temperature for each year. */
  private static Map<String, List<Grid>> yearly(IntUnaryOperator temperatureC) {
    return Map.of(
        "warming",
        IntStream.rangeClosed(2015, 2055)
            .mapToObj(
                year ->
                    new Grid(
                        year, -90, -180, 360, 1, 1, new float[] {temperatureC.applyAsInt(year)}))
            .toList());
  }

  private static Result run(String settings, Map<String, List<Grid>> grids) {
    return Jobs.run(MODEL, new Inputs(settings(settings), 1, null, Map.of(), grids));
  }

  private static Settings settings(String written) {
    Map<String, String> values = new HashMap<>();
    Arrays.stream(written.split(" "))
        .filter(s -> !s.isEmpty())
        .forEach(s -> values.put(s.split("=")[0], s.split("=")[1]));
    return MODEL.spec().settings(values);
  }

  private static Grid world(int year, DoubleBinaryOperator atLatitudeAndLongitude) {
    return new Grid(
        year, -90, -180, 1, 180, 360, Seas.values(new Globe(180), atLatitudeAndLongitude));
  }
}
