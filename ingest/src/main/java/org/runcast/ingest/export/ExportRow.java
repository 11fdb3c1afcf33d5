package org.runcast.ingest.export;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.events.AnnualValue;
import org.runcast.events.CatchReport;
import org.runcast.events.Covariate;
import org.runcast.events.DischargeReading;
import org.runcast.events.EscapementReport;
import org.runcast.events.LengthBasis;
import org.runcast.events.LengthKind;
import org.runcast.events.Period;
import org.runcast.events.PreseasonForecast;
import org.runcast.events.ReturnByAge;
import org.runcast.events.SizeAtAge;
import org.runcast.events.SpawnerCount;
import org.runcast.events.TemperatureReading;
import org.runcast.events.TestFisheryIndex;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Words;

/**
 * One observation as a row of a data folder.
 *
 * @param file the file's name without its extension
 * @param variant tells apart tables that would share the file's name
 */
record ExportRow(String file, String variant, String header, List<String> cells) {
  private static final String LENGTH_DETAILS = ",place,sample_id,length_kind";

  static ExportRow of(SpecificRecord event, String seaStation) {
    if (event instanceof CatchReport r) {
      return row("catch", "", "date,district,catch", r.getDate(), r.getDistrict(), r.getFish());
    } else if (event instanceof EscapementReport r) {
      return row(
          "escapement",
          "",
          "date,district,river,escapement",
          r.getDate(),
          r.getDistrict(),
          r.getRiver(),
          r.getFish());
    } else if (event instanceof TestFisheryIndex r) {
      return row(
          "test-fishery", "", "date,station,index", r.getDate(), r.getStation(), r.getIndex());
    } else if (event instanceof TemperatureReading r) {
      When when = When.of(r.getPeriod(), r.getDate(), r.getTime());
      return r.getStation().equals(seaStation)
          ? row(
              "sea-temperature",
              when.variant,
              when.header + ",temperature_c",
              when.value,
              r.getTemperatureC())
          : row(
              "temperature",
              when.variant,
              when.header + ",station,temperature_c",
              when.value,
              r.getStation(),
              r.getTemperatureC());
    } else if (event instanceof DischargeReading r) {
      When when = When.of(r.getPeriod(), r.getDate(), r.getTime());
      return row(
          "discharge",
          when.variant,
          when.header + ",station,discharge_m3s",
          when.value,
          r.getStation(),
          r.getDischargeM3s());
    }
    return event instanceof SizeAtAge size ? length(size) : yearly(event);
  }

  private static ExportRow yearly(SpecificRecord event) {
    if (event instanceof ReturnByAge r) {
      return row(
          "returns-by-age",
          "",
          "year,stock,age,fish",
          r.getYear(),
          r.getStock(),
          r.getAge(),
          r.getFish());
    } else if (event instanceof SpawnerCount r) {
      return row("spawners", "", "year,stock,spawners", r.getYear(), r.getStock(), r.getFish());
    } else if (event instanceof PreseasonForecast r) {
      return row(
          "preseason",
          "issued",
          "year,source,forecast,issued",
          r.getYear(),
          r.getSource(),
          r.getFish(),
          r.getIssued());
    } else if (event instanceof Covariate r) {
      boolean daily = r.getYear() == null;
      return row(
          "covariates",
          daily ? "daily" : "yearly",
          (daily ? "date" : "year") + ",name,value,known_from",
          daily ? r.getDate() : r.getYear(),
          r.getName(),
          r.getValue(),
          r.getKnownFrom());
    }
    return annual((AnnualValue) event);
  }

  private record When(String variant, String header, Object value) {
    static When of(Period period, LocalDate date, @Nullable LocalTime time) {
      return switch (period) {
        case MONTH -> new When("monthly", "month", YearMonth.from(date));
        case DAY -> new When("daily", "date", date);
        case INSTANT -> new When("readings", "time", date.atTime(Objects.requireNonNull(time)));
      };
    }
  }

  private static ExportRow length(SizeAtAge s) {
    List<@Nullable Object> values =
        new ArrayList<>(Arrays.asList(s.getDate(), s.getOceanAge(), s.getLengthMm()));
    if (s.getBasis() == LengthBasis.DAILY_MEAN) {
      values.add(s.getCount());
    }
    values.add(s.getPlace());
    values.add(s.getSampleId());
    values.add(s.getLengthKind() == LengthKind.UNSTATED ? null : words(s.getLengthKind()));
    String value =
        switch (s.getBasis()) {
          case FISH -> "length_mm";
          case DAILY_MEAN -> "mean_length_mm,count";
          case MEAN_TO_DATE -> "mean_length_to_date_mm";
        };
    return row(
        "length-at-age",
        words(s.getBasis()),
        "date,ocean_age," + value + LENGTH_DETAILS,
        values.toArray());
  }

  private static ExportRow annual(AnnualValue a) {
    return switch (a.getKind()) {
      case FINAL_RUN -> row("runs", "", "year,run", a.getYear(), a.getFish());
      case PINK_SALMON -> row("pink-salmon", "", "year,abundance", a.getYear(), a.getFish());
      case PRESEASON_FORECAST ->
          row("preseason", "", "year,source,forecast", a.getYear(), a.getSource(), a.getFish());
    };
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static ExportRow row(
      String file, String variant, String header, @Nullable Object... values) {
    return new ExportRow(
        file, variant, header, Arrays.stream(values).map(ExportRow::cell).toList());
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      String text = Numeral.write(number);
      // Bare nines would be read back as a code for a missing value.
      return text.matches("-9{2,}") ? text + ".0" : text;
    }
    return value instanceof String text ? Words.guard(text) : Objects.toString(value, "");
  }
}
