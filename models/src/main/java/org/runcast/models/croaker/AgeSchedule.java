package org.runcast.models.croaker;

import org.apache.commons.math3.util.FastMath;

/**
 * Weight, maturity and exposure to fishing by age. Recruits enter the first age; the last is a plus
 * group (Hare et al., Table 1).
 */
record AgeSchedule(double[] weightKg, double[] mature, double[] selectivity, double sexRatio) {
  int ages() {
    return weightKg.length;
  }

  /** Eq. 1. */
  double spawningKg(double[] numbers) {
    double kg = 0;
    for (int age = 0; age < numbers.length; age++) {
      kg += numbers[age] * weightKg[age] * mature[age];
    }
    return kg * sexRatio;
  }

  /** Scales the mature ages, in place, to a recorded spawning biomass. */
  void rescale(double[] numbers, double recordedKg, double[] agesIfEmpty) {
    double[] shape = spawningKg(numbers) > 0 ? numbers : agesIfEmpty;
    double factor = recordedKg / spawningKg(shape);
    for (int age = 0; age < numbers.length; age++) {
      numbers[age] = mature[age] > 0 ? factor * shape[age] : numbers[age];
    }
  }

  /** Baranov's catch equation, with fishing rate F and natural mortality M per year. */
  double catchKg(double[] numbers, double fishing, double natural) {
    double kg = 0;
    for (int age = 0; age < numbers.length; age++) {
      double fished = fishing * selectivity[age];
      double total = fished + natural;
      kg += numbers[age] * weightKg[age] * fished / total * -FastMath.expm1(-total);
    }
    return kg;
  }

  /** Moves every cohort on a year (eq. 3), in place, and leaves the first age empty. */
  void survive(double[] numbers, double fishing, double natural) {
    int last = ages() - 1;
    numbers[last] *= survival(last, fishing, natural);
    for (int age = last - 1; age >= 0; age--) {
      numbers[age + 1] += numbers[age] * survival(age, fishing, natural);
      numbers[age] = 0;
    }
  }

  /** Numbers at age in a steady state with one recruit a year. */
  double[] perRecruit(double fishing, double natural) {
    int last = ages() - 1;
    double[] numbers = new double[ages()];
    numbers[0] = 1;
    for (int age = 0; age < last; age++) {
      numbers[age + 1] = numbers[age] * survival(age, fishing, natural);
    }
    numbers[last] /= 1 - survival(last, fishing, natural);
    return numbers;
  }

  private double survival(int age, double fishing, double natural) {
    return FastMath.exp(-fishing * selectivity[age] - natural);
  }
}
