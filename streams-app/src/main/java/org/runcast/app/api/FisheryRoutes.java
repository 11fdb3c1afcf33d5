package org.runcast.app.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.api.access.Admits;
import org.runcast.app.api.http.Bodies;
import org.runcast.app.api.http.Problem;
import org.runcast.app.api.http.Query;
import org.runcast.app.api.http.Replies;
import org.runcast.app.api.http.Writes;
import org.runcast.app.api.view.View;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySettings;
import org.runcast.fishery.doubts.Screening;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/** Fisheries, and what is held of their seasons. */
@Controller("/api/v1/fisheries")
@ExecuteOn(TaskExecutors.BLOCKING)
final class FisheryRoutes {
  private final View view;
  private final Fisheries fisheries;
  private final Reviews reviews;

  FisheryRoutes(View view, Fisheries fisheries, Reviews reviews) {
    this.fisheries = fisheries;
    this.view = view;
    this.reviews = reviews;
  }

  @Admits(Admits.Who.SOME_FISHERIES)
  @Get
  HttpResponse<InputStream> fisheries(HttpRequest<?> request) {
    return Replies.streamed(
        Topics.FISHERIES, fisheries.heldBy(request), Query.of(request, "fields"));
  }

  @Get("/{id}")
  HttpResponse<byte[]> fishery(String id) {
    return Replies.record(fisheries.definition(id));
  }

  @Put(value = "/{id}", consumes = MediaType.ALL)
  HttpResponse<byte[]> define(String id, HttpRequest<?> request) {
    return reviews.accept(request, defining(id, request));
  }

  @Post(value = "/{id}/preview", consumes = MediaType.ALL)
  HttpResponse<byte[]> preview(String id, HttpRequest<?> request) {
    return reviews.preview(request, defining(id, request));
  }

  /** The body's definition, which brings a retired fishery back. */
  private List<SpecificRecord> defining(String id, HttpRequest<?> request) {
    JsonNode body = Bodies.object(request);
    if (body instanceof ObjectNode fields) {
      if (!fields.path("id").asText(id).equals(id)) {
        throw Problem.badRequest("The body's id is " + body.get("id") + ", the path's " + id + ".");
      }
      fields.put("id", id);
    }
    FisheryDefinition definition = Writes.checked(Topics.DEFINITIONS, List.of(body)).get(0);
    return reviews.isRetired(id) ? List.of(definition, Screening.revival(id)) : List.of(definition);
  }

  @Get("/{id}/seasons")
  HttpResponse<InputStream> seasons(String id, HttpRequest<?> request) {
    return bySeason(Topics.SEASONS, id, request);
  }

  @Get("/{id}/seasons/{season}")
  HttpResponse<byte[]> season(String id, String season) {
    return Replies.record(fisheries.season(Topics.SEASONS, id, season, "observations"));
  }

  @Get("/{id}/season-status")
  HttpResponse<InputStream> stages(String id, HttpRequest<?> request) {
    return bySeason(Topics.SEASON_STATUS, id, request);
  }

  @Get("/{id}/outlooks")
  HttpResponse<InputStream> outlooks(String id, HttpRequest<?> request) {
    return bySeason(Topics.OUTLOOKS, id, request);
  }

  @Get("/{id}/outlooks/{season}")
  HttpResponse<byte[]> outlook(String id, String season) {
    return Replies.record(fisheries.season(Topics.OUTLOOKS, id, season, "outlook"));
  }

  @Get("/{id}/season-inputs")
  HttpResponse<InputStream> inputs(String id, HttpRequest<?> request) {
    return bySeason(Topics.SEASON_INPUTS, id, request);
  }

  @Get("/{id}/settings")
  HttpResponse<byte[]> settings(String id) {
    String known = fisheries.definition(id).getId();
    return Replies.record(
        view.get(Topics.FISHERY_SETTINGS, known)
            .orElseGet(() -> new FisherySettings(known, Map.of())));
  }

  private <V extends SpecificRecord> HttpResponse<InputStream> bySeason(
      Topic<V> topic, String id, HttpRequest<?> request) {
    Query query = Query.of(request, "from", "to", "fields");
    return Replies.streamed(topic, fisheries.seasons(topic, id, query), query);
  }
}
