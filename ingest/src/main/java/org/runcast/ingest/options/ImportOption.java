package org.runcast.ingest.options;

import java.util.List;
import java.util.Locale;

/**
 * What a user can say about a file. Each is a flag of {@code runcast import}, a parameter of an
 * upload and a key in {@code imports.yaml}, under the same name.
 */
public enum ImportOption {
  FISHERY("The fishery's id. Default: the id in fishery.yaml, or the folder's name."),
  NAME("The name of a new fishery that has no fishery.yaml. It also takes the species given."),
  TIME_ZONE("The time zone of such a fishery, such as America/Anchorage."),
  KIND(
      "What the file holds.",
      "catch",
      "escapement",
      "length",
      "temperature",
      "discharge",
      "test-fishery",
      "runs",
      "pink-salmon",
      "preseason",
      "returns-by-age",
      "spawners",
      "covariates"),
  PLACE("The district, river, station, stock or covariate, for a file that names none."),
  SPECIES("The species to take from a file that has several."),
  SOURCE("Who issued a preseason forecast, for a file that does not say."),
  YEAR("The year of dates that have none."),
  FIRST_YEAR("The year of the first row, where each row is the next year and none is named."),
  SEASON_YEAR(
      "Which year names a season whose dates have none and cross the new year.",
      "opening",
      "closing",
      "calendar"),
  DAY_NUMBERS(
      "Whose numbers stand for dates: Excel's count from 1900, R's from 1970.", "excel", "r"),
  DATE_ORDER("The order of day, month and year in dates such as 06/07/2022.", "mdy", "dmy", "ymd"),
  DECIMAL("The decimal mark in numbers such as 1,234.", "point", "comma"),
  UNIT(
      "The unit of the values.",
      "fish",
      "thousands",
      "millions",
      "mm",
      "cm",
      "inches",
      "celsius",
      "fahrenheit",
      "m3s",
      "cfs",
      "kcfs"),
  COUNTS("Whether counts are each day's own or the season's so far.", "daily", "cumulative"),
  SUM_ROWS("Rows of one day that differ in another column are parts of that day.", "yes", "no"),
  NET("Subtract the fish that went downstream.", "yes", "no"),
  REPEATS(
      "What to take where rows give the same day and place again.", "first", "last", "sum", "mean"),
  FILL_DOWN("A blank date, place or species is the one above it, as in merged cells.", "yes", "no"),
  AGES(
      "How the ages of returns are written: 1.3 or 13, 52 for 5 sub 2, or 5.",
      "european",
      "gilbert-rich",
      "total"),
  FRESH_AGE("The winters in fresh water of returns that have only an ocean age."),
  OCEAN_AGE("The ocean age of every length in the file."),
  LENGTH_BASIS("What each length stands for.", "fish", "daily-mean", "mean-to-date"),
  LENGTH_KIND("How the fish were measured.", "mid-eye-to-fork", "snout-to-fork", "other"),
  BATCH(
      "A name for this file's unnumbered fish, so that they add to other files' fish of the same"
          + " day and place."),
  COLUMN(
      "Which column holds what, as ROLE=HEADER pairs parted by semicolons: date=Tag;value=Fang."),
  WHERE(
      "Take only rows with these values, as HEADER=VALUE pairs parted by semicolons. HEADER!=VALUE leaves rows out."),
  MISSING("Further codes for a missing value, parted by semicolons; none if -99 is a count."),
  SHEET("The sheet to read from a workbook, by name or number."),
  TABLE("The table to read where several lie one below another, from 1."),
  ENCODING("The encoding of text that is not Unicode, such as windows-1251."),
  ABSENT(
      "Whether values held for the file's places and span of dates, but not in it, are kept (the"
          + " default) or retracted.",
      "keep",
      "retract"),
  BAD_ROWS("Whether bad rows stop the import (the default) or are left out.", "refuse", "skip"),
  REMEMBER(
      "Keep these answers with the fishery, for later files with the same header.", "yes", "no");

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> choices;

  ImportOption(String description, String... choices) {
    this.description = description;
    this.choices = List.of(choices);
  }

  /** Its name as users write it, without dashes in front: {@code date-order}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String description() {
    return description;
  }

  /** The values it takes; empty if it takes free text. */
  public List<String> choices() {
    return choices;
  }

  /** Whether its flag stands alone, and means yes. */
  public boolean isSwitch() {
    return choices.contains("yes");
  }

  /** What stands for its value in help and advice. */
  public String blank() {
    return switch (this) {
      case FISHERY -> "ID";
      case YEAR, FIRST_YEAR -> "YEAR";
      case OCEAN_AGE, FRESH_AGE, TABLE -> "N";
      case COLUMN -> "ROLE=HEADER";
      case WHERE -> "HEADER=VALUE";
      case MISSING -> "CODE";
      default -> choices.isEmpty() ? "NAME" : "WORD";
    };
  }

  /** Whether it takes a list parted by semicolons. */
  public boolean repeatable() {
    return this == COLUMN || this == WHERE || this == MISSING;
  }
}
