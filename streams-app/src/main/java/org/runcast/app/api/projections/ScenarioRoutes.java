package org.runcast.app.api.projections;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.runcast.app.api.http.Bodies;
import org.runcast.app.api.http.Problem;
import org.runcast.app.api.http.Query;
import org.runcast.app.api.http.Replies;
import org.runcast.app.api.http.Writes;
import org.runcast.app.api.view.View;
import org.runcast.app.scenario.Catalog;
import org.runcast.app.scenario.ClimateModelRows;
import org.runcast.events.ProjectionHistory;
import org.runcast.events.ProjectionJob;
import org.runcast.events.Scenario;
import org.runcast.events.StockRecord;
import org.runcast.models.projection.ScenarioException;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topics;

/** Models, scenarios and the records that they are fitted to. */
@Controller("/api/v1")
@ExecuteOn(TaskExecutors.BLOCKING)
final class ScenarioRoutes {
  private final Catalog catalog = Catalog.standard();
  private final Cluster cluster;
  private final View view;
  private final Writes writes;

  ScenarioRoutes(Cluster cluster, View view, Writes writes) {
    this.cluster = cluster;
    this.view = view;
    this.writes = writes;
  }

  @Get("/projection-models")
  HttpResponse<byte[]> models(HttpRequest<?> request) {
    Query.of(request);
    ArrayNode models = JsonNodeFactory.instance.arrayNode();
    catalog.models().forEach(model -> models.add(ModelJson.of(model.spec())));
    return Replies.json(models);
  }

  @Get("/projection-stations")
  HttpResponse<byte[]> stations(HttpRequest<?> request) {
    String variable =
        Query.of(request, "variable").choice("variable", "TEMPERATURE_C", "DISCHARGE_M3S");
    ArrayNode stations = JsonNodeFactory.instance.arrayNode();
    view.keys(Topics.STATION_MONTHS, "").stream()
        .map(key -> key.substring(0, key.lastIndexOf('/')))
        .distinct()
        .filter(series -> series.endsWith("/" + variable))
        .forEach(series -> stations.add(series.substring(0, series.lastIndexOf('/'))));
    return Replies.json(stations);
  }

  @Get("/scenarios")
  HttpResponse<InputStream> scenarios(HttpRequest<?> request) {
    Query query = Query.of(request, "fields");
    return Replies.streamed(Topics.PROJECTION_JOBS, view.under(Topics.PROJECTION_JOBS, ""), query);
  }

  @Get("/scenarios/{id}")
  HttpResponse<byte[]> scenario(String id, HttpRequest<?> request) {
    Query.of(request);
    return Replies.record(job(view, id));
  }

  @Get("/scenario-watches")
  HttpResponse<InputStream> watches(HttpRequest<?> request) {
    return Replies.streamed(
        Topics.SCENARIO_WATCHES,
        view.under(Topics.SCENARIO_WATCHES, ""),
        Query.of(request, "fields"));
  }

  @Get("/scenarios/{id}/history")
  HttpResponse<InputStream> history(String id, HttpRequest<?> request) {
    Query query = Query.of(request, "fields");
    String known = job(view, id).getScenario().getId();
    Stream<ProjectionHistory> both =
        Stream.of(false, true)
            .map(
                provisional ->
                    Topics.PROJECTION_HISTORIES.keyOf(
                        new ProjectionHistory(known, provisional, List.of())))
            .flatMap(key -> view.get(Topics.PROJECTION_HISTORIES, key).stream());
    return Replies.streamed(Topics.PROJECTION_HISTORIES, both, query);
  }

  static ProjectionJob job(View view, String id) {
    return view.get(Topics.PROJECTION_JOBS, id)
        .orElseThrow(() -> Problem.notFound("There is no scenario " + id + "."));
  }

  @Put(value = "/scenarios/{id}", consumes = MediaType.ALL)
  HttpResponse<byte[]> define(String id, HttpRequest<?> request) {
    JsonNode body = Bodies.object(request);
    if (body instanceof ObjectNode object && !object.has("id")) {
      object.put("id", id);
    }
    Scenario scenario = Writes.checked(Topics.SCENARIOS, List.of(body)).get(0);
    if (!scenario.getId().equals(id)) {
      throw Problem.badRequest(
          "The body's id is " + scenario.getId() + " but the path's is " + id + ".");
    }
    refuseUnless("The scenario was refused.", () -> catalog.check(scenario));
    String original = request.getParameters().get("copyOf");
    if (original != null) {
      copyClimateModels(job(view, original).getScenario().getId(), id);
    }
    return writes.accept(List.of(scenario));
  }

  private void copyClimateModels(String from, String to) {
    List<StockRecord> rows =
        ClimateModelRows.of(cluster, from).stream()
            .map(row -> StockRecord.newBuilder(row).setStock(to).setReportedAt(null).build())
            .toList();
    writes.send(ClimateModelRows.retractions(cluster, to, rows));
    writes.send(rows);
  }

  @Delete(value = "/scenarios/{id}", consumes = MediaType.ALL)
  HttpResponse<byte[]> withdraw(String id) {
    String known = job(view, id).getScenario().getId();
    writes.send(ClimateModelRows.retractions(cluster, known, List.of()));
    return writes.accept(List.of(Scenario.newBuilder().setId(known).setRetracted(true).build()));
  }

  @Post(value = "/stock-records", consumes = MediaType.ALL)
  HttpResponse<byte[]> addRecords(HttpRequest<?> request) {
    List<StockRecord> rows = Writes.checked(Topics.STOCK_RECORDS, Bodies.objects(request));
    int number = 0;
    for (StockRecord row : rows) {
      refuseUnless(
          "Record " + ++number + " was refused, so none was sent.", () -> catalog.check(row));
    }
    return writes.accept(rows);
  }

  @Post(value = "/anomalies", consumes = MediaType.ALL)
  HttpResponse<byte[]> addAnomalies(HttpRequest<?> request) {
    return writes.accept(Writes.checked(Topics.ANOMALIES, Bodies.objects(request)));
  }

  private static void refuseUnless(String detail, Runnable check) {
    try {
      check.run();
    } catch (ScenarioException e) {
      List<String> errors = String.valueOf(e.getMessage()).lines().toList();
      throw new Problem(HttpStatus.UNPROCESSABLE_ENTITY, detail, errors);
    }
  }
}
