package org.runcast.benchmarks.faults;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.runcast.benchmarks.faults.FaultPlan.Action;

class FaultPlanTest {
  private static final Timeouts TIMEOUTS = new Timeouts(1);

  @Test
  void theSeedDecidesThePlan() {
    assertThat(FaultPlan.of(1, 50, TIMEOUTS))
        .isEqualTo(FaultPlan.of(1, 50, TIMEOUTS))
        .isNotEqualTo(FaultPlan.of(2, 50, TIMEOUTS));
  }

  @Test
  void theFullPlanKillsFiftyTimesAndStartsEachVictimAgain() {
    FaultPlan plan = FaultPlan.of(1, 50, TIMEOUTS);

    assertThat(plan.kills()).isGreaterThanOrEqualTo(50);
    assertThat(plan.count(Action.START_BROKER)).isEqualTo(plan.count(Action.KILL_BROKER));
    assertThat(plan.count(Action.START_INSTANCE)).isEqualTo(plan.count(Action.KILL_INSTANCE));
  }

  @Test
  void theShortestPlanHasEveryKindOfFault() {
    FaultPlan plan = FaultPlan.of(1, 0, TIMEOUTS);

    assertThat(Action.values()).allMatch(action -> plan.count(action) > 0);
  }
}
