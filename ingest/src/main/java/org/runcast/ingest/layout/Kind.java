package org.runcast.ingest.layout;

import java.util.List;
import java.util.Locale;
import org.runcast.ingest.cell.Role;

/** What a column of values measures, with the words that say so. Earlier kinds' words win. */
public enum Kind {
  TEST_FISHERY("test-fishery", "testfishery testfish testfishing cpue index"),
  PRESEASON("preseason", "preseason forecast forecasts"),
  PINK_SALMON("pink-salmon", "pinksalmonabundance pinkabundance"),
  LENGTH("length-at-age", "lengthatage length lengths len asl mef metf meft fl"),
  TEMPERATURE("sea-temperature", "temperature temperatures temp sst wtmp wtemp"),
  DISCHARGE("discharge", "discharge flow streamflow outflow"),
  CATCH("catch", "catch catches harvest harvests landings caught kept retained"),
  ESCAPEMENT("escapement", "escapement escapements esc passage spawners fishcount fishcounts"),
  RUNS("runs", "runsize runs run return returns"),
  RETURNS_BY_AGE("returns-by-age", ""),
  SPAWNERS("spawners", ""),
  COVARIATES("covariates", "");

  private final String fileStem;
  private final String words;

  Kind(String fileStem, String words) {
    this.fileStem = fileStem;
    this.words = words;
  }

  /** The name of its file in a data folder, without the extension. */
  public String fileStem() {
    return fileStem;
  }

  String words() {
    return words;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean isAnnual() {
    return this == RUNS || this == PINK_SALMON || this == PRESEASON || isByStock();
  }

  /** Whether its values are kept by place. A season's run is the whole fishery's. */
  public boolean hasPlace() {
    return !isAnnual() || isByStock();
  }

  public boolean isByStock() {
    return this == RETURNS_BY_AGE || this == SPAWNERS;
  }

  /** Whether a header that names another kind can hold this one, as "Return" can. */
  boolean goesBy(Kind named) {
    return this == named
        || (named == RUNS && (this == PINK_SALMON || this == RETURNS_BY_AGE))
        || (named == ESCAPEMENT && this == SPAWNERS);
  }

  public boolean isDailyCount() {
    return this == CATCH || this == ESCAPEMENT;
  }

  /** Whether it is a number of fish, so that parts add up. */
  public boolean isFish() {
    return isAnnual() || isDailyCount();
  }

  /** Whether it belongs to a station and not to a fishery. */
  public boolean isReading() {
    return this == TEMPERATURE || this == DISCHARGE;
  }

  /** The columns that can name its place, best first. */
  List<Role> placeRoles() {
    return switch (this) {
      case CATCH -> List.of(Role.DISTRICT, Role.PLACE, Role.RIVER);
      case ESCAPEMENT -> List.of(Role.RIVER, Role.PLACE, Role.STATION, Role.DISTRICT, Role.STOCK);
      case LENGTH, RUNS, PINK_SALMON, PRESEASON ->
          List.of(Role.PLACE, Role.RIVER, Role.STATION, Role.DISTRICT);
      case RETURNS_BY_AGE, SPAWNERS -> List.of(Role.STOCK, Role.RIVER, Role.PLACE, Role.DISTRICT);
      case COVARIATES -> List.of(Role.NAME);
      case TEMPERATURE, DISCHARGE, TEST_FISHERY -> List.of(Role.STATION, Role.PLACE, Role.RIVER);
    };
  }
}
