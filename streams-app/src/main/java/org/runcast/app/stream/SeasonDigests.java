package org.runcast.app.stream;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.kafka.Publication;
import org.runcast.topics.Topic;

/** What was last published of each season on one topic, so that nothing is published twice. */
record SeasonDigests<V extends SpecificRecord>(
    String fishery, Topic<V> topic, Map<String, Long> digests, Consumer<Publication> out) {
  /** Publishes a season's record if its content is new. */
  void publish(V season) {
    Publication publication = Publication.of(topic, season).encoded();
    Long digest = Changes.digest(Objects.requireNonNull(publication.avro()));
    if (!digest.equals(digests.put(publication.key().substring(fishery.length() + 1), digest))) {
      out.accept(publication);
    }
  }

  void withdraw(int year) {
    if (digests.remove(String.valueOf(year)) != null) {
      out.accept(new Publication(topic, fishery + "/" + year, null));
    }
  }

  void withdrawAllBut(Collection<Integer> years) {
    digests.keySet().stream()
        .map(Integer::valueOf)
        .filter(year -> !years.contains(year))
        .sorted()
        .toList()
        .forEach(this::withdraw);
  }
}
