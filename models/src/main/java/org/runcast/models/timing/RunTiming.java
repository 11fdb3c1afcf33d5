package org.runcast.models.timing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.runcast.models.counts.Reporting;
import org.runcast.models.counts.Tally;
import org.runcast.models.outlook.RecentRuns;
import org.runcast.models.regression.Ridge;
import org.runcast.models.run.Curve;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.Need;
import org.runcast.models.run.PastSeason;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.Recency;
import org.runcast.models.run.SeasonData;

/** The run from catch plus escapement so far, with its timing read from the season itself. */
public final class RunTiming {
  /** The model's name. */
  public static final String NAME = "run-timing";

  /** The counts, which every forecast needs for its floor. */
  public static final List<Need> COUNTS =
      List.of(Need.sum(Kinds.CATCH), Need.sum(Kinds.ESCAPEMENT));

  /** What it forecasts from. */
  public static final List<Need> NEEDS =
      Stream.of(COUNTS, Clues.NEEDS).flatMap(List::stream).toList();

  private static final double UNCOUNTED_HALF_LIFE = 10;
  private static final double PRIOR_UNCOUNTED_VARIANCE = 0.05 * 0.05;

  /** The weight left to a season that was counted another way, in the share that counts see. */
  private static final double OLD_METHOD = 0.05;

  private final Corrections corrections;
  private final Reporting reporting;
  private final RecentRuns recent;
  private final Clues.Source clues;
  private final List<Counted> seasons;
  private final List<Passage> passages;
  private final boolean countsAreTheRun;
  private final Update.Uncounted uncounted;

  /** A season whose counts cover its run. */
  public record Counted(PastSeason past, Tally tally, Passage passage) {}

  /** The counts of one day, lined up with earlier seasons. */
  public final class Reading {
    private final SeasonData known;
    private final Tally tally;
    private final Clues hints;
    private final Optional<RecentRuns.Expected> expected;
    private final Optional<Analogues> analogues;

    private Reading(SeasonData known, int day, Tally tally) {
      this.known = known;
      this.tally = tally;
      hints = clues.on(known, day);
      expected = recent.expected(known);
      analogues =
          passages.isEmpty() ? Optional.empty() : Optional.of(lineUp(passages, tally.curve()));
    }

    public Tally tally() {
      return tally;
    }

    /** Empty without an earlier season of counts. */
    public Optional<Analogues> analogues() {
      return analogues;
    }

    /** The spread of the run by earlier runs alone. */
    public double naturalSpread() {
      return expected.map(RecentRuns.Expected::spread).orElse(recent.spread());
    }

    /** The counts read against a run that was expected; empty without an earlier season's. */
    public Optional<Update> update(double logRun, double spread) {
      return update(Update.Prior.held(logRun, spread, naturalSpread()));
    }

    private Optional<Update> update(Update.Prior prior) {
      return analogues.map(
          like -> Update.of(like, corrections, prior, Curve.ofInputs(known.counts()), uncounted));
    }

    /**
     * The same for a place, with its own earlier seasons, and its counts as filled and as reported.
     */
    public Update update(
        List<Passage> earlier,
        Curve counts,
        Curve reported,
        Update.Prior prior,
        Update.Uncounted gaps) {
      return Update.of(lineUp(earlier, counts), corrections, prior, reported, gaps);
    }

    /** The counts read against earlier runs alone; empty until there are some of each. */
    public Optional<Update> alone() {
      return expected
          .filter(run -> !tally.curve().isEmpty())
          .flatMap(run -> update(new Update.Prior(run.logRun(), run.spread(), run.spread())));
    }

    /** The model's own forecast, with its floor in fish. */
    public ModelResult result(double floor) {
      return alone()
          .map(update -> ModelResult.of(NAME, update.total().atLeast(floor)))
          .orElseGet(
              () ->
                  ModelResult.unavailable(
                      NAME,
                      analogues.isEmpty()
                          ? "No earlier season has daily counts of its run."
                          : "No fish have been counted this season."));
    }

    private Analogues lineUp(List<Passage> earlier, Curve counts) {
      double alternation = expected.map(RecentRuns.Expected::alternation).orElse(0.0);
      return new Analogues(earlier, hints, alternation, known.year(), counts, tally.through());
    }
  }

  private RunTiming(Corrections corrections, PastSeasons history, List<Counted> seasons) {
    this.corrections = corrections;
    this.seasons = seasons;
    reporting = new Reporting(history);
    recent = RecentRuns.of(history);
    clues = new Clues.Source(history, seasons);
    passages = List.copyOf(seasons.stream().map(Counted::passage).toList());
    Ridge ratio = new Ridge();
    double[] weights = Recency.weights(seasons.size(), UNCOUNTED_HALF_LIFE);
    boolean reported = false;
    for (int i = 0; i < weights.length; i++) {
      PastSeason past = seasons.get(i).past();
      double counts = passages.get(i).curve().total();
      double method = history.methodChanged(past.year(), Integer.MAX_VALUE) ? OLD_METHOD : 1;
      ratio.add(new double[0], Math.log(past.run() / counts), weights[i] * method);
      reported |= past.run() != past.counts().total();
    }
    countsAreTheRun = !reported;
    uncounted =
        reported
            ? new Update.Uncounted(
                ratio.fit(1).prediction(),
                ratio.fit(1).spread(PRIOR_UNCOUNTED_VARIANCE),
                Double.NaN)
            : Update.Uncounted.ofGaps(
                seasons.stream().map(one -> one.tally().estimatedShare()).toList());
  }

  /** The model before any season. */
  public static RunTiming untrained(Corrections corrections) {
    return new RunTiming(corrections, PastSeasons.NONE, List.of());
  }

  /** Learns from a history one season longer than this model's. */
  public RunTiming after(PastSeasons longer) {
    PastSeason past = longer.last();
    if (past.counts().isEmpty() || !(past.run() > 0)) {
      return new RunTiming(corrections, longer, seasons);
    }
    Tally tally = reporting.tally(past.data(), past.counts().lastDay());
    Counted counted = new Counted(past, tally, Passage.of(past.year(), tally.curve()));
    return new RunTiming(corrections, longer, Recency.append(seasons, counted));
  }

  /** The seasons learned from, oldest first. */
  public List<Counted> seasons() {
    return seasons;
  }

  /** True unless a season's total has been reported, and differed from its counts. */
  public boolean countsAreTheRun() {
    return countsAreTheRun;
  }

  /** The share of a run that daily counts usually see. */
  public double countedShare() {
    return Math.exp(-uncounted.logRatio());
  }

  /** Reads a season as it stood at the end of that day. */
  public Reading read(SeasonData known, int day) {
    return read(known, day, reporting.tally(known, day));
  }

  /** The same, given the tally of another reading of that day with the same counts. */
  public Reading read(SeasonData known, int day, Tally tally) {
    return new Reading(known, day, tally);
  }
}
