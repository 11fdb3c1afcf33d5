package org.runcast.ingest.feeds;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * GET requests with a deadline and a size limit, which never leave the host they were sent to and
 * its subdomains.
 */
final class Http {
  /** Applies again after unpacking. A year of NDBC's six-minute records is about 8 MB. */
  static final int MOST_BYTES = 32 << 20;

  private static final int MOST_REDIRECTS = 3;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Duration LONGEST_RETRY_AFTER = Duration.ofDays(1);

  private final Hosts hosts;
  private final Duration timeout;
  private final Clock clock;

  Http(Hosts hosts, Duration timeout, Clock clock) {
    this.hosts = hosts;
    this.timeout = timeout;
    this.clock = clock;
  }

  /** Percent-encodes one part of a query. */
  static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }

  Reply get(String url) throws InterruptedException {
    return get(url, Map.of());
  }

  /** Returns any reply but one that asks the caller to wait, which is thrown. */
  Reply get(String url, Map<String, String> headers) throws InterruptedException {
    URI first = URI.create(url);
    URI uri = first;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      HttpResponse<byte[]> response =
          sendInTurn(uri, uri.getHost().equals(first.getHost()) ? headers : Map.of());
      if (!REDIRECTS.contains(response.statusCode())) {
        Reply reply = new Reply(uri, response.statusCode(), unpack(uri, response.body()));
        Optional<String> wait = response.headers().firstValue("Retry-After");
        if (reply.status() >= 400 && wait.isPresent()) {
          throw reply.failure(retryAfter(wait.get(), clock.instant()));
        }
        return reply;
      }
      uri = redirected(first, uri, response.headers().firstValue("Location").orElse(""));
    }
    throw new FeedException(url + " redirects more than " + MOST_REDIRECTS + " times");
  }

  /** Reads seconds or an HTTP date. */
  static Duration retryAfter(String header, Instant now) {
    Duration wait;
    try {
      wait =
          header.matches("\\d{1,18}")
              ? Duration.ofSeconds(Long.parseLong(header))
              : Duration.between(
                  now, ZonedDateTime.parse(header, DateTimeFormatter.RFC_1123_DATE_TIME));
    } catch (DateTimeException e) {
      return Duration.ZERO;
    }
    if (wait.isNegative()) {
      return Duration.ZERO;
    }
    return wait.compareTo(LONGEST_RETRY_AFTER) > 0 ? LONGEST_RETRY_AFTER : wait;
  }

  /** WaterServices, for one, keeps older values on a subdomain. */
  static URI redirected(URI first, URI from, String location) {
    String moved = from + " redirects to " + FeedException.quote(location);
    URI to;
    try {
      to = from.resolve(new URI(location));
    } catch (URISyntaxException e) {
      throw new FeedException(moved + ", which is no address");
    }
    if (!first.getScheme().equals(to.getScheme())
        || to.getHost() == null
        || to.getUserInfo() != null
        || !("." + to.getAuthority()).endsWith("." + first.getAuthority())) {
      throw new FeedException(moved + ". If you trust that host, make it the feed's url");
    }
    return to;
  }

  private HttpResponse<byte[]> sendInTurn(URI uri, Map<String, String> headers)
      throws InterruptedException {
    Semaphore turn = hosts.turn(uri);
    turn.acquire();
    try {
      return send(uri, headers);
    } finally {
      turn.release();
    }
  }

  private HttpResponse<byte[]> send(URI uri, Map<String, String> headers)
      throws InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(uri)
            .header("User-Agent", "Runcast")
            .header("Accept-Encoding", "gzip");
    headers.forEach(request::header);
    // The request's own timeout ends with the headers; a body can trickle for ever.
    CompletableFuture<HttpResponse<byte[]>> exchange =
        hosts.client().sendAsync(request.build(), info -> new LimitedBody(uri));
    try {
      return exchange.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw FeedException.tooMuch(
          uri + " did not answer in full within " + timeout.toSeconds() + " s");
    } catch (ExecutionException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof FeedException tooLarge) {
          throw tooLarge;
        }
      }
      throw new FeedException(uri + " could not be read (" + e.getCause() + ")");
    } finally {
      exchange.cancel(true);
    }
  }

  /** Unpacks by content: NDBC's archives are gzip files, sent without a content encoding. */
  private static byte[] unpack(URI uri, byte[] body) {
    byte[] bytes = body;
    for (int layer = 0; layer < 2 && isGzip(bytes); layer++) {
      try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
        bytes = in.readNBytes(MOST_BYTES + 1);
      } catch (IOException e) {
        throw new FeedException(uri + " answered with a broken gzip file (" + e.getMessage() + ")");
      }
      if (bytes.length > MOST_BYTES) {
        throw tooLarge(uri);
      }
    }
    return bytes;
  }

  private static boolean isGzip(byte[] bytes) {
    return bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  private static FeedException tooLarge(URI uri) {
    return FeedException.tooMuch(
        uri + " answered with more than the limit of " + (MOST_BYTES >> 20) + " MB");
  }

  private static final class LimitedBody implements HttpResponse.BodySubscriber<byte[]> {
    private final URI uri;
    private final HttpResponse.BodySubscriber<byte[]> whole =
        HttpResponse.BodySubscribers.ofByteArray();
    private Flow.@Nullable Subscription subscription;
    private long received;

    LimitedBody(URI uri) {
      this.uri = uri;
    }

    @Override
    public CompletionStage<byte[]> getBody() {
      return whole.getBody();
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
      this.subscription = subscription;
      whole.onSubscribe(subscription);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
      received += buffers.stream().mapToLong(ByteBuffer::remaining).sum();
      if (received <= MOST_BYTES) {
        whole.onNext(buffers);
      } else {
        whole.onError(tooLarge(uri));
        Objects.requireNonNull(subscription).cancel();
      }
    }

    @Override
    public void onError(Throwable error) {
      whole.onError(error);
    }

    @Override
    public void onComplete() {
      whole.onComplete();
    }
  }
}
