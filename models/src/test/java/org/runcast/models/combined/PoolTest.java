package org.runcast.models.combined;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.Predictive;

class PoolTest {
  @Test
  void modelsThatErrTogetherShareOneWeight() {
    Random random = new Random(1);
    Pool pool =
        pool(
            season -> {
              float shared = (float) random.nextGaussian();
              return new float[] {shared, shared, (float) random.nextGaussian()};
            });

    assertThat(pool.weights()[0] + pool.weights()[1]).isCloseTo(0.5, within(0.06));
    assertThat(pool.spread()).isCloseTo(0.2 / Math.sqrt(2), withinPercentage(10));
  }

  @Test
  void independentModelsAreWeighedByTheirPrecision() {
    Random random = new Random(2);
    Pool pool =
        pool(
            season ->
                new float[] {
                  (float) random.nextGaussian(),
                  2 * (float) random.nextGaussian(),
                  2 * (float) random.nextGaussian()
                });

    assertThat(pool.weights())
        .containsExactly(new double[] {4 / 6.0, 1 / 6.0, 1 / 6.0}, within(0.06));
  }

  @Test
  void aModelThatOnlyMagnifiesAnothersErrorsGetsNoWeight() {
    Random random = new Random(3);
    Pool pool =
        pool(
            season -> {
              float error = (float) random.nextGaussian();
              return new float[] {error, 3 * error, (float) random.nextGaussian()};
            });

    assertThat(pool.weights()[1]).isZero();
  }

  private static Pool pool(IntFunction<float[]> errors) {
    float[][] rows = new float[1000][];
    Arrays.setAll(rows, errors);
    double[] weights = new double[rows.length];
    Arrays.fill(weights, 1);
    Pool.Member member =
        new Pool.Member(
            ModelResult.of("any", Predictive.around(100, 0.2)), 1, false, Pool.Stage.BEFORE_COUNTS);
    return Pool.of(
            List.of(member, member, member),
            Pool.Stage.BEFORE_COUNTS,
            new PastErrors(rows, weights, weights))
        .orElseThrow();
  }
}
