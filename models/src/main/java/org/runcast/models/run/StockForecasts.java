package org.runcast.models.run;

import java.util.Map;

/**
 * A trained method that also forecasts each stock, which is then the prior of the river of that
 * name.
 */
public interface StockForecasts {
  /** Each stock's catch plus escapement, by its name in any case; empty if there is no forecast. */
  Map<String, Distribution> stocks(SeasonData known, int day);
}
