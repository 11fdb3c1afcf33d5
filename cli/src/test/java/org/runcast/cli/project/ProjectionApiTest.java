package org.runcast.cli.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.runcast.app.scenario.Catalog;
import org.runcast.app.scenario.ClimateModelRows;

class ProjectionApiTest {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @Test
  void aScenarioPutOverHttpFollowsTheRecordsPostedForIt() throws Exception {
    String scenario =
        "{'model':'croaker','parameters':{'replicates':5,'warming_c':1.5,'grid_fishing':''}}";
    assertThat(call("PUT", "scenarios/posted", scenario).statusCode()).isEqualTo(200);
    Projecting.awaitProjection("posted", any -> true);

    String row =
        "{'stock':'posted','table':'known_winters','key':{'year':2024},'values':{'winter_c':6}}";
    assertThat(call("POST", "stock-records", row).statusCode()).isEqualTo(200);

    await()
        .atMost(Projecting.PATIENCE)
        .untilAsserted(
            () ->
                assertThat(get("scenarios/posted").body())
                    .contains("Change in known winters", "DONE"));
    assertThat(get("projections/posted").body()).contains("\"warming_c\":\"1.5\"");
    assertThat(get("projections/posted/table.csv?name=years").body()).startsWith("year,");
    assertThat(get("projections/posted/report.html").headers().firstValue("Content-Disposition"))
        .hasValue("attachment; filename=posted.html");
    assertThat(get("projections/posted/maps").body()).contains("has no maps");
  }

  @Test
  void climateModelsAreCopiedAndRemovedWithTheirScenario() throws Exception {
    String row =
        "{'stock':'original','table':'climate_models','key':{'model':'%s','year':%d},'values':{'warming_c':%d}}";
    for (String model : List.of("A", "B")) {
      call("POST", "stock-records", row.formatted(model, 1970, 0));
      call("POST", "stock-records", row.formatted(model, 2100, 2));
    }
    String scenario = "{'model':'croaker','parameters':{'replicates':2,'grid_fishing':''}}";
    call("PUT", "scenarios/original", scenario);
    await().atMost(Projecting.PATIENCE).until(() -> get("scenarios/original").statusCode() == 200);

    assertThat(call("PUT", "scenarios/copy?copyOf=original", scenario).statusCode()).isEqualTo(200);
    call("DELETE", "scenarios/original", "");

    Projecting.awaitProjection(
        "copy", p -> p.getTables().stream().anyMatch(t -> t.getName().equals("climate_models")));
    assertThat(ClimateModelRows.of(Projecting.cluster(), "copy")).hasSize(4);
    assertThat(ClimateModelRows.of(Projecting.cluster(), "original")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "PUT|scenarios/a|{'model':'cod'}|422|There is no model",
        "PUT|scenarios/a|{'model':'fraser','parameters':{'heritability':'2'}}|422|from 0 to 1",
        "PUT|scenarios/a|{'id':'b','model':'fraser'}|400|but the path",
        "PUT|scenarios/A|{'model':'fraser'}|422|lower-case",
        "POST|stock-records|{'stock':'a','key':{'year':2001},'values':{'sbb':1}}|422|Did you mean"
            + " ssb",
        "POST|anomalies|{'source':'a','year':2020,'southDeg':0,'westDeg':0,'cellDeg':1,'rows':2,'columns':2,'anomaliesC':[1]}|422|rows"
            + " times columns",
        "DELETE|scenarios/nobody|\"\"|404|There is no scenario",
        "GET|projections/nobody|\"\"|404|There is no scenario"
      })
  void aBadRequestIsRefusedWithItsCause(
      String method, String path, String body, int status, String cause) throws Exception {
    HttpResponse<String> reply = call(method, path, body);

    assertThat(reply.body()).contains(cause);
    assertThat(reply.statusCode()).isEqualTo(status);
  }

  @Test
  void theDemosScenariosAreValid() {
    assertThat(DemoScenarios.following("demo-sea"))
        .isNotEmpty()
        .allSatisfy(Catalog.standard()::check);
  }

  private static HttpResponse<String> get(String path) throws Exception {
    return call("GET", path, "");
  }

  private static HttpResponse<String> call(String method, String path, String json)
      throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(Projecting.service().url().resolve("api/v1/" + path))
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')))
            .build();
    return HTTP.send(request, HttpResponse.BodyHandlers.ofString());
  }
}
