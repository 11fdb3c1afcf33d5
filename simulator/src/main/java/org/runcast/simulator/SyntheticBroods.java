package org.runcast.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.Covariate;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.ReturnByAge;
import org.runcast.events.SpawnerCount;
import org.runcast.topics.EventChecks;

/**
 * Made-up stocks with spawners, ages and two covariates, and no daily data. Every coefficient is
 * made up, at a plausible size for sockeye. The same arguments give the same events.
 *
 * <pre>
 * recruits(b)   = S(b) exp(1.3 + drift(b) - S(b) / capacity + shared(b) + own(b))
 * return(t, a)  = recruits(t - a) * share(a) * exp(0.25 upwelling(t) + N(0, 0.15))
 * S(t)          = about half of run(t)
 * </pre>
 *
 * <p>Fish return at ages 1.1, 1.2 and 1.3. The covariate {@code sunspots} bears on nothing.
 */
public final class SyntheticBroods {
  /** The stocks, largest first. */
  public static final List<String> STOCKS = List.of("Alder", "Birch", "Cedar");

  /** What one standard deviation of upwelling adds to the log of that year's returns. */
  public static final double UPWELLING_EFFECT = 0.25;

  private static final int BURN_IN_YEARS = 20;
  private static final int YOUNGEST = 3;
  private static final double[] SHARE_BY_AGE = {0.04, 0.46, 0.5};
  private static final double LARGEST_CAPACITY = 1.5e6;

  private final FisheryDefinition definition;
  private final long seed;
  private final int firstYear;
  private final List<SpecificRecord> events = new ArrayList<>();
  private final Map<Integer, Double> runs = new HashMap<>();

  private SyntheticBroods(String id, long seed, int firstYear, int lastYear) {
    this.seed = seed;
    this.firstYear = firstYear;
    definition =
        FisheryDefinition.newBuilder()
            .setId(id)
            .setName("Synthetic stocks")
            .setSpecies("Simulated salmon")
            .setSynthetic(true)
            .build();
    for (int stock = 0; stock < STOCKS.size(); stock++) {
      simulate(STOCKS.get(stock), LARGEST_CAPACITY / (1 + stock), lastYear);
    }
    for (int year = firstYear; year <= lastYear + 1; year++) {
      for (String name : List.of("upwelling", "sunspots")) {
        events.add(
            Covariate.newBuilder()
                .setFishery(id)
                .setName(name)
                .setYear(year)
                .setValue(covariate(name, year))
                .build());
      }
    }
  }

  /** Returns and spawners from {@code firstYear} to {@code lastYear}, and covariates a year on. */
  public static SyntheticBroods generate(String id, long seed, int firstYear, int lastYear) {
    if (firstYear < EventChecks.FIRST_YEAR || lastYear < firstYear) {
      throw new IllegalArgumentException(
          "Cannot simulate %d to %d: give one or more seasons, from %d on"
              .formatted(firstYear, lastYear, EventChecks.FIRST_YEAR));
    }
    return new SyntheticBroods(id, seed, firstYear, lastYear);
  }

  public FisheryDefinition definition() {
    return definition;
  }

  public List<SpecificRecord> events() {
    return List.copyOf(events);
  }

  /** The fish of all stocks and ages that returned in a year that was simulated. */
  public double run(int year) {
    Double run = runs.get(year);
    if (run == null) {
      throw new IllegalArgumentException(year + " was not simulated");
    }
    return run;
  }

  private void simulate(String stock, double capacity, int lastYear) {
    Map<Integer, Double> recruits = new HashMap<>();
    double drift = 0;
    for (int year = firstYear - BURN_IN_YEARS; year <= lastYear; year++) {
      Dice dice = new Dice(seed, "brood of " + stock, year);
      double survival = StrictMath.exp(UPWELLING_EFFECT * covariate("upwelling", year));
      double[] returns = new double[SHARE_BY_AGE.length];
      for (int age = 0; age < returns.length; age++) {
        double brood = recruits.getOrDefault(year - YOUNGEST - age, capacity);
        returns[age] = Math.rint(brood * SHARE_BY_AGE[age] * survival * dice.factor(0.15));
      }
      double spawners = Math.rint(Arrays.stream(returns).sum() * 0.5 * dice.factor(0.2));
      drift = 0.9 * drift + dice.normal(0.1);
      double luck = new Dice(seed, "all broods", year).normal(0.35) + dice.normal(0.35);
      recruits.put(year, spawners * StrictMath.exp(1.3 + drift - spawners / capacity + luck));
      if (year >= firstYear) {
        report(stock, year, returns, spawners);
      }
    }
  }

  private void report(String stock, int year, double[] returns, double spawners) {
    String id = definition.getId();
    for (int age = 0; age < returns.length; age++) {
      events.add(
          ReturnByAge.newBuilder()
              .setFishery(id)
              .setYear(year)
              .setStock(stock)
              .setAge("1." + (age + 1))
              .setFish(returns[age])
              .build());
      runs.merge(year, returns[age], Double::sum);
    }
    events.add(
        SpawnerCount.newBuilder()
            .setFishery(id)
            .setYear(year)
            .setStock(stock)
            .setFish(spawners)
            .build());
  }

  private double covariate(String name, int year) {
    return Math.rint(100 * new Dice(seed, name, year).normal(1)) / 100;
  }
}
