package org.runcast.models.ensemble;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Fitted parameters, each set of them as the settings that it changes.
 *
 * @param what in plain words, as in "the Ricker curve"
 * @param best the best fit, if that spares each run the fitting
 * @param figuresOfFit keys that compare the fit with the settings, which those runs have replaced
 */
public record Draws(
    String what,
    Map<String, String> best,
    List<Map<String, String>> others,
    Set<String> figuresOfFit) {
  public static final Draws NONE = new Draws("", Map.of(), List.of(), Set.of());
}
