package org.runcast.ingest.drop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.Admin;
import org.jspecify.annotations.Nullable;
import org.runcast.events.FisheryDefinition;
import org.runcast.ingest.ImportException;
import org.runcast.ingest.ImportPlan;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Problems;
import org.runcast.ingest.folder.DefinitionWriter;
import org.runcast.ingest.folder.FolderFiles;
import org.runcast.ingest.folder.Mappings;
import org.runcast.ingest.log.HeldDefinitions;
import org.runcast.ingest.log.Origin;
import org.runcast.ingest.loop.BackgroundLoop;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.report.Delivery;
import org.runcast.ingest.table.UnreadableFileException;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topics;

/**
 * Imports the files put in a folder's subfolders, one subfolder to a fishery. Files are never moved
 * or changed. A refused file gets a list of its problems beside it.
 */
public final class DropFolder implements AutoCloseable {
  private static final Duration INTERVAL = Duration.ofMillis(400);

  private final Path root;
  private final Cluster cluster;
  private final Consumer<String> log;
  private final Arrivals arrivals;
  private final BackgroundLoop loop;
  private final Duration interval;

  private @Nullable Receipts receipts;
  private String lastTrouble = "";

  private DropFolder(Path root, Cluster cluster, Consumer<String> log, Duration interval) {
    this.root = root;
    this.cluster = cluster;
    this.log = log;
    this.interval = interval;
    arrivals = new Arrivals(root);
    loop = new BackgroundLoop("runcast-drop-folder", interval.multipliedBy(2), this::look);
  }

  /**
   * Starts watching, and creates the folder if need be.
   *
   * @param log told, in a line, of each file imported or refused
   */
  public static DropFolder watch(Path root, Cluster cluster, Consumer<String> log) {
    return watch(root, cluster, log, INTERVAL);
  }

  /** The same, looking this often. A file is read once two looks have found it unchanged. */
  public static DropFolder watch(
      Path root, Cluster cluster, Consumer<String> log, Duration interval) {
    DropFolder folder =
        new DropFolder(
            root, cluster, line -> log.accept(line.replaceAll("\\p{Cc}", "?")), interval);
    folder.loop.start();
    return folder;
  }

  /** Polls, since file system events do not reach across network shares and container mounts. */
  private Duration look() throws InterruptedException {
    try {
      for (Path file : arrivals.look()) {
        take(file);
        arrivals.done(file);
      }
      lastTrouble = "";
    } catch (IOException | ExecutionException | RuntimeException e) {
      if (!loop.isStopping() && !e.toString().equals(lastTrouble)) {
        log.accept("The drop folder will try again after this: " + e);
      }
      lastTrouble = e.toString();
    }
    return interval;
  }

  private void take(Path file) throws IOException, ExecutionException, InterruptedException {
    String name = root.relativize(file).toString();
    Path folder = Objects.requireNonNull(file.getParent());
    ImportOptions saved = Mappings.read(folder, new Problems()).optionsFor(FolderFiles.name(file));
    Receipts given = receipts();
    try {
      String digest = digest(file, saved);
      if (given.has(name, digest)) {
        explain(file, null);
      } else {
        ImportPlan plan = plan(file, saved);
        Delivery delivery =
            plan.send(cluster, new Origin("", "drop folder"), List.of(), sent -> stopIfClosed());
        given.add(name, digest);
        explain(file, null);
        if (plan.problemCount() > 0) {
          log.accept(
              "Skipped "
                  + Words.counted(plan.problemCount(), "bad value")
                  + ", from "
                  + plan.problems().get(0));
        }
        log.accept(
            "Imported %s into %s: %s."
                .formatted(
                    name,
                    plan.definition().getId(),
                    FolderFiles.isYaml(name)
                        ? "its definition"
                        : Words.counted(delivery.sent(), "value")));
        plan.files().forEach(report -> report.notes().forEach(note -> log.accept("  " + note)));
      }
    } catch (ImportException e) {
      refuse(file, String.valueOf(e.getMessage()));
    } catch (UnreadableFileException e) {
      refuse(file, name + ": " + e.reason());
    }
  }

  private static String digest(Path file, ImportOptions saved) {
    try {
      return Receipts.digest(file, saved);
    } catch (IOException e) {
      throw UnreadableFileException.of(e);
    }
  }

  private ImportPlan plan(Path file, ImportOptions saved) {
    SortedMap<String, FisheryDefinition> defined = HeldDefinitions.on(cluster);
    ImportOptions options = ImportOptions.NONE;
    if (root.equals(file.getParent())
        && FolderFiles.definition(root).isEmpty()
        && saved.get(ImportOption.FISHERY).isEmpty()) {
      if (defined.size() != 1) {
        throw new UnreadableFileException(
            0,
            "nothing says whose it is: move it into a folder named after its fishery"
                + (defined.isEmpty() ? "" : ", one of " + defined.keySet()));
      }
      options = options.with(ImportOption.FISHERY, defined.firstKey());
    }
    return ImportPlan.read(
        List.of(file),
        options,
        ImportPlan.Fisheries.on(cluster, id -> Optional.ofNullable(defined.get(id))),
        rows -> stopIfClosed());
  }

  private void stopIfClosed() {
    if (loop.isStopping()) {
      throw new CancellationException();
    }
  }

  private void refuse(Path file, String problems) {
    explain(
        file,
        "This file was not imported. It is tried again when it, or "
            + Mappings.FILE
            + " beside it, changes.\n"
            + "A flag named below goes in that file, without its dashes:\n\n"
            + DefinitionWriter.scalar(FolderFiles.name(file))
            + ":\n  flag: value\n\n"
            + problems
            + "\n");
    log.accept("Refused " + root.relativize(file) + ": " + problems.lines().findFirst().orElse(""));
  }

  /** Writes the list of a file's problems, or removes it. A read-only folder stops no import. */
  private void explain(Path file, @Nullable String text) {
    Path list = file.resolveSibling(FolderFiles.name(file) + FolderFiles.PROBLEMS_ENDING);
    try {
      if (text == null) {
        Files.deleteIfExists(list);
      } else {
        Receipts.replace(list, text);
      }
    } catch (IOException e) {
      log.accept("Cannot update " + list + ": " + e);
    }
  }

  private Receipts receipts() throws IOException, ExecutionException, InterruptedException {
    if (receipts == null) {
      String topic = cluster.name(Topics.DEFINITIONS);
      try (Admin admin = Admin.create(cluster.clientConfig(Map.of()))) {
        var described = admin.describeTopics(List.of(topic)).allTopicNames().get();
        receipts =
            new Receipts(
                root.resolve(".imported"),
                Objects.requireNonNull(described.get(topic)).topicId().toString());
      }
    }
    return receipts;
  }

  /** Stops. A file cut off part way has no receipt, and is imported again at the next start. */
  @Override
  public void close() {
    loop.close();
  }
}
