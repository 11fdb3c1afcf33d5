package org.runcast.app.health;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.runcast.app.api.access.Admits;
import org.runcast.app.kafka.StreamsApplication;

/** Probes for a supervisor. Each answers 200 or 503, with the state of every stream. */
@Admits(Admits.Who.ANYONE)
@Controller("/health")
class HealthController {
  private final List<StreamsApplication> applications;

  private final Liveness liveness;

  HealthController(List<StreamsApplication> applications, Liveness liveness) {
    this.liveness = liveness;
    this.applications = applications;
  }

  /** Fails once a stream has died, and while one is stalled. */
  @Get("/liveness")
  HttpResponse<Map<String, Object>> liveness() {
    return report(app -> app.isAlive() && liveness.stall(app).isEmpty());
  }

  /** Fails while tasks are being assigned or state restored. */
  @Get("/readiness")
  HttpResponse<Map<String, Object>> readiness() {
    return report(StreamsApplication::isReady);
  }

  private HttpResponse<Map<String, Object>> report(Predicate<StreamsApplication> healthy) {
    Map<String, String> states = new TreeMap<>();
    applications.forEach(
        app ->
            states.put(
                app.name(),
                liveness
                    .stall(app)
                    .map(why -> "STALLED: " + why)
                    .orElse(app.streams().state().name())));
    boolean up = applications.stream().allMatch(healthy);
    return HttpResponse.status(up ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
        .body(Map.<String, Object>of("status", up ? "UP" : "DOWN", "streams", states));
  }
}
