package org.runcast.ingest.feeds;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.runcast.events.FeedStatus;
import org.runcast.ingest.folder.YamlFile;

/** A local service, a log and a clock, for driving a feed step by step. */
abstract class FeedRig {
  private static final Hosts HOSTS = new Hosts();

  final LocalService service = new LocalService();
  final MemoryLog log = new MemoryLog();
  Instant now = Instant.parse("2024-12-20T12:00:00Z");

  final Clock clock =
      new Clock() {
        @Override
        public ZoneId getZone() {
          return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
          return Clock.fixed(now, zone);
        }

        @Override
        public Instant instant() {
          return now;
        }
      };

  @AfterEach
  void stopService() {
    service.close();
  }

  FeedFile file(String settings) {
    String yaml = "feeds: [{station: sea, url: '" + service.url() + "', " + settings + "}]";
    return FeedFile.parse("feeds.yaml", () -> new YamlFile(yaml), Map.of("KEY", "s3cret")::get);
  }

  /** A poller as a new start of the service would make it. */
  FeedPoller start(String settings) {
    Feed feed = file(settings).feeds().get(0);
    Map<String, FeedStatus> saved = log.statuses();
    return new FeedPoller(
        feed,
        saved.get(feed.key()),
        log.gaps.get(feed.key()),
        http(feed.schedule().timeout()),
        log,
        clock,
        () -> Splices.beside(feed, List.of(feed), saved.values(), log));
  }

  Http http(Duration timeout) {
    return new Http(HOSTS, timeout, clock);
  }

  /** Steps until the feed has caught up or failed, and returns how long it then waits. */
  static Duration catchUp(FeedPoller poller) throws InterruptedException {
    for (int step = 0; step < 100; step++) {
      Duration wait = poller.step();
      if (wait.toSeconds() > 1) {
        return wait;
      }
    }
    throw new AssertionError("The feed never caught up");
  }

  static String ndbc(String... rows) {
    return "#YY  MM DD hh mm ATMP WTMP\n#yr  mo dy hr mn degC degC\n"
        + String.join("\n", rows)
        + "\n";
  }
}
