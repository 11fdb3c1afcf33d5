package org.runcast.topics;

import static org.runcast.topics.FieldChecks.id;
import static org.runcast.topics.FieldChecks.name;
import static org.runcast.topics.FieldChecks.range;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.Set;
import org.runcast.events.AlertRule;
import org.runcast.events.District;
import org.runcast.events.EscapementGoal;
import org.runcast.events.FisheryDefinition;

/** What makes a fishery's definition impossible. */
final class DefinitionChecks {
  private static final int MOST_ENTRIES = 200;

  /** It is stored in one Kafka message with the one that it replaced. */
  private static final int MOST_BYTES = 400_000;

  private DefinitionChecks() {}

  static void check(FisheryDefinition definition) {
    id("id", definition.getId());
    name("name", definition.getName());
    name("species", definition.getSpecies());
    timeZone(definition.getTimeZone());
    if (definition.getSeason() != null) {
      monthDay("season.opens", definition.getSeason().getOpens());
      monthDay("season.closes", definition.getSeason().getCloses());
    }
    name("seaStation", definition.getSeaStation());
    range("the number of otherStations", definition.getOtherStations().size(), 0, MOST_ENTRIES);
    definition.getOtherStations().forEach(station -> name("otherStations", station));
    range("the number of districts", definition.getDistricts().size(), 0, MOST_ENTRIES);
    for (District district : definition.getDistricts()) {
      name("districts.name", district.getName());
      district.getRivers().forEach(river -> name("districts.rivers", river));
    }
    goals(definition);
    range("the number of alerts", definition.getAlerts().size(), 0, MOST_ENTRIES);
    for (AlertRule rule : definition.getAlerts()) {
      name("alerts.station", rule.getStation());
      if (rule.getThreshold() != null) {
        range("alerts.threshold", rule.getThreshold(), -100, 1000);
      }
    }
    range(
        "the definition's size in bytes",
        AvroCodec.of(FisheryDefinition.class).encode(definition).length,
        0,
        MOST_BYTES);
  }

  private static void goals(FisheryDefinition definition) {
    range("goalRisk", definition.getGoalRisk(), 0.001, 0.999);
    range("the number of goals", definition.getGoals().size(), 0, MOST_ENTRIES);
    Set<String> rivers = new HashSet<>();
    for (EscapementGoal goal : definition.getGoals()) {
      name("goals.river", goal.getRiver());
      if (!rivers.add(goal.getRiver())) {
        throw InvalidEventException.of("goals.river", goal.getRiver(), "has two goals");
      }
      range("goals.lower", goal.getLower(), 0, 1e11);
      if (goal.getUpper() != null) {
        range("goals.upper", goal.getUpper(), goal.getLower(), 1e11);
      }
    }
  }

  static void timeZone(String zone) {
    try {
      var unused = ZoneId.of(zone);
    } catch (DateTimeException e) {
      throw InvalidEventException.of("timeZone", zone, "must be a zone such as America/Anchorage");
    }
  }

  private static void monthDay(String field, String text) {
    try {
      var unused = Definitions.monthDay(text);
    } catch (DateTimeException e) {
      throw InvalidEventException.of(field, text, "must be a month and day such as 06-10");
    }
  }
}
