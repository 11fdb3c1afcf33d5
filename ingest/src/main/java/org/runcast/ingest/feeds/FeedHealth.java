package org.runcast.ingest.feeds;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * How a running feed is doing.
 *
 * @param station a table's is its fishery
 * @param latestReading null for a table, which is rightly silent between seasons
 */
public record FeedHealth(
    String station,
    String variable,
    String series,
    boolean failing,
    @Nullable Instant succeededAt,
    @Nullable LocalDate latestReading,
    int missingDays) {}
