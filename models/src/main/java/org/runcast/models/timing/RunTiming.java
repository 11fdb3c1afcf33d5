package org.runcast.models.timing;

import java.util.List;
import java.util.Optional;
import org.runcast.models.counts.Reporting;
import org.runcast.models.counts.Tally;
import org.runcast.models.outlook.Lengths;
import org.runcast.models.regression.Ridge;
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
      List.of(
          Need.sum(Kinds.CATCH),
          Need.sum(Kinds.ESCAPEMENT),
          Need.sum(Kinds.TEST_FISHERY),
          Need.any(Kinds.LENGTH),
          Need.figure(
              "spring-temperature",
              Kinds.SEA_TEMPERATURE,
              (known, earlier) -> Clues.springC(known)));

  /** The model before any season. */
  public static final RunTiming UNTRAINED = new RunTiming(PastSeasons.NONE, List.of(), List.of());

  private static final double UNCOUNTED_HALF_LIFE = 10;
  private static final double PRIOR_UNCOUNTED_SPREAD = 0.05;
  private static final double LEAST_NOISE = 0.003;

  /** The error of an estimate of missing reports, as a share of it. */
  private static final double ERROR_OF_ESTIMATES = 0.4;

  private final Reporting reporting;
  private final Lengths lengths;
  private final List<Counted> seasons;
  private final List<Passage> passages;
  private final List<Clues.Observed> observed;
  private final boolean countsAreTheRun;
  private final double logUncounted;
  private final double uncountedSpread;

  /** A season whose counts cover its run. */
  public record Counted(PastSeason past, Tally tally, Passage passage) {}

  /**
   * The counts of one day, read.
   *
   * @param analogues empty without an earlier season of counts
   */
  public record Reading(
      Tally tally, Clues clues, Optional<Analogues> analogues, Optional<CountEvidence> evidence) {

    /** The same reading, saying nothing of the run's size. */
    public Reading withoutEvidence() {
      return new Reading(tally, clues, analogues, Optional.empty());
    }

    /** The model's own forecast, with its spread widened by a factor and its floor in fish. */
    public ModelResult result(double widening, double floor) {
      if (evidence.isPresent()) {
        return ModelResult.of(NAME, evidence.get().widened(widening).alone().atLeast(floor));
      }
      if (analogues.isEmpty()) {
        return ModelResult.unavailable(NAME, "No earlier season has daily counts of its run.");
      }
      return ModelResult.unavailable(
          NAME,
          tally.curve().total() > 0
              ? "Earlier seasons had no fish counted this early."
              : "No fish have been counted this season.");
    }
  }

  private RunTiming(PastSeasons history, List<Counted> seasons, List<Clues.Observed> observed) {
    this.seasons = seasons;
    this.observed = observed;
    reporting = new Reporting(history);
    lengths = new Lengths(history.withCounts());
    passages = List.copyOf(seasons.stream().map(Counted::passage).toList());
    Ridge ratio = new Ridge();
    double[] weights = Recency.weights(seasons.size(), UNCOUNTED_HALF_LIFE);
    boolean reported = false;
    for (int i = 0; i < weights.length; i++) {
      Counted season = seasons.get(i);
      double counts = season.passage().curve().total();
      ratio.add(new double[0], Math.log(season.past().run() / counts), weights[i]);
      reported |= season.past().run() != season.past().counts().total();
    }
    countsAreTheRun = !reported;
    double prior = reported ? PRIOR_UNCOUNTED_SPREAD : 0;
    logUncounted = ratio.rows() == 0 ? 0 : ratio.fit(1).prediction();
    uncountedSpread = ratio.rows() == 0 ? 0 : ratio.fit(1).spread(prior * prior);
  }

  /** Learns from a history one season longer than this model's. */
  public RunTiming after(PastSeasons longer) {
    PastSeason past = longer.last();
    if (past.counts().isEmpty() || !(past.run() > 0)) {
      return this;
    }
    Tally tally = reporting.tally(past.data(), past.counts().lastDay());
    Counted counted = new Counted(past, tally, Passage.of(past.year(), tally.curve()));
    return new RunTiming(
        longer,
        Recency.append(seasons, counted),
        Recency.append(observed, new Clues.Observed(past.data(), past.index())));
  }

  /** The seasons learned from, oldest first. */
  public List<Counted> seasons() {
    return seasons;
  }

  /** That season, if it was learned from. */
  public Optional<Counted> season(int year) {
    return seasons.stream().filter(season -> season.past().year() == year).findAny();
  }

  /** True unless a season's total has been reported, and differed from its counts. */
  public boolean countsAreTheRun() {
    return countsAreTheRun;
  }

  /** The share of a run that daily counts usually see. */
  public double countedShare() {
    return Math.exp(-logUncounted);
  }

  /** Reads a season as it stood at the end of that day. */
  public Reading read(SeasonData known, int day) {
    Tally tally = reporting.tally(known, day);
    Clues clues = new Clues(new Clues.Observed(known, known.testIndex()), observed, lengths, day);
    if (passages.isEmpty()) {
      return new Reading(tally, clues, Optional.empty(), Optional.empty());
    }
    Analogues analogues = new Analogues(passages, clues, tally.curve(), tally.through());
    return new Reading(
        tally,
        clues,
        Optional.of(analogues),
        analogues
            .remainder()
            .map(left -> evidence(left, tally.estimated(), logUncounted, uncountedSpread)));
  }

  /** The evidence of counts of which some fish are estimates. */
  public static CountEvidence evidence(
      Remainder remainder, double estimated, double logUncounted, double uncountedSpread) {
    double doubt = ERROR_OF_ESTIMATES * Math.min(1, estimated / remainder.counted());
    return new CountEvidence(
        remainder, logUncounted, Math.max(LEAST_NOISE, Math.hypot(uncountedSpread, doubt)));
  }
}
