package org.runcast.models.outlook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.PastSeason;
import org.runcast.models.run.SeasonData;

/** Chooses the ocean ages whose lengths are used: the two that most earlier seasons measured. */
public final class Lengths {
  /** Why a model of lengths cannot run. */
  public static final String NONE_MEASURED = "No fish have been measured this season.";

  private static final int AGES = 2;

  /** Most salmon return after two or three winters, so ties go to the ages nearest this. */
  private static final double USUAL_AGE = 2.5;

  private static final Comparator<String> YOUNGEST_FIRST =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private final Map<String, Integer> seasonsMeasured = new HashMap<>();
  private final List<String> usual;

  public Lengths(List<PastSeason> earlier) {
    for (PastSeason past : earlier) {
      for (Input length : past.data().all(Kinds.LENGTH)) {
        seasonsMeasured.merge(length.name(), 1, Integer::sum);
      }
    }
    usual = best(List.copyOf(seasonsMeasured.keySet()));
  }

  /** The usual ages that this season has, or else its best two; youngest first. */
  public List<String> measured(SeasonData known) {
    List<Input> lengths = known.all(Kinds.LENGTH);
    if (lengths.isEmpty()) {
      return List.of();
    }
    List<String> held = new ArrayList<>(usual);
    held.removeIf(age -> known.input(Kinds.LENGTH, age).isEmpty());
    return held.isEmpty() ? best(lengths.stream().map(Input::name).toList()) : held;
  }

  /** The last of {@link #measured}; empty if there is none. */
  public String oldestMeasured(SeasonData known) {
    List<String> ages = measured(known);
    return ages.isEmpty() ? "" : ages.get(ages.size() - 1);
  }

  private List<String> best(List<String> ages) {
    return ages.stream()
        .sorted(
            Comparator.<String>comparingInt(age -> -seasonsMeasured.getOrDefault(age, 0))
                .thenComparingDouble(age -> Math.abs(Double.parseDouble(age) - USUAL_AGE))
                .thenComparing(YOUNGEST_FIRST))
        .limit(AGES)
        .sorted(YOUNGEST_FIRST)
        .toList();
  }
}
