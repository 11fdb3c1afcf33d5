package org.runcast.models.distribution.outcome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.runcast.models.distribution.ocean.Globe;
import org.runcast.models.distribution.population.Stock;
import org.runcast.models.projection.Partial;
import org.runcast.models.projection.Step;

class MapsTest {
  private final Globe globe = Globe.WORLD;

  @Test
  void aMapOfTheWholeGlobeFitsOneMessageAndKeepsFourDecimals() {
    Random random = new Random(1);
    Stock stock = new Stock(globe.size());
    for (int cell = 3; cell < globe.size(); cell++) {
      stock.set(cell, random.nextDouble());
    }

    Partial output = History.withMap(Partial.EMPTY, 7, stock);
    float[] read = new float[globe.size()];
    Frame.read(output, "map.7").addTo(read, 1);

    assertThat(output.bytes()).isLessThan(Step.MAX_OUTPUT_BYTES - 300_000);
    for (int cell = 0; cell < read.length; cell += 7) {
      assertThat((double) read[cell]).isCloseTo(stock.density(cell), within(5e-5));
    }
  }

  @Test
  void aCellCrowdedPastTodaysBestKeepsItsDensity() {
    Stock stock = new Stock(3);
    stock.set(0, 1.04);
    stock.set(1, 0.25);
    stock.set(2, 2.5);
    float[] read = new float[3];

    Frame.read(History.withMap(Partial.EMPTY, 0, stock), "map.0").addTo(read, 1);

    assertThat(read).containsExactly(new float[] {1.04f, 0.25f, 2.5f}, within(1e-4f));
  }

  @Test
  void aWindowSpansTheDateLineRatherThanTheGlobe() {
    BitSet cells = new BitSet();
    cells.set(globe.cellAt(55, 175));
    cells.set(globe.cellAt(60, -170.1));

    Window window = Window.around(globe, cells);

    assertThat(globe.longitude(window.firstColumn())).isEqualTo(171.25);
    assertThat(window.columns()).isEqualTo(30 + 16);
  }
}
