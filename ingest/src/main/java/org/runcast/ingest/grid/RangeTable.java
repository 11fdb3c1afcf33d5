package org.runcast.ingest.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.table.Row;
import org.runcast.ingest.table.Table;
import org.runcast.ingest.table.Tables;
import org.runcast.ingest.table.UnreadableFileException;

/**
 * A range as a table of points. Densities or survey catches in one cell are averaged. A cell with
 * any occurrence has density 1, since the number of records mostly shows where people looked.
 */
final class RangeTable {
  private static final Set<String> LATITUDE = Set.of("lat", "latitude", "decimallatitude");
  private static final Set<String> LONGITUDE =
      Set.of("lon", "long", "lng", "longitude", "decimallongitude");
  private static final Set<String> DENSITY =
      Set.of("density", "abundance", "probability", "cpue", "value");
  private static final Set<String> CATCH = Set.of("catch", "cpue", "biomass");
  private static final Set<String> TOW = Set.of("tow", "haul", "station", "stratum");
  private static final int PROBLEMS_SHOWN = 10;

  private final Row header;
  private final boolean commaSeparated;
  private final int latitude;
  private final int longitude;
  private final int density;
  private final int year;
  private final @Nullable Occurrences occurrences;
  private final double[] sums = new double[Raster.CELLS];
  private final int[] counts = new int[Raster.CELLS];
  private final List<String> problems = new ArrayList<>();
  private @Nullable String onlyYear;

  private RangeTable(Path file, Table table, @Nullable String column) {
    header =
        table.head().stream()
            .filter(RangeTable::isHeader)
            .findFirst()
            .orElseThrow(
                () ->
                    new GridException(
                        file,
                        "is neither NetCDF nor a table with columns named latitude and longitude"));
    commaSeparated = table.commaSeparated();
    latitude = position(LATITUDE, "decimallatitude");
    longitude = position(LONGITUDE, "decimallongitude");
    int yearColumn = find(header, Set.of("year"));
    List<Integer> others =
        IntStream.range(0, header.cells().size())
            .filter(i -> i != latitude && i != longitude && i != yearColumn)
            .filter(i -> !header.cell(i).isEmpty())
            .boxed()
            .toList();
    boolean sightings = column == null && holdOccurrences(others);
    occurrences = sightings ? new Occurrences(header) : null;
    density = sightings ? -1 : densityColumn(file, column, others);
    boolean survey = !sightings && (has(header.cell(density), CATCH) || find(header, TOW) >= 0);
    // Samples of many years make one map; maps of many years do not.
    year = sightings || survey ? -1 : yearColumn;
  }

  static Raster read(Path file, @Nullable String column) {
    try {
      Table table =
          Tables.open(file, null, RangeTable::score, note -> {}).stream()
              .max(Comparator.comparingInt(sheet -> score(sheet.head())))
              .orElseThrow(() -> new GridException(file, "is empty"));
      RangeTable range = new RangeTable(file, table, column);
      table.scan(range::add);
      range.requireOneSpecies();
      if (!range.problems.isEmpty()) {
        throw new GridException(file, String.join("\n", range.problems));
      }
      float[] values = new float[Raster.CELLS];
      for (int cell = 0; cell < values.length; cell++) {
        values[cell] = (float) (range.sums[cell] / range.counts[cell]);
      }
      return new Raster(0, values);
    } catch (UnreadableFileException e) {
      throw new GridException(file, (e.line() > 0 ? "line " + e.line() + ": " : "") + e.reason());
    }
  }

  private int position(Set<String> words, String darwinCoreKey) {
    int exact = header.cells().stream().map(Words::key).toList().indexOf(darwinCoreKey);
    return exact >= 0 ? exact : find(header, words);
  }

  private boolean holdOccurrences(List<Integer> others) {
    List<String> headings = others.stream().map(header::cell).toList();
    boolean darwinCore =
        headings.stream().anyMatch(Occurrences::isTerm)
            || (Words.key(header.cell(latitude)).equals("decimallatitude") && others.size() > 1);
    boolean measured =
        headings.stream()
            .filter(heading -> !Occurrences.isTerm(heading))
            .anyMatch(heading -> has(heading, DENSITY) || has(heading, CATCH));
    return darwinCore
        ? !measured
        : headings.stream().map(Words::key).allMatch(Set.of("species", "date", "id")::contains);
  }

  private int densityColumn(Path file, @Nullable String name, List<Integer> others) {
    Set<String> words = find(header, DENSITY) >= 0 ? DENSITY : CATCH;
    List<Integer> fitting =
        others.stream()
            .filter(
                i ->
                    name == null
                        ? others.size() == 1 || has(header.cell(i), words)
                        : Words.key(header.cell(i)).equals(Words.key(name)))
            .toList();
    if (fitting.size() != 1) {
      throw new GridException(
          file,
          "line %d: which of %s holds the density? Name it, as in %s#COLUMN."
              .formatted(header.line(), header.filled(), file.getFileName()));
    }
    return fitting.get(0);
  }

  private boolean add(Row row) {
    if (row.line() <= header.line() || row.cells().equals(header.cells())) {
      return true;
    }
    if (row.cells().size() > header.cells().size()) {
      problems.add("line " + row.line() + ": has more cells than the header");
    } else if (occurrences != null) {
      addOccurrence(row, occurrences);
    } else if (year >= 0 && onlyYear != null && !onlyYear.equals(row.cell(year))) {
      problems.add(
          "line %d: year %s follows %s. A range is one year's map; keep that year's rows."
              .formatted(row.line(), row.cell(year), onlyYear));
      return false;
    } else {
      onlyYear = year < 0 ? null : row.cell(year);
      addPoint(row);
    }
    return problems.size() < PROBLEMS_SHOWN;
  }

  private void addOccurrence(Row row, Occurrences records) {
    boolean placed = !Words.isMissing(row.cell(latitude)) && !Words.isMissing(row.cell(longitude));
    if (placed && records.isPresence(row)) {
      double north = number(row, latitude, -90, 90, "from -90 to 90");
      double east = number(row, longitude, -180, 360, "from -180 to 360");
      records.noteSpecies(row);
      // 0°, 0° is what databases write for an unknown position.
      if (problems.isEmpty() && (north != 0 || east != 0)) {
        addValue(north, east, 1);
      }
    }
  }

  private void requireOneSpecies() {
    if (occurrences != null && occurrences.species().size() > 1) {
      problems.add(
          "has records of %d species, such as \"%s\" and \"%s\". Keep one species' rows."
              .formatted(
                  occurrences.species().size(),
                  Words.quotable(occurrences.species().first()),
                  Words.quotable(occurrences.species().last())));
    }
  }

  private void addValue(double north, double east, double value) {
    int cell = Raster.cell(Raster.row(north), Raster.column(east));
    sums[cell] += value;
    counts[cell]++;
  }

  private void addPoint(Row row) {
    double north = number(row, latitude, -90, 90, "from -90 to 90");
    double east = number(row, longitude, -180, 360, "from -180 to 360");
    if (!Words.isMissing(row.cell(density))) {
      double value = number(row, density, 0, Float.MAX_VALUE, "of 0 or more");
      if (problems.isEmpty()) {
        addValue(north, east, value);
      }
    }
  }

  /** A comma is the decimal mark if the row's position uses one, or if it can be nothing else. */
  private double number(Row row, int column, double min, double max, String range) {
    Numeral numeral = Numeral.of(row.cell(column));
    String position = row.cell(latitude) + row.cell(longitude);
    boolean comma = position.contains(",") || Double.isNaN(numeral.withPoint());
    double value =
        comma && !Double.isNaN(numeral.withComma()) ? numeral.withComma() : numeral.withPoint();
    if (!comma
        && !commaSeparated
        && !position.contains(".")
        && row.cell(column).matches("\\d+,\\d{3}")) {
      problems.add(complaint(row, column, "could have a decimal comma or a thousands comma"));
    } else if (!(value >= min && value <= max)) {
      problems.add(complaint(row, column, "must be a number " + range));
    }
    return value;
  }

  private String complaint(Row row, int column, String cause) {
    return "line %d: %s \"%s\" %s"
        .formatted(row.line(), header.cell(column), row.cell(column), cause);
  }

  private static int score(List<Row> rows) {
    return rows.stream().anyMatch(RangeTable::isHeader) ? 3 : 0;
  }

  private static boolean isHeader(Row row) {
    int latitude = find(row, LATITUDE);
    int longitude = find(row, LONGITUDE);
    return latitude >= 0 && longitude >= 0 && latitude != longitude;
  }

  private static int find(Row row, Set<String> words) {
    return IntStream.range(0, row.cells().size())
        .filter(i -> has(row.cell(i), words))
        .findFirst()
        .orElse(-1);
  }

  private static boolean has(String heading, Set<String> words) {
    return Words.split(heading).stream().anyMatch(words::contains);
  }
}
