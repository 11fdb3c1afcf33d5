package org.runcast.ingest.feeds;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** How long a feed waits between its requests. */
final class Backoff {
  private static final Logger LOG = LoggerFactory.getLogger(Backoff.class);
  private static final Duration BETWEEN_REQUESTS = Duration.ofSeconds(1);
  private static final Duration FIRST_RETRY = Duration.ofSeconds(30);
  private static final Duration LONGEST_RETRY = Duration.ofHours(1);

  private final String feed;
  private final Duration every;
  private int failures;

  Backoff(String feed, Duration every) {
    this.feed = feed;
    this.every = every;
  }

  /** The argument says whether the poll has more to fetch. */
  Duration succeeded(boolean more) {
    if (failures > 0) {
      LOG.info("{} works again", feed);
    }
    failures = 0;
    return more ? shorter(BETWEEN_REQUESTS, every.dividedBy(10)) : every;
  }

  /** Doubles with each failure, and is never less than the service asked for. */
  Duration failed(String problem, Duration asked) {
    Duration doubled = shorter(FIRST_RETRY, every).multipliedBy(1L << Math.min(failures++, 20));
    double jittered =
        shorter(doubled, LONGEST_RETRY).toMillis() * ThreadLocalRandom.current().nextDouble(0.8, 1);
    Duration wait = Duration.ofMillis(Math.max((long) jittered, asked.toMillis()));
    LOG.warn("{}: {}. Trying again in {} s", feed, problem, (wait.toMillis() + 999) / 1000);
    return wait;
  }

  private static Duration shorter(Duration one, Duration other) {
    return one.compareTo(other) < 0 ? one : other;
  }
}
