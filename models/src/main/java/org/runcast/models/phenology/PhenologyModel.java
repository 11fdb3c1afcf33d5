package org.runcast.models.phenology;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import org.runcast.models.ensemble.ClimateDriven;
import org.runcast.models.ensemble.Ensemble;
import org.runcast.models.population.ReplicatedJob;
import org.runcast.models.population.Season;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Job;
import org.runcast.models.projection.ModelSpec;
import org.runcast.models.projection.Readings;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.Table;

/** Migrants that track a moving best date by inheritance and plasticity (Anderson et al. 2013). */
public final class PhenologyModel implements ClimateDriven {
  @Override
  public ModelSpec spec() {
    return PhenologySpec.SPEC;
  }

  @Override
  public List<Table> periods(Settings settings, Map<String, Readings> readings) {
    return Season.of(settings, "season_months")
        .meanTemperatures(Climate.SEASONS, readings.get("temperature"));
  }

  @Override
  public Job planOne(Inputs inputs) {
    Season.of(inputs.settings(), "season_months");
    Study study = new Study(inputs);
    return new ReplicatedJob(
        study.experiments(), found -> new PhenologyReport(study, found).result());
  }

  @Override
  public NavigableSet<Integer> baselineYears(Inputs inputs) {
    Settings settings = inputs.settings();
    int start = settings.integer("start_year");
    return Ensemble.reference(settings)
        .orElse(Ensemble.years(start, start + Math.max(0, settings.integer("burn_in_years") - 1)));
  }

  @Override
  public Map<String, String> alone() {
    return Map.of("grid_envelope_days", "", "grid_genetic_sd_days", "", "grid_plasticity", "");
  }

  @Override
  public Season season(Settings settings) {
    return Season.of(settings, "season_months");
  }
}
