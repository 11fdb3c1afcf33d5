package org.runcast.models.returns;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.PastSeason;
import org.runcast.models.run.SeasonData;

/**
 * What one stock did in one season.
 *
 * @param returns in fish; empty if none were reported
 * @param spawners in fish, or NaN
 */
record StockYear(Map<Age, Double> returns, double spawners) {
  static final StockYear UNKNOWN = new StockYear(Map.of(), Double.NaN);

  private static final Age ALL_AGES = Age.of("all");
  private static final Age JACK = Age.of(Age.JACK);

  /** A season's stocks, by their names in any case. */
  static SortedMap<String, StockYear> byStock(SeasonData season) {
    SortedMap<String, Map<Age, Double>> returns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Input input : season.all(Kinds.RETURNS_BY_AGE)) {
      if (input.latest() >= 0) {
        returns
            .computeIfAbsent(input.name(), name -> new TreeMap<>())
            .merge(Age.of(input.part()), input.latest(), Double::sum);
      }
    }
    SortedMap<String, StockYear> stocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    returns.forEach((name, ages) -> stocks.put(name, new StockYear(ages, Double.NaN)));
    for (Input input : season.all(Kinds.SPAWNERS)) {
      stocks.put(
          input.name(),
          new StockYear(returns.getOrDefault(input.name(), Map.of()), input.latest()));
    }
    return stocks;
  }

  /** A season as one stock of one age, and its jacks. */
  static StockYear whole(PastSeason season) {
    Map<Age, Double> returns =
        new TreeMap<>(Map.of(ALL_AGES, season.run(), JACK, jacks(season.data())));
    returns.values().removeIf(fish -> fish.isNaN());
    return new StockYear(returns, season.data().total(Kinds.SPAWNERS));
  }

  /** The jacks of all stocks; NaN if none was reported. */
  static double jacks(SeasonData season) {
    return byStock(season).values().stream()
        .mapToDouble(stock -> stock.fish(JACK))
        .filter(fish -> fish >= 0)
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }

  /** NaN if it was not reported. */
  double fish(Age age) {
    return returns.getOrDefault(age, Double.NaN);
  }

  /** All ages but jacks; NaN if none was reported. */
  double run() {
    return returns.entrySet().stream()
        .filter(entry -> !entry.getKey().isJack())
        .mapToDouble(Map.Entry::getValue)
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }
}
