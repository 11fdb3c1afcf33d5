package org.runcast.models.returns;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One age's returns against those of its younger sibling a year earlier, in fish.
 *
 * @param pairs earlier seasons, oldest first
 * @param siblingLastYear what the coming season is forecast from; NaN if it was not reported
 * @param slope of the sibling regression as it now stands, on log scales
 * @param line that regression across the range of the siblings
 */
public record SiblingPlot(
    String sibling, List<Pair> pairs, double siblingLastYear, double slope, List<Pair> line) {
  private static final int LINE_POINTS = 9;

  /** An age's return in a year, and its sibling's in the year before. */
  public record Pair(int year, double sibling, double fish) {}

  static SiblingPlot of(
      StockModel.SiblingLine fit, Age age, int year, NavigableMap<Integer, StockYear> years) {
    List<Pair> pairs = new ArrayList<>();
    years.forEach(
        (past, stock) -> {
          double sibling = years.getOrDefault(past - 1, StockYear.UNKNOWN).fish(fit.sibling());
          if (!Double.isNaN(sibling + stock.fish(age))) {
            pairs.add(new Pair(past, sibling, stock.fish(age)));
          }
        });
    DoubleSummaryStatistics range =
        DoubleStream.concat(
                pairs.stream().mapToDouble(Pair::sibling), DoubleStream.of(fit.lastYear()))
            .filter(fish -> fish > 0)
            .summaryStatistics();
    List<Pair> line =
        IntStream.range(0, range.getCount() < 2 ? 0 : LINE_POINTS)
            .mapToDouble(
                i ->
                    range.getMin()
                        * Math.pow(range.getMax() / range.getMin(), i / (LINE_POINTS - 1.0)))
            .mapToObj(sibling -> new Pair(year, sibling, fit.fish().applyAsDouble(sibling)))
            .filter(point -> point.fish() > 0)
            .toList();
    return new SiblingPlot(
        fit.sibling().name(), List.copyOf(pairs), fit.lastYear(), fit.slope(), line);
  }
}
