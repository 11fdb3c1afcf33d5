package org.runcast.models.croaker;

import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.runcast.models.croaker.RickerFit.YearClass;
import org.runcast.models.ensemble.Ensemble;
import org.runcast.models.population.Columns;
import org.runcast.models.projection.Settings;

/**
 * The winters before warming.
 *
 * @param observed false if too few winters are recorded, so that Virginia's stand in
 */
record Baseline(NavigableSet<Integer> years, double meanC, boolean observed) {
  /** The mean of Virginia's winter minima in 1974-2002 (NOAA nClimDiv). */
  static final double VIRGINIA_C = 0.429;

  static final int MIN_WINTERS = 5;

  private static final NavigableSet<Integer> VIRGINIA_YEARS = Ensemble.years(1974, 2002);
  private static final int MOST_WINTERS = 30;

  /**
   * The recorded winters of the reference years. Unless the scenario sets those, they are the years
   * of the year classes, or else the preset's, or else the record's first thirty.
   */
  static Baseline of(Settings settings, StockRecords records) {
    NavigableMap<Integer, Double> winters = records.winters();
    Optional<NavigableSet<Integer>> set = Ensemble.reference(settings);
    List<Integer> classes = records.yearClasses().stream().map(YearClass::year).toList();
    Stream<Collection<Integer>> candidates =
        set.isPresent()
            ? Stream.of(set.get())
            : Stream.of(
                classes.size() < RickerFit.MIN_YEARS ? List.of() : classes,
                VIRGINIA_YEARS,
                winters.keySet().stream().limit(MOST_WINTERS).toList());
    return candidates
        .map(years -> years.stream().filter(winters::containsKey).toList())
        .filter(years -> years.size() >= MIN_WINTERS)
        .findFirst()
        .map(
            years ->
                new Baseline(
                    new TreeSet<>(years),
                    StatUtils.mean(Columns.of(years, y -> winters.getOrDefault(y, Double.NaN))),
                    true))
        .orElse(new Baseline(set.orElse(VIRGINIA_YEARS), VIRGINIA_C, false));
  }
}
