package org.runcast.ingest.feeds;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.runcast.events.FeedGaps;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The days that one feed's dataset lacked when they were read. They are asked for again daily. */
final class Gaps {
  private static final Logger LOG = LoggerFactory.getLogger(Gaps.class);
  private static final Duration BETWEEN_ATTEMPTS = Duration.ofDays(1);

  private final Feed feed;
  private final FeedLog log;
  private volatile FeedGaps saved;
  private Instant nextAttempt = Instant.MIN;

  Gaps(Feed feed, List<LocalDate> days, FeedLog log) {
    this.feed = feed;
    this.log = log;
    saved = new FeedGaps(feed.key(), days, null);
  }

  SortedSet<LocalDate> days() {
    return new TreeSet<>(saved.getDays());
  }

  /** Saves the gaps with these added. That there are none is saved too, at a feed's start. */
  void add(List<LocalDate> found, boolean atStart) throws InterruptedException {
    SortedSet<LocalDate> days = days();
    if (days.addAll(found) || atStart) {
      save(days, saved.getProblem());
    }
  }

  boolean areDue(Instant now) {
    return !saved.getDays().isEmpty() && !now.isBefore(nextAttempt);
  }

  /** Takes off the days just sent. None ends the attempt. */
  void filled(List<Sample> samples, Instant now) throws InterruptedException {
    SortedSet<LocalDate> days = days();
    if (days.removeAll(samples.stream().map(Sample::utcDay).collect(Collectors.toSet()))) {
      save(days, null);
    } else {
      giveUp(null, now);
    }
  }

  void giveUp(@Nullable String problem, Instant now) throws InterruptedException {
    SortedSet<LocalDate> days = days();
    nextAttempt = now.plus(BETWEEN_ATTEMPTS);
    LOG.warn(
        "{} lacks {} days between {} and {}. {}",
        feed,
        days.size(),
        days.first(),
        days.last(),
        Objects.requireNonNullElse(problem, "A second dataset under fillFrom may have them"));
    save(days, problem);
  }

  private void save(SortedSet<LocalDate> days, @Nullable String problem)
      throws InterruptedException {
    FeedGaps next = new FeedGaps(feed.key(), List.copyOf(days), problem);
    log.save(next);
    saved = next;
  }
}
