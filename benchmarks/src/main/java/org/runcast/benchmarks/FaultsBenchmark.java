package org.runcast.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.runcast.benchmarks.faults.Audit;
import org.runcast.benchmarks.faults.FaultRun;
import org.runcast.topics.Topics;

/** The fault test in full. A run that fails leaves its folder, with every process's log. */
final class FaultsBenchmark implements Benchmark {
  private static final int BREACHES_SHOWN = 100;

  @Override
  public void run(List<String> args, Report report) throws IOException, InterruptedException {
    Flags flags =
        new Flags(args, Map.of("--seed", 1, "--kills", 50, "--patience", 1, "--minutes", 600));
    Workspace workspace = Workspace.create();
    System.err.println("Logs are in " + workspace.folder());
    FaultRun run =
        new FaultRun(
            flags.get("--seed"),
            flags.get("--kills"),
            flags.get("--patience"),
            System.err::println);
    Audit audit =
        run.run(workspace.folder(), Programs::java, Duration.ofMinutes(flags.get("--minutes")));
    List<String> breaches = audit.breaches();
    List<Duration> recoveries = run.recoveries();
    report.figure("brokers killed", "", (double) run.brokersKilled());
    report.figure("instances killed", "", (double) run.instancesKilled());
    report.figure("records acknowledged", "", audit.acknowledged().size());
    report.figure("forecasts issued", "", audit.values(Topics.FORECASTS).size());
    report.figure("alerts raised or cleared", "", audit.values(Topics.ALERTS).size());
    report.figure("projections", "", audit.values(Topics.PROJECTIONS).size());
    report.figure("dead letters", "", audit.values(Topics.DEAD_LETTERS).size());
    report.figure(
        "a round of faults until whole, median",
        "s",
        seconds(recoveries.get(recoveries.size() / 2)));
    report.figure(
        "a round of faults until whole, longest",
        "s",
        seconds(recoveries.get(recoveries.size() - 1)));
    report.figure("breaches", "", breaches.size());
    breaches.stream().limit(BREACHES_SHOWN).forEach(report::note);
    if (!breaches.isEmpty()) {
      throw new IllegalStateException("The fault test failed; see " + workspace.folder());
    }
    workspace.close();
  }

  private static double seconds(Duration duration) {
    return duration.toMillis() / 1000.0;
  }
}
