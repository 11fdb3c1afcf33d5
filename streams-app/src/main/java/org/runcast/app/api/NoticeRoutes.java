package org.runcast.app.api;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.InputStream;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.api.access.Admits;
import org.runcast.app.api.access.Caller;
import org.runcast.app.api.http.Query;
import org.runcast.app.api.http.Replies;
import org.runcast.app.api.view.Followed;
import org.runcast.app.api.view.View;
import org.runcast.app.kafka.OpenAlerts;
import org.runcast.events.Alert;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/** Alerts and dead letters. */
@Admits(Admits.Who.SOME_FISHERIES)
@Controller("/api/v1")
@ExecuteOn(TaskExecutors.BLOCKING)
final class NoticeRoutes {
  private static final int USUAL_LIMIT = 100;
  private static final int MOST = 1000;

  private final View view;

  NoticeRoutes(View view) {
    this.view = view;
  }

  @Get("/alerts")
  HttpResponse<byte[]> alerts(HttpRequest<?> request) {
    Query query = Query.of(request, "fishery", "scenario", "state", "limit");
    Optional<String> owner =
        query
            .text("fishery")
            .or(() -> query.text("scenario").map(id -> Followed.SCENARIO_MARK + id));
    int limit = query.integer("limit", 1, MOST).orElse(USUAL_LIMIT);
    Stream<Alert> alerts =
        query.choice("state", "open", "all").equals("all")
            ? newest(Topics.ALERTS, owner, Caller.of(request), limit)
            : stillOpen(view.under(Topics.ALERTS, owner.map(id -> id + "/").orElse("")));
    return Replies.records(
        alerts
            .filter(alert -> Caller.of(request).holds(alert.getFishery()))
            .sorted(
                Comparator.comparing(Alert::getIssuedAt).thenComparing(Alert::getDate).reversed())
            .limit(limit));
  }

  /** Up to the limit for the owner asked for; or else for each fishery that the caller holds. */
  private <V extends SpecificRecord> Stream<V> newest(
      Topic<V> topic, Optional<String> owner, Caller caller, int limit) {
    Set<String> held = caller.fisheries();
    return owner.isPresent() || held == null
        ? view.newest(topic, owner.orElse(null), limit)
        : held.stream().sorted().flatMap(id -> view.newest(topic, id, limit));
  }

  private static Stream<Alert> stillOpen(Stream<Alert> written) {
    OpenAlerts open = new OpenAlerts();
    written.forEachOrdered(open::add);
    return open.list().stream();
  }

  @Get("/dead-letters")
  HttpResponse<InputStream> deadLetters(HttpRequest<?> request) {
    Query query = Query.of(request, "fishery", "limit", "fields");
    int limit = query.integer("limit", 1, MOST).orElse(USUAL_LIMIT);
    Caller caller = Caller.of(request);
    return Replies.streamed(
        Topics.DEAD_LETTERS,
        newest(Topics.DEAD_LETTERS, query.text("fishery"), caller, limit)
            .filter(letter -> caller.holds(letter.getFishery()))
            .limit(limit),
        query);
  }
}
