package org.runcast.app.api;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.api.access.Admits;
import org.runcast.app.api.access.Caller;
import org.runcast.app.api.access.Rights;
import org.runcast.app.api.http.Bodies;
import org.runcast.app.api.http.Problem;
import org.runcast.app.api.http.Query;
import org.runcast.app.api.http.Replies;
import org.runcast.app.api.http.Writes;
import org.runcast.app.api.view.View;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/** Observations in, and stations' readings out. */
@Admits(Admits.Who.SOME_FISHERIES)
@Controller("/api/v1")
@ExecuteOn(TaskExecutors.BLOCKING)
final class ObservationRoutes {
  private static final List<Topic<?>> KINDS =
      Topics.FORECAST_INPUTS.stream().filter(t -> !t.equals(Topics.DEFINITIONS)).toList();

  private final View view;
  private final Reviews reviews;
  private final Rights rights;

  ObservationRoutes(View view, Reviews reviews, Rights rights) {
    this.rights = rights;
    this.view = view;
    this.reviews = reviews;
  }

  @Post(value = "/observations/{kind}", consumes = MediaType.ALL)
  HttpResponse<byte[]> observe(String kind, HttpRequest<?> request) {
    return reviews.accept(request, checked(kind, request));
  }

  @Post(value = "/observations/{kind}/preview", consumes = MediaType.ALL)
  HttpResponse<byte[]> preview(String kind, HttpRequest<?> request) {
    return reviews.preview(request, checked(kind, request));
  }

  private static List<? extends SpecificRecord> checked(String kind, HttpRequest<?> request) {
    for (Topic<?> topic : KINDS) {
      if (topic.name().equals(kind)) {
        return Writes.checked(topic, Bodies.objects(request));
      }
    }
    List<String> names = KINDS.stream().map(Topic::name).toList();
    throw Problem.notFound("kind is " + kind + ": must be one of " + String.join(", ", names));
  }

  @Get("/station-months")
  HttpResponse<InputStream> stationMonths(HttpRequest<?> request) {
    Query query = Query.of(request, "station", "variable", "from", "to", "fields");
    String station = query.required("station");
    rights.requireStation(Caller.of(request), station);
    String variable = query.choice("variable", "TEMPERATURE_C", "DISCHARGE_M3S");
    LocalDate from = query.date("from").orElse(LocalDate.MIN).withDayOfMonth(1);
    LocalDate to = query.date("to").orElse(LocalDate.MAX);
    return Replies.streamed(
        Topics.STATION_MONTHS,
        view.under(Topics.STATION_MONTHS, station + "/" + variable + "/")
            .filter(month -> !month.getMonth().isBefore(from) && !month.getMonth().isAfter(to)),
        query);
  }
}
