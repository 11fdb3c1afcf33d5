package org.runcast.benchmarks.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.runcast.models.RunMethods;
import org.runcast.models.combined.CombinedForecaster;
import org.runcast.models.combined.RunForecast;
import org.runcast.models.run.Distribution;
import org.runcast.models.run.SeasonData;
import org.runcast.models.timing.Corrections;

/** The forecasts of the weirs, each with the corrections that were learned at the other sites. */
public final class WeirRuns {
  private static final int FEWEST_EARLIER_SEASONS = 5;
  private static final List<String> YARDSTICKS = List.of("mean-share", "five-year-mean");

  /** Means over a weir's days, then its seasons. */
  private enum Figure {
    SCORE,
    ERROR,
    INSIDE_50,
    INSIDE_80,
    INSIDE_95,
    NO_OUTCOME,
    ERROR_OF_MEAN_SHARE,
    ERROR_OF_FIVE_YEAR_MEAN
  }

  private WeirRuns() {}

  public static Table table(List<Weir> weirs) {
    CorrectionFit fit = new CorrectionFit(weirs);
    Map<String, Corrections> bySite = new HashMap<>();

    Map<String, List<double[]>> bySpecies = new TreeMap<>();
    List<double[]> all = new ArrayList<>();
    for (Weir weir : weirs) {
      double[] figures = figures(weir, bySite.computeIfAbsent(weir.site(), fit::without));
      bySpecies.computeIfAbsent(weir.species(), species -> new ArrayList<>()).add(figures);
      all.add(figures);
    }
    Table table =
        new Table(
            "weirs",
            "species",
            "runs",
            "log WIS",
            "log error",
            "`mean-share`'s log error",
            "`five-year-mean`'s log error",
            "inside 50%",
            "inside 80%",
            "inside 95%",
            "seasons without an outcome, %");
    bySpecies.forEach((species, figures) -> row(table, species, figures));
    row(table, "all", all);
    return table;
  }

  private static void row(Table table, String name, List<double[]> weirs) {
    double[] mean = mean(weirs);
    Function<Figure, String> log = one -> String.format(Locale.ROOT, "%.3f", mean[one.ordinal()]);
    Function<Figure, String> percent =
        one -> String.format(Locale.ROOT, "%.1f", 100 * mean[one.ordinal()]);
    table.row(
        name,
        weirs.size(),
        log.apply(Figure.SCORE),
        log.apply(Figure.ERROR),
        log.apply(Figure.ERROR_OF_MEAN_SHARE),
        log.apply(Figure.ERROR_OF_FIVE_YEAR_MEAN),
        percent.apply(Figure.INSIDE_50),
        percent.apply(Figure.INSIDE_80),
        percent.apply(Figure.INSIDE_95),
        percent.apply(Figure.NO_OUTCOME));
  }

  private static double[] figures(Weir weir, Corrections corrections) {
    Map<Integer, int[]> scored = weir.scoredDays(FEWEST_EARLIER_SEASONS);
    CombinedForecaster forecaster =
        CombinedForecaster.of(RunMethods.builtIn(OptionalInt.empty()), Set.of(), corrections);
    List<double[]> seasons = new ArrayList<>();
    for (SeasonData season : weir.seasons()) {
      CombinedForecaster next = forecaster.after(season);
      List<double[]> days = new ArrayList<>();
      for (int day : scored.getOrDefault(season.year(), new int[0])) {
        double[] figures = figures(forecaster.forecast(season, day), season.counted());
        figures[Figure.NO_OUTCOME.ordinal()] = Double.isNaN(next.history().last().run()) ? 1 : 0;
        days.add(figures);
      }
      if (!days.isEmpty()) {
        seasons.add(mean(days));
      }
      forecaster = next;
    }
    return mean(seasons);
  }

  private static double[] figures(RunForecast forecast, double total) {
    Distribution run = Objects.requireNonNull(forecast.combined().run());
    double[] levels = CorrectionFit.LEVELS;
    double[] misses =
        Arrays.stream(levels).map(level -> miss(run.quantile(level), total)).toArray();
    double[] figures = new double[Figure.values().length];
    int middle = levels.length / 2;
    for (int i = 0; i < levels.length; i++) {
      figures[Figure.SCORE.ordinal()] += CorrectionFit.loss(levels[i], misses[i]) / levels.length;
    }
    figures[Figure.ERROR.ordinal()] = Math.abs(misses[middle]);
    for (int i = 1; i <= middle; i++) {
      boolean inside = misses[middle - i] >= -1e-9 && misses[middle + i] <= 1e-9;
      figures[Figure.INSIDE_50.ordinal() + i - 1] = inside ? 1 : 0;
    }
    for (RunForecast.Part part : forecast.parts()) {
      int yardstick = YARDSTICKS.indexOf(part.result().model());
      if (yardstick >= 0) {
        Distribution own = part.result().run();
        figures[Figure.ERROR_OF_MEAN_SHARE.ordinal() + yardstick] =
            own == null ? Double.NaN : Math.abs(miss(own.median(), total));
      }
    }
    return figures;
  }

  private static double miss(double fish, double total) {
    return Math.log(total / Math.max(1, fish));
  }

  /** Of each figure, where it is known. */
  private static double[] mean(List<double[]> rows) {
    double[] mean = new double[Figure.values().length];
    Arrays.setAll(
        mean,
        i ->
            rows.stream()
                .mapToDouble(row -> row[i])
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    return mean;
  }
}
