package org.runcast.topics;

import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Acknowledgement;
import org.runcast.events.FisheryDefinition;

/** Internal. Says which batch an input record belongs to. */
public final class BatchIds {
  /** The Kafka header that holds a batch's id, in UTF-8. */
  public static final String HEADER = "runcast-batch";

  /** Without those that are easily misread. */
  private static final String LETTERS = "abcdefghjkmnpqrstuvwxyz23456789";

  private static final int LENGTH = 10;
  private static final int LONGEST_ID = 200;
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmm", Locale.ROOT).withZone(ZoneOffset.UTC);

  private BatchIds() {}

  public static String fresh() {
    StringBuilder id = new StringBuilder();
    RANDOM.ints(LENGTH, 0, LETTERS.length()).forEach(at -> id.append(LETTERS.charAt(at)));
    return id.toString();
  }

  /** The id in a record's headers; empty if they have none. */
  public static String in(Headers headers) {
    Header header = headers.lastHeader(HEADER);
    return header == null || header.value() == null || header.value().length > LONGEST_ID
        ? ""
        : new String(header.value(), StandardCharsets.UTF_8);
  }

  /** A fishery's records without the header form one batch for each minute of arrival. */
  public static String ofMinute(String fishery, long timestampMs) {
    return fishery + "@" + MINUTE.format(Instant.ofEpochMilli(timestampMs));
  }

  /** The fishery that an observation or definition belongs to; null for any other event. */
  public static @Nullable String fisheryOf(SpecificRecord event) {
    if (event instanceof FisheryDefinition definition) {
      return definition.getId();
    }
    Schema schema = event.getSchema();
    Schema.Field fishery = schema.getField("fishery");
    return fishery == null
            || schema.getField("retracted") == null
            || event instanceof Acknowledgement
        ? null
        : (String) event.get(fishery.pos());
  }
}
