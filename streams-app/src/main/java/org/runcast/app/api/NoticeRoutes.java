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
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.api.access.Admits;
import org.runcast.app.api.access.Caller;
import org.runcast.app.api.access.Rights;
import org.runcast.app.api.http.Query;
import org.runcast.app.api.http.Replies;
import org.runcast.app.api.view.CurrentAlert;
import org.runcast.app.api.view.Followed;
import org.runcast.app.api.view.View;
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
  private static final Comparator<Alert> NEWEST_FIRST =
      Comparator.comparing(Alert::getIssuedAt).thenComparing(Alert::getDate).reversed();

  private final View view;
  private final Rights rights;

  NoticeRoutes(View view, Rights rights) {
    this.view = view;
    this.rights = rights;
  }

  @Get("/alerts")
  HttpResponse<byte[]> alerts(HttpRequest<?> request) {
    Query query = Query.of(request, "fishery", "scenario", "state", "limit");
    Optional<String> owner =
        query
            .text("fishery")
            .or(() -> query.text("scenario").map(id -> Followed.SCENARIO_MARK + id));
    int limit = query.integer("limit", 1, MOST).orElse(USUAL_LIMIT);
    Caller caller = Caller.of(request);
    if (query.choice("state", "open", "all").equals("all")) {
      return Replies.records(
          newest(Topics.ALERTS, owner, caller, limit)
              .filter(alert -> caller.holds(alert.getFishery()))
              .sorted(NEWEST_FIRST));
    }
    return Replies.trees(
        CurrentAlert.under(view, owner.map(id -> id + "/").orElse(""))
            .filter(open -> caller.holds(open.raised().getFishery()))
            .sorted(Comparator.comparing(CurrentAlert::raised, NEWEST_FIRST))
            .limit(limit)
            .map(CurrentAlert::json));
  }

  @Get("/alerts/off")
  HttpResponse<byte[]> off(HttpRequest<?> request) {
    Query.of(request);
    Caller caller = Caller.of(request);
    return Replies.records(
        view.under(Topics.ALERT_STANDING, "")
            .filter(
                standing -> standing.getOffSince() != null && caller.holds(standing.getFishery())));
  }

  /** Those that the caller may see, of the owner if one is asked for. */
  private <V extends SpecificRecord> Stream<V> newest(
      Topic<V> topic, Optional<String> owner, Caller caller, int limit) {
    Followed followed = Followed.named(topic.name()).orElseThrow();
    return view.newest(
        topic,
        key -> followed.concerns(key, owner.orElse(null)) && rights.mayRead(caller, followed, key),
        limit);
  }

  @Get("/dead-letters")
  HttpResponse<InputStream> deadLetters(HttpRequest<?> request) {
    Query query = Query.of(request, "fishery", "limit", "fields");
    int limit = query.integer("limit", 1, MOST).orElse(USUAL_LIMIT);
    Caller caller = Caller.of(request);
    return Replies.streamed(
        Topics.DEAD_LETTERS,
        newest(Topics.DEAD_LETTERS, query.text("fishery"), caller, limit)
            .filter(letter -> caller.holds(letter.getFishery())),
        query);
  }
}
