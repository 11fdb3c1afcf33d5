package org.runcast.app.projection;

import java.util.Map;
import java.util.TreeMap;
import org.runcast.app.scenario.Catalog;
import org.runcast.events.Scenario;
import org.runcast.models.ensemble.ClimateDriven;

/**
 * The job that projects a scenario as if its unfinished period ended as usual. It runs through the
 * lanes under an id of its own, so a day's reading never stops the scenario's real job.
 */
final class Provisional {
  /** No scenario's id holds a slash. */
  private static final String SUFFIX = "/provisional";

  private Provisional() {}

  /** The scenario without its grids of cases, or the retraction of that. */
  static Scenario of(Catalog catalog, Scenario scenario, boolean wanted) {
    Map<String, String> parameters = new TreeMap<>(scenario.getParameters());
    if (wanted && catalog.model(scenario.getModel()) instanceof ClimateDriven model) {
      parameters.putAll(model.alone());
    }
    return Scenario.newBuilder(scenario)
        .setId(scenario.getId() + SUFFIX)
        .setParameters(parameters)
        .setRetracted(!wanted)
        .build();
  }

  static boolean is(String id) {
    return id.endsWith(SUFFIX) && id.indexOf('/') == id.length() - SUFFIX.length();
  }

  static String scenarioOf(String id) {
    return is(id) ? id.substring(0, id.length() - SUFFIX.length()) : id;
  }
}
