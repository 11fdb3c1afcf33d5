package org.runcast.app.stream;

/** A stretch of time for one fishery's or station's work, which takes at least one step in it. */
final class Turn {
  private final long endNanos;
  private final boolean background;
  private final boolean midLoad;

  Turn(long nanos, boolean background, boolean midLoad) {
    endNanos = System.nanoTime() + nanos;
    this.background = background;
    this.midLoad = midLoad;
  }

  boolean hasTime() {
    return System.nanoTime() - endNanos < 0;
  }

  /** False while other fisheries' fresh changes may be waiting. */
  boolean isBackground() {
    return background;
  }

  /** True if a load of history has gone on for too long to be waited out. */
  boolean isMidLoad() {
    return midLoad;
  }
}
