package org.runcast.ingest.feeds;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.events.FeedGaps;
import org.runcast.events.FeedStatus;
import org.runcast.topics.EventChecks;
import org.runcast.topics.InvalidEventException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes one feed through its backfill and then its polls, a request at a time. */
final class FeedPoller {
  private static final Logger LOG = LoggerFactory.getLogger(FeedPoller.class);
  private static final String SILENT =
      "it has found no reading yet. Check that its site measures this";

  private final Feed feed;
  private final Http http;
  private final FeedLog log;
  private final Clock clock;
  private final Gaps gaps;
  private final Backoff backoff;
  private final RequestSize size = new RequestSize();

  /** Why the station must get no more of this feed, if another series has been put there. */
  private final Supplier<Optional<String>> splice;

  /** What Kafka has of the days still being read again, so that only changes are sent. */
  private final NavigableMap<LocalDateTime, Sample> sent = new TreeMap<>();

  /** An earlier run may have sent values up to this day, which {@link #sent} knows nothing of. */
  private final LocalDate sentEarlierThrough;

  private volatile FeedStatus status;
  private @Nullable LocalDate nextDay;

  /** Whether this poll has fetched every new day, and has only gaps left. */
  private boolean caughtUp;

  FeedPoller(
      Feed feed,
      @Nullable FeedStatus saved,
      @Nullable FeedGaps savedGaps,
      Http http,
      FeedLog log,
      Clock clock,
      Supplier<Optional<String>> splice) {
    this.feed = feed;
    this.splice = splice;
    this.http = http;
    this.log = log;
    this.clock = clock;
    status = saved == null ? feed.newStatus() : saved;
    // A checkpoint from before gaps were kept may have passed over some.
    boolean gapsUnknown = savedGaps == null && feed.source().knowsItsGaps();
    if (gapsUnknown || !status.getSettings().equals(feed.settings())) {
      status =
          FeedStatus.newBuilder(status)
              .setSettings(feed.settings())
              .setOffset(feed.offset())
              .setSettledThrough(null)
              .build();
    }
    gaps =
        new Gaps(
            feed,
            savedGaps != null && status.getSettledThrough() != null
                ? savedGaps.getDays().stream().filter(day -> feed.overlaps(day, day)).toList()
                : List.of(),
            log);
    backoff = new Backoff(feed.toString(), feed.schedule().every());
    sentEarlierThrough = Objects.requireNonNullElse(status.getLatestReading(), LocalDate.MIN);
  }

  FeedHealth health() {
    FeedStatus now = status;
    return new FeedHealth(
        now.getStation(),
        now.getVariable().name().toLowerCase(Locale.ROOT),
        now.getSeries(),
        now.getProblem() != null,
        now.getSucceededAt(),
        now.getLatestReading(),
        gaps.days().size());
  }

  /** Fetches and sends one stretch, and returns how long to wait before the next step. */
  Duration step() throws InterruptedException {
    Instant notBefore = status.getNotBefore();
    if (notBefore != null && clock.instant().isBefore(notBefore)) {
      return Duration.between(clock.instant(), notBefore);
    }
    try {
      Optional<String> spliced = splice.get();
      if (spliced.isPresent()) {
        throw new FeedException(spliced.get());
      }
      boolean more = !caughtUp && advance();
      if (caughtUp) {
        refill();
      }
      caughtUp = !more && gaps.areDue(clock.instant());
      return backoff.succeeded(more || caughtUp);
    } catch (RuntimeException e) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      size.failed(e);
      caughtUp = false;
      return failed(FeedException.of(e));
    }
  }

  private boolean advance() throws InterruptedException {
    LocalDate today = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
    // The station's days reach into the UTC days on either side.
    int margin = feed.zone().normalized().equals(ZoneOffset.UTC) ? 0 : 1;
    LocalDate settled =
        Objects.requireNonNullElse(status.getSettledThrough(), feed.from().minusDays(margin + 1L));
    LocalDate first = Objects.requireNonNullElse(nextDay, settled.plusDays(1));
    LocalDate last = feed.until().isBefore(today) ? feed.until().plusDays(margin) : today;
    if (first.isAfter(last)) {
      if (status.getProblem() != null && !status.getProblem().equals(SILENT)) {
        save(FeedStatus.newBuilder(status).setProblem(null).setNotBefore(null).build());
      }
      nextDay = null;
      return false;
    }
    Source.Stretch stretch = feed.source().fetch(new Source.Days(first, last, today, size), http);
    size.succeeded();
    boolean more = !stretch.through().isBefore(first) && stretch.through().isBefore(last);
    if (stretch.unmatched() == null) {
      LocalDate nowSettled =
          later(
              settled, earlier(stretch.through(), today.minusDays(feed.schedule().recheckDays())));
      keep(stretch, first, nowSettled, !more);
    }
    // Without a match the checkpoint stays, while later days may show that the series began late.
    nextDay = more ? stretch.through().plusDays(1) : null;
    if (!more && stretch.unmatched() != null) {
      throw new FeedException(stretch.unmatched());
    }
    return more;
  }

  /** Sends a stretch, and then moves the checkpoint. */
  private void keep(Source.Stretch stretch, LocalDate first, LocalDate settled, boolean endsPoll)
      throws InterruptedException {
    send(stretch, first);
    if (feed.source().knowsItsGaps()) {
      gaps.add(
          stretch.gaps().stream()
              .filter(day -> !day.isAfter(settled) && feed.overlaps(day, day))
              .toList(),
          status.getSettledThrough() == null);
    }
    LocalDate latest = daysRead(status.getLatestReading()).max(LocalDate::compareTo).orElse(null);
    boolean silent = endsPoll && latest == null && !settled.isBefore(feed.from());
    if (silent) {
      LOG.warn("{}: {}", feed, SILENT);
    }
    save(
        FeedStatus.newBuilder(status)
            .setSettledThrough(settled)
            .setEarliestReading(
                daysRead(status.getEarliestReading()).min(LocalDate::compareTo).orElse(null))
            .setLatestReading(latest)
            .setSucceededAt(clock.instant())
            .setProblem(silent ? SILENT : null)
            .setNotBefore(null)
            .build());
    sent.headMap(settled.minusDays(2).atStartOfDay()).clear();
  }

  /** Asks for some of the gaps. A second dataset that fails must not hold up the new days. */
  private void refill() throws InterruptedException {
    SortedSet<LocalDate> days = gaps.days();
    List<Sample> samples;
    try {
      samples = feed.source().refill(days, size, http);
    } catch (FeedException e) {
      size.failed(e);
      if (e.askedTooMuch()) {
        throw e;
      }
      gaps.giveUp(e.problem(), clock.instant());
      return;
    }
    send(new Source.Stretch(samples, days.last()), days.first());
    gaps.filled(samples, clock.instant());
  }

  /** Sends what has changed. */
  private void send(Source.Stretch stretch, LocalDate first) throws InterruptedException {
    NavigableMap<LocalDateTime, Sample> changes = new TreeMap<>();
    int dropped = 0;
    for (Sample fetched : stretch.samples()) {
      // NDBC's yearly files begin with the last minutes of the year before.
      boolean asked =
          !fetched.utcDay().isBefore(first.minusDays(1))
              && !fetched.utcDay().isAfter(stretch.through().plusDays(1));
      LocalDateTime when = feed.localTime(fetched);
      if (asked && feed.overlaps(when.toLocalDate(), when.toLocalDate())) {
        Sample sample = possible(fetched);
        dropped += sample.value() == null ? 1 : 0;
        changes.merge(when, sample, FeedPoller::preferred);
      }
    }
    changes.entrySet().removeIf(entry -> !isNews(entry.getKey(), entry.getValue()));
    if (!changes.isEmpty()) {
      log.append(changes.values().stream().map(feed::event).toList());
      sent.putAll(changes);
      LOG.info(
          "{}: {} readings from {} to {} ({} missing, flagged or impossible)",
          feed,
          changes.size(),
          first,
          stretch.through(),
          dropped);
    }
  }

  private Stream<LocalDate> daysRead(@Nullable LocalDate saved) {
    return Stream.concat(
        Stream.ofNullable(saved),
        sent.entrySet().stream()
            .filter(e -> e.getValue().value() != null)
            .map(e -> e.getKey().toLocalDate()));
  }

  /**
   * Of two samples at one local time, as when the clocks go back: one with a value, then the later.
   */
  private static Sample preferred(Sample one, Sample other) {
    if (one.value() == null || other.value() == null) {
      return one.value() == null ? other : one;
    }
    return one.time().isAfter(other.time()) ? one : other;
  }

  private Sample possible(Sample sample) {
    try {
      EventChecks.check(feed.event(sample), clock.instant());
      return sample;
    } catch (InvalidEventException impossible) {
      return new Sample(sample.period(), sample.time(), null);
    }
  }

  /** A value that is new or revised; or one now withdrawn, which may have been sent before. */
  private boolean isNews(LocalDateTime when, Sample sample) {
    Sample before = sent.get(when);
    if (before != null) {
      return !Objects.equals(before.value(), sample.value());
    }
    return sample.value() != null || !when.toLocalDate().isAfter(sentEarlierThrough);
  }

  private Duration failed(FeedException failure) throws InterruptedException {
    Duration asked = failure.retryAfter();
    status =
        FeedStatus.newBuilder(status)
            .setProblem(failure.problem())
            .setNotBefore(asked.isZero() ? null : clock.instant().plus(asked))
            .build();
    try {
      log.save(status);
    } catch (RuntimeException e) {
      LOG.debug("{}: could not save its status", feed, e);
    }
    return backoff.failed(failure.problem(), asked);
  }

  private void save(FeedStatus next) throws InterruptedException {
    log.save(next);
    status = next;
  }

  private static LocalDate earlier(LocalDate one, LocalDate other) {
    return one.isBefore(other) ? one : other;
  }

  private static LocalDate later(LocalDate one, LocalDate other) {
    return one.isAfter(other) ? one : other;
  }
}
