package org.runcast.app.api.access;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.context.ServerRequestContext;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.runcast.app.api.http.Problem;
import org.runcast.events.AccessToken;

/**
 * Who made a request, and what they hold.
 *
 * @param name null if they gave no token that is known
 * @param fisheries null for all
 */
public record Caller(
    @Nullable String name,
    boolean writes,
    @Nullable Set<String> fisheries,
    @Nullable String digest) {
  static final String ATTRIBUTE = Caller.class.getName();
  static final Caller OPERATOR = new Caller("operator", true, null, null);
  static final Caller STRANGER = new Caller(null, false, null, null);

  /** Everyone, on a service without a token. */
  private static final Caller TRUSTED = new Caller(null, true, null, null);

  public static Caller of(HttpRequest<?> request) {
    return request.getAttribute(ATTRIBUTE, Caller.class).orElse(TRUSTED);
  }

  /** The caller of the request that this thread is serving. */
  public static Caller current() {
    return of(ServerRequestContext.currentRequest().orElseThrow());
  }

  static Caller of(AccessToken token) {
    List<String> ids = token.getFisheries();
    return new Caller(
        token.getName(),
        token.getWrites(),
        ids == null ? null : Set.copyOf(ids),
        token.getDigest());
  }

  public boolean holdsAll() {
    return fisheries == null;
  }

  /** What belongs to no fishery is for those who hold them all. */
  public boolean holds(@Nullable String fishery) {
    return fisheries == null || (fishery != null && fisheries.contains(fishery));
  }

  public void require(@Nullable String fishery) {
    if (!holds(fishery)) {
      throw refusal(fishery == null ? "this" : "the fishery " + fishery);
    }
  }

  public boolean isOperator() {
    return equals(OPERATOR);
  }

  Problem refusal(String what) {
    return new Problem(
        HttpStatus.FORBIDDEN,
        "The token of %s is not for %s. It is for %s."
            .formatted(
                name,
                what,
                fisheries == null ? "all fisheries" : String.join(", ", new TreeSet<>(fisheries))));
  }
}
