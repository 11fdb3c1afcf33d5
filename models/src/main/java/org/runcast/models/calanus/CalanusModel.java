package org.runcast.models.calanus;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import org.runcast.models.ensemble.ClimateDriven;
import org.runcast.models.ensemble.Draws;
import org.runcast.models.population.ReplicatedJob;
import org.runcast.models.population.Season;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Job;
import org.runcast.models.projection.ModelSpec;
import org.runcast.models.projection.Readings;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.Table;

/** A copepod whose growth, laying and death depend on size and temperature (Woodard 2023). */
public final class CalanusModel implements ClimateDriven {
  @Override
  public ModelSpec spec() {
    return CalanusSpec.SPEC;
  }

  @Override
  public List<Table> periods(Settings settings, Map<String, Readings> readings) {
    return Season.of(settings, "season_months")
        .meanTemperatures(Climate.SEASONS, readings.get("temperature"));
  }

  @Override
  public Job planOne(Inputs inputs) {
    Study study = new Study(inputs);
    return new ReplicatedJob(
        List.of(study.dynamics),
        found -> new CalanusReport(study, found.of(study.dynamics)).result());
  }

  @Override
  public NavigableSet<Integer> baselineYears(Inputs inputs) {
    return new Climate(inputs).baselineYears;
  }

  @Override
  public Map<String, String> alone() {
    return Map.of("grid_maturity_ug", "");
  }

  @Override
  public Season season(Settings settings) {
    return Season.of(settings, "season_months");
  }

  @Override
  public Draws draws(Inputs inputs, int count) {
    return new Study(inputs)
        .fit
        .map(fit -> fit.draws(inputs.random(1, 0), count))
        .orElse(Draws.NONE);
  }
}
