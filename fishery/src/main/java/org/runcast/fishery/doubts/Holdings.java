package org.runcast.fishery.doubts;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.app.state.Observation;
import org.runcast.app.state.Precedence;
import org.runcast.events.AnnualKind;
import org.runcast.events.AnnualValue;
import org.runcast.events.CatchReport;
import org.runcast.events.Covariate;
import org.runcast.events.DailySeries;
import org.runcast.events.DischargeReading;
import org.runcast.events.EscapementReport;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySetting;
import org.runcast.events.LengthBasis;
import org.runcast.events.LengthKind;
import org.runcast.events.NamedValue;
import org.runcast.events.Period;
import org.runcast.events.PreseasonForecast;
import org.runcast.events.ReturnByAge;
import org.runcast.events.SeasonNote;
import org.runcast.events.SeasonSummary;
import org.runcast.events.SeriesKind;
import org.runcast.events.SizeAtAge;
import org.runcast.events.SourcedValue;
import org.runcast.events.SpawnerCount;
import org.runcast.events.StationMonth;
import org.runcast.events.TemperatureReading;
import org.runcast.events.TestFisheryIndex;
import org.runcast.events.Variable;
import org.runcast.fishery.ledger.MemoryLedger;
import org.runcast.fishery.ledger.Renames;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;
import org.runcast.topics.Definitions;
import org.runcast.topics.EventChecks;
import org.runcast.topics.InputNames;
import org.runcast.topics.InvalidEventException;

/**
 * What a fishery holds before a change.
 *
 * @param definition null if it has none yet
 */
public record Holdings(
    String fishery, @Nullable FisheryDefinition definition, List<Observation> observations) {
  public static Holdings none(String fishery) {
    return new Holdings(fishery, null, List.of());
  }

  /**
   * The setting that renames or merges one of its places.
   *
   * @throws InvalidEventException if it has no such place, or the new name is impossible
   */
  public FisherySetting renaming(String from, String to) {
    MemoryLedger ledger = new MemoryLedger(List.of());
    ledger.add(observations);
    Screening screening =
        new Screening(
            ledger.ledger(),
            Objects.requireNonNullElse(definition, Definitions.implied(fishery)),
            null);
    var unused = screening.rollUp(List.of());
    SortedSet<String> places = screening.places();
    screening.definition().getGoals().forEach(goal -> places.add(goal.getRiver()));
    if (places.stream().noneMatch(place -> Renames.key(place).equals(Renames.key(from.strip())))) {
      throw new InvalidEventException(
          "%s has no place \"%s\". It has: %s".formatted(fishery, from, String.join(", ", places)));
    }
    FisherySetting setting = Renames.setting(fishery, from, to);
    EventChecks.check(setting, Instant.now());
    return setting;
  }

  /** As the output topics give it, which is quicker than the log but has no times of report. */
  public static Holdings ofOutputs(
      FisheryDefinition definition,
      Map<String, List<String>> settings,
      Collection<SeasonRollup> seasons,
      List<StationMonth> months) {
    String id = definition.getId();
    List<SpecificRecord> events = new ArrayList<>();
    settings.forEach(
        (name, values) -> events.add(new FisherySetting(id, name, values, null, false)));
    for (SeasonRollup season : seasons) {
      addFigures(season.summary(), events);
      season.summary().getSeries().forEach(series -> addDays(id, series, events));
      season
          .inputs()
          .getValues()
          .forEach(value -> named(id, season.year(), value).ifPresent(events::add));
    }
    months.forEach(month -> addReadings(month, events));
    Precedence lowest = new Precedence(0L, System.currentTimeMillis() - 1, 0L, 0);
    List<Observation> observations =
        events.stream().map(event -> Observations.of(event, Receipt.NONE)).toList();
    observations.forEach(one -> one.setPrecedence(lowest));
    return new Holdings(id, definition, observations);
  }

  private static void addFigures(SeasonSummary season, List<SpecificRecord> events) {
    String id = season.getFishery();
    int year = season.getSeason();
    events.add(
        new AnnualValue(id, AnnualKind.FINAL_RUN, year, null, season.getFinalRun(), null, false));
    events.add(
        new AnnualValue(
            id, AnnualKind.PINK_SALMON, year, null, season.getPinkSalmon(), null, false));
    for (SourcedValue one : season.getPreseason()) {
      events.add(
          new AnnualValue(
              id,
              AnnualKind.PRESEASON_FORECAST,
              year,
              source(one.getSource()),
              one.getFish(),
              null,
              false));
    }
  }

  private static @Nullable String source(String published) {
    return published.equals(SeasonRollup.UNNAMED_SOURCE) ? null : published;
  }

  private static void addDays(String id, DailySeries series, List<SpecificRecord> events) {
    String place = series.getPlace();
    for (int i = 0; i < series.getValues().size(); i++) {
      Double value = series.getValues().get(i);
      LocalDate day = series.getFirstDate().plusDays(i);
      if (value != null && series.getKind() != SeriesKind.FISH_MEASURED) {
        events.add(
            switch (series.getKind()) {
              case CATCH -> new CatchReport(id, day, place, value, null, false);
              case ESCAPEMENT ->
                  new EscapementReport(id, day, series.getDistrict(), place, value, null, false);
              case TEST_FISHERY -> new TestFisheryIndex(id, day, place, value, null, false);
              default ->
                  new SizeAtAge(
                      id,
                      day,
                      Integer.valueOf(place),
                      LengthBasis.MEAN_TO_DATE,
                      value,
                      null,
                      null,
                      null,
                      LengthKind.UNSTATED,
                      null,
                      false);
            });
      }
    }
  }

  private static Optional<SpecificRecord> named(String id, int year, NamedValue one) {
    String name = one.getName();
    double value = one.getValue();
    return Optional.ofNullable(
        switch (one.getInput()) {
          case InputNames.RETURNS_BY_AGE ->
              new ReturnByAge(id, year, name, one.getPart(), value, null, false);
          case InputNames.SPAWNERS -> new SpawnerCount(id, year, name, value, null, false);
          case InputNames.COVARIATE ->
              new Covariate(
                  id,
                  name,
                  one.getDate() == null ? year : null,
                  one.getDate(),
                  value,
                  one.getKnownFrom(),
                  null,
                  false);
          case InputNames.PRESEASON ->
              new PreseasonForecast(
                  id, year, source(name), LocalDate.parse(one.getPart()), value, null, false);
          case InputNames.SEASON_NOTE -> new SeasonNote(id, year, name, null, false);
          default -> null;
        });
  }

  private static void addReadings(StationMonth month, List<SpecificRecord> events) {
    events.add(reading(month, month.getMonth(), Period.MONTH, month.getMean()));
    for (int i = 0; i < month.getDays().size(); i++) {
      events.add(reading(month, month.getMonth().plusDays(i), Period.DAY, month.getDays().get(i)));
    }
  }

  private static SpecificRecord reading(
      StationMonth month, LocalDate day, Period period, @Nullable Double value) {
    return month.getVariable() == Variable.TEMPERATURE_C
        ? new TemperatureReading(month.getStation(), day, period, null, value, null, false)
        : new DischargeReading(month.getStation(), day, period, null, value, null, false);
  }
}
