package org.runcast.models.outlook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.runcast.models.run.DailyValues;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.Need;
import org.runcast.models.run.SeasonData;

/**
 * River temperature, flow and daily covariates, as candidate terms. Each is its mean over the last
 * two weeks, and is used only while earlier seasons show clearly that it bears on the outcome.
 */
public final class Conditions {
  private static final List<String> KINDS =
      List.of(Kinds.DAILY_TEMPERATURE, Kinds.DAILY_DISCHARGE, Kinds.COVARIATE);

  /** What they are read from. */
  public static final List<Need> NEEDS = KINDS.stream().map(Need::any).toList();

  private static final int DAYS = 14;
  private static final int FEWEST_SEASONS = 8;

  /** In standard errors. One useless candidate in twenty or so gets past it. */
  private static final double CLEARLY = 2;

  private static final int MOST_TERMS = 2;

  private final List<Input> chosen;
  private final int day;

  private Conditions(List<Input> chosen, int day) {
    this.chosen = chosen;
    this.day = day;
  }

  /** The daily inputs of a season that might be used. */
  public static List<Input> candidates(SeasonData known) {
    List<Input> daily = new ArrayList<>();
    KINDS.forEach(kind -> daily.addAll(known.all(kind)));
    daily.removeIf(input -> input.values().isEmpty());
    return daily;
  }

  /** The candidates that went most clearly with the outcomes, one for each earlier season. */
  public static Conditions bearingOn(
      double[] outcomes, List<SeasonData> earlier, SeasonData known, int day) {
    record Candidate(Input input, double clearness) {}
    List<Candidate> clear = new ArrayList<>();
    List<Input> candidates = candidates(known);
    // The more there are, the likelier that one looks good by chance.
    double bar = Math.sqrt(CLEARLY * CLEARLY + 2 * Math.log(Math.max(1, candidates.size() / 2.0)));
    for (Input input : candidates) {
      SimpleRegression line = new SimpleRegression();
      for (int i = 0; i < outcomes.length; i++) {
        double then = mean(earlier.get(i), input, day);
        if (Double.isFinite(then + outcomes[i])) {
          line.addData(then, outcomes[i]);
        }
      }
      double clearness = Math.abs(line.getSlope() / line.getSlopeStdErr());
      if (line.getN() >= FEWEST_SEASONS
          && clearness > bar
          && !Double.isNaN(mean(known, input, day))) {
        clear.add(new Candidate(input, clearness));
      }
    }
    clear.sort(Comparator.comparingDouble(Candidate::clearness).reversed());
    return new Conditions(clear.stream().limit(MOST_TERMS).map(Candidate::input).toList(), day);
  }

  public boolean isEmpty() {
    return chosen.isEmpty();
  }

  /** Some terms, and then a season's values of the chosen inputs; NaN for one that it lacks. */
  public double[] after(double[] terms, SeasonData season) {
    double[] all = Arrays.copyOf(terms, terms.length + chosen.size());
    for (int i = 0; i < chosen.size(); i++) {
      all[terms.length + i] = mean(season, chosen.get(i), day);
    }
    return all;
  }

  private static double mean(SeasonData season, Input like, int day) {
    DailyValues values = season.input(like.kind(), like.name()).asOf(day).values();
    double sum = 0;
    int days = 0;
    for (int then = day - DAYS + 1; then <= day; then++) {
      if (values.reported(then)) {
        sum += values.on(then);
        days++;
      }
    }
    return sum / days;
  }
}
