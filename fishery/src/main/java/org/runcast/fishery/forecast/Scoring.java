package org.runcast.fishery.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.runcast.events.DayScore;
import org.runcast.events.SeasonScore;
import org.runcast.models.combined.CombinedForecaster;
import org.runcast.models.run.SeasonData;

/**
 * Scores a fishery's ended seasons, oldest first and a day at a time, so that it can stop and go
 * on. After a change it scores only from the first season that differs. For one thread.
 */
public final class Scoring {
  /** Most corrections are to recent seasons. One to an older season starts again from the first. */
  private static final int RECORDS_KEPT = 3;

  /** All that a season's score rests on, but for the scores before it. */
  record Basis(CombinedForecaster trained, SeasonData season, double run, List<LocalDate> days) {}

  private record Partial(Basis basis, Scorekeeper keeper, List<DayScore> days) {}

  private final String fishery;
  private final NavigableMap<Integer, Basis> scored = new TreeMap<>();
  private final NavigableSet<Integer> withScores = new TreeSet<>();

  /** The models' records after each of the last seasons scored. */
  private final NavigableMap<Integer, Scorekeeper> records = new TreeMap<>();

  private @Nullable Partial partial;
  private int checkedThrough = Integer.MIN_VALUE;

  public Scoring(String fishery) {
    this.fishery = fishery;
  }

  /** Says that any season may have changed. */
  public void review() {
    checkedThrough = Integer.MIN_VALUE;
  }

  /**
   * Goes on for at least one day.
   *
   * @param out is given each score that is worked out
   * @return true once every season is scored as it stands
   */
  public boolean advance(SeasonLife life, BooleanSupplier goOn, Consumer<SeasonScore> out) {
    NavigableSet<Integer> years = life.years();
    years.addAll(scored.keySet());
    for (Integer year = years.higher(checkedThrough);
        year != null;
        year = years.higher(checkedThrough)) {
      Basis basis = life.basisOfScore(year);
      if (Objects.equals(basis, scored.get(year))) {
        checkedThrough = year;
      } else if (scored.ceilingKey(year) != null) {
        rewindBefore(year);
      } else if (!score(Objects.requireNonNull(basis), goOn, out) || !goOn.getAsBoolean()) {
        return false;
      }
    }
    return true;
  }

  /** The seasons that have a score, once {@link #advance} has returned true. */
  public Set<Integer> years() {
    return withScores;
  }

  private void rewindBefore(int year) {
    records.tailMap(year, true).clear();
    checkedThrough = records.isEmpty() ? Integer.MIN_VALUE : records.lastKey();
    scored.tailMap(checkedThrough, false).clear();
    withScores.tailSet(checkedThrough, false).clear();
    partial = null;
  }

  private boolean score(Basis basis, BooleanSupplier goOn, Consumer<SeasonScore> out) {
    if (partial == null || !partial.basis.equals(basis)) {
      Scorekeeper keeper =
          records.isEmpty() ? new Scorekeeper() : records.lastEntry().getValue().copy();
      partial = new Partial(basis, keeper, new ArrayList<>());
    }
    Scorekeeper keeper = partial.keeper;
    List<DayScore> days = partial.days;
    do {
      days.add(keeper.day(basis.trained, basis.season, basis.run, basis.days.get(days.size())));
    } while (days.size() < basis.days.size() && goOn.getAsBoolean());
    if (days.size() < basis.days.size()) {
      return false;
    }
    int year = basis.season.year();
    partial = null;
    checkedThrough = year;
    scored.put(year, basis);
    records.put(year, keeper);
    if (records.size() > RECORDS_KEPT) {
      records.pollFirstEntry();
    }
    if (days.stream().anyMatch(day -> !day.getModels().isEmpty())) {
      withScores.add(year);
      out.accept(new SeasonScore(fishery, year, basis.run, days));
    }
    return true;
  }
}
