package org.runcast.app.api;

import io.micronaut.http.HttpRequest;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.api.access.Caller;
import org.runcast.app.api.http.Problem;
import org.runcast.app.api.http.Query;
import org.runcast.app.api.view.View;
import org.runcast.events.FisheryCondition;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Forecast;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/** Finds a fishery's records for a route, or the problem to answer with. */
@Singleton
final class Fisheries {
  private final View view;

  Fisheries(View view) {
    this.view = view;
  }

  FisheryDefinition definition(String id) {
    return view.get(Topics.FISHERIES, id).orElseThrow(() -> unknown(id));
  }

  /** The fisheries that the caller may see, by id. */
  Stream<FisheryDefinition> heldBy(HttpRequest<?> request) {
    Caller caller = Caller.of(request);
    return view.under(Topics.FISHERIES, "").filter(one -> caller.holds(one.getId()));
  }

  Forecast latest(String id) {
    return view.last(Topics.LATEST_FORECASTS, id + "/")
        .orElseThrow(() -> missing(id, "forecast yet"));
  }

  /** The last revision of a day. */
  Forecast forecast(String id, LocalDate day) {
    String key = id + "/" + day;
    return view.get(Topics.LATEST_FORECASTS, key)
        .or(() -> view.last(Topics.FORECASTS, key + "/"))
        .orElseThrow(() -> missing(id, "forecast issued for " + day));
  }

  /** What the keys of a known fishery's records start with. */
  String folder(String id) {
    return definition(id).getId() + "/";
  }

  /** The records of a topic keyed by season, within the parameters from and to. */
  <V extends SpecificRecord> Stream<V> seasons(Topic<V> topic, String id, Query query) {
    String folder = folder(id);
    String first = folder + query.year("from").orElse(1000);
    String last = folder + query.year("to").orElse(9999);
    return view.keys(topic, folder).stream()
        .filter(key -> key.compareTo(first) >= 0 && key.compareTo(last) <= 0)
        .flatMap(key -> view.get(topic, key).stream());
  }

  <V extends SpecificRecord> V season(Topic<V> topic, String id, String season, String what) {
    return view.get(topic, id + "/" + Query.year("season", season))
        .orElseThrow(() -> missing(id, what + " for " + season));
  }

  /** The problem of a missing record: that its fishery is unknown, if so. */
  Problem missing(String id, String what) {
    return view.get(Topics.FISHERIES, id).isEmpty()
        ? unknown(id)
        : Problem.notFound(
            ("The fishery "
                    + id
                    + " has no "
                    + what
                    + ". "
                    + view.get(Topics.CONDITIONS, id).map(FisheryCondition::getCause).orElse(""))
                .strip());
  }

  private static Problem unknown(String id) {
    return Problem.notFound("There is no fishery " + id + ". /api/v1/fisheries lists them.");
  }
}
