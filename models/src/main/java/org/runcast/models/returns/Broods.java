package org.runcast.models.returns;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.runcast.models.returns.Form.Term;

/** One stock's last few seasons: enough to reach back some generations. */
record Broods(NavigableMap<Integer, StockYear> years, FadingMean usualSpawners) {
  static final Broods NONE = new Broods(new TreeMap<>(), FadingMean.withHalfLife(35));

  private static final int YEARS_KEPT = 20;

  /** Ricker's curve is not followed further than this multiple of the usual spawners. */
  private static final double MOST_CROWDING = 6;

  Broods after(int year, StockYear stock) {
    NavigableMap<Integer, StockYear> kept = new TreeMap<>(years.tailMap(year - YEARS_KEPT));
    kept.put(year, stock);
    return new Broods(
        kept, stock.spawners() > 0 ? usualSpawners.plus(stock.spawners()) : usualSpawners);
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
