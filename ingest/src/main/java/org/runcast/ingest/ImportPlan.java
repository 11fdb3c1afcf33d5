package org.runcast.ingest;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.SeasonNote;
import org.runcast.fishery.doubts.Holdings;
import org.runcast.fishery.doubts.Screening;
import org.runcast.fishery.preview.Preview;
import org.runcast.ingest.feeds.FedStations;
import org.runcast.ingest.findings.Problems;
import org.runcast.ingest.folder.Mappings;
import org.runcast.ingest.layout.Kind;
import org.runcast.ingest.log.AbsentValues;
import org.runcast.ingest.log.BatchDraft;
import org.runcast.ingest.log.HeldDefinitions;
import org.runcast.ingest.log.HeldFisheries;
import org.runcast.ingest.log.HeldFishery;
import org.runcast.ingest.log.Origin;
import org.runcast.ingest.log.SurplusFish;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.report.Asker;
import org.runcast.ingest.report.Delivery;
import org.runcast.ingest.report.FileReport;
import org.runcast.ingest.report.Problem;
import org.runcast.ingest.rows.FishIds;
import org.runcast.ingest.rows.Inspection;
import org.runcast.ingest.rows.Observation;
import org.runcast.ingest.rows.TableReading;
import org.runcast.ingest.table.UnreadableFileException;
import org.runcast.observations.Observations;
import org.runcast.topics.BatchIds;
import org.runcast.topics.Cluster;
import org.runcast.topics.Definitions;
import org.runcast.topics.EventSender;
import org.runcast.topics.Loads;
import org.runcast.topics.Topics;

/**
 * One fishery's files, read and checked: what was understood, every problem, and the events.
 *
 * <p>Making a plan sends nothing, and never throws for what a file holds. Single fish and timed
 * readings are not kept in memory but read again when they are sent, so the files must stay in
 * place until then. For one thread at a time.
 */
public final class ImportPlan {
  /** Finds a fishery's definition where no {@code fishery.yaml} is at hand. */
  @FunctionalInterface
  public interface Fisheries {
    Fisheries NONE = id -> Optional.empty();

    Optional<FisheryDefinition> find(String id);

    /** The fisheries defined on a cluster now, whether or not a service has taken them in. */
    static Fisheries on(Cluster cluster) {
      Map<String, FisheryDefinition> defined = HeldDefinitions.on(cluster);
      return on(cluster, id -> Optional.ofNullable(defined.get(id)));
    }

    /** The same, with the definitions from elsewhere. */
    static Fisheries on(Cluster cluster, Fisheries definitions) {
      HeldFisheries held = new HeldFisheries(cluster);
      return new Fisheries() {
        @Override
        public Optional<FisheryDefinition> find(String id) {
          return definitions.find(id);
        }

        @Override
        public Set<String> countedPlaces(String id, Kind kind) {
          return held.places(id, kind == Kind.CATCH ? Topics.CATCH : Topics.ESCAPEMENT);
        }

        @Override
        public List<String> setting(String id, String name) {
          return held.setting(id, name);
        }
      };
    }

    /** The places for which a fishery has catch, or escapement. */
    default Set<String> countedPlaces(String id, Kind kind) {
      return Set.of();
    }

    default List<String> setting(String id, String name) {
      return List.of();
    }
  }

  private static final int MOST_FILES_NAMED = 12;

  private final Gathering gathering;
  private final Interview interview;
  private final Problems problems;
  private final List<FileReport> files;
  private final List<Observation> held;
  private final List<TableReading> streamed;
  private final FishIds ids;
  private final List<String> species;
  private final List<Inspection.Held> firstReadings;
  private Predicate<SpecificRecord> kept = event -> true;

  private ImportPlan(Gathering gathering, Fisheries fisheries, Asker asker, LongConsumer progress) {
    this.gathering = gathering;
    problems = gathering.problems();
    interview = new Interview(gathering, fisheries, asker);
    Inspection inspection = interview.conduct(progress);
    files = List.copyOf(inspection.reports());
    gathering.requireValues(files);
    held = inspection.held();
    inspection.requireRoom(gathering.definition().getId(), problems);
    streamed = inspection.streamed();
    ids = inspection.ids();
    species = inspection.species();
    firstReadings = inspection.firstReadings();
    gathering.adoptStations(firstReadings.stream().map(first -> first.observation().place()));
    SeasonOfCounts counts = new SeasonOfCounts();
    for (Observation one : held) {
      if (one.slot().kind().isDailyCount() && one.value() != null) {
        counts.add(one.date(), one.value());
      }
    }
    gathering.adoptSeason(counts);
  }

  /**
   * Reads files and data folders of one fishery. The first path's folder gives the fishery's name
   * and {@code fishery.yaml}; each file's own folder gives its {@code imports.yaml}.
   */
  public static ImportPlan read(List<Path> paths, ImportOptions options, Fisheries fisheries) {
    return read(paths, options, fisheries, rows -> {});
  }

  /** The same, telling {@code progress} how many rows have been read so far. */
  public static ImportPlan read(
      List<Path> paths, ImportOptions options, Fisheries fisheries, LongConsumer progress) {
    return read(paths, options, fisheries, progress, Asker.NOBODY);
  }

  /** The same, putting the files' questions to someone, one at a time. */
  public static ImportPlan read(
      List<Path> paths,
      ImportOptions options,
      Fisheries fisheries,
      LongConsumer progress,
      Asker asker) {
    return new ImportPlan(
        Gathering.ofPaths(paths, options, fisheries, Instant.now()), fisheries, asker, progress);
  }

  /**
   * Reads one file that stands alone, such as an upload. Nothing beside it is looked at. A table
   * needs {@link ImportOption#FISHERY}; a name ending in {@code .yaml} is read as a definition.
   *
   * @param name the user's name for it, which messages quote and whose words are hints
   */
  static ImportPlan readUpload(Path file, String name, ImportOptions options, Fisheries fisheries) {
    return new ImportPlan(
        Gathering.ofUpload(file, name, options, fisheries, Instant.now()),
        fisheries,
        Asker.NOBODY,
        rows -> {});
  }

  /**
   * Records options in a folder's {@code imports.yaml}, for the files whose names match a pattern.
   *
   * @param pattern a file's name, in which {@code *} stands for any text
   * @return the file written
   */
  public static Path saveOptions(Path folder, String pattern, ImportOptions options)
      throws IOException {
    return Mappings.save(folder, pattern, options);
  }

  /** The definition that the files were read by: written, found, or implied. */
  public FisheryDefinition definition() {
    return gathering.definition();
  }

  /** The definition to send first. Empty if the fishery already has it. */
  public Optional<FisheryDefinition> definitionToSend() {
    return gathering.isKnown() ? Optional.empty() : Optional.of(definition());
  }

  /** The species that the files name, whether or not they were taken. */
  List<String> species() {
    return species;
  }

  /** What was answered while reading, by file. */
  public Map<Path, ImportOptions> answers() {
    return interview.answers();
  }

  public List<FileReport> files() {
    return files;
  }

  /** Remarks on the import as a whole, such as the files passed over. */
  public List<String> notes() {
    return gathering.notes();
  }

  /** The problems by file and line. Bad rows past the first 10,000 are only counted. */
  public List<Problem> problems() {
    return problems.kept();
  }

  public long problemCount() {
    return problems.count();
  }

  /** The number of observations, which leaves out the definition. */
  public long eventCount() {
    return files.stream().mapToLong(FileReport::events).sum()
        + gathering.choices().events(definition().getId()).size();
  }

  /** True if the files were understood, but hold no value. */
  public boolean isBlank() {
    return eventCount() == 0 && problems().stream().allMatch(Problem::isWantOfValues);
  }

  /** True if leaving out rows would cure every problem. */
  public boolean hasOnlyBadRows() {
    return !problems.blocking();
  }

  /** Whether sending retracts the values that are {@link #absent}. */
  public boolean retractsAbsent() {
    return gathering.retractsAbsent();
  }

  /** True if there is no problem, or only bad rows that the user chose to skip. */
  public boolean canSend() {
    return problems.count() == 0 || (gathering.skipsBadRows() && !problems.blocking());
  }

  /** Leaves the other observations out of what is passed on and sent. */
  public void keepOnly(Predicate<SpecificRecord> wanted) {
    kept = wanted;
  }

  /**
   * Passes on each observation, without the definition.
   *
   * @throws ImportException unless {@link #canSend}, or if a file has changed since it was read
   */
  public void forEachEvent(Consumer<? super SpecificRecord> receiver) {
    readEvents(
        event -> {
          if (kept.test(event)) {
            receiver.accept(event);
          }
        });
  }

  private void readEvents(Consumer<SpecificRecord> receiver) {
    requireSendable();
    String fishery = definition().getId();
    gathering.choices().events(fishery).forEach(receiver);
    held.forEach(observation -> receiver.accept(observation.event(fishery)));
    FishIds again = new FishIds();
    for (TableReading reading : streamed) {
      try {
        reading.read(
            again,
            new Problems(),
            observation -> {
              if (observation.isStreamed()) {
                receiver.accept(observation.event(fishery));
              }
            },
            rows -> {});
      } catch (UnreadableFileException e) {
        throw new ImportException(Problem.inFile(reading.source().name(), e.line(), e.reason()));
      }
    }
    gathering.requireUnchanged();
  }

  /**
   * Sends the definition if it is new, then the observations, and waits until Kafka has them all.
   * Unnumbered fish that an earlier import gave for the same days and places, beyond those in this
   * one, are retracted.
   *
   * @param confirmations sent with them, in the same batch
   * @param progress told how many observations have been queued so far
   * @throws ImportException as {@link #forEachEvent} does
   * @throws org.apache.kafka.common.KafkaException if Kafka does not take them
   */
  public Delivery send(
      Cluster cluster,
      Origin origin,
      List<? extends SpecificRecord> confirmations,
      LongConsumer progress) {
    requireSendable();
    requireNoSplice(cluster);
    SurplusFish surplus = SurplusFish.find(cluster, definition().getId(), ids);
    List<SpecificRecord> absent =
        new ArrayList<>(gathering.retractsAbsent() ? absent(cluster) : List.of());
    absent.addAll(withdrawnNotes(cluster));
    String names =
        files.stream()
            .map(FileReport::file)
            .distinct()
            .limit(MOST_FILES_NAMED)
            .collect(Collectors.joining(", "));
    BatchDraft batch =
        new BatchDraft(definition().getId(), names.isEmpty() ? origin : origin.with(names));
    try (EventSender sender = new EventSender(cluster)) {
      Consumer<SpecificRecord> out = event -> sender.add(event, batch.take(event));
      sender.add(batch.opening());
      Loads loads =
          new Loads(
              batch.opening().getId(), Map.of(definition().getId(), eventCount() + absent.size()));
      loads.starts().forEach(sender::add);
      sender.flush();
      if (definitionToSend().isPresent()) {
        out.accept(definition());
        HeldFishery.revival(cluster, definition().getId()).ifPresent(out);
      }
      confirmations.forEach(out);
      long[] sent = {0};
      forEachEvent(
          event -> {
            out.accept(event);
            progress.accept(++sent[0]);
          });
      long retracted = surplus.retract(out::accept);
      absent.forEach(out);
      interview.toRemember().forEach(out);
      sender.flush();
      loads.ends().forEach(sender::add);
      return new Delivery(
          BatchDraft.finish(sender, batch.toBatch()).getId(), sent[0], retracted + absent.size());
    }
  }

  /** Retractions of the notes on seasons that {@code fishery.yaml} no longer lists. */
  private List<SeasonNote> withdrawnNotes(Cluster cluster) {
    return gathering.choices().lists().isEmpty()
        ? List.of()
        : new HeldFisheries(cluster)
            .seasonNotes(definition().getId()).stream()
                .filter(gathering.choices()::withdraws)
                .map(Observations::retraction)
                .toList();
  }

  /**
   * Checks that no station of the import holds a live feed with no stated offset. Sending does too.
   *
   * @throws ImportException naming each such station
   */
  public void requireNoSplice(Cluster cluster) {
    if (firstReadings.isEmpty()) {
      return;
    }
    FedStations fed = FedStations.on(cluster);
    List<Problem> splices = new ArrayList<>();
    for (Inspection.Held first : firstReadings) {
      fed.refusal(first.observation().event(definition().getId()))
          .ifPresent(
              cause ->
                  splices.add(Problem.inFile(first.file(), first.observation().line(), cause)));
    }
    if (!splices.isEmpty()) {
      throw new ImportException(splices, splices.size(), "");
    }
  }

  /** Retractions of the values held for these places and dates that the files lack. */
  public List<SpecificRecord> absent(Cluster cluster) {
    return AbsentValues.find(cluster, heldEvents());
  }

  /** What sending would change, but for single fish and timed readings. */
  public Preview preview(Holdings holdings, List<SpecificRecord> absent, boolean withForecasts) {
    List<SpecificRecord> events = new ArrayList<>(heldEvents());
    events.addAll(gathering.choices().events(definition().getId()));
    if (definitionToSend().isPresent()) {
      events.add(definition());
      events.add(Screening.revival(definition().getId()));
    }
    events.addAll(retractsAbsent() ? absent : List.of());
    return Preview.of(holdings, events, withForecasts, Instant.now());
  }

  /** The fishery's stations, and any others that the files have daily or monthly values of. */
  public Set<String> stations() {
    Set<String> stations = new HashSet<>(Definitions.stations(definition()));
    heldEvents().stream()
        .filter(event -> BatchIds.fisheryOf(event) == null)
        .forEach(event -> stations.add(Topics.inputFor(event).keyOf(event)));
    return stations;
  }

  private List<SpecificRecord> heldEvents() {
    return held.stream().map(observation -> observation.event(definition().getId())).toList();
  }

  /** What was understood, for people. It leaves out the problems. */
  public String describe() {
    return ReportText.of(this);
  }

  private void requireSendable() {
    if (!canSend()) {
      throw new ImportException(problems(), problemCount(), "");
    }
    gathering.requireUnchanged();
  }
}
