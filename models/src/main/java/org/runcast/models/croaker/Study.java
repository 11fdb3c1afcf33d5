package org.runcast.models.croaker;

import java.util.ArrayList;
import java.util.List;
import org.runcast.models.croaker.StockSimulator.Output;
import org.runcast.models.croaker.Timeline.Forcing;
import org.runcast.models.population.Checks;
import org.runcast.models.population.Experiment;
import org.runcast.models.population.ReplicatedJob.Findings;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Settings;

/** The runs behind one projection: the scenario, its near neighbours, and the grid. */
final class Study {
  private static final double STEP_C = 0.25;
  private static final double STEP_F = 0.025;

  /** One climate and one future fishing rate. */
  record Cell(double winterC, double fishing, Experiment experiment) {
    double mean(Findings found, Output output) {
      return found.of(experiment).mean(output.average());
    }
  }

  /** Two cells that differ in one thing, for the slope of biomass between them. */
  record Pair(Cell low, Cell high) {
    double kgPerDegree(Findings found) {
      return slope(found, high.winterC() - low.winterC());
    }

    double kgPerFishing(Findings found) {
      return slope(found, high.fishing() - low.fishing());
    }

    private double slope(Findings found, double run) {
      double rise = high.mean(found, Output.SPAWNING_KG) - low.mean(found, Output.SPAWNING_KG);
      return run == 0 ? Double.NaN : rise / run;
    }
  }

  final Inputs inputs;
  final Stock stock;
  final Timeline timeline;
  final Cell scenario;

  /** The scenario, fished at its F_MSY. */
  final Cell atMsy;

  final Pair acrossClimate;
  final Pair acrossFishing;
  final double[] gridWarmingC;
  final double[] gridFishing;

  /** By warming, then by fishing rate. */
  final List<List<Cell>> grid = new ArrayList<>();

  private final List<Experiment> experiments = new ArrayList<>();

  Study(Inputs inputs) {
    this.inputs = inputs;
    Settings settings = inputs.settings();
    stock = Stock.of(inputs);
    timeline = new Timeline(inputs, stock);
    gridWarmingC = Checks.axis(settings, "grid_warming_c");
    gridFishing = Checks.axis(settings, "grid_fishing");
    double fishing = settings.number("fishing_mortality");
    int few = Math.min(settings.integer("replicates"), settings.integer("grid_replicates"));
    Forcing winters = timeline.scenarioWinters(0);
    scenario = cell(winters, fishing, settings.integer("replicates"), true);
    atMsy =
        cell(
            winters,
            stock.yieldCurve(scenario.winterC()).maximum().fishing(),
            settings.integer("replicates"),
            false);
    acrossClimate =
        new Pair(
            cell(timeline.scenarioWinters(-STEP_C), fishing, few, false),
            cell(timeline.scenarioWinters(STEP_C), fishing, few, false));
    acrossFishing =
        new Pair(
            cell(winters, Math.max(0, fishing - STEP_F), few, false),
            cell(winters, fishing + STEP_F, few, false));
    for (double warmingC : gridWarmingC) {
      Forcing climate = timeline.winters(warmingC);
      List<Cell> row = new ArrayList<>();
      for (double rate : gridFishing) {
        row.add(cell(climate, rate, few, false));
      }
      grid.add(row);
    }
  }

  List<Experiment> experiments() {
    return experiments;
  }

  private Cell cell(Forcing winters, double fishing, int replicates, boolean yearly) {
    Experiment experiment =
        new StockSimulator(inputs, stock, timeline, winters, fishing)
            .experiment(replicates, yearly);
    experiments.add(experiment);
    return new Cell(timeline.average(winters.mean()), fishing, experiment);
  }
}
