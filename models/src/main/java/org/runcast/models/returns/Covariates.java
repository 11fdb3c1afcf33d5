package org.runcast.models.returns;

import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.SeasonData;

/** The covariates that may bear on a season's run. */
final class Covariates {
  private static final List<String> STATION_KINDS =
      List.of(Kinds.MONTHLY_TEMPERATURE, Kinds.MONTHLY_DISCHARGE);
  private static final int MONTHS = 3;

  private Covariates() {}

  /** Each yearly covariate, and each station's last summer and winter, where they are known. */
  static SortedMap<String, Double> of(SeasonData known) {
    SortedMap<String, Double> values = new TreeMap<>();
    for (Input input : known.all(Kinds.COVARIATE)) {
      values.put(input.name(), input.on(Input.UNDATED));
    }
    for (String kind : STATION_KINDS) {
      for (Input input : known.all(kind)) {
        String name = input.name() + " " + kind.substring(kind.indexOf('-') + 1);
        YearMonth june = YearMonth.of(known.year() - 1, Month.JUNE);
        values.put(name + ", June to August", known.meanOfMonths(input, june, MONTHS));
        values.put(
            name + ", December to February",
            known.meanOfMonths(input, june.with(Month.DECEMBER), MONTHS));
      }
    }
    values.values().removeIf(value -> !Double.isFinite(value));
    return values;
  }

  /** True if a season has a yearly covariate. */
  static boolean anyYearly(SeasonData season) {
    return season.all(Kinds.COVARIATE).stream()
        .anyMatch(input -> !Double.isNaN(input.on(Input.UNDATED)));
  }
}
