package org.runcast.fishery.doubts;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.runcast.app.state.Observation;
import org.runcast.events.Doubt;
import org.runcast.observations.Identity;

/**
 * A doubt, with the records that it keeps from the models.
 *
 * @param seasons where those records lie; empty if it sets nothing aside
 */
record Finding(Doubt doubt, Set<Integer> seasons, Predicate<Observation> records) {
  /** A doubt about records that stay in use. Its id changes when its subject or values do. */
  static Finding of(String rule, String subject, Object values, String message) {
    String id = Identity.digest(subject + "\n" + values);
    return new Finding(
        new Doubt(id, rule, subject, message, false, List.of()), Set.of(), record -> false);
  }

  /** The same doubt, about records that are plainly impossible. */
  Finding settingAside(Set<Integer> years, Predicate<Observation> impossible) {
    Doubt graver =
        Doubt.newBuilder(doubt)
            .setSetAside(true)
            .setMessage(doubt.getMessage() + " No forecast uses it until it is confirmed.")
            .build();
    return new Finding(graver, years, impossible);
  }
}
