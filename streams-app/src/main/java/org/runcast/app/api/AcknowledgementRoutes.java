package org.runcast.app.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.runcast.app.api.access.Caller;
import org.runcast.app.api.http.Bodies;
import org.runcast.app.api.http.Query;
import org.runcast.app.api.http.Replies;
import org.runcast.app.api.http.Writes;
import org.runcast.app.api.view.CurrentAlert;
import org.runcast.app.api.view.View;
import org.runcast.events.Acknowledgement;
import org.runcast.events.Alert;
import org.runcast.topics.Topics;

/** Saying that an alert has been seen, and taking that back. */
@Controller("/api/v1/fisheries/{id}/acknowledgements")
@ExecuteOn(TaskExecutors.BLOCKING)
final class AcknowledgementRoutes {
  private final View view;
  private final Fisheries fisheries;
  private final Writes writes;

  AcknowledgementRoutes(View view, Fisheries fisheries, Writes writes) {
    this.view = view;
    this.fisheries = fisheries;
    this.writes = writes;
  }

  @Post(consumes = MediaType.ALL)
  HttpResponse<byte[]> acknowledge(HttpRequest<?> request, String id) {
    Query.of(request);
    JsonNode body = Bodies.object(request);
    if (body instanceof ObjectNode fields) {
      fields
          .put("fishery", id)
          .put("by", Caller.of(request).name())
          .put("at", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    }
    Acknowledgement wanted = Writes.checked(Topics.ACKNOWLEDGEMENTS, List.of(body)).get(0);
    Alert alert =
        CurrentAlert.under(view, id + "/")
            .map(CurrentAlert::raised)
            .filter(open -> open.getId().equals(wanted.getAlert()))
            .findAny()
            .orElseThrow(() -> fisheries.missing(id, "such open alert; it may have cleared"));
    BooleanSupplier done =
        () -> (CurrentAlert.of(view, alert).seen() == null) == wanted.getRetracted();
    // A repeat keeps the name of whoever saw it first.
    if (!done.getAsBoolean()) {
      writes.sendAndAwait(wanted, done);
    }
    return Replies.json(CurrentAlert.of(view, alert).json());
  }
}
