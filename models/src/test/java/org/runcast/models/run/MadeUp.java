package org.runcast.models.run;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Seasons for tests: bell-shaped counts from day 150 to day 230. */
public final class MadeUp {
  public static final int FIRST_DAY = 150;
  public static final int LAST_DAY = 230;
  public static final int PEAK_DAY = 190;
  public static final double WIDTH_DAYS = 8;

  private MadeUp() {}

  public static double[] bell(double fish, double peakDay) {
    double[] daily = new double[LAST_DAY - FIRST_DAY + 1];
    for (int i = 0; i < daily.length; i++) {
      double z = (FIRST_DAY + i - peakDay) / WIDTH_DAYS;
      daily[i] = fish * Math.exp(-z * z / 2) / (WIDTH_DAYS * Math.sqrt(2 * Math.PI));
    }
    return daily;
  }

  public static double[] noisy(double[] daily, Random random) {
    for (int i = 0; i < daily.length; i++) {
      daily[i] *= Math.exp(0.2 * random.nextGaussian() - 0.02);
    }
    return daily;
  }

  public static double[] without(double[] daily, int fromDay, int toDay) {
    Arrays.fill(daily, fromDay - FIRST_DAY, toDay - FIRST_DAY + 1, Double.NaN);
    return daily;
  }

  public static Input river(String name, double[] daily) {
    return Input.daily(Kinds.ESCAPEMENT, name, "Bay", DailyValues.of(FIRST_DAY, daily));
  }

  public static Input district(String name, double[] daily) {
    return Input.daily(Kinds.CATCH, name, name, DailyValues.of(FIRST_DAY, daily));
  }

  public static SeasonData season(int year, Input... series) {
    return season(year, Double.NaN, Double.NaN, series);
  }

  public static SeasonData season(int year, double run, double preseason, Input... series) {
    return with(
        SeasonData.of(year, List.of(series)),
        Input.yearly(Kinds.RUN, "", "", run, Input.AFTER_SEASON),
        Input.yearly(Kinds.PRESEASON, "", "", preseason, Input.BEFORE_SEASON));
  }

  public static SeasonData noted(SeasonData season, String note) {
    return with(season, Input.yearly(Kinds.SEASON_NOTE, note, "", 1, Input.BEFORE_SEASON));
  }

  public static SeasonData with(SeasonData season, Input... more) {
    List<Input> inputs = new ArrayList<>(season.all());
    inputs.addAll(List.of(more));
    return SeasonData.of(season.year(), inputs);
  }

  /** The season with consecutive months of one sea temperature. */
  public static SeasonData withSea(SeasonData season, YearMonth first, int months, double meanC) {
    List<Input.Value> values = new ArrayList<>();
    for (int i = 0; i < months; i++) {
      LocalDate month = first.plusMonths(i).atDay(1);
      values.add(new Input.Value(season.day(month), meanC, season.day(month.plusMonths(1))));
    }
    return with(season, Input.of(Kinds.SEA_TEMPERATURE, "sea", "", values));
  }

  /** One river, whose run varies by 40% around a million and whose peak varies by three days. */
  public static SeasonData random(int year, Random random) {
    double fish = 1e6 * Math.exp(0.4 * random.nextGaussian());
    return season(
        year, river("A", noisy(bell(fish, PEAK_DAY + 3 * random.nextGaussian()), random)));
  }
}
