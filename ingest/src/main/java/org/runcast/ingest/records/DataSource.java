package org.runcast.ingest.records;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;

/**
 * A user's file for one of a model's tables or stations, and how to read it.
 *
 * @param headers the header that the user gave for a column. Import's own option would take only
 *     import's columns, so these stand apart.
 * @param choices what to take from a file of climate models: site, variable or scenario
 */
public record DataSource(
    Path file, ImportOptions options, Map<String, String> headers, Map<String, String> choices) {
  private static final Set<String> CHOICES = Set.of("site", "variable", "scenario");

  public static DataSource of(Path file) {
    return new DataSource(file, ImportOptions.NONE, Map.of(), Map.of());
  }

  public DataSource with(String option, String value) {
    if (CHOICES.contains(Words.key(option))) {
      Map<String, String> chosen = new TreeMap<>(choices);
      chosen.put(Words.key(option), value.strip());
      return new DataSource(file, options, headers, chosen);
    }
    if (!option.strip().equalsIgnoreCase(ImportOption.COLUMN.key())) {
      return new DataSource(file, checked(option, value).over(options), headers, choices);
    }
    Map<String, String> more = new TreeMap<>(headers);
    for (String pair : value.split(";", -1)) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2) {
        throw new DataFileException(
            "column is \"" + Words.quotable(pair) + "\" but must be NAME=HEADER");
      }
      more.put(sides[0].strip(), sides[1].strip());
    }
    return new DataSource(file, options, more, choices);
  }

  /** A choice that this kind of file does not offer must not seem to have been obeyed. */
  void refuseChoicesBut(String... offered) {
    for (String choice : choices.keySet()) {
      if (!List.of(offered).contains(choice)) {
        throw new DataFileException(file + ": takes no option " + choice);
      }
    }
  }

  /** All the options, for a file that import's reader reads. */
  ImportOptions importOptions() {
    String pairs =
        headers.entrySet().stream().map(Object::toString).collect(Collectors.joining(";"));
    return checked(ImportOption.COLUMN.key(), pairs).over(options);
  }

  private static ImportOptions checked(String option, String value) {
    try {
      return ImportOptions.of(Map.of(option, value));
    } catch (IllegalArgumentException e) {
      throw new DataFileException(String.valueOf(e.getMessage()));
    }
  }

  /** Where a problem is, as in "stock.csv, line 7". */
  String place(long line) {
    return file + (line > 0 ? ", line " + line : "");
  }
}
