package org.runcast.benchmarks.faults;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.errors.TimeoutException;
import org.runcast.app.kafka.Backlog;
import org.runcast.app.stream.ForecastTopology;
import org.runcast.benchmarks.Jvms;
import org.runcast.benchmarks.faults.FaultPlan.Action;
import org.runcast.benchmarks.faults.FaultPlan.Step;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** One run of the fault test. After each round it waits until forecasts flow again. */
public final class FaultRun {
  private static final Duration GLANCE = Duration.ofSeconds(2);

  private static final Duration LONGEST_STILLNESS = Duration.ofMinutes(3);

  private final long seed;
  private final Timeouts timeouts;
  private final FaultPlan plan;
  private final Consumer<String> diary;
  private final long startNanos = System.nanoTime();
  private final List<Duration> recoveries = new ArrayList<>();

  /**
   * Plans a run. The seed decides the load and the faults; their exact moments are the machine's.
   *
   * @param patience multiplies the timeouts, for a machine that is slow or busy
   * @param diary is told each step as it is taken
   */
  public FaultRun(long seed, int leastKills, int patience, Consumer<String> diary) {
    this.seed = seed;
    timeouts = new Timeouts(patience);
    plan = FaultPlan.of(seed, leastKills, timeouts);
    this.diary = diary;
  }

  /**
   * Runs it in an empty folder, and returns what was sent and what the topics then hold.
   *
   * @param longest after this, it begins no further round
   */
  public Audit run(Path folder, Jvms jvms, Duration longest)
      throws IOException, InterruptedException {
    try (Deployment deployment = new Deployment(folder, timeouts, jvms)) {
      deployment.start();
      note("the brokers are up");
      try (FieldLoad load = new FieldLoad(deployment.cluster, seed);
          TopicReader forecasts = new TopicReader(deployment.cluster, List.of(Topics.FORECASTS))) {
        load.start();
        awaitForecasts(deployment, load, forecasts);
        awaitFirstAlert(deployment, load);
        for (List<Step> round : plan.rounds()) {
          long start = System.nanoTime();
          load.surge();
          for (Step step : round) {
            Thread.sleep(Math.max(0, step.atMs() - since(start).toMillis()));
            take(step, deployment);
          }
          awaitForecasts(deployment, load, forecasts);
          recoveries.add(since(start));
          if (since(startNanos).compareTo(longest) > 0) {
            break;
          }
        }
        load.stop();
        awaitBacklog(deployment);
        List<SpecificRecord> acknowledged = load.sendCalmScenarios();
        awaitProjections(deployment, acknowledged);
        return new Audit(acknowledged, read(deployment));
      }
    }
  }

  public long brokersKilled() {
    return taken().count(Action.KILL_BROKER);
  }

  public long instancesKilled() {
    return taken().count(Action.KILL_INSTANCE);
  }

  private FaultPlan taken() {
    return new FaultPlan(plan.rounds().subList(0, recoveries.size()));
  }

  /** From the start of each round until all was whole and a new forecast was out, sorted. */
  public List<Duration> recoveries() {
    return recoveries.stream().sorted().toList();
  }

  private void take(Step step, Deployment deployment) throws IOException {
    Node broker = deployment.brokers.get(step.node());
    Node instance = deployment.instances.get(step.node());
    note(step.action().name().toLowerCase(Locale.ROOT).replace('_', ' ') + " " + (step.node() + 1));
    switch (step.action()) {
      case KILL_BROKER -> broker.kill();
      case START_BROKER -> broker.start();
      case KILL_INSTANCE -> instance.kill();
      case DELETE_STATE -> instance.deleteState();
      case START_INSTANCE -> instance.start();
      case FREEZE_INSTANCE -> instance.signal("STOP");
      case THAW_INSTANCE -> instance.signal("CONT");
    }
  }

  private static void awaitFirstAlert(Deployment deployment, FieldLoad load)
      throws IOException, InterruptedException {
    try (TopicReader alerts = new TopicReader(deployment.cluster, List.of(Topics.ALERTS))) {
      deployment.await(
          "the first alert",
          () -> {
            load.surge();
            return !alerts.poll(GLANCE).isEmpty();
          });
    }
  }

  private void awaitForecasts(Deployment deployment, FieldLoad load, TopicReader forecasts)
      throws IOException, InterruptedException {
    deployment.awaitWhole();
    note("all are up");
    load.surge();
    long wholeAtMs = System.currentTimeMillis();
    deployment.await(
        "a new forecast",
        () -> forecasts.poll(GLANCE).stream().anyMatch(one -> one.timestampMs() > wholeAtMs));
    note("forecasts flow");
  }

  private void awaitBacklog(Deployment deployment) throws IOException, InterruptedException {
    try (Backlog backlog = ForecastTopology.backlog(deployment.cluster)) {
      deployment.await("the last records to be worked through", () -> isEmpty(backlog));
    }
    note("all records are worked through");
  }

  /** Gives up once projections have been still for long, and leaves the rest to the audit. */
  private void awaitProjections(Deployment deployment, List<SpecificRecord> acknowledged) {
    List<TopicReader.Entry> log = new ArrayList<>();
    try (TopicReader reader =
        new TopicReader(deployment.cluster, List.of(Topics.PROJECTIONS, Topics.PROJECTION_JOBS))) {
      long lastNews = System.nanoTime();
      while (!new ProjectionAudit(acknowledged, log).breaches().isEmpty()
          && since(lastNews).compareTo(LONGEST_STILLNESS) < 0) {
        lastNews = log.addAll(reader.poll(GLANCE)) ? System.nanoTime() : lastNews;
      }
    }
    note("projections have ended");
  }

  private static List<TopicReader.Entry> read(Deployment deployment) {
    List<TopicReader.Entry> log = new ArrayList<>();
    try (TopicReader reader = new TopicReader(deployment.cluster, Topics.ALL)) {
      reader.readToEnd(log::add);
    }
    return log;
  }

  private static boolean isEmpty(Backlog backlog) {
    try {
      backlog.awaitEmpty(GLANCE);
      return true;
    } catch (TimeoutException stillBusy) {
      return false;
    }
  }

  private void note(String text) {
    diary.accept("%4d s  %s".formatted(since(startNanos).toSeconds(), text));
  }

  private static Duration since(long nanos) {
    return Duration.ofNanos(System.nanoTime() - nanos);
  }
}
