package org.runcast.app.api;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.InputStream;
import org.runcast.app.api.access.Admits;
import org.runcast.app.api.access.Caller;
import org.runcast.app.api.http.Query;
import org.runcast.app.api.http.Replies;
import org.runcast.app.api.view.View;
import org.runcast.app.stream.Conditions;
import org.runcast.topics.Topics;

/** Which fisheries' results do not reflect their records, and why. */
@Controller("/api/v1")
@ExecuteOn(TaskExecutors.BLOCKING)
final class ConditionRoutes {
  private final View view;
  private final Fisheries fisheries;

  ConditionRoutes(View view, Fisheries fisheries) {
    this.view = view;
    this.fisheries = fisheries;
  }

  @Admits(Admits.Who.SOME_FISHERIES)
  @Get("/conditions")
  HttpResponse<InputStream> notCurrent(HttpRequest<?> request) {
    Caller caller = Caller.of(request);
    return Replies.streamed(
        Topics.CONDITIONS,
        view.under(Topics.CONDITIONS, "")
            .filter(
                one ->
                    !one.getState().equals(Conditions.CURRENT) && caller.holds(one.getFishery())),
        Query.of(request, "fields"));
  }

  @Get("/fisheries/{id}/condition")
  HttpResponse<byte[]> condition(String id) {
    return Replies.record(
        view.get(Topics.CONDITIONS, id)
            .orElseGet(() -> Conditions.current(fisheries.definition(id).getId())));
  }
}
