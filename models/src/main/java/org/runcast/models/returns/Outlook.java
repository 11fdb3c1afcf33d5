package org.runcast.models.returns;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.runcast.models.run.Predictive;

/**
 * A season's run by stock and age. The medians of a stock's ages, but for jacks, add up to the
 * stock's. Those of the stocks add up to the run's, unless the table of returns has lately held
 * more or fewer fish than the runs.
 *
 * @param stocks by name; empty without returns by age
 * @param correlation of two stocks' errors
 * @param effects what each covariate adds to ln run
 */
public record Outlook(
    int year,
    Predictive run,
    List<Stock> stocks,
    double correlation,
    SortedMap<String, Double> effects) {
  /** One stock. Its name is empty if the table names none. */
  public record Stock(String name, Predictive run, List<AgeClass> ages) {}

  /**
   * One age of one stock.
   *
   * @param weights of the regressions that went into it, by what they forecast from
   */
  public record AgeClass(
      String age, Predictive fish, Map<String, Double> weights, Optional<Sibling> sibling) {}

  /**
   * The sibling regression as it stands.
   *
   * <pre>ln(fish + offset) = intercept + slope * ln(sibling + siblingOffset)</pre>
   *
   * @param lastYear the sibling's return in fish; NaN if it was not reported
   */
  public record Sibling(
      String age,
      double lastYear,
      double intercept,
      double slope,
      double siblingOffset,
      double offset) {}

  /** The same shares of another median run, such as one that takes in the agency's forecast. */
  public Outlook scaledTo(double medianRun) {
    double factor = medianRun / run.median();
    List<Stock> scaled =
        stocks.stream()
            .map(
                stock ->
                    new Stock(
                        stock.name(),
                        times(stock.run(), factor),
                        stock.ages().stream()
                            .map(
                                age ->
                                    new AgeClass(
                                        age.age(),
                                        times(age.fish(), factor),
                                        age.weights(),
                                        age.sibling()))
                            .toList()))
            .toList();
    return new Outlook(year, times(run, factor), scaled, correlation, effects);
  }

  private static Predictive times(Predictive fish, double factor) {
    return Predictive.around(factor * fish.median(), fish.logSpread());
  }
}
