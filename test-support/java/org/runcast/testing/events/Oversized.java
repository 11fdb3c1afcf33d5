package org.runcast.testing.events;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.Covariate;

/** Records that are each possible, and together too much for a fishery. */
public final class Oversized {
  private Oversized() {}

  public static List<SpecificRecord> rivers(String fishery, int count, LocalDate day) {
    return IntStream.range(0, count)
        .<SpecificRecord>mapToObj(
            n -> new Creek(fishery).count(day, 1.0).setRiver("River " + n).build())
        .toList();
  }

  /** Within every limit on numbers, but with names that take a season past a Kafka message. */
  public static List<SpecificRecord> covariates(String fishery, int year) {
    return IntStream.range(0, 1800)
        .<SpecificRecord>mapToObj(
            n ->
                Covariate.newBuilder()
                    .setFishery(fishery)
                    .setName(n % 10 + "水".repeat(199))
                    .setDate(LocalDate.of(year, 1, 1).plusDays(n / 10))
                    .setValue(1.0)
                    .build())
        .toList();
  }
}
