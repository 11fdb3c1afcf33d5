package org.runcast.cli.rebuild;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.GroupNotEmptyException;
import org.runcast.app.kafka.AdminCalls;
import org.runcast.app.kafka.LostRecords;
import org.runcast.app.kafka.OpenAlerts;
import org.runcast.app.kafka.Outputs;
import org.runcast.app.kafka.StreamsSettings;
import org.runcast.app.stream.Conditions;
import org.runcast.app.stream.ForecastTopology;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.events.Alert;
import org.runcast.events.AlertStanding;
import org.runcast.events.AlertState;
import org.runcast.topics.Cluster;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** The steps of making Kafka forget the forecast stream. Each can be repeated. */
final class StreamReset implements AutoCloseable {
  /** A stopped instance stays a member of its group until its session ends. */
  private static final int LONGEST_SESSION_SECONDS = 45;

  private final Cluster cluster;
  private final Admin admin;

  StreamReset(Cluster cluster) {
    this.cluster = cluster;
    admin = AdminCalls.connect(cluster);
  }

  String applicationId() {
    return StreamsSettings.applicationId(cluster, ForecastTopology.NAME);
  }

  List<String> losses() {
    return LostRecords.deletedOrCompacted(admin, cluster);
  }

  /**
   * Deletes the consumer group, which Kafka refuses while any instance runs.
   *
   * @param alone true if none can be running, so that their sessions need not be waited out
   */
  void forgetPosition(boolean alone) throws InterruptedException {
    List<String> group = List.of(applicationId());
    for (int waited = 0; waited < LONGEST_SESSION_SECONDS; waited++) {
      try {
        if (alone) {
          AdminCalls.dismissMembers(admin, applicationId());
        }
        // Asked first, as a broker that is still loading its groups logs a deletion as an error.
        if (AdminCalls.await(admin.describeConsumerGroups(group).all()).values().stream()
            .allMatch(described -> described.members().isEmpty())) {
          AdminCalls.await(admin.deleteConsumerGroups(group).all());
          return;
        }
      } catch (GroupIdNotFoundException neverStarted) {
        return;
      } catch (GroupNotEmptyException rejoined) {
        // An instance has just started.
      }
      TimeUnit.SECONDS.sleep(1);
    }
    throw new CommandFailure(
        "An instance is still running on "
            + cluster
            + ". Stop them all first. Nothing was changed.");
  }

  void deleteInternalTopics() {
    String internal = Pattern.quote(applicationId()) + "-[a-z-]+-(changelog|repartition)";
    List<String> topics =
        AdminCalls.await(admin.listTopics().names()).stream()
            .filter(name -> name.matches(internal))
            .toList();
    AdminCalls.await(admin.deleteTopics(topics).all());
  }

  /** The new state starts with none, and would never say that they are over. */
  void clearConditions() throws InterruptedException {
    Outputs.publish(
        cluster,
        Topics.CONDITIONS,
        TopicReader.latest(cluster, Topics.CONDITIONS).keySet().stream()
            .map(Conditions::current)
            .toList());
  }

  /** The new state will not know these episodes, so nothing else would ever clear them. */
  void clearOpenAlerts() throws InterruptedException {
    List<Alert> open =
        OpenAlerts.on(cluster).stream()
            .filter(alert -> alert.getFishery() != null && alert.getScenario() == null)
            .toList();
    for (Alert alert : open) {
      alert.setState(AlertState.CLEARED);
      alert.setIssuedAt(Instant.now());
      alert.setMessage(
          "Forecasts are being rebuilt. If this still holds, it will be raised again.");
    }
    Outputs.publish(cluster, Topics.ALERTS, open);
    Outputs.publish(
        cluster,
        Topics.ALERT_STANDING,
        TopicReader.latest(cluster, Topics.ALERT_STANDING).keySet().stream()
            .map(fishery -> new AlertStanding(fishery, Map.of(), null))
            .toList());
  }

  @Override
  public void close() {
    admin.close(Duration.ZERO);
  }
}
