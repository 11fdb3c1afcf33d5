package org.runcast.ingest.grid;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import ucar.nc2.Variable;

/** Reads a field one map at a time, in the unit of its quantity, and regrids it. */
final class Slices {
  static final long MAX_POINTS = 12_000_000;
  static final long MAX_VALUES = 1_000_000_000;

  /** A finer source is sampled at about this spacing, which still gives a cell 16 points. */
  private static final double FINEST_DEG = Raster.CELL_DEG / 4;

  private static final int MAX_AXIS = 500_000;

  private final Field field;
  private final GridLayer layer;
  private final Decoder decoder;
  private final Field.Span rows;
  private final Field.Span columns;
  private final Regridder regridder;
  private final long points;

  Slices(Field field, GridLayer layer) throws IOException {
    this.field = field;
    this.layer = layer;
    decoder = new Decoder(field.variable(), layer);
    field.checkDimensions();
    if (field.variable().getSize() <= MAX_POINTS) {
      // A file compressed as one chunk would otherwise be inflated again for every map.
      field.variable().setCaching(true);
    }
    if (field.isCurvilinear()) {
      points = limited(field.latitude().getSize());
      rows = Field.Span.all(field.rows());
      columns = Field.Span.all(field.columns());
      regridder =
          new CurvilinearGrid(
              Packing.whole(field.latitude()), Packing.whole(field.longitude()), field.columns());
    } else {
      rows = sample(field.latitude());
      columns = sample(field.longitude());
      double[] latitudes = sampled(field.latitude(), rows);
      double[] longitudes = sampled(field.longitude(), columns);
      points = limited((long) latitudes.length * longitudes.length);
      regridder =
          new RectilinearGrid(
              Axis.ofLatitudes(latitudes), Axis.ofLongitudes(longitudes), longitudes.length);
    }
  }

  long points() {
    return points;
  }

  /** Refuses a read that would take this many maps. */
  static void checkSize(long maps, long points) {
    if (maps * points > MAX_VALUES) {
      throw new IllegalArgumentException(
          "it needs %d maps of %d values, past the limit of %d values; average it over time first"
              .formatted(maps, points, MAX_VALUES));
    }
  }

  /**
   * The mean of some records at one level, on the file's own grid. A point needs half of them.
   *
   * <p>Ice has two quirks, both OISST's. A layer that never holds 0 marks open water as missing,
   * and a percentage that never passes 1 is a fraction.
   */
  float[] mean(List<Integer> records, int level) throws IOException {
    double[] sums = new double[(int) points];
    int[] counts = new int[sums.length];
    float least = Float.POSITIVE_INFINITY;
    float most = Float.NEGATIVE_INFINITY;
    for (int record : records) {
      float[] values = decoder.decode(field.read(record, level, rows, columns));
      for (int i = 0; i < sums.length; i++) {
        if (!Float.isNaN(values[i])) {
          sums[i] += values[i];
          counts[i]++;
          least = Math.min(least, values[i]);
          most = Math.max(most, values[i]);
        }
      }
    }
    boolean ice = layer == GridLayer.ICE;
    boolean fraction = ice && decoder.isUnboundedPercentage() && Quantity.SHARE.allows(100 * most);
    float[] means = new float[sums.length];
    for (int i = 0; i < sums.length; i++) {
      int count = ice && least > 0 && counts[i] > 0 ? records.size() : counts[i];
      means[i] =
          2 * count >= records.size()
              ? (float) ((fraction ? 100 : 1) * sums[i] / count)
              : Float.NaN;
    }
    return means;
  }

  Regridder.Regridded regrid(float[] values, boolean smooth) {
    return regridder.apply(values, smooth);
  }

  private static Field.Span sample(Variable axis) throws IOException {
    if (axis.getSize() > MAX_AXIS) {
      throw new IllegalArgumentException(
          axis.getShortName() + " passes the limit of " + MAX_AXIS + " points");
    }
    float[] degrees = Packing.whole(axis);
    double step = degrees.length < 2 ? 1 : Math.abs(degrees[1] - degrees[0]);
    int stride = (int) Math.max(1, Math.min(degrees.length / 2.0, FINEST_DEG / step + 0.01));
    return new Field.Span(0, degrees.length, stride);
  }

  private static double[] sampled(Variable axis, Field.Span span) throws IOException {
    float[] degrees = Packing.whole(axis);
    return IntStream.iterate(0, i -> i < degrees.length, i -> i + span.stride())
        .mapToDouble(i -> degrees[i])
        .toArray();
  }

  static long limited(long points) {
    if (points > MAX_POINTS) {
      throw new IllegalArgumentException(
          "its grid has %d points, past the limit of %d; regrid it first"
              .formatted(points, MAX_POINTS));
    }
    return points;
  }
}
