package org.runcast.models.croaker;

import static org.runcast.models.projection.Parameter.choice;
import static org.runcast.models.projection.Parameter.flag;
import static org.runcast.models.projection.Parameter.integer;
import static org.runcast.models.projection.Parameter.number;
import static org.runcast.models.projection.Parameter.numbers;
import static org.runcast.models.projection.Parameter.optionalNumber;
import static org.runcast.models.projection.TableInput.Use.KEY;
import static org.runcast.models.projection.TableInput.Use.OPTIONAL;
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
 * What the croaker model takes. Age and fishing defaults are Hare et al.'s Tables 1 and 2. The
 * Ricker defaults were fitted to the mid-Atlantic stock of 1973-2002 (RAM Legacy database) and
 * Virginia's air temperature (NOAA nClimDiv), since the paper does not print its own.
 */
final class CroakerSpec {
  private static final List<Parameter> MAIN =
      List.of(
          number(
              "warming_c",
              "°C",
              0,
              -10,
              10,
              "Mean warming of the winter minimum over the averaged years."),
          number("fishing_mortality", "per year", 0.2, 0, 5, "Future fishing rate F."),
          integer("replicates", "", 500, 1, 100_000, "Runs of the scenario."),
          integer("end_year", "", 2100, 1000, 3000, "Last year projected."));

  private static final List<Parameter> ADVANCED =
      List.of(
          integer("start_year", "", 1900, 1000, 3000, "First year of the hindcast."),
          integer("warming_start_year", "", 2008, 1000, 3000, "First year with warming."),
          integer(
              "average_from_year",
              "",
              2010,
              1000,
              3000,
              "Results are averaged from this year to the last."),
          choice(
              "warming_shape",
              List.of("ramp", "step"),
              "Warming grows steadily to twice its mean, or comes at once."),
          numbers(
              "winter_months",
              "",
              "12,1,2,3",
              1,
              12,
              "The winter minimum is the coldest of these monthly means."),
          optionalNumber(
              "baseline_winter_c",
              "°C",
              -50,
              50,
              "Mean winter minimum before warming. Unset: as recorded, or Virginia's."),
          optionalNumber(
              "winter_sd_c",
              "°C",
              0,
              10,
              "Year-to-year spread of winters. Unset: as observed, or Virginia's."),
          flag(
              "fit_recruitment",
              true,
              "Fit the Ricker curve to stock records, in place of the next four values."),
          number(
              "ricker_log_a", "", 2.5211, -20, 20, "Log recruits per kg at low biomass and 0 °C."),
          number("ricker_b", "per kg", 2.5996e-8, 1e-15, 1, "Density dependence."),
          number("ricker_c", "per °C", 0.30134, -2, 2, "Effect of winter on log recruitment."),
          number(
              "recruitment_sd",
              "",
              0.6658,
              0,
              3,
              "Standard deviation of log recruitment about the curve."),
          numbers(
              "weight_at_age_kg",
              "kg",
              "0.05,0.12,0.22,0.32,0.43,0.52,0.61,0.68,0.74,0.79,0.83",
              0,
              10_000,
              "From the age of recruits to the plus group."),
          numbers("maturity_at_age", "", "0,0.9,1,1,1,1,1,1,1,1,1", 0, 1, "Share mature."),
          numbers(
              "selectivity_at_age",
              "",
              "0.06,0.5,0.67,0.83,0.97,0.97,0.97,0.97,0.97,0.97,0.97",
              0,
              1,
              "Share of F that each age bears."),
          numbers(
              "initial_numbers",
              "fish",
              "3.4e8,7.5e7,6.8e7,1.3e8,9.2e7,2.7e7,5.6e6,1.7e7,1.1e7,8.2e6,1.7e7",
              0,
              1e15,
              "Numbers at age in the first year. Empty: at equilibrium."),
          number(
              "sex_ratio",
              "",
              0.5,
              0.01,
              1,
              "Share of mature weight that counts as spawning biomass."),
          number("natural_mortality", "per year", 0.3, 0.01, 5, "Mean natural mortality M."),
          number("natural_mortality_sd", "per year", 0.05, 0, 1, "Year-to-year spread of M."),
          number("fishing_sd", "per year", 0.02, 0, 1, "Year-to-year spread of future F."),
          numbers(
              "past_fishing_years",
              "",
              "1900,1935,1945,1955,1965,1983",
              1000,
              3000,
              "The year in which each past fishing rate began."),
          numbers("past_fishing_rates", "per year", "0.2,0.3,1.3,0.8,0.6,0.2", 0, 5, "Past F."),
          integer("fishing_change_year", "", 2005, 1000, 3000, "Last year of past F."),
          integer(
              "fishing_target_year",
              "",
              2016,
              1000,
              3000,
              "F moves in a straight line to reach its future rate in this year."),
          numbers(
              "grid_fishing",
              "per year",
              "0,0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9,1",
              0,
              5,
              "Fishing rates of the grid. Empty: no grid."),
          numbers(
              "grid_warming_c",
              "°C",
              "0,0.8,1.5,2.3",
              -10,
              10,
              "Climates of the grid and of the yield curves."),
          integer(
              "grid_replicates", "", 100, 1, 10_000, "Runs of each grid cell, at most replicates."),
          numbers(
              "range_centre",
              "km",
              "",
              -1e6,
              1e6,
              "Without surveys: a to e in a + bS + cT + dS² + eT², with S in kg."),
          numbers("range_spread", "km", "", -1e6, 1e6, "The same for the spread about the centre."),
          numbers(
              "coast",
              "°",
              "-75.5,35.25,-75.75,36.9,-74.8,38.8,-74.05,39.75,-73.9,40.45,-71.85,41,-69.9,41.6",
              -180,
              360,
              "Longitude and latitude of points along the coast, which turn survey positions into"
                  + " distances (Cape Hatteras to Cape Cod)."),
          number(
              "landmark_km",
              "km",
              600,
              -1e5,
              1e5,
              "Count the years in which the range passes this point (New York)."),
          number(
              "survey_min_shelf_c",
              "°C",
              17,
              -5,
              40,
              "Leave out surveys in colder water, when the fish had begun to leave."));

  private static final Field YEAR = Field.number("year", KEY, "", 1000, 3000);
  private static final Field SHELF = Field.number("shelf_temperature_c", OPTIONAL, "°C", -5, 40);

  private static final List<TableInput> TABLES =
      List.of(
          new TableInput(
              "stock",
              "Spawning biomass and recruits by year.",
              List.of(
                  YEAR,
                  Field.number("ssb", REQUIRED, "t", 0, 1e9),
                  Field.number("recruits", OPTIONAL, "fish", 0, 1e15))),
          new TableInput(
              "known_winters",
              "Winter minima, observed or from a climate model. A station's replace them.",
              List.of(YEAR, Field.number("winter_c", REQUIRED, "°C", -60, 50))),
          new TableInput(
              "range",
              "The stock's mean distance along the coast, and its standard deviation.",
              List.of(
                  YEAR,
                  Field.number("centre_km", REQUIRED, "km", -1e5, 1e5),
                  Field.number("spread_km", REQUIRED, "km", 0, 1e5),
                  SHELF)),
          new TableInput(
              "survey_catches",
              "Mean catch by stratum, at a distance or a position, for years that range lacks.",
              List.of(
                  YEAR,
                  Field.text("stratum", KEY),
                  Field.number("distance_km", OPTIONAL, "km", -1e5, 1e5),
                  Field.number("latitude", OPTIONAL, "°N", -90, 90)
                      .alsoCalled("lat", "decimalLatitude"),
                  Field.number("longitude", OPTIONAL, "°E", -180, 360)
                      .alsoCalled("lon", "long", "decimalLongitude"),
                  Field.number("catch", REQUIRED, "", 0, 1e12),
                  SHELF)),
          Ensemble.TABLE);

  static final ModelSpec SPEC =
      new ModelSpec(
          "croaker",
          "Atlantic croaker: climate, fishing and yield",
          "Hare, Alexander, Fogarty, Williams and Scott, Forecasting the dynamics of a coastal"
              + " fishery species using a coupled climate-population model",
          Stream.concat(
                  Stream.concat(MAIN.stream(), ADVANCED.stream().map(Parameter::asAdvanced)),
                  Ensemble.parameters(50, 60).stream())
              .toList(),
          "preset",
          List.of(
              new Preset(
                  "observed", "The mid-Atlantic stock in the climate of 1974-2002.", Map.of()),
              emissions("commit", "0.8", "step"),
              emissions("b1", "1.5", "ramp"),
              emissions("a1b", "2.3", "ramp")),
          List.of(
              new SeriesInput(
                  "temperature",
                  SeriesInput.Quantity.TEMPERATURE_C,
                  "Air or water temperature at the nursery.")),
          TABLES,
          List.of(),
          List.of(Threshold.above("f_over_f_msy", 1), Threshold.below("biomass_over_b_msy", 0.5)));

  private CroakerSpec() {}

  private static Preset emissions(String name, String warmingC, String shape) {
    return new Preset(
        name,
        "The paper's emission scenario of this name, as winters "
            + warmingC
            + " °C warmer. That figure is derived from its Table 3, not printed in it.",
        Map.of("warming_c", warmingC, "warming_shape", shape));
  }
}
