package org.runcast.fishery.management;

import java.util.ArrayList;
import java.util.List;
import org.runcast.events.Decision;
import org.runcast.events.DistrictDecision;
import org.runcast.events.EscapementGoal;
import org.runcast.events.Estimate;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Forecast;
import org.runcast.events.PlaceForecast;
import org.runcast.events.PlaceKind;
import org.runcast.events.Trial;
import org.runcast.fishery.management.Ground.River;

/** Tries harvests and closures on one day's forecast. */
public final class Decisions {
  /** A forecast gives arrivals for this many days. */
  public static final int LONGEST_CLOSURE_DAYS = 7;

  private final FisheryDefinition definition;
  private final Forecast forecast;

  public Decisions(FisheryDefinition definition, Forecast forecast) {
    this.definition = definition;
    this.forecast = forecast;
  }

  /**
   * Each district under the usual fishing, and under each plan. Closures are tried only where catch
   * is reported, since elsewhere their effect cannot be told.
   *
   * @param harvests fish to be caught in the rest of the season
   * @param closures days without fishing, from tomorrow
   */
  public Decision of(List<Double> harvests, List<Integer> closures) {
    List<DistrictDecision> districts = new ArrayList<>();
    for (Ground ground : grounds()) {
      double usual = ground.caught().applyAsDouble(0);
      List<Trial> trials = new ArrayList<>();
      trials.add(new Trial(null, null, ground.under(ground.caught())));
      for (int days :
          usual > 0 && !forecast.getArrivals().isEmpty() ? closures : List.<Integer>of()) {
        double open = 1 - shareArrivingWithin(days);
        trials.add(
            new Trial(
                null, days, ground.under(score -> open * ground.caught().applyAsDouble(score))));
      }
      harvests.forEach(fish -> trials.add(new Trial(fish, null, ground.under(score -> fish))));
      districts.add(
          new DistrictDecision(
              ground.name(), usual, ground.limits(definition.getGoalRisk()), trials));
    }
    return new Decision(
        definition.getId(), forecast.getAsOf(), definition.getGoalRisk(), districts);
  }

  private List<Ground> grounds() {
    List<PlaceForecast> districts = places(PlaceKind.DISTRICT);
    List<PlaceForecast> rivers = places(PlaceKind.RIVER);
    if (rivers.isEmpty()) {
      return uncounted();
    }
    if (districts.size() == 1 && rivers.stream().allMatch(river -> river.getDistrict() == null)) {
      // The only catch there is must come from these rivers.
      return List.of(
          new Ground(
              districts.get(0).getName(),
              rivers.stream().map(this::river).toList(),
              toCome(districts.get(0))::at));
    }
    List<Ground> grounds = new ArrayList<>();
    for (PlaceForecast district : districts) {
      List<River> own =
          rivers.stream()
              .filter(river -> district.getName().equals(river.getDistrict()))
              .map(this::river)
              .toList();
      ToCome all = toCome(district);
      double caught = all.at(0) - own.stream().mapToDouble(river -> river.escaping().at(0)).sum();
      double rate = caught >= 1 ? caught / all.at(0) : 0;
      if (!own.isEmpty()) {
        grounds.add(new Ground(district.getName(), own, score -> rate * all.at(score)));
      }
    }
    rivers.stream()
        .filter(river -> river.getDistrict() == null)
        .forEach(
            river -> grounds.add(new Ground(river.getName(), List.of(river(river)), score -> 0)));
    return grounds;
  }

  /** Where escapement is not counted in season, it is the run less the catch. */
  private List<Ground> uncounted() {
    Estimate run = forecast.getCombined();
    if (run == null || definition.getGoals().size() != 1) {
      return List.of();
    }
    EscapementGoal goal = definition.getGoals().get(0);
    River whole = new River(goal.getRiver(), 0, new ToCome(run, forecast.getCounted()), goal);
    return List.of(new Ground(goal.getRiver(), List.of(whole), score -> 0));
  }

  private double shareArrivingWithin(int days) {
    double soon =
        forecast.getArrivals().stream()
            .limit(days)
            .mapToDouble(day -> day.getEstimate().getFish())
            .sum();
    double all =
        forecast.getPlaces().stream()
            .filter(place -> place.getDistrict() == null)
            .mapToDouble(place -> toCome(place).at(0))
            .sum();
    return soon < all ? soon / all : 1;
  }

  private River river(PlaceForecast place) {
    EscapementGoal goal =
        definition.getGoals().stream()
            .filter(one -> one.getRiver().equalsIgnoreCase(place.getName()))
            .findFirst()
            .orElse(null);
    return new River(place.getName(), place.getCounted(), toCome(place), goal);
  }

  private List<PlaceForecast> places(PlaceKind kind) {
    return forecast.getPlaces().stream().filter(place -> place.getKind() == kind).toList();
  }

  private static ToCome toCome(PlaceForecast place) {
    return new ToCome(place.getEstimate(), place.getCounted());
  }
}
