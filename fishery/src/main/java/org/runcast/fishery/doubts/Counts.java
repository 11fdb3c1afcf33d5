package org.runcast.fishery.doubts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.runcast.app.state.Measure;
import org.runcast.app.state.Observation;
import org.runcast.fishery.ledger.Ledger;
import org.runcast.observations.Identity;

/** One season's daily values at one place. Days are counted from 1970. */
final class Counts {
  private final Measure measure;
  private final String place;
  private final String key;
  private final int[] days;
  private final double[] values;
  private final double total;
  private final double largest;
  private final long firstReceivedMs;

  /** Takes the records of one measure and place, by date. */
  Counts(List<Observation> records) {
    measure = records.get(0).getMeasure();
    place = records.get(0).getPlace();
    key = keyOf(records.get(0));
    days = records.stream().mapToInt(Observation::getEpochDay).toArray();
    values = records.stream().mapToDouble(Ledger::valueOf).toArray();
    total = Arrays.stream(values).sum();
    largest = Arrays.stream(values).max().orElse(0);
    firstReceivedMs =
        records.stream().mapToLong(one -> one.getPrecedence().getReceivedAtMs()).min().orElse(0);
  }

  static boolean isDaily(Observation record) {
    return record.getMeasure() == Measure.CATCH
        || record.getMeasure() == Measure.ESCAPEMENT
        || record.getMeasure() == Measure.TEST_FISHERY;
  }

  static String keyOf(Observation record) {
    return keyOf(record.getMeasure(), record.getPlace());
  }

  static String keyOf(Measure measure, String place) {
    return measure + "/" + Identity.fold(place);
  }

  /** The same in every season. */
  String key() {
    return key;
  }

  Measure measure() {
    return measure;
  }

  String place() {
    return place;
  }

  /** False for an index. */
  boolean isOfFish() {
    return measure != Measure.TEST_FISHERY;
  }

  int size() {
    return days.length;
  }

  int day(int i) {
    return days[i];
  }

  double value(int i) {
    return values[i];
  }

  double total() {
    return total;
  }

  double largest() {
    return largest;
  }

  long firstReceivedMs() {
    return firstReceivedMs;
  }

  /** NaN without a report. */
  double on(int day) {
    int at = Arrays.binarySearch(days, day);
    return at < 0 ? Double.NaN : values[at];
  }

  /** The sum between two days inclusive. */
  double sum(int first, int last) {
    return IntStream.range(0, size())
        .filter(i -> days[i] >= first && days[i] <= last)
        .mapToDouble(i -> values[i])
        .sum();
  }

  /** The values reported within some days of one, without its own. */
  DoubleStream around(int day, int reach) {
    return IntStream.rangeClosed(day - reach, day + reach)
        .filter(other -> other != day)
        .mapToDouble(this::on)
        .filter(value -> !Double.isNaN(value));
  }

  /** Such as {@code escapement at Wood}. */
  String source() {
    return Phrases.source(measure, place);
  }
}
