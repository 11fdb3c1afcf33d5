package org.runcast.cli.data;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;
import org.runcast.cli.cluster.ClusterOptions;
import org.runcast.cli.cluster.Connection;
import org.runcast.cli.terminal.Cleanup;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.cli.terminal.Progress;
import org.runcast.cli.terminal.Text;
import org.runcast.events.FisherySetting;
import org.runcast.fishery.doubts.OnDoubt;
import org.runcast.fishery.preview.Preview;
import org.runcast.ingest.ImportPlan;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.folder.FolderFiles;
import org.runcast.ingest.log.Origin;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.report.Delivery;
import org.runcast.ingest.report.Problem;
import org.runcast.topics.Cluster;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code runcast import}. */
@Command(
    name = "import",
    description =
        "Read CSV, TSV, XLSX or JSON files, or data folders, and send their values. Nothing is sent"
            + " if any row is bad.",
    sortOptions = false,
    abbreviateSynopsis = true,
    modelTransformer = ImportFlags.class)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ClusterOptions kafka;

  @Parameters(arity = "1..*", paramLabel = "PATH", description = "Files and data folders.")
  private List<Path> paths;

  @Option(
      names = "--dry-run",
      order = 1,
      description = "Show what was understood, and send nothing.")
  private boolean dryRun;

  @Option(
      names = "--save",
      order = 2,
      description = "Keep these flags for these files, in imports.yaml beside them.")
  private boolean save;

  @Option(
      names = "--save-for",
      order = 3,
      paramLabel = "PATTERN",
      description = "Keep them for every file with such a name: 'counts-*.csv'.")
  private @Nullable String pattern;

  @Option(
      names = "--doubts",
      order = 4,
      paramLabel = "WHAT",
      description =
          "If something looks like a mistake: warn, refuse or confirm. Default: ask at a terminal, else warn.")
  private @Nullable OnDoubt onDoubt;

  @Override
  public Integer call() throws IOException {
    ImportOptions options = ImportFlags.given(spec);
    try (Cleanup opened = new Cleanup()) {
      Optional<Connection> existing = existingCluster().map(opened::add);
      List<ImportPlan> plans =
          read(
              options,
              existing
                  .map(c -> ImportPlan.Fisheries.on(c.cluster()))
                  .orElse(ImportPlan.Fisheries.NONE));
      requireSendable(plans);
      existing.ifPresent(
          connection -> plans.forEach(plan -> plan.requireNoSplice(connection.cluster())));
      if (save || pattern != null) {
        save(options);
        for (ImportPlan plan : plans) {
          for (Map.Entry<Path, ImportOptions> answered : plan.answers().entrySet()) {
            Path file = answered.getKey();
            ImportPlan.saveOptions(
                folder(file),
                pattern != null ? pattern : FolderFiles.name(file),
                answered.getValue());
          }
        }
      }
      Review review = new Review(out(), err());
      List<Preview> previews =
          plans.stream()
              .map(
                  plan -> review.show(plan, existing.map(Connection::cluster).orElse(null), dryRun))
              .toList();
      if (dryRun) {
        out()
            .println(
                "Dry run: read "
                    + Words.counted(plans.stream().mapToLong(ImportPlan::eventCount).sum(), "value")
                    + ", and sent nothing.");
        return 0;
      }
      boolean confirmed = review.confirms(previews, onDoubt);
      Connection connection = existing.orElseGet(() -> opened.add(kafka.open()));
      for (int i = 0; i < plans.size(); i++) {
        send(
            plans.get(i),
            confirmed ? previews.get(i).confirmations() : List.of(),
            connection.cluster());
      }
      if (connection.startedBroker()) {
        out()
            .println(
                "They are stored in "
                    + kafka.home()
                    + ". Run 'runcast serve' to see the forecast.");
      }
    }
    return 0;
  }

  /** Files are read by the definition a fishery already has. A new home has none to look up. */
  private Optional<Connection> existingCluster() {
    try {
      return Optional.of(kafka.openRunning());
    } catch (CommandFailure notRunning) {
      return Files.isDirectory(kafka.home().resolve("kafka"))
          ? Optional.of(kafka.open())
          : Optional.empty();
    }
  }

  /** One plan for each folder, unless a fishery is named. */
  private List<ImportPlan> read(ImportOptions options, ImportPlan.Fisheries fisheries) {
    Map<Path, List<Path>> byFishery = new LinkedHashMap<>();
    boolean named = options.get(ImportOption.FISHERY).isPresent();
    paths.forEach(
        path ->
            byFishery
                .computeIfAbsent(folder(named ? paths.get(0) : path), key -> new ArrayList<>())
                .add(path));
    List<ImportPlan> plans = new ArrayList<>();
    for (List<Path> group : byFishery.values()) {
      ImportPlan plan =
          ImportPlan.read(
              group,
              options,
              fisheries,
              new RowCounter(err(), "Reading"),
              TerminalAsker.ifPresent());
      if (plan.canSend() || !plan.files().isEmpty()) {
        out().println(plan.describe() + "\n");
      }
      plans.add(plan);
    }
    out().flush();
    return plans;
  }

  private static Path folder(Path path) {
    Path whole = path.toAbsolutePath().normalize();
    return Files.isDirectory(whole) ? whole : Objects.requireNonNull(whole.getParent());
  }

  private void requireSendable(List<ImportPlan> plans) {
    List<Problem> problems = plans.stream().flatMap(plan -> plan.problems().stream()).toList();
    long count = plans.stream().mapToLong(ImportPlan::problemCount).sum();
    problems.forEach(err()::println);
    if (count > problems.size()) {
      err().println(Text.format("... and %,d more", count - problems.size()));
    }
    String found = Words.counted(count, "problem");
    if (!plans.stream().allMatch(ImportPlan::canSend)) {
      boolean onlyRows = plans.stream().allMatch(ImportPlan::hasOnlyBadRows);
      throw new CommandFailure(
          found
              + ", so nothing was "
              + (save || pattern != null ? "saved or " : "")
              + "sent."
              + (onlyRows ? " Correct the rows, or leave them out with --bad-rows skip." : ""));
    } else if (count > 0) {
      err().println(found + ": those values are left out.");
    }
    err().flush();
  }

  private void save(ImportOptions options) throws IOException {
    for (Path path : paths) {
      String names =
          pattern != null
              ? pattern
              : Files.isDirectory(path) ? "*" : String.valueOf(path.getFileName());
      out()
          .println(
              "Saved the flags for "
                  + Text.plain(names)
                  + " in "
                  + ImportPlan.saveOptions(folder(path), names, options)
                  + ".");
    }
  }

  private void send(ImportPlan plan, List<FisherySetting> confirmations, Cluster cluster) {
    Delivery delivery;
    try (Progress progress = new Progress(err(), "Sending", plan.eventCount())) {
      delivery =
          plan.send(cluster, Origin.ofThisUser("runcast import"), confirmations, progress::stepTo);
    } catch (KafkaException e) {
      err().println("Part of the import may have been sent. Running it again is safe.");
      throw e;
    }
    boolean defined =
        plan.definitionToSend().filter(definition -> !definition.getImplied()).isPresent();
    out()
        .println(
            Text.format(
                "Sent %s%s to %s%s.",
                defined ? "the definition and " : "",
                Words.counted(delivery.sent(), "value"),
                plan.definition().getId(),
                delivery.retracted() == 0
                    ? ""
                    : Text.format(", and retracted %,d", delivery.retracted())));
    out().println("To take it back: runcast undo " + delivery.batch());
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
