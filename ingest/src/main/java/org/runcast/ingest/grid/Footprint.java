package org.runcast.ingest.grid;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The points of a file's own grid that stand for a site, and their mean in any record. */
final class Footprint {
  /** A station on a coast or a river may lie this many cells from a model's sea. */
  private static final int FARTHEST_CELLS = 3;

  private final Field field;
  private final Decoder decoder;
  private final int level;
  private final int columns;
  private final float[] latitudes;
  private final float[] longitudes;
  private final int[] points;
  private final double[] areas;
  private final Field.Span rowsRead;
  private final Field.Span columnsRead;

  /** Takes the top level. A site that holds no point with a value takes the nearest. */
  Footprint(Field field, Decoder decoder, @Nullable Site site) throws IOException {
    this.field = field;
    this.decoder = decoder;
    field.checkDimensions();
    level = field.levelsDownward().get(0);
    columns = field.columns();
    Slices.limited((long) field.rows() * columns);
    latitudes = Packing.whole(field.latitude());
    longitudes = Packing.whole(field.longitude());
    float[] first =
        decoder.decode(field.read(0, level, Field.Span.all(field.rows()), Field.Span.all(columns)));
    int[] valued =
        IntStream.range(0, first.length)
            .filter(p -> !Float.isNaN(first[p] + latitude(p) + longitude(p)))
            .toArray();
    if (valued.length == 0) {
      throw new IllegalArgumentException("every value of its first record is missing");
    }
    if (site == null && valued.length > 1) {
      throw new IllegalArgumentException(
          "it is a map. Say where to read it: at a point, or over a box");
    }
    points = site == null ? valued : within(site, valued);
    areas = Arrays.stream(points).mapToDouble(this::area).toArray();
    rowsRead = span(p -> p / columns);
    columnsRead = span(p -> p % columns);
  }

  /** The values that one record takes to read. */
  long size() {
    return (long) rowsRead.length() * columnsRead.length();
  }

  /** Weighted by area; NaN unless half of the area has a value. */
  double mean(int record) throws IOException {
    float[] values = decoder.decode(field.read(record, level, rowsRead, columnsRead));
    double sum = 0;
    double known = 0;
    double all = 0;
    for (int i = 0; i < points.length; i++) {
      int row = points[i] / columns - rowsRead.first();
      float value = values[row * columnsRead.length() + points[i] % columns - columnsRead.first()];
      all += areas[i];
      if (!Float.isNaN(value)) {
        sum += areas[i] * value;
        known += areas[i];
      }
    }
    return 2 * known >= all ? sum / known : Double.NaN;
  }

  /** As in "at 49.50°N 121.50°W". */
  String describe(@Nullable Site site) {
    return points.length == 1 ? "at " + place(points[0]) : "over " + site;
  }

  private int[] within(Site site, int[] valued) {
    int[] inside =
        Arrays.stream(valued).filter(p -> site.holds(latitude(p), longitude(p))).toArray();
    if (inside.length > 0) {
      return inside;
    }
    int nearest =
        Arrays.stream(valued)
            .boxed()
            .min(Comparator.comparingDouble(p -> site.distanceDeg(latitude(p), longitude(p))))
            .orElseThrow();
    double awayDeg = site.distanceDeg(latitude(nearest), longitude(nearest));
    if (awayDeg > FARTHEST_CELLS * Math.max(1, Math.sqrt(area(nearest)))) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "it has no value near %s. The nearest is %.1f° away, at %s",
              site,
              awayDeg,
              place(nearest)));
    }
    return new int[] {nearest};
  }

  /** In square degrees of arc, from the spacing of the neighbours, so any grid will do. */
  private double area(int point) {
    int column = point % columns;
    int row = point / columns;
    double along = spacing(point, column > 0 ? 1 : 0, column < columns - 1 ? 1 : 0, 1);
    double across = spacing(point, row > 0 ? 1 : 0, row < field.rows() - 1 ? 1 : 0, columns);
    return along * across;
  }

  /** A direction in which the grid has one point, or no position, counts as 1°. */
  private double spacing(int point, int back, int forward, int stride) {
    int from = point - back * stride;
    int to = point + forward * stride;
    double east = Math.IEEEremainder(longitude(to) - longitude(from), 360);
    double spacing =
        Math.hypot(latitude(to) - latitude(from), east * Math.cos(Math.toRadians(latitude(point))))
            / (back + forward);
    return spacing > 0 ? spacing : 1;
  }

  private Field.Span span(IntUnaryOperator index) {
    IntSummaryStatistics used = Arrays.stream(points).map(index).summaryStatistics();
    return new Field.Span(used.getMin(), used.getMax() - used.getMin() + 1, 1);
  }

  private String place(int point) {
    return Site.place(latitude(point), longitude(point));
  }

  private float latitude(int point) {
    return latitudes[field.isCurvilinear() ? point : point / columns];
  }

  private float longitude(int point) {
    return longitudes[field.isCurvilinear() ? point : point % columns];
  }
}
