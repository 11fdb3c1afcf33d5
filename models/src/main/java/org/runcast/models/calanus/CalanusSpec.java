package org.runcast.models.calanus;

import static org.runcast.models.projection.Parameter.flag;
import static org.runcast.models.projection.Parameter.integer;
import static org.runcast.models.projection.Parameter.number;
import static org.runcast.models.projection.Parameter.numbers;
import static org.runcast.models.projection.Parameter.optionalNumber;
import static org.runcast.models.projection.TableInput.Use.KEY;
import static org.runcast.models.projection.TableInput.Use.REQUIRED;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.runcast.models.ensemble.Ensemble;
import org.runcast.models.projection.ModelSpec;
import org.runcast.models.projection.Parameter;
import org.runcast.models.projection.Preset;
import org.runcast.models.projection.SeriesInput;
import org.runcast.models.projection.TableInput;
import org.runcast.models.projection.TableInput.Field;
import org.runcast.models.projection.Threshold;

/**
 * What the Calanus model takes. Defaults are Woodard's Table 2.1, with the unit conversions behind
 * the thesis's results. The climate is the Bering Sea's June to August of 1996-2017 (NOAA PSL).
 */
final class CalanusSpec {

  private static final List<Parameter> MAIN =
      List.of(
          number(
              "maturity_ug",
              "µg",
              265.07,
              0.01,
              100_000,
              "Body mass at which growth stops and laying begins."),
          number(
              "warming_c",
              "°C",
              4,
              -10,
              30,
              "Warming of the season by the last year, at a steady rate."),
          integer(
              "replicates",
              "",
              100,
              1,
              100_000,
              "Runs of the dynamics, each with its own weather."),
          integer("end_year", "", 2100, 1000, 3000, "Last year projected."));

  private static final List<Parameter> ADVANCED =
      List.of(
          integer("start_year", "", 1996, 1000, 3000, "First year projected."),
          integer("warming_start_year", "", 2017, 1000, 3000, "Last year without warming."),
          numbers(
              "season_months",
              "",
              "6,7,8",
              1,
              12,
              "The months of the temperatures and of the net samples."),
          optionalNumber(
              "baseline_temperature_c",
              "°C",
              -2,
              40,
              "The season's mean before warming. Unset: as observed, or the Bering Sea's."),
          optionalNumber(
              "temperature_sd_c", "°C", 0, 5, "Its year-to-year spread. Unset: likewise."),
          numbers(
              "seasonal_cycle_c",
              "°C",
              "0",
              -20,
              20,
              "Departures from the season's mean in up to 12 equal parts of the year."),
          integer(
              "juvenile_classes",
              "",
              64,
              1,
              100,
              "Sizes over which the juvenile stage's rates are averaged. 1: the printed"
                  + " equations."),
          flag(
              "fit_foraging",
              true,
              "Fit turnover to net samples, and optimal_ug if they can identify it."),
          number("turnover", "per day", 0.01, 1e-6, 10, "Renewal of the food, δ."),
          number("optimal_ug", "µg", 96, 0.01, 100_000, "Body mass that forages best, m_opt."),
          number("max_food", "µg C/L", 2000, 0.01, 1e6, "Food where nothing grazes, R_max."),
          number("egg_ug", "µg", 0.75, 0.001, 1000, "Mass of an egg."),
          number("max_attack", "L/day", 0.096, 1e-6, 100, "Water searched at the optimal mass."),
          number(
              "attack_exponent",
              "",
              0.75,
              0,
              5,
              "How fast the search falls away from that mass, α."),
          number(
              "ingestion_scalar",
              "µg C/day",
              2.303547,
              1e-6,
              1000,
              "Most that 1 µg of copepod can eat, ε1."),
          number("ingestion_exponent", "", 0.7031, 0, 2, "Its power of body mass, ε2."),
          number(
              "metabolism_scalar",
              "per day",
              11.592172,
              0,
              1000,
              "Respiration of 1 µg of copepod, ρ1."),
          number("metabolism_exponent", "", 0.75816, 0, 2, "Its power of body mass, ρ2."),
          number("mortality_scalar", "per day", 1.336596, 1e-6, 100, "Mortality at 1 µg, φ1."),
          number("mortality_exponent", "", -0.092, -2, 2, "Its power of body mass, φ2."),
          number("assimilation", "", 0.7, 0, 1, "Share of eaten carbon that is kept, σ."),
          number("carbon_share", "", 0.455, 0.01, 1, "Carbon in a unit of body mass."),
          number(
              "metabolic_conversion",
              "µg",
              3.960684e-4,
              0,
              10,
              "Body mass spent per unit of respiration."));

  private static final List<Parameter> WARMTH =
      List.of(
          activation("turnover", 0.5),
          reference("turnover", 8),
          activation("attack", 0.46),
          reference("attack", 12.5),
          activation("ingestion", 0.46),
          reference("ingestion", 15),
          activation("metabolism", 0.55),
          reference("metabolism", 2),
          activation("mortality", 0.57),
          reference("mortality", 15),
          numbers(
              "grid_maturity_ug",
              "µg",
              "10,20,30,40,50,62,75,90,110,130,155,180,210,240,265.07,300",
              0.01,
              100_000,
              "Sizes at maturity to compare. Empty: none."),
          number(
              "comparison_temperature_c",
              "°C",
              14.8,
              -2,
              40,
              "Temperature at which their biomass is compared."));

  static final ModelSpec SPEC =
      new ModelSpec(
          "calanus",
          "Calanus: copepod biomass, warming and size at maturity",
          "Woodard (2023), thesis chapter 2, Rising temperatures could lead to zooplankton"
              + " population extirpation unless met with reductions in size at maturity",
          Stream.concat(
                  Stream.concat(
                      MAIN.stream(),
                      Stream.concat(ADVANCED.stream(), WARMTH.stream()).map(Parameter::asAdvanced)),
                  Ensemble.parameters(10, 20).stream())
              .toList(),
          "preset",
          List.of(
              new Preset(
                  "thesis",
                  "Bering Sea Calanus as in the thesis, whose author has since reported unit errors"
                      + " in metabolism and ingestion.",
                  Map.of())),
          List.of(
              new SeriesInput(
                  "temperature", SeriesInput.Quantity.TEMPERATURE_C, "Sea surface temperature.")),
          List.of(
              new TableInput(
                  NetSamples.TABLE,
                  "Dry mass of each stage in each haul; µg/L equals mg/m³. Include the zeros.",
                  List.of(
                      // EcoFOCI's ids can repeat, so R's unnamed column of row numbers comes first.
                      Field.text("sample", KEY).alsoCalled("", "FOCI_ID"),
                      Field.text("stage_name", KEY).alsoCalled("stage"),
                      Field.number("year", KEY, "", 1000, 3000),
                      Field.number("month", KEY, "", 1, 12),
                      Field.number("biomass_ug_l", REQUIRED, "µg/L", 0, 1e7)
                          .alsoCalled("mean_DW_mg_m3"))),
              new TableInput(
                  Climate.KNOWN,
                  "The season's mean temperature, observed or modelled. A station's replace them.",
                  List.of(
                      Field.number("year", KEY, "", 1000, 3000),
                      Field.number("temperature_c", REQUIRED, "°C", -5, 40))),
              Ensemble.TABLE),
          List.of(),
          List.of(
              Threshold.above("extinction_risk", 0.25), Threshold.below("thermal_margin_c", 2)));

  private CalanusSpec() {}

  private static Parameter activation(String rate, double ev) {
    return number(
        rate + "_activation_ev", "eV", ev, 0, 2, "How fast " + rate + " rises with temperature.");
  }

  private static Parameter reference(String rate, double temperatureC) {
    return number(
        rate + "_reference_c",
        "°C",
        temperatureC,
        -2,
        40,
        "Temperature at which " + rate + " has its given value.");
  }
}
