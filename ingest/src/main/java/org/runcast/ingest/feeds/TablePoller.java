package org.runcast.ingest.feeds;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Alert;
import org.runcast.events.TableFeedStatus;
import org.runcast.events.TableRead;
import org.runcast.ingest.ImportPlan;
import org.runcast.ingest.Upload;
import org.runcast.ingest.cell.Words;
import org.runcast.topics.PlainJson;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads one feed's tables as an import would, and sends the values that have changed there. A value
 * that someone has corrected in Runcast therefore stands until the table's own changes.
 */
final class TablePoller {
  private static final Logger LOG = LoggerFactory.getLogger(TablePoller.class);

  /** More would not fit a status. A larger table is sent whole when it changes. */
  private static final int MOST_DIGESTS = 20_000;

  private final TableFeed feed;
  private final Http http;
  private final TableLog log;
  private final TableAlert alert;
  private final Clock clock;
  private final Backoff backoff;

  /** The years that this poll has still to read. */
  private final Deque<Integer> due = new ArrayDeque<>();

  /** What stopped this poll's first table that could not be taken. */
  private @Nullable String refusal;

  private LocalDate emptyYearsTried = LocalDate.MIN;
  private volatile TableFeedStatus status;

  TablePoller(
      TableFeed feed,
      @Nullable TableFeedStatus saved,
      List<Alert> openAlerts,
      Http http,
      TableLog log,
      Clock clock) {
    this.feed = feed;
    this.http = http;
    this.log = log;
    this.clock = clock;
    alert = new TableAlert(feed, openAlerts, log);
    backoff = new Backoff(feed.toString(), feed.schedule().every());
    status = feed.newStatus();
    if (saved != null && saved.getSettings().equals(status.getSettings())) {
      boolean sameLayout = saved.getLayoutName().equals(feed.layoutName());
      status =
          TableFeedStatus.newBuilder(saved)
              .setLayoutName(feed.layoutName())
              .setLayout(sameLayout ? saved.getLayout() : List.of())
              .build();
    }
  }

  FeedHealth health() {
    TableFeedStatus now = status;
    return new FeedHealth(
        feed.fishery(),
        "table",
        feed.name(),
        now.getProblem() != null,
        now.getSucceededAt(),
        null,
        0);
  }

  /** Reads one table, and returns how long to wait before the next step. */
  Duration step() throws InterruptedException {
    LocalDate today = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
    if (due.isEmpty()) {
      beginPoll(today);
    }
    try {
      if (!due.isEmpty()) {
        read(due.remove(), today);
      }
      if (due.isEmpty()) {
        endPoll();
      }
      return backoff.succeeded(!due.isEmpty());
    } catch (RuntimeException e) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      due.clear();
      return failed(FeedException.of(e));
    }
  }

  private void beginPoll(LocalDate today) {
    refusal = null;
    for (int year : feed.years(today)) {
      boolean triedToday = status.getEmptyYears().contains(year) && emptyYearsTried.equals(today);
      if (!triedToday && !table(year).map(TableRead::getSettled).orElse(false)) {
        due.add(year);
      }
    }
    emptyYearsTried = today;
  }

  private void endPoll() throws InterruptedException {
    String problem = refusal;
    if (problem != null) {
      LOG.warn("{} has stopped: {}", feed, problem);
      alert.raise(problem, clock.instant());
    } else {
      alert.clear(clock.instant());
      problem =
          status.getTables().isEmpty()
              ? "it has found no value yet. Check its address or site"
              : null;
    }
    save(TableFeedStatus.newBuilder(status).setProblem(problem));
  }

  private void read(int year, LocalDate today) throws InterruptedException {
    Reply reply = http.get(feed.url(year));
    boolean hadValues = table(year).isPresent();
    if (!hadValues
        && year != TableFeed.ANY_YEAR
        && (reply.notFound() || TableLayout.isPage(reply.ok()))) {
      noteEmpty(year, today);
      return;
    }
    if (TableLayout.isPage(reply.ok())) {
      throw reply.unexpected("a table");
    }
    try (Upload upload =
        Upload.read(
            new ByteArrayInputStream(reply.body()),
            feed.fileName(year),
            feed.options(year),
            log.fisheries())) {
      ImportPlan plan = upload.plan();
      boolean blank = plan.isBlank() || (plan.eventCount() == 0 && TableLayout.hasNoRows(reply));
      Optional<String> wrong =
          blank
              ? Optional.of("it is empty, though it had values").filter(empty -> hadValues)
              : refusal(plan);
      if (wrong.isPresent()) {
        refusal =
            refusal == null
                ? (year == TableFeed.ANY_YEAR ? "" : "in " + year + ", ") + wrong.get()
                : refusal;
      } else if (blank) {
        noteEmpty(year, today);
      } else {
        send(upload, year, today);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<String> refusal(ImportPlan plan) {
    if (!plan.canSend()) {
      return Optional.of(
          "its table cannot be read ("
              + plan.problems().get(0)
              + "). A flag named there is a key of the feed, without its dashes");
    }
    List<String> layout = TableLayout.of(plan.files());
    if (status.getLayout().isEmpty() || status.getLayout().equals(layout)) {
      return Optional.empty();
    }
    return Optional.of(
        "its table's layout has changed: "
            + TableLayout.change(status.getLayout(), layout)
            + ". If that is read rightly, give the feed a new value under layout, and restart");
  }

  private void send(Upload upload, int year, LocalDate today) throws InterruptedException {
    ImportPlan plan = upload.plan();
    List<Long> all = new ArrayList<>();
    plan.forEachEvent(event -> all.add(digest(event)));
    List<Long> digests =
        all.size() <= MOST_DIGESTS ? all : List.of(TableFeed.digest(all.toString()));
    Set<Long> sent = new HashSet<>(table(year).map(TableRead::getDigests).orElse(List.of()));
    if (!sent.equals(new HashSet<>(digests))) {
      plan.keepOnly(event -> !sent.contains(digest(event)));
      log.send(upload);
      LOG.info(
          "{}: {} new or revised, {} left out as bad",
          feed,
          Words.counted(all.stream().filter(one -> !sent.contains(one)).count(), "value"),
          plan.problemCount());
    }
    boolean settled = feed.isSettled(year, today);
    List<TableRead> tables = new ArrayList<>(status.getTables());
    tables.removeIf(table -> table.getYear() == year);
    tables.add(new TableRead(year, settled, settled ? List.of() : digests));
    save(
        answered(year, false)
            .setTables(tables)
            .setLayout(TableLayout.of(plan.files()))
            .setLatestValue(
                Stream.concat(
                        Stream.ofNullable(status.getLatestValue()),
                        plan.files().stream().flatMap(file -> Stream.ofNullable(file.lastDate())))
                    .max(Comparator.naturalOrder())
                    .orElse(null)));
  }

  private void noteEmpty(int year, LocalDate today) throws InterruptedException {
    save(answered(year, feed.isSettled(year, today)));
  }

  private TableFeedStatus.Builder answered(int year, boolean emptyForGood) {
    SortedSet<Integer> empty = new TreeSet<>(status.getEmptyYears());
    if (emptyForGood) {
      empty.add(year);
    } else {
      empty.remove(year);
    }
    return TableFeedStatus.newBuilder(status)
        .setEmptyYears(List.copyOf(empty))
        .setSucceededAt(clock.instant());
  }

  private Optional<TableRead> table(int year) {
    return status.getTables().stream().filter(table -> table.getYear() == year).findFirst();
  }

  private static long digest(SpecificRecord event) {
    return TableFeed.digest(PlainJson.write(event));
  }

  private Duration failed(FeedException failure) throws InterruptedException {
    // A query may hold a key, and anyone can read a status.
    String problem = failure.problem().replaceAll("(https?://[^\\s?]+)\\?[^\\s\"]+", "$1");
    status = TableFeedStatus.newBuilder(status).setProblem(problem).build();
    try {
      log.save(status);
    } catch (RuntimeException e) {
      LOG.debug("{}: could not save its status", feed, e);
    }
    return backoff.failed(problem, failure.retryAfter());
  }

  private void save(TableFeedStatus.Builder next) throws InterruptedException {
    TableFeedStatus built = next.build();
    log.save(built);
    status = built;
  }
}
