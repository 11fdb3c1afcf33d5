package org.runcast.models.returns;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.runcast.models.returns.Form.Term;

/** One stock's last few seasons: enough to reach back some generations. */
record Broods(NavigableMap<Integer, StockYear> years, FadingMean usualSpawners) {
  static final Broods NONE = new Broods(new TreeMap<>(), FadingMean.withHalfLife(35));

  /** A stock or an age that has been absent for longer is no longer part of the run. */
  static final int MOST_SEASONS_ABSENT = 3;

  private static final int YEARS_KEPT = 20;

  /** Ricker's curve is not followed further than this multiple of the usual spawners. */
  private static final double MOST_CROWDING = 6;

  Broods after(int year, StockYear stock) {
    NavigableMap<Integer, StockYear> kept = new TreeMap<>(years.tailMap(year - YEARS_KEPT));
    kept.put(year, stock);
    return new Broods(
        kept, stock.spawners() > 0 ? usualSpawners.plus(stock.spawners()) : usualSpawners);
  }

  /**
   * False for an adult age that the table has given up: one that its last few seasons lack, or that
   * is written in another way than its latest. Other ages now hold those fish.
   */
  boolean stillLists(Age age) {
    int seasons = 0;
    for (StockYear stock : years.descendingMap().values()) {
      if (stock.returns().containsKey(age)) {
        return true;
      }
      if (!Double.isNaN(stock.run())) {
        boolean rewritten =
            stock.returns().keySet().stream()
                .noneMatch(other -> !other.isJack() && other.isWrittenLike(age));
        if (++seasons > MOST_SEASONS_ABSENT || (seasons == 1 && rewritten)) {
          return false;
        }
      }
    }
    return false;
  }

  StockYear in(int year) {
    return years.getOrDefault(year, StockYear.UNKNOWN);
  }

  /** The value of every {@link Term} in order, or NaN, for the fish of one brood year. */
  double[] terms(int broodYear, double logSibling, double logParents) {
    double spawners = in(broodYear).spawners();
    double crowding = Math.min(MOST_CROWDING, spawners / usualSpawners.mean());
    return new double[] {
      logSibling, crowding >= 0 ? Math.log1p(spawners) : Double.NaN, crowding, logParents
    };
  }
}
