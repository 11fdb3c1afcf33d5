package org.runcast.benchmarks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.CatchReport;
import org.runcast.events.DistrictDecision;
import org.runcast.events.EscapementGoal;
import org.runcast.events.EscapementReport;
import org.runcast.events.RiverChances;
import org.runcast.events.RiverLimit;
import org.runcast.events.Trial;
import org.runcast.fishery.Fishery;
import org.runcast.fishery.management.Decisions;
import org.runcast.simulator.SyntheticFishery;

/**
 * Checks the chances of trial harvests on simulated seasons. Had another harvest been taken, a
 * river would have gained or lost its share of the difference from the catch that was.
 */
final class DecisionBenchmark implements Benchmark {
  private static final int FISHERIES = 150;
  private static final int YEAR = 2020;
  private static final int SEASONS = 15;
  private static final double[] EDGES = {0, 0.1, 0.3, 0.7, 0.9, 1.001};
  private static final List<Double> OF_USUAL_HARVEST = List.of(0.0, 0.5, 1.0, 1.25);

  private record Given(double chance, boolean happened) {}

  private final List<Given> chances = new ArrayList<>();
  private final List<Given> atTheLimit = new ArrayList<>();

  @Override
  public void run(List<String> args, Report report) {
    for (int seed = 1; seed <= FISHERIES; seed++) {
      SyntheticFishery made = SyntheticFishery.generate("sim", 1000 + seed, YEAR - SEASONS, YEAR);
      Fishery fishery = Fishery.of(made.definition(), made.settledEvents());
      for (LocalDate day = LocalDate.of(YEAR, 6, 20);
          day.getDayOfYear() < 195;
          day = day.plusDays(5)) {
        Decisions decisions = new Decisions(made.definition(), fishery.forecast(YEAR, day));
        for (DistrictDecision district : decisions.of(List.of(), List.of()).getDistricts()) {
          check(made, day, decisions, district);
        }
      }
    }
    for (int i = 1; i < EDGES.length; i++) {
      double from = EDGES[i - 1];
      double to = EDGES[i];
      String band = Math.round(100 * from) + " to " + Math.round(100 * to) + "%";
      compare(
          report,
          "given a chance of " + band,
          chances.stream().filter(one -> one.chance >= from && one.chance < to).toList());
    }
    compare(report, "goal missed at the room for harvest", atTheLimit);
  }

  private void check(
      SyntheticFishery made, LocalDate day, Decisions decisions, DistrictDecision usual) {
    List<Double> harvests =
        new ArrayList<>(
            OF_USUAL_HARVEST.stream().map(share -> share * usual.getUsualHarvest()).toList());
    Optional<RiverLimit> limit =
        usual.getLimits().stream().findFirst().filter(one -> one.getHarvest() > 0);
    limit.ifPresent(one -> harvests.add(one.getHarvest()));
    List<Trial> trials =
        decisions.of(harvests, List.of()).getDistricts().stream()
            .filter(one -> one.getDistrict().equals(usual.getDistrict()))
            .findAny()
            .orElseThrow()
            .getTrials();
    for (int i = 0; i < harvests.size(); i++) {
      for (RiverChances river : trials.get(i + 1).getRivers()) {
        EscapementGoal goal =
            made.definition().getGoals().stream()
                .filter(one -> one.getRiver().equals(river.getRiver()))
                .findAny()
                .orElseThrow();
        double fish = escapement(made, day, usual.getDistrict(), river.getRiver(), harvests.get(i));
        Given below = new Given(Objects.requireNonNull(river.getBelow()), fish < goal.getLower());
        if (i < OF_USUAL_HARVEST.size()) {
          Given above =
              new Given(
                  Objects.requireNonNull(river.getAbove()),
                  fish > Objects.requireNonNull(goal.getUpper()));
          chances.addAll(
              List.of(
                  below,
                  above,
                  new Given(1 - below.chance - above.chance, !below.happened && !above.happened)));
        } else if (river.getRiver().equals(limit.orElseThrow().getRiver())) {
          atTheLimit.add(below);
        }
      }
    }
  }

  private static double escapement(
      SyntheticFishery made, LocalDate day, String district, String river, double harvest) {
    double counted = 0;
    double toCome = 0;
    double allToCome = 0;
    double caught = 0;
    for (SpecificRecord event : made.settledEvents()) {
      if (event instanceof CatchReport one
          && one.getDate().isAfter(day)
          && one.getDistrict().equals(district)) {
        caught += Objects.requireNonNull(one.getFish());
      } else if (event instanceof EscapementReport one
          && one.getDate().getYear() == YEAR
          && district.equals(one.getDistrict())) {
        double fish = Objects.requireNonNull(one.getFish());
        double later = one.getDate().isAfter(day) ? fish : 0;
        allToCome += later;
        if (one.getRiver().equals(river)) {
          counted += fish - later;
          toCome += later;
        }
      }
    }
    return counted
        + (toCome > 0 ? Math.max(0, toCome + toCome / allToCome * (caught - harvest)) : 0);
  }

  private static void compare(Report report, String measure, List<Given> given) {
    report.compare(
        measure + " (" + given.size() + ")",
        "%",
        100 * given.stream().mapToDouble(one -> one.happened ? 1 : 0).average().orElse(Double.NaN),
        "the mean chance given",
        100 * given.stream().mapToDouble(Given::chance).average().orElse(Double.NaN));
  }
}
