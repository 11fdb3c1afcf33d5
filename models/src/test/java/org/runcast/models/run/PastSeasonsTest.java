package org.runcast.models.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.runcast.models.run.MadeUp.FIRST_DAY;
import static org.runcast.models.run.MadeUp.LAST_DAY;
import static org.runcast.models.run.MadeUp.PEAK_DAY;
import static org.runcast.models.run.MadeUp.bell;
import static org.runcast.models.run.MadeUp.river;
import static org.runcast.models.run.MadeUp.season;
import static org.runcast.models.run.MadeUp.without;

import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PastSeasonsTest {
  private PastSeasons history = PastSeasons.NONE;
  private int year = 2000;

  @BeforeEach
  void sixWholeSeasons() {
    for (int i = 0; i < 6; i++) {
      assertThat(next(whole()).whyNot()).isEmpty();
    }
  }

  @Test
  void aWeirPulledAtThePeakHasNoOutcomeAndSaysWhy() {
    PastSeason past = next(without(whole(), PEAK_DAY, LAST_DAY));

    assertThat(past.run()).isNaN();
    assertThat(past.whyNot().orElseThrow()).contains("stopped on 2006-07-08", "about 52%");
  }

  @Test
  void datesThatHaveChangedForGoodBecomeNormal() {
    next(without(whole(), PEAK_DAY, LAST_DAY));
    next(without(whole(), PEAK_DAY, LAST_DAY));

    assertThat(next(without(whole(), PEAK_DAY, LAST_DAY)).run()).isPositive();
  }

  @Test
  void aWashoutFollowedByZerosIsNotAWholeRun() {
    double[] daily = whole();
    Arrays.fill(daily, PEAK_DAY + 5 - FIRST_DAY, daily.length, 0);

    PastSeason past = next(daily);

    assertThat(past.run()).isNaN();
    assertThat(past.whyNot().orElseThrow()).contains("washed out");
  }

  @Test
  void aFirstSeasonIsNotOverWhileItsFishRunAsStronglyAsEver() {
    double[] steady = new double[150];
    Arrays.fill(steady, 10);
    history = PastSeasons.NONE;

    next(steady);

    assertThat(history.lastCountsAreTheRun()).isFalse();
  }

  @Test
  void aLateStartAndALongGapAreNamed() {
    assertThat(next(without(whole(), FIRST_DAY, PEAK_DAY)).whyNot().orElseThrow())
        .contains("began on 2006-07-10");
    assertThat(next(without(whole(), 184, 196)).whyNot().orElseThrow())
        .contains("gap from 2007-07-03 to 2007-07-15");
  }

  @Test
  void anEarlyRunThatIsCountedToItsEndIsWhole() {
    assertThat(next(without(bell(1000, 172), 193, LAST_DAY)).whyNot()).isEmpty();
  }

  @Test
  void aReportedTotalTeachesSizeThoughTheCountsBrokeOff() {
    Input counts = river("A", without(whole(), PEAK_DAY, LAST_DAY));

    PastSeason past = history.then(season(year, 1234, Double.NaN, counts)).last();

    assertThat(past.run()).isEqualTo(1234);
    assertThat(past.counts().isEmpty()).isTrue();
    assertThat(past.whyNot().orElseThrow()).contains("but not its timing");
  }

  @Test
  void zerosOnEveryDayAreARunOfNone() {
    assertThat(next(bell(0, PEAK_DAY)).run()).isZero();
  }

  @Test
  void aSeasonThatIsLeftOutTeachesNothing() {
    SeasonData season = season(year, 5000, Double.NaN, river("A", whole()));

    PastSeasons longer = history.then(MadeUp.noted(season, "left-out"));

    assertThat(longer.withRuns()).hasSize(6);
    assertThat(longer.last().whyNot().orElseThrow()).contains("left out");
  }

  private PastSeason next(double[] daily) {
    history = history.then(season(year++, river("A", daily)));
    return history.last();
  }

  private static double[] whole() {
    return bell(1000, PEAK_DAY);
  }
}
