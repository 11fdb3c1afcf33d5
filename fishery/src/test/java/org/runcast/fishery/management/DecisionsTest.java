package org.runcast.fishery.management;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.runcast.events.AnnualValue;
import org.runcast.events.Decision;
import org.runcast.events.DistrictDecision;
import org.runcast.events.EscapementGoal;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Forecast;
import org.runcast.events.GoalOutlook;
import org.runcast.events.RiverChances;
import org.runcast.events.RiverLimit;
import org.runcast.events.Trial;
import org.runcast.fishery.Fishery;
import org.runcast.simulator.SyntheticFishery;
import org.runcast.testing.events.Creek;

class DecisionsTest {
  private static final SyntheticFishery MADE = SyntheticFishery.generate("made", 3, 2006, 2020);
  private static final Fishery FISHERY = Fishery.of(MADE.definition(), MADE.settledEvents());
  private static final Forecast MID_RUN = FISHERY.forecast(LocalDate.of(2020, 7, 1));

  private final Decisions decisions = new Decisions(MADE.definition(), MID_RUN);

  @Test
  void theUsualFishingGivesTheForecastsOwnChances() {
    List<RiverChances> rivers =
        decisions.of(List.of(), List.of()).getDistricts().stream()
            .flatMap(district -> district.getTrials().get(0).getRivers().stream())
            .toList();

    assertThat(rivers).hasSize(3);
    for (int i = 0; i < rivers.size(); i++) {
      GoalOutlook goal = MID_RUN.getGoals().get(i);
      assertThat(rivers.get(i).getBelow()).isCloseTo(1 - goal.getChanceOfMeeting(), within(0.02));
      assertThat(rivers.get(i).getAbove()).isCloseTo(goal.getChanceOfExceeding(), within(0.02));
      assertThat(rivers.get(i).getBelow() + rivers.get(i).getWithin() + rivers.get(i).getAbove())
          .isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void theLimitingRiverRunsExactlyTheAcceptedRiskAtItsHarvest() {
    RiverLimit limit = north(List.of(), List.of()).getLimits().get(0);

    List<RiverChances> rivers =
        north(List.of(limit.getHarvest()), List.of()).getTrials().get(1).getRivers();

    assertThat(limit.getHarvest()).isPositive();
    RiverChances worst = Collections.max(rivers, Comparator.comparing(RiverChances::getBelow));
    assertThat(worst.getRiver()).isEqualTo(limit.getRiver());
    assertThat(worst.getBelow()).isCloseTo(MADE.definition().getGoalRisk(), within(1e-4));
  }

  @Test
  void everyFishNotCaughtEscapes() {
    DistrictDecision north = north(List.of(0.0, 500e3), List.of(1, 7));
    double[] escaping = north.getTrials().stream().mapToDouble(DecisionsTest::escapement).toArray();

    assertThat(Arrays.copyOf(escaping, 4)).isSorted().doesNotHaveDuplicates();
    assertThat(escaping[3] - escaping[0]).isCloseTo(north.getUsualHarvest(), within(1.0));
    assertThat(escaping[3] - escaping[4]).isCloseTo(500e3, within(1.0));
  }

  @Test
  void aRiverPastItsUpperGoalIsAboveItAndLimitsNothing() {
    FisheryDefinition low =
        FisheryDefinition.newBuilder(MADE.definition())
            .setGoals(List.of(new EscapementGoal("River A", 100.0, 200.0)))
            .build();

    DistrictDecision north =
        new Decisions(low, MID_RUN).of(List.of(1e8), List.of()).getDistricts().get(0);

    assertThat(north.getLimits()).isEmpty();
    assertThat(north.getTrials().get(1).getRivers().get(0).getAbove()).isEqualTo(1);
  }

  @Test
  void withoutCountsEscapementIsTheRunLessTheHarvest() {
    Creek creek = new Creek("creek");
    List<SpecificRecord> runs =
        creek.history(8).stream().filter(AnnualValue.class::isInstance).toList();
    FisheryDefinition definition =
        creek.definition().setGoals(List.of(new EscapementGoal("Main", 60e3, null))).build();
    Forecast outlook = Fishery.of(definition, runs).latest().orElseThrow();

    Decision decision =
        new Decisions(definition, outlook)
            .of(List.of(outlook.getCombined().getFish() - 60e3), List.of(1));

    List<Trial> trials = decision.getDistricts().get(0).getTrials();
    assertThat(trials).hasSize(2);
    assertThat(trials.get(1).getRivers().get(0).getBelow()).isCloseTo(0.5, within(1e-4));
  }

  private DistrictDecision north(List<Double> harvests, List<Integer> closures) {
    return decisions.of(harvests, closures).getDistricts().get(0);
  }

  private static double escapement(Trial trial) {
    return trial.getRivers().stream().mapToDouble(river -> river.getEscapement().getFish()).sum();
  }
}
