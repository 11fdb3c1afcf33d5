package org.runcast.benchmarks.faults;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.kafka.Publication;
import org.runcast.app.stream.Conditions;
import org.runcast.events.Alert;
import org.runcast.events.AlertState;
import org.runcast.events.Batch;
import org.runcast.events.Forecast;
import org.runcast.observations.Census;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.BatchIds;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topic;
import org.runcast.topics.TopicReader.Entry;
import org.runcast.topics.Topics;

/**
 * Holds what the topics say against what was sent.
 *
 * @param log the committed records of the public topics, each partition in order
 */
public record Audit(List<SpecificRecord> acknowledged, List<Entry> log) {
  private static final List<Topic<?>> RECOMPUTED =
      List.of(
          Topics.SEASONS,
          Topics.STATION_MONTHS,
          Topics.SCORES,
          Topics.LATEST_FORECASTS,
          Topics.SEASON_INPUTS,
          Topics.SEASON_STATUS,
          Topics.OUTLOOKS);

  /** Every breach of a guarantee, in words. */
  public List<String> breaches() {
    List<Entry> inputs =
        log.stream().filter(entry -> Topics.FORECAST_INPUTS.contains(entry.topic())).toList();
    Recomputation expected = Recomputation.of(inputs);
    List<String> breaches = new ArrayList<>();
    checkInputs(
        log.stream()
            .filter(entry -> entry.topic().direction() == Topic.Direction.INPUT)
            .filter(entry -> !entry.topic().equals(Topics.BATCHES))
            .toList(),
        breaches);
    checkBatches(inputs, breaches);
    checkResults(expected.results(), breaches);
    checkDeadLetters(expected.impossible(), breaches);
    checkRevisions(breaches);
    checkAlerts(breaches);
    checkConditions(breaches);
    breaches.addAll(new ProjectionAudit(acknowledged, log).breaches());
    return breaches;
  }

  /** The values on a topic, in order. */
  public <V extends SpecificRecord> List<V> values(Topic<V> topic) {
    return entries(topic)
        .map(Entry::value)
        .filter(Objects::nonNull)
        .map(topic.type()::cast)
        .toList();
  }

  private Stream<Entry> entries(Topic<?> topic) {
    return log.stream().filter(entry -> entry.topic().equals(topic));
  }

  private void checkInputs(List<Entry> inputs, List<String> breaches) {
    checkCounts(
        "The observation",
        acknowledged.stream().map(Content::new),
        inputs.stream().map(Entry::value).filter(Objects::nonNull).map(Content::new),
        breaches);
  }

  /** The stream itself names these, and any task may name one again. */
  private void checkBatches(List<Entry> inputs, List<String> breaches) {
    Set<String> minutes = new HashSet<>();
    for (Entry input : inputs) {
      SpecificRecord event = input.value();
      String fishery = event == null ? null : BatchIds.fisheryOf(event);
      if (event != null
          && fishery != null
          && Recomputation.isPossible(event, input.timestampMs(), new Census.OfBatch())) {
        minutes.add(BatchIds.ofMinute(fishery, input.timestampMs()));
      }
    }
    checkCounts(
        "The batch",
        minutes.stream(),
        values(Topics.BATCHES).stream().map(Batch::getId).distinct(),
        breaches);
  }

  private void checkDeadLetters(List<Entry> impossible, List<String> breaches) {
    checkCounts(
        "The dead letter for",
        impossible.stream()
            .map(
                e -> List.of(Cluster.DEFAULT_PREFIX + e.topic().name(), e.partition(), e.offset())),
        values(Topics.DEAD_LETTERS).stream()
            .map(d -> List.of(d.getTopic(), d.getPartition(), d.getOffset())),
        breaches);
  }

  private static void checkCounts(
      String what, Stream<?> expected, Stream<?> found, List<String> breaches) {
    Map<Object, Long> surplus = new HashMap<>(found.collect(groupingBy(one -> one, counting())));
    expected.forEach(one -> surplus.merge(one, -1L, Long::sum));
    surplus.forEach(
        (one, count) -> {
          if (count != 0) {
            breaches.add("%s %s is %s".formatted(what, one, count < 0 ? "lost" : "doubled"));
          }
        });
  }

  private void checkResults(List<Publication> expected, List<String> breaches) {
    Map<String, Content> held = new HashMap<>();
    for (Topic<?> topic : RECOMPUTED) {
      entries(topic)
          .filter(entry -> !entry.key().startsWith(Extras.POISONED))
          .forEach(
              entry -> {
                SpecificRecord value = entry.value();
                held.compute(
                    topic.name() + " " + entry.key(),
                    (key, old) -> value == null ? null : new Content(value));
              });
    }
    for (Publication result : expected) {
      String key = result.topic().name() + " " + result.key();
      if (!Objects.equals(held.remove(key), new Content(Objects.requireNonNull(result.value())))) {
        breaches.add(key + " differs from its recomputation");
      }
    }
    held.keySet().forEach(key -> breaches.add(key + " has no cause in the inputs"));
  }

  private void checkRevisions(List<String> breaches) {
    Map<String, Forecast> last = new HashMap<>();
    for (Forecast forecast : values(Topics.FORECASTS)) {
      String day = Topics.LATEST_FORECASTS.keyOf(forecast);
      Forecast before = last.put(day, forecast);
      int previous = before == null ? 0 : before.getRevision();
      if (forecast.getRevision() != previous + 1) {
        breaches.add(
            "%s has revision %d after %d".formatted(day, forecast.getRevision(), previous));
      }
    }
    Map<String, Forecast> latest = new HashMap<>();
    values(Topics.LATEST_FORECASTS)
        .forEach(one -> latest.put(Topics.LATEST_FORECASTS.keyOf(one), one));
    latest.forEach(
        (day, forecast) -> {
          if (!Objects.equals(last.get(day), forecast)) {
            breaches.add("The latest forecast for " + day + " is not its last revision");
          }
        });
  }

  private void checkConditions(List<String> breaches) {
    Map<String, String> states = new TreeMap<>(Map.of(Extras.POISONED, Conditions.CURRENT));
    values(Topics.CONDITIONS).forEach(one -> states.put(one.getFishery(), one.getState()));
    states.forEach(
        (fishery, state) -> {
          if (!state.equals(fishery.equals(Extras.POISONED) ? "FAILED" : Conditions.CURRENT)) {
            breaches.add("The fishery " + fishery + " is " + state);
          }
        });
  }

  private void checkAlerts(List<String> breaches) {
    Set<String> raised = new HashSet<>();
    Map<String, String> open = new HashMap<>();
    for (Alert alert : values(Topics.ALERTS)) {
      String condition =
          Objects.requireNonNullElse(alert.getFishery(), alert.getScenario())
              + " "
              + alert.getKind()
              + " "
              + alert.getSubject();
      if (alert.getState() == AlertState.CLEARED) {
        if (!open.remove(condition, alert.getId())) {
          breaches.add("The alert " + condition + " was cleared while not raised");
        }
      } else if (open.put(condition, alert.getId()) != null || !raised.add(alert.getId())) {
        breaches.add("The alert " + condition + " was raised twice");
      }
    }
  }

  /** A record, equal to another of the same bytes. A forecast's revision and time are left out. */
  private static final class Content {
    private final SpecificRecord record;
    private final ByteBuffer bytes;

    Content(SpecificRecord record) {
      this.record = record;
      SpecificRecord timeless =
          record instanceof Forecast forecast
              ? Forecast.newBuilder(forecast).setRevision(0).setIssuedAt(Instant.EPOCH).build()
              : record;
      bytes = ByteBuffer.wrap(encode(timeless.getClass(), timeless));
    }

    /** Decoding puts a map's entries in another order, so every record goes through it. */
    private static <V extends SpecificRecord> byte[] encode(Class<V> type, SpecificRecord record) {
      AvroCodec<V> codec = AvroCodec.of(type);
      return codec.encode(codec.decode(codec.encode(type.cast(record))));
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Content content && bytes.equals(content.bytes);
    }

    @Override
    public int hashCode() {
      return bytes.hashCode();
    }

    @Override
    public String toString() {
      return record.toString();
    }
  }
}
