package org.runcast.app.stream;

import java.time.YearMonth;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.runcast.app.state.Due;

/** One owner's due work: what is stored of it, and what decides when it is done. */
final class Note {
  /** A day, month or year that stands for none. */
  static final int NONE = Integer.MAX_VALUE;

  /** A burst has ended after this long without a change. One that goes on is not waited out. */
  private static final long QUIET_MS = 5;

  private static final long LONGEST_WAIT_MS = 250;

  /** Changes this many days apart are a load of history, which comes in many transactions. */
  private static final int LOAD_SPAN_DAYS = 120;

  private static final long LOAD_QUIET_MS = 400;
  private static final long LONGEST_LOAD_WAIT_MS = 15_000;

  /** A load that was marked as begun has broken off after this long without a change. */
  private static final long BROKEN_OFF_MS = 60_000;

  /** Or after this long in all, since a feed's readings could keep it going for ever. */
  private static final long LONGEST_HOLD_MS = 900_000;

  /** Topics are read at different paces, so a definition that was sent first may come second. */
  private static final long DEFINITION_WAIT_MS = 5000;

  final String owner;

  final Due due;
  private @Nullable Long definitionDueMs;

  // These describe the changes since the note was last worked on.
  private long sinceMs;
  private long touchedMs;
  private long lastRecordMs;
  private long notBeforeMs;
  private int firstDay = NONE;
  private int lastDay = Integer.MIN_VALUE;
  private boolean load;

  Note(String owner, Due due) {
    this.owner = owner;
    this.due = due;
  }

  static YearMonth month(int sinceYearZero) {
    return YearMonth.of(sinceYearZero / 12, sinceYearZero % 12 + 1);
  }

  /** Starts a new burst. */
  void reopen(long nowMs) {
    sinceMs = nowMs;
    touchedMs = nowMs;
    firstDay = NONE;
    lastDay = Integer.MIN_VALUE;
    load = false;
  }

  void touch(int epochDay, long nowMs, long recordMs) {
    touchedMs = nowMs;
    lastRecordMs = Math.max(lastRecordMs, recordMs);
    if (epochDay != NONE) {
      firstDay = Math.min(firstDay, epochDay);
      lastDay = Math.max(lastDay, epochDay);
      load |= lastDay - firstDay > LOAD_SPAN_DAYS;
    }
  }

  /** Treats the burst as a load from now on, whatever days it covers. */
  void expectLoad(long nowMs) {
    load = true;
    sinceMs = nowMs;
  }

  /** Waits to see whether a load goes on. */
  void awaitLull(long nowMs) {
    notBeforeMs = nowMs + LOAD_QUIET_MS;
  }

  boolean awaitsLull(long nowMs) {
    return nowMs < notBeforeMs;
  }

  /** True for a while from when its owner is first found to have no definition. */
  boolean awaitsDefinition(Predicate<String> lacksOne, long nowMs) {
    if (definitionDueMs == null) {
      definitionDueMs = lacksOne.test(owner) ? nowMs + DEFINITION_WAIT_MS : nowMs;
    }
    return nowMs < definitionDueMs;
  }

  void defined() {
    definitionDueMs = Long.MIN_VALUE;
  }

  boolean isLoad() {
    return load;
  }

  boolean isHeld() {
    return !due.getLoad().isEmpty();
  }

  long waitedMs(long nowMs) {
    return nowMs - sinceMs;
  }

  boolean isRipe(long nowMs, Workload workload) {
    if (isHeld()) {
      return nowMs - touchedMs >= BROKEN_OFF_MS || waitedMs(nowMs) >= LONGEST_HOLD_MS;
    } else if (load) {
      return !isMidLoad(nowMs, workload) || waitedMs(nowMs) >= LONGEST_LOAD_WAIT_MS;
    }
    return !awaitsLull(nowMs)
        && (nowMs - touchedMs >= QUIET_MS || waitedMs(nowMs) >= LONGEST_WAIT_MS);
  }

  /** A lull says nothing while records that were sent just after the last one are still queuing. */
  boolean isMidLoad(long nowMs, Workload workload) {
    return load
        && (nowMs - touchedMs < LOAD_QUIET_MS
            || !workload.hasReadPast(lastRecordMs + LOAD_QUIET_MS, nowMs));
  }
}
