package org.runcast.models.outlook;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.runcast.models.regression.Ridge;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.PastSeason;
import org.runcast.models.run.Predictive;
import org.runcast.models.run.Recency;

/** A ridge regression of the log of the run on whichever of its terms this season has. */
record LogRegression(String name, double halfLife, double shrinkage) {
  private static final int SPARE_SEASONS = 3;
  private static final double PRIOR_VARIANCE = 0.1;

  ModelResult forecast(double[] now, List<PastSeason> seasons, Function<PastSeason, double[]> of) {
    int[] held = held(now);
    Ridge ridge = rows(now, held, seasons, of);
    int needed = held.length + SPARE_SEASONS;
    if (ridge.rows() < needed) {
      return tooFew(name, ridge.rows(), needed);
    }
    Ridge.Fit fit = ridge.fit(shrinkage);
    return ModelResult.of(name, Predictive.ofLog(fit.prediction(), fit.spread(PRIOR_VARIANCE)));
  }

  /** What the regression leaves of each season's log run; NaN for one that lacks a term. */
  double[] residuals(double[] now, List<PastSeason> seasons, Function<PastSeason, double[]> of) {
    int[] held = held(now);
    Ridge.Fit fit = rows(now, held, seasons, of).fit(shrinkage);
    double[] residuals = new double[seasons.size()];
    for (int i = 0; i < residuals.length; i++) {
      double[] terms = of.apply(seasons.get(i));
      residuals[i] = Math.log(seasons.get(i).run()) - fit.prediction();
      for (int j = 0; j < held.length; j++) {
        residuals[i] -= fit.slopes()[j] * (terms[held[j]] - now[held[j]]);
      }
    }
    return residuals;
  }

  private Ridge rows(
      double[] now, int[] held, List<PastSeason> seasons, Function<PastSeason, double[]> of) {
    Ridge ridge = new Ridge(pick(now, held));
    double[] weights = Recency.weights(seasons.size(), halfLife);
    for (int i = 0; i < weights.length; i++) {
      PastSeason past = seasons.get(i);
      ridge.add(pick(of.apply(past), held), Math.log(past.run()), weights[i]);
    }
    return ridge;
  }

  private static int[] held(double[] terms) {
    return IntStream.range(0, terms.length).filter(i -> Double.isFinite(terms[i])).toArray();
  }

  static ModelResult tooFew(String name, int seasons, int needed) {
    return ModelResult.unavailable(
        name,
        "Too few earlier seasons had its inputs by this day: " + seasons + " of " + needed + ".");
  }

  private static double[] pick(double[] values, int[] held) {
    double[] picked = new double[held.length];
    Arrays.setAll(picked, i -> values[held[i]]);
    return picked;
  }
}
