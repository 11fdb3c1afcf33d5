package org.runcast.app.stream;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.common.utils.Utils;
import org.runcast.app.kafka.Publication;
import org.runcast.app.state.FisheryStatus;
import org.runcast.events.Estimate;
import org.runcast.events.Forecast;
import org.runcast.events.Headline;
import org.runcast.events.Intervals;
import org.runcast.events.SeasonStage;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.Topics;

/** Keeps each fishery's headline in step with its newest forecast. */
public final class Headlines {
  private static final AvroCodec<Headline> CODEC = AvroCodec.of(Headline.class);

  private Headlines() {}

  /** The headline last published, without its time of issue. */
  public static Optional<Headline> held(FisheryStatus status) {
    return Optional.ofNullable(status.getHeadline())
        .map(bytes -> CODEC.decode(Utils.toArray(bytes)));
  }

  /** Publishes the headline of a forecast, unless it is the one held. */
  static void publish(
      Forecast newest,
      SeasonStage stage,
      FisheryStatus status,
      Instant now,
      Consumer<Publication> out) {
    Headline headline = of(newest, stage);
    ByteBuffer content = ByteBuffer.wrap(CODEC.encode(headline));
    if (!content.equals(status.getHeadline())) {
      status.setHeadline(content);
      headline.setIssuedAt(now);
      out.accept(Publication.of(Topics.HEADLINES, headline));
    }
  }

  /** Removes the headline of a fishery that has no forecast left. */
  static void withdraw(FisheryStatus status, Consumer<Publication> out) {
    held(status).ifPresent(gone -> out.accept(Publication.withdrawalOf(Topics.HEADLINES, gone)));
    status.setHeadline(null);
  }

  private static Headline of(Forecast forecast, SeasonStage stage) {
    Headline headline = new Headline();
    headline.setFishery(forecast.getFishery());
    headline.setSeason(forecast.getSeason());
    headline.setStage(stage.name());
    headline.setAsOf(forecast.getAsOf());
    headline.setRevision(forecast.getRevision());
    headline.setIssuedAt(Instant.EPOCH);
    headline.setSynthetic(forecast.getSynthetic());
    headline.setCounted(Math.round(forecast.getCounted()));
    if (forecast.getCombined() != null) {
      setEstimate(headline, forecast.getCombined());
    }
    if (forecast.getProgress() != null) {
      headline.setSharePassed(forecast.getProgress().getSharePassed());
      headline.setPeakDate(forecast.getProgress().getPeakDate());
    }
    return headline;
  }

  private static void setEstimate(Headline headline, Estimate estimate) {
    headline.setFish(Math.round(estimate.getFish()));
    Intervals intervals = estimate.getIntervals();
    if (intervals != null) {
      headline.setLower50(Math.round(intervals.getLower50()));
      headline.setUpper50(Math.round(intervals.getUpper50()));
      headline.setLower80(Math.round(intervals.getLower80()));
      headline.setUpper80(Math.round(intervals.getUpper80()));
      headline.setLower95(Math.round(intervals.getLower95()));
      headline.setUpper95(Math.round(intervals.getUpper95()));
    }
  }
}
