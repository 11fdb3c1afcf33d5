package org.runcast.models.regression;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.apache.commons.math3.util.FastMath;

/** An ordinary least-squares fit with an intercept, which is coefficient 0. */
public final class LeastSquares {
  /** A column is redundant if less than this share of its length is its own. */
  private static final double COLLINEAR = 1e-7;

  /** The coefficients, then the lower triangle of their covariance: a fishery holds hundreds. */
  private final double[] numbers;

  private final int size;
  private final double residualVariance;
  private final int degreesOfFreedom;
  private final double explained;

  private LeastSquares(
      OLSMultipleLinearRegression fit,
      double[] norms,
      double[] coefficients,
      double residualSquares,
      double[] response) {
    size = norms.length;
    degreesOfFreedom = response.length - size;
    explained = explained(response, residualSquares);
    residualVariance = residualSquares / degreesOfFreedom;
    numbers = new double[size + size * (size + 1) / 2];
    double[][] unscaled = fit.estimateRegressionParametersVariance();
    for (int i = 0; i < size; i++) {
      numbers[i] = coefficients[i] / norms[i];
      for (int j = 0; j <= i; j++) {
        numbers[at(i, j)] = unscaled[i][j] * residualVariance / (norms[i] * norms[j]);
      }
    }
  }

  /** Fits more rows than coefficients; empty if a term is constant or a blend of the others. */
  public static Optional<LeastSquares> fit(double[][] terms, double[] response) {
    double[][] design = Arrays.stream(terms).map(LeastSquares::withOne).toArray(double[][]::new);
    // Columns of unit length let one threshold serve millimetres and hundreds of millions of fish.
    double[] norms = new double[design[0].length];
    for (int column = 0; column < norms.length; column++) {
      for (double[] row : design) {
        norms[column] += row[column] * row[column];
      }
      norms[column] = Math.max(Math.sqrt(norms[column]), Double.MIN_NORMAL);
      for (double[] row : design) {
        row[column] /= norms[column];
      }
    }
    OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression(COLLINEAR);
    fit.setNoIntercept(true);
    fit.newSampleData(response, design);
    try {
      double[] coefficients = fit.estimateRegressionParameters();
      double squares = 0;
      for (int i = 0; i < design.length; i++) {
        double residual = response[i];
        for (int j = 0; j < coefficients.length; j++) {
          residual -= design[i][j] * coefficients[j];
        }
        squares += residual * residual;
      }
      return Optional.of(new LeastSquares(fit, norms, coefficients, squares, response));
    } catch (SingularMatrixException collinear) {
      return Optional.empty();
    }
  }

  /** The same fit, given each term as a column. */
  public static Optional<LeastSquares> ofColumns(double[] response, double[]... columns) {
    double[][] terms = new double[response.length][];
    Arrays.setAll(terms, row -> Arrays.stream(columns).mapToDouble(term -> term[row]).toArray());
    return fit(terms, response);
  }

  /** R²: the share of the variance of {@code response} that is not left in the residuals. */
  public static double explained(double[] response, double residualSquares) {
    double mean = StatUtils.mean(response);
    double total = 0;
    for (double value : response) {
      total += (value - mean) * (value - mean);
    }
    return total == 0 ? 0 : 1 - residualSquares / total;
  }

  public double explained() {
    return explained;
  }

  /** The standard deviation of the residuals. */
  public double sigma() {
    return Math.sqrt(residualVariance);
  }

  /** Akaike's criterion with the small-sample correction; the variance counts as a parameter. */
  public double aicc() {
    int rows = degreesOfFreedom + size;
    int parameters = size + 1;
    double variance = Math.max(residualVariance * degreesOfFreedom / rows, Double.MIN_NORMAL);
    return rows * (FastMath.log(2 * Math.PI * variance) + 1)
        + 2.0 * parameters * rows / (rows - parameters - 1);
  }

  public double[] coefficients() {
    return Arrays.copyOf(numbers, size);
  }

  public double[] standardErrors() {
    return IntStream.range(0, size).mapToDouble(this::standardError).toArray();
  }

  public double coefficient(int index) {
    return numbers[index];
  }

  public double standardError(int index) {
    return Math.sqrt(numbers[at(index, index)]);
  }

  public int degreesOfFreedom() {
    return degreesOfFreedom;
  }

  public double predict(double[] terms) {
    double sum = numbers[0];
    for (int i = 0; i < terms.length; i++) {
      sum += numbers[i + 1] * terms[i];
    }
    return sum;
  }

  /** The standard error of a new observation: the fit's own and the residual spread together. */
  public double predictionError(double[] terms) {
    double[] row = withOne(terms);
    double variance = 0;
    for (int i = 0; i < row.length; i++) {
      for (int j = 0; j <= i; j++) {
        variance += (i == j ? 1 : 2) * row[i] * numbers[at(i, j)] * row[j];
      }
    }
    return Math.sqrt(residualVariance + Math.max(0, variance));
  }

  private int at(int row, int column) {
    return size + row * (row + 1) / 2 + column;
  }

  private static double[] withOne(double[] terms) {
    double[] row = new double[terms.length + 1];
    row[0] = 1;
    System.arraycopy(terms, 0, row, 1, terms.length);
    return row;
  }
}
