package org.runcast.ingest.feeds;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Period;

/**
 * What to take from a USGS gauge, on either of its services.
 *
 * @param site the site's number, with its leading zeros and without an agency
 * @param period daily means or instants
 * @param sensor picks one of several series of the same parameter
 * @param accepted qualifiers that do not drop a value, beside those of approval and revision
 */
record UsgsSeries(
    String site, Measure measure, Period period, @Nullable String sensor, Set<String> accepted) {
  static final String DAILY_MEAN = "00003";

  private static final double MISSING = -999_999;
  private static final Set<String> HARMLESS = Set.of("", "A", "P", "R", "REVISED");

  String parameter() {
    return switch (measure) {
      case WATER_TEMPERATURE -> "00010";
      case AIR_TEMPERATURE -> "00020";
      case DISCHARGE -> "00060";
    };
  }

  /** The same on both services, so that moving from one to the other is no splice. */
  String name() {
    return "usgs " + site + " " + parameter() + (period == Period.DAY ? " daily" : " instant");
  }

  /** The two services spell "estimated" differently. */
  static String qualifier(String text) {
    return text.strip().equals("e") ? "ESTIMATED" : text.strip().toUpperCase(Locale.ROOT);
  }

  Sample sample(String time, JsonNode value, String unit, JsonNode qualifiers) {
    List<String> codes = new ArrayList<>(List.of(qualifiers.asText("").split(",")));
    qualifiers.forEach(code -> codes.add(code.asText("")));
    boolean good =
        codes.stream()
            .map(UsgsSeries::qualifier)
            .allMatch(q -> HARMLESS.contains(q) || accepted.contains(q));
    Double number = Sample.number(value.asText());
    Instant when = Sample.isoTime(time, period);
    if (!good || number == null || number == MISSING) {
      return new Sample(period, when, null);
    }
    return new Sample(period, when, measure.from(unit).applyAsDouble(number));
  }

  /** The chosen sensor's samples, or all of them if the sensors never disagree. */
  Source.Stretch choose(Map<String, List<Sample>> bySensor, LocalDate through) {
    String remedy =
        "set sensor to one of " + FeedException.quote(String.join(", ", bySensor.keySet()));
    if (sensor != null && !bySensor.isEmpty() && !bySensor.containsKey(sensor)) {
      return new Source.Stretch(
          List.of(),
          through,
          List.of(),
          "the site has values, but none of sensor %s: %s. The two USGS services have different ids"
              .formatted(FeedException.quote(sensor), remedy));
    }
    List<Sample> samples =
        bySensor.entrySet().stream()
            .filter(one -> sensor == null || one.getKey().equals(sensor))
            .flatMap(
                one -> Sample.oneSeries(one.getValue(), "one sensor repeats its times").stream())
            .toList();
    SortedSet<Instant> disputed = Sample.disputed(samples);
    if (!disputed.isEmpty()) {
      throw Sample.twoValues(disputed.first(), remedy);
    }
    return new Source.Stretch(Sample.oneSeries(samples, remedy), through);
  }
}
