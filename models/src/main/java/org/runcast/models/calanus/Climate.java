package org.runcast.models.calanus;

import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.runcast.models.ensemble.Ensemble;
import org.runcast.models.population.Checks;
import org.runcast.models.population.Columns;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.WarmingPath;

/** The season's mean temperature in each year: as known, or else expected, with a spread. */
final class Climate {
  static final String SEASONS = "seasons";
  static final String KNOWN = "known_seasons";
  static final int MAX_YEARS = 600;

  private static final int MIN_YEARS_FOR_BASELINE = 5;
  private static final double BERING_MEAN_C = 7.42;
  private static final double BERING_SD_C = 1.08;

  final NavigableMap<Integer, Double> known;
  final double[] years;
  final double[] meanC;
  final double[] sdC;
  final double baselineC;
  final NavigableSet<Integer> baselineYears;
  final boolean followsPath;

  /** The station's latest season, or the baseline without a station. */
  final double presentC;

  final Optional<Integer> presentYear;

  Climate(Inputs inputs) {
    Settings settings = inputs.settings();
    years = Checks.years(settings, MAX_YEARS);
    Checks.require(
        settings.integer("warming_start_year") < settings.integer("end_year"),
        "warming_start_year must be before end_year, " + settings.integer("end_year"));
    var observed = Columns.byYear(inputs, SEASONS, "temperature_c");
    known = Columns.byYear(inputs, KNOWN, "temperature_c");
    known.putAll(observed);
    followsPath = inputs.warming() != null;
    DoubleUnaryOperator warming = warming(settings, inputs.warming());
    NavigableMap<Integer, Double> reference =
        settings.has("reference_years")
            ? Ensemble.inReference(settings, known)
            : known.tailMap((int) years[0], true);
    double[] unwarmed =
        Columns.of(
            reference.entrySet(), year -> year.getValue() - warming.applyAsDouble(year.getKey()));
    boolean enough = unwarmed.length >= MIN_YEARS_FOR_BASELINE;
    baselineYears =
        enough
            ? reference.navigableKeySet()
            : Ensemble.reference(settings).orElse(Ensemble.years(1996, 2017));
    baselineC =
        settingOr(
            settings, "baseline_temperature_c", enough ? StatUtils.mean(unwarmed) : BERING_MEAN_C);
    double spread =
        settingOr(
            settings,
            "temperature_sd_c",
            enough ? Math.sqrt(StatUtils.variance(unwarmed)) : BERING_SD_C);
    meanC =
        Columns.map(
            years, year -> known.getOrDefault((int) year, baselineC + warming.applyAsDouble(year)));
    sdC = Columns.map(years, year -> known.containsKey((int) year) ? 0 : spread);
    presentYear = observed.keySet().stream().max(Integer::compare);
    presentC = presentYear.map(observed::get).orElse(baselineC);
  }

  private static double settingOr(Settings settings, String name, double otherwise) {
    return settings.has(name) ? settings.number(name) : otherwise;
  }

  private static DoubleUnaryOperator warming(Settings settings, @Nullable WarmingPath path) {
    if (path != null) {
      return path::at;
    }
    double start = settings.number("warming_start_year");
    double span = settings.number("end_year") - start;
    return year -> settings.number("warming_c") * Math.min(1, Math.max(0, (year - start) / span));
  }
}
