package org.runcast.models.distribution.outcome;

import java.util.BitSet;
import org.runcast.models.distribution.population.Stock;
import org.runcast.models.projection.Partial;

/** All that a run needs to go on from the end of a year, to the last bit. */
public record Checkpoint(int year, Stock stock) {
  private static final String DENSITIES = "warmed";
  private static final String CELLS = "warmed.cells";

  public static Checkpoint from(Partial carry, int globeSize) {
    int[] cells = Cells.unpack(carry.ints(CELLS)).stream().toArray();
    double[] densities = carry.doubles(DENSITIES);
    Stock stock = new Stock(globeSize);
    for (int i = 0; i < cells.length; i++) {
      stock.set(cells[i], densities[i]);
    }
    return new Checkpoint(carry.ints("year")[0], stock);
  }

  public Partial toCarry() {
    BitSet cells = stock.cells();
    return Partial.EMPTY
        .withInts("year", year)
        .withInts(CELLS, Cells.pack(cells))
        .with(DENSITIES, cells.stream().mapToDouble(stock::density).toArray());
  }
}
