package org.runcast.ingest.feeds;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.runcast.events.Alert;
import org.runcast.events.FeedGaps;
import org.runcast.events.FeedStatus;
import org.runcast.events.TableFeedStatus;
import org.runcast.ingest.loop.BackgroundLoop;

/** Runs each feed on its own thread, so that a slow service holds up no other. */
public final class FeedRunner implements AutoCloseable {

  private final List<Supplier<FeedHealth>> pollers = new ArrayList<>();
  private final List<BackgroundLoop> loops = new ArrayList<>();

  private FeedRunner() {}

  /**
   * Resumes every feed from its checkpoint.
   *
   * @throws FeedSetupException if a new feed would be spliced onto other values with no offset
   */
  public static FeedRunner start(FeedFile file, FeedLog log, TableLog tableLog, Clock clock)
      throws InterruptedException {
    Map<String, FeedStatus> saved = log.statuses();
    List<String> problems = Splices.onto(file.feeds(), saved.keySet(), log);
    if (!problems.isEmpty()) {
      throw new FeedSetupException(String.join("\n", problems));
    }
    FeedRunner runner = new FeedRunner();
    Hosts hosts = new Hosts();
    Map<String, FeedGaps> gaps = log.gaps();
    for (Feed feed : file.feeds()) {
      FeedStatus status = saved.get(feed.key());
      if (status == null) {
        // Saved first, or a crash would leave readings that look like another source's.
        log.save(feed.newStatus());
      }
      Http http = new Http(hosts, feed.schedule().timeout(), clock);
      FeedPoller poller =
          new FeedPoller(
              feed,
              status,
              gaps.get(feed.key()),
              http,
              log,
              clock,
              () -> Splices.beside(feed, file.feeds(), saved.values(), log));
      runner.add(poller::step, poller::health);
    }
    runner.addTables(file.tables(), tableLog, hosts, clock);
    runner.loops.forEach(BackgroundLoop::start);
    return runner;
  }

  private void addTables(List<TableFeed> tables, TableLog log, Hosts hosts, Clock clock)
      throws InterruptedException {
    Map<String, TableFeedStatus> saved = log.tableStatuses();
    List<Alert> open = saved.isEmpty() ? List.of() : log.openAlerts();
    TableAlert.clearOthers(tables, open, log, clock.instant());
    for (TableFeed feed : tables) {
      Http http = new Http(hosts, feed.schedule().timeout(), clock);
      TablePoller poller = new TablePoller(feed, saved.get(feed.key()), open, http, log, clock);
      add(poller::step, poller::health);
    }
  }

  private void add(BackgroundLoop.Step step, Supplier<FeedHealth> health) {
    pollers.add(health);
    loops.add(new BackgroundLoop("feed-" + loops.size(), Duration.ZERO, step));
  }

  public List<FeedHealth> health() {
    return pollers.stream().map(Supplier::get).toList();
  }

  @Override
  public void close() {
    loops.forEach(BackgroundLoop::stop);
    loops.forEach(BackgroundLoop::close);
  }
}
