package org.runcast.app.api.access;

import io.micronaut.context.annotation.Requires;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.web.router.RouteAttributes;
import io.micronaut.web.router.RouteMatch;
import io.micronaut.web.router.UriRouteMatch;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.runcast.app.ServiceSettings;
import org.runcast.app.api.http.Problem;

/** On a service with a token, finds out who is calling, and whether the route admits them. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Requires(property = ServiceSettings.TOKEN_PROPERTY, value = "true")
final class Gate {
  static final String COOKIE = "runcast-token";

  private static final String BEARER = "Bearer ";
  private static final String ONE_FISHERY = "/api/v1/fisheries/{id}";

  private final Rights rights;
  private final boolean readsClosed;

  Gate(Rights rights, ServiceSettings settings) {
    this.rights = rights;
    readsClosed = settings.readsClosed();
  }

  @RequestFilter
  @ExecuteOn(TaskExecutors.BLOCKING)
  void admit(HttpRequest<?> request) {
    RouteMatch<?> route = RouteAttributes.getRouteMatch(request).orElse(null);
    Admits.Who admits =
        route == null
            ? null
            : route
                .getRouteInfo()
                .getAnnotationMetadata()
                .enumValue(Admits.class, Admits.Who.class)
                .orElse(null);
    if (admits == Admits.Who.ANYONE && !request.getPath().startsWith("/api/")) {
      return;
    }
    Caller caller = rights.callerOf(secret(request));
    request.setAttribute(Caller.ATTRIBUTE, caller);
    if (admits != Admits.Who.ANYONE) {
      check(caller, admits, request);
    }
    if (admits == null && route != null) {
      caller.require(fisheryOf(route));
    }
  }

  private void check(Caller caller, Admits.@Nullable Who admits, HttpRequest<?> request) {
    boolean writing =
        request.getMethod() != HttpMethod.GET && request.getMethod() != HttpMethod.HEAD;
    if (caller.name() == null && (writing || readsClosed || admits == Admits.Who.OPERATOR)) {
      throw new Problem(
          HttpStatus.UNAUTHORIZED,
          (writing ? "Writing" : "Reading")
              + " needs a token, as the header Authorization: Bearer TOKEN.");
    } else if (admits == Admits.Who.OPERATOR && !caller.isOperator()) {
      throw new Problem(HttpStatus.FORBIDDEN, "This needs the service's own token.");
    } else if (writing && !caller.writes()) {
      throw new Problem(HttpStatus.FORBIDDEN, "The token of " + caller.name() + " may only read.");
    }
  }

  private static @Nullable String fisheryOf(RouteMatch<?> route) {
    return route instanceof UriRouteMatch<?, ?> match
            && match.getRouteInfo().getUriMatchTemplate().toString().startsWith(ONE_FISHERY)
        ? String.valueOf(match.getVariableValues().get("id"))
        : null;
  }

  /** From the header, or else from the cookie that signing in sets. */
  static @Nullable String secret(HttpRequest<?> request) {
    String header = request.getHeaders().get(HttpHeaders.AUTHORIZATION);
    if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
      return header.substring(BEARER.length()).strip();
    }
    try {
      return request
          .getCookies()
          .findCookie(COOKIE)
          .map(Cookie::getValue)
          .map(value -> new String(Base64.getUrlDecoder().decode(value), StandardCharsets.UTF_8))
          .orElse(null);
    } catch (IllegalArgumentException notOurs) {
      return null;
    }
  }
}
