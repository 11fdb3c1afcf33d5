package org.runcast.models.croaker;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.runcast.models.ensemble.Draws;
import org.runcast.models.regression.LeastSquares;

/**
 * The Ricker curve with and without temperature, by least squares on ln(R/S) (Hare et al., eq. 6).
 */
record RickerFit(List<YearClass> yearClasses, LeastSquares thermal, LeastSquares plain) {
  static final int MIN_YEARS = 8;

  /** A year's recruits, the biomass that spawned them a year earlier, and their first winter. */
  record YearClass(int year, double parentKg, double winterC, double recruits) {}

  /** Empty with too few years, or when biomass or temperature never varies. */
  static Optional<RickerFit> of(List<YearClass> years) {
    if (years.size() < MIN_YEARS) {
      return Optional.empty();
    }
    double unitKg = unitKg(years);
    double[] response = column(years, y -> FastMath.log(y.recruits() / y.parentKg()));
    double[] crowding = column(years, y -> -y.parentKg() / unitKg);
    return LeastSquares.ofColumns(response, crowding, column(years, YearClass::winterC))
        .flatMap(
            t -> LeastSquares.ofColumns(response, crowding).map(p -> new RickerFit(years, t, p)));
  }

  Ricker curve() {
    return inKg(thermal.coefficients(), thermal.sigma());
  }

  Ricker plainCurve() {
    return inKg(plain.coefficients(), plain.sigma());
  }

  /** The standard error of each of {@link #curve}'s coefficients, in its place. */
  Ricker standardErrors() {
    return inKg(thermal.standardErrors(), 0);
  }

  /**
   * Curves refitted to records simulated from this one, in pairs with opposite errors. One without
   * density dependence has no equilibrium, and is drawn again.
   */
  Draws draws(UniformRandomProvider random, int count) {
    var normal = ZigguratSampler.NormalizedGaussian.of(random);
    Ricker best = curve();
    List<Map<String, String>> draws = new ArrayList<>();
    double[] errors = new double[yearClasses.size()];
    for (int tried = 0; draws.size() < count; tried++) {
      List<YearClass> simulated = new ArrayList<>();
      for (int i = 0; i < errors.length; i++) {
        errors[i] = tried % 2 == 0 ? best.sigma() * normal.sample() : -errors[i];
        YearClass y = yearClasses.get(i);
        double recruits = best.recruits(y.parentKg(), y.winterC()) * FastMath.exp(errors[i]);
        simulated.add(new YearClass(y.year(), y.parentKg(), y.winterC(), recruits));
      }
      Ricker drawn = of(simulated).map(RickerFit::curve).orElse(best);
      if (drawn.b() > 0) {
        draws.add(
            Map.of(
                "fit_recruitment",
                "false",
                "ricker_log_a",
                String.valueOf(drawn.logA()),
                "ricker_b",
                String.valueOf(drawn.b()),
                "ricker_c",
                String.valueOf(drawn.c()),
                "recruitment_sd",
                String.valueOf(drawn.sigma())));
      }
    }
    return new Draws("the fitted Ricker curve", Map.of(), draws, Set.of());
  }

  /** Two-sided probability of so large a temperature effect if there were none. */
  double temperaturePValue() {
    double t = Math.abs(thermal.coefficient(2) / thermal.standardError(2));
    return Double.isFinite(t)
        ? 2 * new TDistribution(thermal.degreesOfFreedom()).cumulativeProbability(-t)
        : 0;
  }

  private Ricker inKg(double[] terms, double sigma) {
    return new Ricker(
        terms[0], terms[1] / unitKg(yearClasses), terms.length > 2 ? terms[2] : 0, sigma);
  }

  private static double unitKg(List<YearClass> years) {
    return years.stream().mapToDouble(YearClass::parentKg).max().orElseThrow();
  }

  private static double[] column(List<YearClass> years, ToDoubleFunction<YearClass> value) {
    return years.stream().mapToDouble(value).toArray();
  }
}
