package org.runcast.models.returns;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What covariates say of a forecast's error, on the log scale.
 *
 * <p>Each has its own regression, shrunk towards no effect. These and "none matters" are averaged
 * by Bayes' rule, on how well each foretold errors that it had not yet seen. "None matters" starts
 * with half the weight and the covariates share the rest, so the more there are, the more each must
 * show.
 */
final class CovariateEffects {
  static final CovariateEffects NONE = new CovariateEffects(Map.of(), FadingMean.withHalfLife(15));

  private static final double DECAY = Math.pow(0.5, 1 / 30.0);
  private static final double SHRINKAGE_SEASONS = 6;
  private static final double FEWEST_VALUES = 2.5;
  private static final double PRIOR_VARIANCE = 0.25;
  private static final double PRIOR_SEASONS = 2;

  /**
   * One covariate's record. Its values are used in standard deviations from their mean.
   *
   * @param evidence the log of the odds for it against no effect, from its forecasts
   */
  private record Fit(
      FadingMean values, FadingMean variance, double squares, double products, double evidence) {
    static final Fit NEW =
        new Fit(FadingMean.withHalfLife(30), FadingMean.withHalfLife(30), 0, 0, 0);

    double anomaly(double value) {
      return values.weight() < FEWEST_VALUES || !(variance.mean() > 0)
          ? 0
          : Calibration.capped((value - values.mean()) / Math.sqrt(variance.mean()), 1);
    }

    double effect(double value) {
      return products / (squares + SHRINKAGE_SEASONS) * anomaly(value);
    }

    Fit after(double value, double error, double errorVariance) {
      double anomaly = anomaly(value);
      double left = error - effect(value);
      double departure = value - values.mean();
      return new Fit(
          values.plus(value),
          variance.plus(departure * departure),
          DECAY * squares + anomaly * anomaly,
          DECAY * products + anomaly * error,
          DECAY * evidence + (error * error - left * left) / (2 * errorVariance));
    }
  }

  private final Map<String, Fit> fits;
  private final FadingMean squaredErrors;

  private CovariateEffects(Map<String, Fit> fits, FadingMean squaredErrors) {
    this.fits = fits;
    this.squaredErrors = squaredErrors;
  }

  /** Each known covariate's part of the expected error, by name. */
  SortedMap<String, Double> of(SortedMap<String, Double> covariates) {
    SortedMap<String, Fit> known = new TreeMap<>(fits);
    known.keySet().retainAll(covariates.keySet());
    double most = known.values().stream().mapToDouble(Fit::evidence).reduce(0, Math::max);
    double total = known.size() * Math.exp(-most);
    for (Fit fit : known.values()) {
      total += Math.exp(fit.evidence() - most);
    }
    SortedMap<String, Double> effects = new TreeMap<>();
    for (Map.Entry<String, Double> covariate : covariates.entrySet()) {
      Fit fit = known.get(covariate.getKey());
      if (fit != null) {
        double weight = Math.exp(fit.evidence() - most) / total;
        effects.put(covariate.getKey(), weight * fit.effect(covariate.getValue()));
      }
    }
    return effects;
  }

  static double sum(Map<String, Double> effects) {
    double sum = 0;
    for (double effect : effects.values()) {
      sum += effect;
    }
    return sum;
  }

  /** With one more season, and the error made in it without these effects. */
  CovariateEffects after(SortedMap<String, Double> covariates, double error) {
    double variance = squaredErrors.towards(PRIOR_VARIANCE, PRIOR_SEASONS);
    double capped = Calibration.capped(error, Math.sqrt(variance));
    Map<String, Fit> learned = new HashMap<>(fits);
    covariates.forEach(
        (name, value) ->
            learned.put(name, fits.getOrDefault(name, Fit.NEW).after(value, capped, variance)));
    return new CovariateEffects(learned, squaredErrors.plus(capped * capped));
  }
}
