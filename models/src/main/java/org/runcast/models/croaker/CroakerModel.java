package org.runcast.models.croaker;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import org.apache.commons.math3.stat.StatUtils;
import org.runcast.models.ensemble.ClimateDriven;
import org.runcast.models.ensemble.Draws;
import org.runcast.models.population.Columns;
import org.runcast.models.population.ReplicatedJob;
import org.runcast.models.population.Season;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Job;
import org.runcast.models.projection.ModelSpec;
import org.runcast.models.projection.Readings;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.Table;

/** A fished stock whose recruitment depends on the coldest month of winter (Hare et al.). */
public final class CroakerModel implements ClimateDriven {
  @Override
  public ModelSpec spec() {
    return CroakerSpec.SPEC;
  }

  @Override
  public List<Table> periods(Settings settings, Map<String, Readings> readings) {
    Readings station = readings.get("temperature");
    if (station == null) {
      return List.of();
    }
    var minima = Season.of(settings, "winter_months").byYear(station.months(), StatUtils::min);
    return Columns.yearly(
        StockRecords.WINTERS, "Coldest monthly mean of each winter", "winter_c", minima);
  }

  @Override
  public Job planOne(Inputs inputs) {
    Season.of(inputs.settings(), "winter_months");
    Study study = new Study(inputs);
    return new ReplicatedJob(
        study.experiments(), found -> new CroakerReport(study, found).result());
  }

  @Override
  public NavigableSet<Integer> baselineYears(Inputs inputs) {
    return Baseline.of(inputs.settings(), StockRecords.of(inputs)).years();
  }

  @Override
  public Map<String, String> alone() {
    return Map.of("grid_fishing", "", "grid_warming_c", "");
  }

  @Override
  public Season season(Settings settings) {
    return Season.of(settings, "winter_months");
  }

  @Override
  public Draws draws(Inputs inputs, int count) {
    return Stock.of(inputs)
        .fit()
        .map(fit -> fit.draws(inputs.random(1, 0), count))
        .orElse(Draws.NONE);
  }
}
