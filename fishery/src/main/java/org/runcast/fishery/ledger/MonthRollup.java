package org.runcast.fishery.ledger;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.app.state.Measure;
import org.runcast.app.state.Observation;
import org.runcast.events.StationMonth;
import org.runcast.events.Variable;
import org.runcast.observations.Observations;

/**
 * Rolls a station's readings up into daily and monthly means. A reported mean outranks a computed
 * one. A day needs readings in three of its four quarters, which weigh the same, so that a cluster
 * of afternoon readings cannot warm it. A month needs a mean on 80% of its days.
 */
public final class MonthRollup {
  private static final int LEAST_QUARTERS = 3;
  private static final double LEAST_SHARE_OF_DAYS = 0.8;

  private MonthRollup() {}

  public static StationMonth of(Ledger ledger, String station, Variable variable, YearMonth month) {
    return of(readings(ledger, station, month), station, variable, month);
  }

  /** The month of each variable, from one pass over the ledger. */
  public static List<StationMonth> ofEachVariable(Ledger ledger, String station, YearMonth month) {
    List<Observation> readings = readings(ledger, station, month);
    return Stream.of(Variable.values())
        .map(variable -> of(readings, station, variable, month))
        .toList();
  }

  private static List<Observation> readings(Ledger ledger, String station, YearMonth month) {
    return ledger.days(station, month.atDay(1), month.atEndOfMonth());
  }

  private static StationMonth of(
      List<Observation> readings, String station, Variable variable, YearMonth month) {
    Measure measure = variable == Variable.TEMPERATURE_C ? Measure.TEMPERATURE : Measure.DISCHARGE;
    int length = month.lengthOfMonth();
    List<@Nullable Double> days = new ArrayList<>(Collections.nCopies(length, null));
    double[] sumOfQuarters = new double[length];
    int[] quarters = new int[length];
    Double reported = null;
    for (Observation reading : readings) {
      if (reading.getMeasure() != measure) {
        continue;
      }
      int day = Observations.date(reading).getDayOfMonth() - 1;
      double value = Ledger.valueOf(reading);
      switch (reading.getGrain()) {
        case MONTH -> reported = value;
        case DAY -> days.set(day, value);
        default -> {
          sumOfQuarters[day] += value / Ledger.TALLY_SCALE / reading.getCount();
          quarters[day]++;
        }
      }
    }
    for (int day = 0; day < length; day++) {
      if (days.get(day) == null && quarters[day] >= LEAST_QUARTERS) {
        days.set(day, sumOfQuarters[day] / quarters[day]);
      }
    }
    double[] known = days.stream().filter(Objects::nonNull).mapToDouble(day -> day).toArray();
    Double mean = reported;
    if (mean == null && known.length >= LEAST_SHARE_OF_DAYS * length) {
      mean = Arrays.stream(known).sum() / known.length;
    }
    return new StationMonth(
        station, variable, month.atDay(1), mean, known.length == 0 ? List.of() : days);
  }

  /**
   * The first day on which two versions of a month differ in what was known. Its mean is known once
   * it ends.
   */
  public static Optional<LocalDate> firstChange(@Nullable StationMonth held, StationMonth next) {
    for (int day = 0; day < next.getMonth().lengthOfMonth(); day++) {
      if (!Objects.equals(held == null ? null : on(held, day), on(next, day))) {
        return Optional.of(next.getMonth().plusDays(day));
      }
    }
    return Objects.equals(held == null ? null : held.getMean(), next.getMean())
        ? Optional.empty()
        : Optional.of(next.getMonth().plusMonths(1));
  }

  private static @Nullable Double on(StationMonth month, int day) {
    return day < month.getDays().size() ? month.getDays().get(day) : null;
  }

  public static boolean isEmpty(StationMonth month) {
    return month.getMean() == null && month.getDays().isEmpty();
  }
}
