package org.runcast.app.stream;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.runcast.app.state.Grain;
import org.runcast.app.state.Observation;
import org.runcast.app.state.SamplePage;
import org.runcast.fishery.ledger.Ledger;
import org.runcast.observations.Identity;

/**
 * One fishery's part of the ledger, with the ranges that it reads again and again kept on the heap.
 * Those are its open season's, so a refit reads nothing from disk. It must be told of every write.
 */
final class RecentRecords implements Ledger.Store {
  /** Three shelves for each of two seasons, and the day of the last report. */
  private static final int MOST_RANGES = 8;

  /** As the store sorts its keys, within one owner's shelf. */
  private static final Comparator<Observation> KEY_ORDER =
      Comparator.comparingInt(Observation::getEpochDay)
          .thenComparing(
              one -> Identity.of(one).getBytes(StandardCharsets.UTF_8), Arrays::compareUnsigned);

  private record Range(String from, String to) {
    boolean holds(String key) {
      return from.compareTo(key) <= 0 && key.compareTo(to) <= 0;
    }
  }

  private final Ledger.Store store;

  /** Least recently read first. One that has been read only once has no records here. */
  private final Map<Range, @Nullable List<Observation>> ranges =
      new LinkedHashMap<>(16, 0.75f, true);

  private boolean onlyTallies;

  RecentRecords(Ledger.Store store) {
    this.store = store;
  }

  @Override
  public void scan(String from, String to, Consumer<Observation> visitor) {
    Range range = new Range(from, to);
    List<Observation> kept = ranges.get(range);
    if (kept != null) {
      kept.forEach(visitor);
    } else if (ranges.containsKey(range)) {
      List<Observation> read = new ArrayList<>();
      store.scan(from, to, one -> read.add(sharingNames(one)));
      ranges.put(range, read);
      read.forEach(visitor);
    } else {
      if (ranges.size() == MOST_RANGES) {
        ranges.remove(ranges.keySet().iterator().next());
      }
      ranges.put(range, null);
      store.scan(from, to, visitor);
    }
  }

  /** Takes in a record that has been put into the store. */
  void written(String key, Observation observation) {
    onlyTallies &= observation.getGrain() == Grain.TALLY;
    ranges.forEach(
        (range, kept) -> {
          if (kept != null && range.holds(key)) {
            int at = Collections.binarySearch(kept, observation, KEY_ORDER);
            if (at < 0) {
              kept.add(-at - 1, sharingNames(observation));
            } else {
              kept.set(at, sharingNames(observation));
            }
          }
        });
  }

  /** Whether nothing but tallies of single fish has been written since this was last asked. */
  boolean takeOnlyTallies() {
    boolean only = onlyTallies;
    onlyTallies = true;
    return only;
  }

  int recordsKept() {
    int records = 0;
    for (List<Observation> kept : ranges.values()) {
      records += kept == null ? 0 : kept.size();
    }
    return records;
  }

  /** Halves a record's size on the heap. */
  private static Observation sharingNames(Observation one) {
    one.setOwner(one.getOwner().intern());
    one.setPlace(one.getPlace().intern());
    one.setDetail(one.getDetail().intern());
    one.setLabel(one.getLabel().intern());
    one.setInput(one.getInput().intern());
    return one;
  }

  @Override
  public @Nullable Observation first(String from, String to) {
    return store.first(from, to);
  }

  @Override
  public @Nullable Observation get(String key) {
    return store.get(key);
  }

  @Override
  public void put(String key, Observation observation) {
    store.put(key, observation);
  }

  @Override
  public @Nullable SamplePage page(String key) {
    return store.page(key);
  }

  @Override
  public void putPage(String key, SamplePage page) {
    store.putPage(key, page);
  }
}
