package org.runcast.app.stream;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.runcast.app.kafka.Publication;
import org.runcast.app.state.IssuedDay;
import org.runcast.app.state.IssuedSeason;
import org.runcast.events.Forecast;
import org.runcast.topics.Topics;

/** The revision of each day of one season. Withdrawn days keep theirs, so revisions only rise. */
final class IssuedDays {
  private static final long WITHDRAWN = 0;

  private final String fishery;
  private final Function<LocalDate, Forecast> forecaster;
  private final SortedMap<LocalDate, IssuedDay> issued = new TreeMap<>();
  private @Nullable Forecast latest;
  private boolean changed;

  IssuedDays(String fishery, IssuedSeason stored, Function<LocalDate, Forecast> forecaster) {
    this.fishery = fishery;
    this.forecaster = forecaster;
    stored.getDays().forEach(day -> issued.put(LocalDate.ofEpochDay(day.getEpochDay()), day));
  }

  /**
   * Withdraws the days not listed, then publishes those that are new or have changed, in order.
   *
   * @param from days before it are known to be unchanged
   * @return the day to go on from; null if the turn was long enough for all
   */
  @Nullable LocalDate update(
      List<LocalDate> days, LocalDate from, Turn turn, Instant now, Consumer<Publication> out) {
    withdrawAllBut(new HashSet<>(days), out);
    for (LocalDate day : days) {
      IssuedDay held = issued.get(day);
      boolean last = day.equals(days.get(days.size() - 1));
      if (last || held == null || held.getDigest() == WITHDRAWN || !day.isBefore(from)) {
        if (latest != null && !last && !turn.hasTime()) {
          return day;
        }
        latest = forecaster.apply(day);
        issue(latest, held, now, out);
      }
    }
    return null;
  }

  /** Whether anything has been published. */
  boolean changed() {
    return changed;
  }

  private void issue(
      Forecast forecast, @Nullable IssuedDay held, Instant now, Consumer<Publication> out) {
    long digest = Changes.digest(Forecast.class, forecast);
    if (held != null && held.getDigest() == digest) {
      forecast.setRevision(held.getRevision());
      return;
    }
    forecast.setRevision(held == null ? 1 : held.getRevision() + 1);
    forecast.setIssuedAt(now);
    Double fish = forecast.getCombined() == null ? null : forecast.getCombined().getFish();
    LocalDate day = forecast.getAsOf();
    issued.put(day, new IssuedDay((int) day.toEpochDay(), forecast.getRevision(), digest, fish));
    Publication publication = Publication.of(Topics.FORECASTS, forecast).encoded();
    out.accept(publication);
    out.accept(publication.on(Topics.LATEST_FORECASTS));
    changed = true;
  }

  private void withdrawAllBut(Set<LocalDate> kept, Consumer<Publication> out) {
    for (IssuedDay day : issued.values()) {
      LocalDate date = LocalDate.ofEpochDay(day.getEpochDay());
      if (day.getDigest() != WITHDRAWN && !kept.contains(date)) {
        day.setDigest(WITHDRAWN);
        day.setFish(null);
        Forecast gone = new Forecast();
        gone.setFishery(fishery);
        gone.setAsOf(date);
        out.accept(Publication.withdrawalOf(Topics.LATEST_FORECASTS, gone));
        changed = true;
      }
    }
  }

  /** The forecast for the last day given to {@link #update}. */
  @Nullable Forecast latest() {
    return latest;
  }

  @Nullable Double combinedOn(LocalDate day) {
    IssuedDay held = issued.get(day);
    return held == null ? null : held.getFish();
  }

  IssuedSeason toState() {
    return new IssuedSeason(List.copyOf(issued.values()));
  }
}
