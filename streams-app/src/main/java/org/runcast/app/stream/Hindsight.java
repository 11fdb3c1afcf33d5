package org.runcast.app.stream;

import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.app.kafka.Publication;
import org.runcast.app.state.Due;
import org.runcast.app.state.FisheryStatus;
import org.runcast.events.DayScore;
import org.runcast.events.SeasonOutlook;
import org.runcast.events.SeasonScore;
import org.runcast.fishery.forecast.FisheryForecaster;
import org.runcast.fishery.forecast.Outlooks;
import org.runcast.fishery.forecast.Present;
import org.runcast.fishery.forecast.Scoring;
import org.runcast.fishery.forecast.SeasonLife;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.Topics;

/** Brings the scores and outlooks of one fishery's past seasons up to date, a turn at a time. */
final class Hindsight {
  private final FisheryStatus status;
  private final Due note;
  private final Turn turn;
  private final Draft draft;

  Hindsight(FisheryStatus status, Due note, Turn turn, Draft draft) {
    this.status = status;
    this.note = note;
    this.turn = turn;
    this.draft = draft;
  }

  /** Returns true once all are done. */
  boolean advance(FisheryForecaster forecaster, @Nullable Present present, Scoring scoring) {
    if (!forecaster.trainWhile(turn::hasTime)) {
      return false;
    }
    String fishery = forecaster.definition().getId();
    SeasonLife life = new SeasonLife(forecaster, present);
    SeasonDigests<SeasonScore> scores =
        new SeasonDigests<>(fishery, Topics.SCORES, status.getScoreDigests(), draft);
    if (!scoring.advance(life, turn::hasTime, score -> scores.publish(thinned(score)))) {
      return false;
    }
    scores.withdrawAllBut(scoring.years());
    return publishOutlooks(
        new Outlooks(forecaster, life),
        new SeasonDigests<>(fishery, Topics.OUTLOOKS, status.getOutlookDigests(), draft));
  }

  private boolean publishOutlooks(Outlooks outlooks, SeasonDigests<SeasonOutlook> published) {
    List<Integer> current =
        Stream.of(status.getSeason(), status.getOutlook()).filter(Objects::nonNull).toList();
    SortedSet<Integer> years = outlooks.years(current);
    published.withdrawAllBut(years);
    for (int year : years.tailSet(note.getPastFromYear())) {
      outlooks
          .of(year, current)
          .ifPresentOrElse(published::publish, () -> published.withdraw(year));
      if (year < years.last() && !turn.hasTime()) {
        note.setPastFromYear(year + 1);
        return false;
      }
    }
    note.setPastFromYear(Note.NONE);
    return true;
  }

  /** A score that is too long for one message keeps every second day, and so on, with the last. */
  static SeasonScore thinned(SeasonScore score) {
    List<DayScore> days = score.getDays();
    // A model's score and record on one day take under 300 bytes besides its name.
    long bytes =
        days.stream()
            .flatMap(day -> day.getModels().stream())
            .mapToLong(model -> 300 + 6L * model.getModel().length())
            .sum();
    if (bytes < Publication.MOST_BYTES
        || days.size() < 2
        || AvroCodec.of(SeasonScore.class).encode(score).length <= Publication.MOST_BYTES) {
      return score;
    }
    List<DayScore> kept =
        IntStream.range(0, days.size())
            .filter(i -> (days.size() - i) % 2 == 1)
            .mapToObj(days::get)
            .toList();
    return thinned(
        new SeasonScore(score.getFishery(), score.getSeason(), score.getFinalRun(), kept));
  }
}
