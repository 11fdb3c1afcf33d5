package org.runcast.cli.project;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.runcast.app.Service;
import org.runcast.app.api.view.View;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Scenario;
import org.runcast.topics.Definitions;
import org.runcast.topics.EventSender;
import org.runcast.topics.Topics;

/** Small scenarios for the demo's projections page. */
public final class DemoScenarios {
  private DemoScenarios() {}

  /** Sends them once the first forecast is out, so that they cannot delay it. */
  public static void sendAfterFirstForecast(Service service, FisheryDefinition fishery) {
    View view = service.bean(View.class);
    EventSender sender = service.bean(EventSender.class);
    AtomicBoolean sent = new AtomicBoolean();
    view.onChange(
        () -> {
          if (!sent.get() && !view.keys(Topics.LATEST_FORECASTS, "").isEmpty()) {
            sent.set(true);
            following(Definitions.seaStation(fishery)).forEach(sender::add);
          }
        });
  }

  static List<Scenario> following(String seaStation) {
    return List.of(
        croaker("observed", "Croaker in the observed climate"),
        croaker("a1b", "Croaker under A1B warming"),
        Scenario.newBuilder()
            .setId("lobster-map")
            .setName("Western rock lobster's range, on a generated ocean")
            .setModel("distribution")
            .setParameters(Map.of("preset", "western-rock-lobster"))
            .build(),
        Scenario.newBuilder()
            .setId("calanus-at-sea")
            .setName("Calanus, following this fishery's sea temperature")
            .setModel("calanus")
            .setParameters(Map.of("replicates", "10"))
            .setStations(Map.of("temperature", seaStation))
            .build());
  }

  private static Scenario croaker(String preset, String name) {
    return Scenario.newBuilder()
        .setId("croaker-" + preset)
        .setName(name)
        .setModel("croaker")
        .setParameters(Map.of("preset", preset, "replicates", "100", "grid_replicates", "20"))
        .build();
  }
}
