package org.runcast.cli.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.records.DataSource;
import org.runcast.ingest.records.TableFile;
import org.runcast.ingest.records.WarmingFile;
import org.runcast.models.ensemble.Ensemble;
import org.runcast.models.projection.ModelSpec;
import org.runcast.models.projection.ScenarioException;
import org.runcast.models.projection.SeriesInput;
import org.runcast.models.projection.TableInput;

/** Finds what a model can use in a folder, or what one unnamed file is. */
final class DataSearch {
  private static final Pattern TABLE_FILE =
      Pattern.compile("(?i)[^.~].*\\.(csv|tsv|txt|xlsx|json)");
  private static final int MOST_FILES = 200;

  private DataSearch() {}

  /**
   * A file is known by a name such as stock.csv or air-temperature.csv, or else by its columns.
   *
   * @param named the data that flags have named, which stay as they are
   */
  static void add(Draft draft, Path path, Set<String> named, Consumer<String> notes)
      throws IOException {
    ModelSpec spec = draft.model().spec();
    Map<String, Path> found = new LinkedHashMap<>();
    for (Path file : files(path)) {
      if (isNamed(draft, file)) {
        continue;
      }
      Optional<String> name = byName(spec, file).or(() -> byColumns(spec, file));
      if (name.isEmpty()) {
        notes.accept(file + ": not recognised, and not used. To use it, give --data NAME=FILE.");
      } else if (named.contains(name.get())) {
        notes.accept(file + ": not used, since another file is named as " + name.get() + ".");
      } else if (found.putIfAbsent(name.get(), file) != null) {
        throw new ScenarioException(
            "Both %s and %s could be %s. Choose with --data %3$s=FILE."
                .formatted(found.get(name.get()), file, name.get()));
      }
    }
    if (found.isEmpty() && named.isEmpty()) {
      throw new ScenarioException(
          "%s holds nothing that %s takes. See 'runcast project %2$s --describe'."
              .formatted(path, spec.name()));
    }
    found.forEach(
        (name, file) -> {
          notes.accept(file + ": read as " + name + ".");
          draft.addData(name, DataSource.of(file));
        });
  }

  private static boolean isNamed(Draft draft, Path file) {
    Path place = file.toAbsolutePath().normalize();
    return draft.data().values().stream()
        .anyMatch(source -> source.file().toAbsolutePath().normalize().equals(place));
  }

  private static List<Path> files(Path path) throws IOException {
    if (Files.isRegularFile(path)) {
      return List.of(path);
    }
    try (Stream<Path> all = Files.list(path)) {
      List<Path> files =
          all.filter(file -> TABLE_FILE.matcher(String.valueOf(file.getFileName())).matches())
              .limit(MOST_FILES + 1)
              .sorted()
              .toList();
      if (files.size() > MOST_FILES) {
        throw new ScenarioException(
            path + " holds more than the limit of " + MOST_FILES + " tables.");
      }
      return files;
    }
  }

  private static Optional<String> byName(ModelSpec spec, Path file) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
    List<String> words = Words.split(stem);
    Stream<String> tables =
        Stream.concat(
                DataFiles.tables(spec).stream().map(TableInput::name), Stream.of(WarmingFile.NAME))
            .filter(name -> Words.key(name).equals(Words.key(stem)));
    Stream<String> series =
        spec.series().stream()
            .filter(s -> words.contains(s.name()) || !Collections.disjoint(words, synonyms(s)))
            .map(SeriesInput::name);
    return Stream.concat(tables, series).findFirst();
  }

  private static List<String> synonyms(SeriesInput series) {
    return switch (series.quantity()) {
      case TEMPERATURE_C -> List.of("temperature", "temperatures", "temp", "sst");
      case DISCHARGE_M3S -> List.of("discharge", "flow");
    };
  }

  private static Optional<String> byColumns(ModelSpec spec, Path file) {
    DataSource source = DataSource.of(file);
    return spec.tables().stream()
        .filter(table -> TableFile.fits(DataFiles.shape(table), source))
        .map(table -> table.equals(Ensemble.TABLE) ? WarmingFile.NAME : table.name())
        .findFirst();
  }
}
