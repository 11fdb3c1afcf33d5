package org.runcast.models.combined;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.Need;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.RunMethod;
import org.runcast.models.run.RunMethod.Role;
import org.runcast.models.run.SeasonData;
import org.runcast.models.timing.RunTiming;

/** The methods that take part in a fishery's forecasts, and what they need. */
final class Roster {
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,63}");

  /** The order in which inputs are listed. Other kinds follow. */
  private static final List<String> LISTED_FIRST =
      List.of(
          Kinds.CATCH,
          Kinds.ESCAPEMENT,
          Kinds.TEST_FISHERY,
          Kinds.LENGTH,
          Kinds.SEA_TEMPERATURE,
          Kinds.RUN,
          Kinds.PINK_SALMON,
          Kinds.PRESEASON);

  /** A method with what it said of itself when first asked. */
  record Entry(RunMethod method, String name, Role role, List<Need> needs) {}

  private final List<Entry> entries = new ArrayList<>();
  private final List<Need> needs = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final boolean readsCounts;

  Roster(List<RunMethod> methods, Set<String> off) {
    Set<String> names = new HashSet<>(Set.of(RunTiming.NAME));
    for (RunMethod method : methods) {
      Guard.attempt(
          () -> enter(method, names, off),
          why -> notes.add("The model " + method.getClass().getName() + " is left out. " + why));
    }
    readsCounts = !isOff(RunTiming.NAME, off);
    entries.forEach(entry -> needs.addAll(entry.needs()));
    needs.addAll(readsCounts ? RunTiming.NEEDS : RunTiming.COUNTS);
    needs.sort(Comparator.comparingInt(Roster::rank));
    for (String name : new TreeSet<>(off)) {
      if (names.stream().noneMatch(one -> isOff(one, Set.of(name)))) {
        notes.add("\"" + name + "\" is turned off, but no model has that name.");
      }
    }
  }

  /** False if run-timing is off, so that counts only set a floor. */
  boolean readsCounts() {
    return readsCounts;
  }

  /** What is wrong with the list, in plain words. */
  List<String> notes() {
    return notes;
  }

  List<Need> needs() {
    return List.copyOf(needs);
  }

  List<Learner> train(Predicate<Role> roles, PastSeasons earlier) {
    return entries.stream()
        .filter(entry -> roles.test(entry.role()))
        .map(entry -> Learner.train(entry, earlier))
        .toList();
  }

  /** Each label once. A need that cannot be read is not listed. */
  List<Need.Used> read(SeasonData known, PastSeasons earlier) {
    Map<String, Need.Used> used = new LinkedHashMap<>();
    for (Need need : needs) {
      for (Need.Used one :
          Guard.attempt(() -> need.read(known, earlier), why -> List.<Need.Used>of())) {
        used.putIfAbsent(one.label(), one);
      }
    }
    return List.copyOf(used.values());
  }

  private boolean enter(RunMethod method, Set<String> names, Set<String> off) {
    String name = method.name();
    if (name == null || !NAME.matcher(name).matches()) {
      throw new Guard.Refusal("Its name, \"" + name + "\", is not of a-z, 0-9 and hyphens.");
    }
    if (name.equals(CombinedForecaster.NAME) || !names.add(name)) {
      throw new Guard.Refusal("Another model is already named " + name + ".");
    }
    return !isOff(name, off)
        && entries.add(
            new Entry(
                method, name, Objects.requireNonNull(method.role()), List.copyOf(method.needs())));
  }

  private static boolean isOff(String name, Set<String> off) {
    return off.contains(name)
        || off.stream()
            .anyMatch(
                one -> one.endsWith("*") && name.startsWith(one.substring(0, one.length() - 1)));
  }

  private static int rank(Need need) {
    int index = LISTED_FIRST.indexOf(need.kind());
    return index < 0 ? LISTED_FIRST.size() : index;
  }
}
