package org.runcast.cli.deadletters;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.runcast.app.kafka.Outputs;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.cli.terminal.Text;
import org.runcast.events.DeadLetter;
import org.runcast.topics.Cluster;
import org.runcast.topics.InvalidEventException;
import org.runcast.topics.PlainJson;
import org.runcast.topics.Topic;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** The dead-letter topic, as the last word on each letter. */
final class DeadLetterLog {
  private final Cluster cluster;

  DeadLetterLog(Cluster cluster) {
    this.cluster = cluster;
  }

  /** A letter's origin, such as {@code catch:0:17}. */
  String id(DeadLetter letter) {
    return topicOf(letter).name() + ":" + letter.getPartition() + ":" + letter.getOffset();
  }

  Topic<?> topicOf(DeadLetter letter) {
    return Topics.ALL.stream()
        .filter(topic -> cluster.name(topic).equals(letter.getTopic()))
        .findFirst()
        .orElseThrow(
            () ->
                new CommandFailure(
                    "A dead letter names an unknown topic: " + Text.plain(letter.getTopic())));
  }

  /** Every letter, oldest first. */
  List<DeadLetter> read() {
    Map<String, DeadLetter> letters = new HashMap<>();
    try (TopicReader reader = new TopicReader(cluster, List.of(Topics.DEAD_LETTERS))) {
      reader.readToEnd(
          entry -> {
            if (entry.value() instanceof DeadLetter letter) {
              // A rebuild from the log rejects the same record again; it stays resolved.
              letters.merge(
                  id(letter), letter, (held, next) -> held.getResolvedAt() == null ? next : held);
            }
          });
    }
    return letters.values().stream()
        .sorted(
            Comparator.comparing(DeadLetter::getReceivedAt).thenComparing(DeadLetter::getOffset))
        .toList();
  }

  DeadLetter find(String id) {
    return read().stream()
        .filter(letter -> id(letter).equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new CommandFailure(
                    "There is no dead letter '"
                        + id
                        + "'. 'runcast dead-letters list' gives the ids."));
  }

  /** The record as JSON if it could be read at all, and otherwise its bytes. */
  byte[] editable(DeadLetter letter) {
    ByteBuffer value = Objects.requireNonNullElse(letter.getValue(), ByteBuffer.allocate(0));
    byte[] bytes = new byte[value.remaining()];
    value.duplicate().get(bytes);
    try {
      return PlainJson.write(cluster.serde(topicOf(letter)).decode(bytes)).getBytes(UTF_8);
    } catch (InvalidEventException unreadable) {
      return bytes;
    }
  }

  void resolve(DeadLetter letter) throws InterruptedException {
    letter.setResolvedAt(Instant.now());
    Outputs.publish(cluster, Topics.DEAD_LETTERS, List.of(letter));
  }
}
