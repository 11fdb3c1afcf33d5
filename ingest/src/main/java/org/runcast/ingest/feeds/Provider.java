package org.runcast.ingest.feeds;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The services a feed can name, with their addresses and how often each has something new. */
enum Provider {
  NDBC("https://www.ndbc.noaa.gov", 1, 40),
  COOPS("https://api.tidesandcurrents.noaa.gov/api/prod", 1, 7),
  OISST("https://coastwatch.pfeg.noaa.gov/erddap", 6, 30),
  ERDDAP_GRID(null, 6, 30),
  ERDDAP_TABLE(null, 1, 7),
  USGS("https://api.waterdata.usgs.gov/ogcapi/v1", 1, 30),
  USGS_WATERSERVICES("https://waterservices.usgs.gov/nwis", 1, 30),
  TABLE(null, 1, 60),
  DART("https://www.cbr.washington.edu/dart", 1, 60),
  ADFG("https://www.adfg.alaska.gov/sf/FishCounts", 1, 60);

  private final @Nullable String url;
  private final int everyHours;
  private final int recheckDays;

  Provider(@Nullable String url, int everyHours, int recheckDays) {
    this.url = url;
    this.everyHours = everyHours;
    this.recheckDays = recheckDays;
  }

  Optional<String> url() {
    return Optional.ofNullable(url);
  }

  Duration every() {
    return Duration.ofHours(everyHours);
  }

  int recheckDays() {
    return recheckDays;
  }

  /** Whether it gives a fishery tables, and not a station readings. */
  boolean givesTables() {
    return this == TABLE || this == DART || this == ADFG;
  }

  List<Measure> measures() {
    return switch (this) {
      case OISST -> List.of(Measure.WATER_TEMPERATURE);
      case NDBC, COOPS -> List.of(Measure.WATER_TEMPERATURE, Measure.AIR_TEMPERATURE);
      default -> List.of(Measure.values());
    };
  }
}
