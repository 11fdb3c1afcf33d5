package org.runcast.models.croaker;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.runcast.models.population.Checks;
import org.runcast.models.population.Columns;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.WarmingPath;

/** The years of a run, with the winters and fishing rates that each may have. */
final class Timeline {
  static final int MAX_YEARS = 600;

  /** A yearly quantity's expected value, and its spread, which is zero where it is known. */
  record Forcing(double[] mean, double[] sd) {}

  private final Inputs inputs;
  private final Settings settings;
  private final Stock stock;
  private final double[] years;
  private final int firstAveraged;

  Timeline(Inputs inputs, Stock stock) {
    this.inputs = inputs;
    this.stock = stock;
    settings = inputs.settings();
    years = Checks.years(settings, MAX_YEARS);
    for (String name : new String[] {"average_from_year", "warming_start_year"}) {
      Checks.require(
          settings.integer(name) <= settings.integer("end_year"),
          name
              + " is "
              + settings.integer(name)
              + " but must not be after end_year, "
              + settings.integer("end_year"));
    }
    firstAveraged = Math.max(0, settings.integer("average_from_year") - (int) years[0]);
  }

  double[] years() {
    return years;
  }

  int firstAveraged() {
    return firstAveraged;
  }

  double average(double[] yearly) {
    return StatUtils.mean(yearly, firstAveraged, years.length - firstAveraged);
  }

  /** The scenario's own winters, with {@code extraC} more mean warming. */
  Forcing scenarioWinters(double extraC) {
    WarmingPath path = inputs.warming();
    if (path == null) {
      return winters(settings.number("warming_c") + extraC);
    }
    DoubleUnaryOperator extra = warming(extraC);
    return winters(year -> path.at(year) + extra.applyAsDouble(year));
  }

  /** Winters that are this much warmer, on average over the averaged years. */
  Forcing winters(double meanWarmingC) {
    return winters(warming(meanWarmingC));
  }

  /** Past rates, then a straight line to the future rate (Hare et al., Table 2). */
  Forcing fishing(double future) {
    double[] began = Checks.ascending(settings, "past_fishing_years");
    double[] rates =
        Assumptions.isInheritedByAnother(settings, "past_fishing_rates")
            ? Columns.map(began, year -> settings.number("fishing_mortality"))
            : Checks.matching(settings, "past_fishing_rates", "past_fishing_years");
    int change = settings.integer("fishing_change_year");
    int target = settings.integer("fishing_target_year");
    Checks.require(target > change, "fishing_target_year must be after fishing_change_year");
    double sd = future == 0 ? 0 : settings.number("fishing_sd");
    return new Forcing(
        Columns.map(
            years,
            year -> {
              int found = Arrays.binarySearch(began, Math.min(year, change));
              double past = rates[found >= 0 ? found : Math.max(0, -found - 2)];
              double moved = Math.min(1, Math.max(0, (year - change) / (target - change)));
              return past + moved * (future - past);
            }),
        Columns.map(years, year -> year >= target ? sd : 0));
  }

  private Forcing winters(DoubleUnaryOperator warming) {
    var known = stock.records().winters();
    return new Forcing(
        Columns.map(
            years,
            year ->
                known.getOrDefault((int) year, stock.baselineC() + warming.applyAsDouble(year))),
        Columns.map(years, year -> known.containsKey((int) year) ? 0 : stock.winterSdC()));
  }

  private DoubleUnaryOperator warming(double meanC) {
    int start = settings.integer("warming_start_year");
    boolean step = settings.choice("warming_shape").equals("step");
    DoubleUnaryOperator shape = year -> year < start ? 0 : step ? 1 : year - start + 1;
    double scale = meanC / average(Columns.map(years, shape));
    return year -> scale * shape.applyAsDouble(year);
  }
}
