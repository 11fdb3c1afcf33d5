package org.runcast.models.run;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * What is held of one season. Figures are in fish, and NaN where there is none.
 *
 * @param year the year in which it opens
 * @param reportedRun the agency's final total
 * @param pinkSalmon that year's pink salmon abundance, which bears on the next season
 * @param preseason the preseason forecast
 * @deprecated use {@link SeasonData}
 */
@Deprecated
public record Season(
    int year,
    double reportedRun,
    double pinkSalmon,
    double preseason,
    SeaTemperature temperature,
    List<Series> series) {

  /** Drops series without reports. */
  public Season {
    List<Series> reported = new ArrayList<>(series.size());
    for (Series one : series) {
      if (!one.values().isEmpty()) {
        reported.add(one);
      }
    }
    series = List.copyOf(reported);
  }

  /** A season of which nothing is held. */
  public static Season empty(int year) {
    return new Season(year, Double.NaN, Double.NaN, Double.NaN, SeaTemperature.UNKNOWN, List.of());
  }

  /** The same season with named inputs. */
  public SeasonData data() {
    List<Input> inputs = new ArrayList<>(series.stream().map(Series::input).toList());
    inputs.add(Input.yearly(Kinds.RUN, "", "", reportedRun, Input.AFTER_SEASON));
    inputs.add(Input.yearly(Kinds.PINK_SALMON, "", "", pinkSalmon, Input.AFTER_SEASON));
    inputs.add(Input.yearly(Kinds.PRESEASON, "", "", preseason, Input.BEFORE_SEASON));
    List<Input.Value> months = new ArrayList<>();
    addMonths(months, temperature.summerC(), LocalDate.of(year - 1, 6, 1), 3);
    addMonths(months, temperature.winterC(), LocalDate.of(year, 1, 1), 2);
    addMonths(months, temperature.springC(), LocalDate.of(year, 4, 1), 2);
    inputs.add(Input.of(Kinds.SEA_TEMPERATURE, "", "", months));
    return SeasonData.of(year, inputs);
  }

  private void addMonths(List<Input.Value> months, double meanC, LocalDate first, int count) {
    for (int i = 0; i < count; i++) {
      months.add(new Input.Value(day(first.plusMonths(i)), meanC, day(first.plusMonths(i + 1L))));
    }
  }

  public Season with(SeaTemperature other) {
    return new Season(year, reportedRun, pinkSalmon, preseason, other, series);
  }

  /** What could have been known by the end of that day. */
  public Season asOf(int day) {
    return asOf(day, source -> day);
  }

  /** The same, with each source's reports cut off on a day of its own. */
  public Season asOf(int day, ToIntFunction<Source> lastDay) {
    List<Series> known = new ArrayList<>(series.size());
    for (Series one : series) {
      known.add(one.through(lastDay.applyAsInt(one.source())));
    }
    return new Season(
        year, Double.NaN, Double.NaN, preseason, temperature.knownOn(year, day), known);
  }

  public List<Series> series(Source source) {
    List<Series> chosen = new ArrayList<>();
    for (Series one : series) {
      if (one.source() == source) {
        chosen.add(one);
      }
    }
    return chosen;
  }

  /** The catch and escapement series. */
  public List<Series> counts() {
    List<Series> chosen = series(Source.CATCH);
    chosen.addAll(series(Source.ESCAPEMENT));
    return chosen;
  }

  /** Catch plus escapement, as reported. */
  public double counted() {
    double sum = 0;
    for (Series one : series) {
      sum += one.source().countsFish() ? one.values().sum() : 0;
    }
    return sum;
  }

  /** The reports of a source that has only one series, such as a length. */
  public DailyValues only(Source source) {
    for (Series one : series) {
      if (one.source() == source) {
        return one.values();
      }
    }
    return DailyValues.NONE;
  }

  /** The test fishery's cumulative index. */
  public Curve testIndex() {
    return data().testIndex();
  }

  /** The number of a date in this season; 1 January of its year is 1. */
  public int day(LocalDate date) {
    return Math.toIntExact(date.toEpochDay() - LocalDate.ofYearDay(year, 1).toEpochDay() + 1);
  }

  public LocalDate date(int day) {
    return LocalDate.ofYearDay(year, 1).plusDays(day - 1L);
  }
}
