package org.runcast.models.run;

/**
 * The kinds of {@link Input} that Runcast supplies. A kind is only a word: a season may hold
 * others.
 */
public final class Kinds {
  /** Daily fish caught. The name and the part are the district. */
  public static final String CATCH = "catch";

  /** Daily fish counted into a river. The name is the river, and the part its district. */
  public static final String ESCAPEMENT = "escapement";

  /** A daily catch index. The name is the test-fishing station. */
  public static final String TEST_FISHERY = "test-fishery";

  /** Each day's mean length to date, in millimetres. The name is the ocean age. */
  public static final String LENGTH = "length";

  /** A station's daily mean, in degrees Celsius. */
  public static final String DAILY_TEMPERATURE = "daily-temperature";

  /** A station's daily mean, in cubic metres a second. */
  public static final String DAILY_DISCHARGE = "daily-discharge";

  /** A station's monthly means since January of the year before, each dated its first day. */
  public static final String MONTHLY_TEMPERATURE = "monthly-temperature";

  /** As {@link #MONTHLY_TEMPERATURE}, in cubic metres a second. */
  public static final String MONTHLY_DISCHARGE = "monthly-discharge";

  /** The {@link #MONTHLY_TEMPERATURE} of the fishery's sea station. */
  public static final String SEA_TEMPERATURE = "temperature";

  /** Any yearly or daily figure, under the name that its file gave it. */
  public static final String COVARIATE = "covariate";

  /** Another's forecast of the run, each revision from its day of issue. The name is its source. */
  public static final String PRESEASON = "preseason";

  /** The reported total, known after the season. */
  public static final String RUN = "run";

  /** Fish that returned, known after the season. The name is the stock, and the part the age. */
  public static final String RETURNS_BY_AGE = "returns-by-age";

  /** Fish that spawned, known after the season. The name is the stock. */
  public static final String SPAWNERS = "spawners";

  /** That year's pink salmon abundance in fish, known after the season. */
  public static final String PINK_SALMON = "pink-salmon";

  /** What someone has said of a season. The name is the note: ended, left-out or new-method. */
  public static final String SEASON_NOTE = "season-note";

  /** The note on a season whose returns by age do not stand for its run. */
  public static final String BEFORE_THE_RECORD = "before-the-record";

  private Kinds() {}

  /** What evidence and movements call an input. A fishery's districts and stocks share a label. */
  static String label(String kind, String name) {
    return switch (kind) {
      case LENGTH -> "length-age" + name;
      case CATCH, ESCAPEMENT, TEST_FISHERY, SEA_TEMPERATURE, PRESEASON, RETURNS_BY_AGE, SPAWNERS ->
          kind;
      default -> name.isEmpty() ? kind : kind + ":" + name;
    };
  }

  /** Empty if it is not known. */
  static String unit(String kind) {
    return switch (kind) {
      case CATCH, ESCAPEMENT, PRESEASON, RUN, RETURNS_BY_AGE, SPAWNERS, PINK_SALMON -> "fish";
      case TEST_FISHERY -> "index points";
      case LENGTH -> "mm";
      case DAILY_TEMPERATURE, MONTHLY_TEMPERATURE, SEA_TEMPERATURE -> "°C";
      case DAILY_DISCHARGE, MONTHLY_DISCHARGE -> "m³/s";
      default -> "";
    };
  }
}
