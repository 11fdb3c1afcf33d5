package org.runcast.observations;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.runcast.app.state.Precedence;
import org.runcast.events.FisheryDefinition;

/** When and where Kafka received a record. */
public record Receipt(long timestampMs, int partition, long offset) {
  /**
   * The later report wins, then the later arrival. Input topics are stamped by the broker, so
   * within a partition the timestamp agrees with the offset, and across partitions it still means
   * "later".
   */
  public static final Comparator<Precedence> RANKING =
      Comparator.comparingLong(Precedence::getReportedAtMs)
          .thenComparingLong(Precedence::getReceivedAtMs)
          .thenComparingLong(Precedence::getOffset)
          .thenComparingInt(Precedence::getPartition);

  /** For an event that has not been sent, of which only the identity and content matter. */
  public static final Receipt NONE = new Receipt(0, 0, 0);

  /** Whether a record takes the place of the one held for its identity. */
  public static boolean replaces(Precedence next, Precedence held) {
    return RANKING.compare(next, held) >= 0;
  }

  /** The same for definitions, of which a written one stands before an implied one. */
  public static boolean replaces(
      FisheryDefinition next, Precedence nextRank, FisheryDefinition held, Precedence heldRank) {
    return next.getImplied() == held.getImplied()
        ? replaces(nextRank, heldRank)
        : held.getImplied();
  }

  public Precedence precedence(@Nullable Instant reportedAt) {
    long reportedAtMs = reportedAt == null ? timestampMs : reportedAt.toEpochMilli();
    return new Precedence(reportedAtMs, timestampMs, offset, partition);
  }
}
