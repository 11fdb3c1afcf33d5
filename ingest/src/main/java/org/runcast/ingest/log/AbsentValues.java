package org.runcast.ingest.log;

import java.time.LocalDate;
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

/** Values held for a place, between its first and last date in an import, that the import lacks. */
public final class AbsentValues {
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

  private AbsentValues() {}

  /** Their retractions. Reads the topics that the events belong on. */
  public static List<SpecificRecord> find(Cluster cluster, List<SpecificRecord> events) {
    if (events.isEmpty()) {
      return List.of();
    }
    Set<String> imported = new HashSet<>();
    Map<String, Span> spans = new HashMap<>();
    Set<Topic<?>> topics = new HashSet<>();
    for (SpecificRecord event : events) {
      Observation one = Observations.of(event, Receipt.NONE);
      LocalDate date = Observations.date(one);
      imported.add(Identity.of(one));
      spans.merge(Identity.ofSeries(one), new Span(date, date), Span::with);
      topics.add(Topics.inputFor(event));
    }
    Standing absent = new Standing();
    Standing.scan(
        cluster,
        List.copyOf(topics),
        event -> true,
        next -> {
          Observation held = next.observation();
          Span span = spans.get(Identity.ofSeries(held));
          if (span != null
              && span.covers(Observations.date(held))
              && !imported.contains(Identity.of(held))) {
            absent.add(next);
          }
        });
    return absent.events().stream().map(Observations::retraction).toList();
  }
}
