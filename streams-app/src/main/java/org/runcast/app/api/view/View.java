package org.runcast.app.api.view;

import io.micronaut.http.HttpStatus;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.ServiceSettings;
import org.runcast.app.api.http.Problem;
import org.runcast.events.DeadLetter;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.ReleasedSchemas;
import org.runcast.topics.Topic;
import org.runcast.topics.TopicReader;

/**
 * What the {@link Followed} topics hold. Reads wait for the first pass over the topics, so that no
 * one is told an old forecast is the latest; call them off the event loop.
 */
@Singleton
public final class View implements AutoCloseable {
  private static final int LOADING_PATIENCE_SECONDS = 10;

  private static final String CAUGHT_UP = "caught up";

  /**
   * Compaction drops the record of a removal after a day, so a view away for long could miss it.
   */
  private static final Duration LONGEST_ABSENCE = Duration.ofHours(12);

  private final Shelf shelf;
  private final Map<String, Log> logs = new ConcurrentHashMap<>();
  private final Map<String, Long> changes = new ConcurrentHashMap<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final CountDownLatch loading = new CountDownLatch(1);
  private volatile boolean following;

  View(ServiceSettings settings) {
    shelf = new Shelf(settings.home().resolve("view"));
  }

  public <V extends SpecificRecord> Optional<V> get(Topic<V> topic, String key) {
    awaitLoaded();
    return shelf.get(topic.name(), key).map(held -> held.decode(topic));
  }

  /** The keys that start with the prefix, in order. */
  public List<String> keys(Topic<?> topic, String prefix) {
    awaitLoaded();
    return shelf.keys(topic.name(), prefix);
  }

  /** The values whose keys start with the prefix, in key order, each decoded when reached. */
  public <V extends SpecificRecord> Stream<V> under(Topic<V> topic, String prefix) {
    return keys(topic, prefix).stream().flatMap(key -> get(topic, key).stream());
  }

  /** The value of the greatest key that starts with the prefix. */
  public <V extends SpecificRecord> Optional<V> last(Topic<V> topic, String prefix) {
    return keys(topic, prefix).stream()
        .sorted(Comparator.reverseOrder())
        .map(key -> get(topic, key))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** The last records written under a wanted key, newest first. */
  public <V extends SpecificRecord> Stream<V> newest(
      Topic<V> topic, Predicate<String> wanted, int limit) {
    return IntStream.range(0, log(topic).partitions())
        .mapToObj(p -> shelf.newest(topic.name(), p, wanted, limit))
        .flatMap(List::stream)
        .sorted(Comparator.comparingLong(Held::timestampMs).reversed())
        .limit(limit)
        .map(held -> held.decode(topic));
  }

  public Log log(Topic<?> topic) {
    awaitLoaded();
    return Objects.requireNonNull(logs.get(topic.name()));
  }

  /** The first record at or after an offset that no later record has replaced. */
  public Optional<Held> from(Topic<?> topic, int partition, long offset) {
    return shelf.from(topic.name(), partition, offset);
  }

  /** A number that rises whenever one of the fishery's records changes. */
  public long changesTo(String fishery) {
    return changes.getOrDefault(fishery, 0L);
  }

  /** False while Kafka does not answer, when what is held may be out of date. */
  public boolean following() {
    return following;
  }

  /** Calls the listener, which must be quick, after new records can be read. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /**
   * Takes up what it kept of a topic from before a restart, if that can still be carried on.
   *
   * @return the topic's log, with how far it has been read
   */
  Log expect(Topic<?> topic, String identity, int partitions) {
    return logs.computeIfAbsent(
        topic.name(),
        name -> {
          String stamp = identity + "/" + ReleasedSchemas.CURRENT_VERSION;
          String caughtUp = shelf.note(CAUGHT_UP);
          boolean recent =
              !caughtUp.isEmpty()
                  && Instant.parse(caughtUp).plus(LONGEST_ABSENCE).isAfter(Instant.now());
          if (!shelf.note(name).equals(stamp)
              || (topic.retention() == Topic.Retention.LATEST_BY_KEY && !recent)) {
            shelf.clear(name);
            shelf.note(name, stamp);
          }
          Log log = new Log(identity, partitions);
          IntStream.range(0, partitions)
              .forEach(partition -> log.reached(partition, shelf.end(name, partition) - 1));
          return log;
        });
  }

  /** Drops all that it holds, as when Kafka has been put back to an earlier day. */
  void forget() {
    logs.keySet().forEach(shelf::clear);
    logs.clear();
  }

  void caughtUp() {
    shelf.note(CAUGHT_UP, Instant.now().toString());
  }

  void add(TopicReader.Entry entry) {
    String topic = entry.topic().name();
    Log log = Objects.requireNonNull(logs.get(topic));
    if (entry.partition() >= log.partitions() || entry.offset() < log.end(entry.partition())) {
      return;
    }
    SpecificRecord value = entry.value();
    byte[] avro = value == null ? new byte[0] : encode(entry.topic(), value);
    String key = Followed.named(topic).orElseThrow().filing().apply(entry);
    if (value instanceof DeadLetter again
        && again.getResolvedAt() == null
        && shelf.get(topic, key).isPresent()) {
      // A rebuild rejects the same record again, and it may have been dealt with since.
      log.reached(entry.partition(), entry.offset());
      return;
    }
    shelf.put(topic, entry.partition(), new Held(entry.offset(), entry.timestampMs(), key, avro));
    changes.merge(key.split("/", 2)[0], 1L, Long::sum);
    log.reached(entry.partition(), entry.offset());
  }

  private static <V extends SpecificRecord> byte[] encode(Topic<V> topic, SpecificRecord value) {
    return AvroCodec.of(topic.type()).encode(topic.type().cast(value));
  }

  void changed() {
    loading.countDown();
    listeners.forEach(Runnable::run);
  }

  void setFollowing(boolean now) {
    following = now;
  }

  private void awaitLoaded() {
    try {
      if (loading.getCount() == 0 || loading.await(LOADING_PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        return;
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
    throw new Problem(
        HttpStatus.SERVICE_UNAVAILABLE, "Runcast is still reading its topics. Try again shortly.");
  }

  @PreDestroy
  @Override
  public void close() {
    shelf.close();
  }
}
