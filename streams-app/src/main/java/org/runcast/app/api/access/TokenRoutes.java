package org.runcast.app.api.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.runcast.app.ServiceSettings;
import org.runcast.app.api.http.Bodies;
import org.runcast.app.api.http.Problem;
import org.runcast.app.api.http.Replies;
import org.runcast.app.api.http.Writes;
import org.runcast.app.api.view.View;
import org.runcast.events.AccessToken;
import org.runcast.topics.PlainJson;
import org.runcast.topics.Topics;

/** Signing in on the page, and the operator's list of named tokens. */
@Controller("/api/v1")
@ExecuteOn(TaskExecutors.BLOCKING)
final class TokenRoutes {
  private static final int SECRET_BYTES = 24;
  private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();

  private final SecureRandom random = new SecureRandom();
  private final ServiceSettings settings;
  private final Rights rights;
  private final View view;
  private final Writes writes;

  TokenRoutes(ServiceSettings settings, Rights rights, View view, Writes writes) {
    this.settings = settings;
    this.rights = rights;
    this.view = view;
    this.writes = writes;
  }

  /** Event streams and downloads cannot send a header, so a browser keeps its token in a cookie. */
  @Admits(Admits.Who.ANYONE)
  @Post(value = "/session", consumes = MediaType.ALL)
  HttpResponse<?> signIn(HttpRequest<?> request) {
    String secret = Gate.secret(request);
    if (secret == null || Caller.of(request).name() == null) {
      throw new Problem(HttpStatus.UNAUTHORIZED, "That token is not known, or has been revoked.");
    }
    boolean secure =
        String.valueOf(request.getHeaders().get(HttpHeaders.ORIGIN)).startsWith("https:");
    return cookie(
        BASE64.encodeToString(secret.getBytes(StandardCharsets.UTF_8))
            + (secure ? "; Secure" : ""));
  }

  @Admits(Admits.Who.ANYONE)
  @Delete(value = "/session", consumes = MediaType.ALL)
  HttpResponse<?> signOut() {
    return cookie("; Max-Age=0");
  }

  private static HttpResponse<?> cookie(String value) {
    return HttpResponse.noContent()
        .header(HttpHeaders.SET_COOKIE, Gate.COOKIE + "=" + value + "; HttpOnly; SameSite=Strict");
  }

  @Admits(Admits.Who.OPERATOR)
  @Get("/tokens")
  HttpResponse<byte[]> list() {
    return Replies.records(standing().sorted(Comparator.comparing(AccessToken::getName)));
  }

  @Admits(Admits.Who.OPERATOR)
  @Post(value = "/tokens", consumes = MediaType.ALL)
  synchronized HttpResponse<byte[]> create(HttpRequest<?> request) {
    if (settings.token() == null) {
      throw new Problem(
          HttpStatus.CONFLICT,
          "Anyone may do anything here. Start the service with RUNCAST_TOKEN set first.");
    }
    byte[] bytes = new byte[SECRET_BYTES];
    random.nextBytes(bytes);
    String secret = BASE64.encodeToString(bytes);
    JsonNode body = Bodies.object(request);
    if (body instanceof ObjectNode fields) {
      fields
          .put("digest", Rights.digest(secret))
          .put("createdAt", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString())
          .put("revoked", false);
    }
    AccessToken token = Writes.checked(Topics.TOKENS, List.of(body)).get(0);
    if (Stream.concat(Stream.of(Caller.OPERATOR.name()), standing().map(AccessToken::getName))
        .anyMatch(token.getName()::equalsIgnoreCase)) {
      throw new Problem(
          HttpStatus.CONFLICT, "There is already a token named " + token.getName() + ".");
    }
    store(token);
    return Replies.json(PlainJson.tree(token).put("secret", secret));
  }

  @Admits(Admits.Who.OPERATOR)
  @Delete(value = "/tokens/{digest}", consumes = MediaType.ALL)
  HttpResponse<?> revoke(String digest) {
    AccessToken token =
        rights.standing(digest).orElseThrow(() -> Problem.notFound("There is no such token."));
    token.setRevoked(true);
    store(token);
    return HttpResponse.noContent();
  }

  private Stream<AccessToken> standing() {
    return view.under(Topics.TOKENS, "").filter(token -> !token.getRevoked());
  }

  /** Returns once this instance acts on it. */
  private void store(AccessToken token) {
    writes.sendAndAwait(
        token, () -> rights.standing(token.getDigest()).isEmpty() == token.getRevoked());
  }
}
