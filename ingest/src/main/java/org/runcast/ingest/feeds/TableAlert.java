package org.runcast.ingest.feeds;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Alert;
import org.runcast.events.AlertKind;
import org.runcast.events.AlertState;

/**
 * The alert that a table feed has stopped: one episode, however many polls and restarts it lasts.
 */
final class TableAlert {
  private static final String MARK = "/feed/";

  private final TableFeed feed;
  private final TableLog log;
  private @Nullable Alert open;

  TableAlert(TableFeed feed, List<Alert> openAlerts, TableLog log) {
    this.feed = feed;
    this.log = log;
    open = openAlerts.stream().filter(alert -> isAbout(feed, alert)).findFirst().orElse(null);
  }

  /** Clears the alerts of feeds that have been taken off the list. */
  static void clearOthers(List<TableFeed> feeds, List<Alert> openAlerts, TableLog log, Instant now)
      throws InterruptedException {
    for (Alert alert : openAlerts) {
      if (alert.getId().contains(MARK) && feeds.stream().noneMatch(feed -> isAbout(feed, alert))) {
        log.publish(cleared(alert, "is no longer polled", now));
      }
    }
  }

  void raise(String problem, Instant now) throws InterruptedException {
    if (open == null) {
      String id = feed.fishery() + MARK + now.getEpochSecond() + "/" + feed.name();
      Alert alert =
          new Alert(
              id,
              feed.fishery(),
              null,
              AlertKind.SOURCE_QUIET,
              feed.name(),
              AlertState.RAISED,
              day(now),
              "The feed " + feed.name() + " has stopped: " + problem + ".",
              now);
      log.publish(alert);
      open = alert;
    }
  }

  void clear(Instant now) throws InterruptedException {
    if (open != null) {
      log.publish(cleared(open, "is read again", now));
      open = null;
    }
  }

  private static boolean isAbout(TableFeed feed, Alert alert) {
    return alert.getId().startsWith(feed.fishery() + MARK)
        && alert.getSubject().equals(feed.name());
  }

  private static Alert cleared(Alert alert, String why, Instant now) {
    return Alert.newBuilder(alert)
        .setState(AlertState.CLEARED)
        .setDate(day(now))
        .setIssuedAt(now)
        .setMessage("The feed " + alert.getSubject() + " " + why + ".")
        .build();
  }

  private static LocalDate day(Instant now) {
    return LocalDate.ofInstant(now, ZoneOffset.UTC);
  }
}
