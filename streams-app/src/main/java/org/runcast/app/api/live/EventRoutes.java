package org.runcast.app.api.live;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.server.netty.NettyHttpRequest;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.netty.channel.Channel;
import java.util.List;
import org.reactivestreams.Publisher;
import org.runcast.app.api.access.Admits;
import org.runcast.app.api.access.Caller;
import org.runcast.app.api.access.Rights;
import org.runcast.app.api.http.Query;
import org.runcast.app.api.view.Followed;
import org.runcast.app.api.view.View;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

@Admits(Admits.Who.SOME_FISHERIES)
@Controller("/api/v1")
@ExecuteOn(TaskExecutors.BLOCKING)
final class EventRoutes {
  private static final List<String> USUAL = List.of(Topics.FORECASTS.name(), Topics.ALERTS.name());
  private static final List<Topic<?>> PRIVATE =
      List.of(Topics.TOKENS, Topics.RECIPIENTS, Topics.MAILINGS);
  private static final List<Followed> OFFERED =
      Followed.ALL.stream().filter(followed -> !PRIVATE.contains(followed.topic())).toList();

  private final View view;
  private final Rights rights;
  private final Broadcaster broadcaster;

  EventRoutes(View view, Broadcaster broadcaster, Rights rights) {
    this.rights = rights;
    this.view = view;
    this.broadcaster = broadcaster;
  }

  @Get(value = "/events", produces = MediaType.TEXT_EVENT_STREAM, headRoute = false)
  HttpResponse<Publisher<Piece>> events(HttpRequest<?> request) {
    Query query = Query.of(request, "topics", "fishery", "values", "after");
    String lastId =
        request.getHeaders().findFirst("Last-Event-ID").or(() -> query.text("after")).orElse(null);
    Caller caller = Caller.of(request);
    String fishery = query.text("fishery").orElse(null);
    Listener.Wish wish =
        new Listener.Wish(
            new Cursor(view, topics(query), lastId),
            (followed, key) ->
                followed.concerns(key, fishery) && rights.mayRead(caller, followed, key),
            () -> rights.stillStands(caller),
            Boolean.parseBoolean(query.choice("values", "true", "false")));
    // A subscriber that has stopped reading can only be let go by closing its connection.
    Channel channel = ((NettyHttpRequest<?>) request).getChannelHandlerContext().channel();
    return HttpResponse.ok(broadcaster.stream(wish, channel))
        .contentType(MediaType.TEXT_EVENT_STREAM_TYPE)
        .header(HttpHeaders.CONTENT_ENCODING, "identity")
        .header("X-Accel-Buffering", "no");
  }

  private static List<Followed> topics(Query query) {
    if (query.text("topics").filter("all"::equals).isPresent()) {
      return OFFERED;
    }
    List<String> asked =
        query.list("topics", OFFERED.stream().map(one -> one.topic().name()).toList());
    return (asked.isEmpty() ? USUAL : asked)
        .stream().flatMap(name -> Followed.named(name).stream()).toList();
  }
}
