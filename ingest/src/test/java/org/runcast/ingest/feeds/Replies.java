package org.runcast.ingest.feeds;

import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Period;

/** Each parser, applied to a reply's text. */
final class Replies {
  private static final String URL = "http://127.0.0.1";

  private Replies() {}

  static Reply of(int status, String text) {
    return new Reply(URI.create(URL), status, text.getBytes(StandardCharsets.UTF_8));
  }

  static List<Sample> table(Reply reply, String name, @Nullable String flag) {
    return new ErddapTable(variable(name, Period.INSTANT), List.of(), flag, Set.of("1", "2"))
        .parse(reply);
  }

  static List<Sample> grid(Reply reply) {
    return ErddapGrid.means(ErddapCsv.parse(reply), variable("sst", Period.DAY));
  }

  static List<Sample> waterServices(Reply reply, String site, Measure measure, String... accepted) {
    return new UsgsWaterServices(
            URL, new UsgsSeries(site, measure, Period.INSTANT, null, Set.of(accepted)))
        .parse(reply, LocalDate.MAX)
        .samples();
  }

  static List<Sample> waterData(Reply reply) {
    UsgsSeries series =
        new UsgsSeries("01", Measure.WATER_TEMPERATURE, Period.INSTANT, null, Set.of());
    Map<String, List<Sample>> bySensor = new TreeMap<>();
    new UsgsWaterData(URL, series, null).readPage(reply, bySensor);
    return series.choose(bySensor, LocalDate.MAX).samples();
  }

  private static ErddapVariable variable(String name, Period period) {
    return new ErddapVariable(URL, "set", name, Measure.WATER_TEMPERATURE, null, period);
  }
}
