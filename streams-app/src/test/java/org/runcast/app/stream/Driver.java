package org.runcast.app.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.runcast.app.kafka.AvroStore;
import org.runcast.app.state.Due;
import org.runcast.events.Forecast;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/** The forecast topology under Kafka's test driver, with a clock that tests move. */
public final class Driver implements AutoCloseable {
  private static final Cluster CLUSTER = Cluster.at("unused:1").withLayout(1, 1);

  private final TopologyTestDriver driver;
  private final Map<Topic<?>, List<KeyValue<String, ?>>> published = new HashMap<>();
  private Instant now;

  /** Its work is never cut into slices, so that no test depends on the machine's speed. */
  public Driver(LocalDate today) {
    this(today, Stalls.UNWATCHED, Duration.ofHours(1));
  }

  Driver(LocalDate today, Stalls stalls, Duration slice) {
    now = today.atTime(12, 0).toInstant(ZoneOffset.UTC);
    Properties settings = new Properties();
    settings.put(StreamsConfig.APPLICATION_ID_CONFIG, "test-" + UUID.randomUUID());
    settings.put(StreamsConfig.BOOTSTRAP_SERVERS_CONFIG, CLUSTER.bootstrapServers());
    settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    driver = new TopologyTestDriver(ForecastTopology.build(CLUSTER, stalls, slice), settings, now);
  }

  /** Sends events and lets the work they cause be done. */
  public void send(SpecificRecord... events) {
    send(List.of(events));
  }

  public void send(List<? extends SpecificRecord> events) {
    events.forEach(this::pipe);
    settle();
  }

  /** Sends an event without moving the clock, so that no refit runs. */
  public void pipe(SpecificRecord event) {
    Topic<?> topic = Topics.inputFor(event);
    pipe(topic, topic.keyOf(event), CLUSTER.serde(topic).encode(event));
  }

  public void pipe(Topic<?> topic, String key, byte[] value) {
    driver
        .createInputTopic(CLUSTER.name(topic), new ByteArraySerializer(), new ByteArraySerializer())
        .pipeInput(key == null ? null : key.getBytes(UTF_8), value, now);
  }

  /** Moves the clock in steps, since each stage works only after a lull. */
  public void settle() {
    for (int step = 0; step < 8; step++) {
      advance(Duration.ofSeconds(1));
    }
  }

  /** Moves the clock until no work is left. Returns the steps that it took. */
  int finishWork() {
    int steps = 0;
    for (; steps < 8 || isDue(); steps++) {
      advance(Duration.ofSeconds(1));
    }
    return steps;
  }

  private boolean isDue() {
    try (KeyValueIterator<String, Due> notes =
        driver.<String, Due>getKeyValueStore(ForecastStores.REFITS_DUE.name()).all()) {
      return notes.hasNext();
    }
  }

  public void advance(Duration time) {
    now = now.plus(time);
    driver.advanceWallClockTime(time);
  }

  /** Every value published on a topic so far. */
  public <V extends SpecificRecord> List<V> all(Topic<V> topic) {
    return records(topic).stream()
        .map(r -> topic.type().cast(r.value))
        .filter(Objects::nonNull)
        .toList();
  }

  /** What a compacted topic would hold. */
  public <V extends SpecificRecord> NavigableMap<String, V> latest(Topic<V> topic) {
    NavigableMap<String, V> latest = new TreeMap<>();
    records(topic).forEach(r -> latest.compute(r.key, (key, old) -> topic.type().cast(r.value)));
    return latest;
  }

  public Forecast forecast(String fishery, LocalDate day) {
    return latest(Topics.LATEST_FORECASTS).get(fishery + "/" + day);
  }

  /** The latest forecasts without their revisions and times, which do depend on order. */
  public List<Forecast> forecastContents() {
    return latest(Topics.LATEST_FORECASTS).values().stream().map(Driver::content).toList();
  }

  private static Forecast content(Forecast forecast) {
    AvroCodec<Forecast> codec = AvroCodec.of(Forecast.class);
    Forecast copy = codec.decode(codec.encode(forecast));
    copy.setRevision(0);
    copy.setIssuedAt(Instant.EPOCH);
    return copy;
  }

  /**
   * A topic's values as a client that knows no Avro reads them. Not for use beside {@link #all}.
   */
  public List<String> texts(Topic<?> topic) {
    return driver
        .createOutputTopic(CLUSTER.name(topic), new StringDeserializer(), new StringDeserializer())
        .readValuesToList();
  }

  <V extends SpecificRecord> V stored(AvroStore<V> store, String key) {
    return driver.<String, V>getKeyValueStore(store.name()).get(key);
  }

  private List<KeyValue<String, ?>> records(Topic<?> topic) {
    List<KeyValue<String, ?>> records = published.computeIfAbsent(topic, t -> new ArrayList<>());
    records.addAll(
        driver
            .createOutputTopic(
                CLUSTER.name(topic), new StringDeserializer(), CLUSTER.serde(topic).deserializer())
            .readKeyValuesToList());
    return records;
  }

  @Override
  public void close() {
    driver.close();
  }
}
