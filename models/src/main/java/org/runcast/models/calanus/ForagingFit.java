package org.runcast.models.calanus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.runcast.models.ensemble.Draws;
import org.runcast.models.population.Columns;

/**
 * The food's turnover δ and the optimal forager mass that bring equilibrium biomass closest to net
 * samples, by least squares over both stages (Woodard 2023, section 2.3.3). Biomass is proportional
 * to δ, so only the mass needs a search.
 *
 * <p>Samples often cannot tell one mass from another. The mass then keeps its setting, and only δ
 * is fitted.
 *
 * @param chosen what the projection uses
 * @param supported the masses within the 95% profile-likelihood limit, from the least
 * @param massFitted false if the chosen mass is the setting
 */
record ForagingFit(Foraging chosen, List<Foraging> supported, boolean massFitted) {
  /**
   * One mass with its best δ.
   *
   * @param turnoverError the standard error of δ, as a share of it
   * @param rootMeanSquare of the residuals, in µg/L
   */
  record Foraging(double turnover, double turnoverError, double optimalUg, double rootMeanSquare) {
    Population of(Population population) {
      return population.withForaging(turnover, optimalUg);
    }

    private Map<String, String> settings(double deviate) {
      return Map.of(
          "fit_foraging",
          "false",
          "turnover",
          String.valueOf(turnover * FastMath.exp(turnoverError * deviate)),
          "optimal_ug",
          String.valueOf(optimalUg));
    }
  }

  private static final double CHI_SQUARED_95 = 3.84;

  /** Samples identify the mass if all that they support is within this factor. */
  private static final double IDENTIFIED_WITHIN = 1.5;

  static final int MIN_SEASONS = 3;
  private static final int SCAN_STEPS = 40;
  private static final double REFUTED = 1e30;
  private static final double MAX_OPTIMUM_OVER_MATURITY = 4;

  /** A season's mean temperature and mean sampled biomass in µg/L. */
  record Season(int year, double temperatureC, double juveniles, double adults) {}

  /**
   * Empty if no forager mass lets the population live in every season in which it was found. Too
   * small a mass starves adults and too large a one starves the young, so the error can have two
   * dips; each is searched.
   */
  static Optional<ForagingFit> of(Population population, double setUg, List<Season> seasons) {
    double low = FastMath.log(population.eggUg());
    double step =
        (FastMath.log(MAX_OPTIMUM_OVER_MATURITY * population.maturityUg()) - low) / SCAN_STEPS;
    UnivariateFunction error =
        logUg ->
            atOptimum(population, seasons, logUg).map(Foraging::rootMeanSquare).orElse(REFUTED);
    double[] logUg = Columns.steps(low, step, SCAN_STEPS + 1);
    List<Optional<Foraging>> scan =
        Arrays.stream(logUg).mapToObj(at -> atOptimum(population, seasons, at)).toList();
    double[] errors = Columns.of(scan, fit -> fit.map(Foraging::rootMeanSquare).orElse(REFUTED));
    return IntStream.rangeClosed(0, SCAN_STEPS)
        .filter(
            i ->
                errors[i] < (i == 0 ? REFUTED : errors[i - 1])
                    && (i == SCAN_STEPS || errors[i] <= errors[i + 1]))
        .mapToDouble(
            i ->
                new BrentOptimizer(1e-5, 1e-5)
                    .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(error),
                        GoalType.MINIMIZE,
                        new SearchInterval(logUg[i] - step, logUg[i] + step, logUg[i]))
                    .getPoint())
        .mapToObj(dip -> atOptimum(population, seasons, dip))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(Foraging::rootMeanSquare))
        .map(
            best ->
                choose(
                    best,
                    atOptimum(population, seasons, FastMath.log(setUg)),
                    scan,
                    seasons.size()));
  }

  /** A season counts as one observation, since its two stages come from the same hauls. */
  private static ForagingFit choose(
      Foraging best, Optional<Foraging> set, List<Optional<Foraging>> scan, int seasons) {
    double limit = best.rootMeanSquare() * FastMath.exp(CHI_SQUARED_95 / (2 * seasons));
    List<Foraging> supported =
        Stream.concat(Stream.of(Optional.of(best), set), scan.stream())
            .flatMap(Optional::stream)
            .filter(fit -> fit.rootMeanSquare() <= limit)
            .sorted(Comparator.comparingDouble(Foraging::optimalUg))
            .toList();
    boolean identified =
        supported.get(supported.size() - 1).optimalUg()
            <= IDENTIFIED_WITHIN * supported.get(0).optimalUg();
    Optional<Foraging> kept = set.filter(fit -> !identified && supported.contains(fit));
    return new ForagingFit(kept.orElse(best), supported, kept.isEmpty());
  }

  /** Masses spread evenly over the supported ones, each with a draw of its δ. */
  Draws draws(UniformRandomProvider random, int count) {
    var normal = ZigguratSampler.NormalizedGaussian.of(random);
    List<Map<String, String>> draws = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      draws.add(
          supported.get((int) ((i + 0.5) * supported.size() / count)).settings(normal.sample()));
    }
    Collections.shuffle(draws, new Random(random.nextLong()));
    return new Draws(
        "the turnover and the forager masses that the samples allow",
        chosen.settings(0),
        draws,
        Set.of("unfitted_error_ug_l"));
  }

  static double rootMeanSquare(Population population, List<Season> seasons) {
    return rootMeanSquare(predict(population, seasons), seasons, 1);
  }

  private static Optional<Foraging> atOptimum(
      Population population, List<Season> seasons, double logUg) {
    double optimalUg = FastMath.exp(logUg);
    List<Equilibrium> perTurnover = predict(population.withForaging(1, optimalUg), seasons);
    double cross = 0;
    double square = 0;
    for (int i = 0; i < seasons.size(); i++) {
      double juveniles = perTurnover.get(i).juvenileBiomass();
      double adults = perTurnover.get(i).adultBiomass();
      if (!perTurnover.get(i).persists()
          && seasons.get(i).juveniles() + seasons.get(i).adults() > 0) {
        return Optional.empty();
      }
      cross += juveniles * seasons.get(i).juveniles() + adults * seasons.get(i).adults();
      square += juveniles * juveniles + adults * adults;
    }
    double turnover = cross / square;
    double residual = rootMeanSquare(perTurnover, seasons, turnover);
    // The seasons' two residuals count as one, as in the limit on the mass.
    double error = residual * Math.sqrt(2 / square) / turnover;
    return turnover > 0
        ? Optional.of(new Foraging(turnover, error, optimalUg, residual))
        : Optional.empty();
  }

  private static List<Equilibrium> predict(Population population, List<Season> seasons) {
    return seasons.stream().map(s -> Equilibrium.of(population, s.temperatureC())).toList();
  }

  private static double rootMeanSquare(List<Equilibrium> model, List<Season> seen, double scale) {
    double squares = 0;
    for (int i = 0; i < seen.size(); i++) {
      squares += FastMath.pow(scale * model.get(i).juvenileBiomass() - seen.get(i).juveniles(), 2);
      squares += FastMath.pow(scale * model.get(i).adultBiomass() - seen.get(i).adults(), 2);
    }
    return Math.sqrt(squares / (2 * seen.size()));
  }
}
