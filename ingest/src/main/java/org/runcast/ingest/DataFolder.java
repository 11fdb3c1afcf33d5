package org.runcast.ingest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.FisheryDefinition;
import org.runcast.fishery.Fishery;
import org.runcast.fishery.doubts.Screening;
import org.runcast.fishery.forecast.FisheryForecaster;
import org.runcast.fishery.forecast.Present;
import org.runcast.fishery.ledger.MemoryLedger;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.report.Problem;

/**
 * A fishery's data folder, held in memory. {@link ImportPlan} streams folders too large for that.
 *
 * @param events the observations, without the definition
 */
public record DataFolder(FisheryDefinition definition, List<SpecificRecord> events) {
  public DataFolder {
    events = List.copyOf(events);
  }

  /**
   * Reads a folder.
   *
   * @throws ImportException listing every problem
   */
  public static DataFolder read(Path folder) {
    return read(folder, note -> {});
  }

  /**
   * The same, telling {@code notes} of each file passed over, all that was assumed or summed, and
   * what looks like a mistake.
   */
  public static DataFolder read(Path folder, Consumer<String> notes) {
    if (!Files.isDirectory(folder)) {
      throw new ImportException(Problem.inFile(folder.toString(), 0, "there is no such folder"));
    }
    ImportPlan plan =
        ImportPlan.read(List.of(folder), ImportOptions.NONE, ImportPlan.Fisheries.NONE);
    if (!plan.canSend()) {
      throw new ImportException(plan.problems(), plan.problemCount(), advice(plan));
    }
    plan.notes().forEach(notes);
    plan.files()
        .forEach(
            file ->
                file.notes()
                    .forEach(note -> notes.accept(Words.quotable(file.file()) + ": " + note)));
    List<SpecificRecord> events = new ArrayList<>();
    plan.forEachEvent(events::add);
    Screening screening = new Screening(new MemoryLedger(events).ledger(), plan.definition(), null);
    var unused = screening.rollUp(List.of());
    screening.doubts().forEach(doubt -> notes.accept("Warning: " + doubt.getMessage()));
    return new DataFolder(plan.definition(), events);
  }

  /** Its forecasts and scores, as of the fishery's own date today. */
  public Fishery fishery() {
    return new Fishery(
        FisheryForecaster.of(definition, events),
        Present.on(LocalDate.now(ZoneId.of(definition.getTimeZone()))));
  }

  /** Commands that take a whole folder lack the flags that messages name. */
  private static String advice(ImportPlan plan) {
    return plan.problems().stream().anyMatch(problem -> problem.settledBy() != null)
        ? "\n"
            + "These flags belong to \"runcast import\". To keep one with the folder, in"
            + " imports.yaml, run: runcast import FILE --dry-run --save FLAG"
        : "";
  }
}
