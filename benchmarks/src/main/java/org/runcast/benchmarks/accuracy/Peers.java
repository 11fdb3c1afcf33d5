package org.runcast.benchmarks.accuracy;

import static org.runcast.benchmarks.accuracy.Outcome.COMBINED;
import static org.runcast.benchmarks.accuracy.RealRuns.where;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.runcast.models.scoring.Scores;

/** Runcast beside the field's own in-season forecasts, as a table and as curves of error by day. */
final class Peers {
  private static final int[] BAY_DAYS = {
    166, 170, 176, 182, 186, 188, 190, 192, 194, 196, 198, 200
  };

  /** The fishery's Bayesian in-season model on those days, as Woodard (2023) gives it. */
  private static final double[] BAY_MAPE = {
    24.6, 19.8, 19.0, 17.4, 16.1, 13.7, 12.0, 10.1, 8.4, 6.3, 4.5, 3.1
  };

  /** His size models with the preseason forecast, when they are picked from earlier years only. */
  private static final double SIZE_AND_PRESEASON_MAPE = 13.5;

  private static final int SIZE_DAY = 176;
  private static final int COMMON_YEAR = 2001;

  private final Path folder;
  private final Table table =
      new Table("peers", "fishery and seasons", "day", "Runcast", "peer", "ahead", "the peer");
  private final ErrorPlot plot = new ErrorPlot();

  /** Takes the folder of the peers' forecasts. */
  Peers(Path folder) {
    this.folder = folder;
  }

  Table table() {
    return table;
  }

  ErrorPlot plot() {
    return plot;
  }

  /** Takes the forecasts of 2000-2023. */
  void addBristolBay(List<Outcome> all) {
    List<Outcome> early = where(all, one -> one.day() == SIZE_DAY);
    Mean ours = Mean.error(early, COMBINED);
    row(
        "Bristol Bay sockeye, 2000-2023",
        label(SIZE_DAY),
        ours,
        SIZE_AND_PRESEASON_MAPE,
        "Woodard's size models with the preseason forecast");
    row("", "", ours, Mean.error(early, "preseason").value(), "UW-FRI's preseason forecast");
    NavigableMap<Integer, Double> peer = new TreeMap<>();
    for (int i = 0; i < BAY_DAYS.length; i++) {
      peer.put(BAY_DAYS[i], BAY_MAPE[i]);
    }
    add(
        "Bristol Bay sockeye, 2005-2022",
        where(all, one -> one.year() >= 2005 && one.year() <= 2022),
        Outcome::day,
        peer,
        "the fishery's Bayesian model",
        List.of(166, 176, 182, 188, 192, 196, 200));
  }

  /** Takes the forecasts of 2009-2023. */
  void addBonneville(List<Outcome> all) throws IOException {
    NavigableMap<Integer, Double> peer = new TreeMap<>();
    for (String[] row : rows("bonneville-spring-chinook")) {
      if (row[1].equals("Inseasonfor-ARIMA")) {
        peer.put(day(MonthDay.parse("--" + row[0])), Double.parseDouble(row[2]));
      }
    }
    add(
        "Bonneville spring Chinook, 2009-2023",
        all,
        Peers::day,
        peer,
        "WDFW's Inseasonfor (ARIMA)",
        List.of(95, 105, 121, 130, 140));
  }

  /** Takes the forecasts of 1995-2017. */
  void addKuskokwim(List<Outcome> all) throws IOException {
    Map<Integer, Double> runs = new HashMap<>();
    all.forEach(one -> runs.put(one.year(), one.run()));
    NavigableMap<Integer, Double> peer = new TreeMap<>();
    for (String[] row : rows("kuskokwim-chinook")) {
      if (row[2].equals("Staton-posterior-mean-timing")) {
        LocalDate date = LocalDate.parse(row[0]);
        double run = runs.getOrDefault(date.getYear(), Double.NaN);
        double error = Math.abs(Scores.percentError(Double.parseDouble(row[3]), run));
        peer.merge(day(MonthDay.from(date)), error / runs.size(), Double::sum);
      }
    }
    add(
        "Kuskokwim Chinook, 1995-2017",
        all,
        Peers::day,
        peer,
        "Staton and Catalano's update",
        List.of(161, 175, 196));
  }

  private void add(
      String fishery,
      List<Outcome> all,
      ToIntFunction<Outcome> day,
      NavigableMap<Integer, Double> peer,
      String name,
      List<Integer> shown) {
    IntFunction<Mean> on =
        wanted -> Mean.error(where(all, one -> day.applyAsInt(one) == wanted), COMBINED);
    NavigableMap<Integer, Double> ours = new TreeMap<>();
    peer.keySet().forEach(one -> ours.put(one, on.apply(one).value()));
    plot.add(fishery, ours, name, peer);
    row(
        fishery,
        "mean, " + label(peer.firstKey()) + " to " + label(peer.lastKey()),
        Mean.error(where(all, one -> peer.containsKey(day.applyAsInt(one))), COMBINED),
        peer.values().stream().mapToDouble(Double::doubleValue).average().orElseThrow(),
        name);
    shown.forEach(
        one -> row("", label(one), on.apply(one), peer.getOrDefault(one, Double.NaN), ""));
  }

  private void row(String fishery, String day, Mean ours, double peer, String name) {
    String ahead = ours.value() < peer ? "Runcast" : "**peer**";
    table.row(fishery, day, ours, String.format(Locale.ROOT, "%.1f", peer), ahead, name);
  }

  private List<String[]> rows(String fishery) throws IOException {
    return Files.readAllLines(folder.resolve(fishery + ".csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  /** A day's date outside leap years. */
  static String label(int day) {
    return DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH)
        .format(LocalDate.ofYearDay(COMMON_YEAR, day));
  }

  private static int day(Outcome outcome) {
    return day(MonthDay.from(outcome.forecast().getAsOf()));
  }

  private static int day(MonthDay date) {
    return date.atYear(COMMON_YEAR).getDayOfYear();
  }
}
