package org.runcast.models.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.runcast.models.population.Columns;
import org.runcast.models.population.Run;
import org.runcast.models.projection.Chart;
import org.runcast.models.projection.Series;
import org.runcast.models.projection.Table;

/**
 * Runs with equal weights, taken together.
 *
 * @param members one run for each climate model, or the scenario's own, with the best fit
 * @param draws runs with drawn parameters; the i-th has the climate of member i, counting round
 */
record Pool(List<Run> members, List<Run> draws) {
  /** A variance, by its sources. */
  record Spread(double climate, double parameters, double chance) {
    double total() {
      return climate + parameters + chance;
    }
  }

  /** The runs that vary in everything. */
  List<Run> widest() {
    return draws.isEmpty() ? members : draws;
  }

  static double[] known(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).toArray();
  }

  /** NaNs are left out, and equal values keep every digit. */
  static double mean(double[] values) {
    double[] known = known(values);
    return known.length > 0 && StatUtils.min(known) == StatUtils.max(known)
        ? known[0]
        : StatUtils.mean(known);
  }

  /** The members' mean of a figure, or the standard error of such a mean. */
  double figure(String key) {
    double[] values = known(Columns.of(members, run -> run.figure(key)));
    return isMonteCarloError(key)
        ? Math.sqrt(StatUtils.sumSq(values)) / values.length
        : mean(values);
  }

  static boolean isMonteCarloError(String key) {
    return (key + "_").contains("_se_");
  }

  /** A line with bands over all runs. Any other series, and one that they share, is left alone. */
  Optional<Series> banded(Chart chart, Series line) {
    List<IntFunction<double[]>> runs = values(widest(), chart, line);
    if (line.style() != Series.Style.LINE || runs.isEmpty()) {
      return Optional.empty();
    }
    IntFunction<double[]> pooled =
        i -> runs.stream().flatMapToDouble(run -> Arrays.stream(run.apply(i))).toArray();
    if (IntStream.range(0, line.x().length).allMatch(i -> variance(pooled.apply(i)) == 0)) {
      return Optional.empty();
    }
    Series bands = Series.quantiles(line.name(), line.x(), pooled);
    return Optional.of(
        line.bands().isEmpty()
            ? new Series(line.name(), line.style(), line.x(), mean(chart, line).y(), bands.bands())
            : bands);
  }

  /** The members' mean of a series, if they all have it. */
  Series mean(Chart chart, Series series) {
    List<IntFunction<double[]>> runs = values(members, chart, series);
    if (runs.isEmpty() || !series.bands().isEmpty()) {
      return series;
    }
    double[] y = new double[series.x().length];
    Arrays.setAll(y, i -> mean(Columns.of(runs, run -> mean(run.apply(i)))));
    return new Series(series.name(), series.style(), series.x(), y, List.of());
  }

  /** The members' mean of each number in a table, if they all have its rows. */
  Table mean(Table table) {
    List<Table> own =
        members.stream()
            .flatMap(run -> run.result().tables().stream())
            .filter(t -> t.name().equals(table.name()) && t.columns().equals(table.columns()))
            .filter(t -> firstColumn(t).equals(firstColumn(table)))
            .toList();
    if (own.size() < members.size()) {
      return table;
    }
    List<List<Object>> rows = new ArrayList<>();
    for (int r = 0; r < table.size(); r++) {
      List<Object> row = new ArrayList<>(table.rows().get(r));
      for (int c = 0; c < row.size(); c++) {
        int at = r;
        int column = c;
        if (row.get(c) instanceof Double) {
          row.set(c, mean(Columns.of(own, t -> number(t.rows().get(at).get(column)))));
        }
      }
      rows.add(row);
    }
    return new Table(table.name(), table.title(), table.columns(), rows);
  }

  /**
   * The variance of a series at each x. Chance is the variance within a run, climate that between
   * the members' means, and parameters that of each draw's mean about its member's. The last two
   * are reduced by the Monte Carlo variance of those means.
   */
  List<Spread> spread(Chart chart, Series line) {
    List<IntFunction<double[]>> best = values(members, chart, line);
    List<IntFunction<double[]>> drawn = values(draws, chart, line);
    List<Spread> spreads = new ArrayList<>();
    for (int x = 0; x < line.x().length && !best.isEmpty(); x++) {
      int i = x;
      List<double[]> byMember = best.stream().map(run -> run.apply(i)).toList();
      List<double[]> byDraw = drawn.stream().map(run -> run.apply(i)).toList();
      double[] means = Columns.of(byMember, Pool::mean);
      double[] departures = new double[byDraw.size()];
      Arrays.setAll(departures, d -> mean(byDraw.get(d)) - means[d % means.length]);
      double memberNoise = means.length > 1 ? noise(byMember) : 0;
      spreads.add(
          new Spread(
              Math.max(0, variance(means) - memberNoise),
              byDraw.isEmpty()
                  ? 0
                  : Math.max(0, variance(departures) - noise(byDraw) - memberNoise),
              mean(Columns.of(byDraw.isEmpty() ? byMember : byDraw, Pool::variance))));
    }
    return spreads;
  }

  /** Zero with fewer than two values. */
  static double variance(double[] values) {
    double[] known = known(values);
    return known.length < 2 || StatUtils.min(known) == StatUtils.max(known)
        ? 0
        : StatUtils.variance(known);
  }

  private static double noise(List<double[]> runs) {
    return mean(Columns.of(runs, run -> variance(run) / Math.max(1, run.length)));
  }

  /** Empty unless every run has the series. */
  private static List<IntFunction<double[]>> values(List<Run> runs, Chart chart, Series series) {
    List<IntFunction<double[]>> found =
        runs.stream().flatMap(run -> run.values(chart, series).stream()).toList();
    return found.size() == runs.size() ? found : List.of();
  }

  private static List<Object> firstColumn(Table table) {
    return table.rows().stream().map(row -> row.get(0)).toList();
  }

  private static double number(Object cell) {
    return cell instanceof Double number ? number : Double.NaN;
  }
}
