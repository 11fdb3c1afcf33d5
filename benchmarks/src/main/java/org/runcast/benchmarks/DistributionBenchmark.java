package org.runcast.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.runcast.app.maps.GridSources;
import org.runcast.cli.Runcast;
import org.runcast.models.distribution.DistributionModel;
import org.runcast.models.projection.Grid;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Job;
import org.runcast.models.projection.Jobs;
import org.runcast.models.projection.Result;

/**
 * Thirty years of Atlantic cod as a whole command, then how cost follows the size of a range. The
 * argument is a folder of ocean layers; without one, the ocean is generated.
 */
final class DistributionBenchmark implements Benchmark {
  private static final List<String> SPECIES =
      List.of("western-rock-lobster", "small-yellow-croaker", "atlantic-cod", "dolphinfish");

  private final DistributionModel model = new DistributionModel();

  /** Runs the command, and prints the most memory that it held in kB, then its CPU time in ms. */
  static final class Command {
    private Command() {}

    public static void main(String[] args) throws IOException {
      int status = Runcast.commandLine().setOut(new PrintWriter(Writer.nullWriter())).execute(args);
      Path linux = Path.of("/proc/self/status");
      List<String> lines = Files.exists(linux) ? Files.readAllLines(linux) : List.of();
      System.out.println(
          lines.stream()
              .filter(line -> line.startsWith("VmHWM"))
              .map(line -> line.replaceAll("\\D", ""))
              .findFirst()
              .orElse("NaN"));
      System.out.println(
          ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toMillis());
      System.exit(status);
    }
  }

  @Override
  public void run(List<String> args, Report report) throws Exception {
    Map<String, String> ocean = args.isEmpty() ? Map.of() : Map.of("ocean", args.get(0));
    report.note(args.isEmpty() ? "On the generated ocean." : "On the layers in " + args.get(0));
    wholeCommand(ocean, "default heap", List.of("-XX:+UseSerialGC"), report);
    wholeCommand(ocean, "128 MB heap", List.of("-XX:+UseSerialGC", "-Xmx128m"), report);
    Map<String, List<Grid>> grids = GridSources.read(ocean, Path.of(""));
    List<Timed> runs = new ArrayList<>();
    for (int i = SPECIES.size() - 1; i >= 0; i--) {
      runs.add(project(SPECIES.get(i), grids));
    }
    for (Timed run : runs) {
      report.compare(
          run.name(), "s", run.seconds(), "dolphinfish, in CPU time", runs.get(0).seconds());
    }
  }

  private static void wholeCommand(
      Map<String, String> ocean, String heap, List<String> options, Report report)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "project", "distribution", "--set", "species=atlantic-cod", "--format", "json"));
    ocean.values().forEach(folder -> command.addAll(List.of("--grid", "ocean=" + folder)));
    long began = System.nanoTime();
    ProcessBuilder program = Programs.java(options, Command.class, command.toArray(String[]::new));
    List<String> printed = Programs.output(program);
    report.figure("Atlantic cod, whole command, " + heap, "s", (System.nanoTime() - began) / 1e9);
    report.figure("its CPU time", "s", Double.parseDouble(printed.get(1)) / 1000);
    report.figure("its peak resident memory", "MB", Double.parseDouble(printed.get(0)) / 1024);
  }

  private record Timed(String name, double seconds) {}

  private Timed project(String species, Map<String, List<Grid>> grids) {
    Job job =
        model.plan(
            new Inputs(
                model.spec().settings(Map.of("species", species)), 1, null, Map.of(), grids));
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long[] workerNs = new long[1];
    Result result = Jobs.run(job, 1, () -> workerNs[0] = clock.getCurrentThreadCpuTime());
    float[] today = result.maps().get(0).frames().get(0).values();
    long cells = IntStream.range(0, today.length).filter(i -> today[i] > 0).count();
    return new Timed(
        String.format(Locale.ROOT, "%s, %,d cells", species, cells), workerNs[0] / 1e9);
  }
}
