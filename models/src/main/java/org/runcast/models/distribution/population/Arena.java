package org.runcast.models.distribution.population;

import java.util.Arrays;
import java.util.BitSet;
import org.runcast.models.distribution.envelope.Climate;
import org.runcast.models.distribution.envelope.Envelope;
import org.runcast.models.distribution.ocean.Globe;
import org.runcast.models.distribution.ocean.Side;

/**
 * One year of the cells that a population can reach (Cheung, Lam and Pauly 2008, eq. 1, 2 and
 * 11-17). Arrays here are indexed by position among those cells.
 *
 * <pre>
 * dA/dt = r A (1 − A/K) + (1 − P₀/P)(settlers + immigrants − emigrants)
 * emigration E = A · V/(π x) · k / (k + Pᵢ/Pⱼ)
 * net of those that turn back = E · (1 − Aⱼ/Kⱼ) / (k + 1 − Aⱼ/Kⱼ)</pre>
 *
 * <p>The net flow counts only where suitability has risen above today's, which is what holds
 * today's range in equilibrium.
 */
final class Arena {
  /** An adult crosses at most one side in each step, so this many in a year. */
  static final int STEPS_PER_YEAR = 6;

  private static final int SIDES = 4;

  private final Dynamics dynamics;
  private final int[] cells;
  private final double[] areaKm2;
  private final double[] density;
  private final double[] capacity;
  private final double[] establishing;
  private final int[] neighbours;
  private final double[] crossing;

  /** The cells must be habitable and include all that the stock occupies. */
  Arena(Envelope envelope, Dynamics dynamics, BitSet reached, Stock stock, Climate.Year year) {
    Globe globe = envelope.ocean().globe();
    this.dynamics = dynamics;
    cells = reached.stream().toArray();
    areaKm2 = new double[cells.length];
    density = new double[cells.length];
    capacity = new double[cells.length];
    establishing = new double[cells.length];
    double[] suitability = new double[cells.length];
    for (int i = 0; i < cells.length; i++) {
      int cell = cells[i];
      double today = envelope.suitability(cell, Climate.Year.TODAY);
      suitability[i] = envelope.suitability(cell, year);
      areaKm2[i] = globe.areaKm2(cell);
      density[i] = stock.density(cell);
      establishing[i] = Envelope.newShare(today, suitability[i]);
      capacity[i] = envelope.capacity(cell, today, suitability[i]);
    }
    neighbours = new int[SIDES * cells.length];
    crossing = new double[SIDES * cells.length];
    link(globe, reached, suitability);
  }

  /** Runs the year, given the larvae that settle in it by cell, and updates the stock. */
  void run(double[] settled, Stock stock) {
    double decay = Math.exp(-dynamics.intrinsicRatePerYear() / STEPS_PER_YEAR);
    double[] arrivals = new double[cells.length];
    double[] welcome = new double[cells.length];
    for (int step = 0; step < STEPS_PER_YEAR; step++) {
      for (int i = 0; i < cells.length; i++) {
        double room = capacity[i] > density[i] ? 1 - density[i] / capacity[i] : 0;
        welcome[i] = room / (dynamics.migrationSensitivity() + room);
        arrivals[i] = settled[cells[i]] / STEPS_PER_YEAR;
      }
      for (int i = 0; i < cells.length; i++) {
        if (density[i] > 0) {
          emigrate(i, welcome, arrivals);
        }
      }
      for (int i = 0; i < cells.length; i++) {
        double start = density[i] + establishing[i] * arrivals[i] / areaKm2[i];
        // The exact solution of logistic growth, which cannot overshoot at any r.
        density[i] =
            capacity[i] > 0 ? capacity[i] * start / (start + (capacity[i] - start) * decay) : 0;
      }
    }
    for (int i = 0; i < cells.length; i++) {
      stock.set(cells[i], density[i]);
    }
  }

  private void emigrate(int i, double[] welcome, double[] arrivals) {
    double total = 0;
    for (int at = SIDES * i; at < SIDES * (i + 1); at++) {
      total += crossing[at] * welcome[neighbours[at]];
    }
    // Implicit in the source, so that the narrow cells near a pole cannot lose more than they hold.
    double source = density[i] / (1 + total);
    density[i] -= establishing[i] * total * source;
    for (int at = SIDES * i; at < SIDES * (i + 1); at++) {
      arrivals[neighbours[at]] += crossing[at] * welcome[neighbours[at]] * source * areaKm2[i];
    }
  }

  private void link(Globe globe, BitSet reached, double[] suitability) {
    double k = dynamics.migrationSensitivity();
    double stepKm = dynamics.movementKmPerYear() / STEPS_PER_YEAR / Math.PI;
    for (int i = 0; i < cells.length; i++) {
      for (int s = 0; s < SIDES; s++) {
        Side side = Side.ALL.get(s);
        int next = globe.neighbour(cells[i], side);
        if (next != Globe.NONE && reached.get(next)) {
          int j = position(next, i, globe.columns());
          double choice = k * suitability[j] + suitability[i];
          double share = choice > 0 ? k * suitability[j] / choice : 0;
          neighbours[SIDES * i + s] = j;
          crossing[SIDES * i + s] = share * stepKm * globe.edgeKm(cells[i], side) / areaKm2[i];
        }
      }
    }
  }

  private int position(int cell, int near, int rowLength) {
    int apart = Math.min(rowLength, Math.abs(cell - cells[near]));
    return Arrays.binarySearch(
        cells, Math.max(0, near - apart), Math.min(cells.length, near + apart + 1), cell);
  }
}
