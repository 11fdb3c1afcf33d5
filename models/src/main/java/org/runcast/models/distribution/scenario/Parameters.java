package org.runcast.models.distribution.scenario;

import static org.runcast.models.projection.Parameter.choice;
import static org.runcast.models.projection.Parameter.flag;
import static org.runcast.models.projection.Parameter.integer;
import static org.runcast.models.projection.Parameter.number;
import static org.runcast.models.projection.Parameter.numbers;
import static org.runcast.models.projection.Parameter.optionalNumber;

import java.util.List;
import java.util.stream.Stream;
import org.runcast.models.ensemble.Ensemble;
import org.runcast.models.projection.Parameter;

/** What a distribution scenario may set. */
public final class Parameters {
  private static final List<Parameter> MAIN =
      List.of(
          choice(
              "warming_scenario",
              List.of("strong", "mild", "none"),
              "Strong is 0.05 °C a year at the equator and 0.15 at the poles; mild is half that."),
          optionalNumber(
              "warming_c",
              "°C",
              -10,
              15,
              "Warming everywhere by the last year, in place of warming_scenario."),
          integer("start_year", "", 2025, 1850, 2200, "The year that today's range describes."),
          integer("years", "years", 30, 1, 100, "How far to project."),
          number(
              "ice_retreat_km_per_year",
              "km/year",
              0,
              -50,
              50,
              "Retreat of the ice edge, which polar species follow."),
          number("coral_shift_km_per_year", "km/year", 0, 0, 100, "Poleward shift of coral."),
          flag("sensitivity", false, "Also run the paper's alternative parameter values."));

  private static final List<Parameter> RANGE =
      List.of(
          choice(
              "lifestyle",
              List.of("demersal", "pelagic", "reef", "sedentary"),
              "Pelagic species follow surface temperature by season; the rest follow the bottom."),
          optionalNumber("south_deg", "°N", -90, 90, "Southern limit today; south is negative."),
          optionalNumber("north_deg", "°N", -90, 90, "Northern limit today."),
          flag("antitropical", false, "A range across the equator peaks in each hemisphere."),
          optionalNumber("min_depth_m", "m", 0, 11_000, "Least depth."),
          optionalNumber("max_depth_m", "m", 1, 11_000, "Greatest depth."),
          numbers(
              "polygon",
              "°",
              "",
              -360,
              360,
              "Longitude and latitude of each corner of the waters it is known from."),
          number("coral_affinity", "", 1, 0, 1, "Relative density on coral reefs."),
          number("estuary_affinity", "", 1, 0, 1, "Relative density in estuaries."),
          number("seamount_affinity", "", 1, 0, 1, "Relative density on seamounts."),
          number("other_affinity", "", 1, 0, 1, "Relative density in other habitats."));

  private static final List<Parameter> POPULATION =
      List.of(
          optionalNumber(
              "intrinsic_rate_per_year",
              "1/year",
              0.001,
              20,
              "r. If empty, from asymptotic_weight_g and growth_k_per_year."),
          optionalNumber("asymptotic_weight_g", "g", 0.01, 1e8, "Von Bertalanffy W∞."),
          optionalNumber("growth_k_per_year", "1/year", 0.001, 20, "Von Bertalanffy K."),
          optionalNumber(
              "movement_km_per_year",
              "km/year",
              0,
              1000,
              "Adult dispersal rate. If empty, from max_length_cm and aspect_ratio."),
          optionalNumber("max_length_cm", "cm", 0.1, 3000, "Greatest body length."),
          optionalNumber("aspect_ratio", "", 0, 20, "The caudal fin's height² over its area."),
          optionalNumber(
              "motility_index",
              "",
              0,
              100,
              "How fully a pelagic species follows the seasons. If empty, from its dispersal"
                  + " rate."),
          number(
              "migration_sensitivity",
              "",
              2,
              0.01,
              100,
              "k. The smaller, the more adults favour suitable cells."),
          number(
              "larval_production_per_year",
              "1/year",
              0.1,
              0,
              10,
              "Larvae released, as a share of adult abundance."),
          flag("feeding_larvae", true, "Larvae that feed drift twice as long."),
          number("larval_mortality_per_day", "1/day", 0.15, 0.01, 5, "Death of drifting larvae."),
          number("larval_settlement_per_day", "1/day", 0.2, 0.001, 5, "Settlement of larvae."),
          optionalNumber(
              "diffusion_m2s",
              "m²/s",
              0,
              10_000,
              "Eddy diffusion of larvae. If empty, from the size of a cell."),
          number(
              "extreme_events_per_year",
              "1/year",
              0.2,
              0,
              1,
              "The chance that a year's larvae travel twice as far."));

  private static final List<Parameter> DETAIL =
      List.of(
          optionalNumber(
              "equator_warming_c_per_year",
              "°C/year",
              -0.5,
              0.5,
              "In place of warming_scenario's rate at the equator."),
          optionalNumber(
              "pole_warming_c_per_year",
              "°C/year",
              -0.5,
              0.5,
              "In place of warming_scenario's rate at the poles."),
          integer(
              "climate_years",
              "years",
              20,
              1,
              50,
              "Yearly temperatures are averaged over this many years, and measured from as many up"
                  + " to start_year. 1 takes each year as it comes."),
          optionalNumber(
              "station_normal_c",
              "°C",
              -5,
              40,
              "The station's annual mean in today's climate. If empty, from its own record."),
          flag("yearly_maps", true, "Map every year, and not only the first and the last."),
          number(
              "limit_density",
              "",
              0.01,
              1e-6,
              0.5,
              "Range limits and area count cells with at least this share of today's best"
                  + " density."));

  private Parameters() {}

  public static List<Parameter> all() {
    Stream<Parameter> advanced =
        Stream.of(RANGE, POPULATION, DETAIL, Ensemble.parameters(0, 0))
            .flatMap(List::stream)
            .map(Parameter::asAdvanced);
    return Stream.concat(MAIN.stream(), advanced).toList();
  }
}
