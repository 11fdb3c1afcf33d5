package org.runcast.benchmarks.faults;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;
import org.runcast.events.CatchReport;
import org.runcast.events.LoadMark;
import org.runcast.events.Scenario;
import org.runcast.events.SizeAtAge;
import org.runcast.simulator.BusyFishery;
import org.runcast.simulator.Pace;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/**
 * Sends seasons without a break, a few fisheries at a time, each after its history. Some fish are
 * measured again, retracted or impossible. Some catches are absurd for a day, which raises alerts.
 * Named inputs, scenarios and a poisoned fishery go with them. A third of all records go to a
 * partition at random.
 */
final class FieldLoad implements AutoCloseable {
  private static final int FISHERIES_AT_ONCE = 4;
  private static final int EARLIER_SEASONS = 3;
  private static final int DAYS_BETWEEN_SCENARIOS = 8;
  private static final int FISH_A_DAY = 40;
  private static final int RECORDS_IN_REPORT = 36;
  private static final Duration BETWEEN_REPORTS = Duration.ofMillis(120);
  private static final Duration SURGE = Duration.ofSeconds(8);
  private static final int SLOWER_BETWEEN_SURGES = 10;
  private static final int ONE_FISH_AMISS_IN = 10;
  private static final int ONE_MISPLACED_IN = 3;
  private static final int ONE_CATCH_AMISS_IN = 4;
  private static final double SUSPECT_FISH = 2e7;
  private static final double IMPOSSIBLE_MM = 5;

  private final Cluster cluster;
  private final Random random;
  private final Producer<String, byte[]> producer;
  private final Pace pace = Pace.every(BETWEEN_REPORTS);
  private final Collection<SpecificRecord> acknowledged = new ConcurrentLinkedQueue<>();
  private final AtomicReference<@Nullable Exception> refusal = new AtomicReference<>();
  private final List<SpecificRecord> corrections = new ArrayList<>();
  private CompletableFuture<Void> sending = CompletableFuture.completedFuture(null);
  private volatile long surgeEndsNanos = System.nanoTime();

  FieldLoad(Cluster cluster, long seed) {
    this.cluster = cluster;
    random = new Random(seed);
    Map<String, Object> patient =
        Map.of(
            ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, Integer.MAX_VALUE,
            ProducerConfig.MAX_BLOCK_MS_CONFIG, Integer.MAX_VALUE);
    producer =
        new KafkaProducer<>(
            cluster.clientConfig(patient), new StringSerializer(), new ByteArraySerializer());
  }

  void start() {
    sending =
        CompletableFuture.runAsync(
            this::sendUntilStopped, task -> new Thread(task, "load").start());
  }

  /**
   * Sends at full pace for a while. Otherwise it trickles, so that a slow recovery does not leave
   * more state for the next one to restore.
   */
  void surge() {
    surgeEndsNanos = System.nanoTime() + SURGE.toNanos();
  }

  /** Returns once Kafka has all that was sent. */
  void stop() {
    pace.stop();
    sending.join();
    producer.flush();
    if (refusal.get() != null) {
      throw new KafkaException("Kafka refused a record", refusal.get());
    }
  }

  /**
   * Sends a copy of each scenario, for a result that no fault has touched. Returns all that Kafka
   * acknowledged.
   */
  List<SpecificRecord> sendCalmScenarios() {
    for (SpecificRecord event : List.copyOf(acknowledged)) {
      if (event instanceof Scenario scenario) {
        send(Scenario.newBuilder(scenario).setId(scenario.getId() + Extras.CALM).build());
      }
    }
    stop();
    return List.copyOf(acknowledged);
  }

  private void sendUntilStopped() {
    Extras.poison().forEach(this::sendInOrder);
    int days = 0;
    for (int first = 0; ; first += FISHERIES_AT_ONCE) {
      List<BusyFishery> fisheries = new ArrayList<>();
      for (int n = first; n < first + FISHERIES_AT_ONCE; n++) {
        fisheries.add(new BusyFishery("fishery-" + n, random.nextLong(), EARLIER_SEASONS));
      }
      for (BusyFishery fishery : fisheries) {
        sendInOrder(new LoadMark(fishery.id(), "history", false));
        fishery.history().forEach(this::send);
        Extras.namedInputs(fishery.id(), random).forEach(this::send);
        sendInOrder(new LoadMark(fishery.id(), "history", true));
      }
      for (int day = 0; day < BusyFishery.DAYS; day++) {
        corrections.forEach(this::send);
        corrections.clear();
        if (days++ % DAYS_BETWEEN_SCENARIOS == 0) {
          send(Extras.scenario(days, fisheries.get(0).id()));
          send(Extras.provocation(days));
        }
        for (BusyFishery fishery : fisheries) {
          Extras.daily(fishery.id(), BusyFishery.date(day), random).forEach(this::send);
          if (!sendInReports(withMistakes(fishery.day(day, FISH_A_DAY)))) {
            return;
          }
        }
      }
    }
  }

  private boolean sendInReports(List<SpecificRecord> events) {
    for (int i = 0; i < events.size(); i++) {
      if (i % RECORDS_IN_REPORT == 0 && !awaitNextReport()) {
        return false;
      }
      send(events.get(i));
    }
    return true;
  }

  private boolean awaitNextReport() {
    for (int beat = 1; pace.awaitNext(); beat++) {
      if (beat == SLOWER_BETWEEN_SURGES || System.nanoTime() - surgeEndsNanos < 0) {
        return true;
      }
    }
    return false;
  }

  private List<SpecificRecord> withMistakes(List<SpecificRecord> day) {
    List<SpecificRecord> events = new ArrayList<>(day);
    for (SpecificRecord event : day) {
      if (event instanceof SizeAtAge fish && random.nextInt(ONE_FISH_AMISS_IN) == 0) {
        Instant later = Objects.requireNonNull(fish.getReportedAt()).plusSeconds(1);
        SizeAtAge.Builder again = SizeAtAge.newBuilder(fish).setReportedAt(later);
        events.add(
            switch (random.nextInt(3)) {
              case 0 -> again.setOceanAge(fish.getOceanAge() == 2 ? 3 : 2).build();
              case 1 -> again.setRetracted(true).build();
              default -> again.setLengthMm(IMPOSSIBLE_MM).build();
            });
      } else if (event instanceof CatchReport report && random.nextInt(ONE_CATCH_AMISS_IN) == 0) {
        Instant later = Objects.requireNonNull(report.getReportedAt()).plusSeconds(1);
        events.add(
            CatchReport.newBuilder(report).setReportedAt(later).setFish(SUSPECT_FISH).build());
        corrections.add(CatchReport.newBuilder(report).setReportedAt(later.plusSeconds(1)).build());
      }
    }
    return events;
  }

  private void send(SpecificRecord event) {
    send(
        event, random.nextInt(ONE_MISPLACED_IN) == 0 ? random.nextInt(cluster.partitions()) : null);
  }

  private void sendInOrder(SpecificRecord event) {
    send(event, null);
  }

  private void send(SpecificRecord event, @Nullable Integer partition) {
    Topic<?> topic = Topics.inputFor(event);
    var unused =
        producer.send(
            new ProducerRecord<>(
                cluster.name(topic),
                partition,
                topic.keyOf(event),
                cluster.serde(topic).encode(event)),
            (metadata, error) -> {
              if (error == null) {
                acknowledged.add(event);
              } else {
                refusal.set(error);
              }
            });
  }

  @Override
  public void close() {
    pace.stop();
    producer.close(Duration.ZERO);
  }
}
