package org.runcast.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.runcast.cli.dashboard.Browser.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.runcast.events.Forecast;
import org.runcast.topics.PlainJson;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

class ApiTest {
  private final Site site = Site.shared();

  @Test
  void latestForecastIsTheOneOnTheTopic() {
    eventually(
        () -> {
          Forecast onTopic =
              TopicReader.latest(site.cluster, Topics.LATEST_FORECASTS).get("bay/" + Site.TODAY);
          assertThat(PlainJson.read(Forecast.class, site.json("fisheries/bay/forecasts/latest")))
              .isEqualTo(onTopic);
        });
    assertThat(site.json("forecasts?fields=fishery,asOf"))
        .contains(Site.parse("{\"fishery\":\"bay\",\"asOf\":\"2020-07-03\"}"));
  }

  @Test
  void seasonsForecastsComeAsJsonAndAsCsv() {
    List<String> days = site.json("fisheries/bay/forecasts?fields=asOf").findValuesAsText("asOf");
    List<String> rows = site.get("fisheries/bay/forecasts.csv").text().lines().toList();

    assertThat(days).isSorted().hasSizeGreaterThan(10).endsWith("2020-07-03");
    assertThat(rows.get(0)).startsWith("date,model,forecast,lower_50,upper_50");
    assertThat(rows).filteredOn(row -> row.contains(",combined,")).hasSameSizeAs(days);
  }

  @Test
  void scoresNarrowToOneModelOnOneDay() {
    JsonNode scores = site.json("fisheries/bay/scores?from=2018&model=combined&on=06-25");

    assertThat(scores.findValuesAsText("date")).containsExactly("2018-06-25", "2019-06-25");
    assertThat(scores.findValuesAsText("model")).containsOnly("combined");
  }

  @Test
  void correctionAddsARevisionAndKeepsTheFirst() {
    site.addFishery("revised", null, 1000);
    String day = site.json("fisheries/revised/forecasts/latest").get("asOf").asText();

    Site.Reply reply =
        site.post("observations/covariates", PlainJson.write(Site.preseason("revised", 2000)));

    assertThat(reply.json().get("accepted").asInt()).isEqualTo(1);
    assertThat(TopicReader.latest(site.cluster, Topics.COVARIATES).get("revised").getFish())
        .isEqualTo(2000);
    eventually(
        () ->
            assertThat(site.json("fisheries/revised/forecasts/" + day + "/revisions"))
                .extracting(one -> Math.round(one.at("/combined/fish").asDouble()))
                .endsWith(1000L, 2000L));
  }

  @Test
  void oneBadRecordRefusesTheWholeBatch() {
    Site.Reply reply =
        site.post(
            "observations/catch",
            """
            {'fishery': 'batch', 'date': '2020-07-01', 'district': 'North', 'fish': 5}
            {'fishery': 'batch', 'date': '2020-07-02', 'district': 'North', 'fish': 'many'}
            """);

    assertThat(reply.status()).isEqualTo(422);
    assertThat(reply.json().at("/errors/0").asText()).contains("record 2", "fish", "many");
    assertThat(TopicReader.latest(site.cluster, Topics.CATCH)).doesNotContainKey("batch");
  }

  @Test
  void recordThatKafkaRefusesIsNotAcknowledged() throws Exception {
    var topic = new ConfigResource(ConfigResource.Type.TOPIC, site.cluster.name(Topics.DISCHARGE));
    var tiny =
        new AlterConfigOp(new ConfigEntry("max.message.bytes", "1"), AlterConfigOp.OpType.SET);
    try (Admin admin = Admin.create(site.cluster.clientConfig(Map.of()))) {
      admin.incrementalAlterConfigs(Map.of(topic, List.of(tiny))).all().get();
    }

    eventually(
        () -> {
          Site.Reply reply =
              site.post(
                  "observations/discharge", "{'station':'s','date':'2020-07-01','dischargeM3s':1}");
          assertThat(reply.status()).isEqualTo(503);
          assertThat(reply.text()).contains("Send them again");
        });
  }

  @Test
  void definitionThatIsPutComesIntoForce() {
    Site.Reply reply =
        Site.send(
            site.request("fisheries/put")
                .header("Content-Type", "application/json")
                .PUT(BodyPublishers.ofString("{\"name\":\"Río Claro\"}")));

    assertThat(reply.status()).isEqualTo(200);
    eventually(
        () -> assertThat(site.json("fisheries/put").get("name").asText()).isEqualTo("Río Claro"));
  }

  @Test
  void alertIsOpenUntilItIsCleared() {
    String alert =
        "{'id':'%s','fishery':'alerted','kind':'OTHER','state':'%s','date':'2020-07-01','message':'m','issuedAt':'2020-07-01T00:00:00Z'}";
    site.produce(
        Topics.ALERTS,
        "alerted",
        List.of(
            alert.formatted("a", "RAISED"),
            alert.formatted("b", "RAISED"),
            alert.formatted("a", "CLEARED")));

    eventually(() -> assertThat(site.json("alerts?fishery=alerted&state=all")).hasSize(3));
    assertThat(site.json("alerts?fishery=alerted").findValuesAsText("id")).containsExactly("b");
  }

  @Test
  void fileWithProblemsIsRefusedWithEachOne() {
    Site.Reply reply =
        site.post(
            "imports?fishery=filed&file=catch.csv",
            "date,district,catch\n2020-07-01,North,5\n2020-07-02,North,lots\n",
            "Content-Type",
            "application/x-www-form-urlencoded");

    assertThat(reply.status()).as(reply.text()).isEqualTo(422);
    assertThat(reply.json().at("/errors/0").asText()).contains("catch.csv", "line 3", "lots");
    assertThat(TopicReader.latest(site.cluster, Topics.CATCH)).doesNotContainKey("filed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fisheries/nowhere/forecasts/latest  | 404 | no fishery nowhere
          fisheries/bay/forecasts/1999-07-01  | 404 | no forecast issued for 1999-07-01
          fisheries/bay/forecasts/yesterday   | 400 | must be a date
          fisheries/bay/forecasts?seasn=2020  | 400 | no parameter seasn
          fisheries/bay/scores?on=13-45       | 400 | such as 06-25
          fisheries?fields=colour             | 400 | must be one of id, name
          events?topics=catch                 | 400 | topics is catch
          alerts?limit=0                      | 400 | from 1 to 1000
          observations/catch                  | 405 | POST
          nothing                             | 404 | openapi.json
          """)
  void errorsAreProblemsThatSayWhatIsWrong(String path, int status, String detail) {
    Site.Reply reply = site.get(path);

    assertThat(reply.status()).isEqualTo(status);
    assertThat(reply.header("Content-Type")).isEqualTo("application/problem+json");
    assertThat(reply.json().get("detail").asText()).contains(detail);
  }

  @Test
  void openApiNamesOnlySchemasThatItDefines() {
    JsonNode document = site.json("openapi.json");

    assertThat(document.findValuesAsText("$ref"))
        .hasSizeGreaterThan(50)
        .allSatisfy(ref -> assertThat(document.at(ref.substring(1)).isObject()).as(ref).isTrue());
  }

  @Test
  void openApiOffersEveryKindOfObservation() {
    JsonNode document = site.json("openapi.json");
    JsonNode kinds = document.at("/paths/~1observations~1{kind}/post/parameters").findValue("enum");
    List<String> records = document.at("/components/schemas/Observation").findValuesAsText("$ref");

    assertThat(Topics.FORECAST_INPUTS)
        .filteredOn(topic -> !topic.equals(Topics.DEFINITIONS))
        .allSatisfy(
            topic -> {
              assertThat(kinds.valueStream().map(JsonNode::asText)).contains(topic.name());
              assertThat(records).contains("#/components/schemas/" + topic.type().getSimpleName());
            });
  }

  @Test
  void openApiDescribesExactlyTheRoutesServed() {
    List<String> described =
        site.json("openapi.json")
            .get("paths")
            .propertyStream()
            .flatMap(
                path ->
                    path.getValue()
                        .propertyStream()
                        .filter(operation -> operation.getValue().has("responses"))
                        .map(operation -> operation.getKey() + " /api/v1" + path.getKey()))
            .toList();

    assertThat(site.routes())
        .filteredOn(route -> route.contains(" /api/") && !route.startsWith("head"))
        .containsExactlyInAnyOrderElementsOf(described);
  }
}
