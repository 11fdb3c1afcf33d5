package org.runcast.models.combined;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.runcast.models.places.Places;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.Need;
import org.runcast.models.run.PastSeason;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.QuantileCurve;
import org.runcast.models.run.Recency;
import org.runcast.models.run.RunMethod;
import org.runcast.models.run.RunMethod.Role;
import org.runcast.models.run.SeasonData;
import org.runcast.models.timing.Corrections;
import org.runcast.models.timing.Progress;
import org.runcast.models.timing.RunTiming;
import org.runcast.models.timing.Schedule;

/**
 * A list of methods, trained on the seasons that have ended, and weighed by the errors they made in
 * them. It remembers those errors as it works them out, and so is for one thread at a time.
 */
public final class CombinedForecaster {
  /** The name of the headline forecast. */
  public static final String NAME = "combined";

  private static final String NOTHING_TO_GO_ON =
      "No model could run. A forecast needs an earlier season's run or a preseason forecast.";

  private final Roster roster;
  private final PastSeasons history;
  private final List<Learner> pooled;
  private final RunTiming timing;
  private final List<Trial> trials;

  // Fitted on first use, since a forecaster that is only a trial never needs them.
  private final Map<Role, List<Learner>> unpooled = new EnumMap<>(Role.class);
  private @Nullable Places places;

  private CombinedForecaster(
      Roster roster,
      PastSeasons history,
      List<Learner> pooled,
      RunTiming timing,
      List<Trial> trials) {
    this.roster = roster;
    this.history = history;
    this.pooled = pooled;
    this.timing = timing;
    this.trials = trials;
  }

  /**
   * The forecaster before any season.
   *
   * @param methods such as {@link org.runcast.models.RunMethods#all}
   * @param off the names of methods to leave out; one that ends in * stands for all that begin so
   */
  public static CombinedForecaster of(List<RunMethod> methods, Set<String> off) {
    return of(methods, off, Corrections.LEARNED);
  }

  /**
   * Internal: with other corrections, so that a river can be scored by those learned without it.
   */
  public static CombinedForecaster of(
      List<RunMethod> methods, Set<String> off, Corrections corrections) {
    Roster roster = new Roster(methods, off);
    return new CombinedForecaster(
        roster,
        PastSeasons.NONE,
        roster.train(Role::isPooled, PastSeasons.NONE),
        RunTiming.untrained(corrections),
        List.of());
  }

  /** The forecaster that has also learned from a later season, which has ended. */
  public CombinedForecaster after(SeasonData ended) {
    PastSeasons longer = history.then(ended);
    PastSeason past = longer.last();
    return new CombinedForecaster(
        roster,
        longer,
        pooled.stream().map(learner -> learner.after(longer)).toList(),
        timing.after(longer),
        past.run() > 0 ? Recency.append(trials, new Trial(this, past)) : trials);
  }

  public PastSeasons history() {
    return history;
  }

  /** What its methods forecast from. */
  public List<Need> needs() {
    return roster.needs();
  }

  /** A method as it stands after these seasons; empty if it is off, or failed to train. */
  public Optional<RunMethod.Trained> trained(String method) {
    return Learner.find(pooled, method)
        .or(() -> Learner.find(unpooled(Role.YARDSTICK), method))
        .or(() -> Learner.find(unpooled(Role.DETAIL), method));
  }

  /** Forecasts a later season from what was known by the end of {@code day}. */
  public RunForecast forecast(SeasonData season, int day) {
    SeasonData known = season.asOf(day);
    return forecast(blend(known, day), known, day);
  }

  /** The same forecast, with its timing, its movements, and its districts and rivers. */
  public RunReport report(SeasonData season, int day) {
    SeasonData known = season.asOf(day);
    Blend blend = blend(known, day);
    RunForecast forecast = forecast(blend, known, day);
    if (blend.run().isEmpty()) {
      return new RunReport(forecast, Optional.empty(), List.of(), List.of());
    }
    QuantileCurve run = blend.run().orElseThrow();
    RunTiming.Reading reading = blend.reading();
    if (places == null) {
      places = new Places(timing.seasons());
    }
    QuantileCurve counts = timing.countsAreTheRun() ? run : blend.counts(timing.countedShare());
    Optional<Progress> progress =
        blend.update().map(update -> Schedule.of(update.match(), counts, day));
    return new RunReport(
        forecast,
        progress,
        Movements.of(this, known, day, run.median()),
        places.forecast(
            known, stocks(known, day), reading, run, blend.spreadBeforeCounts(), counts));
  }

  /** That day's forecasts by the methods that are only shown, such as the 23 size regressions. */
  public List<ModelResult> details(SeasonData season, int day) {
    return unpooled(Role.DETAIL, season.asOf(day), day);
  }

  /** Its methods' needs as they stood on that day, each once. */
  public List<Need.Used> inputs(SeasonData season, int day) {
    return roster.read(season.asOf(day), history);
  }

  /** The median of each stock, by the first method that forecasts stocks. */
  private Map<String, Double> stocks(SeasonData known, int day) {
    Map<String, Double> medians = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Learner learner : pooled) {
      if (medians.isEmpty()) {
        medians.putAll(learner.stocks(known, day));
      }
    }
    return medians;
  }

  Blend blend(SeasonData known, int day) {
    return blend(known, day, timing.read(known, day));
  }

  /** The same, where another blend of that day had the same counts. */
  Blend blend(SeasonData known, int day, Blend sameCounts) {
    return blend(known, day, timing.read(known, day, sameCounts.reading().tally()));
  }

  private Blend blend(SeasonData known, int day, RunTiming.Reading reading) {
    List<Pool.Member> members = new ArrayList<>(pooled.size());
    boolean levelIsHeld = false;
    for (Learner learner : pooled) {
      ModelResult result = learner.forecast(known, day);
      members.add(Pool.Member.of(result, learner.role()));
      levelIsHeld |= result.run() != null && learner.includesEarlierRuns();
    }
    for (int i = 0; levelIsHeld && i < members.size(); i++) {
      Role role = pooled.get(i).role();
      if ((role == Role.LEVEL || role == Role.FITTED_LEVEL)
          && !pooled.get(i).includesEarlierRuns()) {
        members.set(i, members.get(i).onlyShown());
      }
    }
    return new Blend(
        members, reading, roster.readsCounts(), PastErrors.on(day, trials), known.counted());
  }

  private RunForecast forecast(Blend blend, SeasonData known, int day) {
    List<RunForecast.Part> parts = new ArrayList<>(blend.parts());
    unpooled(Role.YARDSTICK, known, day).forEach(one -> parts.add(new RunForecast.Part(one, 0)));
    List<String> notes = new ArrayList<>(roster.notes());
    Optional<QuantileCurve> run = blend.run();
    if (run.isEmpty()) {
      notes.add(NOTHING_TO_GO_ON);
      return new RunForecast(ModelResult.unavailable(NAME, NOTHING_TO_GO_ON), parts, notes);
    }
    notes.addAll(Cautions.of(history, blend, known, day));
    return new RunForecast(ModelResult.of(NAME, run.get()), parts, notes);
  }

  private List<ModelResult> unpooled(Role role, SeasonData known, int day) {
    return unpooled(role).stream().map(learner -> learner.forecast(known, day)).toList();
  }

  private List<Learner> unpooled(Role role) {
    return unpooled.computeIfAbsent(role, wanted -> roster.train(wanted::equals, history));
  }
}
