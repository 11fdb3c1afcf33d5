package org.runcast.ingest.feeds;

import java.net.http.HttpClient;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.runcast.events.FeedStatus;
import org.runcast.ingest.loop.BackgroundLoop;

/** Runs each feed on its own thread, so that a slow service holds up no other. */
public final class FeedRunner implements AutoCloseable {

  private final List<FeedPoller> pollers = new ArrayList<>();
  private final List<BackgroundLoop> loops = new ArrayList<>();

  private FeedRunner() {}

  /**
   * Resumes every feed from its checkpoint.
   *
   * @throws FeedSetupException if a new feed would be spliced onto other values with no offset
   */
  public static FeedRunner start(FeedFile file, FeedLog log, Clock clock)
      throws InterruptedException {
    Map<String, FeedStatus> saved = log.statuses();
    List<String> problems = Splices.onto(file.feeds(), saved.keySet(), log);
    if (!problems.isEmpty()) {
      throw new FeedSetupException(String.join("\n", problems));
    }
    FeedRunner runner = new FeedRunner();
    HttpClient client = Http.newClient();
    for (Feed feed : file.feeds()) {
      FeedStatus status = saved.get(feed.key());
      if (status == null) {
        // Saved first, or a crash would leave readings that look like another source's.
        log.save(feed.newStatus());
      }
      Http http = new Http(client, feed.schedule().timeout(), clock);
      FeedPoller poller =
          new FeedPoller(
              feed,
              status,
              http,
              log,
              clock,
              () -> Splices.beside(feed, file.feeds(), saved.values(), log));
      runner.pollers.add(poller);
      runner.loops.add(
          new BackgroundLoop("feed-" + runner.loops.size(), Duration.ZERO, poller::step));
    }
    runner.loops.forEach(BackgroundLoop::start);
    return runner;
  }

  /** Each feed's status now, in the order of the file. */
  public List<FeedStatus> statuses() {
    return pollers.stream().map(FeedPoller::status).toList();
  }

  @Override
  public void close() {
    loops.forEach(BackgroundLoop::stop);
    loops.forEach(BackgroundLoop::close);
  }
}
