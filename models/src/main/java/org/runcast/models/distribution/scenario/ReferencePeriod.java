package org.runcast.models.distribution.scenario;

import java.util.NavigableSet;
import org.runcast.models.ensemble.Ensemble;
import org.runcast.models.projection.ScenarioException;
import org.runcast.models.projection.Settings;

/**
 * The years whose climate today's range and the ocean's layers describe.
 *
 * @param stated whether the scenario names them; otherwise they are the years up to the start
 */
public record ReferencePeriod(int first, int last, boolean stated) {
  public static ReferencePeriod of(Settings settings) {
    int start = settings.integer("start_year");
    return Ensemble.reference(settings)
        .map(years -> new ReferencePeriod(years.first(), years.last(), true))
        .orElse(new ReferencePeriod(start - settings.integer("climate_years") + 1, start, false));
  }

  public NavigableSet<Integer> years() {
    return Ensemble.years(first, last);
  }

  /** Whether enough of these years are on record to give their climate. */
  boolean isCoveredBy(YearlyRecord record) {
    return record.count(first, last) >= Math.min(last - first + 1, YearlyRecord.FEWEST_YEARS);
  }

  /**
   * The mean of stated years. Otherwise the climate at the start, from the years up to it or, if
   * they are too few, from those around it.
   */
  double climateC(YearlyRecord record, String what) {
    if (isCoveredBy(record)) {
      return stated ? record.meanC(first, last) : record.climateC(first, last, last);
    }
    if (stated) {
      throw new ScenarioException(
          "%s has too few of the reference years %s-%s. Add them, or change reference_years."
              .formatted(what, first, last));
    }
    return record.climateC(last);
  }
}
