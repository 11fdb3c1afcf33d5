package org.runcast.app.stream;

import io.prometheus.metrics.core.metrics.Counter;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.app.kafka.Publication;
import org.runcast.app.state.Due;
import org.runcast.app.state.FisheryStatus;
import org.runcast.app.stream.FisheryMemories.Memory;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisheryDoubts;
import org.runcast.events.Forecast;
import org.runcast.events.InputUsed;
import org.runcast.events.SeasonStage;
import org.runcast.events.SeasonStatus;
import org.runcast.events.SeasonSummary;
import org.runcast.fishery.Fishery;
import org.runcast.fishery.alerts.AlertEpisodes;
import org.runcast.fishery.alerts.Situation;
import org.runcast.fishery.doubts.Screening;
import org.runcast.fishery.forecast.FisheryForecaster;
import org.runcast.fishery.forecast.Present;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.fishery.ledger.SeasonSpan;
import org.runcast.topics.ReleasedSchemas;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/** Brings one fishery's outputs up to date with its ledger, publishing only what differs. */
public final class Refit {
  public static final Counter FAILURES =
      Counter.builder()
          .name("runcast_refit_failures_total")
          .help("Refits that ended in an error")
          .withoutExemplars()
          .build();

  /** A past season that advances by no more days than this at a time is being replayed. */
  private static final int LONGEST_REPLAY_STEP = 3;

  private final FisheryState state;
  private final Memory memory;
  private final FisheryDefinition definition;
  private final FisheryForecaster forecaster;
  private final String fishery;
  private final FisheryStatus status;
  private final Due note;
  private LocalDate from;
  private final Instant now;
  private final Consumer<Publication> out;
  private final Map<Integer, SeasonSummary> rolledUp = new HashMap<>();

  Refit(FisheryState state, Memory memory, Due note, Instant now, Consumer<Publication> out) {
    this.state = state;
    this.memory = memory;
    this.note = note;
    this.now = now;
    this.out = out;
    definition = memory.definition();
    forecaster = memory.forecaster();
    fishery = definition.getId();
    status = state.status(fishery);
    from = status.getStale() ? LocalDate.MIN : LocalDate.ofEpochDay(note.getFromEpochDay());
  }

  /** The argument is true while records are queuing, as they do during an import. */
  void run(boolean backlog) {
    rollUpSeasons();
    Fishery standing =
        new Fishery(
            forecaster, isBeingReplayed() ? null : new Present(localDay(now), this::received));
    List<Integer> current = standing.currentSeasons();
    Integer season = current.isEmpty() ? null : current.get(0);

    boolean rolledOver = !Objects.equals(season, status.getSeason());
    IssuedDays issued = issueAll(standing, current);
    SeasonStatus stage = season == null ? null : standing.season(season);
    boolean open = stage != null && stage.getStage() != SeasonStage.ENDED;
    boolean history = season == null || from.isBefore(SeasonSpan.of(definition, season).first());
    boolean alertsOnly = from.toEpochDay() == DueNotes.NO_DAY;
    if (rolledOver || open != status.getOpen() || (!alertsOnly && (history || !open))) {
      status.setStatusDigests(
          publishAll(Topics.SEASON_STATUS, standing.seasons(), status.getStatusDigests()));
      status.setScoreDigests(
          publishAll(Topics.SCORES, standing.scores(), status.getScoreDigests()));
      status.setOutlookDigests(
          publishAll(Topics.OUTLOOKS, standing.outlooks(), status.getOutlookDigests()));
    } else if (stage != null) {
      if (!from.isAfter(standing.days(stage.getSeason()).get(0))) {
        standing
            .outlook(stage.getSeason())
            .ifPresent(outlook -> publish(Topics.OUTLOOKS, outlook, status.getOutlookDigests()));
      }
      publish(Topics.SEASON_STATUS, stage, status.getStatusDigests());
    }
    Forecast latest = issued == null ? null : issued.latest();
    status.setSeason(season);
    status.setOutlook(current.size() > 1 ? current.get(1) : null);
    status.setOpen(open);
    status.setStale(false);
    status.setFormatVersion(ReleasedSchemas.CURRENT_VERSION);
    follow(latest, rolledOver, backlog);
    raiseAndClearAlerts(issued, latest);
    state.putStatus(fishery, status);
  }

  private void rollUpSeasons() {
    Screening screening = memory.screening();
    List<Integer> years =
        DueNotes.months(note).stream().map(YearMonth::getYear).distinct().toList();
    for (SeasonRollup season : screening.rollUp(years)) {
      List<Publication> changes = state.putSeason(memory, season);
      changes.forEach(out);
      if (!changes.isEmpty() && screening.setAsideChanged()) {
        from = LocalDate.MIN;
      }
      rolledUp.put(season.year(), season.summary());
    }
    Doubts.publish(new FisheryDoubts(fishery, screening.doubts()), status, out);
  }

  /** Withdraws seasons that are no longer current, issues the rest, and returns the first. */
  private @Nullable IssuedDays issueAll(Fishery standing, List<Integer> current) {
    for (Integer previous : Arrays.asList(status.getSeason(), status.getOutlook())) {
      if (previous != null && !current.contains(previous)) {
        issue(previous, List.of());
      }
    }
    List<IssuedDays> issued =
        current.stream().map(year -> issue(year, standing.days(year))).toList();
    Forecast newest = issued.isEmpty() ? null : issued.get(issued.size() - 1).latest();
    if (newest == null) {
      Headlines.withdraw(status, out);
    } else {
      Headlines.publish(newest, standing.season(newest.getSeason()).getStage(), status, now, out);
    }
    return issued.isEmpty() ? null : issued.get(0);
  }

  private IssuedDays issue(int season, List<LocalDate> days) {
    IssuedDays issued =
        new IssuedDays(
            fishery, state.issued(fishery, season), day -> forecaster.forecast(season, day));
    if (issued.update(days, from, now, out)) {
      state.putIssued(fishery, season, issued.toState());
      status.setIssuedAtMs(now.toEpochMilli());
    }
    return issued;
  }

  /** A replay follows the data, not the clock, until it has been still for a day. */
  private boolean isBeingReplayed() {
    Long issuedAtMs = status.getIssuedAtMs();
    return status.getReplaying()
        && issuedAtMs != null
        && now.toEpochMilli() - issuedAtMs < Duration.ofDays(1).toMillis();
  }

  private LocalDate localDay(Instant moment) {
    return LocalDate.ofInstant(moment, ZoneId.of(definition.getTimeZone()));
  }

  private LocalDate received(LocalDate reported) {
    return localDay(Instant.ofEpochMilli(state.ledger().lastReceivedMs(fishery, reported)));
  }

  /** Publishes the seasons' records that changed, withdraws the rest, and returns the digests. */
  private <V extends SpecificRecord> Map<String, Long> publishAll(
      Topic<V> topic, List<V> seasons, Map<String, Long> published) {
    Map<String, Long> digests = new HashMap<>(published);
    Set<String> gone = new TreeSet<>(published.keySet());
    seasons.forEach(season -> gone.remove(publish(topic, season, digests)));
    for (String year : gone) {
      digests.remove(year);
      out.accept(new Publication(topic, fishery + "/" + year, null));
    }
    return digests;
  }

  /** Publishes a season's record if its digest is new, and returns its year. */
  private <V extends SpecificRecord> String publish(
      Topic<V> topic, V season, Map<String, Long> digests) {
    Publication publication = Publication.of(topic, season);
    String year = publication.key().substring(fishery.length() + 1);
    Long digest = Changes.digest(topic.type(), season);
    if (!digest.equals(digests.put(year, digest))) {
      out.accept(publication);
    }
    return year;
  }

  /** Records how far the season has come, and whether it got there a day at a time. */
  private void follow(@Nullable Forecast latest, boolean rolledOver, boolean backlog) {
    Integer before = status.getAsOfEpochDay();
    Integer asOf = latest == null ? null : (int) latest.getAsOf().toEpochDay();
    if (rolledOver || before == null || latest == null || asOf == null) {
      status.setReplaying(false);
    } else if (!asOf.equals(before)) {
      // A load of history can also move the last day on a little, so it starts no replay.
      YearMonth opening = YearMonth.from(SeasonSpan.of(definition, latest.getSeason()).first());
      boolean load = backlog || DueNotes.months(note).stream().anyMatch(opening::isAfter);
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
      summary = summary == null ? state.season(fishery, latest.getSeason()) : summary;
      season =
          summary == null
              ? null
              : new Situation.Season(latest, issued::combinedOn, summary, memory.norms());
    }
    Situation situation =
        Situation.of(
            definition,
            localDay(now),
            status.getReplaying(),
            season,
            (station, month) ->
                memory.screening().isRetired() ? null : state.month(memory, station, month));
    AlertEpisodes.advance(status, situation, memory.screening().doubts(), now)
        .forEach(alert -> out.accept(Publication.of(Topics.ALERTS, alert)));
  }
}
