package org.runcast.observations;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Locale;
import java.util.UUID;
import org.runcast.app.state.Grain;
import org.runcast.app.state.Measure;
import org.runcast.app.state.Observation;

/**
 * An observation's natural identity, as a key that sorts by owner, shelf and date. Samples and
 * yearly values have their own shelves, so that a range of days holds only what a roll-up reads.
 */
public final class Identity {
  /** Names cannot hold control characters, so this ends a part and sorts before any name. */
  private static final char END = '\u0001';

  private static final char AFTER_END = '\u0002';
  private static final int DIGEST_LENGTH = 8;

  /** Keys that are read together. The marks are part of the stored format. */
  public enum Shelf {
    SAMPLES('s'),
    YEARS('y'),
    DAYS('d'),
    NAMED_DAYS('n');

    private final char mark;

    Shelf(char mark) {
      this.mark = mark;
    }
  }

  private Identity() {}

  /** The same for a record, its corrections and its retraction. Places ignore case. */
  public static String of(Observation observation) {
    return withoutDetail(observation) + observation.getDetail();
  }

  /** The same for every day's observation of one kind at one place. */
  public static String ofSeries(Observation observation) {
    return String.join(
        String.valueOf(END),
        observation.getOwner(),
        observation.getMeasure().name() + observation.getInput(),
        observation.getGrain().name(),
        fold(observation.getPlace()),
        observation.getGrain() == Grain.SAMPLE ? "" : String.valueOf(observation.getGroup()));
  }

  /** The key of the page where the search for a sample starts. */
  public static String ofFirstPage(Observation sample) {
    return withoutDetail(sample);
  }

  private static String withoutDetail(Observation observation) {
    return start(observation.getOwner(), shelf(observation), Observations.date(observation))
        + observation.getMeasure().name()
        + observation.getInput()
        + END
        + observation.getGrain().name()
        + END
        + fold(observation.getPlace())
        + END;
  }

  /** A short name for a text, fit for the name of a setting. */
  public static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
        .toString()
        .substring(0, DIGEST_LENGTH);
  }

  public static String fold(String place) {
    return place.toLowerCase(Locale.ROOT);
  }

  /** Sorts before every key of this owner, shelf and day. */
  public static String start(String owner, Shelf shelf, LocalDate day) {
    return owner + END + shelf.mark + day + END;
  }

  /** Sorts after every key of this owner, shelf and day. */
  public static String end(String owner, Shelf shelf, LocalDate day) {
    return owner + END + shelf.mark + day + AFTER_END;
  }

  private static Shelf shelf(Observation observation) {
    return switch (observation.getGrain()) {
      case SAMPLE -> Shelf.SAMPLES;
      case YEAR -> Shelf.YEARS;
      case TALLY, DAY, MONTH ->
          observation.getMeasure() == Measure.NAMED ? Shelf.NAMED_DAYS : Shelf.DAYS;
    };
  }
}
