package org.runcast.fishery.ledger;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.runcast.app.state.Grain;
import org.runcast.app.state.Measure;
import org.runcast.app.state.Observation;
import org.runcast.events.District;
import org.runcast.events.EscapementGoal;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySetting;
import org.runcast.observations.Identity;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;
import org.runcast.topics.InputNames;

/**
 * Which names mean one place: those that look the same, and those that a user has renamed or
 * merged. The ledger keeps each record under the name it came with, so a merger can be undone.
 */
public final class Renames {
  private static final Pattern UNSEEN = Pattern.compile("\\p{Cf}");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  private record Target(String name, long sinceMs) {}

  private final Map<String, Target> byOldKey = new HashMap<>();

  private Renames() {}

  /** The renamings among a fishery's settings, each applied to the outcome of those before. */
  public static Renames of(Ledger ledger, String fishery) {
    Renames renames = new Renames();
    ledger.settingRecords(fishery).stream()
        .filter(setting -> setting.getPlace().startsWith(InputNames.RENAMED))
        .sorted(Comparator.comparing(Observation::getPrecedence, Receipt.RANKING))
        .forEach(renames::add);
    return renames;
  }

  /** The setting that gives a place another name. If that name is in use, the two are merged. */
  public static FisherySetting setting(String fishery, String from, String to) {
    return new FisherySetting(
        fishery,
        InputNames.RENAMED + Identity.digest(key(from)),
        List.of(from.strip(), to.strip()),
        null,
        false);
  }

  private void add(Observation setting) {
    List<String> names = setting.getLabel().lines().map(Renames::tidy).toList();
    if (names.size() == 2) {
      String from = key(names.get(0));
      String to = key(now(names.get(1))).equals(from) ? names.get(1) : now(names.get(1));
      Target target = new Target(to, setting.getPrecedence().getReceivedAtMs());
      byOldKey.replaceAll((old, held) -> key(held.name).equals(from) ? target : held);
      byOldKey.put(from, target);
    }
  }

  /** A name without what cannot be seen: odd spaces, and the two ways to write an accent. */
  static String tidy(String name) {
    if (isPlain(name)) {
      return name;
    }
    String composed =
        Normalizer.normalize(UNSEEN.matcher(name).replaceAll(""), Normalizer.Form.NFC);
    return SPACES.matcher(composed).replaceAll(" ").strip();
  }

  private static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > '~' || (i > 0 && name.startsWith("  ", i - 1))) {
        return false;
      }
    }
    return true;
  }

  /** The same for names that look the same, but for case. */
  public static String key(String name) {
    return Identity.fold(tidy(name));
  }

  /** What a place is called now. */
  public String now(String name) {
    Target target = byOldKey.isEmpty() ? null : byOldKey.get(key(name));
    return target == null ? tidy(name) : target.name;
  }

  /** The definition with each district and river under its present name. */
  public FisheryDefinition applyTo(FisheryDefinition definition) {
    Map<String, EscapementGoal> goals = new LinkedHashMap<>();
    for (EscapementGoal goal : definition.getGoals()) {
      String river = now(goal.getRiver());
      // Of two goals for rivers that were merged, that of the name kept stands.
      goals.merge(
          river,
          new EscapementGoal(river, goal.getLower(), goal.getUpper()),
          (held, next) -> river.equals(goal.getRiver()) ? next : held);
    }
    List<District> districts = new ArrayList<>();
    for (District district : definition.getDistricts()) {
      districts.add(
          new District(
              now(district.getName()),
              district.getRivers().stream().map(this::now).distinct().toList()));
    }
    FisheryDefinition renamed = FisheryDefinition.newBuilder(definition).build();
    renamed.setGoals(new ArrayList<>(goals.values()));
    renamed.setDistricts(districts);
    return renamed;
  }

  /** A copy of the record under its place's present name; itself if that is unchanged. */
  public Observation applyTo(Observation record) {
    String place = now(record.getPlace());
    String district =
        record.getMeasure() == Measure.ESCAPEMENT ? now(record.getLabel()) : record.getLabel();
    boolean sampled = record.getGrain() == Grain.TALLY || record.getGrain() == Grain.SAMPLE;
    if (sampled
        || Observations.isReading(record)
        || (place.equals(record.getPlace()) && district.equals(record.getLabel()))) {
      return record;
    }
    return Observation.newBuilder(record).setPlace(place).setLabel(district).build();
  }

  /** What stands of these winners, which include retractions, once each place has one name. */
  List<Observation> standing(List<Observation> winners) {
    if (byOldKey.isEmpty()
        && winners.stream().allMatch(one -> isPlain(one.getPlace()) && isPlain(one.getLabel()))) {
      return winners.stream().filter(one -> one.getValue() != null).toList();
    }
    Map<String, List<Observation>> rivals = new TreeMap<>();
    for (Observation one : winners) {
      rivals.computeIfAbsent(Identity.of(applyTo(one)), identity -> new ArrayList<>()).add(one);
    }
    return rivals.values().stream()
        .flatMap(same -> winner(same).stream())
        .map(this::applyTo)
        .toList();
  }

  /** Of the winners of one value under each of its place's names, the one that stands. */
  public Optional<Observation> winner(Collection<Observation> rivals) {
    return rivals.stream()
        .filter(one -> one.getValue() != null)
        .filter(one -> rivals.stream().noneMatch(other -> retracts(other, one)))
        .max(Comparator.comparing(Observation::getPrecedence, Receipt.RANKING));
  }

  /** A retraction that only removed a misspelt copy must not remove the original too. */
  private boolean retracts(Observation retraction, Observation value) {
    return retraction.getValue() == null
        && Receipt.replaces(retraction.getPrecedence(), value.getPrecedence())
        && tidy(retraction.getPlace()).equals(retraction.getPlace())
        && retraction.getPrecedence().getReceivedAtMs()
            >= Math.max(since(retraction), since(value));
  }

  private long since(Observation record) {
    Target target = byOldKey.get(key(record.getPlace()));
    return target == null ? 0 : target.sinceMs;
  }
}
