package org.runcast.fishery.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.runcast.app.state.Grain;
import org.runcast.app.state.Measure;
import org.runcast.app.state.Observation;
import org.runcast.app.state.SamplePage;
import org.runcast.events.FisherySettings;
import org.runcast.observations.Identity;
import org.runcast.observations.Identity.Shelf;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;
import org.runcast.topics.EventChecks;

/**
 * The winning record of each identity. What it holds does not depend on the order of arrival:
 * retractions are remembered, and tallies are sums of whole numbers.
 */
public final class Ledger {
  /** A sorted key-value store of observations, and another of pages of samples. */
  public interface Store {
    @Nullable Observation get(String key);

    void put(String key, Observation observation);

    @Nullable SamplePage page(String key);

    void putPage(String key, SamplePage page);

    /** Visits the observations between two keys, in key order. */
    void scan(String from, String to, Consumer<Observation> visitor);
  }

  private record Sampling(String owner, Measure measure, int epochDay, String place) {}

  static final double TALLY_SCALE = 1000;

  private final Store store;

  public Ledger(Store store) {
    this.store = store;
  }

  /**
   * Takes each record unless one of higher rank is held. Samples cost less in larger batches.
   *
   * @param changed is given a record of each day on which a value changed
   */
  public void add(List<Observation> batch, Consumer<Observation> changed) {
    Map<Sampling, List<Observation>> samplings = new LinkedHashMap<>();
    for (Observation next : batch) {
      if (next.getGrain() == Grain.SAMPLE) {
        Sampling sampling =
            new Sampling(
                next.getOwner(),
                next.getMeasure(),
                next.getEpochDay(),
                Identity.fold(next.getPlace()));
        samplings.computeIfAbsent(sampling, unused -> new ArrayList<>()).add(next);
      } else {
        replace(next, changed);
      }
    }
    for (List<Observation> samples : samplings.values()) {
      if (Samples.add(store, samples)) {
        changed.accept(samples.get(0));
      }
    }
  }

  private void replace(Observation next, Consumer<Observation> changed) {
    String key = Identity.of(next);
    Observation held = store.get(key);
    if (held != null && !Receipt.replaces(next.getPrecedence(), held.getPrecedence())) {
      return;
    }
    store.put(key, next);
    if (held == null ? next.getValue() != null : !Observations.sayTheSame(held, next)) {
      changed.accept(next);
      // What it replaces may have been known from an earlier day.
      if (held != null && held.getKnownFromEpochDay() != null) {
        changed.accept(held);
      }
    }
  }

  /** Daily and monthly values and tallies between two days inclusive, by date. */
  List<Observation> days(String owner, LocalDate first, LocalDate last) {
    return standing(owner, Shelf.DAYS, first, last);
  }

  /** Daily values of named inputs between two days inclusive, by date. */
  List<Observation> namedDays(String owner, LocalDate first, LocalDate last) {
    return standing(owner, Shelf.NAMED_DAYS, first, last);
  }

  /** The yearly values of one year. */
  List<Observation> year(String owner, int year) {
    LocalDate first = LocalDate.ofYearDay(year, 1);
    return standing(owner, Shelf.YEARS, first, first);
  }

  /** A fishery's settings in force. */
  public FisherySettings settings(String fishery) {
    Map<String, List<String>> settings = new TreeMap<>();
    year(fishery, Observations.SETTINGS_YEAR)
        .forEach(one -> settings.put(one.getPlace(), one.getLabel().lines().toList()));
    return new FisherySettings(fishery, settings);
  }

  /** When the last of a day's standing observations arrived, in epoch milliseconds; 0 if none. */
  public long lastReceivedMs(String owner, LocalDate day) {
    return days(owner, day, day).stream()
        .mapToLong(one -> one.getPrecedence().getReceivedAtMs())
        .max()
        .orElse(0);
  }

  /** The calendar years in which a fishery or station has anything. Reads all its days. */
  public SortedSet<Integer> years(String owner) {
    SortedSet<Integer> years = new TreeSet<>();
    for (Shelf shelf : List.of(Shelf.DAYS, Shelf.NAMED_DAYS, Shelf.YEARS)) {
      store.scan(
          Identity.start(owner, shelf, LocalDate.ofYearDay(EventChecks.FIRST_YEAR, 1)),
          Identity.end(owner, shelf, LocalDate.of(9999, 12, 31)),
          observation -> years.add(Observations.date(observation).getYear()));
    }
    return years;
  }

  private List<Observation> standing(String owner, Shelf shelf, LocalDate first, LocalDate last) {
    List<Observation> found = new ArrayList<>();
    store.scan(
        Identity.start(owner, shelf, first),
        Identity.end(owner, shelf, last),
        observation -> {
          if (observation.getValue() != null) {
            found.add(observation);
          }
        });
    return found;
  }

  /** The value of an observation that {@link #days} or {@link #year} returned. */
  static double valueOf(Observation standing) {
    return Objects.requireNonNull(standing.getValue());
  }
}
