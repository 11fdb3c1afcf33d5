package org.runcast.benchmarks.faults;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The faults of one run, in rounds. A round kills one broker at most, since three replicas promise
 * no more, and up to all three instances. The second also freezes one instance, and deletes the
 * state of another.
 */
record FaultPlan(List<List<Step>> rounds) {
  /** What is done to a node. */
  enum Action {
    KILL_BROKER,
    START_BROKER,
    KILL_INSTANCE,
    DELETE_STATE,
    START_INSTANCE,
    FREEZE_INSTANCE,
    THAW_INSTANCE
  }

  /** An action on the nth broker or instance, this long into its round. */
  record Step(int atMs, Action action, int node) {}

  private static final int KILLS_WITHIN_MS = 2500;
  private static final int LONGEST_DOWN_MS = 1500;

  static FaultPlan of(long seed, int leastKills, Timeouts timeouts) {
    Random random = new Random(seed);
    List<List<Step>> rounds = new ArrayList<>();
    while (rounds.size() < 2 || new FaultPlan(rounds).kills() < leastKills) {
      List<Integer> victims = new ArrayList<>(IntStream.range(0, Deployment.SIZE).boxed().toList());
      Collections.shuffle(victims, random);
      List<Step> steps = new ArrayList<>();
      if (rounds.size() == 1) {
        steps.add(new Step(0, Action.FREEZE_INSTANCE, victims.get(0)));
        steps.add(new Step(timeouts.frozenMs(), Action.THAW_INSTANCE, victims.get(0)));
        steps.addAll(
            outage(
                random,
                victims.get(1),
                Action.KILL_INSTANCE,
                Action.DELETE_STATE,
                Action.START_INSTANCE));
      } else {
        steps.addAll(
            outage(
                random, random.nextInt(Deployment.SIZE), Action.KILL_BROKER, Action.START_BROKER));
        int instances = rounds.isEmpty() ? 1 : 1 + random.nextInt(Deployment.SIZE);
        for (int victim : victims.subList(0, instances)) {
          steps.addAll(outage(random, victim, Action.KILL_INSTANCE, Action.START_INSTANCE));
        }
      }
      steps.sort(Comparator.comparingInt(Step::atMs));
      rounds.add(steps);
    }
    return new FaultPlan(rounds);
  }

  private static List<Step> outage(Random random, int node, Action kill, Action... afterwards) {
    int killedAtMs = random.nextInt(KILLS_WITHIN_MS);
    int backAtMs = killedAtMs + random.nextInt(LONGEST_DOWN_MS);
    List<Step> steps = new ArrayList<>(List.of(new Step(killedAtMs, kill, node)));
    for (Action action : afterwards) {
      steps.add(new Step(backAtMs, action, node));
    }
    return steps;
  }

  long count(Action action) {
    return rounds.stream().flatMap(List::stream).filter(step -> step.action == action).count();
  }

  long kills() {
    return count(Action.KILL_BROKER) + count(Action.KILL_INSTANCE);
  }
}
