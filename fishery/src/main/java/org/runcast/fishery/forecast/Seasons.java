package org.runcast.fishery.forecast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.NamedValue;
import org.runcast.events.StationMonth;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.SeasonData;
import org.runcast.observations.Identity;
import org.runcast.topics.InputNames;

/**
 * A fishery's seasons as its models are given them. Each depends only on itself, earlier seasons
 * and the stations, so not on the order in which roll-ups arrive.
 */
final class Seasons {
  /** The kinds whose names a definition does not list. The earliest season's spelling stands. */
  private static final List<String> FREELY_NAMED =
      List.of(Kinds.COVARIATE, Kinds.RETURNS_BY_AGE, Kinds.SPAWNERS, Kinds.PRESEASON);

  private final FisheryDefinition definition;
  private final InputsOff off;
  private final StationInputs stations;
  private final NavigableMap<Integer, SeasonData> reported = new TreeMap<>();

  /** The kind of length of each season that states one. The first stands. */
  private final NavigableMap<Integer, String> lengthKinds = new TreeMap<>();

  // Each of these runs from the first season to some season, and is extended on demand.
  private final NavigableMap<Integer, SeasonData> given = new TreeMap<>();
  private final NavigableMap<Integer, SeasonData> withheld = new TreeMap<>();
  private final Map<List<String>, Spelling> spellings = new HashMap<>();

  private record Spelling(String name, int since) {}

  Seasons(FisheryDefinition definition, InputsOff off) {
    this.definition = definition;
    this.off = off;
    stations = new StationInputs(definition);
  }

  static boolean hasBegun(SeasonData season) {
    return !season.fishReports().isEmpty() || !season.all(Kinds.PRESEASON).isEmpty();
  }

  /** Replaces that year's season. An empty one removes it. */
  void put(SeasonRollup rollup) {
    int year = rollup.year();
    SeasonData season = RollupInputs.of(rollup, definition);
    reported.compute(year, (unused, held) -> season.all().isEmpty() ? null : season);
    lengthKinds.remove(year);
    for (NamedValue one : rollup.inputs().getValues()) {
      if (one.getInput().equals(InputNames.LENGTH_KIND)) {
        lengthKinds.put(year, one.getName());
      }
    }
    forgetFrom(year);
  }

  /** Replaces a station's month, and returns the first year that it can change. */
  int put(StationMonth month) {
    int year = stations.put(month) ? stations.firstSeason(month) : Integer.MAX_VALUE;
    forgetFrom(year);
    return year;
  }

  StationInputs stations() {
    return stations;
  }

  /** Those that hold anything of the fishery's own, by year. */
  NavigableMap<Integer, SeasonData> all() {
    int through = given.isEmpty() ? Integer.MIN_VALUE : given.lastKey();
    for (SeasonData season : reported.tailMap(through, false).values()) {
      given.put(season.year(), assemble(season));
    }
    return Collections.unmodifiableNavigableMap(given);
  }

  SeasonData of(int year) {
    SeasonData held = all().get(year);
    return held == null ? assemble(SeasonData.of(year, List.of())) : held;
  }

  /**
   * The year in which the record of runs starts, for forecasts of a season. Returns by age need not
   * add up to what totals and counts measure, so they extend that record backwards only while they
   * are the longer of the two.
   */
  int recordStart(int year) {
    NavigableMap<Integer, SeasonData> earlier = all().headMap(year, false);
    List<SeasonData> measured =
        earlier.values().stream()
            .filter(one -> !one.all(Kinds.RUN).isEmpty() || !one.counts().isEmpty())
            .toList();
    if (measured.isEmpty()) {
      return Integer.MIN_VALUE;
    }
    int first = measured.get(0).year();
    long older =
        earlier.headMap(first).values().stream()
            .filter(one -> !one.all(Kinds.RETURNS_BY_AGE).isEmpty())
            .count();
    return older == 0 || older > measured.size() ? Integer.MIN_VALUE : first;
  }

  static SeasonData beforeTheRecord(SeasonData season) {
    List<Input> inputs = new ArrayList<>(season.all());
    inputs.add(Input.yearly(Kinds.SEASON_NOTE, Kinds.BEFORE_THE_RECORD, "", 1, Input.AFTER_SEASON));
    return SeasonData.of(season.year(), inputs);
  }

  /** What the models were denied by that day of a season, in plain words. */
  List<String> notes(int year, int day) {
    List<Input> denied = new ArrayList<>();
    List<String> otherKind = new ArrayList<>();
    for (SeasonData season : withheld.headMap(year, true).values()) {
      List<Input> known = (season.year() == year ? season.asOf(day) : season).all();
      denied.addAll(known);
      if (!known.stream().allMatch(off::covers)) {
        otherKind.add(String.valueOf(season.year()));
      }
    }
    List<String> notes = new ArrayList<>(off.notes(denied));
    if (!otherKind.isEmpty()) {
      notes.add(
          "The lengths of %s are left out: they are not %s, as those of %d were. Set the fishery's lengthKind to choose the kind."
              .formatted(
                  String.join(", ", otherKind),
                  lengthKinds.firstEntry().getValue().toLowerCase(Locale.ROOT).replace('_', '-'),
                  lengthKinds.firstKey()));
    }
    Set<String> now = stocks(year - 1);
    Set<String> absent = stocks(year - 2);
    absent.removeAll(now);
    if (!now.isEmpty() && !absent.isEmpty()) {
      notes.add(
          "The returns by age of %d have no rows for %s. A stock stays in the outlook until it has been absent for four seasons, so give it one name throughout, and zeros if no fish came."
              .formatted(year - 1, String.join(", ", absent)));
    }
    return notes;
  }

  /** The named stocks that have returns by age in a year. */
  private Set<String> stocks(int year) {
    SeasonData season = all().get(year);
    return (season == null ? List.<Input>of() : season.all(Kinds.RETURNS_BY_AGE))
        .stream()
            .map(Input::name)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toCollection(TreeSet::new));
  }

  private SeasonData assemble(SeasonData own) {
    int year = own.year();
    String lengthKind = lengthKinds.get(year);
    boolean otherKind =
        lengthKind != null && !lengthKind.equals(lengthKinds.firstEntry().getValue());
    List<Input> kept = new ArrayList<>();
    List<Input> denied = new ArrayList<>();
    for (Input input : Stream.concat(own.all().stream(), stations.of(own).stream()).toList()) {
      boolean out = off.covers(input) || (otherKind && input.kind().equals(Kinds.LENGTH));
      (out ? denied : kept).add(respelt(input, year));
    }
    if (!denied.isEmpty() && reported.containsKey(year)) {
      withheld.put(year, SeasonData.of(year, denied));
    }
    return SeasonData.of(year, kept);
  }

  private Input respelt(Input input, int year) {
    if (!FREELY_NAMED.contains(input.kind())) {
      return input;
    }
    List<String> key = List.of(input.kind(), Identity.fold(input.name()));
    return input.named(
        spellings.computeIfAbsent(key, unused -> new Spelling(input.name(), year)).name);
  }

  private void forgetFrom(int year) {
    given.tailMap(year, true).clear();
    withheld.tailMap(year, true).clear();
    spellings.values().removeIf(spelling -> spelling.since >= year);
  }
}
