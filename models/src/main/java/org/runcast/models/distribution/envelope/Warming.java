package org.runcast.models.distribution.envelope;

import org.runcast.models.distribution.ocean.Globe;

/** How much warmer than its layers the sea is. */
@FunctionalInterface
public interface Warming {
  Warming NONE = (cell, year) -> 0;

  /** In °C, a number of years after the start. */
  double at(int cell, int year);

  default Warming plus(Warming other) {
    return (cell, year) -> at(cell, year) + other.at(cell, year);
  }

  /**
   * A steady rise whose rate is linear in latitude (Cheung, Lam and Pauly 2008, Table 2).
   *
   * @param equatorC the rise in a year at the equator
   * @param poleC the rise in a year at the poles
   */
  static Warming byLatitude(Globe globe, double equatorC, double poleC) {
    return (cell, year) ->
        year * (equatorC + (poleC - equatorC) * Math.abs(globe.latitude(cell)) / 90);
  }
}
