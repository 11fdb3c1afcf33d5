package org.runcast.app.api.view;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Forecast;
import org.runcast.events.Glance;
import org.runcast.events.SeasonStatus;
import org.runcast.fishery.management.Glances;
import org.runcast.topics.InputNames;
import org.runcast.topics.Topics;

/** A fishery at a glance, from what the view holds. */
public final class ViewedGlance {
  private ViewedGlance() {}

  public static Glance of(View view, FisheryDefinition definition, LocalDate today) {
    String id = definition.getId();
    Glance bare =
        Glances.of(
            definition,
            view.get(Topics.FISHERY_SETTINGS, id)
                .map(held -> held.getSettings().get(InputNames.GROUP))
                .orElse(List.of()));
    Forecast forecast = view.last(Topics.LATEST_FORECASTS, id + "/").orElse(null);
    if (forecast == null) {
      return bare;
    }
    int year = forecast.getSeason();
    List<SeasonStatus> seasons =
        IntStream.rangeClosed(year - Glances.USUAL_SEASONS, year)
            .boxed()
            .flatMap(season -> view.get(Topics.SEASON_STATUS, id + "/" + season).stream())
            .toList();
    return Glances.with(
        bare, forecast, seasons, view.get(Topics.SEASONS, id + "/" + year).orElse(null), today);
  }
}
