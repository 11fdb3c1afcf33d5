package org.runcast.ingest.grid;

import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Reduces a field's depths and times to the layer that is asked of it. */
final class FieldReader {
  static final int MAX_YEARS = 150;

  private static final int MAX_RECORDS = 100_000;
  private static final int MAX_LEVELS = 1000;

  private final Field field;
  private final GridLayer layer;
  private final Slices slices;
  private final List<Integer> allRecords;
  private final double[] levelDepthsM;
  private final List<Integer> levelsDownward;

  FieldReader(Field field, GridLayer layer) throws IOException {
    checkLimits(field.records(), field.levels());
    this.field = field;
    this.layer = layer;
    slices = new Slices(field, layer);
    allRecords = IntStream.range(0, field.records()).boxed().toList();
    levelDepthsM = field.levelDepthsM();
    levelsDownward = field.levelsDownward();
    Slices.checkSize((long) field.records() * (isBottom() ? field.levels() : 1), slices.points());
  }

  static void checkLimits(long records, int levels) {
    if (records > MAX_RECORDS || levels > MAX_LEVELS) {
      throw new IllegalArgumentException(
          "it passes the limit of %d times or %d levels".formatted(MAX_RECORDS, MAX_LEVELS));
    }
  }

  /**
   * The layer and, from monthly surface temperatures, summer and winter too.
   *
   * @param depthM the depth of each cell, or NaN where it is not known
   */
  Map<GridLayer, List<Raster>> read(float[] depthM) throws IOException {
    Map<GridLayer, List<Raster>> layers = new EnumMap<>(GridLayer.class);
    if (layer.isYearly()) {
      layers.put(layer, yearly(depthM));
    } else if (layer == GridLayer.RANGE) {
      layers.put(layer, checked(map(allRecords.subList(0, 1), depthM)));
    } else {
      layers.put(layer, checked(map(allRecords, depthM)));
    }
    if (layer == GridLayer.SURFACE_TEMPERATURE) {
      List<Integer> summer = recordsOfQuarter(7);
      List<Integer> winter = recordsOfQuarter(1);
      if (!summer.isEmpty() && !winter.isEmpty()) {
        layers.put(GridLayer.SUMMER_TEMPERATURE, checked(map(summer, depthM)));
        layers.put(GridLayer.WINTER_TEMPERATURE, checked(map(winter, depthM)));
      }
    }
    return layers;
  }

  private boolean isBottom() {
    return layer == GridLayer.BOTTOM_TEMPERATURE || layer == GridLayer.BOTTOM_WARMING;
  }

  private float[] map(List<Integer> records, float[] depthM) throws IOException {
    if (isBottom()) {
      return atBottom(records, depthM);
    }
    float[] top = slices.mean(records, levelsDownward.get(0));
    return switch (layer) {
      case DEPTH -> Relief.seaDepthM(field, top, slices);
      case RANGE, CORAL, ESTUARY, SEAMOUNT -> withMissingAsZero(slices.regrid(top, false));
      default -> slices.regrid(top, true).mean();
    };
  }

  /** The profile at each cell's depth, or at its deepest valid level if that is shallower. */
  private float[] atBottom(List<Integer> records, float[] depthM) throws IOException {
    float[] bottom = Raster.missing();
    float[] reachedM = Raster.missing();
    for (int level : levelsDownward) {
      float[] values = slices.regrid(slices.mean(records, level), true).mean();
      float levelM = (float) levelDepthsM[level];
      for (int cell = 0; cell < bottom.length; cell++) {
        if (!Float.isNaN(values[cell]) && !(reachedM[cell] >= depthM[cell])) {
          float along = (depthM[cell] - reachedM[cell]) / (levelM - reachedM[cell]);
          bottom[cell] =
              along < 1 ? bottom[cell] + along * (values[cell] - bottom[cell]) : values[cell];
          reachedM[cell] = levelM;
        }
      }
    }
    return bottom;
  }

  /** Means of complete years: those with twelve months, unless the file has one record a year. */
  private List<Raster> yearly(float[] depthM) throws IOException {
    List<YearMonth> months = field.months();
    if (months.isEmpty() && layer != GridLayer.ANOMALIES && field.records() == 1) {
      return checked(map(allRecords, depthM));
    }
    Map<Integer, List<Integer>> years = Times.completeYears(Times.dated(months));
    if (years.isEmpty() || years.size() > MAX_YEARS) {
      throw new IllegalArgumentException(
          "it has %d complete years (all twelve months, or one record each), and needs 1 to %d"
              .formatted(years.size(), MAX_YEARS));
    }
    List<Raster> rasters = new ArrayList<>();
    for (Map.Entry<Integer, List<Integer>> year : years.entrySet()) {
      float[] values = map(year.getValue(), depthM);
      // A series may hold temperatures, of which only the change counts.
      boolean relative = layer != GridLayer.ANOMALIES && !rasters.isEmpty();
      if (relative || layer == GridLayer.ANOMALIES || years.size() == 1) {
        check(values, relative ? rasters.get(0).values() : new float[values.length]);
      }
      rasters.add(new Raster(year.getKey(), values));
    }
    return rasters;
  }

  private List<Integer> recordsOfQuarter(int firstMonth) throws IOException {
    List<YearMonth> months = field.months();
    return IntStream.range(0, months.size())
        .filter(i -> Math.floorMod(months.get(i).getMonthValue() - firstMonth, 12) < 3)
        .boxed()
        .toList();
  }

  private List<Raster> checked(float[] values) {
    check(values, new float[values.length]);
    return List.of(new Raster(0, values));
  }

  private void check(float[] values, float[] from) {
    boolean any = false;
    for (int cell = 0; cell < values.length; cell++) {
      float value = values[cell] - from[cell];
      any |= !Float.isNaN(value);
      if (!Float.isNaN(value) && !layer.quantity().allows(value)) {
        throw new IllegalArgumentException(
            String.format(
                Locale.ROOT,
                "it comes to %.5g at %s, but %s must be %s. Check its units and _FillValue.",
                value,
                Raster.place(cell),
                layer.key(),
                layer.quantity().range()));
      }
    }
    if (!any) {
      throw new IllegalArgumentException("every value is missing");
    }
  }

  private static float[] withMissingAsZero(Regridder.Regridded map) {
    float[] values = map.mean();
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] *= map.cover()[cell];
    }
    return values;
  }
}
