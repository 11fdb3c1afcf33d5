package org.runcast.ingest.feeds;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Period;

/**
 * A gridded field from ERDDAP's griddap, at a point or averaged over a box.
 *
 * <p>The server refuses a time outside its axis and moves any other to the nearest it has, so the
 * axis is read first and only its own times are asked for.
 */
final class ErddapGrid implements Source {
  private static final int ROWS_PER_REQUEST = 100_000;
  private static final int MOST_STEPS = 366;

  private final ErddapVariable variable;
  private final String dimensions;
  private List<Instant> axis = List.of();

  /** One until a reply has shown how many cells the region holds. */
  private int stepsPerRequest = 1;

  /** A level is the depth or altitude, for a dataset that has that dimension. */
  ErddapGrid(ErddapVariable variable, @Nullable Double level, Region region) {
    this.variable = variable;
    dimensions = (level == null ? "" : Region.dimension(level, level)) + region.dimensions();
  }

  @Override
  public String series() {
    return "erddap-grid " + variable.dataset() + " " + variable.name() + dimensions;
  }

  @Override
  public boolean givesMonths() {
    return variable.period() == Period.MONTH;
  }

  @Override
  public boolean knowsItsGaps() {
    return variable.period() == Period.DAY;
  }

  @Override
  public Stretch fetch(Days days, Http http) throws InterruptedException {
    List<Instant> known = takeAxis(http);
    LocalDate last = days.lastUpTo(day(known.get(known.size() - 1)));
    List<Instant> wanted = between(known, days.first(), last);
    List<Instant> steps = firstSteps(wanted, days.size());
    List<Sample> means = read(steps, http);
    boolean all = steps.size() == wanted.size();
    LocalDate through = all ? last : day(steps.get(steps.size() - 1));
    axis = all ? List.of() : known;
    return new Stretch(means, through, gaps(known, days.first(), through), null);
  }

  @Override
  public List<Sample> refill(Set<LocalDate> gaps, RequestSize size, Http http)
      throws InterruptedException {
    List<Instant> known = takeAxis(http);
    List<LocalDate> found = known.stream().map(ErddapGrid::day).filter(gaps::contains).toList();
    if (found.isEmpty()) {
      return List.of();
    }
    List<Instant> steps =
        firstSteps(between(known, found.get(0), found.get(found.size() - 1)), size);
    return read(steps, http).stream().filter(sample -> gaps.contains(sample.utcDay())).toList();
  }

  /** The axis is kept only between the stretches of one poll, and never after a failure. */
  private List<Instant> takeAxis(Http http) throws InterruptedException {
    List<Instant> known = axis.isEmpty() ? readAxis(http) : axis;
    axis = List.of();
    return known;
  }

  private static List<Instant> between(List<Instant> times, LocalDate first, LocalDate last) {
    return times.stream()
        .filter(time -> !day(time).isBefore(first) && !day(time).isAfter(last))
        .toList();
  }

  /** Those for one request, which ends with a whole day, however many steps that has. */
  private List<Instant> firstSteps(List<Instant> wanted, RequestSize size) {
    if (wanted.isEmpty()) {
      return wanted;
    }
    int count = size.of(Math.min(stepsPerRequest, wanted.size()));
    return between(wanted, LocalDate.MIN, day(wanted.get(count - 1)));
  }

  private List<Sample> read(List<Instant> steps, Http http) throws InterruptedException {
    if (steps.isEmpty()) {
      return List.of();
    }
    String times = "[(" + steps.get(0) + "):(" + steps.get(steps.size() - 1) + ")]";
    ErddapCsv table =
        ErddapCsv.parse(
            http.get(
                variable.request("griddap", Http.encode(variable.name() + times + dimensions))));
    int cells = Math.max(1, table.rows().size() / steps.size());
    stepsPerRequest = Math.max(1, Math.min(MOST_STEPS, ROWS_PER_REQUEST / cells));
    return means(table, variable);
  }

  /** The days that the axis skips. One that skips most, as weekly composites do, has no gaps. */
  private List<LocalDate> gaps(List<Instant> known, LocalDate first, LocalDate last) {
    Set<LocalDate> held = known.stream().map(ErddapGrid::day).collect(Collectors.toSet());
    List<LocalDate> skipped =
        day(known.get(0))
            .datesUntil(day(known.get(known.size() - 1)))
            .filter(day -> !held.contains(day))
            .toList();
    if (!knowsItsGaps() || skipped.size() > held.size()) {
      return List.of();
    }
    return skipped.stream().filter(day -> !day.isBefore(first) && !day.isAfter(last)).toList();
  }

  private List<Instant> readAxis(Http http) throws InterruptedException {
    Reply reply = http.get(variable.request("griddap", "time"));
    ErddapCsv table = ErddapCsv.parse(reply);
    if (table.rows().isEmpty()) {
      throw reply.unexpected("a time axis");
    }
    int at = table.column("time");
    return table.rows().stream()
        .map(row -> Sample.isoTime(row.get(at), Period.INSTANT))
        .sorted()
        .toList();
  }

  /**
   * Each time's mean over the cells that have a value, weighted by area: the cosine of latitude.
   */
  static List<Sample> means(ErddapCsv table, ErddapVariable variable) {
    int timeAt = table.column("time");
    int latitudeAt = table.column("latitude");
    var values = variable.valuesOf(table);
    Map<String, WeightedMean> byTime = new LinkedHashMap<>();
    for (List<String> row : table.rows()) {
      WeightedMean mean = byTime.computeIfAbsent(row.get(timeAt), time -> new WeightedMean());
      Double latitude = Sample.number(row.get(latitudeAt));
      if (latitude == null) {
        throw new FeedException(
            "the reply has the latitude " + FeedException.quote(row.get(latitudeAt)));
      }
      values.apply(row).ifPresent(value -> mean.add(value, Math.cos(Math.toRadians(latitude))));
    }
    List<Sample> samples = new ArrayList<>();
    byTime.forEach(
        (time, mean) ->
            samples.add(new Sample(variable.period(), variable.time(time), mean.value())));
    return Sample.oneSeries(samples, "for several values a day, set period: instant");
  }

  private static LocalDate day(Instant time) {
    return LocalDate.ofInstant(time, ZoneOffset.UTC);
  }

  private static final class WeightedMean {
    private double sum;
    private double weights;

    void add(double value, double weight) {
      sum += value * weight;
      weights += weight;
    }

    @Nullable Double value() {
      return weights > 0 ? sum / weights : null;
    }
  }
}
