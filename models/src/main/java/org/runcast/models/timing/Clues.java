package org.runcast.models.timing;

import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.runcast.models.outlook.Lengths;
import org.runcast.models.run.Curve;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.SeasonData;

/**
 * What hints at a run's timing besides its counts, in this season and on the same day of earlier
 * ones: the spring's sea temperature, whether the test fishery is still rising, and fish length.
 */
public final class Clues {
  private static final int INDEX_DAYS = 7;
  private static final int FEWEST_SEASONS = 6;

  private final double[] now;
  private final Map<Integer, double[]> earlier = new HashMap<>();

  /** A season with its cumulative test-fishery index and its spring's sea temperature. */
  public record Observed(SeasonData season, Curve index, double springC) {
    public Observed(SeasonData season, Curve index) {
      this(season, index, Clues.springC(season));
    }
  }

  /** Keeps the clues that this season and enough of the earlier ones have. */
  public Clues(Observed known, List<Observed> history, Lengths lengths, int day) {
    String length = lengths.oldestMeasured(known.season());
    int indexDay = known.index().lastDay();
    double[] all = values(known, length, day, indexDay);
    double[][] past = new double[history.size()][];
    Arrays.setAll(past, i -> values(history.get(i), length, day, indexDay));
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
      earlier.put(history.get(i).season().year(), Arrays.copyOf(past[i], kept));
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

  /** The mean of April and May. */
  static double springC(SeasonData season) {
    return season.seaTemperatureC(YearMonth.of(season.year(), Month.APRIL), 2);
  }

  private static double[] values(Observed observed, String oceanAge, int day, int indexDay) {
    Curve index = observed.index();
    return new double[] {
      observed.springC(),
      index.momentum(Math.min(indexDay, index.lastDay()), INDEX_DAYS),
      observed.season().input(Kinds.LENGTH, oceanAge).values().latest(day)
    };
  }
}
