package org.runcast.ingest.feeds;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.runcast.events.Period;

/** A gauge on USGS WaterServices, the older service that is to close early in 2027. */
record UsgsWaterServices(String url, UsgsSeries gauge) implements Source {
  private static final int MOST_DAILY_DAYS = 3650;
  private static final int MOST_INSTANT_DAYS = 92;

  @Override
  public String series() {
    return gauge.name();
  }

  @Override
  public Stretch fetch(Days days, Http http) throws InterruptedException {
    boolean daily = gauge.period() == Period.DAY;
    LocalDate last = days.lastWithin(daily ? MOST_DAILY_DAYS : MOST_INSTANT_DAYS);
    // Without a zone the service would take instants as the site's local time.
    String query =
        String.join(
            "&",
            daily ? "/dv/?statCd=" + UsgsSeries.DAILY_MEAN + "&format=json" : "/iv/?format=json",
            "sites=" + gauge.site(),
            "parameterCd=" + gauge.parameter(),
            "startDT=" + days.first() + (daily ? "" : "T00:00Z"),
            "endDT=" + last + (daily ? "" : "T23:59Z"));
    return parse(http.get(url + query), last);
  }

  Stretch parse(Reply reply, LocalDate through) {
    JsonNode all = reply.ok().json().path("value").path("timeSeries");
    if (!all.isArray()) {
      throw reply.unexpected("time series");
    }
    Map<String, List<Sample>> bySensor = new TreeMap<>();
    for (JsonNode series : all) {
      if (series.at("/sourceInfo/siteCode/0/value").asText().equals(gauge.site())
          && series.at("/variable/variableCode/0/value").asText().equals(gauge.parameter())) {
        String unit = series.at("/variable/unit/unitCode").asText();
        for (JsonNode block : series.path("values")) {
          List<Sample> samples =
              bySensor.computeIfAbsent(
                  block.at("/method/0/methodID").asText(), id -> new ArrayList<>());
          for (JsonNode row : block.path("value")) {
            samples.add(
                gauge.sample(
                    row.path("dateTime").asText(),
                    row.path("value"),
                    unit,
                    row.path("qualifiers")));
          }
        }
      }
    }
    if (bySensor.isEmpty()
        && all.valueStream().anyMatch(series -> !series.path("values").isEmpty())) {
      throw new FeedException(reply.uri() + " answered with other series, and none of " + series());
    }
    return gauge.choose(bySensor, through);
  }
}
