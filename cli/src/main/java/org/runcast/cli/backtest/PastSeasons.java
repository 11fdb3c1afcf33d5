package org.runcast.cli.backtest;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Forecast;
import org.runcast.fishery.forecast.FisheryForecaster;
import org.runcast.fishery.ledger.SeasonSpan;
import org.runcast.ingest.DataFolder;

/** A data folder's seasons, forecast by the code that the stream runs. */
final class PastSeasons {
  private final FisheryDefinition definition;
  private final FisheryForecaster forecaster;

  PastSeasons(DataFolder data) {
    definition = data.definition();
    forecaster = FisheryForecaster.of(definition, data.events());
  }

  /** The years with daily data or a preseason forecast. */
  NavigableSet<Integer> years() {
    return forecaster.years();
  }

  List<LocalDate> days(int year, DayChoice choice) {
    return choice.isEveryDay()
        ? forecaster.days(year)
        : choice.within(SeasonSpan.of(definition, year));
  }

  List<Forecast> forecasts(int year, List<LocalDate> days) {
    return days.stream().map(day -> forecaster.forecast(year, day)).toList();
  }

  /** The final run; for a last season that nothing has closed, its counts once it is past. */
  OptionalDouble observed(int year) {
    OptionalDouble run = forecaster.finalRun(year);
    LocalDate today = LocalDate.now(ZoneId.of(definition.getTimeZone()));
    boolean past = SeasonSpan.of(definition, year).last().isBefore(today);
    return run.isEmpty() && past ? forecaster.countedTotal(year) : run;
  }
}
