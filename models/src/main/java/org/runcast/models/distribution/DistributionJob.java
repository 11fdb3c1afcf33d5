package org.runcast.models.distribution;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.runcast.models.distribution.envelope.Climate;
import org.runcast.models.distribution.envelope.Envelope;
import org.runcast.models.distribution.ocean.Globe;
import org.runcast.models.distribution.outcome.Census;
import org.runcast.models.distribution.outcome.Checkpoint;
import org.runcast.models.distribution.outcome.Findings;
import org.runcast.models.distribution.outcome.History;
import org.runcast.models.distribution.population.Dynamics;
import org.runcast.models.distribution.population.Simulation;
import org.runcast.models.distribution.population.Stock;
import org.runcast.models.distribution.scenario.Forcing;
import org.runcast.models.distribution.scenario.Habitat;
import org.runcast.models.distribution.scenario.Rates;
import org.runcast.models.distribution.scenario.Variant;
import org.runcast.models.ensemble.Ensemble;
import org.runcast.models.population.Run;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Partial;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.Step;

/**
 * One piece for each run and season, each a chain of steps of a few years. The runs are the
 * variants and then, in an ensemble, the scenario again with other extreme years, which shows how
 * much of the spread is chance.
 */
final class DistributionJob implements Run.Source {
  /** Occupied cells times years: about a second of work. */
  private static final int CELL_YEARS_PER_STEP = 150_000;

  /** A step that has written this much ends, which leaves room for a map of the whole globe. */
  private static final int FULL_OUTPUT_BYTES = 300_000;

  /** A range of more cells than this is mapped every fifth year. */
  private static final int WIDE_RANGE_CELLS = 40_000;

  private final Inputs inputs;
  private final Habitat habitat;
  private final Forcing forcing;
  private final List<Variant> variants;
  private final List<Dynamics> dynamics;
  private final Globe globe;
  private final int repeats;
  private final int years;
  private final int yearsPerStep;
  private final int yearsPerMap;

  DistributionJob(Inputs inputs, Habitat habitat) {
    this.inputs = inputs;
    this.habitat = habitat;
    repeats = inputs.table(Ensemble.TABLE.name()).isPresent() ? 1 : 0;
    forcing = new Forcing(inputs);
    variants = Variant.all(inputs.settings(), habitat);
    dynamics = variants.stream().map(variant -> Rates.of(variant.settings(), habitat)).toList();
    globe = habitat.ocean().globe();
    years = inputs.settings().integer("years");
    int cells = habitat.seasons().get(0).envelope().range().cells().cardinality();
    yearsPerStep = Math.max(1, Math.min(10, CELL_YEARS_PER_STEP / cells));
    int usual = cells > WIDE_RANGE_CELLS ? 5 : 1;
    yearsPerMap = inputs.settings().flag("yearly_maps") ? usual : years;
  }

  @Override
  public int pieces() {
    return (variants.size() + repeats) * habitat.seasons().size();
  }

  @Override
  public int steps() {
    return pieces() * ((years + yearsPerStep - 1) / yearsPerStep);
  }

  @Override
  public Step run(int piece, @Nullable Partial carried) {
    int run = piece / habitat.seasons().size();
    int variant = run < variants.size() ? run : 0;
    int stream = run < variants.size() ? 0 : run;
    Envelope envelope = habitat.seasons().get(piece % habitat.seasons().size()).envelope();
    Settings settings = variants.get(variant).settings();
    Checkpoint from =
        carried == null
            ? new Checkpoint(0, Stock.of(envelope.range(), globe.size()))
            : Checkpoint.from(carried, globe.size());
    Partial output = carried == null ? note(Partial.EMPTY, run, 0, from.stock()) : Partial.EMPTY;
    var simulation = new Simulation(envelope, dynamics.get(variant), from.stock());
    Climate climate = forcing.climate(settings);
    int year = from.year();
    int last = Math.min(years, year + yearsPerStep);
    while (year < last && output.bytes() < FULL_OUTPUT_BYTES) {
      year++;
      boolean extreme =
          inputs.random(stream, year).nextDouble() < settings.number("extreme_events_per_year");
      simulation.advance(climate.in(year), extreme);
      output = note(output, run, year, from.stock());
    }
    return year == years
        ? Step.done(output)
        : new Step(output, new Checkpoint(year, from.stock()).toCarry());
  }

  @Override
  public Result reduce(List<List<Partial>> outputs) {
    return sample(outputs).result();
  }

  @Override
  public Run sample(List<List<Partial>> outputs) {
    int seasons = habitat.seasons().size();
    List<History> histories = outputs.stream().map(History::new).toList();
    List<List<History>> runs =
        IntStream.range(0, variants.size() + repeats)
            .mapToObj(run -> histories.subList(run * seasons, (run + 1) * seasons))
            .toList();
    return new Findings(inputs, habitat, forcing, variants, runs)
        .withRepeats(runs.subList(variants.size(), runs.size()));
  }

  private Partial note(Partial output, int run, int year, Stock stock) {
    Census census = Census.of(globe, stock, inputs.settings().number("limit_density"));
    Partial counted = History.withCensus(output, year, census);
    boolean mapped = run == 0 && (year % yearsPerMap == 0 || year == years);
    return mapped ? History.withMap(counted, year, stock) : counted;
  }
}
