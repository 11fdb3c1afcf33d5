package org.runcast.benchmarks.accuracy;

import static org.runcast.benchmarks.accuracy.Outcome.COMBINED;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.runcast.events.GoalOutlook;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.simulator.SyntheticFishery;

/** The forecasts of many simulated fisheries, with histories from short to long. */
public final class SimulatedRuns {
  private static final int FISHERIES = 100;
  private static final int YEAR = 2020;
  private static final int[] HISTORIES = {1, 3, 6, 12, 30};
  private static final int LONGEST = 30;
  private static final double[] CHANCES = {0, 0.1, 0.3, 0.7, 0.9, 1};

  private SimulatedRuns() {}

  public static List<Table> tables() {
    List<Fishery> fisheries = new ArrayList<>();
    for (int seed = 1; seed <= FISHERIES; seed++) {
      SyntheticFishery made = SyntheticFishery.generate("sim-" + seed, seed, YEAR - LONGEST, YEAR);
      fisheries.add(Fishery.of(made.definition(), made.settledEvents()));
    }
    Table table =
        new Table(
            "simulated",
            "earlier seasons",
            "`combined`",
            "`preseason`",
            "`run-timing`",
            "inside 50%",
            "inside 80%",
            "inside 95%");
    List<Outcome> outcomes = List.of();
    for (int history : HISTORIES) {
      outcomes = backtest(fisheries, history);
      table.row(
          history,
          Mean.error(outcomes, COMBINED),
          Mean.error(outcomes, "preseason"),
          Mean.error(outcomes, "run-timing"),
          Mean.coverage(outcomes, 50),
          Mean.coverage(outcomes, 80),
          Mean.coverage(outcomes, 95));
    }
    List<Outcome> midSeason = RealRuns.where(outcomes, Outcome::inMidSeason);
    return List.of(table, Details.table("simulated-details", midSeason), goals(outcomes));
  }

  private static List<Outcome> backtest(List<Fishery> fisheries, int history) {
    List<Outcome> outcomes = new ArrayList<>();
    for (Fishery fishery : fisheries) {
      List<SeasonRollup> seasons =
          fishery.seasons().stream().filter(one -> one.year() >= YEAR - history).toList();
      outcomes.addAll(fishery.with(seasons).backtest(YEAR, YEAR));
    }
    return outcomes;
  }

  /** Goals that the count had not yet met, by the chance that they were given. */
  private static Table goals(List<Outcome> outcomes) {
    Table table = new Table("goals", "chance given, %", "its mean, %", "goals then met, %");
    for (int i = 1; i < CHANCES.length; i++) {
      double from = CHANCES[i - 1];
      double to = CHANCES[i];
      DoublePredicate within = chance -> chance >= from && chance < to;
      table.row(
          Math.round(100 * from) + " to " + Math.round(100 * to),
          Mean.of(outcomes, one -> percent(one, within, GoalOutlook::getChanceOfMeeting)).bare(),
          Mean.of(outcomes, one -> percent(one, within, goal -> met(one, goal))));
    }
    return table;
  }

  private static double met(Outcome outcome, GoalOutlook goal) {
    return Details.escapement(outcome, goal.getRiver()) >= goal.getLower() ? 1 : 0;
  }

  private static double percent(
      Outcome outcome, DoublePredicate chance, ToDoubleFunction<GoalOutlook> measure) {
    return 100
        * outcome.forecast().getGoals().stream()
            .filter(goal -> chance.test(goal.getChanceOfMeeting()))
            .mapToDouble(measure)
            .average()
            .orElse(Double.NaN);
  }
}
