package org.runcast.app.scenario;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.runcast.events.Scenario;
import org.runcast.events.WatchedStation;
import org.runcast.models.ensemble.ClimateDriven;
import org.runcast.models.ensemble.PartPeriod;
import org.runcast.models.projection.ProjectionModel;
import org.runcast.models.projection.Readings;
import org.runcast.models.projection.SeriesInput;
import org.runcast.models.projection.Settings;

/**
 * A scenario's stations, and the unfinished period of each. Periods follow the data, not the clock.
 */
public record Watch(ProjectionModel model, Scenario scenario, Map<String, Readings> readings) {
  private static final int DAYS_OF_GRACE = 3;

  /** A monthly value comes some weeks after the next month has ended. */
  private static final int DAYS_OF_GRACE_IF_MONTHLY = 62;

  public List<WatchedStation> stations() {
    return model.spec().series().stream()
        .filter(series -> scenario.getStations().containsKey(series.name()))
        .map(this::station)
        .toList();
  }

  /** The readings with the rest of each unfinished period filled in. */
  public Map<String, Readings> completed() {
    Map<String, Readings> whole = new TreeMap<>(readings);
    whole.replaceAll((role, station) -> part(station).map(PartPeriod::completed).orElse(station));
    return whole;
  }

  private WatchedStation station(SeriesInput series) {
    WatchedStation watched = new WatchedStation();
    watched.setRole(series.name());
    watched.setStation(Objects.requireNonNull(scenario.getStations().get(series.name())));
    watched.setUnit(series.quantity() == SeriesInput.Quantity.TEMPERATURE_C ? "°C" : "m³/s");
    Readings station = readings.get(series.name());
    if (station == null) {
      return watched;
    }
    PartPeriod.lastDay(station)
        .ifPresent(
            day -> {
              watched.setLastDay(day);
              watched.setLastValue(PartPeriod.valueOn(station, day));
              watched.setDueBy(
                  day.plusDays(
                      station.days().containsKey(day) ? DAYS_OF_GRACE : DAYS_OF_GRACE_IF_MONTHLY));
            });
    part(station)
        .ifPresent(
            part -> {
              watched.setPeriodStart(part.period().first());
              watched.setPeriodEnd(part.period().last());
              watched.setDaysInHand(part.daysInHand());
              double anomaly = part.anomaly();
              watched.setAnomaly(Double.isNaN(anomaly) ? null : anomaly);
            });
    return watched;
  }

  private Optional<PartPeriod> part(Readings station) {
    if (!(model instanceof ClimateDriven driven)) {
      return Optional.empty();
    }
    Settings settings = model.spec().settings(scenario.getParameters());
    return PartPeriod.lastDay(station)
        .map(day -> new PartPeriod(station, driven.periodAt(settings, day.plusDays(1))));
  }
}
