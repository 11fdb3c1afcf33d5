package org.runcast.topics;

import java.util.List;

/** The names that named inputs, season notes and settings go by. */
public final class InputNames {
  public static final String RETURNS_BY_AGE = "returns-by-age";
  public static final String SPAWNERS = "spawners";
  public static final String COVARIATE = "covariate";
  public static final String PRESEASON = "preseason";
  public static final String SEASON_NOTE = "season-note";
  public static final String LENGTH_KIND = "length-kind";
  public static final String SETTING = "setting";

  /** The note that no more counts of a season will come. */
  public static final String ENDED = "ended";

  /** The note that the models are not to learn from a season. */
  public static final String LEFT_OUT = "left-out";

  /** The note that fish are counted another way from a season on. */
  public static final String NEW_METHOD = "new-method";

  /** The setting that lists run models to leave out. */
  public static final String MODELS_OFF = "models-off";

  /** The setting that lists inputs to keep from the models. */
  public static final String INPUTS_OFF = "inputs-off";

  /** The setting that names the group that an office files a fishery under. */
  public static final String GROUP = "group";

  /** The setting that takes a fishery out of use. */
  public static final String RETIRED = "retired";

  /** What starts the name of a setting whose values are a place's old name and its new one. */
  public static final String RENAMED = "renamed.";

  /** What starts the name of a setting that confirms a doubt. The doubt's id follows. */
  public static final String CONFIRMED = "confirmed.";

  /** What starts the name of a setting that says how to read files with one header. */
  public static final String LAYOUT = "layout-";

  public static final List<String> SEASON_NOTES = List.of(ENDED, LEFT_OUT, NEW_METHOD);

  private InputNames() {}
}
