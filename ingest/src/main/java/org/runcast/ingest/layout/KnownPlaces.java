package org.runcast.ingest.layout;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.runcast.events.District;
import org.runcast.events.FisheryDefinition;
import org.runcast.ingest.cell.Words;

/**
 * A fishery's rivers and districts: those its definition names, or else those it has counts for.
 */
public final class KnownPlaces {
  private final FisheryDefinition definition;
  private final Function<Kind, Collection<String>> counted;
  private final Map<Kind, List<String>> found = new EnumMap<>(Kind.class);

  /** The places with counts are looked up at most once, and only if they are needed. */
  public KnownPlaces(FisheryDefinition definition, Function<Kind, Collection<String>> counted) {
    this.definition = definition;
    this.counted = counted;
  }

  /** The districts for catch, the rivers for escapement, and none for any other kind. */
  List<String> of(Kind kind) {
    List<String> defined = defined(kind);
    return defined.isEmpty() && kind.isDailyCount()
        ? found.computeIfAbsent(
            kind,
            key ->
                Stream.concat(counted.apply(kind).stream(), withGoals(kind))
                    .collect(
                        Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)))
                    .stream()
                    .toList())
        : defined;
  }

  private Stream<String> withGoals(Kind kind) {
    return definition.getGoals().stream()
        .map(goal -> goal.getRiver())
        .filter(river -> kind == Kind.ESCAPEMENT);
  }

  private List<String> defined(Kind kind) {
    Stream<District> districts = definition.getDistricts().stream();
    return switch (kind) {
      case CATCH -> districts.map(District::getName).toList();
      case ESCAPEMENT -> districts.flatMap(district -> district.getRivers().stream()).toList();
      default -> List.of();
    };
  }

  Optional<String> only(Kind kind) {
    return of(kind).size() == 1 ? Optional.of(of(kind).get(0)) : Optional.empty();
  }

  boolean isDefined(Kind kind, String name) {
    return defined(kind).stream().anyMatch(place -> Words.key(place).equals(Words.key(name)));
  }
}
