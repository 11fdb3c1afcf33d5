package org.runcast.app.api.http;

import io.micronaut.core.annotation.Order;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpHeaders;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.server.annotation.PreMatching;
import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.runcast.app.ServiceSettings;

/** Keeps out other sites. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(Ordered.HIGHEST_PRECEDENCE)
final class Guard {

  private static final Pattern LOOPBACK_NAME =
      Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]");
  private static final String CONTENT_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline';"
          + " img-src 'self' data:;"
          + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final String boundHost;
  private final boolean onLoopback;
  private final @Nullable String token;

  Guard(ServiceSettings settings) {
    InetSocketAddress bound = new InetSocketAddress(settings.host(), 0);
    boundHost = settings.host();
    onLoopback = !bound.isUnresolved() && bound.getAddress().isLoopbackAddress();
    token = settings.token();
  }

  @RequestFilter
  @PreMatching
  Optional<HttpResponse<?>> admit(HttpRequest<?> request) {
    return Optional.ofNullable(refusal(request)).map(Problem::toResponse);
  }

  private @Nullable Problem refusal(HttpRequest<?> request) {
    HttpHeaders headers = request.getHeaders();
    String host = headers.get(HttpHeaders.HOST);
    if (onLoopback && !namesThisMachine(host)) {
      return new Problem(
          HttpStatus.FORBIDDEN, "Runcast listens on loopback. Address it as localhost.");
    }
    if (request.getMethod() == HttpMethod.GET || request.getMethod() == HttpMethod.HEAD) {
      return null;
    }
    if (fromAnotherSite(headers, host)) {
      return new Problem(HttpStatus.FORBIDDEN, "Pages of other sites may not write to Runcast.");
    }
    return null;
  }

  /** A site that points its own name at 127.0.0.1 still sends that name. */
  private boolean namesThisMachine(@Nullable String host) {
    String name = host == null ? "" : host.toLowerCase(Locale.ROOT).replaceFirst(":\\d+$", "");
    return LOOPBACK_NAME.matcher(name).matches() || name.equalsIgnoreCase(boundHost);
  }

  private boolean fromAnotherSite(HttpHeaders headers, @Nullable String host) {
    String site = headers.get("Sec-Fetch-Site");
    if (site != null && !site.equals("same-origin") && !site.equals("none")) {
      return true;
    }
    // A reverse proxy may rewrite Host. There the browser's word is taken, backed by the token.
    String origin = headers.get(HttpHeaders.ORIGIN);
    if (origin == null || (token != null && site != null)) {
      return false;
    }
    return !origin.equalsIgnoreCase("http://" + host)
        && !origin.equalsIgnoreCase("https://" + host);
  }

  @ResponseFilter
  void protect(MutableHttpResponse<?> response) {
    MutableHttpHeaders headers = response.getHeaders();
    if (!headers.contains("Content-Security-Policy")) {
      headers.set("Content-Security-Policy", CONTENT_POLICY);
    }
    if (!headers.contains(HttpHeaders.CACHE_CONTROL)) {
      headers.set(HttpHeaders.CACHE_CONTROL, "no-store");
    }
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    headers.set("Referrer-Policy", "same-origin");
  }
}
