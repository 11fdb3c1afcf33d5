package org.runcast.models.distribution.population;

import java.util.BitSet;
import org.runcast.models.distribution.envelope.Climate;
import org.runcast.models.distribution.envelope.Envelope;
import org.runcast.models.distribution.larvae.Dispersal;
import org.runcast.models.distribution.larvae.Flow;
import org.runcast.models.distribution.larvae.LarvalDuration;
import org.runcast.models.distribution.ocean.Globe;
import org.runcast.models.distribution.ocean.Season;
import org.runcast.models.distribution.ocean.Side;

/**
 * A population under a changing climate (Cheung, Lam and Pauly 2008, chapter 1). For one thread.
 *
 * <p>The paper subtracts a baseline run, to discount the filling of cells that are suitable but
 * empty today. Here {@link Envelope#capacity} discounts it, so a slight change of climate has a
 * slight effect whatever its sign.
 */
public final class Simulation {
  private final Envelope envelope;
  private final Dynamics dynamics;
  private final Globe globe;
  private final LarvalDuration duration;
  private final Dispersal usual;
  private final Dispersal extreme;
  private final Stock stock;
  private final double[] settled;

  /** Goes on from a stock, and changes it in place. */
  public Simulation(Envelope envelope, Dynamics dynamics, Stock stock) {
    this.envelope = envelope;
    this.dynamics = dynamics;
    this.stock = stock;
    globe = envelope.ocean().globe();
    double meanLogTemperature =
        envelope.range().cells().stream()
            .mapToDouble(cell -> envelope.surfaceTemperatureC(cell, Climate.Year.TODAY))
            .map(LarvalDuration::logTemperature)
            .average()
            .orElseThrow();
    duration = new LarvalDuration(meanLogTemperature, dynamics.feedingLarvae());
    Flow flow = new Flow(envelope.ocean(), dynamics.diffusionM2s());
    usual = new Dispersal(flow, dynamics.larvalFate());
    extreme = new Dispersal(flow.extreme(), dynamics.larvalFate());
    settled = new double[globe.size()];
  }

  /**
   * Runs one year.
   *
   * @param extremeEvent whether larvae travel twice as far this year
   * @return the number of cells over which larvae were followed
   */
  public int advance(Climate.Year climate, boolean extremeEvent) {
    BitSet spawning = stock.cells();
    Dispersal dispersal = extremeEvent ? extreme : usual;
    BitSet drifted = dispersal.cover(spawning);
    BitSet reached = withinSwimmingReach(spawning);
    drifted.stream().filter(envelope::isHabitable).forEach(reached::set);
    reached.stream().forEach(cell -> settled[cell] = 0);
    dispersal.settle(
        cell -> stock.density(cell) == 0 ? 0 : larvae(cell),
        cell -> duration.days(envelope.surfaceTemperatureC(cell, climate)),
        settled);
    new Arena(envelope, dynamics, reached, stock, climate).run(settled, stock);
    return drifted.cardinality();
  }

  /**
   * The share of a year's larvae that a season's range releases: spring's go with the summer range,
   * and rise from half at 10° to nine tenths at 50° (fig. 8).
   */
  static double spawningShare(Season season, double latitude) {
    if (season == Season.WHOLE_YEAR) {
      return 1;
    }
    double spring = 0.5 + 0.4 * Math.max(0, Math.min(1, (Math.abs(latitude) - 10) / 40));
    return (season == Season.NORTHERN_SUMMER) == (latitude >= 0) ? spring : 1 - spring;
  }

  private double larvae(int cell) {
    return dynamics.larvalProductionPerYear()
        * spawningShare(envelope.season(), globe.latitude(cell))
        * stock.density(cell)
        * globe.areaKm2(cell);
  }

  private BitSet withinSwimmingReach(BitSet occupied) {
    BitSet reached = (BitSet) occupied.clone();
    BitSet front = occupied;
    for (int step = 0; step < Arena.STEPS_PER_YEAR; step++) {
      BitSet next = new BitSet();
      for (int cell = front.nextSetBit(0); cell >= 0; cell = front.nextSetBit(cell + 1)) {
        for (Side side : Side.ALL) {
          int beside = globe.neighbour(cell, side);
          if (beside != Globe.NONE && !reached.get(beside) && envelope.isHabitable(beside)) {
            reached.set(beside);
            next.set(beside);
          }
        }
      }
      front = next;
    }
    return reached;
  }
}
