package org.runcast.models.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.runcast.models.projection.Partial;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.ScenarioException;
import org.runcast.models.projection.Series;
import org.runcast.models.projection.Step;

/**
 * Experiments as a job. An experiment's replicates are cut into batches and dealt to a bounded
 * number of pieces. A piece carries its sums from batch to batch, so more replicates cost more
 * steps and no more memory.
 */
public final class ReplicatedJob implements Run.Source {
  /** In the units of {@link Experiment#work}: some minutes on one core. */
  public static final double MAX_WORK = 5e10;

  /** A replicate cannot be split, so it must fit one step: a few seconds. */
  public static final double MAX_REPLICATE_WORK = 2e8;

  private static final double BATCH_WORK = 2e7;
  private static final int MAX_LANES = 32;
  private static final int MAX_WHOLE_VALUES = 150_000;
  private static final String NEXT = "next";

  /** The outcomes of a job's experiments. */
  public interface Findings {
    Outcomes of(Experiment experiment);
  }

  /** One piece: every {@code stride}th batch of an experiment, from {@code first}. */
  private record Lane(Experiment experiment, int batchSize, int batches, int first, int stride) {}

  private final List<Lane> lanes = new ArrayList<>();
  private final Function<Findings, Result> report;
  private int steps;

  /** Refuses experiments that pass {@link #MAX_WORK} or {@link #MAX_REPLICATE_WORK}. */
  public ReplicatedJob(List<Experiment> experiments, Function<Findings, Result> report) {
    this.report = report;
    refuseAbove(
        MAX_REPLICATE_WORK,
        experiments.stream().mapToDouble(Experiment::work).max().orElseThrow(),
        "One replicate",
        "a smaller population or fewer years");
    refuseAbove(
        MAX_WORK,
        experiments.stream().mapToDouble(e -> e.work() * e.replicates()).sum(),
        "The scenario",
        "fewer replicates, years, individuals or grid values");
    for (Experiment experiment : experiments) {
      int size = (int) Math.max(1, Math.min(BATCH_WORK / experiment.work(), 1e6));
      if (experiment.banded()) {
        size = Math.min(size, Math.max(1, MAX_WHOLE_VALUES / experiment.width()));
      }
      int batches = (experiment.replicates() + size - 1) / size;
      int stride = Math.min(batches, MAX_LANES);
      for (int first = 0; first < stride; first++) {
        lanes.add(new Lane(experiment, size, batches, first, stride));
      }
      steps += batches;
    }
  }

  @Override
  public int pieces() {
    return lanes.size();
  }

  @Override
  public int steps() {
    return steps;
  }

  @Override
  public Step run(int piece, @Nullable Partial carried) {
    Lane lane = lanes.get(piece);
    Experiment experiment = lane.experiment();
    Outcomes sums = new Outcomes(experiment.width());
    int batch = lane.first();
    if (carried != null) {
      sums.merge(carried);
      batch = carried.ints(NEXT)[0];
    }
    int from = batch * lane.batchSize();
    int to = Math.min(experiment.replicates(), from + lane.batchSize());
    float[] whole = simulate(experiment, from, to, sums);
    int next = batch + lane.stride();
    return next < lane.batches()
        ? new Step(
            Partial.EMPTY.withFloats(Outcomes.WHOLE, whole), sums.sums().withInts(NEXT, next))
        : Step.done(sums.sums().withFloats(Outcomes.WHOLE, whole));
  }

  @Override
  public Result reduce(List<List<Partial>> outputs) {
    return sample(outputs).result();
  }

  @Override
  public Run sample(List<List<Partial>> outputs) {
    IdentityHashMap<Experiment, Outcomes> found = new IdentityHashMap<>();
    for (int piece = 0; piece < lanes.size(); piece++) {
      Outcomes outcomes =
          found.computeIfAbsent(lanes.get(piece).experiment(), e -> new Outcomes(e.width()));
      outputs.get(piece).forEach(outcomes::merge);
    }
    Result result = report.apply(experiment -> Objects.requireNonNull(found.get(experiment)));
    Map<Series, IntFunction<double[]>> replicates = new HashMap<>();
    found.values().forEach(outcomes -> replicates.putAll(outcomes.banded()));
    return new Run(result, replicates);
  }

  /** Adds replicates to the sums, and returns those that are kept whole. */
  private static float[] simulate(Experiment experiment, int from, int to, Outcomes sums) {
    int width = experiment.width();
    int keptTo = experiment.banded() ? Math.min(to, Outcomes.BANDED_REPLICATES) : from;
    float[] whole = new float[Math.max(0, keptTo - from) * width];
    Experiment.Simulator simulator = experiment.simulator().get();
    double[] outcome = new double[width];
    for (int replicate = from; replicate < to; replicate++) {
      Arrays.fill(outcome, Double.NaN);
      simulator.run(replicate, outcome);
      sums.add(outcome);
      for (int i = 0; replicate < keptTo && i < width; i++) {
        whole[(replicate - from) * width + i] = (float) outcome[i];
      }
    }
    return whole;
  }

  private static void refuseAbove(double limit, double work, String what, String remedy) {
    if (work > limit) {
      throw new ScenarioException(
          String.format(
              Locale.ROOT,
              "%s needs up to %,.0f million steps of an individual or its equivalent; the limit is"
                  + " %,.0f million. Ask for %s.",
              what,
              work / 1e6,
              limit / 1e6,
              remedy));
    }
  }
}
