package org.runcast.topics;

import java.time.MonthDay;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.runcast.events.FisheryDefinition;

/** What a fishery's definition means where it is silent. */
public final class Definitions {
  /** Each refit asks for its season's dates many times, and parsing is slow. */
  private static final Map<String, MonthDay> MONTH_DAYS = new ConcurrentHashMap<>();

  private Definitions() {}

  /** The definition of a fishery that has no written one. */
  public static FisheryDefinition implied(String id) {
    return FisheryDefinition.newBuilder().setId(id).setImplied(true).build();
  }

  public static String name(FisheryDefinition definition) {
    return definition.getName() == null ? definition.getId() : definition.getName();
  }

  /** The station whose temperature the models use. */
  public static String seaStation(FisheryDefinition definition) {
    String named = definition.getSeaStation();
    return named == null ? definition.getId() + "-sea" : named;
  }

  /** Every station of the fishery, the sea station first. */
  public static Set<String> stations(FisheryDefinition definition) {
    Set<String> stations = new LinkedHashSet<>();
    stations.add(seaStation(definition));
    stations.addAll(definition.getOtherStations());
    return stations;
  }

  /** Reads a season's {@code MM-DD}. */
  public static MonthDay monthDay(String text) {
    return MONTH_DAYS.computeIfAbsent(text, valid -> MonthDay.parse("--" + valid));
  }
}
