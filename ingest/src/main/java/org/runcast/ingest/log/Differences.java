package org.runcast.ingest.log;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.state.Observation;
import org.runcast.observations.Identity;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/**
 * How an import's daily, monthly and yearly values differ from those held.
 *
 * @param absent retractions of the values held for a place, between its first and last date in the
 *     import, that the import lacks
 */
public record Differences(long added, long changed, long unchanged, List<SpecificRecord> absent) {
  private record Span(LocalDate first, LocalDate last) {
    Span with(Span other) {
      return new Span(
          first.isBefore(other.first) ? first : other.first,
          last.isAfter(other.last) ? last : other.last);
    }

    boolean covers(LocalDate date) {
      return !date.isBefore(first) && !date.isAfter(last);
    }
  }

  /** Reads the topics that the events belong on. */
  public static Differences find(Cluster cluster, List<SpecificRecord> events) {
    if (events.isEmpty()) {
      return new Differences(0, 0, 0, List.of());
    }
    Map<String, Observation> imported = new HashMap<>();
    Map<String, Span> spans = new HashMap<>();
    Set<Topic<?>> topics = new HashSet<>();
    for (SpecificRecord event : events) {
      Observation one = Observations.of(event, Receipt.NONE);
      LocalDate date = Observations.date(one);
      imported.put(Identity.of(one), one);
      spans.merge(Identity.ofSeries(one), new Span(date, date), Span::with);
      topics.add(Topics.inputFor(event));
    }
    Standing standing = new Standing();
    Standing.scan(
        cluster,
        List.copyOf(topics),
        event -> true,
        next -> {
          Observation held = next.observation();
          Span span = spans.get(Identity.ofSeries(held));
          if (span != null && span.covers(Observations.date(held))) {
            standing.add(next);
          }
        });
    return between(standing.events(), imported);
  }

  private static Differences between(List<SpecificRecord> held, Map<String, Observation> imported) {
    long changed = 0;
    long unchanged = 0;
    List<SpecificRecord> absent = new ArrayList<>();
    for (SpecificRecord event : held) {
      Observation old = Observations.of(event, Receipt.NONE);
      Observation next = imported.get(Identity.of(old));
      if (next == null) {
        absent.add(Observations.retraction(event));
      } else if (Observations.sayTheSame(old, next)) {
        unchanged++;
      } else {
        changed++;
      }
    }
    return new Differences(imported.size() - changed - unchanged, changed, unchanged, absent);
  }
}
