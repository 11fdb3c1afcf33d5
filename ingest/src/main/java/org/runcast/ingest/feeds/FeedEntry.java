package org.runcast.ingest.feeds;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Period;
import org.runcast.topics.EventChecks;

/** Makes a feed of one entry in the operator's file. */
final class FeedEntry {
  private static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(2);
  private static final Duration SHORTEST_PUBLIC_POLL = Duration.ofMinutes(5);
  private static final String ERDDAP_NAME = "[A-Za-z][\\w-]{0,199}";

  /** QARTOD's "pass" and "not evaluated". */
  private static final Set<String> DEFAULT_GOOD_FLAGS = Set.of("1", "2");

  /** Keys that change a feed's readings without changing its series. Stored in each checkpoint. */
  private static final List<String> SHAPING_KEYS =
      List.of("period", "unit", "flag", "goodFlags", "sensor", "accept");

  private final Settings settings;
  private final UnaryOperator<@Nullable String> environment;
  private final Provider provider;
  private final Measure measure;
  private final String url;

  FeedEntry(Settings settings, Provider provider, UnaryOperator<@Nullable String> environment) {
    this.settings = settings;
    this.environment = environment;
    this.provider = provider;
    measure = settings.choice("measure", provider.measures()).orElse(Measure.WATER_TEMPERATURE);
    url = settings.required("url", settings.url("url", false).or(provider::url));
  }

  Feed feed() {
    String station =
        settings.required(
            "station",
            settings.matching("station", "\\P{Cc}{1,200}", "1 to 200 printable characters"));
    Source source = filled(source());
    LocalDate from = settings.required("from", settings.date("from"));
    if (from.getYear() < EventChecks.FIRST_YEAR) {
      throw settings.wrong("from", "must not be before " + EventChecks.FIRST_YEAR);
    }
    LocalDate until = settings.date("until").orElse(LocalDate.MAX);
    if (until.isBefore(from)) {
      throw settings.wrong("until", "is before from");
    }
    ZoneId zone = settings.zone("timeZone").orElse(ZoneId.of("UTC"));
    int largest = measure == Measure.DISCHARGE ? 1_000_000 : 30;
    Double offset = settings.number("offset", -largest, largest).orElse(null);
    Feed.Schedule schedule = schedule(settings, provider);
    settings.refuseOthers();
    StringBuilder shape =
        new StringBuilder(
            "url=" + url + " from=" + from + " timeZone=" + zone + " offset=" + offset);
    SHAPING_KEYS.stream()
        .filter(settings::has)
        .forEach(key -> shape.append(' ').append(key).append('=').append(settings.texts(key)));
    return new Feed(
        settings.origin(),
        station,
        measure.variable(),
        source,
        from,
        until,
        zone,
        offset,
        schedule,
        shape.toString());
  }

  static Feed.Schedule schedule(Settings settings, Provider provider) {
    Duration every = settings.duration("every").orElse(provider.every());
    if (!settings.has("url") && every.compareTo(SHORTEST_PUBLIC_POLL) < 0) {
      throw settings.wrong("every", "must be 5m or more for a public service");
    }
    return new Feed.Schedule(
        every,
        settings.duration("timeout").orElse(DEFAULT_TIMEOUT),
        settings
            .number("recheckDays", 2, 730)
            .map(Double::intValue)
            .orElse(provider.recheckDays()));
  }

  private Source source() {
    return switch (provider) {
      case NDBC -> new Ndbc(url, site("[A-Za-z0-9]{4,8}", "an NDBC id such as 46035"), measure);
      case COOPS -> new Coops(url, site("\\d{7}", "seven digits, such as 9465261"), measure);
      case OISST -> oisst();
      case ERDDAP_GRID -> grid(settings, url, region(settings, settings));
      case ERDDAP_TABLE -> table();
      case USGS -> new UsgsWaterData(url, usgs(), apiKey());
      case USGS_WATERSERVICES -> new UsgsWaterServices(url, usgs());
      case TABLE, DART, ADFG -> throw new IllegalArgumentException(provider + " gives tables");
    };
  }

  /** The source, with the second dataset that is to fill its gaps, if there is one. */
  private Source filled(Source own) {
    Optional<Settings> section =
        own.knowsItsGaps() ? settings.section("fillFrom") : Optional.empty();
    if (section.isEmpty()) {
      return own;
    }
    Settings fill = section.get();
    Region region =
        region(fill.has("latitude") ? fill : settings, fill.has("longitude") ? fill : settings);
    Source second = grid(fill, fill.url("url", false).orElse(url), region);
    double offset =
        fill.number("offset", -30, 30)
            .orElseThrow(
                () -> fill.refused("offset", "is missing: state 0 if the two datasets agree"));
    fill.refuseOthers();
    return new FilledSource(own, second, offset);
  }

  private Source grid(Settings keys, String server, Region region) {
    return new ErddapGrid(
        erddap(keys, server, Period.DAY),
        keys.number("depth", -20_000, 20_000).orElse(null),
        region);
  }

  private String site(String pattern, String form) {
    return settings.required("site", settings.matching("site", pattern, form));
  }

  private Source oisst() {
    Region region = region(settings, settings);
    double west = Oisst.signed(region.longitude1());
    double east = Oisst.signed(region.longitude2());
    if (west > east && (west < 0 || east > 0)) {
      throw settings.wrong("longitude", "must run from west to east");
    }
    return new Oisst(url, region);
  }

  private static Region region(Settings north, Settings east) {
    List<Double> latitudes = range(north, "latitude", -90, 90);
    List<Double> longitudes = range(east, "longitude", -180, 360);
    return new Region(
        latitudes.get(0),
        latitudes.get(latitudes.size() - 1),
        longitudes.get(0),
        longitudes.get(longitudes.size() - 1));
  }

  private static List<Double> range(Settings settings, String key, int least, int most) {
    List<Double> ends = settings.numbers(key, least, most);
    if (ends.isEmpty() || ends.size() > 2) {
      throw settings.refused(
          key, "must be one number for a point, or two for a box, as [56.5, 58]");
    }
    return ends;
  }

  private ErddapVariable erddap(Settings keys, String server, Period usualPeriod) {
    String unit = keys.text("unit").orElse(null);
    if (unit != null) {
      try {
        var unused = measure.from(unit);
      } catch (FeedException e) {
        throw keys.wrong(
            "unit", measure == Measure.DISCHARGE ? "must be m3/s or ft3/s" : "must be C, F or K");
      }
    }
    return new ErddapVariable(
        server,
        keys.required("dataset", keys.matching("dataset", ERDDAP_NAME, "an ERDDAP dataset id")),
        keys.required("variable", keys.matching("variable", ERDDAP_NAME, "a variable's name")),
        measure,
        unit,
        keys.choice("period", List.of(Period.values())).orElse(usualPeriod));
  }

  private Source table() {
    ErddapVariable variable = erddap(settings, url, Period.INSTANT);
    String flag = settings.matching("flag", ERDDAP_NAME, "a variable's name").orElse(null);
    List<String> good = settings.texts("goodFlags");
    if (flag == null && !good.isEmpty()) {
      throw settings.refused("goodFlags", "needs flag, the column that holds them");
    }
    return new ErddapTable(
        variable,
        settings.texts("where"),
        flag,
        good.isEmpty() ? DEFAULT_GOOD_FLAGS : Set.copyOf(good));
  }

  private UsgsSeries usgs() {
    return new UsgsSeries(
        site("(USGS-)?\\d{8,15}", "8 to 15 digits with any leading zero, such as 01542500")
            .replace("USGS-", ""),
        measure,
        settings.choice("period", List.of(Period.DAY, Period.INSTANT)).orElse(Period.DAY),
        settings.text("sensor").orElse(null),
        settings.texts("accept").stream().map(UsgsSeries::qualifier).collect(Collectors.toSet()));
  }

  private @Nullable String apiKey() {
    Optional<String> name = settings.text("apiKeyFrom");
    if (name.isEmpty()) {
      return null;
    }
    String key = environment.apply(name.get());
    if (key == null || !key.strip().matches("\\p{Graph}+")) {
      throw settings.refused("apiKeyFrom", "must name an environment variable that holds the key");
    }
    return key.strip();
  }
}
