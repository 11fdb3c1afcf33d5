package org.runcast.models.distribution.scenario;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.runcast.models.distribution.envelope.Warming;
import org.runcast.models.distribution.ocean.Globe;

/** Works out all of a cell's years when it is first asked for, since few cells ever are. */
final class WarmingByCell implements Warming {
  private final AtomicReferenceArray<float @Nullable []> known =
      new AtomicReferenceArray<>(Globe.WORLD.size());
  private final int years;
  private final IntFunction<IntToDoubleFunction> ofCell;

  /** {@code ofCell} gives a cell's warming by years since the start. The start itself has none. */
  WarmingByCell(int years, IntFunction<IntToDoubleFunction> ofCell) {
    this.years = years;
    this.ofCell = ofCell;
  }

  @Override
  public double at(int cell, int year) {
    float[] series = known.get(cell);
    if (series == null) {
      IntToDoubleFunction warmingC = ofCell.apply(cell);
      series = new float[years + 1];
      for (int since = 1; since <= years; since++) {
        series[since] = (float) warmingC.applyAsDouble(since);
      }
      known.set(cell, series);
    }
    return series[year];
  }
}
