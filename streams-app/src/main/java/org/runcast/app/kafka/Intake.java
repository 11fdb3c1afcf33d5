package org.runcast.app.kafka;

import io.prometheus.metrics.core.metrics.Counter;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.AutoOffsetReset;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Batch;
import org.runcast.events.DeadLetter;
import org.runcast.observations.Receipt;
import org.runcast.topics.BatchIds;
import org.runcast.topics.Cluster;
import org.runcast.topics.EventChecks;
import org.runcast.topics.EventSerde;
import org.runcast.topics.InvalidEventException;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/** Reads input topics as bytes, and sends what is unreadable or impossible to the dead letters. */
public final class Intake extends ContextualProcessor<byte[], byte[], String, SpecificRecord> {
  /** Gives a checked event its keys, from its payload alone. */
  @FunctionalInterface
  public interface Router<V extends SpecificRecord> {
    /** May throw {@link InvalidEventException} to make the record a dead letter. */
    List<KeyValue<String, V>> route(
        SpecificRecord event, Receipt receipt, String topic, byte[] sent);
  }

  /** Dead letters sent by this process, by input topic. */
  public static final Counter DEAD_LETTERS =
      Counter.builder()
          .name("runcast_dead_letters_total")
          .help("Records that this instance could not use")
          .labelNames("topic")
          .withoutExemplars()
          .build();

  /** With the key, this keeps a dead letter under Kafka's default message size. */
  private static final int MOST_BYTES_COPIED = 400_000;

  private static final int LONGEST_TEXT = 1000;

  private final Map<String, EventSerde<?>> serdes;
  private final Router<?> router;
  private MinuteBatches unbatched = new MinuteBatches();

  private Intake(Map<String, EventSerde<?>> serdes, Router<?> router) {
    this.serdes = serdes;
    this.router = router;
  }

  /** The usable records of these topics, keyed as the router says. */
  public static <V extends SpecificRecord> KStream<String, V> stream(
      StreamsBuilder builder,
      Cluster cluster,
      List<Topic<?>> topics,
      Class<V> routedType,
      Router<V> router) {
    Map<String, EventSerde<?>> serdes = new HashMap<>();
    for (Topic<?> topic : topics) {
      serdes.put(cluster.name(topic), cluster.serde(topic));
      DEAD_LETTERS.initLabelValues(cluster.name(topic));
    }
    KStream<String, SpecificRecord> sorted =
        builder.stream(
                serdes.keySet(),
                Consumed.with(Serdes.ByteArray(), Serdes.ByteArray())
                    .withName("inputs")
                    .withOffsetResetPolicy(AutoOffsetReset.earliest())
                    .withTimestampExtractor(Intake::timestamp))
            .process(() -> new Intake(serdes, router), Named.as("intake"));
    sink(sorted, Topics.DEAD_LETTERS, cluster);
    sink(sorted, Topics.BATCHES, cluster);
    return sorted
        .filter((key, value) -> routedType.isInstance(value))
        .mapValues(value -> routedType.cast(value));
  }

  private static <V extends SpecificRecord> void sink(
      KStream<String, SpecificRecord> sorted, Topic<V> topic, Cluster cluster) {
    sorted
        .filter((key, value) -> topic.type().isInstance(value))
        .mapValues(value -> topic.type().cast(value))
        .to(cluster.name(topic), Produced.with(Serdes.String(), cluster.serde(topic)));
  }

  private static long timestamp(ConsumerRecord<Object, Object> record, long partitionTime) {
    return record.timestamp() < 0 ? System.currentTimeMillis() : record.timestamp();
  }

  @Override
  public void init(ProcessorContext<String, SpecificRecord> context) {
    super.init(context);
    // What an aborted transaction named must be named again.
    unbatched = new MinuteBatches();
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    RecordMetadata origin = context().recordMetadata().orElseThrow();
    SpecificRecord event = null;
    List<? extends KeyValue<String, ? extends SpecificRecord>> routed;
    try {
      if (record.value() == null) {
        throw new InvalidEventException("it has no value; to remove one, send a retraction");
      }
      event = Objects.requireNonNull(serdes.get(origin.topic())).decode(record.value());
      EventChecks.check(event, Instant.ofEpochMilli(record.timestamp()));
      routed =
          router.route(
              event,
              new Receipt(record.timestamp(), origin.partition(), origin.offset()),
              origin.topic(),
              record.value());
      Batch batch =
          record.headers().lastHeader(BatchIds.HEADER) == null
              ? unbatched.see(event, record.timestamp())
              : null;
      if (batch != null) {
        context()
            .forward(
                new Record<String, SpecificRecord>(
                    Topics.BATCHES.keyOf(batch), batch, record.timestamp()));
      }
    } catch (KafkaException notTheRecordsFault) {
      throw notTheRecordsFault;
    } catch (RuntimeException e) {
      DEAD_LETTERS.labelValues(origin.topic()).inc();
      routed = List.of(KeyValue.pair(origin.topic(), deadLetter(record, origin, event, e)));
    }
    for (KeyValue<String, ? extends SpecificRecord> next : routed) {
      context()
          .forward(new Record<String, SpecificRecord>(next.key, next.value, record.timestamp()));
    }
  }

  private static DeadLetter deadLetter(
      Record<byte[], byte[]> record,
      RecordMetadata origin,
      @Nullable SpecificRecord event,
      RuntimeException cause) {
    Schema.Field fishery = event == null ? null : event.getSchema().getField("fishery");
    return new DeadLetter(
        origin.topic(),
        origin.partition(),
        origin.offset(),
        Instant.ofEpochMilli(record.timestamp()),
        copy(record.key()),
        copy(record.value()),
        tooLong(record.key()) || tooLong(record.value()),
        event == null || fishery == null ? null : shorten(event.get(fishery.pos())),
        shorten(cause instanceof InvalidEventException ? cause.getMessage() : cause),
        null);
  }

  private static boolean tooLong(byte @Nullable [] bytes) {
    return bytes != null && bytes.length > MOST_BYTES_COPIED;
  }

  private static @Nullable ByteBuffer copy(byte @Nullable [] bytes) {
    return bytes == null
        ? null
        : ByteBuffer.wrap(Arrays.copyOf(bytes, Math.min(bytes.length, MOST_BYTES_COPIED)));
  }

  private static String shorten(@Nullable Object value) {
    String text = String.valueOf(value);
    return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
  }
}
