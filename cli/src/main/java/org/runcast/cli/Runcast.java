package org.runcast.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.runcast.cli.backtest.BacktestCommand;
import org.runcast.cli.changes.ChangesCommand;
import org.runcast.cli.changes.UndoCommand;
import org.runcast.cli.data.ExportCommand;
import org.runcast.cli.data.ImportCommand;
import org.runcast.cli.data.InitCommand;
import org.runcast.cli.deadletters.DeadLettersCommand;
import org.runcast.cli.demo.DemoCommand;
import org.runcast.cli.feeds.FeedsCommand;
import org.runcast.cli.forecast.ForecastCommand;
import org.runcast.cli.maps.ImportGridCommand;
import org.runcast.cli.project.ProjectCommand;
import org.runcast.cli.rebuild.RebuildCommand;
import org.runcast.cli.serve.ServeCommand;
import org.runcast.cli.watch.WatchCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point, and the list of commands. */
@Command(
    name = "runcast",
    description = "Forecasts a fishery's run from catch, escapement, size at age and temperature.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    version = "Runcast 0.1.0",
    usageHelpAutoWidth = true,
    sortOptions = false,
    subcommands = {
      DemoCommand.class,
      ServeCommand.class,
      InitCommand.class,
      ImportCommand.class,
      ImportGridCommand.class,
      ExportCommand.class,
      ChangesCommand.class,
      UndoCommand.class,
      WatchCommand.class,
      ForecastCommand.class,
      BacktestCommand.class,
      ProjectCommand.class,
      FeedsCommand.class,
      DeadLettersCommand.class,
      RebuildCommand.class,
      CommandLine.HelpCommand.class
    })
public final class Runcast {
  private static final long LONGEST_STOP_SECONDS = 60;

  private Runcast() {}

  /** Runs one command. Ctrl-C interrupts it, and the process waits for it to clean up. */
  public static void main(String[] args) {
    Thread main = Thread.currentThread();
    CountDownLatch finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(main, finished), "runcast-stop"));
    int exitCode;
    try {
      exitCode = commandLine().execute(args);
    } finally {
      finished.countDown();
    }
    System.exit(exitCode);
  }

  /** The parser with every command. Failures become a message and an exit code. */
  public static CommandLine commandLine() {
    return new CommandLine(new Runcast())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(Failures::misuse)
        .setExecutionExceptionHandler((error, command, parsed) -> Failures.report(error, command));
  }

  private static void stop(Thread main, CountDownLatch finished) {
    main.interrupt();
    try {
      if (!finished.await(LONGEST_STOP_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("runcast: gave up waiting for a clean stop.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
