package org.runcast.benchmarks.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.AnnualKind;
import org.runcast.events.AnnualValue;
import org.runcast.events.Estimate;
import org.runcast.events.Intervals;
import org.runcast.events.PreseasonForecast;
import org.runcast.events.SeasonOutlook;
import org.runcast.events.StockOutlook;
import org.runcast.fishery.Fishery;
import org.runcast.ingest.DataFolder;

/** Forecasts made before the season, without the agency's, beside those that others made. */
public final class Outlooks {
  private static final String WHOLE_RUN = "";

  /** One forecast of a run or a stock, and a peer's; NaN if the peer made none. */
  private record Tried(Estimate ours, double peer, double observed) {
    boolean held() {
      Intervals range = Objects.requireNonNull(ours.getIntervals());
      return observed >= range.getLower80() && observed <= range.getUpper80();
    }
  }

  private final Path data;
  private final Table table =
      new Table(
          "outlooks",
          "run",
          "seasons",
          "forecasts",
          "MAPE",
          "log ratio",
          "in 80%",
          "peer",
          "its MAPE",
          "its log ratio");
  private final List<Tried> withPeers = new ArrayList<>();

  private Outlooks(Path data) {
    this.data = data;
  }

  public static Table table(Path data) throws IOException {
    Outlooks all = new Outlooks(data);
    List<SeasonOutlook> bay = all.outlooks("bristol-bay");
    Map<String, Double> issued = all.peer("bristol-bay", "UW-FRI");
    all.row("Bristol Bay sockeye", runs(bay, all.agency("bristol-bay")), 2000, 2023, "UW-FRI");
    all.row("its rivers", stocks(bay, issued), 2000, 2023, "UW-FRI");
    List<SeasonOutlook> fraser = all.outlooks("fraser-sockeye");
    Map<String, Double> dfo = all.peer("fraser-sockeye", "DFO");
    dfo.keySet().retainAll(all.peer("fraser-sockeye", "Xu-RickerBasic").keySet());
    all.row("Fraser sockeye, 17 stocks", stocks(fraser, dfo), 2009, 2020, "DFO");
    Map<String, Double> wdfw = all.peer("oregon-coho", "WDFW-ARIMA-ensemble");
    all.row("Oregon coho", stocks(all.outlooks("oregon-coho"), wdfw), 2008, 2022, "WDFW");
    all.table.row(
        "these four", "", all.withPeers.size(), "", "", coverage(all.withPeers), "", "", "");
    all.row("Bristol Bay's rivers", stocks(bay, Map.of()), 1975, 1999, "");
    all.row("Fraser sockeye, all stocks", stocks(fraser, Map.of()), 1975, 2008, "");
    all.row(
        "Bonneville spring Chinook",
        runs(all.outlooks("bonneville-spring-chinook"), Map.of()),
        1986,
        2023,
        "");
    all.row("Bonneville coho", runs(all.outlooks("bonneville-coho"), Map.of()), 1996, 2018, "");
    return all.table;
  }

  private List<SeasonOutlook> outlooks(String fishery) {
    DataFolder folder = DataFolder.read(data.resolve(fishery));
    List<SpecificRecord> events = new ArrayList<>(folder.events());
    events.removeIf(
        event ->
            event instanceof PreseasonForecast
                || (event instanceof AnnualValue value
                    && value.getKind() == AnnualKind.PRESEASON_FORECAST));
    return Fishery.of(folder.definition(), events).outlooks();
  }

  private Map<String, Double> agency(String fishery) {
    Map<String, Double> forecasts = new HashMap<>();
    for (SpecificRecord event : DataFolder.read(data.resolve(fishery)).events()) {
      if (event instanceof AnnualValue value && value.getKind() == AnnualKind.PRESEASON_FORECAST) {
        forecasts.put(value.getYear() + WHOLE_RUN, value.getFish());
      }
    }
    return forecasts;
  }

  /** By year and stock, from rows of year, stock, model and forecast. */
  private Map<String, Double> peer(String fishery, String model) throws IOException {
    Map<String, Double> forecasts = new HashMap<>();
    for (String line :
        Files.readAllLines(data.resolveSibling("reference/peers/" + fishery + ".csv"))) {
      String[] cells = line.split(",", -1);
      if (cells[2].equals(model)) {
        forecasts.put(cells[0] + cells[1], Double.parseDouble(cells[3]));
      }
    }
    return forecasts;
  }

  private static NavigableMap<Integer, List<Tried>> runs(
      List<SeasonOutlook> outlooks, Map<String, Double> peer) {
    NavigableMap<Integer, List<Tried>> byYear = new TreeMap<>();
    for (SeasonOutlook one : outlooks) {
      double theirs = peer.getOrDefault(one.getSeason() + WHOLE_RUN, Double.NaN);
      double observed = Objects.requireNonNullElse(one.getObserved(), 0.0);
      byYear.put(one.getSeason(), List.of(new Tried(one.getCombined(), theirs, observed)));
    }
    return byYear;
  }

  private static NavigableMap<Integer, List<Tried>> stocks(
      List<SeasonOutlook> outlooks, Map<String, Double> peer) {
    NavigableMap<Integer, List<Tried>> byYear = new TreeMap<>();
    for (SeasonOutlook one : outlooks) {
      for (StockOutlook stock : one.getStocks()) {
        double theirs = peer.getOrDefault(one.getSeason() + stock.getStock(), Double.NaN);
        double observed = Objects.requireNonNullElse(stock.getObserved(), 0.0);
        byYear
            .computeIfAbsent(one.getSeason(), year -> new ArrayList<>())
            .add(new Tried(stock.getEstimate(), theirs, observed));
      }
    }
    return byYear;
  }

  /** With a peer, only the forecasts that it made too. */
  private void row(
      String name, NavigableMap<Integer, List<Tried>> byYear, int first, int last, String peer) {
    List<Tried> tried =
        byYear.subMap(first, true, last, true).values().stream()
            .flatMap(List::stream)
            .filter(one -> one.observed() > 0 && (peer.isEmpty() || one.peer() > 0))
            .toList();
    if (!peer.isEmpty()) {
      withPeers.addAll(tried);
    }
    table.row(
        name,
        first + "-" + last,
        tried.size(),
        mean("%.1f%%", tried, one -> 100 * Math.abs(one.ours().getFish() / one.observed() - 1)),
        mean("%.2f", tried, one -> Math.abs(Math.log(one.ours().getFish() / one.observed()))),
        coverage(tried),
        peer,
        mean("%.1f%%", tried, one -> 100 * Math.abs(one.peer() / one.observed() - 1)),
        mean("%.2f", tried, one -> Math.abs(Math.log(one.peer() / one.observed()))));
  }

  private static String coverage(List<Tried> tried) {
    return mean("%.0f%%", tried, one -> one.held() ? 100 : 0);
  }

  private static String mean(String format, List<Tried> tried, ToDoubleFunction<Tried> measure) {
    double mean = tried.stream().mapToDouble(measure).average().orElse(Double.NaN);
    return Double.isNaN(mean) ? "" : String.format(Locale.ROOT, format, mean);
  }
}
