package org.runcast.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.runcast.cli.Runcast;

/** The command as a process of its own, which a test can signal. Closing kills it. */
public final class CliProcess implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(4);

  private final Process process;
  private final Path log;

  private CliProcess(Process process, Path log) {
    this.process = process;
    this.log = log;
  }

  public static CliProcess start(Object... args) throws IOException {
    return startWith(Map.of(), args);
  }

  public static CliProcess startWith(Map<String, String> environment, Object... args)
      throws IOException {
    return launch(System.getProperty("java.class.path"), environment, args);
  }

  /** Starts another build of the command. */
  public static CliProcess launch(String classPath, Map<String, String> environment, Object... args)
      throws IOException {
    Path log = Files.createTempFile("runcast-test", ".log");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                Runcast.class.getName()));
    command.addAll(Cli.flatten(args));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("RUNCAST_"));
    builder.environment().putAll(environment);
    return new CliProcess(builder.start(), log);
  }

  /** Standard output and error so far. */
  public String output() {
    try {
      return new String(Files.readAllBytes(log), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for a pattern in the output. Returns its first group, or all of it if it has none. */
  public String awaitOutput(String regex) {
    Pattern pattern = Pattern.compile(regex);
    await().atMost(PATIENCE).until(() -> !process.isAlive() || pattern.matcher(output()).find());
    Matcher found = pattern.matcher(output());
    assertThat(found.find()).as("%s in:%n%s", regex, output()).isTrue();
    return found.group(Math.min(1, found.groupCount()));
  }

  /** Stops it as Ctrl-C or a service manager would, and returns its exit code. */
  public int stop() throws InterruptedException {
    process.destroy();
    return awaitExit();
  }

  public int awaitExit() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as(output()).isTrue();
    return process.exitValue();
  }

  /** SIGKILL. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() throws IOException {
    kill();
    Files.deleteIfExists(log);
  }
}
