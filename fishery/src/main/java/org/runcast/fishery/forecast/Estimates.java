package org.runcast.fishery.forecast;

import java.util.List;
import org.runcast.events.Coefficient;
import org.runcast.events.Estimate;
import org.runcast.events.Intervals;
import org.runcast.events.ModelForecast;
import org.runcast.events.Quantile;
import org.runcast.models.run.Distribution;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.Predictive;
import org.runcast.models.scoring.Bands;

/** Writes the models' predictions as parts of events. */
final class Estimates {
  private Estimates() {}

  static Estimate of(Distribution fish) {
    return of(fish.median(), Bands.of(fish));
  }

  static Estimate of(double fish, Bands bands) {
    return new Estimate(
        fish,
        new Intervals(
            bands.lower50(),
            bands.upper50(),
            bands.lower80(),
            bands.upper80(),
            bands.lower95(),
            bands.upper95()));
  }

  static List<Quantile> quantiles(Distribution fish) {
    return Predictive.LEVELS.stream()
        .map(level -> new Quantile(level, fish.quantile(level)))
        .toList();
  }

  static ModelForecast model(ModelResult result, double weight) {
    Distribution run = result.run();
    ModelForecast model = new ModelForecast();
    model.setModel(result.model());
    model.setWeight(weight);
    model.setReason(result.reason());
    model.setCoefficients(
        result.terms().stream()
            .map(term -> new Coefficient(term.name(), term.estimate(), term.standardError()))
            .toList());
    if (run != null) {
      model.setEstimate(of(run));
      if (run instanceof Predictive t && !t.logarithmic()) {
        model.setStandardError(t.scale());
        model.setDegreesOfFreedom(t.degreesOfFreedom());
      }
    }
    return model;
  }
}
