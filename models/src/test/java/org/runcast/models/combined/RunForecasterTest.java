package org.runcast.models.combined;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.runcast.models.run.DailyValues;
import org.runcast.models.run.SeaTemperature;
import org.runcast.models.run.Season;
import org.runcast.models.run.Series;
import org.runcast.models.run.Source;

@SuppressWarnings("deprecation")
class RunForecasterTest {
  @Test
  void seasonsOfFixedFieldsStillReachEveryModel() {
    RunForecaster forecaster = RunForecaster.untrained(OptionalInt.empty());
    for (int year = 2000; year < 2020; year++) {
      forecaster = forecaster.after(season(year));
    }
    Season season = season(2020);

    assertThat(forecaster.history().run(2019)).isEqualTo(season(2019).reportedRun());
    assertThat(forecaster.history().pinkSalmon(2019)).isEqualTo(season(2019).pinkSalmon());
    assertThat(forecaster.size().regressions(season.asOf(180)))
        .filteredOn(result -> result.model().endsWith("age2"))
        .hasSize(10)
        .allSatisfy(result -> assertThat(result.run()).isNotNull());
    assertThat(forecaster.forecast(season, 180).combined().run().median())
        .isCloseTo(season.reportedRun(), withinPercentage(10));
  }

  /** Short fish mean a large run. */
  private static Season season(int year) {
    Random random = new Random(31L * year * year);
    double lengthMm = 500 + 10 * random.nextGaussian();
    return new Season(
        year,
        3e7 - 5e5 * (lengthMm - 500) + 1e5 * random.nextGaussian(),
        4e8 + 1e7 * random.nextGaussian(),
        Double.NaN,
        new SeaTemperature(9 + random.nextDouble(), random.nextDouble(), 3 + random.nextDouble()),
        List.of(new Series(Source.LENGTH_AGE2, "2", null, DailyValues.of(170, lengthMm))));
  }
}
