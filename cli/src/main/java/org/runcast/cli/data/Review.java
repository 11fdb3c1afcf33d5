package org.runcast.cli.data;

import java.io.Console;
import java.io.PrintWriter;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.cli.terminal.Text;
import org.runcast.events.Doubt;
import org.runcast.fishery.doubts.Holdings;
import org.runcast.fishery.doubts.OnDoubt;
import org.runcast.fishery.preview.Preview;
import org.runcast.ingest.ImportPlan;
import org.runcast.ingest.log.HeldFishery;
import org.runcast.topics.Cluster;

/** Shows what an import would change, and settles what to do about its doubts. */
record Review(PrintWriter out, PrintWriter err) {
  private static final int MOST_DOUBTS_SHOWN = 20;

  /** The cluster is null for a home that has none yet. */
  Preview show(ImportPlan plan, @Nullable Cluster cluster, boolean dryRun) {
    String id = plan.definition().getId();
    Holdings held =
        cluster == null ? Holdings.none(id) : HeldFishery.on(cluster, id, plan.stations());
    List<SpecificRecord> absent =
        cluster == null || held.observations().isEmpty() ? List.of() : plan.absent(cluster);
    // A first import has no forecast to move, so it need not wait for the models.
    Preview preview = plan.preview(held, absent, dryRun || held.definition() != null);
    preview.lines().forEach(line -> out.println(Text.plain(line)));
    if (!absent.isEmpty()) {
      out.println(
          Text.format(
              "Held for these places and dates, but not in the files: %,d. %s",
              absent.size(),
              plan.retractsAbsent()
                  ? "The import retracts them."
                  : "They stay, unless you give --absent retract."));
    }
    out.flush();
    List<Doubt> doubts = preview.doubts();
    doubts.stream()
        .limit(MOST_DOUBTS_SHOWN)
        .forEach(doubt -> err.println("Warning: " + Text.plain(doubt.getMessage())));
    if (doubts.size() > MOST_DOUBTS_SHOWN) {
      err.println(Text.format("... and %,d more", doubts.size() - MOST_DOUBTS_SHOWN));
    }
    err.flush();
    return preview;
  }

  /** Whether the doubts are to be confirmed. Fails if they are to stop the import. */
  boolean confirms(List<Preview> previews, @Nullable OnDoubt chosen) {
    if (previews.stream().allMatch(preview -> preview.doubts().isEmpty())) {
      return false;
    }
    OnDoubt answer = chosen == null ? ask() : chosen;
    if (answer == OnDoubt.REFUSE) {
      throw new CommandFailure("Nothing was sent. If it is right as it is, give --doubts confirm.");
    }
    return answer == OnDoubt.CONFIRM;
  }

  @SuppressWarnings("SystemConsoleNull") // Where a console is no terminal, its input just ends.
  private static OnDoubt ask() {
    Console console = System.console();
    String typed =
        console == null ? null : console.readLine("Is it right as it is? Send it [y/N]: ");
    if (typed == null) {
      return OnDoubt.WARN;
    }
    return typed.strip().matches("(?i)y(es)?") ? OnDoubt.CONFIRM : OnDoubt.REFUSE;
  }
}
