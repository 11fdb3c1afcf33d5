package org.runcast.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.runcast.benchmarks.stream.Fleet;
import org.runcast.benchmarks.stream.Host;
import org.runcast.benchmarks.stream.Rig;
import org.runcast.benchmarks.stream.Subject;
import org.runcast.topics.Cluster;

/** CPU for each record, and memory, with ten times the fisheries or ten times the fish. */
final class StreamScaleBenchmark implements Benchmark {
  private static final int TENFOLD = 10;
  private static final int DAYS = 4;

  private record Outcome(double cpuMicros, Host.Memory memory) {}

  @Override
  public void run(List<String> args, Report report) throws IOException {
    Flags flags =
        new Flags(args, Map.of("--fisheries", 100, "--seasons", 3, "--heap", Rig.USUAL_HEAP_MB));
    int usualSize = flags.get("--fisheries");
    int seasons = flags.get("--seasons");
    try (Workspace workspace = Workspace.create();
        Rig rig = new Rig(workspace.folder(), Programs::java)) {
      // One JVM, the largest case first, so that the small one does not pay for the compiler.
      Host host = rig.host(flags.get("--heap"));
      Outcome moreFisheries = measure(rig, host, TENFOLD * usualSize, seasons, Fleet.USUAL_FISH);
      Outcome usual = measure(rig, host, usualSize, seasons, Fleet.USUAL_FISH);
      String baseline = "%,d fisheries, %d fish a day".formatted(usualSize, Fleet.USUAL_FISH);
      compare(report, "ten times the fisheries", moreFisheries, baseline, usual);
      Outcome moreFish = measure(rig, host, usualSize, seasons, TENFOLD * Fleet.USUAL_FISH);
      compare(report, "ten times the fish", moreFish, baseline, usual);
      report.figure("most memory the process held", "MB", moreFish.memory.peakResidentMb());
    }
  }

  private static Outcome measure(Rig rig, Host host, int fisheries, int seasons, int fish) {
    Cluster cluster = rig.freshCluster();
    Fleet fleet = new Fleet(cluster, fisheries, seasons);
    fleet.sendHistory();
    fleet.sendDay(0, fish);
    host.open(Subject.RUNCAST, cluster);
    long records = 0;
    double cpuSeconds = 0;
    for (int day = 1; day <= DAYS; day++) {
      records += fleet.sendDay(day, fish);
      cpuSeconds += host.catchUp().cpuSeconds();
    }
    return new Outcome(1e6 * cpuSeconds / records, host.memory());
  }

  private static void compare(
      Report report, String name, Outcome larger, String baseline, Outcome usual) {
    report.compare(name + ", CPU a record", "us", larger.cpuMicros, baseline, usual.cpuMicros);
    report.compare(
        name + ", live heap", "MB", larger.memory.heapMb(), baseline, usual.memory.heapMb());
    report.compare(
        name + ", RocksDB", "MB", larger.memory.rocksDbMb(), baseline, usual.memory.rocksDbMb());
  }
}
