package org.runcast.ingest.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.FisheryDefinition;
import org.runcast.ingest.folder.DefinitionWriter;
import org.runcast.ingest.folder.FisheryChoices;
import org.runcast.ingest.log.HeldObservations;
import org.runcast.topics.Cluster;
import org.runcast.topics.Definitions;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/** Writes a fishery's definition and its standing observations as a data folder. */
public final class FolderExport {
  private static final List<Topic<?>> OF_FISHERY =
      List.of(
          Topics.CATCH,
          Topics.ESCAPEMENT,
          Topics.SIZE_AT_AGE,
          Topics.TEST_FISHERY,
          Topics.COVARIATES,
          Topics.RETURNS_BY_AGE,
          Topics.SPAWNERS,
          Topics.NAMED_COVARIATES,
          Topics.PRESEASON_FORECASTS);

  /** Another locale's spreadsheet splits at these, and would run what follows as a formula. */
  private static final QuoteStrategy OTHER_SEPARATORS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.indexOf(';') >= 0 || value.indexOf('|') >= 0;
        }
      };

  private record Output(String name, CsvWriter csv) {}

  private final Path folder;
  private final String seaStation;
  private final Map<String, Output> byHeader = new HashMap<>();
  private final SortedMap<String, Long> rows = new TreeMap<>();

  private FolderExport(Path folder, FisheryDefinition definition) {
    this.folder = folder;
    seaStation = Definitions.seaStation(definition);
  }

  /**
   * Fills an empty folder.
   *
   * @param progress told the rows written so far
   * @return the rows of each table, by its file's name
   */
  public static SortedMap<String, Long> write(
      Cluster cluster, FisheryDefinition definition, Path folder, LongConsumer progress)
      throws IOException {
    List<SpecificRecord> chosen = new ArrayList<>();
    for (Topic<?> topic : List.of(Topics.SETTINGS, Topics.SEASON_NOTES)) {
      HeldObservations.read(cluster, topic, Set.of(definition.getId()), chosen::add);
    }
    Files.writeString(
        folder.resolve("fishery.yaml"),
        DefinitionWriter.text(definition, FisheryChoices.of(chosen), Map.of()));
    FolderExport export = new FolderExport(folder, definition);
    long[] written = {0};
    Consumer<SpecificRecord> writer =
        event -> {
          export.add(event);
          progress.accept(++written[0]);
        };
    try {
      for (Topic<?> topic : OF_FISHERY) {
        HeldObservations.read(cluster, topic, Set.of(definition.getId()), writer);
      }
      for (Topic<?> topic : List.of(Topics.TEMPERATURE, Topics.DISCHARGE)) {
        HeldObservations.read(cluster, topic, Definitions.stations(definition), writer);
      }
    } finally {
      for (Output output : export.byHeader.values()) {
        output.csv.close();
      }
    }
    return export.rows;
  }

  private void add(SpecificRecord event) {
    ExportRow row = ExportRow.of(event, seaStation);
    Output output = byHeader.computeIfAbsent(row.header(), header -> open(row));
    output.csv.writeRecord(row.cells());
    rows.merge(output.name, 1L, Long::sum);
  }

  /** The first table of a kind takes the plain name. */
  private Output open(ExportRow first) {
    String plain = first.file() + ".csv";
    String name = rows.containsKey(plain) ? first.file() + "-" + first.variant() + ".csv" : plain;
    try {
      CsvWriter csv =
          CsvWriter.builder()
              .lineDelimiter(LineDelimiter.LF)
              .quoteStrategy(OTHER_SEPARATORS)
              .build(folder.resolve(name), StandardOpenOption.CREATE_NEW);
      return new Output(name, csv.writeRecord(first.header().split(",", -1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
