package org.runcast.models.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.runcast.models.population.Checks;
import org.runcast.models.population.Columns;
import org.runcast.models.projection.Parameter;
import org.runcast.models.projection.ScenarioException;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.Table;
import org.runcast.models.projection.TableInput;
import org.runcast.models.projection.TableInput.Field;
import org.runcast.models.projection.TableInput.Use;
import org.runcast.models.projection.WarmingPath;

/**
 * Climate models' warming, each measured from its own mean over the reference years. A model adds
 * that to the observed mean of the same years, which removes the climate model's bias.
 *
 * <p>Each path is smoothed, since the models draw their own weather and would count it twice.
 */
public record Ensemble(Map<String, WarmingPath> members, NavigableSet<Integer> reference) {
  public static final int MAX_MEMBERS = 100;

  public static final TableInput TABLE =
      new TableInput(
          "climate_models",
          "Each climate model's temperature or anomaly by year.",
          List.of(
              Field.text("model", Use.KEY),
              Field.number("year", Use.KEY, "", 0, 9999),
              Field.number("warming_c", Use.REQUIRED, "°C", -60, 60)));

  private static final int SMOOTHING_REACH_YEARS = 15;

  /** What a model's spec must list. A default of zero leaves its parameter out. */
  public static List<Parameter> parameters(int memberReplicates, int draws) {
    List<Parameter> all = new ArrayList<>();
    all.add(
        Parameter.numbers(
            "reference_years",
            "",
            "",
            1000,
            3000,
            "First and last year of the climate that warming is measured from. Empty: the"
                + " station's years, or the preset's."));
    all.add(
        Parameter.number(
            "warming_scale", "", 1, 0, 5, "Local warming for each °C of a climate model's."));
    if (memberReplicates > 0) {
      all.add(
          Parameter.integer(
              "member_replicates",
              "",
              memberReplicates,
              1,
              1000,
              "Runs under each climate model, at most replicates."));
    }
    if (draws > 0) {
      all.add(
          Parameter.integer(
              "parameter_draws",
              "",
              draws,
              0,
              500,
              "Draws from the errors of fitted parameters, at most replicates. Under 5: none."));
    }
    return all.stream().map(Parameter::asAdvanced).toList();
  }

  /** The reference years, if the scenario sets them. */
  public static Optional<NavigableSet<Integer>> reference(Settings settings) {
    double[] ends = settings.numbers("reference_years");
    Checks.require(
        ends.length == 0 || (ends.length == 2 && ends[0] <= ends[1]),
        "reference_years must be a first and a last year, such as 1991,2020");
    return ends.length == 0 ? Optional.empty() : Optional.of(years((int) ends[0], (int) ends[1]));
  }

  public static NavigableSet<Integer> years(int first, int last) {
    return new TreeSet<>(IntStream.rangeClosed(first, last).boxed().toList());
  }

  /** The records that fall in the reference years; all of them if the scenario sets none. */
  public static <V> NavigableMap<Integer, V> inReference(
      Settings settings, NavigableMap<Integer, V> byYear) {
    return reference(settings)
        .map(years -> byYear.subMap(years.first(), true, years.last(), true))
        .orElse(byYear);
  }

  static Ensemble of(Table table, NavigableSet<Integer> reference, double scale) {
    List<String> names = table.texts("model");
    int[] years = Columns.whole(table, "year");
    double[] values = table.numbers("warming_c");
    Map<String, NavigableMap<Integer, Double>> given = new TreeMap<>();
    for (int i = 0; i < years.length; i++) {
      given.computeIfAbsent(names.get(i), name -> new TreeMap<>()).put(years[i], values[i]);
    }
    Checks.require(
        given.size() <= MAX_MEMBERS,
        "There are " + given.size() + " climate models; the limit is " + MAX_MEMBERS);
    Map<String, WarmingPath> members = new TreeMap<>();
    given.forEach((name, points) -> members.put(name, corrected(name, points, reference, scale)));
    return new Ensemble(members, reference);
  }

  /** The members' mean in each year. */
  WarmingPath mean() {
    NavigableMap<Integer, Double> means = new TreeMap<>();
    for (WarmingPath member : members.values()) {
      for (int year : member.points().keySet()) {
        means.computeIfAbsent(
            year, y -> StatUtils.mean(Columns.of(members.values(), path -> path.at(y))));
      }
    }
    return new WarmingPath(means);
  }

  /** The last year that every member reaches. */
  int lastYear() {
    return members.values().stream().mapToInt(path -> path.points().lastKey()).min().orElseThrow();
  }

  private static WarmingPath corrected(
      String name,
      NavigableMap<Integer, Double> points,
      NavigableSet<Integer> reference,
      double scale) {
    Checks.require(
        points.size() > 1,
        "The climate model " + name + " has only one year. Is its name misspelt?");
    if (points.lastKey() < reference.first()) {
      throw new ScenarioException(
          "The climate model %s ends in %s, before the reference years %s-%s. Add its projection, or set reference_years=FIRST,LAST."
              .formatted(name, points.lastKey(), reference.first(), reference.last()));
    }
    WarmingPath smooth = smoothed(points);
    double zero = StatUtils.mean(Columns.of(reference, year -> smooth.at(year)));
    smooth.points().replaceAll((year, value) -> scale * (value - zero));
    return smooth;
  }

  /** A straight line through the years near each, so that a trend keeps its slope at the ends. */
  private static WarmingPath smoothed(NavigableMap<Integer, Double> points) {
    NavigableMap<Integer, Double> smooth = new TreeMap<>();
    points.forEach(
        (year, value) -> {
          SimpleRegression line = new SimpleRegression();
          points
              .subMap(year - SMOOTHING_REACH_YEARS, true, year + SMOOTHING_REACH_YEARS, true)
              .forEach((near, c) -> line.addData(near - year, c));
          smooth.put(year, line.getN() < 3 ? value : line.getIntercept());
        });
    return new WarmingPath(smooth);
  }
}
