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

    /** The first of those. */
    @Nullable Observation first(String from, String to);
  }

  private record Sampling(String owner, Measure measure, int epochDay, String place) {}

  static final double TALLY_SCALE = 1000;

  private static final List<Shelf> SHELVES = List.of(Shelf.DAYS, Shelf.NAMED_DAYS, Shelf.YEARS);
  private static final LocalDate FIRST_DAY = LocalDate.ofYearDay(EventChecks.FIRST_YEAR, 1);
  private static final LocalDate LAST_DAY = LocalDate.of(9999, 12, 31);

  private final Store store;

  public Ledger(Store store) {
    this.store = store;
  }

  /**
   * Takes each record unless one of higher rank is held. Samples cost less in larger batches.
   *
   * @param changed is given a record of each day on which a value changed, or a later report lost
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
    if (held == null) {
      store.put(key, next);
      if (next.getValue() != null) {
        changed.accept(next);
      }
      return;
    }
    boolean wins = Receipt.replaces(next.getPrecedence(), held.getPrecedence());
    boolean noted = wins ? noteContest(next, held) : noteContest(held, next);
    if (wins || noted) {
      store.put(key, wins ? next : held);
    }
    if (noted || (wins && !Observations.sayTheSame(held, next))) {
      changed.accept(next);
      // What it replaces may have been known from an earlier day.
      if (held.getKnownFromEpochDay() != null) {
        changed.accept(held);
      }
    }
  }

  /** Leaves on the winner what it displaced. Returns whether that changes what is said of it. */
  private static boolean noteContest(Observation winner, Observation loser) {
    boolean same = Objects.equals(winner.getValue(), loser.getValue());
    if (Receipt.ARRIVAL.compare(loser.getPrecedence(), winner.getPrecedence()) > 0) {
      if (!same) {
        winner.setOutranked(Objects.requireNonNullElse(loser.getValue(), Double.NaN));
      }
      return !same;
    }
    if (same) {
      winner.setReplaced(loser.getReplaced());
    } else if (!Objects.equals(winner.getValue(), loser.getReplaced())) {
      winner.setReplaced(loser.getValue());
    }
    return loser.getOutranked() != null;
  }

  /** Daily and monthly values and tallies between two days inclusive, by date. */
  List<Observation> days(String owner, LocalDate first, LocalDate last) {
    return standing(owner, Shelf.DAYS, first, last);
  }

  /** The records that hold a fishery's settings, each named by its place. */
  List<Observation> settingRecords(String fishery) {
    LocalDate day = LocalDate.ofYearDay(Observations.SETTINGS_YEAR, 1);
    return standing(fishery, Shelf.YEARS, day, day);
  }

  /** The record that has won this one's identity so far, which may be a retraction. */
  public @Nullable Observation winner(Observation like) {
    return store.get(Identity.of(like));
  }

  /** A fishery's settings in force. */
  public FisherySettings settings(String fishery) {
    Map<String, List<String>> settings = new TreeMap<>();
    settingRecords(fishery)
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

  /** Whether a fishery has any observation that is not retracted. Reads all its days. */
  public boolean holdsAny(String owner) {
    return SHELVES.stream()
        .anyMatch(shelf -> !standing(owner, shelf, FIRST_DAY, LAST_DAY).isEmpty());
  }

  /** The calendar years in which a fishery or station has anything. */
  public SortedSet<Integer> years(String owner) {
    SortedSet<Integer> years = new TreeSet<>();
    for (Shelf shelf : SHELVES) {
      String end = Identity.end(owner, shelf, LAST_DAY);
      Observation next = store.first(Identity.start(owner, shelf, FIRST_DAY), end);
      while (next != null) {
        int year = Observations.date(next).getYear();
        years.add(year);
        next = store.first(Identity.end(owner, shelf, LocalDate.of(year, 12, 31)), end);
      }
    }
    return years;
  }

  private List<Observation> standing(String owner, Shelf shelf, LocalDate first, LocalDate last) {
    List<Observation> found = winners(owner, shelf, first, last);
    found.removeIf(observation -> observation.getValue() == null);
    return found;
  }

  /** Values and retractions between two days inclusive, by date. */
  List<Observation> winners(String owner, Shelf shelf, LocalDate first, LocalDate last) {
    List<Observation> found = new ArrayList<>();
    store.scan(Identity.start(owner, shelf, first), Identity.end(owner, shelf, last), found::add);
    return found;
  }

  /** The value of an observation that is not a retraction. */
  public static double valueOf(Observation standing) {
    return Objects.requireNonNull(standing.getValue());
  }
}
