package org.runcast.observations;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.app.state.Grain;
import org.runcast.app.state.Measure;
import org.runcast.app.state.Observation;
import org.runcast.events.FisheryDefinition;
import org.runcast.topics.BatchIds;
import org.runcast.topics.InvalidEventException;

/**
 * Counts what one fishery holds for one calendar year, and refuses what would take it past the
 * limits. They keep a season's roll-up within one Kafka message.
 */
public final class Census {
  /** Districts, rivers and test-fishing stations, and their daily values. */
  private final Count places =
      new Count(500, "districts, rivers and test stations", 100_000, "daily counts");

  /** Covariates, each stock's ages, forecasts' sources and dates, and settings. */
  private final Count named =
      new Count(
          2000,
          "covariates, stocks' ages and other named series",
          20_000,
          "values of named series");

  /** Which census an observation falls under. */
  public record Key(String fishery, int year) {
    /** Null if it has no limit, as lengths and readings are rolled up to a fixed size. */
    public static @Nullable Key of(Observation observation) {
      return switch (observation.getMeasure()) {
        case CATCH, ESCAPEMENT, TEST_FISHERY, PRESEASON, NAMED ->
            new Key(observation.getOwner(), Observations.date(observation).getYear());
        default -> null;
      };
    }
  }

  /** Holds records that are sent together to the limits, whatever their fisheries already have. */
  public static final class OfBatch {
    private final Map<Key, Census> years = new HashMap<>();

    /**
     * Counts a checked event of any kind.
     *
     * @throws InvalidEventException if it is one too many
     */
    public void admit(SpecificRecord event) {
      if (BatchIds.fisheryOf(event) != null && !(event instanceof FisheryDefinition)) {
        Observation observation = Observations.of(event, Receipt.NONE);
        Key key = Key.of(observation);
        if (key != null) {
          years.computeIfAbsent(key, unused -> new Census()).admit(observation);
        }
      }
    }
  }

  private record Series(Measure measure, String input, String place, String detail) {}

  /**
   * Counts an observation of this census. A correction takes no room, and a retraction makes some.
   *
   * @throws InvalidEventException if it is one too many
   */
  public void admit(Observation observation) {
    countOf(observation).add(observation, true);
  }

  /** Counts an observation that is already held, whatever the limits. */
  public void hold(Observation observation) {
    countOf(observation).add(observation, false);
  }

  public int series() {
    return places.days.size() + named.days.size();
  }

  private Count countOf(Observation observation) {
    Measure measure = observation.getMeasure();
    return measure == Measure.NAMED || measure == Measure.PRESEASON ? named : places;
  }

  private static final class Count {
    final Map<Series, BitSet> days = new HashMap<>();
    final int mostSeries;
    final String seriesAre;
    final int mostValues;
    final String valuesAre;
    int values;

    Count(int mostSeries, String seriesAre, int mostValues, String valuesAre) {
      this.mostSeries = mostSeries;
      this.seriesAre = seriesAre;
      this.mostValues = mostValues;
      this.valuesAre = valuesAre;
    }

    void add(Observation one, boolean limited) {
      Series series =
          new Series(
              one.getMeasure(), one.getInput(), Identity.fold(one.getPlace()), one.getDetail());
      int day = one.getGrain() == Grain.YEAR ? 0 : Observations.date(one).getDayOfYear();
      BitSet held = days.get(series);
      boolean counted = held != null && held.get(day);
      if (one.getValue() != null && !counted) {
        if (limited && held == null && days.size() >= mostSeries) {
          throw tooMany(one, mostSeries, seriesAre);
        } else if (limited && values >= mostValues) {
          throw tooMany(one, mostValues, valuesAre);
        }
        days.computeIfAbsent(series, unused -> new BitSet()).set(day);
        values++;
      } else if (one.getValue() == null && held != null && counted) {
        held.clear(day);
        values--;
        if (held.isEmpty()) {
          days.remove(series);
        }
      }
    }

    private static InvalidEventException tooMany(Observation one, int most, String what) {
      int year = Observations.date(one).getYear();
      String limit =
          year == Observations.SETTINGS_YEAR
              ? String.format(Locale.ROOT, "%,d settings", most)
              : String.format(
                  Locale.ROOT, "%,d %s in a year, and has that many in %d", most, what, year);
      return new InvalidEventException(
          "\"%s\" is one too many: the fishery %s may have %s. Retract some, or divide the fishery"
              .formatted(one.getPlace(), one.getOwner(), limit));
    }
  }
}
