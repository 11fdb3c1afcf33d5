package org.runcast.app.health;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.runcast.app.kafka.StreamsApplication;
import org.runcast.app.stream.ForecastTopology;
import org.runcast.app.stream.Stalls;

/** Whether each stream is alive and getting on. */
@Singleton
final class Liveness {
  private final Stalls stalls;

  Liveness(Stalls stalls) {
    this.stalls = stalls;
  }

  /** What holds a stream up. It names no fishery, as probes need no token. */
  Optional<String> stall(StreamsApplication application) {
    return application.name().equals(ForecastTopology.NAME) && !stalledFisheries().isEmpty()
        ? Optional.of("a step of a refit does not end")
        : application.stall();
  }

  List<String> stalledFisheries() {
    return stalls.stalled();
  }
}
