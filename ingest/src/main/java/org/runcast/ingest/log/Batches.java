package org.runcast.ingest.log;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.runcast.events.Batch;
import org.runcast.topics.Cluster;
import org.runcast.topics.PlainJson;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** Some batches, and which of them stand. An undo is a batch too, and can be undone. */
public final class Batches {
  private final Map<String, Batch> byId = new HashMap<>();
  private final Map<String, List<String>> undoneBy = new HashMap<>();

  /** Of two records of one batch, the later stands. */
  public Batches(Collection<Batch> batches) {
    for (Batch batch : batches) {
      byId.put(batch.getId(), batch);
    }

    for (Batch batch : byId.values()) {
      undone(batch)
          .ifPresent(
              earlier ->
                  undoneBy
                      .computeIfAbsent(earlier.getId(), id -> new ArrayList<>())
                      .add(batch.getId()));
    }
  }

  public static Batches on(Cluster cluster) {
    List<Batch> all = new ArrayList<>();
    try (TopicReader reader = new TopicReader(cluster, List.of(Topics.BATCHES))) {
      reader.readToEnd(
          entry -> {
            if (entry.value() instanceof Batch batch) {
              all.add(batch);
            }
          });
    }
    return new Batches(all);
  }

  /** The batch that this one takes back. It must be earlier, so that no chain is a circle. */
  Optional<Batch> undone(Batch batch) {
    return Optional.ofNullable(batch.getUndoes())
        .map(byId::get)
        .filter(earlier -> earlier.getSentAt().isBefore(batch.getSentAt()));
  }

  Batches with(Batch batch) {
    return new Batches(Stream.concat(byId.values().stream(), Stream.of(batch)).toList());
  }

  public Optional<Batch> find(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  public boolean isUndone(String id) {
    return undoneBy.getOrDefault(id, List.of()).stream().anyMatch(undo -> !isUndone(undo));
  }

  /** Whether a batch's records say what someone meant, as those of an undo do not. */
  boolean stands(String id) {
    return !isUndone(id) && find(id).map(Batch::getUndoes).isEmpty();
  }

  /** Newest first. */
  public Stream<Batch> all() {
    return byId.values().stream()
        .sorted(Comparator.comparing(Batch::getSentAt).thenComparing(Batch::getId).reversed());
  }

  /** Whether a batch holds a fishery's own records, or only readings of one of these stations. */
  public static boolean concerns(Batch batch, String fishery, Set<String> stations) {
    return batch.getFishery() == null
        ? !Collections.disjoint(batch.getStations(), stations)
        : batch.getFishery().equals(fishery);
  }

  /** The batch's record, and whether it is undone. */
  public ObjectNode json(Batch batch) {
    return PlainJson.tree(batch).put("undone", isUndone(batch.getId()));
  }
}
