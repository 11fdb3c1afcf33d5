package org.runcast.models.combined;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.runcast.models.run.Distribution;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.Predictive;
import org.runcast.models.run.QuantileCurve;
import org.runcast.models.timing.RunTiming;
import org.runcast.models.timing.Update;

/**
 * One day's models made into one distribution. The {@link Pool} is updated by the counts, averaged
 * with the models that read the counts themselves, and then widened or narrowed by the errors that
 * this same blend made in earlier seasons.
 */
final class Blend {
  /** One wild season must not set the spread of all that follow. */
  private static final double LARGEST_ERROR = 4;

  private static final double WIDENING_PRIOR_SEASONS = 20;

  private final List<Pool.Member> members;
  private final RunTiming.Reading reading;
  private final PastErrors past;
  private final double counted;

  // The columns of the errors that follow those of the members.
  private final int updatedColumn;

  private final int blendColumn;

  private final Optional<Pool> pool;
  private final Optional<Update> update;
  private final boolean readsCounts;
  private final Optional<QuantileCurve> updated;

  /** The members that read counts, and last the updated pool; empty if none of them ran. */
  private final Optional<Pool> rivals;

  private final Optional<QuantileCurve> uncalibrated;

  /** Unless it reads the counts, they only set a floor. */
  Blend(
      List<Pool.Member> members,
      RunTiming.Reading reading,
      boolean readsCounts,
      PastErrors past,
      double counted) {
    this.members = members;
    this.reading = reading;
    this.readsCounts = readsCounts;
    this.past = past;
    this.counted = counted;
    updatedColumn = members.size();

    blendColumn = updatedColumn + 1;
    pool = Pool.of(members, Pool.Stage.BEFORE_COUNTS, past);
    update = pool.flatMap(prior -> reading.update(prior.logRun(), prior.spread()));
    updated =
        pool.map(
            prior ->
                evidence()
                    .map(Update::total)
                    .orElseGet(() -> above(counted, prior.logRun(), prior.spread())));
    rivals = updated.flatMap(this::rivals);
    uncalibrated = updated.map(run -> rivals.map(all -> averaged(run, all)).orElse(run));
  }

  RunTiming.Reading reading() {
    return reading;
  }

  /** Empty without an earlier season of counts, or if no model could run. */
  Optional<Update> update() {
    return update;
  }

  /** Empty if no model could run. */
  Optional<QuantileCurve> run() {
    return uncalibrated.map(this::calibrated);
  }

  double spreadBeforeCounts() {
    return pool.orElseThrow().spread();
  }

  /** What the season's counts will come to, where they usually see that share of a run. */
  QuantileCurve counts(double share) {
    Pool prior = pool.orElseThrow();
    double moved = uncalibrated.orElseThrow().median() / updated.orElseThrow().median();
    return calibrated(
        evidence()
            .map(Update::counts)
            .orElseGet(() -> above(counted, prior.logRun() + Math.log(share), prior.spread()))
            .times(moved));
  }

  /** Each model with its weight. Those fitted on the log scale get the spread they have earned. */
  List<RunForecast.Part> parts() {
    double ofUpdated = rivals.map(all -> all.weights()[updatedColumn]).orElse(1.0);
    double ofCounts = evidence().map(this::weightOfCounts).orElse(0.0);
    List<RunForecast.Part> parts = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      ModelResult result = members.get(i).result();
      if (result.run() instanceof Predictive run && run.logarithmic()) {
        double spread = run.logSpread() * members.get(i).widening(past, i);
        Predictive earned = Predictive.around(run.centre(), spread);
        result =
            ModelResult.of(
                result.model(),
                members.get(i).readsCounts() ? earned.atLeast(counted) : earned,
                result.terms());
      }
      double weight = weight(rivals, i) + ofUpdated * (1 - ofCounts) * weight(pool, i);
      parts.add(new RunForecast.Part(result, weight));
    }
    if (readsCounts) {
      parts.add(new RunForecast.Part(reading.result(counted), ofUpdated * ofCounts));
    }
    return parts;
  }

  /**
   * The errors of each member, then of the updated pool and of the blend, given how the season
   * ended. Each is in units of its claimed spread, positive if too high, and NaN without a
   * forecast.
   */
  float[] errors(double run) {
    float[] errors = new float[blendColumn + 1];
    Arrays.fill(errors, Float.NaN);
    for (int i = 0; i < members.size(); i++) {
      Distribution forecast = members.get(i).result().run();
      if (forecast != null) {
        errors[i] = error(forecast, run);
      }
    }
    updated.ifPresent(forecast -> errors[updatedColumn] = error(forecast, run));
    uncalibrated.ifPresent(blend -> errors[blendColumn] = clipped(-blend.score(run)));
    return errors;
  }

  private Optional<Update> evidence() {
    return update.filter(counts -> readsCounts);
  }

  private Optional<Pool> rivals(QuantileCurve run) {
    if (members.stream().noneMatch(one -> one.readsCounts() && one.result().run() != null)) {
      return Optional.empty();
    }
    List<Pool.Member> all = new ArrayList<>(members);
    all.add(
        new Pool.Member(ModelResult.of(RunTiming.NAME, run), 1, false, Pool.Stage.AFTER_COUNTS));
    return Pool.of(all, Pool.Stage.AFTER_COUNTS, past);
  }

  /** It keeps the shape of the updated pool, which closes on the count as the run ends. */
  private static QuantileCurve averaged(QuantileCurve updated, Pool rivals) {
    return updated.times(Math.exp(rivals.logRun()) / updated.median());
  }

  private QuantileCurve calibrated(QuantileCurve fish) {
    return fish.stretched(past.scale(blendColumn, 1, WIDENING_PRIOR_SEASONS)).atLeast(counted);
  }

  /** The share of the pool's variance that the counts took away, in logs or in fish. */
  private double weightOfCounts(Update counts) {
    Distribution run = updated.orElseThrow();
    double smaller = Math.min(1, run.median() / Math.exp(counts.logPrior()));
    double left = Math.min(1, smaller * run.logSpread() / counts.priorSpread());
    return counts.begun() * (1 - left * left);
  }

  private static double weight(Optional<Pool> pool, int member) {
    return pool.map(all -> all.weights()[member]).orElse(0.0);
  }

  private static float error(Distribution forecast, double run) {
    return clipped(Math.log(forecast.median() / run) / Pool.claimedSpread(forecast));
  }

  /** What was expected, given only that it is no smaller than the fish counted. */
  private static QuantileCurve above(double counted, double logFish, double spread) {
    double least = (Math.log(Math.max(counted, 0)) - logFish) / spread;
    // Far out, the tail above any point has the same shape, so it is moved rather than cut.
    double cut = Math.min(least, LARGEST_ERROR);
    double moved = least > cut ? least - cut : 0;
    double ruledOut = QuantileCurve.levelOfScore(cut);
    return QuantileCurve.of(
        score -> {
          double level = ruledOut + (1 - ruledOut) * QuantileCurve.levelOfScore(score);
          return logFish + spread * (moved + QuantileCurve.scoreOfLevel(level));
        });
  }

  private static float clipped(double error) {
    return (float) Math.max(-LARGEST_ERROR, Math.min(LARGEST_ERROR, error));
  }
}
