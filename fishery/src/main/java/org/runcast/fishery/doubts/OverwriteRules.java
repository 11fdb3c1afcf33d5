package org.runcast.fishery.doubts;

import static org.runcast.fishery.alerts.Words.say;
import static org.runcast.fishery.doubts.Phrases.number;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.runcast.app.state.Grain;
import org.runcast.app.state.Observation;
import org.runcast.app.state.Precedence;
import org.runcast.events.FisheryDefinition;
import org.runcast.fishery.ledger.Ledger;
import org.runcast.fishery.ledger.Renames;
import org.runcast.fishery.ledger.SeasonRecords;
import org.runcast.observations.Receipt;
import org.runcast.topics.Definitions;

/** Doubts about what a record displaced, or failed to. They set nothing aside. */
final class OverwriteRules {
  private static final String RULE = "overwrite";

  /** A slipped digit is a factor of ten, and the right value may have changed a little too. */
  private static final double SLIP = 7;

  private static final double OTHER_SERIES = 3;
  private static final int LEAST_DAYS_OF_A_SERIES = 3;
  private static final int NEAR_DAYS = 1;
  private static final double LEAST_SHARE_OF_SEASON = 0.02;
  private static final double LEAST_FISH = 50;

  private OverwriteRules() {}

  /** Corrections too large to be corrections: of a whole series, or else of single days. */
  static List<Finding> ofValues(int year, Counts counts, List<Observation> days) {
    List<Observation> corrected = days.stream().filter(day -> day.getReplaced() != null).toList();
    double before = corrected.stream().mapToDouble(OverwriteRules::replaced).sum();
    double after = corrected.stream().mapToDouble(Ledger::valueOf).sum();
    if (corrected.size() >= LEAST_DAYS_OF_A_SERIES
        && before > 0
        && apart(before, after) >= OTHER_SERIES
        && matters(before, after, counts)) {
      String message =
          say(
              "%,d days of %s in %d came to %s, and were replaced by days that come to %s. Are they of another species, place or unit?",
              corrected.size(), counts.source(), year, number(before), number(after));
      return List.of(Finding.of(RULE, counts.source() + ", " + year, before, message));
    }
    List<Finding> findings = new ArrayList<>();
    for (Observation day : corrected) {
      double old = replaced(day);
      double value = Ledger.valueOf(day);
      double near = counts.around(day.getEpochDay(), NEAR_DAYS).average().orElse(old);
      if (old > 0
          && apart(old, value) >= SLIP
          && apart(value, near) > apart(old, near)
          && matters(old, value, counts)) {
        String message =
            say(
                "The %s is %s, in place of %s. Check for a slipped digit.",
                Phrases.name(day), number(value), number(old));
        findings.add(Finding.of(RULE, Phrases.subject(day), value, message));
      }
    }
    return findings;
  }

  private static double replaced(Observation corrected) {
    return Objects.requireNonNull(corrected.getReplaced());
  }

  private static double apart(double a, double b) {
    return (Math.max(Math.abs(a), Math.abs(b)) + 1) / (Math.min(Math.abs(a), Math.abs(b)) + 1);
  }

  private static boolean matters(double before, double after, Counts counts) {
    return Math.abs(after - before) >= Math.max(LEAST_FISH, LEAST_SHARE_OF_SEASON * counts.total());
  }

  /** Records that lost to one that came before them, and times of report that cannot be. */
  static List<Finding> ofRanks(SeasonRecords records) {
    List<Finding> findings = new ArrayList<>();
    List<Observation> kept = records.all().filter(one -> one.getOutranked() != null).toList();
    if (!kept.isEmpty()) {
      Observation first = kept.get(0);
      double lost = Objects.requireNonNull(first.getOutranked());
      String message =
          say(
              "The %s stays %s, as reported at %s. %s came later with an earlier reportedAt, and lost to it%s. To make a record count, send it without reportedAt.",
              Phrases.name(first),
              number(Ledger.valueOf(first)),
              Instant.ofEpochMilli(Receipt.reportedAtMs(first.getPrecedence())),
              Double.isNaN(lost) ? "A retraction" : "The value " + number(lost),
              others(kept));
      findings.add(
          Finding.of(
              RULE,
              "records that lost, " + records.year(),
              kept.stream().map(Observation::getOutranked).toList(),
              message));
    }
    List<Observation> mistimed =
        records
            .all()
            .filter(one -> one.getGrain() != Grain.TALLY)
            .filter(
                one ->
                    one.getPrecedence().getReportedAtMs()
                        != Receipt.reportedAtMs(one.getPrecedence()))
            .toList();
    if (!mistimed.isEmpty()) {
      Precedence rank = mistimed.get(0).getPrecedence();
      boolean ahead = rank.getReportedAtMs() > rank.getReceivedAtMs();
      String message =
          say(
              "The %s has the reportedAt %s, %s%s. %s",
              Phrases.name(mistimed.get(0)),
              Instant.ofEpochMilli(rank.getReportedAtMs()),
              ahead
                  ? "which is later than it arrived"
                  : "which looks like seconds given as milliseconds",
              others(mistimed),
              ahead
                  ? "It ranks by its arrival. Check the sender's clock and time zone."
                  : "It ranks as if they were seconds.");
      findings.add(Finding.of("date", "reportedAt, " + records.year(), ahead, message));
    }
    return findings;
  }

  private static String others(List<Observation> records) {
    return records.size() == 1 ? "" : say(" (and %,d more like it)", records.size() - 1);
  }

  /** A definition that lacks what the one before it stated. */
  static Optional<Finding> ofDefinition(FisheryDefinition definition, FisheryDefinition replaced) {
    FisheryDefinition silent = Definitions.implied(definition.getId());
    List<String> erased = new ArrayList<>();
    Set<String> rivers =
        definition.getGoals().stream()
            .map(goal -> Renames.key(goal.getRiver()))
            .collect(Collectors.toSet());
    replaced.getGoals().stream()
        .filter(goal -> !rivers.contains(Renames.key(goal.getRiver())))
        .forEach(goal -> erased.add("the goal of " + goal.getRiver()));
    for (Schema.Field field : definition.getSchema().getFields()) {
      Object unstated = silent.get(field.pos());
      if (!Set.of("goals", "implied", "reportedAt").contains(field.name())
          && Objects.equals(definition.get(field.pos()), unstated)
          && !Objects.equals(replaced.get(field.pos()), unstated)) {
        erased.add(field.name());
      }
    }
    String message =
        "The new definition erases "
            + String.join(", ", erased)
            + ". A definition replaces the whole of the one before.";
    return erased.isEmpty()
        ? Optional.empty()
        : Optional.of(Finding.of(RULE, "definition", erased, message));
  }
}
