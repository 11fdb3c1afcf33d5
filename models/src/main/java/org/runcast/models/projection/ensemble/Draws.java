package org.runcast.models.projection.ensemble;

import java.util.List;
import java.util.Map;

/**
 * Fitted parameters, each set of them as the settings that it changes.
 *
 * @param what in plain words, as in "the Ricker curve"
 * @param best the best fit, if that spares each run the fitting
 */
public record Draws(String what, Map<String, String> best, List<Map<String, String>> others) {
  public static final Draws NONE = new Draws("", Map.of(), List.of());
}
