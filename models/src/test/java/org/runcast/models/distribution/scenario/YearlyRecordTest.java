package org.runcast.models.distribution.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class YearlyRecordTest {
  @Test
  void aStraightLineIsItsOwnClimateToBothEnds() {
    YearlyRecord record = record(year -> 0.03 * year);

    assertThat(record.referenceC(30)).isCloseTo(0.9, within(1e-9));
    for (int year = 0; year <= 60; year++) {
      assertThat(record.climateC(year)).isCloseTo(0.03 * year, within(1e-9));
    }
    assertThat(record.climateC(99)).isCloseTo(1.8, within(1e-9));
  }

  @Test
  void anOddYearAtTheStartOrTheEndCountsAsOneInTwenty() {
    assertThat(record(year -> year == 30 ? 1 : 0).referenceC(30)).isCloseTo(0.05, within(1e-9));
    assertThat(record(year -> year == 60 ? 1 : 0).climateC(60)).isCloseTo(0.05, within(1e-9));
  }

  @Test
  void theReferencePeriodDoesNotSeeWhatFollowsIt() {
    assertThat(record(year -> year > 30 ? 1 : 0).referenceC(30)).isZero();
  }

  @Test
  void aLongGapKeepsTheClimateBeforeIt() {
    assertThat(record(year -> year < 10 ? 2 : year > 50 ? 3 : Double.NaN).climateC(30))
        .isEqualTo(2);
  }

  @Test
  void randomWeatherGivesNoWarmingOnAverageAndAFractionOfItsOwnSpread() {
    Random random = new Random(1);
    double[] warmingsC = new double[2000];
    for (int i = 0; i < warmingsC.length; i++) {
      double[] weatherC = DoubleStream.generate(random::nextGaussian).limit(61).toArray();
      YearlyRecord record = record(year -> weatherC[year]);
      warmingsC[i] = record.climateC(60) - record.referenceC(30);
    }

    assertThat(DoubleStream.of(warmingsC).average().orElseThrow()).isCloseTo(0, within(0.03));
    assertThat(Math.sqrt(DoubleStream.of(warmingsC).map(c -> c * c).average().orElseThrow()))
        .isLessThan(0.36);
  }

  private static YearlyRecord record(IntToDoubleFunction valueC) {
    return new YearlyRecord(IntStream.rangeClosed(0, 60), valueC, 20);
  }
}
