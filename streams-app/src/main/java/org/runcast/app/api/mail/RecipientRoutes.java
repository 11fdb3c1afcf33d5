package org.runcast.app.api.mail;

import com.fasterxml.jackson.databind.JsonNode;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.List;
import java.util.Optional;
import org.runcast.app.api.access.Admits;
import org.runcast.app.api.http.Bodies;
import org.runcast.app.api.http.Problem;
import org.runcast.app.api.http.Query;
import org.runcast.app.api.http.Replies;
import org.runcast.app.api.http.Writes;
import org.runcast.app.api.view.View;
import org.runcast.events.Mailing;
import org.runcast.events.Recipient;
import org.runcast.topics.PlainJson;
import org.runcast.topics.Topics;

/** Who gets e-mail. Mail carries figures past every token, so the list is the operator's. */
@Admits(Admits.Who.OPERATOR)
@Controller("/api/v1/recipients")
@ExecuteOn(TaskExecutors.BLOCKING)
final class RecipientRoutes {
  private final View view;
  private final Writes writes;
  private final PostOffice office;

  RecipientRoutes(View view, Writes writes, PostOffice office) {
    this.view = view;
    this.writes = writes;
    this.office = office;
  }

  @Get
  HttpResponse<byte[]> list(HttpRequest<?> request) {
    Query.of(request);
    return Replies.trees(
        office.recipients().stream()
            .map(
                one ->
                    PlainJson.tree(one)
                        .<JsonNode>set(
                            "mailing", office.lastMailing(one).map(PlainJson::tree).orElse(null))));
  }

  @Post(consumes = MediaType.ALL)
  HttpResponse<byte[]> set(HttpRequest<?> request) {
    Recipient recipient = read(request);
    if (!recipient.getRetracted() && recipient.getFisheries() != null) {
      for (String id : recipient.getFisheries()) {
        if (view.get(Topics.FISHERIES, id).isEmpty()) {
          throw new Problem(HttpStatus.UNPROCESSABLE_ENTITY, "There is no fishery " + id + ".");
        }
      }
    }
    String key = Topics.RECIPIENTS.keyOf(recipient);
    writes.sendAndAwait(
        recipient, () -> view.get(Topics.RECIPIENTS, key).equals(Optional.of(recipient)));
    return Replies.record(recipient);
  }

  @Post(value = "/briefing", consumes = MediaType.ALL)
  HttpResponse<?> briefNow(HttpRequest<?> request) throws InterruptedException {
    String address = read(request).getAddress();
    Recipient recipient =
        office.recipients().stream()
            .filter(one -> one.getAddress().equalsIgnoreCase(address))
            .findAny()
            .orElseThrow(() -> Problem.notFound(address + " is not on the list."));
    Optional<Mailing> before = office.lastMailing(recipient);
    MailServer.Failure failure = office.briefNow(recipient);
    Writes.await(() -> !office.lastMailing(recipient).equals(before));
    if (failure != null) {
      throw new Problem(HttpStatus.BAD_GATEWAY, failure.cause());
    }
    return HttpResponse.noContent();
  }

  private static Recipient read(HttpRequest<?> request) {
    Query.of(request);
    return Writes.checked(Topics.RECIPIENTS, List.of(Bodies.object(request))).get(0);
  }
}
