package org.runcast.ingest.records;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.DischargeReading;
import org.runcast.events.TemperatureReading;
import org.runcast.ingest.ImportPlan;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.report.FileReport;
import org.runcast.ingest.report.Problem;
import org.runcast.topics.Topics;

/** Reads a user's file of temperature or discharge as {@code runcast import} would. */
public final class StationFile {
  private StationFile() {}

  /**
   * The readings of one station, under the id that the scenario follows.
   *
   * @param role the name that the model has for the series
   * @param kind temperature or discharge
   * @throws DataFileException listing every problem
   */
  public static List<SpecificRecord> read(
      String role, String kind, DataSource source, String station, Consumer<String> notes) {
    source.refuseChoicesBut();
    ImportPlan plan = plan(source, kind, station);
    if (!plan.canSend()) {
      throw new DataFileException(problems(plan, role));
    }
    plan.problems().forEach(problem -> notes.accept("left out " + problem));
    for (FileReport file : plan.files()) {
      file.notes().stream()
          .filter(note -> !note.startsWith("fishery.yaml"))
          .forEach(note -> notes.accept(file.file() + ": " + note));
    }
    if (plan.files().stream()
        .flatMap(file -> file.notes().stream())
        .anyMatch(note -> note.contains(" --"))) {
      notes.accept(spelling(role, "OPTION"));
    }
    Map<String, List<SpecificRecord>> byStation = new TreeMap<>();
    plan.forEachEvent(
        event -> {
          if (event instanceof TemperatureReading || event instanceof DischargeReading) {
            String named = Topics.inputFor(event).keyOf(event);
            byStation.computeIfAbsent(named, s -> new ArrayList<>()).add(event);
            event.put(event.getSchema().getField("station").pos(), station);
          }
        });
    if (byStation.size() == 1) {
      return byStation.values().iterator().next();
    }
    List<SpecificRecord> chosen = byStation.get(station);
    if (chosen == null) {
      throw new DataFileException(
          byStation.isEmpty()
              ? source.file() + ": holds no " + kind
              : "%s: holds the stations %s. Choose one with --station %s=ID."
                  .formatted(source.file(), String.join(", ", byStation.keySet()), role));
    }
    return chosen;
  }

  /** A file that names no station is the scenario's. */
  private static ImportPlan plan(DataSource source, String kind, String station) {
    List<Path> file = List.of(source.file());
    ImportOptions options =
        source
            .importOptions()
            .with(ImportOption.KIND, kind)
            .with(ImportOption.FISHERY, "projection");
    ImportPlan plan = ImportPlan.read(file, options, ImportPlan.Fisheries.NONE);
    return plan.problems().stream().anyMatch(problem -> problem.settledBy() == ImportOption.PLACE)
        ? ImportPlan.read(
            file, options.with(ImportOption.PLACE, station), ImportPlan.Fisheries.NONE)
        : plan;
  }

  private static String spelling(String role, String option) {
    return "In a projection, --%s VALUE is written --read %s.%1$s=VALUE.".formatted(option, role);
  }

  private static String problems(ImportPlan plan, String name) {
    int shown = Math.min(20, plan.problems().size());
    String lines =
        plan.problems().stream()
            .limit(shown)
            .map(Object::toString)
            .collect(Collectors.joining("\n"));
    long more = plan.problemCount() - shown;
    String options =
        plan.problems().stream()
            .map(Problem::settledBy)
            .filter(Objects::nonNull)
            .distinct()
            .map(option -> "\n" + spelling(name, option.key()))
            .collect(Collectors.joining());
    return lines + (more > 0 ? "\n... and " + more + " more" : "") + options;
  }
}
