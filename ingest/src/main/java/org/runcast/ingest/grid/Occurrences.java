package org.runcast.ingest.grid;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.table.Row;

/** Records of where a species was seen, in Darwin Core's terms, as OBIS and GBIF give them. */
final class Occurrences {
  private static final Set<String> TERMS =
      Set.of(
          "scientificname",
          "occurrenceid",
          "occurrencestatus",
          "basisofrecord",
          "eventdate",
          "samplesizevalue",
          "measurementvalue");
  private static final Set<String> TRUE = Set.of("true", "t", "1");

  private final List<String> keys;
  private final SortedSet<String> species = new TreeSet<>();

  Occurrences(Row header) {
    keys = header.cells().stream().map(Words::key).toList();
  }

  /** Whether a heading is one that tables of occurrences have. */
  static boolean isTerm(String heading) {
    return TERMS.contains(Words.key(heading));
  }

  /** Whether a row is a sighting, and not an absence or a record that OBIS has rejected. */
  boolean isPresence(Row row) {
    return !cell(row, "occurrencestatus").equals("absent")
        && !TRUE.contains(cell(row, "absence"))
        && !TRUE.contains(cell(row, "dropped"))
        && !cell(row, "individualcount").matches("0([.,]0*)?");
  }

  /** Notes a row's species, less any subspecies or author. */
  void noteSpecies(Row row) {
    String accepted = cell(row, "species");
    String name = Words.isMissing(accepted) ? cell(row, "scientificname") : accepted;
    if (!Words.isMissing(name)) {
      species.add(Stream.of(name.split(" ")).limit(2).collect(Collectors.joining(" ")));
    }
  }

  SortedSet<String> species() {
    return species;
  }

  private String cell(Row row, String key) {
    int column = keys.indexOf(key);
    return column < 0 ? "" : row.cell(column).toLowerCase(Locale.ROOT);
  }
}
