package org.runcast.fishery.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.runcast.app.state.Observation;
import org.runcast.events.FisheryDefinition;
import org.runcast.observations.Identity.Shelf;
import org.runcast.topics.EventChecks;

/**
 * The observations that stand for one season, by date, under their places' present names.
 *
 * @param days daily values and tallies within the season
 * @param outside those since the season before closed, which no season uses
 * @param figures yearly values, then daily ones of named inputs
 */
public record SeasonRecords(
    int year, List<Observation> days, List<Observation> outside, List<Observation> figures) {
  public static SeasonRecords read(
      Ledger ledger, FisheryDefinition definition, Renames renames, int year) {
    String fishery = definition.getId();
    SeasonSpan span = SeasonSpan.of(definition, year);
    // What is measured between two seasons bears on the later.
    LocalDate since = SeasonSpan.of(definition, year - 1).last().plusDays(1);
    LocalDate newYear = LocalDate.ofYearDay(year, 1);
    List<Observation> figures = new ArrayList<>();
    if (year >= EventChecks.FIRST_YEAR) {
      figures.addAll(renames.standing(ledger.winners(fishery, Shelf.YEARS, newYear, newYear)));
    }
    figures.addAll(renames.standing(ledger.winners(fishery, Shelf.NAMED_DAYS, since, span.last())));
    List<Observation> days =
        renames.standing(ledger.winners(fishery, Shelf.DAYS, since, span.last()));
    long opening = span.first().toEpochDay();
    int early = (int) days.stream().takeWhile(day -> day.getEpochDay() < opening).count();
    return new SeasonRecords(
        year, days.subList(early, days.size()), days.subList(0, early), figures);
  }

  public SeasonRecords without(Predicate<Observation> unwanted) {
    return new SeasonRecords(
        year,
        days.stream().filter(unwanted.negate()).toList(),
        outside,
        figures.stream().filter(unwanted.negate()).toList());
  }

  public Stream<Observation> all() {
    return Stream.of(outside, days, figures).flatMap(List::stream);
  }
}
