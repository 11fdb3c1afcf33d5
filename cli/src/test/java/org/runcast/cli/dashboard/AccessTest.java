package org.runcast.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.runcast.cli.dashboard.Browser.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.openqa.selenium.Keys;
import org.runcast.app.kafka.Outputs;
import org.runcast.cli.testing.TestBroker;
import org.runcast.events.FeedStatus;
import org.runcast.events.Variable;
import org.runcast.testing.events.Creek;
import org.runcast.topics.Topics;

/** A private service with two fisheries, and a token for one of them. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AccessTest {
  private static final String OPERATOR = "the-operators-own-long-token";
  private static final Creek OURS = new Creek("ours");
  private static final Creek OTHER = new Creek("theirs");

  private static Site site;
  private static String crew;

  @BeforeAll
  static void start() {
    site = new Site(TestBroker.freshCluster(), OPERATOR, true);
    List<SpecificRecord> events = new ArrayList<>();
    for (Creek creek : List.of(OURS, OTHER)) {
      events.add(creek.definition().build());
      events.addAll(creek.history(4));
      events.addAll(creek.through(4));
      events.add(creek.count(LocalDate.of(1700, 1, 1), 1.0).build());
    }
    TestBroker.sendAndSettle(site.cluster, events);
    eventually(() -> assertThat(as(OPERATOR, "get", "forecasts", "").json()).hasSize(2));
    crew = token("{'name':'weir crew','writes':true,'fisheries':['ours']}").get("secret").asText();
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  private static JsonNode token(String json) {
    Site.Reply reply = as(OPERATOR, "post", "tokens", json);
    assertThat(reply.status()).as(reply.text()).isEqualTo(200);
    return reply.json();
  }

  private static HttpRequest.Builder request(String token, String path) {
    return site.request(path)
        .header("Authorization", "Bearer " + token)
        .header("Content-Type", "application/json");
  }

  private static Site.Reply as(String token, String method, String path, String body) {
    return Site.send(
        request(token, path)
            .method(
                method.toUpperCase(Locale.ROOT), BodyPublishers.ofString(body.replace('\'', '"'))));
  }

  private static String count(String fishery) {
    return "{'fishery':'" + fishery + "','date':'2020-07-05','river':'Main','fish':15000}";
  }

  @Test
  void noRouteShowsOrChangesAnotherFishery() {
    List<String> routes =
        site.routes().stream()
            .filter(route -> route.contains(" /api/v1/") && !route.matches("head .*|.*/events"))
            .toList();

    assertThat(routes).hasSizeGreaterThan(30);
    for (String route : routes) {
      String method = route.split(" ")[0];
      String path =
          route
              .split("/api/v1/")[1]
              .replace("{id}", "theirs")
              .replace("{date}", "2020-07-02")
              .replace("{kind}", "escapement")
              .replaceAll("\\{\\w+}", "2019");
      boolean open = path.matches("service|openapi.json|session|topics.*");
      for (String query : List.of("", "?fishery=theirs")) {
        Site.Reply reply =
            as(crew, method, path + query, method.equals("get") ? "" : count("theirs"));
        if (reply.status() < 300) {
          assertThat(open || method.equals("get")).as(route).isTrue();
          assertThat(reply.text()).as(route).doesNotContain("theirs");
        } else {
          assertThat(reply.status()).as(route).isIn(400, 403, 404);
        }
      }
      assertThat(open || as("unknown", method, path, "").status() == 401).as(route).isTrue();
    }
    assertThat(as(crew, "get", "fisheries/ours/forecasts/latest", "").status()).isEqualTo(200);
    assertThat(as(crew, "get", "dead-letters", "").json()).hasSize(1);
    assertThat(as(crew, "get", "conditions", "").status()).isEqualTo(200);
    assertThat(Site.send(HttpRequest.newBuilder(URI.create(site.url("metrics")))).status())
        .isEqualTo(401);
    assertThat(Site.send(HttpRequest.newBuilder(URI.create(site.url("health/liveness")))).status())
        .isEqualTo(200);
  }

  @Test
  void stationsAndFilesGoWithTheirFishery() {
    String reading = "{'station':'%s-sea','date':'2020-07-01','temperatureC':9}";
    String table = "date,river,escapement\n2020-07-05,Main,15000\n";

    assertThat(as(crew, "post", "observations/temperature", reading.formatted("ours")).status())
        .isEqualTo(200);
    assertThat(as(crew, "post", "imports/preview?file=a.csv&fishery=ours", table).status())
        .isEqualTo(200);
    assertThat(
            List.of(
                as(crew, "post", "observations/temperature", reading.formatted("theirs")),
                as(crew, "get", "station-months?station=theirs-sea", ""),
                as(crew, "put", "fisheries/ours", "{'otherStations':['theirs-sea']}"),
                as(crew, "post", "imports?file=a.csv&fishery=theirs", table),
                as(crew, "post", "imports?file=fishery.yaml", "id: theirs\n")))
        .extracting(Site.Reply::status)
        .containsOnly(403);
  }

  @Test
  void historyNeitherNamesNorGivesBackAnotherFisherysStation() {
    String secret =
        token("{'name':'lender','writes':true,'fisheries':['lent']}").get("secret").asText();
    as(OPERATOR, "put", "fisheries/lent", "{'otherStations':['theirs-sea']}");
    String removal = as(OPERATOR, "put", "fisheries/lent", "{}").json().at("/batches/0").asText();
    String reading = "{'station':'%s-sea','date':'2020-06-01','temperatureC':9}\n";
    as(
        OPERATOR,
        "post",
        "observations/temperature",
        reading.formatted("lent") + reading.formatted("theirs"));

    eventually(
        () ->
            assertThat(as(secret, "get", "fisheries/lent/changes", "").text())
                .contains("lent-sea")
                .doesNotContain("theirs"));
    Site.Reply undo = as(secret, "post", "fisheries/lent/changes/" + removal + "/undo", "");
    assertThat(undo.text()).contains("not for the station theirs-sea");
  }

  @Test
  void aStationsFeedIsFollowedByItsFisheryAndKeepsFilesOut() throws Exception {
    try (Subscriber events = new Subscriber(request(crew, "events?topics=feed-status"))) {
      for (String station : List.of("theirs-sea", "ours-sea")) {
        FeedStatus feed =
            FeedStatus.newBuilder()
                .setStation(station)
                .setVariable(Variable.TEMPERATURE_C)
                .setSeries("erddap grid/sst")
                .setSettings("")
                .setLatestReading(LocalDate.of(2020, 6, 25))
                .build();
        Outputs.publish(site.cluster, Topics.FEED_STATUS, List.of(feed));
      }
      assertThat(events.next("feed-status").data().get("station").asText()).isEqualTo("ours-sea");
    }
    Site.Reply refusal =
        as(
            crew,
            "post",
            "imports?file=sea-temperature.csv&fishery=ours",
            "month,temperature_c\n1990-01,3\n");
    assertThat(refusal.status()).isEqualTo(422);
    assertThat(refusal.text()).contains("holds the feed erddap grid/sst");
  }

  @Test
  void theEventStreamCarriesOnlyItsOwnFisheryAndEndsWithTheToken() throws Exception {
    JsonNode reader = token("{'name':'processor','fisheries':['ours']}");
    String secret = reader.get("secret").asText();
    assertThat(as(secret, "post", "observations/escapement", count("ours")).text())
        .contains("may only read");

    try (Subscriber events = new Subscriber(request(secret, "events?topics=forecasts"))) {
      TestBroker.sendAndSettle(site.cluster, List.of(OTHER.day(5, 1)));
      as(crew, "post", "observations/escapement", count("ours"));
      assertThat(events.next("forecasts").data().get("fishery").asText()).isEqualTo("ours");

      as(OPERATOR, "delete", "tokens/" + reader.get("digest").asText(), "");
      assertThatThrownBy(() -> events.next("never"))
          .isInstanceOfAny(UncheckedIOException.class, NoSuchElementException.class);
    }
    assertThat(as(secret, "get", "fisheries", "").status()).isEqualTo(401);
  }

  @Test
  void theOperatorMakesATokenOnThePageAndItsHolderSeesOneFishery() {
    Browser browser = Browser.get();
    browser.driver().get(site.url("#/access"));
    browser.find("dialog [name=token]");
    assertThat(browser.seriousBarriers()).isEmpty();
    browser.find("dialog [name=token]").sendKeys(OPERATOR, Keys.ENTER);
    browser.find(".page[aria-busy=false] [name=fisheries] [value=ours]").click();
    browser.find("[name=name]").sendKeys("area office", Keys.ENTER);
    String secret = browser.find(".notice pre").getText();
    assertThat(browser.seriousBarriers()).isEmpty();
    browser.script(
        "localStorage.setItem('runcast-draft/unsaved', arguments[0])", "{\"catch\":\"5\"}");
    browser.find("#account button").click();
    browser.click("Discard it");
    browser.find("dialog [name=token]");
    assertThat(browser.script("return localStorage.getItem('runcast-draft/unsaved')")).isNull();
    browser.script("location.hash = '#/fisheries'");
    browser.find("dialog [name=token]").sendKeys(secret, Keys.ENTER);

    browser.awaitText("main", "Under way");
    browser.awaitText("#connection", "Live");
    assertThat(browser.text("body")).contains("area office", "ours").doesNotContain("theirs");
    browser.driver().executeCdpCommand("Network.clearBrowserCookies", Map.of());
    browser.leave();
  }
}
