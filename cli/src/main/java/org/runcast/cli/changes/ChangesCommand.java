package org.runcast.cli.changes;

import java.io.PrintWriter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.runcast.cli.cluster.ClusterOptions;
import org.runcast.cli.cluster.Connection;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.cli.terminal.Text;
import org.runcast.events.Batch;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisheryDoubts;
import org.runcast.events.FisherySetting;
import org.runcast.fishery.doubts.Screening;
import org.runcast.ingest.log.BatchDraft;
import org.runcast.ingest.log.Batches;
import org.runcast.ingest.log.HeldDefinitions;
import org.runcast.ingest.log.HeldFishery;
import org.runcast.ingest.log.Origin;
import org.runcast.topics.Cluster;
import org.runcast.topics.Definitions;
import org.runcast.topics.InvalidEventException;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** {@code runcast changes} and its actions. */
@Command(
    name = "changes",
    description = "List what changed a fishery and what looks wrong; confirm, rename, retire.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class ChangesCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private ClusterOptions kafka;

  @Option(
      names = "--fishery",
      scope = ScopeType.INHERIT,
      paramLabel = "ID",
      description = "The fishery. Default: all of them or, to rename, the only one.")
  private @Nullable String fishery;

  @Option(names = "--limit", paramLabel = "N", description = "List the newest N. Default: 50.")
  private int limit = 50;

  @Option(names = "--json", description = "The batches, one JSON object to a line.")
  private boolean json;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    try (Connection connection = kafka.open()) {
      Batches batches = Batches.on(connection.cluster());
      FisheryDefinition definition =
          fishery == null ? null : HeldDefinitions.on(connection.cluster()).get(fishery);
      Set<String> stations = definition == null ? Set.of() : Definitions.stations(definition);
      List<Batch> listed =
          batches
              .all()
              .filter(batch -> fishery == null || Batches.concerns(batch, fishery, stations))
              .limit(Math.max(limit, 1))
              .toList();
      listed.forEach(
          batch ->
              out.println(
                  json ? batches.json(batch).toString() : Text.plain(line(batch, batches))));
      if (!json) {
        if (listed.isEmpty()) {
          out.println("No changes.");
        }
        for (FisheryDoubts open : doubts(connection.cluster())) {
          out.println(
              "\nIn doubt in "
                  + open.getFishery()
                  + " ('runcast changes confirm ID' if it is right):");
          open.getDoubts()
              .forEach(doubt -> out.println(doubt.getId() + "  " + Text.plain(doubt.getMessage())));
        }
      }
    }
  }

  private static String line(Batch batch, Batches batches) {
    return Text.format(
        "%s  %s  %s  %s%s  [%s%s]",
        batch.getId(),
        batch.getSentAt().truncatedTo(ChronoUnit.SECONDS),
        Objects.requireNonNullElse(batch.getFishery(), String.join(", ", batch.getStations())),
        batches.isUndone(batch.getId()) ? "(undone) " : "",
        batch.getWhat(),
        batch.getWho().isEmpty() ? "" : batch.getWho() + ": ",
        batch.getSource());
  }

  private List<FisheryDoubts> doubts(Cluster cluster) {
    return TopicReader.latest(cluster, Topics.DOUBTS).values().stream()
        .filter(open -> fishery == null || open.getFishery().equals(fishery))
        .toList();
  }

  @Command(name = "confirm", description = "Say that what is doubted is right.")
  void confirm(
      @Parameters(paramLabel = "ID", description = "A doubt's id, from the list.") String id) {
    send(
        "confirm",
        cluster -> {
          List<FisherySetting> found =
              doubts(cluster).stream()
                  .flatMap(
                      open ->
                          open.getDoubts().stream()
                              .filter(doubt -> doubt.getId().equals(id))
                              .map(doubt -> Screening.confirmation(open.getFishery(), doubt)))
                  .toList();
          if (found.size() != 1) {
            throw new CommandFailure(
                found.isEmpty()
                    ? "There is no open doubt '"
                        + Text.plain(id)
                        + "'. 'runcast changes' lists them."
                    : "Several fisheries have that doubt. Give --fishery.");
          }
          return found.get(0);
        });
  }

  @Command(name = "rename", description = "Rename a place or, if the new name is in use, merge it.")
  void rename(
      @Parameters(paramLabel = "OLD") String from, @Parameters(paramLabel = "NEW") String to) {
    send(
        "rename",
        cluster -> {
          Set<String> ids = HeldDefinitions.on(cluster).keySet();
          String id =
              defined(fishery == null && ids.size() == 1 ? ids.iterator().next() : fishery, ids);
          try {
            return HeldFishery.on(cluster, id, Set.of()).renaming(from, to);
          } catch (InvalidEventException e) {
            throw new CommandFailure(Text.plain(String.valueOf(e.getMessage())), e);
          }
        });
  }

  @Command(name = "retire", description = "Take a fishery out of use. Its records stay in the log.")
  void retire(@Parameters(paramLabel = "FISHERY") String id) {
    send(
        "retire",
        cluster -> Screening.retirement(defined(id, HeldDefinitions.on(cluster).keySet())));
  }

  @Command(name = "restore", description = "Bring a retired fishery back.")
  void restore(@Parameters(paramLabel = "FISHERY") String id) {
    send(
        "restore",
        cluster ->
            HeldFishery.revival(cluster, id)
                .orElseThrow(
                    () -> new CommandFailure("No fishery '" + Text.plain(id) + "' is retired.")));
  }

  private static String defined(@Nullable String id, Set<String> ids) {
    if (id == null || !ids.contains(id)) {
      throw new CommandFailure(
          (id == null ? "Give --fishery" : "There is no fishery '" + Text.plain(id) + "'")
              + ". There are: "
              + String.join(", ", ids));
    }
    return id;
  }

  private void send(String action, Function<Cluster, FisherySetting> choice) {
    try (Connection connection = kafka.open()) {
      FisherySetting setting = choice.apply(connection.cluster());
      report(
          BatchDraft.send(
              connection.cluster(),
              setting.getFishery(),
              Origin.ofThisUser("runcast changes " + action),
              List.of(setting)),
          spec);
    }
  }

  static void report(Batch sent, CommandSpec spec) {
    spec.commandLine()
        .getOut()
        .println(
            "Done: "
                + Text.plain(sent.getWhat())
                + ".\nTo take it back: runcast undo "
                + sent.getId());
  }
}
