package org.runcast.models.calanus;

import java.util.Arrays;
import java.util.Optional;
import org.runcast.models.population.Checks;
import org.runcast.models.population.Experiment;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Settings;

/**
 * What one projection rests on: the climate, the population as fitted, and its runs through time.
 */
final class Study {
  final Settings settings;
  final Climate climate;
  final NetSamples samples;

  /** With the settings' own foraging. */
  final Population given;

  final Optional<ForagingFit> fit;
  final Population population;
  final double[] gridMaturityUg;
  final Experiment dynamics;

  Study(Inputs inputs) {
    settings = inputs.settings();
    climate = new Climate(inputs);
    samples = NetSamples.of(inputs, climate.known);
    given = Population.of(settings);
    gridMaturityUg =
        Arrays.stream(Checks.axis(settings, "grid_maturity_ug"))
            .filter(ug -> ug > given.eggUg())
            .toArray();
    boolean fits =
        settings.flag("fit_foraging") && samples.seasons().size() >= ForagingFit.MIN_SEASONS;
    fit =
        fits
            ? ForagingFit.of(given, settings.number("optimal_ug"), samples.seasons())
            : Optional.empty();
    population = fit.map(found -> found.chosen().of(given)).orElse(given);
    dynamics = new DynamicsSimulator(inputs, climate, population).experiment();
  }
}
