package org.runcast.simulator;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;

/** The fields that input events have in common. */
final class Fields {
  private Fields() {}

  static Optional<Instant> reportedAt(SpecificRecord event) {
    return field(event, "reportedAt", Instant.class);
  }

  static Optional<LocalDate> date(SpecificRecord event) {
    return field(event, "date", LocalDate.class);
  }

  static Optional<Integer> year(SpecificRecord event) {
    return field(event, "year", Integer.class);
  }

  static Optional<LocalDate> knownFrom(SpecificRecord event) {
    return field(event, "knownFrom", LocalDate.class)
        .or(() -> field(event, "issued", LocalDate.class));
  }

  static Optional<String> fishery(SpecificRecord event) {
    return field(event, "fishery", String.class);
  }

  private static <T> Optional<T> field(SpecificRecord event, String name, Class<T> type) {
    Schema.Field field = event.getSchema().getField(name);
    return Optional.ofNullable(field).map(f -> type.cast(event.get(f.pos())));
  }
}
