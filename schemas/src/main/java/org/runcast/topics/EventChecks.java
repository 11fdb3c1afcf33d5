package org.runcast.topics;

import static org.runcast.topics.FieldChecks.id;
import static org.runcast.topics.FieldChecks.matches;
import static org.runcast.topics.FieldChecks.name;
import static org.runcast.topics.FieldChecks.range;
import static org.runcast.topics.FieldChecks.required;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.events.AccessToken;
import org.runcast.events.Acknowledgement;
import org.runcast.events.AnnualKind;
import org.runcast.events.AnnualValue;
import org.runcast.events.CatchReport;
import org.runcast.events.Covariate;
import org.runcast.events.DischargeReading;
import org.runcast.events.EscapementReport;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySetting;
import org.runcast.events.LengthBasis;
import org.runcast.events.LoadMark;
import org.runcast.events.Period;
import org.runcast.events.PreseasonForecast;
import org.runcast.events.Recipient;
import org.runcast.events.ReturnByAge;
import org.runcast.events.SeasonNote;
import org.runcast.events.SizeAtAge;
import org.runcast.events.SpawnerCount;
import org.runcast.events.TemperatureReading;
import org.runcast.events.TestFisheryIndex;

/** What makes an event impossible. Importers, the API and the stream all apply these checks. */
public final class EventChecks {
  public static final int FIRST_YEAR = 1800;

  /** Room for the fishery's day to be ahead of UTC, and for a sender's clock to be off. */
  private static final Duration CLOCK_SLACK = Duration.ofDays(1);

  private static final double MOST_FISH = 1e11;
  private static final int MOST_SETTING_VALUES = 200;
  private static final int YEARS_A_COVARIATE_MAY_LEAD = 10;
  private static final Pattern AGE = Pattern.compile("\\d\\.\\d|1?\\d|jack|adult");

  private final Instant latest;
  private final LocalDate lastDay;

  private EventChecks(Instant now) {
    latest = now.plus(CLOCK_SLACK);
    lastDay = LocalDate.ofInstant(latest, ZoneOffset.UTC);
  }

  /**
   * Checks an input event.
   *
   * @param now when it was sent; an observation cannot be dated later
   * @throws InvalidEventException naming the field, value and cause
   */
  public static void check(SpecificRecord event, Instant now) {
    EventChecks checks = new EventChecks(now);
    if (event instanceof CatchReport report) {
      checks.catchReport(report);
    } else if (event instanceof EscapementReport report) {
      checks.escapement(report);
    } else if (event instanceof SizeAtAge size) {
      checks.size(size);
    } else if (event instanceof TemperatureReading r) {
      checks.reading(r.getStation(), r.getDate(), r.getPeriod(), r.getTime(), r.getReportedAt());
      value("temperatureC", r.getTemperatureC(), r.getRetracted(), -70, 60);
    } else if (event instanceof DischargeReading r) {
      checks.reading(r.getStation(), r.getDate(), r.getPeriod(), r.getTime(), r.getReportedAt());
      value("dischargeM3s", r.getDischargeM3s(), r.getRetracted(), -1e6, 1e6);
    } else if (event instanceof TestFisheryIndex index) {
      checks.daily(index.getFishery(), index.getDate(), index.getReportedAt());
      name("station", index.getStation());
      value("index", index.getIndex(), index.getRetracted(), 0, 1e9);
    } else if (event instanceof AnnualValue annual) {
      checks.annual(annual);
    } else if (event instanceof FisheryDefinition definition) {
      checks.reportedAt(definition.getReportedAt());
      DefinitionChecks.check(definition);
    } else if (event instanceof AccessToken token) {
      name("name", token.getName());
      Objects.requireNonNullElse(token.getFisheries(), List.<String>of())
          .forEach(id -> FieldChecks.id("fisheries", id));
    } else if (event instanceof LoadMark mark) {
      id("fishery", mark.getFishery());
      name("load", mark.getLoad());
    } else if (event instanceof Acknowledgement seen) {
      FieldChecks.id("fishery", seen.getFishery());
      name("by", seen.getBy());
    } else if (event instanceof Recipient recipient) {
      RecipientChecks.check(recipient);
    } else if (!checks.named(event)) {
      checks.reportedAt(ScenarioChecks.check(event, checks.lastDay.getYear()));
    }
  }

  private void catchReport(CatchReport report) {
    daily(report.getFishery(), report.getDate(), report.getReportedAt());
    name("district", report.getDistrict());
    value("fish", report.getFish(), report.getRetracted(), -MOST_FISH, MOST_FISH);
  }

  private void escapement(EscapementReport report) {
    daily(report.getFishery(), report.getDate(), report.getReportedAt());
    name("district", report.getDistrict());
    name("river", report.getRiver());
    value("fish", report.getFish(), report.getRetracted(), -MOST_FISH, MOST_FISH);
  }

  private void size(SizeAtAge size) {
    daily(size.getFishery(), size.getDate(), size.getReportedAt());
    range("oceanAge", size.getOceanAge(), 0, 9);
    value("lengthMm", size.getLengthMm(), size.getRetracted(), 100, 2000);
    name("place", size.getPlace());
    name("sampleId", size.getSampleId());
    if (size.getBasis() == LengthBasis.FISH) {
      required("sampleId", size.getSampleId(), "it tells one fish from another");
    } else if (size.getBasis() == LengthBasis.DAILY_MEAN && !size.getRetracted()) {
      range("count", required("count", size.getCount(), "it weighs a daily mean"), 1, 1e7);
    }
  }

  /** Returns false if it is not one of the named inputs. */
  private boolean named(SpecificRecord event) {
    if (event instanceof ReturnByAge e) {
      yearly(e.getFishery(), e.getYear(), false, e.getReportedAt());
      name("stock", e.getStock());
      matches("age", e.getAge(), AGE, "must be European (1.3), total (4), jack or adult");
      value("fish", e.getFish(), e.getRetracted(), 0, MOST_FISH);
    } else if (event instanceof SpawnerCount e) {
      yearly(e.getFishery(), e.getYear(), false, e.getReportedAt());
      name("stock", e.getStock());
      value("fish", e.getFish(), e.getRetracted(), 0, MOST_FISH);
    } else if (event instanceof Covariate e) {
      covariate(e);
    } else if (event instanceof PreseasonForecast e) {
      yearly(e.getFishery(), e.getYear(), true, e.getReportedAt());
      name("source", e.getSource());
      date("issued", e.getIssued());
      range("the year of issued", e.getIssued().getYear(), e.getYear() - 1, e.getYear() + 1);
      value("fish", e.getFish(), e.getRetracted(), 1, MOST_FISH);
    } else if (event instanceof SeasonNote e) {
      yearly(
          e.getFishery(),
          e.getYear(),
          e.getNote().equals(InputNames.NEW_METHOD),
          e.getReportedAt());
      if (!InputNames.SEASON_NOTES.contains(e.getNote())) {
        throw InvalidEventException.of(
            "note", e.getNote(), "must be one of " + String.join(", ", InputNames.SEASON_NOTES));
      }
    } else if (event instanceof FisherySetting e) {
      id("fishery", e.getFishery());
      reportedAt(e.getReportedAt());
      id("name", e.getName());
      range("the number of values", e.getValues().size(), 0, MOST_SETTING_VALUES);
      e.getValues().forEach(value -> name("values", value));
    } else {
      return false;
    }
    return true;
  }

  private void covariate(Covariate covariate) {
    Integer year = covariate.getYear();
    LocalDate date = covariate.getDate();
    if (year == null) {
      daily(
          covariate.getFishery(),
          required("year", date, "give a year or a date"),
          covariate.getReportedAt());
    } else if (date == null) {
      // What young fish met at sea bears on a run some years later.
      id("fishery", covariate.getFishery());
      reportedAt(covariate.getReportedAt());
      range("year", year, FIRST_YEAR, lastDay.getYear() + YEARS_A_COVARIATE_MAY_LEAD);
    } else {
      throw InvalidEventException.of("date", date, "give a year or a date, not both");
    }
    LocalDate knownFrom = covariate.getKnownFrom();
    if (knownFrom != null) {
      range(
          "the year of knownFrom",
          knownFrom.getYear(),
          FIRST_YEAR,
          lastDay.getYear() + YEARS_A_COVARIATE_MAY_LEAD);
    }
    name("name", covariate.getName());
    value("value", covariate.getValue(), covariate.getRetracted(), -1e15, 1e15);
  }

  /** A figure that is {@code ahead} of its season may be next year's. */
  private void yearly(String fishery, int year, boolean ahead, @Nullable Instant reportedAt) {
    id("fishery", fishery);
    reportedAt(reportedAt);
    range("year", year, FIRST_YEAR, lastDay.getYear() + (ahead ? 1 : 0));
  }

  private void annual(AnnualValue annual) {
    name("source", annual.getSource());
    boolean ahead = annual.getKind() == AnnualKind.PRESEASON_FORECAST;
    yearly(annual.getFishery(), annual.getYear(), ahead, annual.getReportedAt());
    double least = annual.getKind() == AnnualKind.PINK_SALMON ? 0 : 1;
    value("fish", annual.getFish(), annual.getRetracted(), least, MOST_FISH);
  }

  private void reading(
      String station,
      LocalDate date,
      Period period,
      @Nullable LocalTime time,
      @Nullable Instant reportedAt) {
    name("station", station);
    date("date", date);
    reportedAt(reportedAt);
    if (period == Period.INSTANT) {
      required("time", time, "the period is INSTANT");
    } else if (time != null) {
      throw InvalidEventException.of("time", time, "needs the period INSTANT, not " + period);
    }
    if (period == Period.MONTH && date.getDayOfMonth() != 1) {
      throw InvalidEventException.of("date", date, "a monthly mean is dated the 1st");
    }
  }

  private void daily(String fishery, LocalDate date, @Nullable Instant reportedAt) {
    id("fishery", fishery);
    date("date", date);
    reportedAt(reportedAt);
  }

  private void date(String field, LocalDate date) {
    if (date.getYear() < FIRST_YEAR) {
      throw InvalidEventException.of(field, date, "must not be before " + FIRST_YEAR);
    }
    if (date.isAfter(lastDay)) {
      throw InvalidEventException.of(field, date, "lies in the future");
    }
  }

  private void reportedAt(@Nullable Instant reportedAt) {
    if (reportedAt != null && reportedAt.isAfter(latest)) {
      throw InvalidEventException.of("reportedAt", reportedAt, "lies in the future");
    }
  }

  private static void value(
      String field, @Nullable Double value, boolean retracted, double least, double most) {
    if (!retracted) {
      range(field, required(field, value, "only a retraction may leave it out"), least, most);
    }
  }
}
