package org.runcast.models.distribution.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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

    assertThat(referenceC(record)).isCloseTo(0.9, within(1e-9));
    for (int year = 0; year <= 60; year++) {
      assertThat(record.climateC(year)).isCloseTo(0.03 * year, within(1e-9));
    }
    assertThat(record.climateC(99)).isCloseTo(1.8, within(1e-9));
  }

  @Test
  void anOddYearAtTheStartOrTheEndCountsAsOneInTwenty() {
    assertThat(referenceC(record(year -> year == 30 ? 1 : 0))).isCloseTo(0.05, within(1e-9));
    assertThat(record(year -> year == 60 ? 1 : 0).climateC(60)).isCloseTo(0.05, within(1e-9));
  }

  @Test
  void theReferencePeriodDoesNotSeeWhatFollowsIt() {
    assertThat(referenceC(record(year -> year > 30 ? 1 : 0))).isZero();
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
      warmingsC[i] = record.climateC(60) - referenceC(record);
    }

    assertThat(DoubleStream.of(warmingsC).average().orElseThrow()).isCloseTo(0, within(0.03));
    assertThat(Math.sqrt(DoubleStream.of(warmingsC).map(c -> c * c).average().orElseThrow()))
        .isLessThan(0.36);
  }

  @Test
  void statedReferenceYearsGiveTheirPlainMeanAndMustBeOnRecord() {
    YearlyRecord record = record(year -> 0.1 * year);

    assertThat(new ReferencePeriod(0, 10, true).climateC(record, "")).isCloseTo(0.5, within(1e-9));
    assertThatThrownBy(() -> new ReferencePeriod(58, 80, true).climateC(record, "The station"))
        .hasMessageStartingWith("The station has too few of the reference years 58-80");
  }

  private static double referenceC(YearlyRecord record) {
    return new ReferencePeriod(11, 30, false).climateC(record, "");
  }

  private static YearlyRecord record(IntToDoubleFunction valueC) {
    return new YearlyRecord(IntStream.rangeClosed(0, 60), valueC, 20);
  }
}
