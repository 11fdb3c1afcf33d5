package org.runcast.models.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;

/** A district, whose total is catch plus escapement, or a river, whose total is escapement. */
public record Place(boolean river, String name) {
  /** Districts first, then rivers, each by name. */
  static final Comparator<Place> ORDER =
      Comparator.comparing(Place::river).thenComparing(Place::name);

  /** The series that make up each place. */
  static SortedMap<Place, List<Input>> group(List<Input> counts) {
    SortedMap<Place, List<Input>> places = new TreeMap<>(ORDER);
    for (Input series : counts) {
      if (!series.part().isEmpty()) {
        add(places, new Place(false, series.part()), series);
      }
      if (series.kind().equals(Kinds.ESCAPEMENT)) {
        add(places, new Place(true, series.name()), series);
      }
    }
    return places;
  }

  private static void add(Map<Place, List<Input>> places, Place place, Input series) {
    places.computeIfAbsent(place, key -> new ArrayList<>()).add(series);
  }
}
