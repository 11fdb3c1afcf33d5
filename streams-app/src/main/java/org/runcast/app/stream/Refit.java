package org.runcast.app.stream;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.runcast.app.state.Due;
import org.runcast.app.state.FisheryStatus;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisheryDoubts;
import org.runcast.events.Forecast;
import org.runcast.events.InputUsed;
import org.runcast.events.SeasonOutlook;
import org.runcast.events.SeasonStage;
import org.runcast.events.SeasonStatus;
import org.runcast.events.SeasonSummary;
import org.runcast.fishery.Fishery;
import org.runcast.fishery.alerts.AlertEpisodes;
import org.runcast.fishery.alerts.Situation;
import org.runcast.fishery.doubts.Screening;
import org.runcast.fishery.ledger.SeasonSpan;
import org.runcast.topics.ReleasedSchemas;
import org.runcast.topics.Topics;

/**
 * One turn at bringing a fishery's roll-ups, current forecasts and alerts up to date with its
 * ledger. It drafts only what differs, and leaves past seasons to {@link Hindsight}.
 */
final class Refit {
  /** A day before any that can be forecast, in days since 1970. */
  static final int FIRST_DAY = (int) LocalDate.of(0, 1, 1).toEpochDay();

  /** A past season that advances by no more days than this at a time is being replayed. */
  private static final int LONGEST_REPLAY_STEP = 3;

  private final FisheryState state;
  private final Memory memory;
  private final FisheryDefinition definition;
  private final String fishery;
  private final FisheryStatus status;
  private final Due note;
  private final Turn turn;
  private final Instant now;
  private final Draft draft;
  private final Map<Integer, SeasonSummary> rolledUp = new HashMap<>();

  Refit(
      FisheryState state,
      Memory memory,
      FisheryStatus status,
      Due note,
      Turn turn,
      Instant now,
      Draft draft) {
    this.state = state;
    this.memory = memory;
    this.status = status;
    this.note = note;
    this.turn = turn;
    this.now = now;
    this.draft = draft;
    definition = memory.definition();
    fishery = definition.getId();
  }

  /**
   * Does what the turn has time for, and takes it off the note.
   *
   * @param backlog true while records are queuing, as they do during an import
   * @return true if it came to its end
   */
  boolean advance(boolean backlog) {
    note.setCurrent(true);
    changedFrom(status.getStale() ? FIRST_DAY : Note.NONE);
    status.setStale(false);
    if (!rollUpSeasons() || !memory.forecaster().trainWhile(turn::hasTime)) {
      return false;
    }
    Fishery standing = new Fishery(memory.forecaster(), state.present(memory, status, now));
    List<Integer> current = standing.currentSeasons();
    turnTo(current, standing);
    List<IssuedDays> issued = new ArrayList<>();
    for (int season : current) {
      IssuedDays days = issue(season, standing.days(season), standing);
      if (days == null) {
        return false;
      }
      issued.add(days);
    }
    Forecast newest = issued.isEmpty() ? null : issued.get(issued.size() - 1).latest();
    if (newest == null) {
      Headlines.withdraw(status, draft);
    } else {
      Headlines.publish(newest, standing.season(newest.getSeason()).getStage(), status, now, draft);
    }
    publishSeasons(standing, current);
    IssuedDays followed = issued.isEmpty() ? null : issued.get(0);
    Forecast latest = followed == null ? null : followed.latest();
    follow(latest, backlog);
    raiseAndClearAlerts(followed, latest);
    status.setFormatVersion(ReleasedSchemas.CURRENT_VERSION);
    note.setFromEpochDay(Note.NONE);
    note.setChangedEpochDay(Note.NONE);
    note.setChangedMonth(Note.NONE);
    note.setCurrent(false);
    return true;
  }

  private void changedFrom(int epochDay) {
    note.setFromEpochDay(Math.min(epochDay, note.getFromEpochDay()));
    note.setChangedEpochDay(Math.min(note.getChangedEpochDay(), note.getFromEpochDay()));
  }

  private boolean rollUpSeasons() {
    Screening screening = memory.screening();
    Consumer<YearMonth> changed =
        memory.records().takeOnlyTallies() ? screening::measured : screening::changed;
    for (int month : note.getMonths()) {
      changed.accept(Note.month(month));
      note.setChangedMonth(Math.min(month, note.getChangedMonth()));
    }
    note.getMonths().clear();
    boolean done =
        screening.rollUpWhile(
            turn::hasTime,
            season -> {
              state.putSeason(memory, season, draft);
              rolledUp.put(season.year(), season.summary());
            });
    if (done) {
      // Records that are set aside, or no longer are, may be of any day.
      changedFrom(screening.setAsideDigest() == status.getSetAsideDigest() ? Note.NONE : FIRST_DAY);
      status.setSetAsideDigest(screening.setAsideDigest());
      Doubts.publish(new FisheryDoubts(fishery, screening.doubts()), status, draft);
    }
    return done;
  }

  /** Withdraws the seasons that are no longer current. */
  private void turnTo(List<Integer> current, Fishery standing) {
    for (Integer previous : Arrays.asList(status.getSeason(), status.getOutlook())) {
      if (previous != null && !current.contains(previous)) {
        issue(previous, List.of(), standing);
      }
    }
    Integer season = current.isEmpty() ? null : current.get(0);
    if (!Objects.equals(season, status.getSeason())) {
      status.setAsOfEpochDay(null);
      note.setChangedEpochDay(FIRST_DAY);
    }
    status.setSeason(season);
    status.setOutlook(current.size() > 1 ? current.get(1) : null);
  }

  /** Null if the turn ended first. */
  private @Nullable IssuedDays issue(int season, List<LocalDate> days, Fishery standing) {
    IssuedDays issued =
        new IssuedDays(
            fishery, state.issued(fishery, season), day -> standing.forecast(season, day));
    LocalDate from = LocalDate.ofEpochDay(note.getFromEpochDay());
    LocalDate rest = issued.update(days, from, turn, now, draft);
    if (issued.changed()) {
      state.putIssued(fishery, season, issued.toState(), draft);
      status.setIssuedAtMs(now.toEpochMilli());
    }
    if (rest != null && rest.isAfter(from)) {
      note.setFromEpochDay((int) rest.toEpochDay());
    }
    return rest == null ? issued : null;
  }

  /** Publishes stages and current outlooks, and notes whether past seasons need another look. */
  private void publishSeasons(Fishery standing, List<Integer> current) {
    SeasonDigests<SeasonStatus> stages =
        new SeasonDigests<>(fishery, Topics.SEASON_STATUS, status.getStatusDigests(), draft);
    SeasonDigests<SeasonOutlook> outlooks =
        new SeasonDigests<>(fishery, Topics.OUTLOOKS, status.getOutlookDigests(), draft);
    SeasonStatus stage = current.isEmpty() ? null : standing.season(current.get(0));
    boolean open = stage != null && stage.getStage() != SeasonStage.ENDED;
    if (open != status.getOpen()) {
      note.setChangedEpochDay(FIRST_DAY);
    }
    status.setOpen(open);
    if (changesThePast(standing, stage)) {
      List<SeasonStatus> all = standing.seasons();
      all.forEach(stages::publish);
      stages.withdrawAllBut(all.stream().map(SeasonStatus::getSeason).toList());
      int year = LocalDate.ofEpochDay(note.getChangedEpochDay()).getYear() - 1;
      note.setPastFromYear(Math.min(year, note.getPastFromYear()));
    } else if (stage != null) {
      stages.publish(stage);
    }
    for (int season : current) {
      if (note.getChangedEpochDay() <= standing.days(season).get(0).toEpochDay()) {
        standing
            .outlook(season)
            .ifPresentOrElse(outlooks::publish, () -> outlooks.withdraw(season));
      }
    }
  }

  /** A station's readings after a season's last day change none of its forecasts. */
  private boolean changesThePast(Fishery standing, @Nullable SeasonStatus stage) {
    if (note.getChangedEpochDay() == Note.NONE || stage == null) {
      return note.getChangedEpochDay() != Note.NONE;
    }
    LocalDate changed = LocalDate.ofEpochDay(note.getChangedEpochDay());
    if (stage.getStage() != SeasonStage.ENDED) {
      return changed.isBefore(SeasonSpan.of(definition, stage.getSeason()).first());
    }
    return note.getChangedMonth() != Note.NONE
        || !changed.isAfter(Collections.max(standing.days(stage.getSeason())));
  }

  /** Records how far the season has come, and whether it got there a day at a time. */
  private void follow(@Nullable Forecast latest, boolean backlog) {
    Integer before = status.getAsOfEpochDay();
    Integer asOf = latest == null ? null : (int) latest.getAsOf().toEpochDay();
    if (before == null || latest == null || asOf == null) {
      status.setReplaying(false);
    } else if (!asOf.equals(before)) {
      // A load of history can also move the last day on a little, so it starts no replay.
      YearMonth opening = YearMonth.from(SeasonSpan.of(definition, latest.getSeason()).first());
      boolean load =
          backlog
              || (note.getChangedMonth() != Note.NONE
                  && Note.month(note.getChangedMonth()).isBefore(opening));
      boolean step = asOf > before && asOf - before <= LONGEST_REPLAY_STEP;
      status.setReplaying(step && (status.getReplaying() || !load));
    }
    status.setAsOfEpochDay(asOf);
    Map<String, Integer> through = new HashMap<>();
    for (InputUsed input : latest == null ? List.<InputUsed>of() : latest.getInputs()) {
      if (input.getThrough() != null) {
        through.put(input.getInput(), (int) input.getThrough().toEpochDay());
      }
    }
    status.setInputsThrough(through);
  }

  private void raiseAndClearAlerts(@Nullable IssuedDays issued, @Nullable Forecast latest) {
    Situation.Season season = null;
    if (issued != null && latest != null && status.getOpen()) {
      SeasonSummary summary = rolledUp.get(latest.getSeason());
      summary = summary == null ? state.season(memory, latest.getSeason()) : summary;
      season =
          summary == null
              ? null
              : new Situation.Season(latest, issued::combinedOn, summary, memory.norms());
    }
    Situation situation =
        Situation.of(
            definition,
            memory.localDay(now),
            status.getReplaying(),
            season,
            memory.screening().isRetired()
                ? Situation.Temperatures.NONE
                : memory.forecaster()::temperatures);
    AlertNews.publish(
        AlertEpisodes.advance(status, situation, memory.screening().doubts(), now), draft);
  }
}
