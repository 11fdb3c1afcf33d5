package org.runcast.models.distribution.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.runcast.models.distribution.envelope.Climate;
import org.runcast.models.distribution.envelope.Warming;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Settings;

/** A scenario's warming, as assumed and as corrected by observations. */
public final class Forcing {
  private final Warming surface;
  private final Warming bottom;
  private final IntToDoubleFunction chanceC;
  private final List<String> sources = new ArrayList<>();

  public Forcing(Inputs inputs) {
    AssumedWarming atSurface = AssumedWarming.atSurface(inputs);
    AssumedWarming atBottom = atSurface.atBottom(inputs);
    Anomalies anomalies = new Anomalies(inputs);
    Warming departure = anomalies.departureFrom(atSurface.warming());
    surface = atSurface.warming().plus(departure);
    bottom = atBottom.warming().plus(departure);
    chanceC = cell -> anomalies.chanceDepartureC(atSurface.warming(), cell);
    sources.add(atBottom.description());
    sources.addAll(anomalies.sources());
  }

  public Climate climate(Settings settings) {
    return new Climate(
        surface,
        bottom,
        settings.number("ice_retreat_km_per_year"),
        settings.number("coral_shift_km_per_year"));
  }

  /**
   * How much of a cell's warming the weather of the observed years could make up. NaN if unknown.
   */
  public double chanceC(int cell) {
    return chanceC.applyAsDouble(cell);
  }

  /** What stands behind the warming, in plain words. */
  public List<String> sources() {
    return List.copyOf(sources);
  }
}
