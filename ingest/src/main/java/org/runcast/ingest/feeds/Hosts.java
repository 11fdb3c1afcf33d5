package org.runcast.ingest.feeds;

import java.net.URI;
import java.net.http.HttpClient;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/** What all feeds share: one client, and one turn for each host. ERDDAP bans those who take two. */
final class Hosts {
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Map<String, Semaphore> turns = new ConcurrentHashMap<>();

  HttpClient client() {
    return client;
  }

  /** Held for as long as a request to this host is under way. */
  Semaphore turn(URI uri) {
    return turns.computeIfAbsent(
        uri.getAuthority().toLowerCase(Locale.ROOT), host -> new Semaphore(1, true));
  }
}
