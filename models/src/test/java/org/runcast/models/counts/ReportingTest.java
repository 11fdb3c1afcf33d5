package org.runcast.models.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.runcast.models.run.MadeUp.bell;
import static org.runcast.models.run.MadeUp.district;
import static org.runcast.models.run.MadeUp.river;
import static org.runcast.models.run.MadeUp.season;
import static org.runcast.models.run.MadeUp.without;

import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.SeasonData;

class ReportingTest {
  private final Reporting everyDay = learned(year -> both(year, bell(1000, 190), bell(500, 193)));

  @Test
  void completeCountsAreLeftAlone() {
    Tally tally = tally(everyDay, both(2020, bell(2000, 185), bell(700, 188)), 195);

    assertThat(tally.estimated()).isZero();
    assertThat(tally.through()).isEqualTo(195);
  }

  @Test
  void aRiversOutageAtThePeakFollowsTheUsualShape() {
    Tally tally =
        tally(everyDay, both(2020, bell(2000, 190), without(bell(1000, 193), 186, 199)), 230);

    assertThat(tally.curve().total()).isCloseTo(3000, withinPercentage(0.1));
  }

  @Test
  void catchReportedLateIsAllowedFor() {
    SeasonData whole = both(2020, bell(2000, 190), bell(1000, 193));
    SeasonData late = both(2020, without(bell(2000, 190), 189, 190), bell(1000, 193));

    assertThat(tally(everyDay, late, 190).curve().total())
        .isCloseTo(whole.asOf(190).counted(), withinPercentage(0.1));
  }

  @Test
  void aRiverThatNeverReportsIsEstimatedFromTheRest() {
    Tally tally = tally(everyDay, season(2020, district("Bay", bell(2000, 190))), 230);

    assertThat(tally.estimated()).isCloseTo(1000, withinPercentage(0.1));
  }

  @Test
  void aClosureIsNotAGapWhereClosuresAreUsual() {
    IntFunction<SeasonData> closing =
        year ->
            both(year, without(bell(1000, 190), 186 + year % 3, 187 + year % 3), bell(500, 193));

    assertThat(tally(learned(closing), closing.apply(2020), 200).estimated()).isZero();
  }

  @Test
  void silenceEverywhereInMidRunStopsTheClock() {
    SeasonData silent = both(2020, bell(1000, 190), bell(500, 193)).asOf(188);

    assertThat(tally(everyDay, silent, 193).through()).isEqualTo(188);
  }

  @Test
  void silenceAfterTheRunIsItsEnd() {
    assertThat(tally(everyDay, both(2020, bell(1000, 190), bell(500, 193)), 240).through())
        .isEqualTo(240);
  }

  @Test
  void withoutHistoryARiversGapLiesOnALine() {
    SeasonData season = season(2020, river("A", new double[] {10, Double.NaN, Double.NaN, 40}));

    assertThat(tally(new Reporting(PastSeasons.NONE), season, 153).estimated())
        .isCloseTo(50, within(1e-9));
  }

  private static Tally tally(Reporting reporting, SeasonData season, int day) {
    return reporting.tally(season.asOf(day), day);
  }

  private static SeasonData both(int year, double[] caught, double[] escaped) {
    return season(year, district("Bay", caught), river("A", escaped));
  }

  private static Reporting learned(IntFunction<SeasonData> season) {
    PastSeasons history = PastSeasons.NONE;
    for (int year = 2010; year < 2020; year++) {
      history = history.then(season.apply(year));
    }
    return new Reporting(history);
  }
}
