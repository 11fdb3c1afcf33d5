package org.runcast.models.distribution;

import static org.runcast.models.projection.GridInput.Source.ANOMALIES;
import static org.runcast.models.projection.GridInput.Source.FILE;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;
import org.runcast.models.distribution.ocean.Layer;
import org.runcast.models.distribution.scenario.Anomalies;
import org.runcast.models.distribution.scenario.AssumedWarming;
import org.runcast.models.distribution.scenario.Habitat;
import org.runcast.models.distribution.scenario.Parameters;
import org.runcast.models.distribution.scenario.Presets;
import org.runcast.models.distribution.scenario.ReferencePeriod;
import org.runcast.models.distribution.scenario.StationYears;
import org.runcast.models.ensemble.ClimateDriven;
import org.runcast.models.ensemble.Ensemble;
import org.runcast.models.projection.Grid;
import org.runcast.models.projection.GridInput;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Job;
import org.runcast.models.projection.ModelSpec;
import org.runcast.models.projection.Readings;
import org.runcast.models.projection.ScenarioException;
import org.runcast.models.projection.SeriesInput;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.Table;
import org.runcast.models.projection.TableInput;
import org.runcast.models.projection.TableInput.Field;
import org.runcast.models.projection.TableInput.Use;
import org.runcast.models.projection.Threshold;

/** Where a species will live as the ocean warms, on the 30′ world grid. */
public final class DistributionModel implements ClimateDriven {
  private static final String STATION = "temperature";

  private static final ModelSpec SPEC =
      new ModelSpec(
          "distribution",
          "Species distribution under warming",
          "Cheung, Lam and Pauly (2008), Modelling Present and Climate-shifted Distribution of"
              + " Marine Fishes and Invertebrates",
          Parameters.all(),
          "species",
          Presets.all(),
          List.of(
              new SeriesInput(
                  STATION,
                  SeriesInput.Quantity.TEMPERATURE_C,
                  "Sea temperature in the range. Each complete year gives an anomaly.")),
          List.of(
              new TableInput(
                  Anomalies.TABLE,
                  "Observed annual anomalies over the whole range.",
                  List.of(
                      Field.number("year", Use.KEY, "", 1850, 2300),
                      Field.number("anomaly_c", Use.REQUIRED, "°C", -15, 15))),
              Ensemble.TABLE),
          grids(),
          List.of(
              new Threshold("centroid_shift_deg", -2, 2),
              Threshold.below("abundance_change", -0.5)));

  private static final Map<String, String> ALONE =
      Map.of("sensitivity", "false", "yearly_maps", "false");

  private record Built(
      Map<String, List<Grid>> grids, Map<String, String> settings, Habitat habitat) {}

  /** A habitat takes tens of megabytes, so the members of an ensemble share the last one. */
  private volatile SoftReference<@Nullable Built> last = new SoftReference<>(null);

  @Override
  public ModelSpec spec() {
    return SPEC;
  }

  @Override
  public List<Table> periods(Settings settings, Map<String, Readings> readings) {
    Readings station = readings.get(STATION);
    return station == null ? List.of() : StationYears.anomalies(settings, station);
  }

  @Override
  public NavigableSet<Integer> baselineYears(Inputs inputs) {
    return ReferencePeriod.of(inputs.settings()).years();
  }

  @Override
  public Map<String, String> alone() {
    return ALONE;
  }

  @Override
  public Job planOne(Inputs inputs) {
    try {
      return new DistributionJob(inputs, habitat(inputs));
    } catch (IllegalArgumentException e) {
      throw new ScenarioException(String.valueOf(e.getMessage()));
    }
  }

  @SuppressWarnings("ReferenceEquality") // The members of an ensemble share one map of grids.
  private Habitat habitat(Inputs inputs) {
    Map<String, String> settings = new HashMap<>(inputs.settings().values());
    settings.putAll(ALONE);
    Built known = last.get();
    if (known == null || known.grids() != inputs.grids() || !known.settings().equals(settings)) {
      known = new Built(inputs.grids(), settings, Habitat.of(inputs));
      last = new SoftReference<>(known);
    }
    return known.habitat();
  }

  private static List<GridInput> grids() {
    List<GridInput> grids = new ArrayList<>();
    for (Layer layer : Layer.values()) {
      grids.add(new GridInput(layer.key(), FILE, layer.doc()));
    }
    grids.add(new GridInput(Habitat.RANGE_GRID, FILE, "Your own map of today's density."));
    grids.add(new GridInput(AssumedWarming.GRID, FILE, "Temperature or its anomaly by year."));
    grids.add(new GridInput(AssumedWarming.BOTTOM_GRID, FILE, "The same at the bottom."));
    grids.add(new GridInput(Anomalies.GRID, ANOMALIES, "Observed annual surface anomalies."));
    return List.copyOf(grids);
  }
}
