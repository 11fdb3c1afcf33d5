package org.runcast.models.run;

/**
 * A model of run size, already trained on earlier seasons.
 *
 * @deprecated use {@link RunMethod}
 */
@Deprecated
@FunctionalInterface
public interface RunModel {
  /** The run, from a season as it stood at the end of {@code day} (see {@link Season#asOf}). */
  ModelResult forecast(Season known, int day);
}
