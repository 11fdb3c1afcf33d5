package org.runcast.app.feeds;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.runcast.app.kafka.Backlog;
import org.runcast.app.kafka.OpenAlerts;
import org.runcast.app.kafka.Outputs;
import org.runcast.app.stream.ForecastTopology;
import org.runcast.events.Alert;
import org.runcast.events.FeedGaps;
import org.runcast.events.FeedStatus;
import org.runcast.events.StationMonth;
import org.runcast.events.TableFeedStatus;
import org.runcast.ingest.ImportPlan;
import org.runcast.ingest.Upload;
import org.runcast.ingest.feeds.FeedLog;
import org.runcast.ingest.feeds.TableLog;
import org.runcast.ingest.log.Origin;
import org.runcast.topics.Cluster;
import org.runcast.topics.EventSerde;
import org.runcast.topics.Topic;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** Readings and checkpoints share a cluster, so neither can outlive the other. */
final class KafkaFeedLog implements FeedLog, TableLog, AutoCloseable {
  private static final Map<String, Object> DEFAULTS =
      Map.of(ProducerConfig.ACKS_CONFIG, "all", ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4");

  private static final Duration LONGEST_CATCH_UP = Duration.ofMinutes(1);

  private final Cluster cluster;
  private final Producer<String, byte[]> producer;
  private final TopicReader monthReader;

  /** The fed stations' months, each by its key. */
  private final Map<String, Map<String, StationMonth>> months = new HashMap<>();

  KafkaFeedLog(Cluster cluster, Set<String> stations) {
    this.cluster = cluster;
    stations.forEach(station -> months.put(station, new HashMap<>()));
    monthReader = new TopicReader(cluster, List.of(Topics.STATION_MONTHS));
    producer =
        new KafkaProducer<>(
            cluster.clientConfig(DEFAULTS), new StringSerializer(), new ByteArraySerializer());
  }

  @Override
  public Map<String, FeedStatus> statuses() {
    return TopicReader.latest(cluster, Topics.FEED_STATUS);
  }

  @Override
  public Map<String, FeedGaps> gaps() {
    return TopicReader.latest(cluster, Topics.FEED_GAPS);
  }

  @Override
  public synchronized Collection<StationMonth> months(String station) {
    monthReader.readToEnd(this::keep);
    return List.copyOf(months.getOrDefault(station, Map.of()).values());
  }

  @Override
  public void awaitMonths() {
    try (Backlog backlog = ForecastTopology.backlog(cluster)) {
      backlog.awaitEmpty(LONGEST_CATCH_UP);
    } catch (TimeoutException neverIdle) {
      // A busy cluster is never still. Each feed checks again before every request.
    }
  }

  private void keep(TopicReader.Entry entry) {
    if (entry.value() instanceof StationMonth month) {
      Optional.ofNullable(months.get(month.getStation()))
          .ifPresent(held -> held.put(entry.key(), month));
    } else {
      months.values().forEach(held -> held.remove(entry.key()));
    }
  }

  @Override
  public void append(List<SpecificRecord> readings) throws InterruptedException {
    write(Topics.inputFor(readings.get(0)), readings);
  }

  @Override
  public void save(FeedStatus status) throws InterruptedException {
    write(Topics.FEED_STATUS, List.of(status));
  }

  @Override
  public void save(FeedGaps gaps) throws InterruptedException {
    write(Topics.FEED_GAPS, List.of(gaps));
  }

  @Override
  public Map<String, TableFeedStatus> tableStatuses() {
    return TopicReader.latest(cluster, Topics.TABLE_FEEDS);
  }

  @Override
  public ImportPlan.Fisheries fisheries() {
    return ImportPlan.Fisheries.on(cluster);
  }

  @Override
  public List<Alert> openAlerts() {
    return OpenAlerts.on(cluster);
  }

  @Override
  public void send(Upload table) {
    table.plan().send(cluster, new Origin("", "feed"), List.of(), sent -> {});
  }

  @Override
  public void save(TableFeedStatus status) throws InterruptedException {
    write(Topics.TABLE_FEEDS, List.of(status));
  }

  @Override
  public void publish(Alert alert) throws InterruptedException {
    Outputs.publish(cluster, Topics.ALERTS, List.of(alert));
  }

  private void write(Topic<?> topic, List<SpecificRecord> values) throws InterruptedException {
    EventSerde<?> serde = cluster.serde(topic);
    List<Future<?>> receipts = new ArrayList<>();
    try {
      for (SpecificRecord value : values) {
        Future<?> receipt =
            producer.send(
                new ProducerRecord<>(cluster.name(topic), topic.keyOf(value), serde.encode(value)));
        if (receipt.isDone()) {
          // With Kafka away, each further send would block for its own minute.
          receipt.get();
        }
        receipts.add(receipt);
      }
      for (Future<?> receipt : receipts) {
        receipt.get();
      }
    } catch (ExecutionException e) {
      throw new KafkaException(cluster + " did not take a record: " + e.getMessage(), e);
    }
  }

  @Override
  public synchronized void close() {
    monthReader.close();
    producer.close(Duration.ofSeconds(5));
  }
}
