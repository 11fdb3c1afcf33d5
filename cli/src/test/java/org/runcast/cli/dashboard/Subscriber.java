package org.runcast.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;

/** Reads an event stream, one event at a time. */
final class Subscriber implements AutoCloseable {
  record Event(String id, String name, JsonNode data) {}

  final Event ready;
  private final Stream<String> body;
  private final Iterator<String> lines;

  Subscriber(Site site, String query, String lastId) throws IOException, InterruptedException {
    this(
        lastId == null
            ? site.request("events?" + query)
            : site.request("events?" + query).header("Last-Event-ID", lastId));
  }

  Subscriber(HttpRequest.Builder request) throws IOException, InterruptedException {
    var reply = Site.HTTP.send(request.build(), HttpResponse.BodyHandlers.ofLines());
    assertThat(reply.headers().firstValue("Content-Type")).contains("text/event-stream");
    body = reply.body();
    lines = body.iterator();
    ready = next("ready");
  }

  /** The next event of a name. */
  Event next(String name) {
    while (true) {
      Map<String, String> fields = new HashMap<>();
      for (String line = lines.next(); !line.isEmpty(); line = lines.next()) {
        String[] field = line.split(": ", 2);
        fields.put(field[0], field[1]);
      }
      if (name.equals(fields.get("event"))) {
        return new Event(fields.get("id"), name, Site.parse(fields.get("data")));
      }
    }
  }

  @Override
  public void close() {
    body.close();
  }
}
