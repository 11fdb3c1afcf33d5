package org.runcast.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.runcast.events.ReturnByAge;

/**
 * A synthetic run as scale samples divide it: by river, and into ages 1.1, 1.2 and 1.3. Young fish
 * are plentiful before a large run, since their siblings make it up.
 */
final class AgeSamples {
  private static final double JACKS_PER_FISH_NEXT_YEAR = 0.03;

  private AgeSamples() {}

  /** Returns that add up to the season's run. */
  static List<ReturnByAge> of(String fishery, SeasonTruth season, double nextRun, Dice dice) {
    List<ReturnByAge> returns = new ArrayList<>();
    double growth = nextRun / season.run();
    double[] byAge = {
      JACKS_PER_FISH_NEXT_YEAR * growth, 0.5 * Math.sqrt(growth), 0.5 / Math.sqrt(growth)
    };
    for (FieldSeason.Area area : FieldSeason.AREAS) {
      for (FieldSeason.River river : area.rivers()) {
        for (int age = 0; age < byAge.length; age++) {
          returns.add(
              ReturnByAge.newBuilder()
                  .setFishery(fishery)
                  .setYear(season.year())
                  .setStock(river.name())
                  .setAge("1." + (age + 1))
                  .setFish(area.share() * river.share() * byAge[age] * dice.factor(0.15))
                  .build());
        }
      }
    }
    double sharesLeft = returns.stream().mapToDouble(AgeSamples::fish).sum();
    double fishLeft = season.run();
    for (ReturnByAge one : returns) {
      double share = fish(one);
      one.setFish(Math.rint(fishLeft * share / sharesLeft));
      sharesLeft -= share;
      fishLeft -= fish(one);
    }
    return returns;
  }

  private static double fish(ReturnByAge one) {
    return Objects.requireNonNull(one.getFish());
  }
}
