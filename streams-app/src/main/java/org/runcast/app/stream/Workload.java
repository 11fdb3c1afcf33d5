package org.runcast.app.stream;

import java.time.Duration;

/**
 * How one stream thread is coping, which its tasks need to know to share it between records and
 * work. If work makes records wait, they arrive old, and work gives way until they are fresh again.
 */
final class Workload {
  /** A record this old has waited for longer than a detour through a repartition topic takes. */
  private static final long OLD_MS = 300;

  private static final long BEHIND_FOR_MS = 100;

  /** A longer gap between old records is better spent on work than on waiting for more. */
  private static final long LONGEST_GAP_MS = 25;

  /** Long enough for a station's months to reach their fisheries. */
  private static final long MONTHS_UNDER_WAY_MS = 200;

  private static final double NANOS_IN_MS = 1e6;

  /** Work yields after this long, so that its results are committed and others get a turn. */
  static final Duration SLICE = Duration.ofMillis(40);

  private final Duration slice;
  private long tookOldAtMs = Long.MIN_VALUE;
  private long monthsExpectedUntilMs;
  private long workNanos;

  // Partitions are read at different paces, so the oldest of the recent records says how far it is.
  private long windowEndsMs;
  private long oldestInWindowMs = Long.MAX_VALUE;
  private long oldestInWindowBeforeMs = Long.MAX_VALUE;

  Workload(Duration slice) {
    this.slice = slice;
  }

  long sliceNanos() {
    return slice.toNanos();
  }

  /** Whether the records that Kafka received before this moment seem all to have been taken. */
  boolean hasReadPast(long recordTimestampMs, long nowMs) {
    return !isBehind(nowMs)
        || Math.min(oldestInWindowMs, oldestInWindowBeforeMs) > recordTimestampMs;
  }

  void took(long recordTimestampMs, long nowMs) {
    if (nowMs - recordTimestampMs > OLD_MS) {
      if (nowMs >= windowEndsMs) {
        windowEndsMs = nowMs + OLD_MS;
        oldestInWindowBeforeMs = oldestInWindowMs;
        oldestInWindowMs = Long.MAX_VALUE;
      }
      oldestInWindowMs = Math.min(oldestInWindowMs, recordTimestampMs);
      tookOldAtMs = nowMs;
    }
  }

  /** True while records are queuing. */
  boolean isBehind(long nowMs) {
    return nowMs < tookOldAtMs + BEHIND_FOR_MS;
  }

  /** True while they are also at hand, so that work would hold them up. */
  boolean isTakingOldRecords(long nowMs) {
    return nowMs < tookOldAtMs + LONGEST_GAP_MS;
  }

  /** Notes that stations have more to roll up than one slice of work could do. */
  void stationsAreBusy(long nowMs) {
    monthsExpectedUntilMs = nowMs + MONTHS_UNDER_WAY_MS;
  }

  /** True while refits would soon have to be done again, for the months that are coming. */
  boolean expectsMonths(long nowMs) {
    return nowMs < monthsExpectedUntilMs;
  }

  void worked(long nanos) {
    workNanos += nanos;
  }

  /** A clock that stands still during work, and so measures the time left to records. */
  double recordTimeMs(long nowMs) {
    return nowMs - workNanos / NANOS_IN_MS;
  }
}
