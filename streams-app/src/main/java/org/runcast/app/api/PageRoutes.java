package org.runcast.app.api;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.Map;
import java.util.zip.CRC32C;
import org.runcast.app.api.access.Admits;
import org.runcast.app.api.http.Problem;

/** Serves the dashboard. */
@Admits(Admits.Who.ANYONE)
@Controller
@Produces(MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class PageRoutes {
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "json", "application/json",
          "svg", "image/svg+xml");

  @Get
  HttpResponse<byte[]> page(HttpRequest<?> request) {
    return asset("index.html", request);
  }

  @Get("/assets/{+path}")
  HttpResponse<byte[]> asset(String path, HttpRequest<?> request) {
    String type = TYPES.get(path.substring(path.lastIndexOf('.') + 1));
    if (type == null) {
      throw missing(path);
    }
    byte[] body = Assets.find(path).orElseThrow(() -> missing(path));
    CRC32C checksum = new CRC32C();
    checksum.update(body);
    String tag = "W/\"" + Long.toHexString(checksum.getValue()) + "\"";
    MutableHttpResponse<byte[]> reply =
        tag.equals(request.getHeaders().get(HttpHeaders.IF_NONE_MATCH))
            ? HttpResponse.notModified()
            : HttpResponse.ok(body).contentType(type);
    return reply.header(HttpHeaders.ETAG, tag).header(HttpHeaders.CACHE_CONTROL, "no-cache");
  }

  private static Problem missing(String path) {
    return Problem.notFound("The dashboard has no file " + path + ".");
  }
}
