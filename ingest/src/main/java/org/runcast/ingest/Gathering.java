package org.runcast.ingest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.SeasonDates;
import org.runcast.ingest.ImportPlan.Fisheries;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Problems;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.folder.DefinitionReader;
import org.runcast.ingest.folder.FileVersion;
import org.runcast.ingest.folder.FisheryChoices;
import org.runcast.ingest.folder.FolderFiles;
import org.runcast.ingest.folder.Mappings;
import org.runcast.ingest.layout.KnownPlaces;
import org.runcast.ingest.layout.Source;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.report.FileReport;
import org.runcast.ingest.report.Problem;
import org.runcast.ingest.table.UnreadableFileException;
import org.runcast.topics.Definitions;

/** What an import is made of: the fishery, its files, and the options for each. */
final class Gathering {

  private static final String UNNAMED = "fishery";

  private record Entry(String name, ImportOptions options, FileVersion version) {}

  private final ImportOptions options;
  private final Instant now;
  private final Problems problems = new Problems();
  private final List<String> notes = new ArrayList<>();
  private final Map<Path, Entry> entries = new LinkedHashMap<>();
  private final Map<Path, Mappings> mappings = new HashMap<>();
  private FisheryDefinition definition = Definitions.implied(UNNAMED);
  private @Nullable Path definitionFile;
  private FisheryChoices choices = FisheryChoices.NONE;
  private boolean known;
  private boolean looseFiles;

  private Gathering(ImportOptions options, Instant now) {
    this.options = options;
    this.now = now;
  }

  static Gathering ofPaths(
      List<Path> paths, ImportOptions options, Fisheries fisheries, Instant now) {
    Gathering gathering = new Gathering(options, now);
    paths.forEach(gathering::add);
    Path first = paths.get(0).toAbsolutePath().normalize();
    Path folder = Files.isDirectory(first) ? first : Objects.requireNonNull(first.getParent());
    String slug = Words.slug(FolderFiles.name(folder));
    String id = slug.isEmpty() && folder.equals(first) ? UNNAMED : slug;
    Optional<Path> file =
        Optional.ofNullable(gathering.definitionFile).or(() -> FolderFiles.definition(folder));
    gathering.define(
        file.flatMap(path -> gathering.written(path, FolderFiles.name(path), id)), id, fisheries);
    if (gathering.entries.isEmpty() && file.isEmpty() && gathering.problems.count() == 0) {
      gathering.problems.block(
          Problem.inFile(
              paths.get(0).toString(),
              0,
              "has no fishery.yaml and no table, such as catch.csv or escapement.csv"));
    }
    return gathering;
  }

  static Gathering ofUpload(
      Path file, String name, ImportOptions options, Fisheries fisheries, Instant now) {
    Gathering gathering = new Gathering(options, now);
    if (FolderFiles.isYaml(name)) {
      gathering.definitionFile = file;
      gathering.define(gathering.written(file, name, ""), "", fisheries);
    } else {
      gathering.entries.put(file, new Entry(name, options, FileVersion.of(file)));
      gathering.define(Optional.empty(), "", fisheries);
    }
    return gathering;
  }

  private void add(Path path) {
    if (Files.isDirectory(path)) {
      addFolder(path);
    } else if (!Files.exists(path)) {
      problems.block(Problem.inFile(path.toString(), 0, "there is no such file or folder"));
    } else if (!Files.isRegularFile(path)) {
      problems.block(
          Problem.inFile(
              path.toString(),
              0,
              "is a pipe or a device, which cannot be read twice: save it to a file"));
    } else if (!FolderFiles.isYaml(FolderFiles.name(path))) {
      looseFiles = true;
      addFile(path);
    } else if (!FolderFiles.isMappings(FolderFiles.name(path))
        && !FolderFiles.name(path).equals("feeds.yaml")) {
      definitionFile = path;
    }
  }

  private void addFolder(Path folder) {
    try {
      List<String> skipped = new ArrayList<>();
      List<Path> files = FolderFiles.list(folder);
      Predicate<String> asked =
          name ->
              FolderFiles.isStandard(name)
                  || (FolderFiles.isTable(name) && mappings(folder).lists(name));
      boolean anyAsked = files.stream().map(FolderFiles::name).anyMatch(asked);
      for (Path file : files) {
        String name = FolderFiles.name(file);
        if (FolderFiles.isDefinition(name)) {
          definitionFile = definitionFile == null ? file : definitionFile;
        } else if (anyAsked ? asked.test(name) : FolderFiles.isTable(name)) {
          addFile(file);
        } else if (FolderFiles.isTable(name)) {
          skipped.add(Words.quotable(name));
        }
      }
      if (!skipped.isEmpty()) {
        notes.add(
            "Skipped "
                + String.join(", ", skipped)
                + ". To read such a file, name it or list it in "
                + Mappings.FILE
                + ".");
      }
    } catch (UnreadableFileException e) {
      problems.block(Problem.inFile(folder.toString(), 0, e.reason()));
    }
  }

  private void addFile(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    String name = FolderFiles.name(file);
    ImportOptions saved = mappings(Objects.requireNonNull(whole.getParent())).optionsFor(name);
    entries.putIfAbsent(whole, new Entry(name, options.over(saved), FileVersion.of(whole)));
  }

  private Mappings mappings(Path folder) {
    return mappings.computeIfAbsent(
        folder.toAbsolutePath().normalize(), key -> Mappings.read(key, problems));
  }

  /** The fishery named by the flag, or saved for every one of the files. */
  private Optional<String> statedId() {
    List<Optional<String>> saved =
        entries.values().stream()
            .map(entry -> entry.options.get(ImportOption.FISHERY))
            .distinct()
            .toList();
    return options
        .get(ImportOption.FISHERY)
        .or(() -> saved.size() == 1 ? saved.get(0) : Optional.empty());
  }

  private Optional<FisheryDefinition> written(Path file, String name, String folderId) {
    String id = statedId().orElse(folderId);
    Optional<DefinitionReader.Written> written =
        DefinitionReader.read(file, name, id, now, problems);
    written.ifPresent(all -> choices = all.choices());
    return written.map(DefinitionReader.Written::definition);
  }

  private void define(Optional<FisheryDefinition> written, String folderId, Fisheries fisheries) {
    String id = statedId().or(() -> written.map(FisheryDefinition::getId)).orElse(folderId);
    if (entries.values().stream()
        .anyMatch(entry -> !entry.options.get(ImportOption.FISHERY).orElse(id).equals(id))) {
      problems.block(
          Problem.inFile(
              Mappings.FILE,
              0,
              "gives these files to different fisheries: import them one by one"));
    }
    if (id.isEmpty()) {
      String name = entries.values().stream().map(Entry::name).findFirst().orElse("fishery.yaml");
      problems.row(Refusal.ask("no fishery is named", ImportOption.FISHERY).at(name, 0));
      return;
    }
    Optional<FisheryDefinition> found = fisheries.find(id);
    if (found.isEmpty() && written.isEmpty() && statedId().isEmpty() && looseFiles) {
      notes.add(
          "It is new, and is named after the file's folder. For another fishery, give --fishery"
              + " ID.");
    }
    Optional<FisheryDefinition> own = written.filter(candidate -> candidate.getId().equals(id));
    if (written.isPresent() && own.isEmpty()) {
      notes.add(
          "fishery.yaml defines " + written.get().getId() + ", not " + id + ", and was not used.");
    }
    // A file that merely lies beside the one named must not undo a later edit of the definition.
    boolean asked = definitionFile != null;
    known = found.isPresent() && (own.isEmpty() || (!asked && !found.get().getImplied()));
    definition = known ? found.orElseThrow() : own.orElseGet(() -> described(id));
    noteUnusedDescription(own.isPresent());
    choices = known || own.isEmpty() ? FisheryChoices.NONE : choices;
  }

  private void noteUnusedDescription(boolean written) {
    if ((known || written)
        && (options.has(ImportOption.NAME) || options.has(ImportOption.TIME_ZONE))) {
      notes.add(definition.getId() + " is already defined, so it keeps its name and time zone.");
    }
  }

  private FisheryDefinition described(String id) {
    FisheryDefinition made = Definitions.implied(id);
    options.get(ImportOption.TIME_ZONE).ifPresent(made::setTimeZone);
    if (options.has(ImportOption.NAME)) {
      options.get(ImportOption.NAME).ifPresent(made::setName);
      options.get(ImportOption.SPECIES).ifPresent(made::setSpecies);
    }
    return made;
  }

  /** A fishery with no written definition has the stations that its files name. */
  void adoptStations(Stream<String> named) {
    Set<String> held = Definitions.stations(definition);
    List<String> more = named.filter(station -> !held.contains(station)).distinct().toList();
    if (definition.getImplied() && !more.isEmpty()) {
      List<String> all =
          Stream.concat(definition.getOtherStations().stream(), more.stream())
              .limit(FolderDraft.MOST_ENTRIES)
              .toList();
      definition =
          FisheryDefinition.newBuilder(definition)
              .setOtherStations(all)
              .setReportedAt(null)
              .build();
      known = false;
    }
  }

  /** A fishery that is new or has no written definition gets a season if its counts need one. */
  void adoptSeason(SeasonOfCounts counts) {
    Optional<SeasonDates> dates = counts.dates();
    if (definition.getSeason() != null || dates.isEmpty()) {
      return;
    }
    String season =
        "season: {opens: " + dates.get().getOpens() + ", closes: " + dates.get().getCloses() + "}";
    if (known && !definition.getImplied()) {
      notes.add(
          "The run spans the new year, but the fishery's seasons are calendar years. Put this in fishery.yaml: "
              + season);
      return;
    }
    notes.add(
        "The run spans the new year, so each season is named for the year in which it opens. Other dates can be given under Set-up, or in fishery.yaml. These are taken: "
            + season);
    definition =
        FisheryDefinition.newBuilder(definition)
            .setSeason(dates.get())
            .setReportedAt(definition.getImplied() ? null : definition.getReportedAt())
            .build();
    known = false;
  }

  /** Throws {@link ImportException} if a file is not as it was when the import began. */
  void requireUnchanged() {
    entries.forEach(
        (path, entry) -> {
          if (!entry.version.equals(FileVersion.of(path))) {
            throw new ImportException(
                Problem.inFile(entry.name, 0, "changed during the import: import it again"));
          }
        });
  }

  /** An import that would send nothing at all has gone wrong. */
  void requireValues(List<FileReport> files) {
    if (definitionFile == null
        && problems.count() == 0
        && files.stream().allMatch(file -> file.events() == 0)) {
      files.forEach(file -> problems.block(Problem.inFile(file.file(), 0, Problem.NO_VALUES)));
    }
  }

  void note(String text) {
    notes.add(text);
  }

  List<Source> sources(KnownPlaces places) {
    return entries.entrySet().stream()
        .map(
            e ->
                new Source(
                    e.getKey(), e.getValue().name, e.getValue().options, definition, places, now))
        .toList();
  }

  boolean skipsBadRows() {
    return entries.values().stream()
        .allMatch(entry -> entry.options.is(ImportOption.BAD_ROWS, "skip"));
  }

  boolean retractsAbsent() {
    // A skipped row's value is absent only by mistake.
    return problems.count() == 0
        && entries.values().stream()
            .allMatch(entry -> entry.options.is(ImportOption.ABSENT, "retract"));
  }

  FisheryDefinition definition() {
    return definition;
  }

  /** The settings and season notes that go with a definition that is to be sent. */
  FisheryChoices choices() {
    return choices;
  }

  /** Whether the definition is the one the fishery already has. */
  boolean isKnown() {
    return known;
  }

  Problems problems() {
    return problems;
  }

  List<String> notes() {
    return List.copyOf(notes);
  }
}
