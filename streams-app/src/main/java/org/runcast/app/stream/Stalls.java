package org.runcast.app.stream;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.loop.BackgroundLoop;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Notices a step of one fishery's work that does not end, such as a model from a jar that loops. It
 * names the fishery, and leaves a file that keeps it from stalling its neighbours after a restart.
 */
public final class Stalls implements AutoCloseable {
  /** Notices nothing. */
  static final Stalls UNWATCHED = new Stalls(null, Duration.ZERO);

  private static final Logger LOG = LoggerFactory.getLogger(Stalls.class);
  private static final Duration BARRED_FOR = Duration.ofHours(1);

  /** Time is counted in glances, so that a frozen process or a sleeping machine blames no one. */
  private static final int GLANCES = 10;

  private static final class Step {
    final String fishery;
    volatile int glances;
    long cpuNanosAtFirst;
    boolean barred;

    Step(String fishery) {
      this.fishery = fishery;
    }
  }

  private final @Nullable Path folder;
  private final Duration limit;
  private final Map<Thread, Step> steps = new ConcurrentHashMap<>();
  private final Map<String, Instant> barredAt = new ConcurrentHashMap<>();
  private final BackgroundLoop loop =
      new BackgroundLoop("runcast-stalls", Duration.ofSeconds(5), this::glance);

  private Stalls(@Nullable Path folder, Duration limit) {
    this.folder = folder;
    this.limit = limit;
  }

  /** Starts watching for steps longer than the limit, and keeps its files in the folder. */
  public static Stalls watch(Path folder, Duration limit) {
    Stalls stalls = new Stalls(folder, limit);
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      stalls.barredAt.put(file.getName(), Instant.ofEpochMilli(file.lastModified()));
    }
    stalls.loop.start();
    return stalls;
  }

  /** Runs a step of a fishery's work, which must not wait for Kafka. */
  public boolean during(String fishery, BooleanSupplier step) {
    steps.put(Thread.currentThread(), new Step(fishery));
    try {
      return step.getAsBoolean();
    } finally {
      steps.remove(Thread.currentThread());
    }
  }

  /** The fisheries whose steps are stalled now. */
  public List<String> stalled() {
    return steps.values().stream()
        .filter(step -> step.glances > GLANCES)
        .map(step -> step.fishery)
        .toList();
  }

  /** Why a fishery must not be refitted now, if so. */
  Optional<String> bar(String fishery) {
    Instant since = barredAt.get(fishery);
    if (since != null && since.plus(BARRED_FOR).isBefore(Instant.now())) {
      lift(fishery);
      return Optional.empty();
    }
    return Optional.ofNullable(since)
        .map(
            unused ->
                "A step of its refit took over %d s, so it is passed over for an hour, or until its definition or settings change"
                    .formatted(limit.toSeconds()));
  }

  void lift(String fishery) {
    if (barredAt.remove(fishery) != null && folder != null) {
      boolean unused = folder.resolve(fishery).toFile().delete();
    }
  }

  private Duration glance() {
    steps.forEach(this::glance);
    return limit.dividedBy(GLANCES);
  }

  private void glance(Thread thread, Step step) {
    long cpuNanos = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
    int glances = step.glances + 1;
    if (glances == 1) {
      step.cpuNanosAtFirst = cpuNanos;
    }
    // A thread that is only short of processor time is given longer.
    boolean guilty = cpuNanos - step.cpuNanosAtFirst > limit.toNanos() / 4 || glances > 6 * GLANCES;
    if (glances > GLANCES && guilty && !step.barred) {
      step.barred = true;
      barredAt.put(step.fishery, Instant.now());
      LOG.error(
          "The refit of {} has stalled its thread, in {}",
          step.fishery,
          Stream.of(thread.getStackTrace()).limit(5).toList());
      try {
        Files.writeString(
            Files.createDirectories(Objects.requireNonNull(folder)).resolve(step.fishery), "");
      } catch (IOException e) {
        LOG.warn("Cannot note that for the next start: {}", e.toString());
      }
    }
    step.glances = glances;
  }

  @Override
  public void close() {
    loop.close();
  }
}
