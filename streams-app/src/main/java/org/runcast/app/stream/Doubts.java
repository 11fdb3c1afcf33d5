package org.runcast.app.stream;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import org.runcast.app.kafka.Publication;
import org.runcast.app.state.FisheryStatus;
import org.runcast.events.Doubt;
import org.runcast.events.FisheryDoubts;
import org.runcast.fishery.alerts.AlertEpisodes;
import org.runcast.fishery.alerts.Situation;
import org.runcast.fishery.doubts.Screening;
import org.runcast.fishery.ledger.Ledger;
import org.runcast.topics.Definitions;
import org.runcast.topics.Topics;

/** Publishes what looks wrong in a fishery's records. */
final class Doubts {
  private Doubts() {}

  /** Publishes the open doubts, unless they are those last published. */
  static void publish(FisheryDoubts open, FisheryStatus status, Consumer<Publication> out) {
    long digest = open.getDoubts().isEmpty() ? 0 : Changes.digest(FisheryDoubts.class, open);
    if (digest != status.getDoubtsDigest()) {
      status.setDoubtsDigest(digest);
      out.accept(
          digest == 0
              ? Publication.withdrawalOf(Topics.DOUBTS, open)
              : Publication.of(Topics.DOUBTS, open));
    }
  }

  /** Says that records wait for a definition, or no longer do. */
  static void ofUndefined(
      Ledger ledger, String fishery, FisheryStatus status, Instant now, Consumer<Publication> out) {
    List<Doubt> doubts = Screening.ofUndefined(ledger, fishery);
    publish(new FisheryDoubts(fishery, doubts), status, out);
    Situation situation =
        new Situation(
            Definitions.implied(fishery),
            LocalDate.ofInstant(now, ZoneOffset.UTC),
            null,
            null,
            Situation.Temperatures.NONE);
    AlertNews.publish(AlertEpisodes.advance(status, situation, doubts, now), out);
  }
}
