package org.runcast.observations;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Objects;
import java.util.Set;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.app.state.Grain;
import org.runcast.app.state.Measure;
import org.runcast.app.state.Observation;
import org.runcast.events.AnnualValue;
import org.runcast.events.CatchReport;
import org.runcast.events.Covariate;
import org.runcast.events.DischargeReading;
import org.runcast.events.EscapementReport;
import org.runcast.events.FisherySetting;
import org.runcast.events.LengthKind;
import org.runcast.events.Period;
import org.runcast.events.PreseasonForecast;
import org.runcast.events.ReturnByAge;
import org.runcast.events.SeasonNote;
import org.runcast.events.SizeAtAge;
import org.runcast.events.SpawnerCount;
import org.runcast.events.TemperatureReading;
import org.runcast.events.TestFisheryIndex;
import org.runcast.topics.EventChecks;
import org.runcast.topics.InputNames;

/** Puts every kind of input event into the one shape that the ledger holds. */
public final class Observations {
  /** Settings are dated before every season, since they bear on all. */
  public static final int SETTINGS_YEAR = EventChecks.FIRST_YEAR - 1;

  private static final Set<String> CLEARED_BY_RETRACTION =
      Set.of("fish", "lengthMm", "temperatureC", "dischargeM3s", "index", "value", "reportedAt");
  private static final int HOURS_IN_QUARTER = 6;

  private final Receipt receipt;
  private final Observation observation = new Observation();

  private Observations(Receipt receipt) {
    this.receipt = receipt;
    observation.setPlace("");
    observation.setDetail("");
    observation.setLabel("");
    observation.setInput("");
    observation.setCount(1);
  }

  /** The observation in a checked event. */
  public static Observation of(SpecificRecord event, Receipt receipt) {
    Observations shape = new Observations(receipt);
    if (event instanceof CatchReport e) {
      shape.what(e.getFishery(), Measure.CATCH, Grain.DAY, e.getDate(), e.getDistrict());
      shape.value(e.getFish(), e.getRetracted(), e.getReportedAt());
    } else if (event instanceof EscapementReport e) {
      shape.what(e.getFishery(), Measure.ESCAPEMENT, Grain.DAY, e.getDate(), e.getRiver());
      shape.value(e.getFish(), e.getRetracted(), e.getReportedAt());
      shape.observation.setLabel(text(e.getDistrict()));
    } else if (event instanceof TestFisheryIndex e) {
      shape.what(e.getFishery(), Measure.TEST_FISHERY, Grain.DAY, e.getDate(), e.getStation());
      shape.value(e.getIndex(), e.getRetracted(), e.getReportedAt());
    } else if (event instanceof SizeAtAge e) {
      shape.size(e);
    } else if (event instanceof AnnualValue e) {
      shape.annual(e);
    } else if (event instanceof TemperatureReading e) {
      shape.reading(e.getStation(), Measure.TEMPERATURE, e.getPeriod(), e.getDate(), e.getTime());
      shape.value(e.getTemperatureC(), e.getRetracted(), e.getReportedAt());
    } else if (event instanceof DischargeReading e) {
      shape.reading(e.getStation(), Measure.DISCHARGE, e.getPeriod(), e.getDate(), e.getTime());
      shape.value(e.getDischargeM3s(), e.getRetracted(), e.getReportedAt());
    } else {
      shape.named(event);
    }
    return shape.observation;
  }

  private void named(SpecificRecord event) {
    if (event instanceof ReturnByAge e) {
      yearly(e.getFishery(), InputNames.RETURNS_BY_AGE, e.getYear(), e.getStock());
      value(e.getFish(), e.getRetracted(), e.getReportedAt());
      observation.setDetail(e.getAge());
    } else if (event instanceof SpawnerCount e) {
      yearly(e.getFishery(), InputNames.SPAWNERS, e.getYear(), e.getStock());
      value(e.getFish(), e.getRetracted(), e.getReportedAt());
    } else if (event instanceof Covariate e) {
      if (e.getYear() == null) {
        what(
            e.getFishery(),
            Measure.NAMED,
            Grain.DAY,
            Objects.requireNonNull(e.getDate()),
            e.getName());
        observation.setInput(InputNames.COVARIATE);
      } else {
        yearly(e.getFishery(), InputNames.COVARIATE, e.getYear(), e.getName());
      }
      value(e.getValue(), e.getRetracted(), e.getReportedAt());
      knownFrom(e.getKnownFrom());
    } else if (event instanceof PreseasonForecast e) {
      yearly(e.getFishery(), InputNames.PRESEASON, e.getYear(), e.getSource());
      value(e.getFish(), e.getRetracted(), e.getReportedAt());
      observation.setDetail(e.getIssued().toString());
      knownFrom(e.getIssued());
    } else if (event instanceof SeasonNote e) {
      yearly(e.getFishery(), InputNames.SEASON_NOTE, e.getYear(), e.getNote());
      value(1.0, e.getRetracted(), e.getReportedAt());
    } else if (event instanceof FisherySetting e) {
      yearly(e.getFishery(), InputNames.SETTING, SETTINGS_YEAR, e.getName());
      value(1.0, e.getRetracted(), e.getReportedAt());
      observation.setLabel(String.join("\n", e.getValues()));
    } else {
      throw new IllegalArgumentException(event.getSchema().getName() + " is not an observation");
    }
  }

  private void yearly(String fishery, String input, int year, @Nullable String name) {
    what(fishery, Measure.NAMED, Grain.YEAR, LocalDate.ofYearDay(year, 1), name);
    observation.setInput(input);
  }

  private void knownFrom(@Nullable LocalDate day) {
    observation.setKnownFromEpochDay(day == null ? null : (int) day.toEpochDay());
  }

  /** Whether two records of one identity have the same content, whatever their ranks. */
  public static boolean sayTheSame(Observation a, Observation b) {
    return Objects.equals(a.getValue(), b.getValue())
        && a.getCount() == b.getCount()
        && a.getGroup() == b.getGroup()
        && a.getLabel().equals(b.getLabel())
        && a.getPlace().equalsIgnoreCase(b.getPlace())
        && Objects.equals(a.getKnownFromEpochDay(), b.getKnownFromEpochDay());
  }

  /** The event that removes this one. */
  public static <V extends SpecificRecord> V retraction(V event) {
    Schema schema = event.getSchema();
    V copy = SpecificData.getForClass(event.getClass()).deepCopy(schema, event);
    for (Schema.Field field : schema.getFields()) {
      if (CLEARED_BY_RETRACTION.contains(field.name())) {
        copy.put(field.pos(), null);
      }
    }
    copy.put(schema.getField("retracted").pos(), true);
    return copy;
  }

  /** Whether it belongs to a station rather than to a fishery. */
  public static boolean isReading(Observation observation) {
    return observation.getMeasure() == Measure.TEMPERATURE
        || observation.getMeasure() == Measure.DISCHARGE;
  }

  public static LocalDate date(Observation observation) {
    return LocalDate.ofEpochDay(observation.getEpochDay());
  }

  private void size(SizeAtAge e) {
    Measure measure =
        switch (e.getBasis()) {
          case FISH -> Measure.FISH_LENGTH;
          case DAILY_MEAN -> Measure.DAILY_MEAN_LENGTH;
          case MEAN_TO_DATE -> Measure.LENGTH_TO_DATE;
        };
    boolean fish = measure == Measure.FISH_LENGTH;
    what(e.getFishery(), measure, fish ? Grain.SAMPLE : Grain.DAY, e.getDate(), e.getPlace());
    value(e.getLengthMm(), e.getRetracted(), e.getReportedAt());
    // A fish whose age is read again is still the same fish.
    observation.setDetail((fish ? "" : e.getOceanAge() + "/") + text(e.getSampleId()));
    observation.setGroup(e.getOceanAge());
    observation.setLabel(e.getLengthKind() == LengthKind.UNSTATED ? "" : e.getLengthKind().name());
    if (measure == Measure.DAILY_MEAN_LENGTH && e.getCount() != null) {
      observation.setCount(e.getCount());
    }
  }

  private void annual(AnnualValue e) {
    Measure measure =
        switch (e.getKind()) {
          case FINAL_RUN -> Measure.FINAL_RUN;
          case PINK_SALMON -> Measure.PINK_SALMON;
          case PRESEASON_FORECAST -> Measure.PRESEASON;
        };
    String source = measure == Measure.PRESEASON ? e.getSource() : null;
    what(e.getFishery(), measure, Grain.YEAR, LocalDate.ofYearDay(e.getYear(), 1), source);
    value(e.getFish(), e.getRetracted(), e.getReportedAt());
  }

  private void reading(
      String station, Measure measure, Period period, LocalDate date, @Nullable LocalTime time) {
    Grain grain =
        switch (period) {
          case INSTANT -> Grain.SAMPLE;
          case DAY -> Grain.DAY;
          case MONTH -> Grain.MONTH;
        };
    what(station, measure, grain, date, null);
    if (time != null) {
      observation.setDetail(time.toString());
      observation.setGroup(time.getHour() / HOURS_IN_QUARTER);
    }
  }

  private void what(
      String owner, Measure measure, Grain grain, LocalDate date, @Nullable String place) {
    observation.setOwner(owner);
    observation.setMeasure(measure);
    observation.setGrain(grain);
    observation.setEpochDay((int) date.toEpochDay());
    observation.setPlace(text(place));
  }

  private void value(@Nullable Double value, boolean retracted, @Nullable Instant reportedAt) {
    observation.setValue(retracted ? null : value);
    observation.setPrecedence(receipt.precedence(reportedAt));
  }

  private static String text(@Nullable String name) {
    return name == null ? "" : name.strip();
  }
}
