package org.runcast.models.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.runcast.models.population.Checks;
import org.runcast.models.population.Run;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Job;
import org.runcast.models.projection.Partial;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.Step;
import org.runcast.models.projection.WarmingPath;

/**
 * Several runs of one model as one job, whose pieces are all of theirs.
 *
 * <ul>
 *   <li>The central run has the members' mean warming and the best fit. It gives grids and maps.
 *   <li>Each member is run with the best fit.
 *   <li>Each draw of the parameters is run under one member, taken in turn.
 * </ul>
 */
final class EnsembleJob implements Job {
  private static final int MIN_DRAWS = 5;
  private static final int MAX_STEPS = 20_000;
  private static final int SEED_STREAM = -1;

  private final @Nullable Ensemble ensemble;
  private final Draws draws;
  private final List<Job> jobs = new ArrayList<>();

  /** The index of each job's first piece, and then the number of pieces. */
  private final int[] starts;

  static Job plan(ClimateDriven model, Inputs given) {
    Settings settings = given.settings();
    Ensemble ensemble =
        given
            .table(Ensemble.TABLE.name())
            .map(
                table ->
                    Ensemble.of(
                        table, model.baselineYears(given), settings.number("warming_scale")))
            .orElse(null);
    Checks.require(
        ensemble == null || given.warming() == null,
        "The scenario has both a warming path and climate models. Give one of them.");
    Inputs inputs =
        ensemble == null ? given : under(given, ensemble.mean(), given.seed(), Map.of());
    Job central = model.planOne(inputs);
    int members = ensemble == null ? 1 : ensemble.members().size();
    int wanted = capped(settings, "parameter_draws");
    Draws draws =
        model.draws(inputs, wanted < MIN_DRAWS ? 0 : (wanted + members - 1) / members * members);
    return ensemble == null && draws.others().isEmpty()
        ? central
        : new EnsembleJob(model, inputs, central, ensemble, draws);
  }

  private EnsembleJob(
      ClimateDriven model, Inputs inputs, Job central, @Nullable Ensemble ensemble, Draws draws) {
    this.ensemble = ensemble;
    this.draws = draws;
    jobs.add(central);
    List<WarmingPath> paths =
        ensemble == null ? List.of() : List.copyOf(ensemble.members().values());
    int each = capped(inputs.settings(), "member_replicates");
    for (WarmingPath path : paths) {
      add(model, inputs, path, draws.best(), each);
    }
    int count = draws.others().size();
    for (int i = 0; i < count; i++) {
      // The draws share about as many replicates as the members have, or the scenario.
      int shared = Math.max(inputs.settings().integer("replicates"), each * paths.size());
      add(
          model,
          inputs,
          paths.isEmpty() ? inputs.warming() : paths.get(i % paths.size()),
          draws.others().get(i),
          Math.min(each, Math.max(MIN_DRAWS, (shared + count - 1) / count)));
    }
    starts = new int[jobs.size() + 1];
    for (int i = 0; i < jobs.size(); i++) {
      starts[i + 1] = starts[i] + jobs.get(i).pieces();
    }
    Checks.require(
        steps() <= MAX_STEPS,
        "The ensemble needs %s steps of work; the limit is %s. Ask for fewer climate models,"
                .formatted(steps(), MAX_STEPS)
            + " member_replicates or parameter_draws.");
  }

  private void add(
      ClimateDriven model,
      Inputs inputs,
      @Nullable WarmingPath path,
      Map<String, String> parameters,
      int replicates) {
    Map<String, String> changes = new HashMap<>(model.alone());
    changes.putAll(parameters);
    if (replicates > 0) {
      changes.put("replicates", String.valueOf(replicates));
    }
    long seed = inputs.random(SEED_STREAM, jobs.size()).nextLong();
    jobs.add(model.planOne(under(inputs, path, seed, changes)));
  }

  private static Inputs under(
      Inputs inputs, @Nullable WarmingPath path, long seed, Map<String, String> changes) {
    Map<String, String> values = new LinkedHashMap<>(inputs.settings().values());
    values.putAll(changes);
    Settings settings = new Settings(inputs.settings().preset(), values);
    return new Inputs(settings, seed, path, inputs.tables(), inputs.grids());
  }

  /** A count, at most the scenario's replicates; zero if the model has no such parameter. */
  private static int capped(Settings settings, String name) {
    return settings.values().containsKey(name)
        ? Math.min(settings.integer(name), settings.integer("replicates"))
        : 0;
  }

  @Override
  public int pieces() {
    return starts[jobs.size()];
  }

  @Override
  public int steps() {
    return jobs.stream().mapToInt(Job::steps).sum();
  }

  @Override
  public Step run(int piece, @Nullable Partial carried) {
    int found = Arrays.binarySearch(starts, piece);
    int job = found >= 0 ? found : -found - 2;
    return jobs.get(job).run(piece - starts[job], carried);
  }

  @Override
  public Result reduce(List<List<Partial>> outputs) {
    List<Run> runs =
        IntStream.range(0, jobs.size())
            .mapToObj(i -> Run.of(jobs.get(i), outputs.subList(starts[i], starts[i + 1])))
            .toList();
    int firstDraw = 1 + (ensemble == null ? 0 : ensemble.members().size());
    Pool pool =
        new Pool(
            runs.subList(ensemble == null ? 0 : 1, firstDraw),
            runs.subList(firstDraw, runs.size()));
    return new EnsembleReport(runs.get(0).result(), pool, ensemble, draws).result();
  }
}
