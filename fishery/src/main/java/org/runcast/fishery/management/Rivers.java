package org.runcast.fishery.management;

import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.runcast.events.DailySeries;
import org.runcast.events.EscapementGoal;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.SeasonSummary;
import org.runcast.events.SeriesKind;
import org.runcast.observations.Identity;
import org.runcast.topics.Definitions;

/** The rivers at which a fishery is counted, to find the other species that are counted there. */
public final class Rivers {
  /** What the files of a single weir call their one place. These say nothing of which it is. */
  private static final Set<String> UNNAMED =
      Set.of("river", "creek", "weir", "tower", "sonar", "all", "total");

  private final String species;
  private final Set<String> names = new HashSet<>();

  /** An unnamed river goes by the fishery's name, less its species. */
  public Rivers(FisheryDefinition definition, Stream<SeasonSummary> seasons) {
    species = Identity.fold(Objects.requireNonNullElse(definition.getSpecies(), ""));
    String site =
        Identity.fold(Definitions.name(definition))
            .replace(species, "")
            .replaceAll("[^\\p{L}\\p{N}]+", " ")
            .strip();
    Stream.of(
            definition.getDistricts().stream().flatMap(district -> district.getRivers().stream()),
            definition.getGoals().stream().map(EscapementGoal::getRiver),
            seasons
                .flatMap(season -> season.getSeries().stream())
                .filter(series -> series.getKind() == SeriesKind.ESCAPEMENT)
                .map(DailySeries::getPlace))
        .flatMap(rivers -> rivers.map(Identity::fold))
        .map(river -> UNNAMED.contains(river) ? site : river)
        .filter(river -> !river.isEmpty())
        .forEach(names::add);
  }

  /** True if both state a species, the two differ, and they have a river in common. */
  public boolean areSharedWith(Rivers other) {
    return !species.isEmpty()
        && !other.species.isEmpty()
        && !species.equals(other.species)
        && !Collections.disjoint(names, other.names);
  }
}
