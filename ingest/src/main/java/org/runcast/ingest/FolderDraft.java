package org.runcast.ingest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.CatchReport;
import org.runcast.events.DischargeReading;
import org.runcast.events.District;
import org.runcast.events.EscapementReport;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.LengthKind;
import org.runcast.events.SizeAtAge;
import org.runcast.events.TemperatureReading;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Problems;
import org.runcast.ingest.folder.DefinitionWriter;
import org.runcast.ingest.folder.FisheryChoices;
import org.runcast.ingest.folder.FolderFiles;
import org.runcast.ingest.folder.Mappings;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.report.FileReport;
import org.runcast.ingest.report.Problem;
import org.runcast.ingest.rows.CountedDays;
import org.runcast.ingest.table.UnreadableFileException;
import org.runcast.topics.Definitions;

/** A first {@code fishery.yaml} and {@code imports.yaml} for a folder, from what its files hold. */
public final class FolderDraft {
  static final int MOST_ENTRIES = 200;

  private final FisheryDefinition definition;
  private final Map<String, SortedSet<String>> districts =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final SortedSet<String> rivers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final SortedSet<String> stations = new TreeSet<>();
  private final CountedDays countedDays = new CountedDays();
  private final List<FileReport> files = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final StringBuilder imports = new StringBuilder();

  private FolderDraft(String id, ImportOptions options) {
    definition =
        FisheryDefinition.newBuilder()
            .setId(id)
            .setSpecies(options.get(ImportOption.SPECIES).orElse(null))
            .setTimeZone(ZoneId.systemDefault().getId())
            .build();
  }

  /**
   * Reads every table in a folder. One that cannot be read is left out, and its problems are kept.
   *
   * @throws ImportException if the folder cannot be listed, or its name makes no id
   */
  public static FolderDraft read(Path folder, ImportOptions options) {
    String id = options.get(ImportOption.FISHERY).orElse(Words.slug(FolderFiles.name(folder)));
    if (!Files.isDirectory(folder) || id.isEmpty()) {
      String cause =
          id.isEmpty() ? "its name makes no id: give --fishery ID" : "there is no such folder";
      throw new ImportException(Problem.inFile(folder.toString(), 0, cause));
    }
    FolderDraft draft = new FolderDraft(id, options);
    Problems unread = new Problems();
    Mappings saved = Mappings.read(folder, unread);
    draft.problems.addAll(unread.kept());
    try {
      for (Path file : FolderFiles.list(folder)) {
        String name = FolderFiles.name(file);
        if (FolderFiles.isTable(name)) {
          draft.add(
              file, name, options.over(saved.optionsFor(name)).with(ImportOption.FISHERY, id));
        }
      }
    } catch (UnreadableFileException e) {
      throw new ImportException(Problem.inFile(folder.toString(), 0, e.reason()));
    }
    return draft;
  }

  private void add(Path file, String name, ImportOptions options) {
    ImportPlan plan = ImportPlan.readUpload(file, name, options, ImportPlan.Fisheries.NONE);
    if (plan.canSend()) {
      files.addAll(plan.files());
      plan.forEachEvent(this::see);
    } else {
      problems.addAll(plan.problems());
    }
    List<Problem> questions =
        plan.problems().stream().filter(problem -> problem.settledBy() != null).toList();
    if (!FolderFiles.isStandard(name) || !questions.isEmpty()) {
      boolean table = !plan.files().isEmpty();
      imports.append(table ? "\n" : "\n#").append(DefinitionWriter.scalar(name)).append(":\n");
      questions.forEach(this::ask);
    }
  }

  private void ask(Problem question) {
    ImportOption option = Objects.requireNonNull(question.settledBy());
    imports
        .append("  # ")
        .append(question.toString().replaceAll("\\p{Z}", " "))
        .append("\n  ")
        .append(option.key())
        .append(':');
    imports
        .append(option.choices().isEmpty() ? "" : "   # " + String.join(", ", option.choices()))
        .append('\n');
  }

  private void see(SpecificRecord event) {
    if (event instanceof CatchReport report) {
      district(report.getDistrict());
      countedDays.add(report.getDate());
    } else if (event instanceof EscapementReport report) {
      rivers.add(report.getRiver());
      countedDays.add(report.getDate());
      if (report.getDistrict() != null) {
        district(report.getDistrict()).add(report.getRiver());
      }
    } else if (event instanceof TemperatureReading reading) {
      stations.add(reading.getStation());
    } else if (event instanceof DischargeReading reading) {
      stations.add(reading.getStation());
    } else if (event instanceof SizeAtAge size
        && definition.getLengthKind() == LengthKind.UNSTATED) {
      definition.setLengthKind(size.getLengthKind());
    }
  }

  private SortedSet<String> district(String name) {
    return districts.computeIfAbsent(name, key -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER));
  }

  /** The text of {@code fishery.yaml}. What the files only suggest is left as comments. */
  public String definitionText() {
    definition.setDistricts(
        districts.entrySet().stream()
            .limit(MOST_ENTRIES)
            .map(district -> new District(district.getKey(), List.copyOf(district.getValue())))
            .toList());
    String sea = Definitions.seaStation(definition);
    definition.setOtherStations(
        stations.stream().filter(name -> !name.equals(sea)).limit(MOST_ENTRIES).toList());
    Map<String, String> examples = new HashMap<>();
    examples.put(
        "seaStation",
        DefinitionWriter.scalar(
            stations.isEmpty() || stations.contains(sea) ? sea : stations.first()));
    if (!countedDays.isEmpty()) {
      examples.put("season", countedDays.yaml());
      // Left as a comment, it would cut each winter's run in two.
      definition.setSeason(countedDays.crossNewYear() ? countedDays.season() : null);
    }
    if (!rivers.isEmpty()) {
      examples.put(
          "goals",
          rivers.stream()
              .limit(MOST_ENTRIES)
              .map(
                  river ->
                      "\n  - {river: " + DefinitionWriter.scalar(river) + ", lower: , upper: }")
              .collect(Collectors.joining()));
    }
    return DefinitionWriter.text(definition, FisheryChoices.NONE, examples);
  }

  /**
   * The text of {@code imports.yaml}: the files with other names than a data folder's, and the open
   * questions.
   */
  public Optional<String> importsText() {
    return imports.isEmpty() ? Optional.empty() : Optional.of(Mappings.PREAMBLE + imports);
  }

  /** The tables that were read. */
  public List<FileReport> files() {
    return List.copyOf(files);
  }

  /** Why the others were not. */
  public List<Problem> problems() {
    return List.copyOf(problems);
  }
}
