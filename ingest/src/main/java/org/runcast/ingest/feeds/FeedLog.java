package org.runcast.ingest.feeds;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.FeedGaps;
import org.runcast.events.FeedStatus;
import org.runcast.events.StationMonth;

/** Where feeds keep their readings and checkpoints. Each feed calls it from its own thread. */
public interface FeedLog {
  /** Each feed's last saved status, by its key on {@link Topics#FEED_STATUS}. */
  Map<String, FeedStatus> statuses();

  /** The gaps of the feeds that know theirs, by the same keys. */
  Map<String, FeedGaps> gaps();

  /** What a station that has a feed holds now, from any source. */
  Collection<StationMonth> months(String station);

  /** Waits, for a limited time, until {@link #months} reflects every reading sent so far. */
  void awaitMonths();

  /** Takes one or more readings of one kind. Returns once all are durable, and throws otherwise. */
  void append(List<SpecificRecord> readings) throws InterruptedException;

  /** Returns once the status is durable, and throws otherwise. */
  void save(FeedStatus status) throws InterruptedException;

  void save(FeedGaps gaps) throws InterruptedException;
}
