package org.runcast.ingest.feeds;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.Alert;
import org.runcast.events.AlertState;
import org.runcast.events.FeedGaps;
import org.runcast.events.FeedStatus;
import org.runcast.events.StationMonth;
import org.runcast.events.TableFeedStatus;
import org.runcast.ingest.ImportPlan;
import org.runcast.ingest.Upload;
import org.runcast.topics.Topics;

/** Keeps what feeds write, and refuses readings on demand. */
final class MemoryLog implements FeedLog, TableLog {
  final List<SpecificRecord> readings = new CopyOnWriteArrayList<>();
  final Map<String, FeedStatus> statuses = new ConcurrentHashMap<>();
  final List<StationMonth> months = new ArrayList<>();
  final Map<String, FeedGaps> gaps = new ConcurrentHashMap<>();
  final Map<String, TableFeedStatus> tables = new ConcurrentHashMap<>();
  final List<Alert> alerts = new ArrayList<>();
  volatile boolean refusing;

  @Override
  public Map<String, FeedStatus> statuses() {
    return Map.copyOf(statuses);
  }

  @Override
  public Collection<StationMonth> months(String station) {
    return months.stream().filter(month -> month.getStation().equals(station)).toList();
  }

  @Override
  public void awaitMonths() {}

  @Override
  public void append(List<SpecificRecord> events) {
    if (refusing) {
      throw new IllegalStateException("Kafka is away");
    }
    readings.addAll(events);
  }

  @Override
  public void save(FeedStatus status) {
    statuses.put(Topics.FEED_STATUS.keyOf(status), status);
  }

  @Override
  public Map<String, FeedGaps> gaps() {
    return Map.copyOf(gaps);
  }

  @Override
  public void save(FeedGaps lacking) {
    gaps.put(lacking.getFeed(), lacking);
  }

  @Override
  public Map<String, TableFeedStatus> tableStatuses() {
    return Map.copyOf(tables);
  }

  @Override
  public ImportPlan.Fisheries fisheries() {
    return ImportPlan.Fisheries.NONE;
  }

  @Override
  public List<Alert> openAlerts() {
    return alerts.stream()
        .skip(Math.max(0, alerts.size() - 1))
        .filter(last -> last.getState() == AlertState.RAISED)
        .toList();
  }

  @Override
  public void send(Upload table) {
    List<SpecificRecord> events = new ArrayList<>();
    table.plan().forEachEvent(events::add);
    append(events);
  }

  @Override
  public void save(TableFeedStatus status) {
    tables.put(Topics.TABLE_FEEDS.keyOf(status), status);
  }

  @Override
  public void publish(Alert alert) {
    alerts.add(alert);
  }

  FeedStatus status() {
    return statuses.values().iterator().next();
  }

  /** The readings since the last call, as "date time value". */
  List<String> take() {
    List<String> lines =
        readings.stream()
            .map(
                r ->
                    (r.get(1) + " " + Objects.requireNonNullElse(r.get(3), r.get(2)))
                        + " "
                        + Objects.requireNonNullElse(r.get(4), "retracted"))
            .toList();
    readings.clear();
    return lines;
  }
}
