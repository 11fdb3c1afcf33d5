package org.runcast.ingest.layout;

import java.util.List;
import org.runcast.ingest.cell.Phrase;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.layout.ValueColumns.Found;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.report.Choice;

/** Finds the fish among parts, totals, running sums, other species and other figures. */
record CountColumns(
    Candidates among, Columns columns, Arithmetic figures, Source source, Kind kind) {
  Found find() {
    leaveOutOthers();
    among.species(Terms::isOfSpecies);
    if (kind.isDailyCount() && among.matching(Heading::isUnderstood).size() > 1) {
      leaveOutSeasonTotals();
    }
    preferWorkedOut();
    if (among.any(Terms::isDownstream)
        && among.left().size() > 1
        && !among.any(CountColumns::isPlainlyNamed)) {
      return bothWays();
    } else if (!among.placed() && among.any(among::isDefinedPlace)) {
      among.prefer(h -> among.mayBePlace(h) && !h.isTotal() && !h.toDate(), "not a place");
    } else if (!mayBeUnknown()) {
      among.prefer(h -> h.isUnderstood() || Terms.isFilledIn(h), "not understood");
    }
    among.preferColumns(i -> columns.isFigures(i) || columns.isEmpty(i), "labels");
    among.preferDaily(i -> among.left());
    among.prefer(CountColumns::isPlainlyNamed, "another column is plainly the " + kind.key());
    settleTotal();
    leaveOutPartsOfSpecies();
    return besideTotals();
  }

  /** Leaves out jacks and the like, a total that includes them, and the figures of other years. */
  private void leaveOutOthers() {
    List<Integer> all = among.matching(h -> !h.isTotal() && !h.toDate());
    among.prefer(h -> !Terms.isBesideTheRun(h), "no part of the run");
    if (kind.isDailyCount()) {
      List<Integer> ours = among.matching(h -> !h.isTotal() && !h.toDate());
      among.preferColumns(
          i -> !figures.isSum(i, all) || figures.isSum(i, ours) || !columns.heading(i).isTotal(),
          "it includes fish that are no part of the run");
      if (among.any(
          h ->
              h.isPlain()
                  && !Terms.isLandings(h)
                  && !Terms.mayDescribeReadings(h)
                  && !h.toDate())) {
        among.prefer(h -> !Terms.isLandings(h), "the number of deliveries");
      }
      among.prefer(h -> !Terms.isComparison(h) && !isOfAnotherYear(h), "for comparison");
    }
  }

  /** "Net" alone, with no direction beside it, may be the gear. */
  private void preferWorkedOut() {
    boolean ways = among.any(h -> Terms.isUpstream(h) || Terms.isDownstream(h));
    among.prefer(
        h -> kind != Kind.CATCH && Terms.isNet(h) && (ways || h.isUnderstood()),
        "the net count is given");
    if (!among.any(CountColumns::isPlainlyNamed) && !among.any(Heading::isTotal)) {
      among.prefer(Terms::isExpanded, "the expanded count is taken");
    }
    if (kind.isAnnual() && among.any(among::isNamed)) {
      among.prefer(
          h -> h.kind() != null || among.mayBePlace(h) || among.isPart(h) || h.isTotal(),
          "another column is named as the " + kind.key());
    }
  }

  private boolean isOfAnotherYear(Heading heading) {
    String dates =
        columns.of(Role.DATE) < 0
            ? ""
            : String.join(" ", columns.header().values(columns.of(Role.DATE)));
    return (heading.isUnderstood() || heading.toDate())
        && dates.matches(".*\\d{4}.*")
        && heading.rest().stream().anyMatch(word -> Across.isYear(word) && !dates.contains(word));
  }

  private void leaveOutPartsOfSpecies() {
    if (among.matching(Heading::isPlain).size() == 1
        && among.all(h -> !h.species().isEmpty() && (h.isPlain() || among.isPart(h)))) {
      among.prefer(Heading::isPlain, "taken for a part of the species' count");
    }
  }

  private void leaveOutSeasonTotals() {
    if (among.matching(CountColumns::isPlainlyNamed).stream().anyMatch(figures::isConstant)
        && among.matching(Heading::isPlain).size() > 1) {
      among.prefer(Heading::isPlain, "not understood");
      throw among.which();
    }
    among.preferColumns(
        i -> !figures.isConstant(i) || isPlainlyNamed(columns.heading(i)),
        "the same from day to day");
  }

  /** "Total escapement" beside "Count" may be the season's so far, or the day's estimate. */
  private void settleTotal() {
    List<Integer> totals =
        among.matching(h -> h.isTotal() && h.kind() != null && kind.isDailyCount());
    if (totals.isEmpty()
        || !among.any(Heading::isPlain)
        || among.any(h -> new Phrase(h.text()).take("daily"))) {
      return;
    }
    Role place = columns.placeRole(kind);
    if (!totals.stream().allMatch(i -> figures.wavers(i, place == null ? -1 : columns.of(place)))) {
      throw among.which();
    }
    among.preferColumns(totals::contains, "the day's total is taken");
  }

  private static boolean isPlainlyNamed(Heading heading) {
    return heading.isPlain() && heading.kind() != null;
  }

  /** Whether the values may lie under unknown headers. A total or running sum does not deny it. */
  private boolean mayBeUnknown() {
    List<Integer> unknown =
        among.matching(
            h -> !h.isUnderstood() || (h.kind() == null && !h.toDate() && among.mayBePlace(h)));
    boolean several = unknown.size() > 1 && (!among.placed() || areParts(unknown));
    return !among.any(
            h ->
                h.isUnderstood()
                    && !h.isTotal()
                    && !h.toDate()
                    && (h.kind() != null || !among.mayBePlace(h)))
        && (several || areSummed(unknown));
  }

  /** A total is taken in place of its parts, and left out beside places or a plain count. */
  private Found besideTotals() {
    List<Integer> others = among.matching(h -> !h.isTotal());
    if (isTotalMoreThan(others)) {
      return total();
    } else if (makeUpCount(others)) {
      return among.any(Heading::isTotal) ? total() : among.found(false);
    } else if (among.any(Heading::isPlain)
        || (others.size() > 1
            && !among.placed()
            && among.all(h -> h.isTotal() || among.mayBePlace(h)))) {
      among.prefer(h -> !h.isTotal(), "a total");
    } else if (among.any(Heading::isTotal) && outranks(others)) {
      return total();
    }
    if (among.mayBePlaces()) {
      return places();
    }
    among.prefer(
        h -> h.kind() != null && !among.any(Terms::isFilledIn),
        "another column is named as the " + kind.key());
    return among.single();
  }

  /** The columns beside a season's total need not be all of its parts. */
  private boolean isTotalMoreThan(List<Integer> others) {
    return !kind.hasPlace()
        && among.any(Heading::isTotal)
        && !among.any(Heading::isPlain)
        && !areSummed(others);
  }

  private boolean makeUpCount(List<Integer> some) {
    return some.size() > 1
        && (areParts(some)
            || (among.any(Terms::isFilledIn) && among.any(Heading::isTotal) && areSummed(some)));
  }

  private boolean outranks(List<Integer> others) {
    return others.stream().map(columns::heading).allMatch(h -> !h.isUnderstood() || among.isPart(h))
        || areSummed(others);
  }

  private boolean areParts(List<Integer> some) {
    return some.stream().map(columns::heading).allMatch(among::isPart);
  }

  /** Whether some column is the sum, or the running sum, of these. */
  private boolean areSummed(List<Integer> parts) {
    return columns.candidates().stream()
        .anyMatch(
            i ->
                !parts.contains(i)
                    && ((parts.size() > 1 && figures.isSum(i, parts))
                        || figures.isRunningSum(i, parts)));
  }

  private Found total() {
    among.prefer(Heading::isTotal, "the total is taken");
    among.prefer(among::isNamed, "another column is named as the " + kind.key());
    return among.single();
  }

  /**
   * Unless a total vouches for them, places' columns must be alike, and known or named as places.
   */
  private Found places() {
    List<Integer> known =
        among.matching(h -> among.isDefinedPlace(h) || Terms.namesWater(h.text()));
    List<Integer> unknown = among.left().stream().filter(i -> !known.contains(i)).toList();
    List<Integer> whole = among.left().stream().filter(i -> !figures.isLikeReadings(i)).toList();
    boolean unlike =
        kind.isDailyCount()
            && !unknown.isEmpty()
            && !whole.isEmpty()
            && whole.size() < among.left().size();
    boolean strangers =
        (among.any(among::isDefinedPlace) || source.places().only(kind).isPresent())
            && !unknown.isEmpty()
            && (unlike || !areFurtherPlaces(unknown));
    if ((strangers || unlike) && !areSummed(among.left())) {
      List<Integer> sure = strangers ? known : whole;
      throw Refusal.ask(
          "it is not clear that these columns are places: "
              + among.names(among.left().stream().filter(i -> !sure.contains(i)).toList()),
          sure.isEmpty()
              ? Choice.of(
                  ImportOption.PLACE,
                  source.places().only(kind).orElseThrow(),
                  "they are all of one place")
              : among.choice(sure, "leave them out"),
          among.choice(among.left(), "they are places too"));
    }
    return among.found(true);
  }

  /** Proper names in a table that is known to be by place; the report warns that they are new. */
  private boolean areFurtherPlaces(List<Integer> unknown) {
    boolean oneCase =
        among.all(h -> h.text().matches("[\\p{Ll} -]+"))
            || among.all(h -> h.text().matches("[\\p{Lu} -]+"));
    return (oneCase || unknown.stream().map(columns::heading).allMatch(Terms::isProperName))
        && (among.any(among::isDefinedPlace)
            || source.options().has(ImportOption.KIND)
            || Hints.standardKind(source.name()).isPresent());
  }

  private Found bothWays() {
    int down = among.matching(Terms::isDownstream).get(0);
    among.prefer(h -> !Terms.isDownstream(h), "fish that went downstream");
    among.preferDaily(i -> among.left());
    among.prefer(Terms::isUpstream, "the count of each direction is given");
    among.prefer(Heading::isUnderstood, "not understood");
    int up = among.single().columns().get(0);
    if (!source.options().isOn(ImportOption.NET)) {
      throw Refusal.ask(
          "the column " + among.name(down) + " holds fish that went downstream",
          Choice.of(ImportOption.NET, "yes", "subtract them"),
          among.choice(List.of(up), "leave them out"));
    }
    return new Found(List.of(up, down), false);
  }
}
