package org.runcast.models.returns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.runcast.models.returns.DriftingRegression.Prior;

class DriftingRegressionTest {
  private static final DriftingRegression UNTRAINED =
      DriftingRegression.of(List.of(new Prior(0.7, 0.25)));

  private static DriftingRegression fitted(int years, DoubleBinaryOperator truth) {
    Random random = new Random(1);
    DriftingRegression fit = UNTRAINED;
    for (int year = 1; year <= years; year++) {
      double x = 10 + random.nextGaussian();
      double y = truth.applyAsDouble(year, x) + 0.1 * random.nextGaussian();
      fit = fit.after(year, new double[] {x}, y);
    }
    return fit;
  }

  @Test
  void recoversALineFarFromItsPrior() {
    DriftingRegression fit = fitted(50, (year, x) -> 9 + 0.2 * x);
    assertThat(fit.slope(0)).isCloseTo(0.2, within(0.06));
    assertThat(fit.predict(51, new double[] {11})).isCloseTo(11.2, within(0.12));
  }

  @Test
  void followsALevelAndASlopeThatChange() {
    DriftingRegression fit =
        fitted(60, (year, x) -> year <= 30 ? 12 + 0.9 * (x - 10) : 13 + 0.4 * (x - 10));
    assertThat(fit.slope(0)).as("most of the way from 0.9 to 0.4").isBetween(0.3, 0.62);
    assertThat(fit.predict(61, new double[] {10})).isCloseTo(13, within(0.15));
  }

  @Test
  void oneWildYearMovesItLittle() {
    DriftingRegression fit = fitted(40, (year, x) -> year == 40 ? 20 : 12);
    assertThat(fit.predict(41, new double[] {10})).isCloseTo(12, within(0.3));
  }

  @Test
  void aTermThatBeginsLateCausesNoJump() {
    DriftingRegression fit = UNTRAINED.after(1, new double[] {Double.NaN}, 12);
    fit = fit.after(2, new double[] {15}, 12);
    assertThat(fit.predict(3, new double[] {15})).isCloseTo(12, within(0.01));
    assertThat(fit.predict(3, new double[] {Double.NaN})).isNaN();
  }
}
