package org.runcast.models.croaker;

import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.runcast.models.croaker.Timeline.Forcing;
import org.runcast.models.population.Checks;
import org.runcast.models.population.Columns;
import org.runcast.models.population.Experiment;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Settings;

/**
 * The age-structured stock, year by year, with chance in winters, recruitment, M and F (Hare et
 * al., eqs. 1-3). Replicate n draws the same numbers in every experiment, so their differences owe
 * little to chance.
 */
final class StockSimulator implements Experiment.Simulator {
  /** What a replicate reports: each one's average, then, if asked for, each one's years. */
  enum Output {
    SPAWNING_KG,
    RECRUITS,
    CATCH_KG,
    WINTER_C,
    CENTRE_KM,
    NORTHERN_KM,
    PAST_LANDMARK;

    static final int COUNT = values().length;

    int average() {
      return ordinal();
    }

    int firstYear(int years) {
      return COUNT + ordinal() * years;
    }
  }

  private static final double MIN_NATURAL_MORTALITY = 1e-6;
  private static final double WORK_PER_AGE_YEAR = 3;

  private final Inputs inputs;
  private final Stock stock;
  private final Forcing winters;
  private final Forcing fishing;
  private final int firstAveraged;
  private final double[] initial;
  private final double naturalSd;
  private final double landmarkKm;

  /** By year; NaN where there is no record. */
  private final double[] recordedKg;

  private final double[] recordedRecruits;

  StockSimulator(Inputs inputs, Stock stock, Timeline timeline, Forcing winters, double futureF) {
    this.inputs = inputs;
    this.stock = stock;
    this.winters = winters;
    Settings settings = inputs.settings();
    fishing = timeline.fishing(futureF);
    firstAveraged = timeline.firstAveraged();
    naturalSd = settings.number("natural_mortality_sd");
    landmarkKm = settings.number("landmark_km");
    recordedKg = recorded(timeline, stock.records().spawningKg());
    recordedRecruits = recorded(timeline, stock.records().recruits());
    initial =
        settings.has("initial_numbers")
                && !Assumptions.isInheritedByAnother(settings, "initial_numbers")
            ? Checks.matching(settings, "initial_numbers", "weight_at_age_kg")
            : equilibriumNumbers(stock, fishing.mean()[0]);
  }

  Experiment experiment(int replicates, boolean yearly) {
    int years = winters.mean().length;
    int width = Output.COUNT * (yearly ? 1 + years : 1);
    return new Experiment(
        replicates, width, WORK_PER_AGE_YEAR * years * initial.length, yearly, () -> this);
  }

  @Override
  public void run(int replicate, double[] outcome) {
    var normal = ZigguratSampler.NormalizedGaussian.of(inputs.random(0, replicate));
    AgeSchedule schedule = stock.schedule();
    int years = winters.mean().length;
    boolean yearly = outcome.length > Output.COUNT;
    double[] numbers = initial.clone();
    double[] steadyAges = schedule.perRecruit(0, stock.naturalMortality());
    double[] now = new double[Output.COUNT];
    double[] sums = new double[Output.COUNT];
    double spawningKg = 0;
    for (int year = 0; year < years; year++) {
      double winterC = winters.mean()[year] + winters.sd()[year] * normal.sample();
      double luck = FastMath.exp(stock.ricker().sigma() * normal.sample());
      double natural =
          Math.max(MIN_NATURAL_MORTALITY, stock.naturalMortality() + naturalSd * normal.sample());
      double rate = Math.max(0, fishing.mean()[year] + fishing.sd()[year] * normal.sample());
      if (year > 0) {
        numbers[0] = stock.ricker().recruits(spawningKg, winterC) * luck;
      }
      if (!Double.isNaN(recordedRecruits[year])) {
        numbers[0] = recordedRecruits[year];
      }
      if (!Double.isNaN(recordedKg[year])) {
        schedule.rescale(numbers, recordedKg[year], steadyAges);
      }
      spawningKg = schedule.spawningKg(numbers);
      if (yearly || year >= firstAveraged) {
        now[Output.RECRUITS.ordinal()] = numbers[0];
        now[Output.CATCH_KG.ordinal()] = schedule.catchKg(numbers, rate, natural);
        describe(spawningKg, winterC, now);
        for (int i = 0; i < now.length; i++) {
          sums[i] += year >= firstAveraged ? now[i] : 0;
          if (yearly) {
            outcome[Output.COUNT + i * years + year] = now[i];
          }
        }
      }
      schedule.survive(numbers, rate, natural);
    }
    for (int i = 0; i < sums.length; i++) {
      outcome[i] = sums[i] / (years - firstAveraged);
    }
  }

  private void describe(double spawningKg, double winterC, double[] now) {
    RangeModel range = stock.range().orElse(null);
    double northernKm = range == null ? Double.NaN : range.northernExtentKm(spawningKg, winterC);
    now[Output.SPAWNING_KG.ordinal()] = spawningKg;
    now[Output.WINTER_C.ordinal()] = winterC;
    now[Output.CENTRE_KM.ordinal()] =
        range == null ? Double.NaN : range.centreKm(spawningKg, winterC);
    now[Output.NORTHERN_KM.ordinal()] = northernKm;
    now[Output.PAST_LANDMARK.ordinal()] =
        range == null ? Double.NaN : northernKm > landmarkKm ? 1 : 0;
  }

  private static double[] recorded(Timeline timeline, Map<Integer, Double> records) {
    return Columns.map(timeline.years(), year -> records.getOrDefault((int) year, Double.NaN));
  }

  /** At the first fishing rate, or unfished if the stock cannot bear that. */
  private static double[] equilibriumNumbers(Stock stock, double first) {
    double fishing = stock.yieldCurve(stock.baselineC()).at(first).spawningKg() > 0 ? first : 0;
    double[] perRecruit = stock.schedule().perRecruit(fishing, stock.naturalMortality());
    double spawningKg = stock.yieldCurve(stock.baselineC()).at(fishing).spawningKg();
    Checks.require(
        spawningKg > 0,
        "The stock cannot replace itself even unfished, so it has no equilibrium to start from. Check the Ricker curve and weight_at_age_kg, or give initial_numbers of your own.");
    double recruits = spawningKg / stock.schedule().spawningKg(perRecruit);
    return Columns.map(perRecruit, share -> share * recruits);
  }
}
