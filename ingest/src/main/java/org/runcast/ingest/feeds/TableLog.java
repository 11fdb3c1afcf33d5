package org.runcast.ingest.feeds;

import java.util.List;
import java.util.Map;
import org.runcast.events.Alert;
import org.runcast.events.TableFeedStatus;
import org.runcast.ingest.ImportPlan;
import org.runcast.ingest.Upload;

/** Where table feeds keep their values, checkpoints and alerts. Writes return once durable. */
public interface TableLog {
  /** Each feed's last saved status, by its key on {@link Topics#TABLE_FEEDS}. */
  Map<String, TableFeedStatus> tableStatuses();

  ImportPlan.Fisheries fisheries();

  List<Alert> openAlerts();

  void send(Upload table);

  void save(TableFeedStatus status) throws InterruptedException;

  void publish(Alert alert) throws InterruptedException;
}
