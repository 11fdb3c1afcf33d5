package org.runcast.models.run;

import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.util.Map;

/**
 * The sea temperatures that bear on one season, in degrees Celsius; NaN where a month is missing.
 *
 * @param summerC the mean of June to August of the year before
 * @param winterC the mean of January and February
 * @param springC the mean of April and May
 * @deprecated use {@link SeasonData#seaTemperatureC}
 */
@Deprecated
public record SeaTemperature(double summerC, double winterC, double springC) {
  /** No readings. */
  public static final SeaTemperature UNKNOWN =
      new SeaTemperature(Double.NaN, Double.NaN, Double.NaN);

  private static final int FIRST_OF_SEPTEMBER_BEFORE = -121;

  /** Picks a season's temperatures out of monthly means. */
  public static SeaTemperature of(int year, Map<YearMonth, Double> monthlyC) {
    return new SeaTemperature(
        mean(monthlyC, year - 1, Month.JUNE, Month.JULY, Month.AUGUST),
        mean(monthlyC, year, Month.JANUARY, Month.FEBRUARY),
        mean(monthlyC, year, Month.APRIL, Month.MAY));
  }

  /** Those whose last month had ended before that day of the season. */
  SeaTemperature knownOn(int year, int day) {
    boolean leap = Year.isLeap(year);
    return new SeaTemperature(
        day >= FIRST_OF_SEPTEMBER_BEFORE ? summerC : Double.NaN,
        day >= Month.MARCH.firstDayOfYear(leap) ? winterC : Double.NaN,
        day >= Month.JUNE.firstDayOfYear(leap) ? springC : Double.NaN);
  }

  private static double mean(Map<YearMonth, Double> monthlyC, int year, Month... months) {
    double sum = 0;
    for (Month month : months) {
      sum += monthlyC.getOrDefault(YearMonth.of(year, month), Double.NaN);
    }
    return sum / months.length;
  }
}
