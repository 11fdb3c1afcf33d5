package org.runcast.fishery.ledger;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.runcast.events.District;
import org.runcast.events.FisheryDefinition;
import org.runcast.observations.Identity;

/** One spelling for each district and river: the definition's, or else the first one met. */
final class PlaceNames {
  private final Map<String, String> spellings = new HashMap<>();
  private final Map<String, String> districtOfRiver = new HashMap<>();

  PlaceNames(FisheryDefinition definition) {
    definition.getGoals().forEach(goal -> spelling(goal.getRiver()));
    for (District district : definition.getDistricts()) {
      String name = spelling(district.getName());
      district.getRivers().forEach(river -> districtOfRiver.put(spelling(river), name));
    }
  }

  String spelling(String place) {
    return spellings.computeIfAbsent(Identity.fold(place), folded -> place);
  }

  /** The river's district by the definition, or else by the first report that names one. */
  @Nullable String district(String river, String reported) {
    return districtOfRiver.computeIfAbsent(
        spelling(river), unused -> reported.isEmpty() ? null : spelling(reported));
  }
}
