package org.runcast.cli.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.kafka.Backlog;
import org.runcast.app.stream.ForecastTopology;
import org.runcast.cli.terminal.Cleanup;
import org.runcast.topics.Cluster;
import org.runcast.topics.EventSender;
import org.runcast.topics.Topic;
import org.runcast.topics.TopicReader;

/** Sends events to the forecast stream, waits until it has dealt with them, and reads what came. */
public final class RoundTrip implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Cleanup opened = new Cleanup();
  private final EventSender sender;
  private final TopicReader reader;
  private final Backlog backlog;

  public RoundTrip(Cluster cluster, List<Topic<?>> outputs) {
    sender = opened.add(new EventSender(cluster));
    reader = opened.add(new TopicReader(cluster, outputs));
    backlog = opened.add(ForecastTopology.backlog(cluster));
  }

  /** Sends without waiting for results. */
  public void send(List<? extends SpecificRecord> events) {
    events.forEach(sender::add);
    sender.flush();
  }

  /** Sends, and returns all that was published since the last exchange. */
  public List<SpecificRecord> exchange(List<? extends SpecificRecord> events) {
    send(events);
    backlog.awaitEmpty(PATIENCE);
    List<SpecificRecord> results = new ArrayList<>();
    reader.readToEnd(entry -> results.add(Objects.requireNonNull(entry.value())));
    return results;
  }

  @Override
  public void close() {
    opened.close();
  }
}
