package org.runcast.app.kafka;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topic;

/** Writes to an output topic from outside the streams, as an operator's command or a feed does. */
public final class Outputs {
  private Outputs() {}

  /** Returns once Kafka has every value, on the topic and its copies. */
  public static <V extends SpecificRecord> void publish(
      Cluster cluster, Topic<V> topic, List<V> values) throws InterruptedException {
    try (KafkaProducer<String, byte[]> producer =
        new KafkaProducer<>(
            cluster.clientConfig(Map.of()), new StringSerializer(), new ByteArraySerializer())) {
      for (V value : values) {
        for (Topic<?> copy : Publication.withCopies(topic)) {
          byte[] bytes = cluster.serde(copy).encode(value);
          producer.send(new ProducerRecord<>(cluster.name(copy), copy.keyOf(value), bytes)).get();
        }
      }
    } catch (ExecutionException e) {
      throw new KafkaException(cluster + " did not take a record: " + e.getCause(), e);
    }
  }
}
