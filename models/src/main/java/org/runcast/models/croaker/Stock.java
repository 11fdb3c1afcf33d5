package org.runcast.models.croaker;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.runcast.models.population.Checks;
import org.runcast.models.population.Columns;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Settings;

/** A stock's biology and unwarmed climate: fitted where records allow, and else as set. */
record Stock(
    StockRecords records,
    Optional<RickerFit> fit,
    Ricker ricker,
    AgeSchedule schedule,
    double naturalMortality,
    double baselineC,
    double winterSdC,
    Optional<RangeModel> range) {
  /** The spread of Virginia's winter minima in 1900-2007 (NOAA nClimDiv). */
  private static final double VIRGINIA_SD_C = 1.98;

  private static final int MIN_WINTERS_FOR_SPREAD = 20;

  static Stock of(Inputs inputs) {
    Settings settings = inputs.settings();
    StockRecords records = StockRecords.of(inputs);
    Optional<RickerFit> fit =
        settings.flag("fit_recruitment") ? RickerFit.of(records.yearClasses()) : Optional.empty();
    double baselineC =
        settings.has("baseline_winter_c")
            ? settings.number("baseline_winter_c")
            : Baseline.of(settings, records).meanC();
    // Virginia's curve knows only Virginia's thermometer, so another's counts by its anomalies.
    double offsetC =
        Assumptions.isCroakers(settings, "ricker_log_a") && !settings.has("baseline_winter_c")
            ? baselineC - Baseline.VIRGINIA_C
            : 0;
    Ricker ricker =
        fit.map(RickerFit::curve)
            .orElse(
                new Ricker(
                    settings.number("ricker_log_a") - settings.number("ricker_c") * offsetC,
                    settings.number("ricker_b"),
                    settings.number("ricker_c"),
                    settings.number("recruitment_sd")));
    Checks.require(
        ricker.b() > 0,
        "In these stock records, recruits per kg do not fall as biomass grows, so the stock has no"
            + " equilibrium. Add years, or set fit_recruitment to false and give ricker_log_a,"
            + " ricker_b and ricker_c.");

    double sdC = winterSdC(Columns.of(records.winters().values()));
    return new Stock(
        records,
        fit,
        ricker,
        schedule(settings),
        settings.number("natural_mortality"),
        baselineC,
        settings.has("winter_sd_c") ? settings.number("winter_sd_c") : sdC,
        range(settings, records));
  }

  YieldCurve yieldCurve(double winterC) {
    return new YieldCurve(ricker, schedule, naturalMortality, winterC);
  }

  private static double winterSdC(double[] winters) {
    return winters.length < MIN_WINTERS_FOR_SPREAD
        ? VIRGINIA_SD_C
        : Math.sqrt(StatUtils.variance(winters));
  }

  private static AgeSchedule schedule(Settings settings) {
    double[] weights = settings.numbers("weight_at_age_kg");
    Checks.require(weights.length >= 2, "weight_at_age_kg must list at least two ages");
    AgeSchedule schedule =
        new AgeSchedule(
            weights,
            Checks.matching(settings, "maturity_at_age", "weight_at_age_kg"),
            Checks.matching(settings, "selectivity_at_age", "weight_at_age_kg"),
            settings.number("sex_ratio"));
    Checks.require(
        schedule.spawningKg(Columns.map(weights, weight -> 1)) > 0,
        "No age has both weight and maturity above zero, so the stock can never spawn");
    Checks.require(
        Arrays.stream(schedule.selectivity()).anyMatch(share -> share > 0),
        "selectivity_at_age is zero at every age, so there can be no yield");
    return schedule;
  }

  private static Optional<RangeModel> range(Settings settings, StockRecords records) {
    List<RangeModel.Survey> surveys = records.surveys(settings.number("survey_min_shelf_c"));
    if (surveys.size() >= RangeModel.MIN_SURVEYS) {
      return Optional.of(RangeModel.fit(surveys));
    }
    if (!settings.has("range_centre") && !settings.has("range_spread")) {
      return Optional.empty();
    }
    return Optional.of(
        new RangeModel(
            surface(settings, "range_centre"), surface(settings, "range_spread"), List.of()));
  }

  private static RangeModel.Surface surface(Settings settings, String name) {
    double[] coefficients = settings.numbers(name);
    Checks.require(
        coefficients.length == RangeModel.TERMS.size() + 1,
        name + " has " + coefficients.length + " values but needs five: a, b, c, d and e");
    return new RangeModel.Surface(coefficients, List.of(), Double.NaN);
  }
}
