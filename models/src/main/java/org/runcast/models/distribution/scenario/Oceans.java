package org.runcast.models.distribution.scenario;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.runcast.models.distribution.ocean.GeneratedOcean;
import org.runcast.models.distribution.ocean.Globe;
import org.runcast.models.distribution.ocean.Layer;
import org.runcast.models.distribution.ocean.Ocean;
import org.runcast.models.projection.Grid;
import org.runcast.models.projection.Inputs;

/** The ocean that a scenario's grids describe, or the generated one if they describe none. */
public final class Oceans {
  private static final Set<Layer> ESSENTIAL =
      Set.of(Layer.DEPTH, Layer.SURFACE_TEMPERATURE, Layer.BOTTOM_TEMPERATURE);

  /** Made on first use. */
  private static final class Generated {
    static final Map<Layer, float[]> LAYERS = GeneratedOcean.layers();
  }

  private Oceans() {}

  public static boolean isGenerated(Inputs inputs) {
    return given(inputs).noneMatch(ESSENTIAL::contains);
  }

  static Ocean of(Inputs inputs) {
    Map<Layer, float[]> layers = new EnumMap<>(Layer.class);
    if (isGenerated(inputs)) {
      layers.putAll(Generated.LAYERS);
    }
    given(inputs).forEach(layer -> layers.put(layer, onGlobe(inputs.grid(layer.key()))));
    return new Ocean(Globe.WORLD, layers);
  }

  /** What the ocean is made of, in plain words. */
  public static String describe(Inputs inputs) {
    String names = given(inputs).map(layer -> layer.key().replace('_', ' ')).collect(joining(", "));
    if (isGenerated(inputs)) {
      return "A generated ocean, not the real one" + (names.isEmpty() ? "" : ", with " + names);
    }
    return "Ocean layers from files: " + names;
  }

  /** The tiles' value at the centre of each cell; NaN where none has one. */
  static float[] onGlobe(List<Grid> tiles) {
    Globe globe = Globe.WORLD;
    float[] values = new float[globe.size()];
    Arrays.fill(values, Float.NaN);
    for (Grid tile : tiles) {
      int first = globe.cell(globe.row(globe.cellAt(tile.southDeg(), 0)), 0);
      double northDeg = tile.southDeg() + tile.rows() * tile.cellDeg();
      for (int cell = first; cell < values.length && globe.latitude(cell) < northDeg; cell++) {
        float value = tile.at(globe.latitude(cell), globe.longitude(cell));
        values[cell] = Float.isFinite(value) ? value : values[cell];
      }
    }
    return values;
  }

  /** Each year's tiles as a value by cell, NaN where none has one. Nothing is copied. */
  static NavigableMap<Integer, IntToDoubleFunction> byYear(List<Grid> tiles) {
    NavigableMap<Integer, IntToDoubleFunction> years = new TreeMap<>();
    tiles.stream()
        .collect(groupingBy(Grid::time))
        .forEach((year, ofYear) -> years.put(year, cell -> valueAt(ofYear, cell)));
    return years;
  }

  private static double valueAt(List<Grid> tiles, int cell) {
    for (int i = tiles.size() - 1; i >= 0; i--) {
      float value = tiles.get(i).at(Globe.WORLD.latitude(cell), Globe.WORLD.longitude(cell));
      if (Float.isFinite(value)) {
        return value;
      }
    }
    return Double.NaN;
  }

  private static Stream<Layer> given(Inputs inputs) {
    return Arrays.stream(Layer.values()).filter(layer -> !inputs.grid(layer.key()).isEmpty());
  }
}
