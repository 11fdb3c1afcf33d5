package org.runcast.models.distribution.outcome;

import java.util.BitSet;
import org.runcast.models.distribution.population.Stock;
import org.runcast.models.projection.Partial;

/**
 * A year's map, small enough for one message even if it covers the globe: which cells are occupied,
 * and the square root of each density over the greatest in 16 bits, two to an int.
 *
 * @param greatest 1, or more where immigrants crowd a cell past its capacity
 */
record Frame(int[] occupied, int[] levels, double greatest) {

  private static final int TOP_LEVEL = 0xFFFF;

  static Frame of(Stock stock) {
    BitSet cells = stock.cells();
    int[] levels = new int[(cells.cardinality() + 1) / 2];
    double greatest = cells.stream().mapToDouble(stock::density).reduce(1, Math::max);
    int i = 0;
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1), i++) {
      double root = Math.sqrt(stock.density(cell) / greatest);
      levels[i / 2] |= (int) Math.round(TOP_LEVEL * root) << (16 * (i % 2));
    }
    return new Frame(Cells.pack(cells), levels, greatest);
  }

  static Frame read(Partial partial, String name) {
    // A job that release 1 began has no scale.
    double greatest = partial.has(name + ".greatest") ? partial.doubles(name + ".greatest")[0] : 1;
    return new Frame(partial.ints(name + ".cells"), partial.ints(name + ".levels"), greatest);
  }

  Partial addTo(Partial partial, String name) {
    return partial
        .withInts(name + ".cells", occupied)
        .withInts(name + ".levels", levels)
        .with(name + ".greatest", greatest);
  }

  BitSet cells() {
    return Cells.unpack(occupied);
  }

  /** Adds a multiple of each cell's density to an array by cell. */
  void addTo(float[] byCell, double weight) {
    BitSet cells = cells();
    int i = 0;
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1), i++) {
      double root = ((levels[i / 2] >>> (16 * (i % 2))) & TOP_LEVEL) / (double) TOP_LEVEL;
      byCell[cell] += (float) (weight * greatest * root * root);
    }
  }
}
