package org.runcast.fishery.forecast;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.StationMonth;
import org.runcast.events.Variable;
import org.runcast.fishery.ledger.MonthMeans;
import org.runcast.fishery.ledger.SeasonSpan;
import org.runcast.models.run.DailyValues;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.SeasonData;
import org.runcast.topics.Definitions;

/** The temperature and discharge of a fishery's stations, as each season's inputs. */
final class StationInputs {
  private final FisheryDefinition definition;
  private final Map<Gauge, NavigableMap<YearMonth, MonthMeans>> gauges = new HashMap<>();

  private record Gauge(String station, Variable variable) {}

  StationInputs(FisheryDefinition definition) {
    this.definition = definition;
  }

  /** Replaces a month. False if the station is not the fishery's. */
  boolean put(StationMonth month) {
    if (!Definitions.stations(definition).contains(month.getStation())) {
      return false;
    }
    double[] days = month.getDays().stream().mapToDouble(RollupInputs::orNaN).toArray();
    gauges
        .computeIfAbsent(new Gauge(month.getStation(), month.getVariable()), key -> new TreeMap<>())
        .put(
            YearMonth.from(month.getMonth()),
            new MonthMeans(RollupInputs.orNaN(month.getMean()), DailyValues.of(1, days)));
    return true;
  }

  NavigableMap<YearMonth, MonthMeans> temperatures(String station) {
    return gauges.getOrDefault(
        new Gauge(station, Variable.TEMPERATURE_C), Collections.emptyNavigableMap());
  }

  /** The first season that a month can bear on. */
  int firstSeason(StationMonth month) {
    int year = month.getMonth().getYear();
    return SeasonSpan.of(definition, year - 1).last().isBefore(month.getMonth()) ? year : year - 1;
  }

  /** Months since January of the year before, and days since the season before closed. */
  List<Input> of(SeasonData season) {
    int year = season.year();
    LocalDate since = SeasonSpan.of(definition, year - 1).last().plusDays(1);
    LocalDate last = SeasonSpan.of(definition, year).last();
    List<Input> inputs = new ArrayList<>();
    gauges.forEach(
        (gauge, all) -> {
          Map<YearMonth, MonthMeans> months =
              all.subMap(YearMonth.of(year - 1, 1), true, YearMonth.from(last), true);
          inputs.add(Input.of(monthlyKind(gauge), gauge.station, "", monthly(months, season)));
          inputs.add(
              Input.daily(
                  gauge.variable == Variable.TEMPERATURE_C
                      ? Kinds.DAILY_TEMPERATURE
                      : Kinds.DAILY_DISCHARGE,
                  gauge.station,
                  "",
                  daily(months, season, season.day(since), season.day(last))));
        });
    return inputs;
  }

  private String monthlyKind(Gauge gauge) {
    if (gauge.variable != Variable.TEMPERATURE_C) {
      return Kinds.MONTHLY_DISCHARGE;
    }
    boolean sea = gauge.station.equals(Definitions.seaStation(definition));
    return sea ? Kinds.SEA_TEMPERATURE : Kinds.MONTHLY_TEMPERATURE;
  }

  /** A month's mean is known once the month has ended. */
  private static List<Input.Value> monthly(Map<YearMonth, MonthMeans> months, SeasonData season) {
    List<Input.Value> values = new ArrayList<>();
    months.forEach(
        (month, means) -> {
          int first = season.day(month.atDay(1));
          values.add(new Input.Value(first, means.month(), first + month.lengthOfMonth()));
        });
    return values;
  }

  private static DailyValues daily(
      Map<YearMonth, MonthMeans> months, SeasonData season, int first, int last) {
    double[] values = new double[last - first + 1];
    Arrays.fill(values, Double.NaN);
    months.forEach(
        (month, means) -> {
          int eve = season.day(month.atDay(1)) - 1;
          int end = Math.min(last, eve + month.lengthOfMonth());
          for (int day = Math.max(first, eve + 1); day <= end; day++) {
            values[day - first] = means.daysOfMonth().on(day - eve);
          }
        });
    return DailyValues.of(first, values);
  }
}
