package org.runcast.fishery.ledger;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.runcast.app.state.Observation;
import org.runcast.app.state.SamplePage;

/** A ledger's store on the heap. */
final class MemoryStore implements Ledger.Store {
  private final NavigableMap<String, Observation> observations = new TreeMap<>();
  private final Map<String, SamplePage> pages = new HashMap<>();

  @Override
  public @Nullable Observation get(String key) {
    return observations.get(key);
  }

  @Override
  public void put(String key, Observation observation) {
    observations.put(key, observation);
  }

  @Override
  public @Nullable SamplePage page(String key) {
    return pages.get(key);
  }

  @Override
  public void putPage(String key, SamplePage page) {
    pages.put(key, page);
  }

  @Override
  public void scan(String from, String to, Consumer<Observation> visitor) {
    observations.subMap(from, to).values().forEach(visitor);
  }

  @Override
  public @Nullable Observation first(String from, String to) {
    Map.Entry<String, Observation> first = observations.subMap(from, true, to, false).firstEntry();
    return first == null ? null : first.getValue();
  }

  Collection<SamplePage> pages() {
    return pages.values();
  }
}
