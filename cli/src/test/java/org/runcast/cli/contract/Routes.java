package org.runcast.cli.contract;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.runcast.cli.testing.CliProcess;

/** The HTTP API of a running service, as outlines that a later version must still contain. */
final class Routes {
  private static final JsonMapper JSON = new JsonMapper();
  private final HttpClient client = HttpClient.newHttpClient();
  private final String address;

  Routes(CliProcess serve) {
    serve.awaitOutput("Ready");
    address = serve.awaitOutput("http://[0-9.]+:[0-9]+") + "/api/v1";
  }

  HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return client.send(
        HttpRequest.newBuilder(URI.create(address + path)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  JsonNode json(String path) throws IOException, InterruptedException {
    return JSON.readTree(get(path).body());
  }

  /** Every operation, with each of its parameters, bodies and replies. */
  Set<String> described() throws IOException, InterruptedException {
    JsonNode document = json("/openapi.json");
    Set<String> outline = new TreeSet<>();
    for (var path : document.get("paths").properties()) {
      for (var operation : path.getValue().properties()) {
        String route = operation.getKey() + " " + path.getKey();
        outline.add(route);
        for (JsonNode parameter : operation.getValue().path("parameters")) {
          JsonNode resolved =
              parameter.has("$ref")
                  ? document.at(parameter.get("$ref").asText().substring(1))
                  : parameter;
          outline.add(route + " ?" + resolved.path("name").asText());
        }
        operation
            .getValue()
            .at("/requestBody/content")
            .fieldNames()
            .forEachRemaining(type -> outline.add(route + " <" + type));
        operation
            .getValue()
            .path("responses")
            .fieldNames()
            .forEachRemaining(code -> outline.add(route + " >" + code));
      }
    }
    return outline;
  }

  /** A reply's status and type, and its CSV columns by position or its JSON fields with types. */
  Set<String> answered(String path) throws IOException, InterruptedException {
    HttpResponse<String> reply = get(path);
    String type = reply.headers().firstValue("Content-Type").orElse("").split(";")[0];
    Set<String> outline = new TreeSet<>(Set.of(path + " " + reply.statusCode() + " " + type));
    if (type.endsWith("json")) {
      addFields(path + " ", JSON.readTree(reply.body()), outline);
    } else if (type.endsWith("csv")) {
      outline.addAll(columns(path, reply.body()));
    }
    return outline;
  }

  static List<String> columns(String file, String csv) {
    String[] names = csv.lines().findFirst().orElseThrow().split(",");
    return IntStream.range(0, names.length).mapToObj(i -> file + " " + i + " " + names[i]).toList();
  }

  private static void addFields(String at, JsonNode node, Set<String> outline) {
    if (node.isArray()) {
      node.forEach(item -> addFields(at + "[]", item, outline));
    } else if (node.isObject()) {
      for (var field : node.properties()) {
        outline.add(at + "." + field.getKey());
        addFields(at + "." + field.getKey(), field.getValue(), outline);
      }
    } else if (!node.isNull()) {
      outline.add(at + " " + node.getNodeType());
    }
  }
}
