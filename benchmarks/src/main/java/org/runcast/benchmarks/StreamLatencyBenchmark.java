package org.runcast.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.runcast.benchmarks.stream.Answers;
import org.runcast.benchmarks.stream.Fleet;
import org.runcast.benchmarks.stream.Host;
import org.runcast.benchmarks.stream.Rig;
import org.runcast.benchmarks.stream.Subject;
import org.runcast.benchmarks.stream.Traffic;
import org.runcast.topics.Cluster;

/** The time from sending a fish to reading a forecast that uses it, at a steady rate of records. */
final class StreamLatencyBenchmark implements Benchmark {
  private static final String BASELINE = "storing and forwarding";
  private static final Duration WARM_UP = Duration.ofSeconds(8);
  private static final int RECORDS_IN_REPORT = 50;

  private record Load(String name, int recordsInReport) {}

  /** The last shows how much of the one before was the compiler's and the caches' warming up. */
  private static final List<Load> LOADS =
      List.of(
          new Load("reports of " + RECORDS_IN_REPORT + " records", RECORDS_IN_REPORT),
          new Load("each record from another fishery", 1),
          new Load("the same again", 1));

  @Override
  public void run(List<String> args, Report report) throws IOException {
    Flags flags =
        new Flags(
            args, Map.of("--fisheries", 1000, "--seasons", 3, "--seconds", 15, "--rate", 1000));
    try (Workspace workspace = Workspace.create();
        Rig rig = new Rig(workspace.folder(), Programs::java)) {
      Cluster cluster = rig.freshCluster();
      Fleet fleet = new Fleet(cluster, flags.get("--fisheries"), flags.get("--seasons"));
      fleet.sendHistory();
      Host runcast = rig.host();
      Host baseline = rig.host();
      runcast.open(Subject.RUNCAST, cluster);
      baseline.open(Subject.FORWARDING, cluster);
      Traffic traffic = new Traffic(fleet, flags.get("--rate"));
      try (Answers forecasts = new Answers(Subject.RUNCAST, cluster);
          Answers forwarded = new Answers(Subject.FORWARDING, cluster)) {
        traffic.run(runcast, forecasts, RECORDS_IN_REPORT, WARM_UP);
        traffic.run(baseline, forwarded, RECORDS_IN_REPORT, WARM_UP);
        Duration timed = Duration.ofSeconds(flags.get("--seconds"));
        for (Load load : LOADS) {
          int records = load.recordsInReport();
          Duration oursBefore = runcast.cpu();
          double[] ours = traffic.run(runcast, forecasts, records, timed);
          double ourCores = cores(runcast.cpu().minus(oursBefore), timed);
          Duration theirsBefore = baseline.cpu();
          double[] theirs = traffic.run(baseline, forwarded, records, timed);
          double theirCores = cores(baseline.cpu().minus(theirsBefore), timed);

          report.compare(load.name() + ", median", "ms", at(0.5, ours), BASELINE, at(0.5, theirs));
          report.compare(load.name() + ", p99", "ms", at(0.99, ours), BASELINE, at(0.99, theirs));
          report.compare(load.name() + ", CPU", "cores", ourCores, BASELINE, theirCores);
        }
      }
    }
  }

  private static double cores(Duration cpu, Duration wall) {
    return (double) cpu.toMillis() / wall.toMillis();
  }

  private static double at(double level, double[] sorted) {
    return sorted[(int) Math.ceil(level * sorted.length) - 1];
  }
}
