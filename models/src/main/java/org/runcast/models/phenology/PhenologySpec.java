package org.runcast.models.phenology;

import static org.runcast.models.projection.Parameter.choice;
import static org.runcast.models.projection.Parameter.integer;
import static org.runcast.models.projection.Parameter.number;
import static org.runcast.models.projection.Parameter.numbers;
import static org.runcast.models.projection.Parameter.optionalNumber;
import static org.runcast.models.projection.TableInput.Use.KEY;
import static org.runcast.models.projection.TableInput.Use.REQUIRED;

import java.util.HashMap;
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

/** What the phenology model takes. Defaults are Scenario I of Anderson et al.'s Table 2. */
final class PhenologySpec {
  private static final List<Parameter> MAIN =
      List.of(
          numbers(
              "trend_days_per_year",
              "days",
              "0.36,0.7",
              -30,
              30,
              "Yearly shift of the best date: one value, or one for each period."),
          numbers(
              "optimum_sd_days",
              "days",
              "0",
              0,
              100,
              "Year-to-year spread of the best date, likewise."),
          number(
              "envelope_days",
              "days",
              7,
              0.1,
              365,
              "Mismatch within which condition can improve, δ."),
          number(
              "genetic_sd_days",
              "days",
              1.5,
              0,
              100,
              "Spread of offspring's dates about their parent's, σg."),
          number("plasticity", "", 0.5, 0, 1, "Share of its mismatch that an animal corrects, μ."),
          choice(
              "life_history",
              List.of("iteroparous", "semelparous"),
              "Adults breed every year, or once and die."),
          integer("replicates", "", 200, 1, 1_000_000, "Runs of the scenario."));

  private static final List<Parameter> ADVANCED =
      List.of(
          integer("start_year", "", 1950, 0, 3000, "Calendar year in which the burn-in begins."),
          integer(
              "burn_in_years", "years", 50, 0, 500, "Years of steady climate before the periods."),
          numbers("period_years", "years", "50,50", 1, 1000, "Length of each period of climate."),
          number("optimum_day", "day of year", 205, 1, 366, "Best date to migrate at the start."),
          number("phenotypic_sd_days", "days", 0, 0, 100, "Noise in each animal's date, σb."),
          integer("initial_population", "", 500, 1, 1_000_000, "Animals in the first year."),
          number(
              "birth_condition",
              "",
              0.2,
              0.001,
              1,
              "Condition at birth, W0. The paper gives no value."),
          number("max_condition", "", 0.9, 0.001, 1, "Condition after a perfect migration, ω."),
          choice(
              "first_migration",
              List.of("auto", "at-birth", "grown"),
              "Newborns migrate in their birth condition, or after a year's growth. Auto: grown if"
                  + " semelparous."),
          number("survival_exponent", "", 1, 0, 10, "Survival is condition to this power, α."),
          number(
              "fecundity_exponent",
              "",
              1,
              0,
              10,
              "Fecundity grows with condition to this power, β."),
          number("max_fecundity", "", 2, 0, 100, "Expected offspring at a condition of 1."),
          number(
              "capacity", "", 200, 1, 1_000_000, "Population above which fewer broods survive, κ."),
          optionalNumber(
              "post_breeding_survival", "", 0, 1, "C. Unset: 1 if iteroparous, 0 if semelparous."),
          numbers(
              "season_months",
              "",
              "3,4,5",
              1,
              12,
              "The months whose mean temperature sets the best date."),
          number(
              "days_per_c",
              "days",
              8,
              -100,
              100,
              "Shift of the best date per °C; negative is earlier. Not from the paper."),
          optionalNumber(
              "baseline_temperature_c",
              "°C",
              -50,
              50,
              "The season's temperature at optimum_day. Unset: observed years vary about the"
                  + " assumed trend."),
          numbers(
              "grid_envelope_days",
              "days",
              "2,4,6,8,10,14,18,22,26",
              0.1,
              365,
              "Envelopes of the grid, which give the critical width."),
          numbers("grid_genetic_sd_days", "days", "", 0, 100, "Genetic spreads of the grid."),
          numbers("grid_plasticity", "", "", 0, 1, "Plasticities of the grid."),
          integer(
              "grid_replicates",
              "",
              30,
              1,
              100_000,
              "Runs of each grid cell, at most replicates."));

  static final ModelSpec SPEC =
      new ModelSpec(
          "phenology",
          "Phenology: migration timing that tracks a moving optimum",
          "Anderson, Gurarie, Bracis, Burke and Laidre (2013), Modeling climate change impacts on"
              + " phenology and population dynamics of migratory marine species",
          Stream.concat(
                  Stream.concat(MAIN.stream(), ADVANCED.stream().map(Parameter::asAdvanced)),
                  Ensemble.parameters(30, 0).stream())
              .toList(),
          "scenario",
          List.of(
              new Preset(
                  "I", "The paper's Scenario I: a moderate trend, then a rapid one.", Map.of()),
              new Preset(
                  "II",
                  "The paper's Scenario II: moderate variability, then large.",
                  Map.of(
                      "trend_days_per_year", "0", "optimum_sd_days", "5,10", "optimum_day", "187")),
              slowTrend(
                  "III",
                  "envelope width against genetic spread",
                  Map.of(
                      "envelope_days",
                      "10",
                      "grid_envelope_days",
                      "0.5,1,1.5,2,2.5,3,4,5,6,7,8,9,10",
                      "grid_genetic_sd_days",
                      "1,2,3,5,8,11,14")),
              slowTrend(
                  "IV",
                  "plasticity against genetic spread",
                  Map.of(
                      "envelope_days",
                      "4",
                      "grid_envelope_days",
                      "",
                      "grid_genetic_sd_days",
                      "0.5,1,2,3,4,6,8,12,16",
                      "grid_plasticity",
                      "0,0.25,0.5,0.75",
                      "grid_replicates",
                      "100"))),
          List.of(
              new SeriesInput(
                  "temperature",
                  SeriesInput.Quantity.TEMPERATURE_C,
                  "Temperature of the habitat that the animals migrate to.")),
          List.of(
              new TableInput(
                  Climate.KNOWN,
                  "Best dates, observed or modelled. They replace those from temperature.",
                  List.of(
                      Field.number("year", KEY, "", 0, 4000),
                      Field.number("day_of_year", REQUIRED, "", -366, 732))),
              Ensemble.TABLE),
          List.of(),
          List.of(Threshold.above("extinction_risk", 0.25)));

  private PhenologySpec() {}

  private static Preset slowTrend(String name, String subject, Map<String, String> own) {
    Map<String, String> values = new HashMap<>(own);
    values.putAll(
        Map.of(
            "period_years",
            "200",
            "trend_days_per_year",
            "0.2",
            "optimum_sd_days",
            "3",
            "optimum_day",
            "200",
            "genetic_sd_days",
            "3"));
    return new Preset(
        name,
        "The paper's Scenario " + name + ": " + subject + ", under a slow trend.",
        Map.copyOf(values));
  }
}
