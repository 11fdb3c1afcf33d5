package org.runcast.ingest.grid;

import java.io.IOException;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import ucar.ma2.Array;
import ucar.ma2.InvalidRangeException;
import ucar.ma2.Section;
import ucar.nc2.Dimension;
import ucar.nc2.Variable;

/** A NetCDF variable that has a latitude and a longitude, and perhaps a depth and a time. */
record Field(Variable variable, Variable latitude, Variable longitude) {
  static final int ABSENT = -1;

  /** Every so many of a run of rows or columns. */
  record Span(int first, int length, int stride) {
    static Span all(int length) {
      return new Span(0, length, 1);
    }
  }

  static Optional<Field> of(Variable variable) {
    if (variable.getRank() < 2 || !variable.getDataType().isNumeric()) {
      return Optional.empty();
    }
    return Coordinates.latitude(variable)
        .flatMap(lat -> Coordinates.longitude(variable).map(lon -> new Field(variable, lat, lon)))
        .filter(f -> !f.latitude.equals(variable) && !f.longitude.equals(variable))
        .filter(f -> f.latitude.getRank() == f.longitude.getRank())
        .filter(f -> f.rowDimension() != f.columnDimension());
  }

  String name() {
    return variable.getShortName();
  }

  String units() {
    return Attributes.text(variable, "units");
  }

  String description() {
    return Attributes.description(variable);
  }

  boolean isCurvilinear() {
    return latitude.getRank() == 2;
  }

  int rows() {
    return length(rowDimension());
  }

  int columns() {
    return length(columnDimension());
  }

  int rowDimension() {
    return variable.getDimensions().indexOf(latitude.getDimension(0));
  }

  int columnDimension() {
    return variable.getDimensions().indexOf(longitude.getDimension(longitude.getRank() - 1));
  }

  int timeDimension() {
    return find(dimension -> Coordinates.isTime(variable, dimension));
  }

  int levelDimension() {
    return find(d -> Coordinates.isVertical(variable, d) && !Coordinates.isTime(variable, d));
  }

  int levels() {
    return length(levelDimension());
  }

  int records() {
    return length(timeDimension());
  }

  /** The month of each record; empty if the file does not say. */
  List<YearMonth> months() throws IOException {
    Optional<Variable> time = coordinate(timeDimension());
    return time.isPresent() ? Times.of(time.get()) : List.of();
  }

  /** How far below the surface each level lies. */
  double[] levelDepthsM() throws IOException {
    Optional<Variable> vertical = coordinate(levelDimension());
    Optional<Quantity.Conversion> toMetres =
        vertical.flatMap(v -> Quantity.LENGTH.from(Attributes.text(v, "units")));
    if (vertical.isEmpty() || toMetres.isEmpty()) {
      if (levels() > 1) {
        throw new IllegalArgumentException(
            "its levels have no depths in metres; interpolate it to fixed depths, or select one");
      }
      return new double[] {0};
    }
    float[] stored = Packing.whole(vertical.get());
    return IntStream.range(0, stored.length)
        .mapToDouble(i -> Math.abs(toMetres.get().apply(stored[i])))
        .toArray();
  }

  /** The levels' indexes, from the surface down. */
  List<Integer> levelsDownward() throws IOException {
    double[] depthsM = levelDepthsM();
    return IntStream.range(0, depthsM.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> depthsM[i]))
        .toList();
  }

  /** Part of one map as it is stored, row by row. */
  Array read(int record, int level, Span rows, Span columns) throws IOException {
    Span[] spans = new Span[variable.getRank()];
    int time = timeDimension();
    int vertical = levelDimension();
    Arrays.setAll(spans, i -> new Span(i == time ? record : i == vertical ? level : 0, 1, 1));
    spans[rowDimension()] = rows;
    spans[columnDimension()] = columns;
    try {
      Array stored =
          variable.read(
              new Section(
                  Arrays.stream(spans).mapToInt(Span::first).toArray(),
                  Arrays.stream(spans).mapToInt(Span::length).toArray(),
                  Arrays.stream(spans).mapToInt(Span::stride).toArray()));
      return rowDimension() < columnDimension()
          ? stored
          : stored.transpose(rowDimension(), columnDimension());
    } catch (InvalidRangeException e) {
      throw new IOException(e);
    }
  }

  void checkDimensions() {
    List<Integer> known =
        List.of(rowDimension(), columnDimension(), timeDimension(), levelDimension());
    for (int i = 0; i < variable.getRank(); i++) {
      String name = variable.getDimension(i).getShortName();
      int length = variable.getShape(i);
      if (length == 0) {
        throw new IllegalArgumentException("its dimension " + name + " is empty");
      }
      if (length > 1 && !known.contains(i)) {
        throw new IllegalArgumentException(
            "its dimension %s (%d long) is neither time nor depth; select or average it first"
                .formatted(name, length));
      }
    }
  }

  private Optional<Variable> coordinate(int dimension) {
    return dimension == ABSENT
        ? Optional.empty()
        : Coordinates.along(variable, variable.getDimension(dimension));
  }

  private int length(int dimension) {
    return dimension == ABSENT ? 1 : variable.getShape(dimension);
  }

  private int find(Predicate<Dimension> test) {
    return IntStream.range(0, variable.getRank())
        .filter(i -> i != rowDimension() && i != columnDimension())
        .filter(i -> test.test(variable.getDimension(i)))
        .findFirst()
        .orElse(ABSENT);
  }
}
