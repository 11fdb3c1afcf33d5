package org.runcast.cli.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.runcast.cli.Runcast;
import picocli.CommandLine;

/** A finished run of the command, inside the test's own process. */
public record Cli(int exitCode, String out, String err) {
  /** Runs it. Each argument is a list of arguments, or is turned to text. */
  public static Cli run(Object... args) {
    return runOn(Runcast.commandLine(), args);
  }

  /** Runs another build of the command. */
  public static Cli runOn(CommandLine command, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        command
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(flatten(args).toArray(String[]::new));
    return new Cli(exitCode, out.toString(), err.toString());
  }

  /** Runs it, and fails the test unless it succeeds. */
  public static Cli succeed(Object... args) {
    return run(args).succeeded();
  }

  /** Fails the test unless it succeeded. */
  public Cli succeeded() {
    assertThat(exitCode).as(out + err).isZero();
    return this;
  }

  static List<String> flatten(Object... args) {
    return Arrays.stream(args)
        .flatMap(arg -> arg instanceof List<?> list ? list.stream() : Stream.of(arg))
        .map(String::valueOf)
        .toList();
  }
}
