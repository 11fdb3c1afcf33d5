package org.runcast.app.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.KafkaException;
import org.runcast.app.api.access.Admits;
import org.runcast.app.api.access.Caller;
import org.runcast.app.api.access.Rights;
import org.runcast.app.api.http.Bodies;
import org.runcast.app.api.http.Problem;
import org.runcast.app.api.http.Query;
import org.runcast.app.api.http.Replies;
import org.runcast.app.api.http.Writes;
import org.runcast.app.api.view.View;
import org.runcast.fishery.preview.Preview;
import org.runcast.ingest.ImportException;
import org.runcast.ingest.ImportPlan;
import org.runcast.ingest.Upload;
import org.runcast.ingest.options.ImportOption;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topics;

/** Files in, read as {@code runcast import} reads them. */
@Admits(Admits.Who.SOME_FISHERIES)
@Controller("/api/v1/imports")
@ExecuteOn(TaskExecutors.BLOCKING)
final class ImportRoutes {
  private static final int MOST_AT_ONCE = 2;
  private static final String REFUSED = "The file has problems, so nothing was sent.";
  private static final String[] PARAMETERS =
      Stream.concat(
              Stream.of("file", "doubts"),
              Arrays.stream(ImportOption.values()).map(ImportOption::key))
          .toArray(String[]::new);

  private final Cluster cluster;
  private final View view;
  private final Rights rights;
  private final Reviews reviews;
  private final Semaphore turns = new Semaphore(MOST_AT_ONCE);

  ImportRoutes(Cluster cluster, View view, Rights rights, Reviews reviews) {
    this.rights = rights;
    this.reviews = reviews;
    this.cluster = cluster;
    this.view = view;
  }

  @Get("/options")
  HttpResponse<byte[]> options() {
    ArrayNode options = JsonNodeFactory.instance.arrayNode();
    for (ImportOption option : ImportOption.values()) {
      ObjectNode json =
          options.addObject().put("option", option.key()).put("description", option.description());
      option.choices().forEach(json.putArray("choices")::add);
    }
    return Replies.json(options);
  }

  @Post(value = "/preview", consumes = MediaType.ALL)
  HttpResponse<byte[]> preview(HttpRequest<?> request) throws IOException {
    return reading(
        request,
        upload ->
            upload
                .preview()
                .set(
                    "change", upload.canSend() ? Reviews.json(change(upload.plan(), true)) : null));
  }

  private Preview change(ImportPlan plan, boolean withForecasts) {
    return plan.preview(
        reviews.holdings(plan.definition().getId(), true),
        plan.retractsAbsent() ? plan.absent(cluster) : List.of(),
        withForecasts);
  }

  @Post(consumes = MediaType.ALL)
  HttpResponse<byte[]> send(HttpRequest<?> request) throws IOException {
    return reading(request, upload -> deliver(upload, request));
  }

  private JsonNode deliver(Upload upload, HttpRequest<?> request) {
    if (!upload.canSend()) {
      List<String> errors = new ArrayList<>();
      upload.preview().path("problems").forEach(p -> errors.add(p.path("message").asText()));
      throw new Problem(HttpStatus.UNPROCESSABLE_ENTITY, REFUSED, errors);
    }
    try {
      List<Preview> change = List.of(change(upload.plan(), false));
      var delivery =
          upload
              .plan()
              .send(
                  cluster,
                  Reviews.origin(request),
                  Reviews.confirmations(request, change),
                  sent -> {});
      ObjectNode reply =
          JsonNodeFactory.instance
              .objectNode()
              .put("accepted", delivery.sent())
              .put("retracted", delivery.retracted());
      reply.putArray("batches").add(delivery.batch());
      return Reviews.withDoubts(reply, change);
    } catch (ImportException e) {
      throw new Problem(
          HttpStatus.UNPROCESSABLE_ENTITY,
          REFUSED,
          e.problems().stream().map(Object::toString).toList());
    } catch (KafkaException e) {
      throw Writes.unconfirmed();
    }
  }

  private HttpResponse<byte[]> reading(HttpRequest<?> request, Function<Upload, JsonNode> action)
      throws IOException {
    Query query = Query.of(request, PARAMETERS);
    String name = query.required("file");
    Caller caller = Caller.of(request);
    query.text("fishery").ifPresent(caller::require);
    if (!turns.tryAcquire()) {
      throw new Problem(
          HttpStatus.SERVICE_UNAVAILABLE, "Other files are being read. Try again shortly.");
    }
    try (InputStream body = Bodies.file(request);
        Upload upload =
            Upload.read(
                body,
                name,
                chosen(query),
                ImportPlan.Fisheries.on(
                    cluster,
                    id -> view.get(Topics.FISHERIES, id).filter(one -> caller.holds(id))))) {
      if (!caller.holdsAll()) {
        Consumer<SpecificRecord> check = rights.toSend(caller);
        check.accept(upload.plan().definition());
        if (upload.canSend()) {
          upload.plan().forEachEvent(check);
        }
      }
      return Replies.json(action.apply(upload));
    } catch (IllegalArgumentException e) {
      throw Problem.badRequest(String.valueOf(e.getMessage()));
    } finally {
      turns.release();
    }
  }

  private static Map<String, String> chosen(Query query) {
    Map<String, String> options = new HashMap<>();
    for (ImportOption option : ImportOption.values()) {
      if (query.text(option.key()).isPresent()) {
        options.put(option.key(), String.join(";", query.all(option.key())));
      }
    }
    return options;
  }
}
