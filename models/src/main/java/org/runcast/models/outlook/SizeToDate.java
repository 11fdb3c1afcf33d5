package org.runcast.models.outlook;

import java.time.Month;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.Need;
import org.runcast.models.run.PastSeason;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.RunMethod;
import org.runcast.models.run.SeasonData;

/**
 * The run from size at age, trained like for like: on lengths as they stood on the same day of
 * earlier seasons, so that a mean of a few early fish counts for little.
 *
 * <pre>ln run = b0 + b1 length1 + b2 length2 + b3 ln previousRun + b4 summerC + error</pre>
 *
 * <p>The two lengths are those of the ocean ages that {@link Lengths} chooses.
 */
public final class SizeToDate implements RunMethod.Trained {
  /** Last summer's sea temperature. */
  public static final Need SUMMER_TEMPERATURE =
      Need.figure("summer-temperature", Kinds.SEA_TEMPERATURE, (known, earlier) -> summerC(known));

  private static final String NAME = "size-to-date";

  /** The model before training. */
  public static final RunMethod METHOD =
      new Method(
          NAME,
          RunMethod.Role.REGRESSION,
          List.of(Need.any(Kinds.LENGTH), RecentRuns.PREVIOUS_RUN, SUMMER_TEMPERATURE),
          SizeToDate::new);

  private static final LogRegression REGRESSION = new LogRegression(NAME, 40, 2);

  private final PastSeasons history;
  private final Lengths lengths;

  /** The terms of each earlier season that are the same on every day, by year. */
  private final Map<Integer, double[]> steady = new HashMap<>();

  private SizeToDate(PastSeasons history) {
    this.history = history;
    lengths = new Lengths(history.withRuns());
  }

  /** The mean sea temperature of June to August of the year before. */
  public static double summerC(SeasonData season) {
    return season.seaTemperatureC(YearMonth.of(season.year() - 1, Month.JUNE), 3);
  }

  @Override
  public ModelResult forecast(SeasonData known, int day) {
    List<String> ages = lengths.measured(known);
    if (ages.isEmpty()) {
      return ModelResult.unavailable(NAME, Lengths.NONE_MEASURED);
    }
    return REGRESSION.forecast(
        terms(known, ages, day, steadyTerms(known)),
        history.withRuns(),
        past -> terms(past.data(), ages, day, steadyTerms(past)));
  }

  private double[] steadyTerms(PastSeason past) {
    return steady.computeIfAbsent(past.year(), year -> steadyTerms(past.data()));
  }

  private double[] steadyTerms(SeasonData season) {
    return new double[] {Math.log(history.run(season.year() - 1)), summerC(season)};
  }

  private static double[] terms(SeasonData season, List<String> ages, int day, double[] steady) {
    double[] terms = new double[ages.size() + steady.length];
    for (int i = 0; i < ages.size(); i++) {
      terms[i] = season.input(Kinds.LENGTH, ages.get(i)).values().latest(day);
    }
    System.arraycopy(steady, 0, terms, ages.size(), steady.length);
    return terms;
  }
}
