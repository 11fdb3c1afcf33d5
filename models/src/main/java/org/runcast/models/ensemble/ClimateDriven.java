package org.runcast.models.ensemble;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableSet;
import org.runcast.models.population.Season;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Job;
import org.runcast.models.projection.ProjectionModel;
import org.runcast.models.projection.Settings;

/** A model that follows one warming path. Saying these few things gives it ensembles. */
public interface ClimateDriven extends ProjectionModel {
  /** Plans one run: one warming path, and the parameters as set or best fitted. */
  Job planOne(Inputs inputs);

  /** The years whose mean is the model's climate before warming. Not empty. */
  NavigableSet<Integer> baselineYears(Inputs inputs);

  /** The settings that leave out grids and sensitivity cases. */
  default Map<String, String> alone() {
    return Map.of();
  }

  /** The months whose temperature the model feels. */
  default Season season(Settings settings) {
    return Season.YEAR;
  }

  /** The period whose readings count as one value: the one that holds a day, or else the next. */
  default Period periodAt(Settings settings, LocalDate day) {
    return Period.of(season(settings), day);
  }

  /** The model's fitted parameters, with up to {@code count} draws from their errors. */
  default Draws draws(Inputs inputs, int count) {
    return Draws.NONE;
  }

  @Override
  default Job plan(Inputs inputs) {
    return EnsembleJob.plan(this, inputs);
  }
}
