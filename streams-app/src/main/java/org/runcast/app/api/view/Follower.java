package org.runcast.app.api.view;

import io.micronaut.context.event.ApplicationEventListener;
import io.micronaut.runtime.server.event.ServerStartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.runcast.app.kafka.AdminCalls;
import org.runcast.ingest.loop.BackgroundLoop;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topic;
import org.runcast.topics.TopicReader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the view up to date, as any other consumer of the output topics would. */
@Singleton
final class Follower implements ApplicationEventListener<ServerStartupEvent>, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Follower.class);
  private static final Duration POLL = Duration.ofMillis(500);
  private static final Duration LONGEST_FETCH = Duration.ofSeconds(1);
  private static final Duration RETRY = Duration.ofSeconds(2);
  private static final Duration PROBE = Duration.ofSeconds(5);
  private static final List<Topic<?>> TOPICS =
      Followed.ALL.stream().<Topic<?>>map(Followed::topic).toList();

  private final Cluster cluster;
  private final View view;
  private final BackgroundLoop loop =
      new BackgroundLoop("runcast-view", RETRY, this::followUntilFailure);

  Follower(Cluster cluster, View view) {
    this.cluster = cluster;
    this.view = view;
  }

  @Override
  public void onApplicationEvent(ServerStartupEvent event) {
    loop.start();
  }

  private Duration followUntilFailure() throws InterruptedException {
    Admin admin = AdminCalls.connect(cluster);
    try (TopicReader reader = new TopicReader(withLongFetches(), TOPICS)) {
      if (!reader.skipTo(describeTopics(admin))) {
        view.forget();
        describeTopics(admin);
      }
      reader.readToEnd(this::add);
      view.caughtUp();
      view.setFollowing(true);
      view.changed();
      follow(reader, admin);
    } catch (RuntimeException | ExecutionException e) {
      view.setFollowing(false);
      if (!loop.isStopping()) {
        LOG.warn("Cannot read the output topics, trying again: {}", e.toString());
      }
    } finally {
      boolean unusedInterrupt = Thread.interrupted();
      admin.close(Duration.ZERO);
    }
    return RETRY;
  }

  /** A fetch ends as soon as there is a record, so a longer wait only makes idling cheaper. */
  private Cluster withLongFetches() {
    Map<String, String> kafka = new HashMap<>(cluster.kafka());
    kafka.putIfAbsent(
        ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, String.valueOf(LONGEST_FETCH.toMillis()));
    return new Cluster(kafka, cluster.prefix(), cluster.partitions(), cluster.replication());
  }

  /** Returns the offsets that the view has reached. */
  private Map<TopicPartition, Long> describeTopics(Admin admin)
      throws InterruptedException, ExecutionException {
    Map<TopicPartition, Long> reached = new HashMap<>();
    Map<String, TopicDescription> found =
        admin.describeTopics(TOPICS.stream().map(cluster::name).toList()).allTopicNames().get();
    for (Topic<?> topic : TOPICS) {
      TopicDescription described = found.get(cluster.name(topic));
      if (described != null) {
        String identity = Integer.toUnsignedString(described.topicId().hashCode(), 36);
        Log log = view.expect(topic, identity, described.partitions().size());
        for (int partition = 0; partition < log.partitions(); partition++) {
          if (log.end(partition) > 0) {
            reached.put(new TopicPartition(described.name(), partition), log.end(partition));
          }
        }
      }
    }
    return reached;
  }

  private void add(TopicReader.Entry entry) {
    if (loop.isStopping()) {
      throw new KafkaException("stopping");
    }
    view.add(entry);
  }

  private void follow(TopicReader reader, Admin admin) {
    long nextProbe = System.nanoTime() + PROBE.toNanos();
    while (!loop.isStopping()) {
      List<TopicReader.Entry> entries = reader.poll(POLL);
      if (!entries.isEmpty()) {
        entries.forEach(view::add);
        view.changed();
      }
      // A consumer is as silent when Kafka is down as when nothing happens.
      if (System.nanoTime() - nextProbe > 0) {
        nextProbe = System.nanoTime() + PROBE.toNanos();
        if (view.following()) {
          view.caughtUp();
        }
        var unused =
            admin
                .describeCluster(new DescribeClusterOptions().timeoutMs((int) PROBE.toMillis()))
                .clusterId()
                .whenComplete((id, failure) -> view.setFollowing(failure == null));
      }
    }
  }

  @PreDestroy
  @Override
  public void close() {
    loop.close();
  }
}
