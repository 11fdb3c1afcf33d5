package org.runcast.models.distribution.scenario;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summarizingDouble;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.runcast.models.projection.Readings;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.Table;

/**
 * A station's annual anomalies, for years with all twelve months.
 *
 * <p>Unless the scenario sets the normal, it is the station's own climate at the start.
 */
public final class StationYears {
  static final String TABLE = "station_anomalies";

  private StationYears() {}

  /** One table, or none if no year of the run is complete. */
  public static List<Table> anomalies(Settings settings, Readings readings) {
    NavigableMap<Integer, Double> meansC = annualMeans(readings);
    int start = settings.integer("start_year");
    Map<Integer, Double> during =
        meansC.subMap(start, false, start + settings.integer("years"), true);
    if (during.isEmpty()) {
      return List.of();
    }
    double normalC =
        settings.has("station_normal_c")
            ? settings.number("station_normal_c")
            : ReferencePeriod.of(settings)
                .climateC(
                    YearlyRecord.of(meansC, settings.integer("climate_years")), "The station");
    Table.Builder table = Table.builder(TABLE, "Station anomalies", "year", "anomaly_c");
    during.forEach((year, meanC) -> table.row(year, meanC - normalC));
    return List.of(table.build());
  }

  private static NavigableMap<Integer, Double> annualMeans(Readings readings) {
    NavigableMap<Integer, Double> meansC = new TreeMap<>();
    readings.months().entrySet().stream()
        .collect(
            groupingBy(month -> month.getKey().getYear(), summarizingDouble(Map.Entry::getValue)))
        .forEach(
            (year, months) -> {
              if (months.getCount() == 12) {
                meansC.put(year, months.getAverage());
              }
            });
    return meansC;
  }
}
