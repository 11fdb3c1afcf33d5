package org.runcast.app.api;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.runcast.app.api.access.Admits;
import org.runcast.app.api.http.Query;
import org.runcast.app.api.http.Replies;
import org.runcast.app.api.view.View;
import org.runcast.events.Forecast;
import org.runcast.topics.Topics;

/** Forecasts as they stand, and as they were issued. */
@Controller("/api/v1")
@ExecuteOn(TaskExecutors.BLOCKING)
final class ForecastRoutes {
  private final View view;
  private final Fisheries fisheries;

  ForecastRoutes(View view, Fisheries fisheries) {
    this.fisheries = fisheries;
    this.view = view;
  }

  @Admits(Admits.Who.SOME_FISHERIES)
  @Get("/forecasts")
  HttpResponse<InputStream> latestOfEach(HttpRequest<?> request) {
    return Replies.streamed(
        Topics.FORECASTS,
        fisheries
            .heldBy(request)
            .flatMap(one -> view.last(Topics.LATEST_FORECASTS, one.getId() + "/").stream()),
        Query.of(request, "fields"));
  }

  @Get("/fisheries/{id}/forecasts/latest")
  HttpResponse<byte[]> latest(String id) {
    return Replies.record(fisheries.latest(id));
  }

  @Get("/fisheries/{id}/forecasts")
  HttpResponse<InputStream> forecasts(String id, HttpRequest<?> request) {
    Query query = Query.of(request, "season", "fields");
    return Replies.streamed(Topics.FORECASTS, days(id, query.year("season")), query);
  }

  @Get(value = "/fisheries/{id}/forecasts.csv", produces = MediaType.TEXT_CSV)
  HttpResponse<byte[]> csv(String id, HttpRequest<?> request) {
    Stream<Forecast> days = days(id, Query.of(request, "season").year("season"));
    return HttpResponse.ok(ForecastCsv.write(days))
        .contentType("text/csv; charset=utf-8")
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + id + "-forecasts.csv");
  }

  @Get("/fisheries/{id}/forecasts/{date}")
  HttpResponse<byte[]> on(String id, String date) {
    return Replies.record(fisheries.forecast(id, Query.date("date", date)));
  }

  @Get("/fisheries/{id}/forecasts/{date}/revisions")
  HttpResponse<InputStream> revisions(String id, String date, HttpRequest<?> request) {
    String folder = fisheries.folder(id) + Query.date("date", date);
    return Replies.streamed(
        Topics.FORECASTS, view.under(Topics.FORECASTS, folder + "/"), Query.of(request, "fields"));
  }

  /** The last revision of each day of a season; by default, of the current one. */
  private Stream<Forecast> days(String id, Optional<Integer> asked) {
    String prefix = fisheries.folder(id);
    Optional<Integer> current = view.last(Topics.LATEST_FORECASTS, prefix).map(Forecast::getSeason);
    int season = asked.or(() -> current).orElse(0);
    Predicate<Forecast> ofSeason = forecast -> forecast.getSeason() == season;
    List<Forecast> kept = view.under(Topics.LATEST_FORECASTS, prefix).filter(ofSeason).toList();
    return kept.isEmpty() ? issuedAround(prefix, season).filter(ofSeason) : kept.stream();
  }

  /** A season that spans the new year has days in a neighbouring year. */
  private Stream<Forecast> issuedAround(String prefix, int season) {
    Map<String, String> lastKeyOfDay = new TreeMap<>();
    for (int year = season - 1; year <= season + 1; year++) {
      for (String key : view.keys(Topics.FORECASTS, prefix + year + "-")) {
        lastKeyOfDay.put(key.substring(0, key.lastIndexOf('/')), key);
      }
    }
    return lastKeyOfDay.values().stream().flatMap(key -> view.get(Topics.FORECASTS, key).stream());
  }
}
