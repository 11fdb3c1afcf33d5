package org.runcast.models.returns;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.runcast.models.run.Predictive;

/** A fishery's run: the sum of its stocks, whose errors are partly shared. It never changes. */
final class ReturnsModel {
  static final ReturnsModel NEW =
      new ReturnsModel(
          new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
          SharedErrors.NONE,
          CovariateEffects.NONE,
          new Coverage(FadingMean.withHalfLife(3), FadingMean.withHalfLife(12)),
          Calibration.NONE);

  /** The run's error is learned from only if this much of what was forecast was reported. */
  private static final double NEARLY_ALL = 0.9;

  /** A stock, and the last year for which it had returns; zero if it has had only spawners. */
  private record Tracked(StockModel model, int lastYear) {}

  /** ln(run / the table's total), and the squared errors of expecting it to stay as it was. */
  private record Coverage(FadingMean logs, FadingMean squares) {
    double log() {
      return logs.isEmpty() ? 0 : logs.mean();
    }

    Coverage after(double log) {
      return new Coverage(logs.plus(log), squares.plus(Math.pow(log - logs.mean(), 2)));
    }
  }

  /**
   * The stocks' forecasts, and what is added to the log of each.
   *
   * @param effects of covariates on all stocks
   * @param claimed the run's spread before calibration
   */
  private record Forecast(
      SortedMap<String, StockModel.Forecast> stocks,
      SortedMap<String, Double> effects,
      double shift,
      double logRun,
      double claimed) {}

  private final SortedMap<String, Tracked> stocks;
  private final SharedErrors shared;
  private final CovariateEffects covariates;
  private final Coverage coverage;
  private final Calibration calibration;

  private ReturnsModel(
      SortedMap<String, Tracked> stocks,
      SharedErrors shared,
      CovariateEffects covariates,
      Coverage coverage,
      Calibration calibration) {
    this.stocks = stocks;
    this.shared = shared;
    this.covariates = covariates;
    this.coverage = coverage;
    this.calibration = calibration;
  }

  /** The last year with returns; zero if there is none. */
  int lastYear() {
    return stocks.values().stream().mapToInt(Tracked::lastYear).max().orElse(0);
  }

  /** False for a table of jacks alone. */
  boolean hasAdults() {
    return stocks.values().stream().anyMatch(stock -> stock.model().hasAdults());
  }

  /** Empty until some adults have returned. */
  Optional<Outlook> outlook(int year, SortedMap<String, Double> known) {
    Forecast forecast = forecast(year, known);
    if (forecast.stocks().isEmpty()) {
      return Optional.empty();
    }
    List<Outlook.Stock> parts = new ArrayList<>();
    forecast
        .stocks()
        .forEach((name, stock) -> parts.add(part(name, year, stock, forecast.shift())));
    double total = parts.stream().mapToDouble(part -> part.run().median()).sum();
    SortedMap<String, Double> effects = new TreeMap<>(forecast.effects());
    for (StockModel.Forecast stock : forecast.stocks().values()) {
      double share = Math.exp(stock.log() + forecast.shift()) / total;
      stock.effects().forEach((name, effect) -> effects.merge(name, share * effect, Double::sum));
    }
    Predictive run = Predictive.ofLog(forecast.logRun(), calibration.applied(forecast.claimed()));
    return Optional.of(new Outlook(year, run, List.copyOf(parts), shared.correlation(), effects));
  }

  /** The model that has also seen a later season. Its run, in fish, may be NaN. */
  ReturnsModel after(
      int year, SortedMap<String, StockYear> table, double run, SortedMap<String, Double> known) {
    Forecast made = forecast(year, known);
    double effect = CovariateEffects.sum(made.effects());
    SortedMap<String, StockYear> seen = withSpawnersOfOnlyStock(table);
    SortedMap<String, Tracked> learned = new TreeMap<>(stocks);
    List<SharedErrors.Miss> misses = new ArrayList<>();
    seen.forEach(
        (name, stock) -> {
          Tracked before = stocks.getOrDefault(name, new Tracked(StockModel.NEW, 0));
          StockModel.Forecast own = made.stocks().get(name);
          StockModel model =
              before.model().after(year, stock, own, known, effect, shared.expected());
          learned.put(
              name, new Tracked(model, stock.returns().isEmpty() ? before.lastYear() : year));
          double error =
              own == null ? Double.NaN : StockModel.outcome(own, stock) - own.log() - effect;
          if (own != null && !Double.isNaN(error)) {
            misses.add(new SharedErrors.Miss(error, Math.exp(own.log()), own.spread()));
          }
        });
    double expected = made.stocks().values().stream().mapToDouble(own -> Math.exp(own.log())).sum();
    double reported = misses.stream().mapToDouble(SharedErrors.Miss::median).sum();
    double total =
        seen.values().stream().mapToDouble(StockYear::run).filter(fish -> fish > 0).sum();
    boolean whole = reported >= NEARLY_ALL * expected;
    Coverage covered = whole ? coverage.after(Math.log(run / total)) : coverage;
    double error = Math.log(run) - made.logRun();
    // A run that is only the sum of an incomplete table says nothing of the forecast.
    if (!Double.isFinite(error) || (!whole && Math.abs(run - total) < 1)) {
      return new ReturnsModel(learned, shared.after(misses), covariates, covered, calibration);
    }
    if (misses.isEmpty()) {
      misses.add(new SharedErrors.Miss(error + shared.expected(), expected, made.claimed()));
    }
    return new ReturnsModel(
        learned,
        shared.after(misses),
        covariates.after(known, error + effect),
        covered,
        calibration.after(error, made.claimed()));
  }

  private Forecast forecast(int year, SortedMap<String, Double> known) {
    int oldest = lastYear() - Broods.MOST_SEASONS_ABSENT;
    SortedMap<String, StockModel.Forecast> forecasts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    stocks.forEach(
        (name, stock) -> {
          if (stock.lastYear() >= oldest) {
            stock.model().forecast(year, known).ifPresent(own -> forecasts.put(name, own));
          }
        });
    LogSum sum = new LogSum();
    forecasts.values().forEach(own -> sum.add(Math.exp(own.log()), own.claimed()));
    SortedMap<String, Double> effects = covariates.of(known);
    double shift = shared.expected() + CovariateEffects.sum(effects);
    return new Forecast(
        forecasts,
        effects,
        shift,
        Math.log(sum.sumOfMedians()) + shift + coverage.log(),
        Math.hypot(sum.spread(shared.correlation()), Math.sqrt(coverage.squares().towards(0, 1))));
  }

  /** Where there is one stock, the spawners are its own, whatever name they are under. */
  private SortedMap<String, StockYear> withSpawnersOfOnlyStock(SortedMap<String, StockYear> table) {
    SortedSet<String> named = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    stocks.entrySet().stream()
        .filter(stock -> stock.getValue().lastYear() > 0)
        .forEach(stock -> named.add(stock.getKey()));
    table.entrySet().stream()
        .filter(stock -> !stock.getValue().returns().isEmpty())
        .forEach(stock -> named.add(stock.getKey()));
    if (named.size() != 1) {
      return table;
    }
    StockYear only = table.getOrDefault(named.first(), StockYear.UNKNOWN);
    double spawners =
        only.spawners() >= 0
            ? only.spawners()
            : table.values().stream()
                .mapToDouble(StockYear::spawners)
                .filter(fish -> fish >= 0)
                .reduce(Double::sum)
                .orElse(Double.NaN);
    return new TreeMap<>(Map.of(named.first(), new StockYear(only.returns(), spawners)));
  }

  private Outlook.Stock part(String name, int year, StockModel.Forecast stock, double shift) {
    Predictive run = Predictive.ofLog(stock.log() + shift, stock.spread());
    StockModel model = Objects.requireNonNull(stocks.get(name)).model();
    return new Outlook.Stock(name, run, model.ages(year, stock, run));
  }
}
