package org.runcast.models.combined;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.runcast.models.combined.RunReport.Movement;
import org.runcast.models.run.Distribution;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.Need;
import org.runcast.models.run.SeasonData;

/**
 * Explains a day's change by letting the day pass, and then taking in its inputs one at a time, in
 * the order in which they meet the fish. An input moves the forecast only by what was not expected
 * of it.
 */
final class Movements {
  /** Other kinds come before these. */
  private static final List<String> ORDER =
      List.of(Kinds.LENGTH, Kinds.TEST_FISHERY, Kinds.CATCH, Kinds.ESCAPEMENT);

  private static final List<String> COUNTS = List.of(Kinds.CATCH, Kinds.ESCAPEMENT);

  private final CombinedForecaster forecaster;
  private final List<Movement> movements = new ArrayList<>();
  private double median;

  private Movements(CombinedForecaster forecaster) {
    this.forecaster = forecaster;
  }

  /** Empty if the day before had no forecast. */
  static List<Movement> of(
      CombinedForecaster forecaster, SeasonData known, int day, double median) {
    return new Movements(forecaster).trace(known, day, median);
  }

  private List<Movement> trace(SeasonData known, int day, double today) {
    median = median(forecaster.blend(known.asOf(day - 1), day - 1));
    if (Double.isNaN(median)) {
      return List.of();
    }
    List<String> fresh = fresh(known, day);
    Blend blend = null;
    String input = "time";
    for (int taken = 0; taken < fresh.size(); taken++) {
      List<String> waiting = fresh.subList(taken, fresh.size());
      SeasonData soFar = known.asOf(one -> waiting.contains(one.label()) ? day - 1 : day);
      blend =
          blend == null || COUNTS.contains(input)
              ? forecaster.blend(soFar, day)
              : forecaster.blend(soFar, day, blend);
      step(input, median(blend));
      input = fresh.get(taken);
    }
    step(input, today);
    return movements;
  }

  /** The labels of the needed inputs that have something new that day, in order. */
  private List<String> fresh(SeasonData known, int day) {
    List<Need> needs = forecaster.needs();
    return known.all().stream()
        .filter(input -> input.becameKnownOn(day))
        .filter(input -> needs.stream().anyMatch(need -> need.covers(input)))
        .sorted(Comparator.comparingInt(input -> ORDER.indexOf(input.kind())))
        .map(Input::label)
        .distinct()
        .toList();
  }

  private void step(String input, double next) {
    if (next != median && !Double.isNaN(next)) {
      movements.add(new Movement(input, next - median));
      median = next;
    }
  }

  private static double median(Blend blend) {
    return blend.run().map(Distribution::median).orElse(Double.NaN);
  }
}
