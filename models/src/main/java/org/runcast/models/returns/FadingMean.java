package org.runcast.models.returns;

/** A mean in which each value counts for less than the one after it. */
record FadingMean(double sum, double weight, double decay) {
  /** No values yet. The half-life is in values. */
  static FadingMean withHalfLife(double halfLife) {
    return new FadingMean(0, 0, Math.pow(0.5, 1 / halfLife));
  }

  /** With one more value, unless that is not a finite number. */
  FadingMean plus(double value) {
    return Double.isFinite(value)
        ? new FadingMean(decay * sum + value, decay * weight + 1, decay)
        : this;
  }

  /** NaN without values. */
  double mean() {
    return sum / weight;
  }

  /** The mean, drawn towards a prior that counts as some values. */
  double towards(double prior, double priorWeight) {
    return (sum + prior * priorWeight) / (weight + priorWeight);
  }

  boolean isEmpty() {
    return weight == 0;
  }
}
