package org.runcast.models.croaker;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.runcast.models.regression.LeastSquares;

/**
 * Where the stock lies along the coast, from its biomass and the last winter (Hare et al., eqs. 4
 * and 5). The northern extent is the centre plus two standard deviations.
 */
record RangeModel(Surface centre, Surface spread, List<Survey> surveys) {
  static final int MIN_SURVEYS = 10;
  static final List<String> TERMS = List.of("S", "T", "S²", "T²");

  /** One year's catch-weighted mean and standard deviation of distance along the coast. */
  record Survey(int year, double spawningKg, double winterC, double centreKm, double spreadKm) {}

  /** One subset of the terms, with its Akaike weight. */
  record Candidate(String terms, double aicc, double weight) {}

  /**
   * The 16 subsets of the terms, averaged by Akaike weight; a term left out counts as zero.
   *
   * <pre>distance = a + b S + c T + d S² + e T²</pre>
   *
   * @param coefficients a to e, with S in kg and T in °C
   */
  record Surface(double[] coefficients, List<Candidate> candidates, double explained) {
    double km(double spawningKg, double winterC) {
      double[] k = coefficients;
      return k[0] + (k[1] + k[3] * spawningKg) * spawningKg + (k[2] + k[4] * winterC) * winterC;
    }
  }

  static RangeModel fit(List<Survey> surveys) {
    return new RangeModel(
        average(surveys, Survey::centreKm), average(surveys, Survey::spreadKm), surveys);
  }

  double centreKm(double spawningKg, double winterC) {
    return centre.km(spawningKg, winterC);
  }

  double northernExtentKm(double spawningKg, double winterC) {
    return centreKm(spawningKg, winterC) + 2 * Math.max(0, spread.km(spawningKg, winterC));
  }

  private record Fitted(int[] terms, LeastSquares regression) {}

  private static Surface average(List<Survey> surveys, ToDoubleFunction<Survey> distance) {
    double unitKg = surveys.stream().mapToDouble(Survey::spawningKg).max().orElseThrow();
    double[] units = {unitKg, 1, unitKg * unitKg, 1};
    double[] response = surveys.stream().mapToDouble(distance).toArray();
    List<Fitted> fits = subsets(surveys, response, unitKg);
    double best = fits.stream().mapToDouble(f -> f.regression().aicc()).min().orElseThrow();
    ToDoubleFunction<Fitted> support = f -> FastMath.exp((best - f.regression().aicc()) / 2);
    double total = fits.stream().mapToDouble(support).sum();

    double[] averaged = new double[TERMS.size() + 1];
    List<Candidate> candidates = new ArrayList<>();
    for (Fitted fit : fits) {
      double weight = support.applyAsDouble(fit) / total;
      double[] coefficients = fit.regression().coefficients();
      StringBuilder name = new StringBuilder("1");
      averaged[0] += weight * coefficients[0];
      for (int i = 0; i < fit.terms().length; i++) {
        int term = fit.terms()[i];
        averaged[term + 1] += weight * coefficients[i + 1] / units[term];
        name.append(" + ").append(TERMS.get(term));
      }
      candidates.add(new Candidate(name.toString(), fit.regression().aicc(), weight));
    }
    Surface surface = new Surface(averaged, candidates, 0);
    double squares = 0;
    for (Survey s : surveys) {
      squares +=
          FastMath.pow(distance.applyAsDouble(s) - surface.km(s.spawningKg(), s.winterC()), 2);
    }
    return new Surface(averaged, candidates, LeastSquares.explained(response, squares));
  }

  private static List<Fitted> subsets(List<Survey> surveys, double[] response, double unitKg) {
    double[][] columns = {
      surveys.stream().mapToDouble(s -> s.spawningKg() / unitKg).toArray(),
      surveys.stream().mapToDouble(Survey::winterC).toArray(),
      surveys.stream().mapToDouble(s -> FastMath.pow(s.spawningKg() / unitKg, 2)).toArray(),
      surveys.stream().mapToDouble(s -> s.winterC() * s.winterC()).toArray()
    };
    List<Fitted> fits = new ArrayList<>();
    for (int subset = 0; subset < 1 << columns.length; subset++) {
      int bits = subset;
      int[] terms = IntStream.range(0, columns.length).filter(t -> (bits >> t & 1) == 1).toArray();
      double[][] chosen = IntStream.of(terms).mapToObj(t -> columns[t]).toArray(double[][]::new);
      LeastSquares.ofColumns(response, chosen).ifPresent(fit -> fits.add(new Fitted(terms, fit)));
    }
    return fits;
  }
}
