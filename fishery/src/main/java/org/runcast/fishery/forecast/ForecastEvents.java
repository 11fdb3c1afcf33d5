package org.runcast.fishery.forecast;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.runcast.events.Arrival;
import org.runcast.events.EscapementGoal;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Forecast;
import org.runcast.events.GoalOutlook;
import org.runcast.events.InputUsed;
import org.runcast.events.ModelForecast;
import org.runcast.events.Movement;
import org.runcast.events.PlaceForecast;
import org.runcast.events.PlaceKind;
import org.runcast.events.RunProgress;
import org.runcast.models.combined.CombinedForecaster;
import org.runcast.models.combined.RunForecast;
import org.runcast.models.combined.RunReport;
import org.runcast.models.places.Place;
import org.runcast.models.places.PlaceOutlook;
import org.runcast.models.run.Distribution;
import org.runcast.models.run.Need;
import org.runcast.models.run.SeasonData;
import org.runcast.models.timing.Progress;

/** Assembles one day's forecast event. */
final class ForecastEvents {
  private ForecastEvents() {}

  static Forecast of(
      FisheryDefinition definition,
      CombinedForecaster forecaster,
      SeasonData season,
      LocalDate date,
      List<String> notesOnInputs) {
    int day = season.day(date);
    SeasonData known = season.asOf(day);
    RunReport report = forecaster.report(known, day);
    RunForecast forecast = report.forecast();
    Distribution run = forecast.combined().run();

    List<ModelForecast> models = new ArrayList<>();
    forecaster.details(known, day).forEach(one -> models.add(Estimates.model(one, 0)));
    forecast.parts().forEach(part -> models.add(Estimates.model(part.result(), part.weight())));

    Forecast event = new Forecast();
    event.setFishery(definition.getId());
    event.setSeason(season.year());
    event.setAsOf(date);
    event.setIssuedAt(Instant.EPOCH);
    event.setSynthetic(definition.getSynthetic());
    event.setCombined(run == null ? null : Estimates.of(run));
    event.setQuantiles(run == null ? List.of() : Estimates.quantiles(run));
    event.setCounted(known.counted());
    event.setTrainingSeasons(forecaster.history().withRuns().size());
    event.setModels(models);
    event.setInputs(forecaster.inputs(known, day).stream().map(one -> input(one, known)).toList());
    event.setArrivals(report.progress().map(ahead -> arrivals(ahead, date)).orElse(List.of()));
    if (run != null && report.progress().isPresent()) {
      event.setProgress(progress(report.progress().get(), known, run));
    }
    event.setMovements(
        report.movements().stream().map(move -> new Movement(move.input(), move.fish())).toList());
    event.setPlaces(report.places().stream().map(ForecastEvents::place).toList());
    List<String> notes = new ArrayList<>(forecast.notes());
    notes.addAll(notesOnInputs);
    event.setGoals(run == null ? List.of() : goals(definition, report.places(), notes));
    event.setNotes(notes);
    return event;
  }

  private static InputUsed input(Need.Used used, SeasonData season) {
    InputUsed input = new InputUsed();
    input.setInput(used.label());
    input.setValue(Double.isFinite(used.value()) ? used.value() : null);
    input.setUnit(used.unit());
    used.through().ifPresent(day -> input.setThrough(season.date(day)));
    return input;
  }

  private static RunProgress progress(Progress progress, SeasonData known, Distribution run) {
    return new RunProgress(
        Math.max(0, known.counted()) / run.median(),
        known.date(progress.peakDay()),
        known.date(progress.medianDay()),
        progress.daysLate());
  }

  private static List<Arrival> arrivals(Progress progress, LocalDate date) {
    List<Arrival> arrivals = new ArrayList<>();
    for (Distribution fish : progress.arrivals()) {
      arrivals.add(new Arrival(date.plusDays(arrivals.size() + 1L), Estimates.of(fish)));
    }
    return arrivals;
  }

  private static PlaceForecast place(PlaceOutlook outlook) {
    PlaceForecast place = new PlaceForecast();
    place.setKind(outlook.place().river() ? PlaceKind.RIVER : PlaceKind.DISTRICT);
    place.setName(outlook.place().name());
    place.setDistrict(outlook.district());
    place.setCounted(outlook.counted());
    place.setEstimate(Estimates.of(outlook.total()));
    return place;
  }

  /** Adds a note for each goal whose river has no forecast. */
  private static List<GoalOutlook> goals(
      FisheryDefinition definition, List<PlaceOutlook> places, List<String> notes) {
    List<GoalOutlook> goals = new ArrayList<>();
    for (EscapementGoal goal : definition.getGoals()) {
      Place river = new Place(true, goal.getRiver());
      places.stream()
          .filter(outlook -> outlook.place().equals(river))
          .findAny()
          .ifPresentOrElse(
              outlook -> goals.add(goal(goal, outlook, definition.getGoalRisk())),
              () -> notes.add(goal.getRiver() + " has a goal, but no counts this season or last."));
    }
    return goals;
  }

  private static GoalOutlook goal(EscapementGoal goal, PlaceOutlook river, double risk) {
    Double upper = goal.getUpper();
    GoalOutlook outlook = new GoalOutlook();
    outlook.setRiver(goal.getRiver());
    outlook.setLower(goal.getLower());
    outlook.setUpper(upper);
    outlook.setCounted(river.counted());
    outlook.setChanceOfMeeting(river.total().chanceOfReaching(goal.getLower()));
    outlook.setChanceOfExceeding(
        upper == null ? null : river.total().chanceOfReaching(Math.nextUp(upper)));
    outlook.setHarvestAvailable(river.harvestAvailable(goal.getLower(), risk));
    outlook.setRisk(risk);
    return outlook;
  }
}
