package org.runcast.ingest.rows;

import java.math.BigDecimal;
import java.util.Objects;

/** Makes one value of two, in decimal, so that the order of the rows makes no difference. */
final class Combining {
  private Combining() {}

  static double sum(double a, double b) {
    return a == Math.rint(a) && b == Math.rint(b)
        ? a + b
        : BigDecimal.valueOf(a).add(BigDecimal.valueOf(b)).doubleValue();
  }

  /** Counts are added, and mean lengths pooled by their counts. */
  static Observation sum(Observation first, Observation next) {
    Double a = first.value();
    Double b = next.value();
    Observation.Sample sample = first.sample();
    if (a == null || b == null) {
      return first;
    } else if (sample == null || sample.count() == null) {
      return first.with(sample, sum(a, b));
    }
    int m = sample.count();
    int n = Objects.requireNonNull(Objects.requireNonNull(next.sample()).count());
    return first.with(
        new Observation.Sample(sample.oceanAge(), m + n, sample.id(), sample.kind()),
        (a * m + b * n) / (m + n));
  }

  /** The mean of {@code rows} earlier values and one more. */
  static Observation mean(Observation earlier, int rows, Observation next) {
    double total =
        sum(Objects.requireNonNull(earlier.value()) * rows, Objects.requireNonNull(next.value()));
    return earlier.with(earlier.sample(), total / (rows + 1));
  }
}
