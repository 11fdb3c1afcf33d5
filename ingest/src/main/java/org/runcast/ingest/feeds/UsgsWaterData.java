package org.runcast.ingest.feeds;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Period;

/** A gauge on the USGS Water Data API, whose results come in pages. */
final class UsgsWaterData implements Source {
  private static final int PAGE_ROWS = 10_000;
  private static final int MOST_PAGES = 50;
  private static final int MOST_DAILY_DAYS = 7300;

  /** Well within the service's three years, to keep a stretch small in memory. */
  private static final int MOST_INSTANT_DAYS = 366;

  private final String items;
  private final UsgsSeries series;
  private final Map<String, String> headers;

  /** The key goes in a header, so that no logged address holds it. */
  UsgsWaterData(String url, UsgsSeries series, @Nullable String apiKey) {
    this.series = series;
    items =
        url
            + "/collections/"
            + (series.period() == Period.DAY ? "daily" : "continuous")
            + "/items?";
    headers = apiKey == null ? Map.of() : Map.of("X-Api-Key", apiKey);
  }

  @Override
  public String series() {
    return series.name();
  }

  @Override
  public Stretch fetch(Days days, Http http) throws InterruptedException {
    boolean daily = series.period() == Period.DAY;
    LocalDate last = days.lastWithin(daily ? MOST_DAILY_DAYS : MOST_INSTANT_DAYS);
    String span =
        daily ? days.first() + "/" + last : days.first() + "T00:00:00Z/" + last + "T23:59:59Z";
    String query =
        String.join(
            "&",
            "f=json",
            "monitoring_location_id=USGS-" + series.site(),
            "parameter_code="
                + series.parameter()
                + (daily ? "&statistic_id=" + UsgsSeries.DAILY_MEAN : ""),
            "time=" + Http.encode(span),
            "limit=" + PAGE_ROWS);
    Map<String, List<Sample>> bySensor = new TreeMap<>();
    for (int page = 0; page < MOST_PAGES; page++) {
      Optional<String> next = readPage(http.get(items + query, headers), bySensor);
      if (next.isEmpty()) {
        return series.choose(bySensor, last);
      }
      query = next.get();
    }
    throw new FeedException(items + query + " goes on for more than " + MOST_PAGES + " pages");
  }

  /**
   * Returns the next page's query. Its host and path are ignored: those are the operator's to
   * choose.
   */
  Optional<String> readPage(Reply reply, Map<String, List<Sample>> bySensor) {
    JsonNode json = reply.ok().json();
    if (!json.path("features").isArray()) {
      throw reply.unexpected("features");
    }
    for (JsonNode feature : json.path("features")) {
      JsonNode row = feature.path("properties");
      bySensor
          .computeIfAbsent(row.path("time_series_id").asText(), id -> new ArrayList<>())
          .add(
              series.sample(
                  row.path("time").asText(),
                  row.path("value"),
                  row.path("unit_of_measure").asText(),
                  row.path("qualifier")));
    }
    for (JsonNode link : json.path("links")) {
      if (link.path("rel").asText().equals("next") && !json.path("features").isEmpty()) {
        String href = link.path("href").asText();
        return Optional.of(href.substring(href.indexOf('?') + 1));
      }
    }
    return Optional.empty();
  }
}
