package org.runcast.fishery.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.runcast.events.DailySeries;
import org.runcast.events.District;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.NamedValue;
import org.runcast.events.SeasonSummary;
import org.runcast.events.SourcedValue;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.models.run.DailyValues;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.SeasonData;
import org.runcast.observations.Identity;
import org.runcast.topics.InputNames;

/** Turns a season's roll-up into named inputs, and says from which day each value is known. */
final class RollupInputs {
  private final int year;
  private final SeasonData calendar;
  private final List<Input> inputs = new ArrayList<>();

  /** By kind, folded name and part. */
  private final Map<List<String>, Gathered> named = new HashMap<>();

  private record Gathered(String kind, String name, String part, List<Input.Value> values) {}

  private RollupInputs(int year) {
    this.year = year;
    calendar = SeasonData.of(year, List.of());
  }

  static SeasonData of(SeasonRollup rollup, FisheryDefinition definition) {
    RollupInputs season = new RollupInputs(rollup.year());
    SeasonSummary summary = rollup.summary();
    summary.getSeries().forEach(series -> season.add(series, definition));
    season.addTotal(Kinds.RUN, summary.getFinalRun());
    season.addTotal(Kinds.PINK_SALMON, summary.getPinkSalmon());
    for (SourcedValue one : summary.getPreseason()) {
      season.add(new NamedValue(Kinds.PRESEASON, one.getSource(), "", null, one.getFish(), null));
    }
    rollup.inputs().getValues().forEach(season::add);
    return season.data();
  }

  static double orNaN(@Nullable Double value) {
    return value == null ? Double.NaN : value;
  }

  private void add(DailySeries series, FisheryDefinition definition) {
    String place = series.getPlace();
    DailyValues days =
        DailyValues.of(
            calendar.day(series.getFirstDate()),
            series.getValues().stream().mapToDouble(RollupInputs::orNaN).toArray());
    switch (series.getKind()) {
      case CATCH -> inputs.add(Input.daily(Kinds.CATCH, place, place, days));
      case ESCAPEMENT ->
          inputs.add(Input.daily(Kinds.ESCAPEMENT, place, district(series, definition), days));
      case TEST_FISHERY -> inputs.add(Input.daily(Kinds.TEST_FISHERY, place, "", days));
      case LENGTH_TO_DATE -> inputs.add(Input.daily(Kinds.LENGTH, place, "", days));
      default -> {}
    }
  }

  private void addTotal(String kind, @Nullable Double fish) {
    inputs.add(Input.yearly(kind, "", "", orNaN(fish), Input.AFTER_SEASON));
  }

  private void add(NamedValue one) {
    String kind = one.getInput();
    if (kind.equals(InputNames.LENGTH_KIND)) {
      return;
    }
    // A source's forecasts of all dates are one input, in which each revises the one before.
    String part = kind.equals(Kinds.PRESEASON) ? "" : Identity.fold(one.getPart());
    int day = one.getDate() == null ? Input.UNDATED : calendar.day(one.getDate());
    named
        .computeIfAbsent(
            List.of(kind, Identity.fold(one.getName()), part),
            key -> new Gathered(kind, one.getName(), part, new ArrayList<>()))
        .values()
        .add(new Input.Value(day, one.getValue(), knownFrom(one)));
  }

  private int knownFrom(NamedValue one) {
    LocalDate date = one.getKnownFrom() == null ? one.getDate() : one.getKnownFrom();
    if (date != null) {
      return calendar.day(date);
    }
    boolean beforehand =
        switch (one.getInput()) {
          case Kinds.COVARIATE, Kinds.PRESEASON -> true;
          case Kinds.SEASON_NOTE -> one.getName().equals(InputNames.NEW_METHOD);
          default -> false;
        };
    return beforehand ? Input.BEFORE_SEASON : Input.AFTER_SEASON;
  }

  private SeasonData data() {
    named.values().forEach(one -> inputs.add(Input.of(one.kind, one.name, one.part, one.values)));
    return SeasonData.of(year, inputs);
  }

  private static String district(DailySeries river, FisheryDefinition definition) {
    for (District district : definition.getDistricts()) {
      if (district.getRivers().contains(river.getPlace())) {
        return district.getName();
      }
    }
    return Objects.requireNonNullElse(river.getDistrict(), "");
  }
}
