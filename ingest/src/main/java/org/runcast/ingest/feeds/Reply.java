package org.runcast.ingest.feeds;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Set;

/** A service's answer, unpacked. */
record Reply(URI uri, int status, byte[] body) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A timeout or a size limit, of the service or of a proxy before it. */
  private static final Set<Integer> TOO_MUCH = Set.of(408, 413, 502, 504);

  boolean notFound() {
    return status == 404;
  }

  /** The body whatever the status. ERDDAP writes ISO 8859-1, and NDBC's ASCII is part of it. */
  String text() {
    return new String(body, StandardCharsets.ISO_8859_1);
  }

  /** This reply, if the request succeeded. */
  Reply ok() {
    if (status != 200) {
      throw failure(Duration.ZERO);
    }
    return this;
  }

  FeedException failure(Duration retryAfter) {
    String words = body.length == 0 ? "" : ": " + FeedException.quote(text());
    return new FeedException(
        uri + " answered " + status + words, retryAfter, TOO_MUCH.contains(status));
  }

  JsonNode json() {
    try {
      return JSON.readTree(body);
    } catch (IOException e) {
      throw ok().unexpected("JSON");
    }
  }

  FeedException unexpected(String wanted) {
    return new FeedException(
        uri + " did not answer with " + wanted + " but " + FeedException.quote(text()));
  }
}
