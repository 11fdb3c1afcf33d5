package org.runcast.app.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.IOException;
import java.io.InputStream;
import org.runcast.app.ServiceSettings;
import org.runcast.app.api.access.Admits;
import org.runcast.app.api.access.Caller;
import org.runcast.app.api.http.Bodies;
import org.runcast.app.api.http.Problem;
import org.runcast.app.api.http.Replies;
import org.runcast.app.api.live.Broadcaster;
import org.runcast.app.api.view.View;
import org.runcast.events.Decision;
import org.runcast.events.Glance;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.Topics;

/**
 * Serves openapi.yaml, completed with a schema for every public topic's record and with the problem
 * that any operation may return.
 */
@Admits(Admits.Who.ANYONE)
@Controller("/api/v1")
@ExecuteOn(TaskExecutors.BLOCKING)
final class DescriptionRoutes {
  private final ServiceSettings settings;
  private final View view;
  private final Broadcaster broadcaster;

  DescriptionRoutes(ServiceSettings settings, View view, Broadcaster broadcaster) {
    this.broadcaster = broadcaster;
    this.settings = settings;
    this.view = view;
  }

  @Get("/service")
  HttpResponse<byte[]> service(HttpRequest<?> request) {
    Caller caller = Caller.of(request);
    return Replies.json(
        JsonNodeFactory.instance
            .objectNode()
            .put("tokenRequired", settings.token() != null)
            .put("readsClosed", settings.readsClosed())
            .put("signedInAs", caller.name())
            .put("operator", caller.isOperator())
            .put("sendsMail", settings.mail() != null)
            .put("following", view.following())
            .put("subscribers", broadcaster.subscribers())
            .put("jsonLimitBytes", Bodies.JSON_MIB << 20)
            .put("fileLimitBytes", Bodies.FILE_MIB << 20));
  }

  @Get("/topics")
  HttpResponse<byte[]> topics() {
    return Replies.json(TopicCatalog.list(settings.cluster()));
  }

  @Get("/topics/{name}/schema")
  HttpResponse<String> schema(String name) {
    return Topics.ALL.stream()
        .filter(topic -> topic.name().equals(name))
        .findFirst()
        .map(topic -> HttpResponse.ok(TopicCatalog.schema(topic)))
        .orElseThrow(
            () -> Problem.notFound("There is no topic " + name + ". /api/v1/topics lists them."));
  }

  @Get("/openapi.json")
  HttpResponse<byte[]> openApi() throws IOException {
    JsonNode document = part("openapi.yaml");
    if (part("projections.yaml").path("paths") instanceof ObjectNode paths) {
      document.withObject("/paths").setAll(paths);
    }
    JsonSchemas schemas = new JsonSchemas(document.withObject("/components/schemas"));
    Topics.ALL.forEach(topic -> schemas.define(AvroCodec.of(topic.type()).schema()));
    schemas.define(Decision.getClassSchema());
    schemas.define(Glance.getClassSchema());
    for (JsonNode path : document.path("paths")) {
      for (JsonNode operation : path) {
        if (operation.path("responses") instanceof ObjectNode responses) {
          responses.putObject("default").put("$ref", "#/components/responses/Problem");
        }
      }
    }
    return Replies.json(document);
  }

  private static JsonNode part(String name) throws IOException {
    try (InputStream in = DescriptionRoutes.class.getResourceAsStream(name)) {
      return in == null ? JsonNodeFactory.instance.missingNode() : new YAMLMapper().readTree(in);
    }
  }
}
