package org.runcast.models.timing;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.runcast.models.outlook.Conditions;
import org.runcast.models.outlook.Lengths;
import org.runcast.models.run.Curve;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.Need;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.Recency;
import org.runcast.models.run.SeasonData;

/**
 * What hints at a run's timing besides its counts, in this season and on the same day of earlier
 * ones: the sea's temperature before the run, whether the test fishery is still rising, fish
 * length, and the river's {@link Conditions}.
 */
public final class Clues {
  /** What they are read from. */
  static final List<Need> NEEDS =
      Stream.concat(
              Stream.of(
                  Need.sum(Kinds.TEST_FISHERY),
                  Need.any(Kinds.LENGTH),
                  Need.figure(
                      "spring-temperature",
                      Kinds.SEA_TEMPERATURE,
                      (known, earlier) -> seaC(known, openingDay(earlier)))),
              Conditions.NEEDS.stream())
          .toList();

  private static final int INDEX_DAYS = 7;
  private static final int FEWEST_SEASONS = 6;
  private static final int RECENT_SEASONS = 10;

  /**
   * The sea's temperature is that of the two months that have ended when a run has this share in.
   */
  private static final double OPENING_SHARE = 0.02;

  /** Once this share of a run is in, the river's state says no more of its timing. */
  private static final double SHARE_THAT_SETTLES_TIMING = 0.25;

  /** In June, for a fishery that has no counts to go by. */
  private static final int DAY_WITHOUT_COUNTS = 170;

  private final double[] now;
  private final Map<Integer, double[]> earlier = new HashMap<>();

  /** The earlier seasons, with what of their clues is the same on every day. */
  static final class Source {
    private final List<RunTiming.Counted> seasons;
    private final List<SeasonData> data;
    private final Lengths lengths;
    private final int openingDay;
    private final int settledDay;
    private final double[] seaC;
    private final double[] medianDays;

    Source(PastSeasons history, List<RunTiming.Counted> seasons) {
      this.seasons = seasons;
      data = seasons.stream().map(season -> season.past().data()).toList();
      lengths = new Lengths(history.withCounts());
      openingDay = openingDay(history);
      settledDay = usualDay(history, SHARE_THAT_SETTLES_TIMING);
      seaC = data.stream().mapToDouble(season -> seaC(season, openingDay)).toArray();
      medianDays = seasons.stream().mapToDouble(season -> season.passage().medianDay()).toArray();
    }

    Clues on(SeasonData known, int day) {
      String age = lengths.oldestMeasured(known);
      Curve index = known.testIndex();
      Conditions river = Conditions.bearingOn(medianDays, data, known, Math.min(day, settledDay));
      double[][] past = new double[data.size()][];
      for (int i = 0; i < past.length; i++) {
        double pace = pace(seasons.get(i).past().index(), index.lastDay());
        double[] own = {seaC[i], pace, length(data.get(i), age, day)};
        past[i] = river.after(own, data.get(i));
      }
      double[] own = {
        seaC(known, openingDay), pace(index, index.lastDay()), length(known, age, day)
      };
      return new Clues(river.after(own, known), past, data);
    }
  }

  /** Keeps the clues that this season and enough of the earlier ones have. */
  private Clues(double[] all, double[][] past, List<SeasonData> data) {
    int kept = 0;
    for (int clue = 0; clue < all.length; clue++) {
      double sum = 0;
      int seasons = 0;
      for (double[] row : past) {
        sum += Double.isNaN(row[clue]) ? 0 : row[clue];
        seasons += Double.isNaN(row[clue]) ? 0 : 1;
      }
      if (!Double.isNaN(all[clue]) && seasons >= FEWEST_SEASONS) {
        double furthest = 0;
        for (double[] row : past) {
          row[kept] = Double.isNaN(row[clue]) ? 0 : row[clue] - sum / seasons;
          furthest = Math.max(furthest, Math.abs(row[kept]));
        }
        // A mean of a few fish can lie far beyond anything that the slopes were fitted to.
        all[kept] = Math.max(-furthest, Math.min(furthest, all[clue] - sum / seasons));
        kept++;
      }
    }
    now = Arrays.copyOf(all, kept);
    for (int i = 0; i < past.length; i++) {
      earlier.put(data.get(i).year(), Arrays.copyOf(past[i], kept));
    }
  }

  /** This season's clues, as departures from their means. */
  double[] now() {
    return now;
  }

  /** An earlier season's, with zero for any that it lacks. */
  double[] of(int year) {
    double[] values = earlier.get(year);
    return values == null ? new double[now.length] : values;
  }

  private static int openingDay(PastSeasons history) {
    return usualDay(history, OPENING_SHARE);
  }

  private static int usualDay(PastSeasons history, double share) {
    return (int)
        Recency.latest(history.withCounts(), RECENT_SEASONS).stream()
            .mapToDouble(past -> past.counts().dayOfShare(share))
            .average()
            .orElse(DAY_WITHOUT_COUNTS);
  }

  private static double seaC(SeasonData season, int openingDay) {
    return season.seaTemperatureC(YearMonth.from(season.date(openingDay)).minusMonths(2), 2);
  }

  private static double pace(Curve index, int day) {
    return index.momentum(Math.min(day, index.lastDay()), INDEX_DAYS);
  }

  private static double length(SeasonData season, String oceanAge, int day) {
    return oceanAge.isEmpty()
        ? Double.NaN
        : season.input(Kinds.LENGTH, oceanAge).values().latest(day);
  }
}
