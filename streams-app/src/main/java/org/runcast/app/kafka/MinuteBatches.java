package org.runcast.app.kafka;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Batch;
import org.runcast.topics.BatchIds;

/** Names the batches of records that came without one, so that they can be listed and undone. */
final class MinuteBatches {
  private static final long MINUTE_MS = 60_000;
  private static final int MOST_REMEMBERED = 10_000;

  /** Only saves work: naming a batch again writes the same record. */
  private final Map<String, Long> lastMinutes = new HashMap<>();

  /** The event's batch, unless that has just been named or the event is no fishery's. */
  @Nullable Batch see(SpecificRecord event, long timestampMs) {
    String fishery = BatchIds.fisheryOf(event);
    long minute = timestampMs / MINUTE_MS;
    if (lastMinutes.size() > MOST_REMEMBERED) {
      lastMinutes.clear();
    }
    if (fishery == null || Objects.equals(lastMinutes.put(fishery, minute), minute)) {
      return null;
    }
    return Batch.newBuilder()
        .setId(BatchIds.ofMinute(fishery, timestampMs))
        .setFishery(fishery)
        .setSentAt(Instant.ofEpochMilli(minute * MINUTE_MS))
        .setSource("Kafka")
        .setWhat("records that arrived in this minute")
        .build();
  }
}
