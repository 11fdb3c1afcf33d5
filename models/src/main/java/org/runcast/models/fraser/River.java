package org.runcast.models.fraser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.runcast.models.ensemble.Draws;
import org.runcast.models.ensemble.Ensemble;
import org.runcast.models.population.Columns;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.WarmingPath;

/** The river that a scenario expects in any year: known weeks, or else usual ones, changed. */
final class River {
  static final int MIN_YEARS_FOR_PROFILE = 5;

  /** Temperature in °C and flow in m³/s through one season. */
  record Year(Profile temperature, Profile discharge) {}

  private final Settings settings;
  private final RiverRecords records;
  private final @Nullable WarmingPath path;
  private final double[] usualC;
  private final double[] usualM3s;

  /** A path replaces the steady warming of the settings. */
  River(Settings settings, RiverRecords records, @Nullable WarmingPath path) {
    this.settings = settings;
    this.records = records;
    this.path = path;
    usualC =
        usual(
            settings,
            RiverRecords.TEMPERATURE,
            records.temperature(),
            year -> warmingC(settings, path, year));
    usualM3s = usual(settings, RiverRecords.DISCHARGE, records.discharge(), year -> 0);
  }

  /** The years of the records that give the usual weeks, or else those of the paper's profile. */
  static NavigableSet<Integer> baselineYears(Settings settings, RiverRecords records) {
    return fittedWeeks(settings, records.temperature(), year -> 0).isEmpty()
        ? Ensemble.reference(settings).orElse(Ensemble.years(1990, 2009))
        : Ensemble.inReference(settings, records.temperature().byYear()).navigableKeySet();
  }

  /** Fitted usual weeks, all moved by evenly spaced quantiles of the error of a median year. */
  Draws draws(int count) {
    if (fittedWeeks(settings, records.temperature(), year -> 0).isEmpty()) {
      return Draws.NONE;
    }
    double errorC =
        settings.number("temperature_sd_c")
            * Math.sqrt(Math.PI / 2 / baselineYears(settings, records).size());
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    List<Map<String, String>> draws = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double offsetC = errorC * normal.inverseCumulativeProbability((i + 0.5) / count);
      draws.add(
          Map.of(
              "fit_profiles",
              "false",
              RiverRecords.TEMPERATURE.profile(),
              listed(Columns.map(usualC, c -> c + offsetC)),
              RiverRecords.DISCHARGE.profile(),
              listed(usualM3s)));
    }
    // Draws go to the climate models in turn, which must not pair the coolest with the first.
    Collections.shuffle(draws, new Random(count));
    return new Draws("the usual river temperature", Map.of(), draws, Set.of());
  }

  private static String listed(double[] values) {
    return Arrays.stream(values).mapToObj(String::valueOf).collect(Collectors.joining(","));
  }

  /** The weekly temperatures before any warming. */
  double[] usualC() {
    return usualC;
  }

  double warmingC(int year) {
    return warmingC(settings, path, year);
  }

  Year in(int year) {
    double warmingC = warmingC(year);
    double advanceDays = elapsed(settings, year) * settings.number("freshet_advance_days");
    double scale = 1 + elapsed(settings, year) * settings.number("discharge_change");
    double[] days = Columns.steps(-3.5 * (usualM3s.length - 1), 7, usualM3s.length);
    double persistence = settings.number("weekly_persistence");
    return new Year(
        Profile.given(
            Columns.map(usualC, c -> c + warmingC),
            settings.number("temperature_sd_c"),
            records.temperature().of(year),
            persistence),
        Profile.given(
            Columns.map(days, day -> scale * Profile.between(usualM3s, day + advanceDays)),
            settings.number("discharge_sd_m3s"),
            records.discharge().of(year),
            persistence));
  }

  /**
   * For each week with enough years, their median, less the warming assumed by then so that it does
   * not count twice. A median, because gauges fail.
   */
  static NavigableMap<Integer, Double> fittedWeeks(
      Settings settings, RiverRecords.Weeks known, IntToDoubleFunction trend) {
    Map<Integer, List<Double>> byWeek = new TreeMap<>();
    for (var year : Ensemble.inReference(settings, known.byYear()).entrySet()) {
      double assumed = trend.applyAsDouble(year.getKey());
      year.getValue()
          .forEach(
              (week, value) ->
                  byWeek.computeIfAbsent(week, w -> new ArrayList<>()).add(value - assumed));
    }
    NavigableMap<Integer, Double> medians = new TreeMap<>();
    byWeek.forEach(
        (week, values) -> {
          if (settings.flag("fit_profiles") && values.size() >= MIN_YEARS_FOR_PROFILE) {
            medians.put(week, StatUtils.percentile(Columns.of(values), 50));
          }
        });
    return medians;
  }

  private static double[] usual(
      Settings settings,
      RiverRecords.Gauge gauge,
      RiverRecords.Weeks known,
      IntToDoubleFunction trend) {
    return Profile.given(
            settings.numbers(gauge.profile()), 0, fittedWeeks(settings, known, trend), 1)
        .mean();
  }

  private static double warmingC(Settings settings, @Nullable WarmingPath path, int year) {
    return path == null ? elapsed(settings, year) * settings.number("warming_c") : path.at(year);
  }

  /** From 0 in the first year to 1 in the last, and level outside them. */
  private static double elapsed(Settings settings, int year) {
    double start = settings.number("start_year");
    return Math.max(0, Math.min(1, (year - start) / (settings.number("end_year") - start)));
  }
}
