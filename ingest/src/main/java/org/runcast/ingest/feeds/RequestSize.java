package org.runcast.ingest.feeds;

/** How much of its usual span a feed asks for: half after each timeout, and more again in time. */
final class RequestSize {
  private static final int MOST_HALVINGS = 12;
  private static final int SUCCESSES_TO_DOUBLE = 10;
  private int halvings;
  private int successes;

  /** The days or steps to ask for; at least one. */
  int of(long usual) {
    return (int) Math.max(1, usual >> halvings);
  }

  void succeeded() {
    if (++successes % SUCCESSES_TO_DOUBLE == 0) {
      halvings = Math.max(0, halvings - 1);
    }
  }

  void failed(RuntimeException failure) {
    if (failure instanceof FeedException e && e.askedTooMuch()) {
      halvings = Math.min(MOST_HALVINGS, halvings + 1);
      successes = 0;
    }
  }
}
