package org.runcast.observations;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.runcast.app.state.Precedence;
import org.runcast.events.FisheryDefinition;

/** When and where Kafka received a record. */
public record Receipt(long timestampMs, int partition, long offset) {
  public static final Comparator<Precedence> ARRIVAL =
      Comparator.comparingLong(Precedence::getReceivedAtMs)
          .thenComparingLong(Precedence::getOffset)
          .thenComparingInt(Precedence::getPartition);

  /**
   * The later report wins, then the later arrival. Input topics are stamped by the broker, so
   * within a partition the timestamp agrees with the offset, and across partitions it still means
   * "later".
   */
  public static final Comparator<Precedence> RANKING =
      Comparator.comparingLong(Receipt::reportedAtMs).thenComparing(ARRIVAL);

  /** For an event that has not been sent, of which only the identity and content matter. */
  public static final Receipt NONE = new Receipt(0, 0, 0);

  private static final long CLOCK_SLACK_MS = 60_000;

  /** As milliseconds this is 12 January 1970; as seconds, September 2001. */
  private static final long LEAST_EPOCH_SECONDS = 1_000_000_000;

  private static final long MOST_EPOCH_SECONDS = 4_000_000_000L;

  /**
   * The time that ranks a record. Nothing is reported after it arrives, so a later time counts as
   * the arrival; and one in the first weeks of 1970 was meant in seconds.
   */
  public static long reportedAtMs(Precedence rank) {
    long stated = rank.getReportedAtMs();
    if (stated >= LEAST_EPOCH_SECONDS && stated < MOST_EPOCH_SECONDS) {
      // The end of that second, so that it beats what was reported earlier within it.
      return Math.min(stated * 1000 + 999, rank.getReceivedAtMs());
    }
    return stated > rank.getReceivedAtMs() + CLOCK_SLACK_MS ? rank.getReceivedAtMs() : stated;
  }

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
