package org.runcast.cli.demo;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.runcast.app.Service;
import org.runcast.cli.broker.EmbeddedBroker;
import org.runcast.cli.broker.Ports;
import org.runcast.cli.project.DemoScenarios;
import org.runcast.cli.serve.Listening;
import org.runcast.cli.terminal.Cleanup;
import org.runcast.cli.terminal.Text;
import org.runcast.simulator.Pace;
import org.runcast.topics.Cluster;
import org.runcast.topics.Definitions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code runcast demo}. */
@Command(
    name = "demo",
    description =
        "Start a broker and the service, and replay a season day by day. Nothing is kept.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class DemoCommand implements Callable<Integer> {
  private static final double SLOWEST_PACE_SECONDS = 3600;

  @Spec private CommandSpec spec;
  @Mixin private Listening listening;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "A data folder. Default: a synthetic fishery.")
  private @Nullable Path data;

  @Option(names = "--season", paramLabel = "YEAR", description = "The season. Default: the last.")
  private @Nullable Integer year;

  @Option(
      names = "--pace",
      paramLabel = "SECONDS",
      description = "Time for each day. Default: 0.5.")
  private double paceSeconds = 0.5;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The synthetic fishery's seed. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--exit",
      description = "Stop when the season ends, rather than keep the dashboard up.")
  private boolean exit;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!(paceSeconds >= 0 && paceSeconds <= SLOWEST_PACE_SECONDS)) {
      throw new ParameterException(spec.commandLine(), "--pace must be from 0 to 3600 seconds.");
    }
    listening.yieldUsualPort();
    listening.check();
    PrintWriter out = spec.commandLine().getOut();
    DemoSeason season =
        data == null
            ? DemoSeason.synthetic(seed, year)
            : DemoSeason.of(data, year, note -> out.println(Text.plain(note)));
    out.println(
        Text.plain(Definitions.name(season.definition()))
            + ", season "
            + season.year()
            + (season.definition().getSynthetic()
                ? ". These data are synthetic, not a real fishery."
                : "."));
    out.println("Starting Kafka and the service ...");
    try (Cleanup opened = new Cleanup()) {
      Path home = opened.temporaryFolder("runcast-demo");
      EmbeddedBroker broker =
          opened.add(EmbeddedBroker.scratch(home.resolve("kafka"), Ports.free()));
      Cluster cluster = Cluster.at(broker.bootstrapServers()).withLayout(1, 1);
      Service service = opened.add(Service.start(listening.settings(cluster, home, null)));
      out.println("Dashboard: " + service.url());
      out.println("Kafka:     " + cluster.bootstrapServers());
      out.println("Loading " + season.replay().history().size() + " records of history ...");
      Playback playback = opened.add(new Playback(service.cluster(), season, out));
      playback.sendHistory();
      if (!exit && data == null) {
        playback.sendAfterFirstDay(DemoRegion.events(seed, LocalDate.now(ZoneOffset.UTC)));
      }
      if (!exit) {
        DemoScenarios.sendAfterFirstForecast(service, season.definition());
      }
      playback.playSeason(Pace.every(Duration.ofMillis(Math.round(paceSeconds * 1000))));
      playback.closeSeason();
      OptionalDouble run = season.finalRun();
      out.println(
          "The season is over."
              + (run.isPresent() ? " The run was " + Text.fish(run.getAsDouble()) + " fish." : ""));
      if (!exit) {
        out.println("The dashboard stays up at " + service.url() + " until Ctrl-C.");
        service.awaitFailure();
      }
    }
    return 0;
  }
}
