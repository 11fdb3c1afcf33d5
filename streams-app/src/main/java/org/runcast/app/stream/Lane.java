package org.runcast.app.stream;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A queue for long work. Those at its head take turns, so that short work passes long work, while
 * few fisheries at once hold half-done work on the heap.
 */
final class Lane {
  static final int TAKING_TURNS = 4;

  private final Set<Note> active = new LinkedHashSet<>();
  private final Set<Note> waiting = new LinkedHashSet<>();

  /** When it last had a turn. */
  long servedMs;

  /** Adds a note at the end, unless it already has a place. */
  void add(Note note) {
    if (!active.contains(note)) {
      waiting.add(note);
    }
  }

  void remove(Note note) {
    active.remove(note);
    waiting.remove(note);
  }

  /** Whose turn it is. */
  @Nullable Note next() {
    for (Iterator<Note> first = waiting.iterator();
        active.size() < TAKING_TURNS && first.hasNext(); ) {
      active.add(first.next());
      first.remove();
    }
    return active.isEmpty() ? null : active.iterator().next();
  }

  /** Passes the turn on. */
  void rotate() {
    Note first = active.iterator().next();
    active.remove(first);
    active.add(first);
  }
}
