package org.runcast.fishery.management;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;
import org.runcast.events.EscapementGoal;
import org.runcast.events.Estimate;
import org.runcast.events.Intervals;
import org.runcast.events.RiverChances;
import org.runcast.events.RiverLimit;

/**
 * Rivers whose fish are caught together. A fish that is not caught escapes, and a harvest falls on
 * the rivers as their escapement to come does. A river and its district are high or low together.
 *
 * <pre>escapement = counted + max(0, escaping + share (usual catch - harvest))</pre>
 *
 * @param caught the catch to come under the usual fishing, by normal score
 */
record Ground(String name, List<River> rivers, DoubleUnaryOperator caught) {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
  private static final double WIDEST_SCORE = 6;
  private static final int HALVINGS = 40;

  /** A river under the usual fishing. */
  record River(String name, double counted, ToCome escaping, @Nullable EscapementGoal goal) {}

  /** The rivers still short of their lower goal, the tightest first. */
  List<RiverLimit> limits(double risk) {
    double score =
        Math.max(-WIDEST_SCORE, Math.min(WIDEST_SCORE, NORMAL.inverseCumulativeProbability(risk)));
    List<RiverLimit> limits = new ArrayList<>();
    for (River river : rivers) {
      double needed = river.goal == null ? 0 : river.goal.getLower() - river.counted;
      if (needed > 0) {
        double share = share(river);
        double bound = river.escaping.at(score) + share * caught.applyAsDouble(score);
        limits.add(
            new RiverLimit(
                river.name,
                needed,
                bound,
                share,
                bound > needed && share > 0 ? (bound - needed) / share : 0));
      }
    }
    limits.sort(
        Comparator.comparingDouble(RiverLimit::getHarvest)
            .thenComparingDouble(limit -> limit.getBound() / limit.getNeeded()));
    return limits;
  }

  /** Each river's end if the catch to come were this, by normal score. */
  List<RiverChances> under(DoubleUnaryOperator harvest) {
    return rivers.stream()
        .map(
            river -> {
              double share = share(river);
              return chances(
                  river,
                  score ->
                      river.counted
                          + Math.max(
                              0,
                              river.escaping.at(score)
                                  + share
                                      * (caught.applyAsDouble(score)
                                          - harvest.applyAsDouble(score))));
            })
        .toList();
  }

  private double share(River river) {
    double all = rivers.stream().mapToDouble(one -> one.escaping.at(0)).sum();
    return all > 0 ? river.escaping.at(0) / all : 1.0 / rivers.size();
  }

  private static RiverChances chances(River river, DoubleUnaryOperator fish) {
    double[] at = Arrays.stream(ToCome.SCORES).map(fish).toArray();
    Estimate total =
        new Estimate(
            at[3],
            Intervals.newBuilder()
                .setLower95(at[0])
                .setLower80(at[1])
                .setLower50(at[2])
                .setUpper50(at[4])
                .setUpper80(at[5])
                .setUpper95(at[6])
                .build());
    if (river.goal == null) {
      return new RiverChances(river.name, total, null, null, null);
    }
    Double upper = river.goal.getUpper();
    double below = chanceUnder(fish, river.goal.getLower());
    double notAbove = upper == null ? 1 : chanceUnder(fish, Math.nextUp(upper));
    return new RiverChances(river.name, total, below, notAbove - below, 1 - notAbove);
  }

  private static double chanceUnder(DoubleUnaryOperator fish, double bound) {
    double low = -WIDEST_SCORE;
    double high = WIDEST_SCORE;
    if (fish.applyAsDouble(low) >= bound || fish.applyAsDouble(high) < bound) {
      return fish.applyAsDouble(low) >= bound ? 0 : 1;
    }
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (fish.applyAsDouble(middle) < bound) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return NORMAL.cumulativeProbability(low);
  }
}
