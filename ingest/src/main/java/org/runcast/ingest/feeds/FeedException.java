package org.runcast.ingest.feeds;

import java.time.Duration;

/** A request failed or its reply made no sense. The feed tries again later. */
final class FeedException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 240;

  private final Duration retryAfter;
  private final boolean askedTooMuch;

  FeedException(String message) {
    this(message, Duration.ZERO, false);
  }

  FeedException(String message, Duration retryAfter, boolean askedTooMuch) {
    super(message);
    this.retryAfter = retryAfter;
    this.askedTooMuch = askedTooMuch;
  }

  static FeedException tooMuch(String message) {
    return new FeedException(message, Duration.ZERO, true);
  }

  /** Whether a smaller request might succeed. */
  boolean askedTooMuch() {
    return askedTooMuch;
  }

  /** How long the service asked to be left alone; zero if it did not say. */
  Duration retryAfter() {
    return retryAfter;
  }

  /** Any failure as one of a feed. */
  static FeedException of(RuntimeException failure) {
    return failure instanceof FeedException e ? e : new FeedException(failure.toString());
  }

  String problem() {
    return String.valueOf(getMessage());
  }

  /** A service's words, made fit for one line of a log. */
  static String quote(String text) {
    String start = text.substring(0, Math.min(text.length(), 4 * LONGEST_QUOTE));
    String line = start.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    return '"'
        + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line)
        + '"';
  }
}
