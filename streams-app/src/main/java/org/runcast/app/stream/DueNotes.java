package org.runcast.app.stream;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;
import org.runcast.app.state.Due;

/**
 * Turns a burst of changes into one piece of work, and shares the thread among the owners that have
 * some. Fresh changes go first, then loads and unfinished forecasts, then past seasons' scores.
 *
 * <p>Each note is in a store, committed with the records that caused it, so a crash cannot lose the
 * work. The timer runs only while notes wait, so an idle task commits nothing.
 */
final class DueNotes implements AutoCloseable {
  /** Whose notes these are. Stations go first, as their months make fisheries due. */
  enum Kind {
    STATIONS(200, 8),
    FISHERIES(2000, 30);

    /** While records queue, notes wait this long. */
    final long waitInQueueMs;

    /** And then records get this many times as long as each slice of work took. */
    final int restInQueue;

    Kind(long waitInQueueMs, int restInQueue) {
      this.waitInQueueMs = waitInQueueMs;
      this.restInQueue = restInQueue;
    }
  }

  /** What is done about a note. */
  @FunctionalInterface
  interface Work {
    /** Does what fits into the turn, and takes it off the note. Returns true if that was all. */
    boolean advance(String owner, Due note, Turn turn);

    default boolean lacksDefinition(String owner) {
      return false;
    }
  }

  private static final Duration TICK = Duration.ofMillis(5);

  /** However busy the thread, long work gets a turn this often. */
  private static final long LONGEST_NEGLECT_MS = 500;

  private final Kind kind;
  private final ProcessingContext context;
  private final KeyValueStore<String, Due> store;
  private final Workload workload;
  private final Work work;
  private final Map<String, Note> notes = new HashMap<>();
  private final Set<Note> fresh = new LinkedHashSet<>();
  private final Lane forecasts = new Lane();
  private final Lane scores = new Lane();
  private Runnable beforeWork = () -> {};
  private @Nullable Cancellable timer;
  private double lastSliceAtMs = Double.NEGATIVE_INFINITY;
  private long lastSliceMs;
  private long lastRecordMs;

  /**
   * Kafka refuses the commit of a task that has moved elsewhere only if it carries an offset. So no
   * work is done until the task has taken a record; {@link Owners} sees that it gets one.
   */
  private boolean fenceable;

  /** Takes up the notes that the store holds. */
  DueNotes(
      Kind kind,
      ProcessingContext context,
      KeyValueStore<String, Due> store,
      Workload workload,
      Work work) {
    this.kind = kind;
    this.context = context;
    this.store = store;
    this.workload = workload;
    this.work = work;
    try (KeyValueIterator<String, Due> stored = store.all()) {
      stored.forEachRemaining(one -> freshen(open(one.key, one.value)));
    }
  }

  /** Sets what must be done before any note is worked on. It may widen open notes. */
  void beforeWork(Runnable action) {
    beforeWork = action;
  }

  /** Marks that a record was taken, whether or not it changed anything. */
  void took(Record<?, ?> record) {
    fenceable = true;
    lastRecordMs = record.timestamp();
    workload.took(lastRecordMs, context.currentSystemTimeMs());
  }

  /** Notes that the owner's own observations of this day changed. */
  void observed(String owner, LocalDate day) {
    widen(owner, (int) day.toEpochDay(), day.getYear() * 12 + day.getMonthValue() - 1);
  }

  /** Notes that something else changed which matters from this day on. */
  void affected(String owner, LocalDate day) {
    widen(owner, (int) day.toEpochDay(), Note.NONE);
  }

  /** Notes that the owner's alerts need another look. */
  void watched(String owner) {
    widen(owner, Note.NONE, Note.NONE);
  }

  void redefined(String owner) {
    Note note = widen(owner, Refit.FIRST_DAY, Note.NONE);
    note.defined();
    note.expectLoad(context.currentSystemTimeMs());
  }

  /**
   * Holds the owner's work back from the start of a load until its end. Of two, the later counts.
   */
  void marked(String owner, String load, boolean finished) {
    Note note = widen(owner, Note.NONE, Note.NONE);
    note.expectLoad(context.currentSystemTimeMs());
    if (!finished || load.equals(note.due.getLoad())) {
      note.due.setLoad(finished ? "" : load);
      store.put(owner, note.due);
    }
  }

  private Note widen(String owner, int epochDay, int month) {
    Note note = notes.get(owner);
    boolean wider = note == null || !note.due.getCurrent();
    if (note == null) {
      note =
          open(
              owner,
              new Due(new ArrayList<>(), epochDay, true, Note.NONE, Note.NONE, Note.NONE, ""));
    }
    freshen(note);
    // A station's months are passed on as they come, so that its fisheries see the load go on.
    note.touch(
        kind == Kind.STATIONS ? Note.NONE : epochDay, context.currentSystemTimeMs(), lastRecordMs);
    Due due = note.due;
    if (month != Note.NONE && due.getMonths().lastIndexOf(month) < 0) {
      due.getMonths().add(month);
      wider = true;
    }
    if (wider || epochDay < due.getFromEpochDay()) {
      due.setFromEpochDay(Math.min(epochDay, due.getFromEpochDay()));
      due.setCurrent(true);
      store.put(owner, due);
    }
    return note;
  }

  private Note open(String owner, Due due) {
    Note note = new Note(owner, due);
    notes.put(owner, note);
    if (timer == null) {
      timer = context.schedule(TICK, PunctuationType.WALL_CLOCK_TIME, this::tick);
    }
    return note;
  }

  private void freshen(Note note) {
    if (fresh.add(note)) {
      note.reopen(context.currentSystemTimeMs());
    }
  }

  private void tick(long nowMs) {
    boolean queuing =
        workload.isTakingOldRecords(nowMs)
            || (kind == Kind.FISHERIES && workload.expectsMonths(nowMs));
    long restMs = TICK.toMillis() + (queuing ? kind.restInQueue * lastSliceMs : 0);
    if (!fenceable || workload.recordTimeMs(nowMs) - lastSliceAtMs < restMs) {
      return;
    }
    lastSliceAtMs = workload.recordTimeMs(nowMs);
    long start = System.nanoTime();
    Turn slice = new Turn(workload.sliceNanos(), false, false);
    workOnFresh(slice, nowMs, queuing ? kind.waitInQueueMs : 0);
    workOn(forecasts, slice, nowMs);
    workOn(scores, slice, nowMs);
    long nanos = System.nanoTime() - start;
    lastSliceMs = Duration.ofNanos(Math.min(nanos, Workload.SLICE.toNanos())).toMillis();
    workload.worked(nanos);
    if (notes.isEmpty()) {
      close();
    } else if (kind == Kind.STATIONS && !slice.hasTime()) {
      workload.stationsAreBusy(nowMs);
    }
  }

  /** Gives ripe notes a turn each, oldest first. Loads join the queue for long work instead. */
  private void workOnFresh(Turn slice, long nowMs, long leastWaitMs) {
    List<Note> ripe = new ArrayList<>();
    for (Note note : fresh) {
      if (note.waitedMs(nowMs) >= leastWaitMs) {
        beforeWork.run();
        if (note.isRipe(nowMs, workload) && !note.awaitsDefinition(work::lacksDefinition, nowMs)) {
          ripe.add(note);
        }
      }
    }
    boolean worked = false;
    for (Note note : ripe) {
      if (note.isLoad()) {
        scores.remove(note);
        forecasts.add(note);
      } else if (!worked || slice.hasTime()) {
        worked = true;
        take(note, false, nowMs);
      }
    }
  }

  private void workOn(Lane lane, Turn slice, long nowMs) {
    for (Note note = lane.next(); note != null; note = lane.next()) {
      if (!slice.hasTime() && nowMs - lane.servedMs < LONGEST_NEGLECT_MS) {
        return;
      }
      beforeWork.run();
      if (fresh.contains(note)
          && (note.isLoad() || note.isHeld())
          && !note.isRipe(nowMs, workload)) {
        lane.remove(note);
      } else {
        lane.servedMs = nowMs;
        lane.rotate();
        take(note, true, nowMs);
      }
    }
  }

  private void take(Note note, boolean background, long nowMs) {
    if (fresh.remove(note) && !note.isHeld() && note.isMidLoad(nowMs, workload)) {
      note.awaitLull(nowMs);
    }
    boolean midLoad = note.awaitsLull(nowMs);
    boolean done =
        work.advance(note.owner, note.due, new Turn(workload.sliceNanos(), background, midLoad));
    Lane next = done ? null : note.due.getCurrent() ? forecasts : scores;
    for (Lane lane : List.of(forecasts, scores)) {
      if (lane == next) {
        lane.add(note);
      } else {
        lane.remove(note);
      }
    }
    if (midLoad) {
      // Even if no more comes, the fishery must be told that the load is over.
      note.due.setCurrent(true);
      freshen(note);
    } else if (done) {
      notes.remove(note.owner);
    }
    store.put(note.owner, done && !midLoad ? null : note.due);
  }

  /** Stops the timer, which Kafka Streams would keep running in a task that it revives. */
  @Override
  public void close() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
  }
}
