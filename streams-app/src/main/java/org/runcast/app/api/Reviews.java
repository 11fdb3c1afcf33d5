package org.runcast.app.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.app.api.access.Caller;
import org.runcast.app.api.access.Rights;
import org.runcast.app.api.http.Problem;
import org.runcast.app.api.http.Query;
import org.runcast.app.api.http.Replies;
import org.runcast.app.api.http.Writes;
import org.runcast.app.api.view.View;
import org.runcast.events.Batch;
import org.runcast.events.Doubt;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySetting;
import org.runcast.events.FisherySettings;
import org.runcast.events.Forecast;
import org.runcast.fishery.doubts.Holdings;
import org.runcast.fishery.doubts.OnDoubt;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.fishery.preview.Preview;
import org.runcast.ingest.log.BatchDraft;
import org.runcast.ingest.log.Origin;
import org.runcast.topics.BatchIds;
import org.runcast.topics.Definitions;
import org.runcast.topics.InputNames;
import org.runcast.topics.PlainJson;
import org.runcast.topics.Topics;

/** Previews a request's events against what the view holds, and sends them as batches. */
@Singleton
final class Reviews {
  private static final int MOST_DOUBTS = 50;

  private final View view;
  private final Writes writes;
  private final Rights rights;

  Reviews(View view, Writes writes, Rights rights) {
    this.view = view;
    this.writes = writes;
    this.rights = rights;
  }

  /** Who a request's batch is from. */
  static Origin origin(HttpRequest<?> request) {
    boolean page = "same-origin".equals(request.getHeaders().get("Sec-Fetch-Site"));
    return new Origin(
        Objects.toString(Caller.of(request).name(), ""),
        (page ? "the page at " : "the API from ") + request.getRemoteAddress().getHostString());
  }

  /** Stations' months are needed only to forecast. */
  Holdings holdings(String id, boolean withStations) {
    FisheryDefinition definition = view.get(Topics.FISHERIES, id).orElse(null);
    if (definition == null) {
      return Holdings.none(id);
    }
    return Holdings.ofOutputs(
        definition,
        settings(id),
        SeasonRollup.paired(
            view.under(Topics.SEASONS, id + "/").toList(),
            view.under(Topics.SEASON_INPUTS, id + "/").toList()),
        Definitions.stations(definition).stream()
            .filter(station -> withStations)
            .flatMap(station -> view.under(Topics.STATION_MONTHS, station + "/"))
            .toList());
  }

  private Map<String, List<String>> settings(String id) {
    return view.get(Topics.FISHERY_SETTINGS, id).map(FisherySettings::getSettings).orElse(Map.of());
  }

  boolean isRetired(String id) {
    return settings(id).containsKey(InputNames.RETIRED);
  }

  /** One preview for each fishery among the events. */
  private List<Preview> previews(List<? extends SpecificRecord> events, boolean withForecasts) {
    // A preview tells of what is held, so it is only for those who may send the events.
    events.forEach(rights.toSend(Caller.current()));
    return byFishery(events).entrySet().stream()
        .filter(own -> !own.getKey().isEmpty())
        .map(
            own ->
                Preview.of(
                    holdings(own.getKey(), withForecasts),
                    own.getValue(),
                    withForecasts,
                    Instant.now()))
        .toList();
  }

  /** Stations' readings are under the empty key. */
  private static Map<String, List<SpecificRecord>> byFishery(
      List<? extends SpecificRecord> events) {
    Map<String, List<SpecificRecord>> groups = new LinkedHashMap<>();
    events.forEach(
        event ->
            groups
                .computeIfAbsent(
                    Objects.toString(BatchIds.fisheryOf(event), ""), id -> new ArrayList<>())
                .add(event));
    return groups;
  }

  /** Sends events as the parameter doubts says, and replies with their batches and doubts. */
  HttpResponse<byte[]> accept(HttpRequest<?> request, List<? extends SpecificRecord> events) {
    List<Preview> previews = previews(events, false);
    List<SpecificRecord> all = new ArrayList<>(events);
    all.addAll(confirmations(request, previews));
    ObjectNode reply = send(request, all).put("accepted", events.size());
    return Replies.json(withDoubts(reply, previews));
  }

  /** Sends one batch for each fishery, unreviewed. */
  ObjectNode send(HttpRequest<?> request, List<? extends SpecificRecord> events) {
    ObjectNode reply = JsonNodeFactory.instance.objectNode().put("accepted", events.size());
    ArrayNode ids = reply.putArray("batches");
    Map<String, BatchDraft> byId = new LinkedHashMap<>();
    Origin origin = origin(request);
    writes.send(
        events,
        event ->
            byId.computeIfAbsent(
                    Objects.toString(BatchIds.fisheryOf(event), ""),
                    id ->
                        new BatchDraft(id.isEmpty() ? null : id, origin)
                            .against(view.get(Topics.FISHERIES, id).orElse(null)))
                .take(event));
    List<Batch> batches = byId.values().stream().map(BatchDraft::toBatch).toList();
    writes.send(batches);
    batches.forEach(batch -> ids.add(batch.getId()));
    return reply;
  }

  /** What to send beside the events. Refuses the request if it asks for that and is doubted. */
  static List<FisherySetting> confirmations(HttpRequest<?> request, List<Preview> previews) {
    String choice = Objects.requireNonNullElse(request.getParameters().get("doubts"), "warn");
    OnDoubt onDoubt =
        Arrays.stream(OnDoubt.values())
            .filter(one -> one.name().equalsIgnoreCase(choice))
            .findFirst()
            .orElseThrow(
                () ->
                    Problem.badRequest(
                        "doubts is " + choice + ": must be one of warn, refuse, confirm."));
    List<String> messages = doubts(previews).map(Doubt::getMessage).toList();
    if (onDoubt == OnDoubt.REFUSE && !messages.isEmpty()) {
      throw new Problem(
          HttpStatus.CONFLICT, "This looks like a mistake, so nothing was sent.", messages);
    }
    return previews.stream()
        .filter(preview -> onDoubt == OnDoubt.CONFIRM)
        .flatMap(preview -> preview.confirmations().stream())
        .toList();
  }

  private static Stream<Doubt> doubts(List<Preview> previews) {
    return previews.stream().flatMap(preview -> preview.doubts().stream()).limit(MOST_DOUBTS);
  }

  static ObjectNode withDoubts(ObjectNode reply, List<Preview> previews) {
    reply.putArray("doubts").addAll(doubts(previews).map(PlainJson::tree).toList());
    return reply;
  }

  HttpResponse<byte[]> preview(HttpRequest<?> request, List<? extends SpecificRecord> events) {
    List<Preview> previews =
        previews(
            events,
            Query.of(request, "forecasts").choice("forecasts", "true", "false").equals("true"));
    return Replies.json(
        JsonNodeFactory.instance.arrayNode().addAll(previews.stream().map(Reviews::json).toList()));
  }

  static ObjectNode json(Preview preview) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("fishery", preview.fishery())
            .put("newFishery", preview.newFishery())
            .put("added", preview.added())
            .put("corrected", preview.corrected())
            .put("unchanged", preview.unchanged());
    preview.newPlaces().forEach(json.putArray("newPlaces")::add);
    ArrayNode replacements = json.putArray("replacements");
    preview
        .replacements()
        .forEach(
            one ->
                replacements
                    .addObject()
                    .put("what", one.what())
                    .put("before", one.before())
                    .put("after", one.after()));
    json.set("before", brief(preview.before()));
    json.set("after", brief(preview.after()));
    preview.lines().forEach(json.putArray("lines")::add);
    return withDoubts(json, List.of(preview));
  }

  private static JsonNode brief(@Nullable Forecast forecast) {
    return forecast == null
        ? JsonNodeFactory.instance.nullNode()
        : PlainJson.tree(forecast).retain("season", "asOf", "combined");
  }
}
