package org.runcast.models.distribution.scenario;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.runcast.models.distribution.envelope.Envelope;
import org.runcast.models.distribution.ocean.Layer;
import org.runcast.models.distribution.ocean.Ocean;
import org.runcast.models.distribution.ocean.Polygon;
import org.runcast.models.distribution.ocean.Season;
import org.runcast.models.distribution.range.Range;
import org.runcast.models.distribution.range.SeasonalLimits;
import org.runcast.models.distribution.species.DispersalRules;
import org.runcast.models.distribution.species.HabitatAffinity;
import org.runcast.models.distribution.species.Lifestyle;
import org.runcast.models.distribution.species.Niche;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.ScenarioException;
import org.runcast.models.projection.Settings;

/**
 * A species in its ocean today.
 *
 * @param mapped whether the range is the user's own map
 * @param seasons the whole year or, for a pelagic species in an ocean with seasons, the northern
 *     summer and then the northern winter
 */
public record Habitat(Ocean ocean, Niche niche, boolean mapped, List<Part> seasons) {
  /** The name of the grid that holds a user's own map. */
  public static final String RANGE_GRID = "range";

  private static final double DEEPEST_M = 11_000;

  /** The range of one season. */
  public record Part(SeasonalLimits limits, Envelope envelope) {}

  /**
   * Builds the ocean, the range and its envelope.
   *
   * @throws IllegalArgumentException if the scenario leaves the species nowhere to live
   */
  public static Habitat of(Inputs inputs) {
    Settings settings = inputs.settings();
    Ocean ocean = Oceans.of(inputs);
    boolean mapped = !inputs.grid(RANGE_GRID).isEmpty();
    Niche niche;
    Range annual;
    if (mapped) {
      annual = Range.fromMap(ocean, Oceans.onGlobe(inputs.grid(RANGE_GRID)));
      niche = nicheOfMap(settings, ocean, annual);
    } else {
      niche = nicheOfLimits(settings);
      annual = Range.fromLimits(ocean, niche);
    }
    SeasonalLimits whole = new SeasonalLimits(niche.southDeg(), niche.northDeg());
    List<Part> parts = new ArrayList<>();
    if (niche.isPelagic() && ocean.hasSeasons()) {
      for (Season season : List.of(Season.NORTHERN_SUMMER, Season.NORTHERN_WINTER)) {
        SeasonalLimits limits = whole.in(season, ocean, annual, motilityIndex(settings));
        Range range =
            mapped
                ? annual.between(ocean, limits.southDeg(), limits.northDeg())
                : Range.fromLimits(ocean, niche.between(limits.southDeg(), limits.northDeg()));
        parts.add(new Part(limits, new Envelope(ocean, niche, season, range)));
      }
    } else {
      parts.add(new Part(whole, new Envelope(ocean, niche, Season.WHOLE_YEAR, annual)));
    }
    return new Habitat(ocean, niche, mapped, List.copyOf(parts));
  }

  /** How many occupied cells of the user's map are not sea in this ocean. */
  public long mappedCellsAshore(Inputs inputs) {
    float[] density = Oceans.onGlobe(inputs.grid(RANGE_GRID));
    return IntStream.range(0, density.length)
        .filter(cell -> density[cell] > 0 && !ocean.isSea(cell))
        .count();
  }

  static Lifestyle lifestyle(Settings settings) {
    return Lifestyle.valueOf(settings.choice("lifestyle").toUpperCase(Locale.ROOT));
  }

  private static double motilityIndex(Settings settings) {
    return settings.has("motility_index")
        ? settings.number("motility_index")
        : DispersalRules.motilityIndex(Rates.movementKmPerYear(settings));
  }

  private static Niche nicheOfLimits(Settings settings) {
    if (!settings.has("south_deg") || !settings.has("north_deg")) {
      throw new ScenarioException("Set south_deg and north_deg, or give a map as the range grid.");
    }
    if (!settings.has("max_depth_m") && lifestyle(settings) != Lifestyle.PELAGIC) {
      throw new ScenarioException("Set max_depth_m, or lifestyle=pelagic.");
    }
    return niche(
        settings, settings.number("south_deg"), settings.number("north_deg"), 0, DEEPEST_M);
  }

  /** Latitudes come from the map, and so do depths unless the scenario sets them. */
  private static Niche nicheOfMap(Settings settings, Ocean ocean, Range map) {
    float[] depthM = ocean.layer(Layer.DEPTH);
    DoubleSummaryStatistics depths =
        map.cells().stream().mapToDouble(cell -> depthM[cell]).summaryStatistics();
    return niche(
        settings, map.southEdgeDeg(), map.northEdgeDeg(), depths.getMin(), depths.getMax() + 1);
  }

  private static Niche niche(
      Settings settings, double southDeg, double northDeg, double shallowestM, double deepestM) {
    return new Niche(
        lifestyle(settings),
        southDeg,
        northDeg,
        settings.flag("antitropical"),
        settings.has("min_depth_m") ? settings.number("min_depth_m") : shallowestM,
        settings.has("max_depth_m") ? settings.number("max_depth_m") : deepestM,
        settings.has("polygon") ? new Polygon(settings.numbers("polygon")) : null,
        new HabitatAffinity(
            settings.number("coral_affinity"),
            settings.number("estuary_affinity"),
            settings.number("seamount_affinity"),
            settings.number("other_affinity")));
  }
}
