package org.runcast.fishery.doubts;

/** What a sender wants done with a change that raises a doubt. */
public enum OnDoubt {
  /** Send it, and leave the doubt open. */
  WARN,
  /** Send nothing. */
  REFUSE,
  /** Send it, with a confirmation of each doubt. */
  CONFIRM
}
