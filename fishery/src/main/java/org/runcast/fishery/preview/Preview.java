package org.runcast.fishery.preview;

import static org.runcast.fishery.alerts.Words.say;
import static org.runcast.fishery.doubts.Phrases.number;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.app.state.Observation;
import org.runcast.events.Doubt;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySetting;
import org.runcast.events.Forecast;
import org.runcast.fishery.Fishery;
import org.runcast.fishery.doubts.Holdings;
import org.runcast.fishery.doubts.Phrases;
import org.runcast.fishery.doubts.Screening;
import org.runcast.fishery.forecast.FisheryForecaster;
import org.runcast.fishery.forecast.Present;
import org.runcast.fishery.ledger.Ledger;
import org.runcast.fishery.ledger.MemoryLedger;
import org.runcast.fishery.ledger.Renames;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;
import org.runcast.topics.Definitions;

/**
 * What some events would change in a fishery. It asks the ledger, the rules and the models that the
 * stream will ask.
 *
 * @param replacements the largest few of those counted in {@code corrected}
 * @param doubts those that the events would raise
 * @param before the latest forecast; null if there is none, or none was asked for
 */
public record Preview(
    String fishery,
    boolean newFishery,
    List<String> newPlaces,
    long added,
    long corrected,
    long unchanged,
    List<Replacement> replacements,
    List<Doubt> doubts,
    @Nullable Forecast before,
    @Nullable Forecast after) {

  private static final int MOST_REPLACEMENTS = 10;

  /** A value that would change; {@code after} is null if it would be removed. */
  public record Replacement(String what, double before, @Nullable Double after) {
    double size() {
      return Math.abs(Objects.requireNonNullElse(after, 0.0) - before);
    }
  }

  /** Takes checked events, among which may be a definition. Fitting the models is the slow part. */
  public static Preview of(
      Holdings held, List<? extends SpecificRecord> events, boolean withForecasts, Instant now) {
    String id = held.fishery();
    MemoryLedger ledger = new MemoryLedger(List.of());
    ledger.add(held.observations());
    FisheryDefinition old = Objects.requireNonNullElse(held.definition(), Definitions.implied(id));
    Screening before = new Screening(ledger.ledger(), old, null);
    Forecast first = screen(ledger, before, withForecasts && held.definition() != null, now);

    FisheryDefinition definition = held.definition();
    List<Observation> incoming = new ArrayList<>();
    for (SpecificRecord event : events) {
      if (!(event instanceof FisheryDefinition next)) {
        incoming.add(Observations.of(event, new Receipt(now.toEpochMilli(), 0, incoming.size())));
      } else if (definition == null || definition.getImplied() || !next.getImplied()) {
        definition = next;
      }
    }
    Tally tally = new Tally(ledger.ledger(), Renames.of(ledger.ledger(), id));
    incoming.forEach(tally::count);
    ledger.add(incoming);

    Screening after =
        new Screening(
            ledger.ledger(), Objects.requireNonNullElse(definition, old), held.definition());
    Forecast second = screen(ledger, after, withForecasts && definition != null, now);
    Set<String> known = before.allDoubts().map(Doubt::getId).collect(Collectors.toSet());
    List<Doubt> doubts = after.allDoubts().filter(doubt -> !known.contains(doubt.getId())).toList();
    Set<String> places = after.places();
    before.places().forEach(places::remove);
    return new Preview(
        id,
        held.definition() == null && definition != null,
        List.copyOf(places),
        tally.added,
        tally.replaced.size(),
        tally.unchanged,
        tally.replaced.stream()
            .sorted(Comparator.comparingDouble(Replacement::size).reversed())
            .limit(MOST_REPLACEMENTS)
            .toList(),
        definition == null ? List.of(Screening.undefined(id)) : doubts,
        first,
        second);
  }

  private static @Nullable Forecast screen(
      MemoryLedger ledger, Screening screening, boolean forecast, Instant now) {
    FisheryForecaster forecaster = FisheryForecaster.of(ledger, screening);
    LocalDate today = LocalDate.ofInstant(now, ZoneId.of(screening.definition().getTimeZone()));
    return forecast ? new Fishery(forecaster, Present.on(today)).latest().orElse(null) : null;
  }

  /** Sorts incoming records by what they do to the value held. Losers are left to the doubts. */
  private static final class Tally {
    final Ledger ledger;
    final Renames renames;
    final List<Replacement> replaced = new ArrayList<>();
    long added;
    long unchanged;

    Tally(Ledger ledger, Renames renames) {
      this.ledger = ledger;
      this.renames = renames;
    }

    void count(Observation next) {
      Observation renamed = renames.applyTo(next);
      Observation held =
          Optional.ofNullable(ledger.winner(next)).orElseGet(() -> ledger.winner(renamed));
      if (held == null || held.getValue() == null) {
        added += next.getValue() == null ? 0 : 1;
      } else if (Observations.sayTheSame(renames.applyTo(held), renamed)
          || !Receipt.replaces(next.getPrecedence(), held.getPrecedence())) {
        unchanged++;
      } else {
        replaced.add(new Replacement(Phrases.name(renamed), held.getValue(), next.getValue()));
      }
    }
  }

  /** The settings that confirm its doubts. A fishery is not confirmed into being. */
  public List<FisherySetting> confirmations() {
    return doubts.stream()
        .filter(doubt -> !doubt.equals(Screening.undefined(fishery)))
        .map(doubt -> Screening.confirmation(fishery, doubt))
        .toList();
  }

  /** All but the doubts, in plain words. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (newFishery) {
      lines.add("This makes a new fishery, " + fishery + ".");
    } else if (!newPlaces.isEmpty()) {
      lines.add("New to " + fishery + ": " + String.join(", ", newPlaces) + ".");
    }
    if (corrected + unchanged > 0) {
      lines.add(
          say(
              "Against what %s holds: %,d new, %,d corrected, %,d unchanged.",
              fishery, added, corrected, unchanged));
    }
    for (Replacement one : replacements) {
      Double value = one.after();
      lines.add(
          say(
              "The %s, %s, %s.",
              one.what(),
              number(one.before()),
              value == null ? "is removed" : "becomes " + number(value)));
    }
    if (before != null || after != null) {
      lines.add("Forecast before: " + words(before) + ". After: " + words(after) + ".");
    }
    return lines;
  }

  private static String words(@Nullable Forecast forecast) {
    if (forecast == null || forecast.getCombined() == null) {
      return "none";
    }
    return say(
        "%,.0f fish in %d, as of %s",
        forecast.getCombined().getFish(), forecast.getSeason(), forecast.getAsOf());
  }
}
