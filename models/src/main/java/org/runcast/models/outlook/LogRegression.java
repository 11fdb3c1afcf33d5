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
    int[] held = IntStream.range(0, now.length).filter(i -> Double.isFinite(now[i])).toArray();
    Ridge ridge = new Ridge(pick(now, held));
    double[] weights = Recency.weights(seasons.size(), halfLife);
    for (int i = 0; i < weights.length; i++) {
      PastSeason past = seasons.get(i);
      ridge.add(pick(of.apply(past), held), Math.log(past.run()), weights[i]);
    }
    int needed = held.length + SPARE_SEASONS;
    if (ridge.rows() < needed) {
      return ModelResult.unavailable(
          name,
          "Too few earlier seasons had its inputs by this day: "
              + ridge.rows()
              + " of "
              + needed
              + ".");
    }
    Ridge.Fit fit = ridge.fit(shrinkage);
    return ModelResult.of(name, Predictive.ofLog(fit.prediction(), fit.spread(PRIOR_VARIANCE)));
  }

  private static double[] pick(double[] values, int[] held) {
    double[] picked = new double[held.length];
    Arrays.setAll(picked, i -> values[held[i]]);
    return picked;
  }
}
