package org.runcast.benchmarks.papers;

import static org.runcast.models.population.Columns.label;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.runcast.models.phenology.PhenologyModel;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Table;

/** Anderson et al.'s four scenarios. */
final class PhenologyFigures implements Paper {
  private static final PhenologyModel MODEL = new PhenologyModel();
  private static final int PAPER_REPLICATES = 30;

  @Override
  public String title() {
    return "Phenology (Anderson et al. 2013)";
  }

  @Override
  public void compare(Sheet sheet, Path data) {
    Result trend = Runs.run(MODEL, "scenario=I grid_envelope_days=");
    Table periods = trend.table("periods");
    sheet.between("I: population when stable †", 500, 600, trend.figure("stable_population"));
    sheet.near("I: condition when stable", 0.88, 0.02, trend.figure("stable_condition"));
    sheet.between(
        "I: population under 0.36 days a year", 200, 300, periods.numbers("population")[1]);
    sheet.near("I: condition under 0.36 days a year", 0.7, 0.05, periods.numbers("condition")[1]);
    extinction(sheet, "I: under 0.7 days a year", trend);
    extinction(
        sheet, "II: under a spread of 10 days", Runs.run(MODEL, "scenario=II grid_envelope_days="));
    scenarioThree(sheet);
    scenarioFour(sheet);
    sheet.remark(
        """
        The paper does not give the condition at birth. Runcast uses 0.2, and a newborn makes its first migration in that
        condition. Populations of Scenario I are means over a period's last ten years; the paper shows one run each of
        Scenarios I and II. Scenarios III and IV have the paper's humps but not its values. The cause is not known: no birth
        condition gives Scenario III's values, nor does any of nine other readings of the text that were tried.
        """);
  }

  private static void extinction(Sheet sheet, String name, Result result) {
    double risk = result.figure("extinction_risk");
    sheet.claim(name, "dies out", "dies out in " + Sheet.percent(risk) + " of runs", risk > 0.5);
  }

  private static void scenarioThree(Sheet sheet) {
    Result result = Runs.run(MODEL, "scenario=III grid_genetic_sd_days=1,8,14");
    Table grid = result.table("grid");
    new TreeMap<>(Map.of(1.0, 259, 3.0, 320, 14.0, 169))
        .forEach(
            (spread, paper) ->
                sheet.near(
                    "III: final population at δ = 10, σg = "
                        + label(spread)
                        + ", of "
                        + PAPER_REPLICATES
                        + " runs",
                    paper,
                    3
                        * Math.sqrt(2)
                        * Runs.where(grid, "final_population_se", 0.5, spread, 10.0)[0],
                    Runs.where(grid, "final_population", 0.5, spread, 10.0)[0]));
    double[] widths =
        Arrays.copyOfRange(
            result.table("critical_envelope").numbers("critical_envelope_days"), 1, 4);
    sheet.claim(
        "III: critical envelope at σg = 3, 8 and 14",
        "rises",
        list(widths) + " days",
        widths[0] < widths[1] && widths[1] < widths[2]);
  }

  private static void scenarioFour(Sheet sheet) {
    Table grid = Runs.run(MODEL, "scenario=IV").table("grid");
    double[] populations = Runs.where(grid, "final_population", 0.5);
    int best =
        IntStream.range(0, populations.length)
            .reduce((a, b) -> populations[b] > populations[a] ? b : a)
            .orElseThrow();
    double bestSpread = Runs.where(grid, "genetic_sd_days", 0.5)[best];
    sheet.claim(
        "IV: best σg at μ = 0.5, δ = 4",
        "just under δ",
        label(bestSpread),
        bestSpread >= 2 && bestSpread < 4);
    double[] atBest = byPlasticity(grid, bestSpread);
    sheet.claim(
        "IV: final population there at μ = 0, 0.25, 0.5 and 0.75",
        "rises",
        list(atBest),
        atBest[0] < atBest[1] && atBest[1] < atBest[2] && atBest[2] < atBest[3]);
    double[] narrow = byPlasticity(grid, 0.5);
    sheet.claim(
        "IV: the same at σg = 0.5",
        "none at either end, some between",
        list(narrow),
        narrow[0] + narrow[3] == 0 && narrow[1] + narrow[2] > 0);
  }

  private static double[] byPlasticity(Table grid, double spread) {
    return DoubleStream.of(0, 0.25, 0.5, 0.75)
        .map(mu -> Runs.where(grid, "final_population", mu, spread)[0])
        .toArray();
  }

  private static String list(double[] values) {
    return Arrays.stream(values).mapToObj(Sheet::digits).collect(Collectors.joining(", "));
  }
}
