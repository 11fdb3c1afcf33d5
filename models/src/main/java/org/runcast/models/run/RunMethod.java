package org.runcast.models.run;

import java.util.List;
import java.util.Optional;

/**
 * A way to forecast a season's run: train on the seasons that have ended, then forecast from what
 * is known on a day.
 *
 * <p>Runcast finds implementations with {@link java.util.ServiceLoader}. One instance serves every
 * fishery and thread, so it must keep no state, and the same data must always give the same answer.
 * A method that throws, or whose forecast is not a distribution of fish, drops out of that forecast
 * with the reason.
 */
public interface RunMethod {
  /** Its name in evidence, scores and settings: lower-case letters, digits and hyphens. */
  String name();

  /** What it forecasts from. */
  List<Need> needs();

  /** Learns from earlier seasons, of which there may be none. */
  Trained train(PastSeasons earlier);

  default Role role() {
    return Role.REGRESSION;
  }

  /** A method that has learned from some seasons. It is used by one thread at a time. */
  @FunctionalInterface
  interface Trained {
    /**
     * The whole run of a later season, or the reason that there is none. It is called some
     * thousands of times in a refit, so work that does not depend on the day belongs in training.
     *
     * @param known the season as it stood at the end of {@code day}
     */
    ModelResult forecast(SeasonData known, int day);

    /**
     * What {@link RunMethod#train} would give for one more season, if that is quicker to get from
     * this one. This one must stay as it is.
     */
    default Optional<Trained> after(PastSeasons longer) {
      return Optional.empty();
    }

    /**
     * True if its forecasts already weigh all that earlier runs say. Other methods that only follow
     * earlier runs are then shown, but given no weight.
     */
    default boolean includesEarlierRuns() {
      return false;
    }
  }

  /** A method's part in the combined forecast. All but the last two are pooled, and scored. */
  enum Role {
    /** Its spread is doubted until it has a record, and its recent errors are expected again. */
    REGRESSION,
    /** Its spread is believed from the start, and its recent errors are expected again. */
    JUDGEMENT,
    /** It follows earlier runs, so an error is not expected again. Its spread is believed. */
    LEVEL,
    /** As {@link #LEVEL}, but its spread is doubted until it has a record. */
    FITTED_LEVEL,
    /**
     * It reads the season's counts itself. So it is averaged with what the counts make of the
     * others, instead of being updated by them. Its spread is doubted until it has a record.
     */
    FROM_COUNTS,
    /** Shown and scored, but given no weight. */
    YARDSTICK,
    /** Only shown. */
    DETAIL;

    /** True if the combined forecast weighs it. */
    public boolean isPooled() {
      return this != YARDSTICK && this != DETAIL;
    }
  }
}
