package org.runcast.app.api.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.KafkaException;
import org.runcast.app.api.access.Caller;
import org.runcast.app.api.access.Rights;
import org.runcast.events.Batch;
import org.runcast.observations.Census;
import org.runcast.topics.EventChecks;
import org.runcast.topics.EventSender;
import org.runcast.topics.InvalidEventException;
import org.runcast.topics.Loads;
import org.runcast.topics.PlainJson;
import org.runcast.topics.Topic;

/** Takes events from requests to Kafka. Blocks, so call it off the event loop. */
@Singleton
public final class Writes {
  private static final int PATIENCE_SECONDS = 15;
  private static final Duration PAUSE = Duration.ofMillis(20);
  private static final int MOST_ERRORS = 100;
  private static final int MOST_IN_FLIGHT = 10_000;

  private final EventSender sender;
  private final Rights rights;

  Writes(EventSender sender, Rights rights) {
    this.rights = rights;
    this.sender = sender;
  }

  /** Reads and checks a topic's events; if any is wrong, refuses them all and lists the causes. */
  public static <V extends SpecificRecord> List<V> checked(Topic<V> topic, List<JsonNode> trees) {
    List<V> events = new ArrayList<>();
    List<String> errors = new ArrayList<>();
    Instant now = Instant.now();
    Census.OfBatch census = new Census.OfBatch();
    for (int i = 0; i < trees.size(); i++) {
      try {
        V event = PlainJson.read(topic.type(), trees.get(i));
        EventChecks.check(event, now);
        census.admit(event);
        events.add(event);
      } catch (InvalidEventException e) {
        if (errors.size() < MOST_ERRORS) {
          errors.add((trees.size() > 1 ? "record " + (i + 1) + ": " : "") + e.getMessage());
        }
      }
    }
    if (!errors.isEmpty()) {
      String detail =
          trees.size() == 1
              ? "The record was refused: " + errors.get(0)
              : "%d of %d records were refused, so none was sent."
                  .formatted(trees.size() - events.size(), trees.size());
      throw new Problem(HttpStatus.UNPROCESSABLE_ENTITY, detail, errors);
    }
    return events;
  }

  /** Sends events, and replies once Kafka has them all. */
  public HttpResponse<byte[]> accept(List<? extends SpecificRecord> events) {
    send(events);
    return Replies.json(JsonNodeFactory.instance.objectNode().put("accepted", events.size()));
  }

  /** Returns once Kafka has all the events. */
  public void send(List<? extends SpecificRecord> events) {
    send(events, event -> "");
  }

  /** The same, with each event in the batch whose id the function gives. */
  public void send(List<? extends SpecificRecord> events, Function<SpecificRecord, String> batch) {
    // A batch's own record follows events that were allowed.
    events.stream()
        .filter(event -> !(event instanceof Batch))
        .forEach(rights.toSend(Caller.current()));
    Loads loads = Loads.of(events);
    try {
      sendPart(loads.starts(), mark -> "");
      for (int from = 0; from < events.size(); from += MOST_IN_FLIGHT) {
        sendPart(events.subList(from, Math.min(events.size(), from + MOST_IN_FLIGHT)), batch);
      }
      sendPart(loads.ends(), mark -> "");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw unconfirmed();
    } catch (ExecutionException | TimeoutException | KafkaException e) {
      throw unconfirmed();
    }
  }

  /** Sends an event, and waits a while for this instance to act on it. */
  public void sendAndAwait(SpecificRecord event, BooleanSupplier seen) {
    send(List.of(event));
    await(seen);
  }

  /** Waits a while for this instance to show something that was written. */
  public static void await(BooleanSupplier seen) {
    Instant deadline = Instant.now().plusSeconds(PATIENCE_SECONDS);
    while (!seen.getAsBoolean() && Instant.now().isBefore(deadline)) {
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  private void sendPart(
      List<? extends SpecificRecord> events, Function<SpecificRecord, String> batch)
      throws InterruptedException, ExecutionException, TimeoutException {
    List<CompletableFuture<Void>> pending = new ArrayList<>();
    for (SpecificRecord event : events) {
      CompletableFuture<Void> sent = sender.send(event, batch.apply(event));
      if (sent.isCompletedExceptionally()) {
        throw unconfirmed();
      }
      pending.add(sent);
    }
    CompletableFuture.allOf(pending.toArray(CompletableFuture<?>[]::new))
        .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  /** What to answer when Kafka may or may not have the records. */
  public static Problem unconfirmed() {
    return new Problem(
        HttpStatus.SERVICE_UNAVAILABLE,
        "Kafka did not confirm the records. Send them again: a repeat changes nothing.");
  }
}
