package org.runcast.app.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.KafkaException;
import org.runcast.app.api.access.Caller;
import org.runcast.app.api.access.Rights;
import org.runcast.app.api.http.Bodies;
import org.runcast.app.api.http.Problem;
import org.runcast.app.api.http.Query;
import org.runcast.app.api.http.Replies;
import org.runcast.app.api.http.Writes;
import org.runcast.app.api.view.View;
import org.runcast.events.Batch;
import org.runcast.events.Doubt;
import org.runcast.events.FisherySetting;
import org.runcast.events.TemperatureReading;
import org.runcast.fishery.doubts.Screening;
import org.runcast.ingest.log.Batches;
import org.runcast.ingest.log.Undo;
import org.runcast.topics.Cluster;
import org.runcast.topics.Definitions;
import org.runcast.topics.InvalidEventException;
import org.runcast.topics.Topics;

/** A fishery's batches and doubts, and the changes that mend a mistake. */
@Controller("/api/v1/fisheries/{id}")
@ExecuteOn(TaskExecutors.BLOCKING)
final class ChangeRoutes {
  private static final int USUAL_LIMIT = 100;
  private static final int MOST = 1000;

  private final Cluster cluster;
  private final View view;
  private final Fisheries fisheries;
  private final Reviews reviews;
  private final Rights rights;

  ChangeRoutes(Cluster cluster, View view, Fisheries fisheries, Reviews reviews, Rights rights) {
    this.cluster = cluster;
    this.view = view;
    this.fisheries = fisheries;
    this.reviews = reviews;
    this.rights = rights;
  }

  /** Also for a fishery that is retired, or was never defined. */
  @Get("/changes")
  HttpResponse<byte[]> changes(String id, HttpRequest<?> request) {
    int limit = Query.of(request, "limit").integer("limit", 1, MOST).orElse(USUAL_LIMIT);
    Batches batches =
        new Batches(
            Stream.of(id + "/", "/")
                .flatMap(folder -> view.under(Topics.BATCHES, folder))
                .toList());
    List<Batch> listed = batches.all().filter(concerning(id)).limit(limit).toList();
    Predicate<String> readable = rights.stationsFor(Caller.of(request));
    listed.forEach(one -> one.setStations(one.getStations().stream().filter(readable).toList()));
    return Replies.json(
        JsonNodeFactory.instance.arrayNode().addAll(listed.stream().map(batches::json).toList()));
  }

  private Predicate<Batch> concerning(String id) {
    Set<String> stations =
        view.get(Topics.FISHERIES, id).map(Definitions::stations).orElse(Set.of());
    return batch -> Batches.concerns(batch, id, stations);
  }

  @Post(value = "/changes/{batch}/undo", consumes = MediaType.ALL)
  HttpResponse<byte[]> undo(String id, String batch, HttpRequest<?> request) throws IOException {
    try {
      // From the log, since the view may not have the newest yet.
      Batches batches = Batches.on(cluster);
      Batch target =
          batches
              .find(batch)
              .filter(concerning(id))
              .orElseThrow(
                  () -> Problem.notFound("The fishery " + id + " has no batch " + batch + "."));
      if (batches.isUndone(batch)) {
        throw new Problem(HttpStatus.CONFLICT, Undo.twice(target));
      }
      Consumer<SpecificRecord> check = rights.toSend(Caller.of(request));
      // A station's readings bear on every fishery that names it.
      target.getStations().stream()
          .map(
              station ->
                  TemperatureReading.newBuilder()
                      .setStation(station)
                      .setDate(LocalDate.EPOCH)
                      .build())
          .forEach(check);
      return Replies.record(Undo.send(cluster, batches, target, Reviews.origin(request), check));
    } catch (KafkaException e) {
      throw Writes.unconfirmed();
    }
  }

  @Get("/doubts")
  HttpResponse<byte[]> doubts(String id) {
    return Replies.records(open(id));
  }

  private Stream<Doubt> open(String id) {
    return view.get(Topics.DOUBTS, id).stream().flatMap(all -> all.getDoubts().stream());
  }

  @Post(value = "/doubts/{doubt}/confirm", consumes = MediaType.ALL)
  HttpResponse<byte[]> confirm(String id, String doubt, HttpRequest<?> request) {
    Doubt found =
        open(fisheries.definition(id).getId())
            .filter(one -> one.getId().equals(doubt))
            .findFirst()
            .orElseThrow(() -> fisheries.missing(id, "open doubt " + doubt));
    return send(request, Screening.confirmation(id, found));
  }

  @Post(value = "/rename", consumes = MediaType.ALL)
  HttpResponse<byte[]> rename(String id, HttpRequest<?> request) {
    JsonNode names = Bodies.object(request);
    if (names.size() != 2 || !names.path("from").isTextual() || !names.path("to").isTextual()) {
      throw Problem.badRequest("Send the place's name and its new one, as the fields from and to.");
    }
    try {
      return send(
          request,
          reviews
              .holdings(fisheries.definition(id).getId(), false)
              .renaming(names.path("from").asText(), names.path("to").asText()));
    } catch (InvalidEventException e) {
      throw new Problem(HttpStatus.UNPROCESSABLE_ENTITY, String.valueOf(e.getMessage()));
    }
  }

  @Delete
  HttpResponse<byte[]> retire(String id, HttpRequest<?> request) {
    return send(request, Screening.retirement(fisheries.definition(id).getId()));
  }

  @Post(value = "/restore", consumes = MediaType.ALL)
  HttpResponse<byte[]> restore(String id, HttpRequest<?> request) {
    if (!reviews.isRetired(id)) {
      throw Problem.notFound("No fishery " + id + " is retired.");
    }
    return send(request, Screening.revival(id));
  }

  private HttpResponse<byte[]> send(HttpRequest<?> request, FisherySetting setting) {
    return Replies.json(reviews.send(request, List.of(setting)));
  }
}
