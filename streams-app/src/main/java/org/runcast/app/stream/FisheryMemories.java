package org.runcast.app.stream;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.runcast.fishery.forecast.Scoring;

/**
 * Fitted fisheries kept on the heap, up to a share of it. Only a cache: any of them can be built
 * again from the stores. Each task sees its own entries, and loses them when it closes, so an
 * aborted transaction leaves nothing behind.
 */
final class FisheryMemories {
  private record Key(UUID task, String fishery) {}

  private record AtHand(Memory memory, Scoring scoring) {}

  /** Those that take turns in each of two lanes, and some whose history was lately changed. */
  private static final int MOST_AT_HAND = 3 * Lane.TAKING_TURNS;

  private static final int KILOBYTE = 1024;

  private static final double SHARE_OF_HEAP = 0.4;

  private final Cache<Key, Memory> cache =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight((long) (Runtime.getRuntime().maxMemory() * SHARE_OF_HEAP / KILOBYTE))
          .weigher((Key key, Memory memory) -> (int) (memory.bytes() / KILOBYTE))
          .build();

  /** The entries of one task, for as long as it stays open. */
  final class OfTask {
    private final UUID task = UUID.randomUUID();

    /** The cache may drop any entry, and work that had to start again each time would never end. */
    private final Map<String, AtHand> atHand = new LinkedHashMap<>();

    @Nullable Memory get(String fishery) {
      AtHand kept = atHand.get(fishery);
      return kept == null ? cache.getIfPresent(new Key(task, fishery)) : kept.memory;
    }

    Scoring keepAtHand(Memory memory) {
      String fishery = memory.definition().getId();
      AtHand kept =
          Objects.requireNonNullElseGet(
              atHand.remove(fishery), () -> new AtHand(memory, new Scoring(fishery)));
      atHand.put(fishery, kept);
      if (atHand.size() > MOST_AT_HAND) {
        atHand.remove(atHand.keySet().iterator().next());
      }
      return kept.scoring;
    }

    /** Frees what long work left behind. Any that is under way starts its scores again. */
    void clearHands() {
      atHand.clear();
    }

    void put(Memory memory) {
      cache.put(new Key(task, memory.definition().getId()), memory);
    }

    void forget(String fishery) {
      atHand.remove(fishery);
      cache.invalidate(new Key(task, fishery));
    }

    void forgetAll() {
      cache.asMap().keySet().removeIf(key -> key.task.equals(task));
    }
  }
}
