package org.runcast.models.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.runcast.models.projection.Partial;
import org.runcast.models.projection.Series;

/** Running sums over an experiment's replicates. Their size does not depend on how many ran. */
public final class Outcomes {
  /** Quantile bands come from this many replicates; means and risks come from all. */
  public static final int BANDED_REPLICATES = 1000;

  static final String WHOLE = "whole";
  private static final String COUNT = "count";
  private static final String SUM = "sum";
  private static final String SQUARES = "squares";

  private final int[] count;
  private final double[] sum;
  private final double[] squares;
  private final List<float[]> whole = new ArrayList<>();
  private final Map<Series, IntFunction<double[]>> banded = new HashMap<>();

  Outcomes(int width) {
    count = new int[width];
    sum = new double[width];
    squares = new double[width];
  }

  /** The mean over the replicates that have a value here; NaN if none has. */
  public double mean(int index) {
    return sum[index] / count[index];
  }

  public double[] means(int from, int length) {
    return IntStream.range(from, from + length).mapToDouble(this::mean).toArray();
  }

  /** The Monte Carlo standard error of {@link #mean}; NaN with fewer than two values. */
  public double standardError(int index) {
    double n = count[index];
    return Math.sqrt(Math.max(0, squares[index] - sum[index] * mean(index)) / (n - 1) / n);
  }

  /** The median and bands of the values that start at {@code from}, one for each x. */
  public Series bands(String name, double[] x, int from) {
    IntFunction<double[]> replicates =
        i -> whole.stream().mapToDouble(row -> row[from + i]).toArray();
    Series series = Series.quantiles(name, x, replicates);
    banded.put(series, replicates);
    return series;
  }

  /** The replicates behind each series that {@link #bands} has made. */
  Map<Series, IntFunction<double[]>> banded() {
    return banded;
  }

  void add(double[] outcome) {
    for (int i = 0; i < outcome.length; i++) {
      if (!Double.isNaN(outcome[i])) {
        count[i]++;
        sum[i] += outcome[i];
        squares[i] += outcome[i] * outcome[i];
      }
    }
  }

  void merge(Partial partial) {
    if (partial.has(COUNT)) {
      int[] moreCount = partial.ints(COUNT);
      double[] moreSum = partial.doubles(SUM);
      double[] moreSquares = partial.doubles(SQUARES);
      for (int i = 0; i < count.length; i++) {
        count[i] += moreCount[i];
        sum[i] += moreSum[i];
        squares[i] += moreSquares[i];
      }
    }
    if (partial.has(WHOLE)) {
      float[] rows = partial.floats(WHOLE);
      for (int start = 0; start < rows.length; start += count.length) {
        whole.add(Arrays.copyOfRange(rows, start, start + count.length));
      }
    }
  }

  Partial sums() {
    return Partial.EMPTY.withInts(COUNT, count).with(SUM, sum).with(SQUARES, squares);
  }
}
