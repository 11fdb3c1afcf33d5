package org.runcast.models.distribution.envelope;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.runcast.models.distribution.ocean.Layer;
import org.runcast.models.distribution.ocean.Ocean;
import org.runcast.models.distribution.ocean.Season;
import org.runcast.models.distribution.range.Range;
import org.runcast.models.distribution.species.Niche;

/**
 * The conditions that a species prefers, inferred from today's range, and what each cell can hold
 * as they move (Cheung, Lam and Pauly 2008, eq. 5 and 6).
 *
 * <pre>P = P(T) · P(Dep) · P(H) · P(Ice),  capacity(t) = capacity(0) · P(t) / P(0)</pre>
 */
public final class Envelope {
  private static final double TEMPERATURE_CLASS_C = 1;
  private static final double ICE_CLASS_KM = 100;
  private static final double POLAR_LATITUDE = 60;
  private static final double POLAR_SHARE = 0.75;

  private record IcePreference(IceEdge edge, Preference distance) {}

  private final Ocean ocean;
  private final Niche niche;
  private final Season season;
  private final Range range;
  private final float[] depthM;
  private final float[] surfaceC;
  private final float[] temperatureC;
  private final float[] coral;
  private final float[] estuary;
  private final float[] seamount;
  private final Preference temperature;
  private final @Nullable IcePreference ice;
  private final TypicalDensity typical;

  /** The envelope of the range that a species has in a season. */
  public Envelope(Ocean ocean, Niche niche, Season season, Range range) {
    this.ocean = ocean;
    this.niche = niche;
    this.season = season;
    this.range = range;
    depthM = ocean.layer(Layer.DEPTH);
    surfaceC = ocean.surfaceTemperatureC(season);
    float[] felt = niche.isPelagic() ? surfaceC : ocean.layer(Layer.BOTTOM_TEMPERATURE);
    temperatureC = felt;
    coral = ocean.layerOrZero(Layer.CORAL);
    estuary = ocean.layerOrZero(Layer.ESTUARY);
    seamount = ocean.layerOrZero(Layer.SEAMOUNT);
    temperature = Preference.of(range, cell -> felt[cell], TEMPERATURE_CLASS_C);
    double polar = range.mean(c -> Math.abs(ocean.globe().latitude(c)) >= POLAR_LATITUDE ? 1 : 0);
    ice = polar >= POLAR_SHARE ? icePreference(ocean, range) : null;
    BitSet cells = range.cells();
    typical =
        new TypicalDensity(
            cells.stream().mapToDouble(cell -> suitability(cell, Climate.Year.TODAY)).toArray(),
            cells.stream().mapToDouble(range::density).toArray());
  }

  public Ocean ocean() {
    return ocean;
  }

  public Season season() {
    return season;
  }

  public Range range() {
    return range;
  }

  /** The temperature preference profile. */
  public Preference temperature() {
    return temperature;
  }

  /** The mean temperature at which the species lives today. */
  public double meanTemperatureC() {
    return range.mean(cell -> temperatureC[cell]);
  }

  /** From the coldest cell of today's range to the warmest. */
  public double temperatureSpanC() {
    DoubleSummaryStatistics cells =
        range.cells().stream().mapToDouble(cell -> temperatureC[cell]).summaryStatistics();
    return cells.getMax() - cells.getMin();
  }

  /** Whether three quarters of the species live beyond 60°, so that it depends on sea ice. */
  public boolean isPolar() {
    return ice != null;
  }

  /** Whether adults could live in a cell in any climate. Today's range always counts. */
  public boolean isHabitable(int cell) {
    return ocean.isSea(cell) && (niche.toleratesDepth(depthM[cell]) || range.density(cell) > 0);
  }

  public double surfaceTemperatureC(int cell, Climate.Year year) {
    return surfaceC[cell] + year.surfaceWarmingC(cell);
  }

  /** The warming that adults feel. */
  public double warmingC(int cell, Climate.Year year) {
    return niche.isPelagic() ? year.surfaceWarmingC(cell) : year.bottomWarmingC(cell);
  }

  /** P in a habitable cell, from 0 to 1. */
  public double suitability(int cell, Climate.Year year) {
    double reef = CoralShift.share(coral[cell], ocean.globe().latitude(cell), year.coralShiftKm());
    return temperature.at(temperatureC[cell] + warmingC(cell, year))
        * niche.habitat().of(reef, estuary[cell], seamount[cell])
        * (ice == null ? 1 : ice.distance().at(ice.edge().distanceKm(cell, year.iceRetreatKm())));
  }

  /**
   * The density that a cell can hold. A cell outside today's range holds what equally suitable
   * cells inside it do, times the share of its suitability that is new: whatever keeps it empty
   * today still does. None holds more than today's best, since P(t) / P(0) has no bound.
   */
  public double capacity(int cell, double suitabilityToday, double suitability) {
    if (range.density(cell) == 0) {
      return typical.at(suitability) * newShare(suitabilityToday, suitability);
    }
    // A user's map may put the species where its habitats do not; such a cell stays as it is.
    double ratio = suitabilityToday > 0 ? suitability / suitabilityToday : 1;
    return Math.min(1, range.density(cell) * ratio);
  }

  /** The share of a cell's suitability that it does not have today: 1 − P(0) / P(t), or 0. */
  public static double newShare(double suitabilityToday, double suitability) {
    return suitability > suitabilityToday ? 1 - suitabilityToday / suitability : 0;
  }

  private static IcePreference icePreference(Ocean ocean, Range range) {
    IceEdge edge = new IceEdge(ocean);
    return new IcePreference(
        edge, Preference.of(range, cell -> edge.distanceKm(cell, 0), ICE_CLASS_KM));
  }
}
