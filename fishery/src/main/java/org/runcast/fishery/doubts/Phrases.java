package org.runcast.fishery.doubts;

import static org.runcast.fishery.alerts.Words.say;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.runcast.app.state.Grain;
import org.runcast.app.state.Measure;
import org.runcast.app.state.Observation;
import org.runcast.observations.Observations;
import org.runcast.topics.InputNames;

/** Records, as a person would name them. */
public final class Phrases {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.UK);
  private static final double LEAST_ROUNDED = 1000;

  private Phrases() {}

  /** Such as {@code escapement at Wood, 2024-06-25} or {@code final run, 2024}. */
  static String subject(Observation record) {
    LocalDate date = Observations.date(record);
    return source(record)
        + ", "
        + (record.getGrain() == Grain.YEAR ? String.valueOf(date.getYear()) : date.toString());
  }

  /** Such as {@code escapement at Wood on 25 June 2024} or {@code final run of 2024}. */
  public static String name(Observation record) {
    int year = Observations.date(record).getYear();
    if (year == Observations.SETTINGS_YEAR) {
      return source(record);
    }
    return source(record)
        + (record.getGrain() == Grain.YEAR ? " of " + year : " on " + day(record.getEpochDay()));
  }

  static String source(Observation record) {
    if (record.getMeasure() == Measure.NAMED) {
      String kind =
          record.getInput().equals(InputNames.PRESEASON)
              ? "preseason forecast"
              : record.getInput().replace('-', ' ');
      String which = (record.getPlace() + " " + record.getDetail()).strip();
      return which.isEmpty() ? kind : kind + " (" + which + ")";
    }
    return source(
        record.getMeasure(),
        Observations.isReading(record) ? record.getOwner() : record.getPlace());
  }

  static String source(Measure measure, String place) {
    String kind =
        switch (measure) {
          case TEST_FISHERY -> "test-fishery index";
          case PRESEASON -> "preseason forecast";
          default -> measure.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        };
    return place.isEmpty() ? kind : kind + (measure == Measure.PRESEASON ? " by " : " at ") + place;
  }

  static String day(long epochDay) {
    return DAY.format(LocalDate.ofEpochDay(epochDay));
  }

  /** With the decimals that betray a figure in millions. */
  public static String number(double value) {
    return Math.abs(value) >= LEAST_ROUNDED || value == Math.rint(value)
        ? say("%,.0f", value)
        : say("%.2f", value);
  }
}
