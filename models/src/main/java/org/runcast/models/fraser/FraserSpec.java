package org.runcast.models.fraser;

import static org.runcast.models.projection.Parameter.choice;
import static org.runcast.models.projection.Parameter.choices;
import static org.runcast.models.projection.Parameter.flag;
import static org.runcast.models.projection.Parameter.integer;
import static org.runcast.models.projection.Parameter.number;
import static org.runcast.models.projection.Parameter.numbers;
import static org.runcast.models.projection.TableInput.Use.KEY;
import static org.runcast.models.projection.TableInput.Use.OPTIONAL;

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
 * What the Fraser model takes. Defaults are Reed et al.'s where they print them. The weekly
 * profiles come from the Water Survey of Canada's gauge at Hope (08MF005): the median temperature
 * of 2007-2016 and the mean discharge of 1990-2000. The default temperatures rise along a line
 * calibrated to the paper's risks, until they meet the gauge's peak.
 */
final class FraserSpec {
  private static final String HOPE_C =
      "10.59,11.12,12.24,14.13,13.97,14.68,15.73,16.48,17.07,18.19,18.67,19.47,19.46,19.72,18.63,17.51,16.23";

  private static final List<Parameter> MAIN =
      List.of(
          number("warming_c", "°C", 2, -5, 10, "River warming by the last year, at a steady rate."),
          number(
              "heritability", "", 0.5, 0, 1, "Share of the variance in timing that is inherited."),
          number("timing_sd_days", "days", 7, 0, 30, "Spread of migration dates within a run."),
          choice(
              "flow_effect",
              List.of("none", "steep", "shallow"),
              "How survival falls at high flow."),
          integer("replicates", "", 1000, 1, 1_000_000, "Runs of the scenario."),
          integer("end_year", "", 2100, 1000, 3000, "Last year projected."));

  private static final List<Parameter> ADVANCED =
      List.of(
          integer("start_year", "", 2010, 1000, 3000, "Year of the first run, and of no warming."),
          integer("generation_years", "years", 4, 1, 10, "Years from one run to its offspring's."),
          integer("initial_adults", "fish", 600, 2, 1_000_000, "Size of the first run."),
          integer(
              "quasi_extinction_adults",
              "fish",
              50,
              1,
              1_000_000,
              "A last run smaller than this is quasi-extinct."),
          integer("fecundity", "eggs", 5, 1, 50, "Eggs per spawner, scaled down for speed."),
          number(
              "egg_survival",
              "",
              0.5,
              0,
              1,
              "Share of eggs that hatch. Half keeps the unwarmed run at the paper's 600."),
          number("juvenile_survival", "", 0.7, 0.001, 0.99, "Survival of fry at low density."),
          number("capacity", "fish", 1500, 1, 1_000_000, "Most fry that can survive to the sea."),
          number("max_survival", "", 0.95, 0, 1, "Migration survival in cool water."),
          number("half_survival_c", "°C", 19.8, 0, 40, "Temperature that halves survival, T50."),
          number("survival_steepness", "per °C", 1.6, 0, 10, "How fast survival falls about T50."),
          number(
              "half_survival_m3s",
              "m³/s",
              8000,
              0,
              1e6,
              "Flow that halves survival, under a flow effect."),
          number(
              "steep_flow_width_m3s",
              "m³/s",
              2000,
              1,
              1e6,
              "Rise in flow over which the steep curve falls from 95% to 5%."),
          number("shallow_flow_width_m3s", "m³/s", 6000, 1, 1e6, "The same for the shallow curve."),
          integer(
              "exposure_days",
              "days",
              7,
              0,
              60,
              "A fish also meets the worst water of this many days after its passage."),
          integer(
              "median_day_of_year",
              "",
              195,
              1,
              365,
              "Median date of passage, in a common year (July 14)."),
          number(
              "run_timing_sd_days",
              "days",
              2.8,
              0,
              30,
              "Year-to-year spread of the whole run's date."),
          numbers(
              "weekly_temperature_c",
              "°C",
              "12.06,12.69,13.32,13.95,14.58,15.21,15.84,16.47,17.1,17.73,18.36,18.99,19.62,19.72,18.63,17.51,16.23",
              -2,
              40,
              "Usual weekly means. The middle one is centred on the median date."),
          numbers(
              "weekly_discharge_m3s",
              "m³/s",
              "5791,6007,6740,6978,7028,6747,6452,6262,5908,5249,4833,4395,3896,3432,2953,2675,2363",
              0,
              1e6,
              "Usual weekly flows, likewise."),
          flag(
              "fit_profiles",
              true,
              "Take the usual weeks from the records, where they cover five years."),
          number(
              "temperature_sd_c",
              "°C",
              1,
              0,
              10,
              "Year-to-year spread of the river's temperature."),
          number("discharge_sd_m3s", "m³/s", 1500, 0, 1e5, "Year-to-year spread of its flow."),
          number("temperature_flow_correlation", "", -0.75, -1, 1, "Between those two."),
          number(
              "weekly_persistence",
              "",
              0.8,
              0,
              1,
              "Share of a known week's anomaly that lasts into the next week."),
          number(
              "freshet_advance_days",
              "days",
              0,
              -60,
              60,
              "How much earlier the flow profile comes by the last year."),
          number("discharge_change", "", 0, -1, 2, "Relative change in flow by the last year."),
          numbers(
              "grid_warming_c",
              "°C",
              "0,0.5,1,1.5,2,2.5,3,3.5,4",
              -5,
              10,
              "Warmings of the grid. Empty: no grid."),
          numbers(
              "grid_heritability",
              "",
              "0,0.25,0.5,0.75",
              0,
              1,
              "Heritabilities of the grid and of the sensitivity runs."),
          integer(
              "grid_replicates",
              "",
              200,
              1,
              100_000,
              "Runs of each grid cell and sensitivity case, at most replicates."),
          choices(
              "sensitivity",
              "half_survival,steepness,flow,timing_sd",
              List.of("half_survival", "steepness", "flow", "timing_sd"),
              "What to vary, one thing at a time, as in the paper."));

  private static final TableInput KNOWN_WEEKS =
      new TableInput(
          RiverRecords.KNOWN,
          "Weekly means, observed or modelled. Week 0 is centred on the median date. A station's"
              + " replace them.",
          List.of(
              Field.number("year", KEY, "", 1000, 3000),
              Field.number("week", KEY, "", -26, 26),
              Field.number(RiverRecords.TEMPERATURE.column(), OPTIONAL, "°C", -2, 40),
              Field.number(RiverRecords.DISCHARGE.column(), OPTIONAL, "m³/s", 0, 1e6)));

  static final ModelSpec SPEC =
      new ModelSpec(
          "fraser",
          "Fraser sockeye: evolving migration timing in a warming river",
          "Reed, Schindler, Hague, Patterson, Meir, Waples and Hinch (2011), Time to evolve?"
              + " Potential evolutionary responses of Fraser River sockeye salmon to climate change"
              + " and effects on persistence",
          Stream.concat(
                  Stream.concat(MAIN.stream(), ADVANCED.stream().map(Parameter::asAdvanced)),
                  Ensemble.parameters(200, 20).stream())
              .toList(),
          "preset",
          List.of(
              new Preset(
                  "early-stuart",
                  "The paper's Early Stuart run. Its weekly temperatures, which the paper does not print, were chosen to match its risks.",
                  Map.of()),
              new Preset(
                  "hope",
                  "The same with the weekly temperatures of the gauge at Hope.",
                  Map.of("weekly_temperature_c", HOPE_C)),
              new Preset(
                  "uncalibrated",
                  "The gauge at Hope, and no egg mortality.",
                  Map.of("weekly_temperature_c", HOPE_C, "egg_survival", "1"))),
          List.of(
              new SeriesInput(
                  RiverRecords.TEMPERATURE.role(),
                  SeriesInput.Quantity.TEMPERATURE_C,
                  "Daily river temperature where the run passes."),
              new SeriesInput(
                  RiverRecords.DISCHARGE.role(),
                  SeriesInput.Quantity.DISCHARGE_M3S,
                  "Daily river flow there.")),
          List.of(KNOWN_WEEKS, Ensemble.TABLE),
          List.of(),
          List.of(
              Threshold.above("quasi_extinction_risk", 0.25),
              Threshold.above("season_temperature_c", 18)));

  private FraserSpec() {}
}
