package org.runcast.ingest.layout;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.runcast.ingest.cell.AgeNotation;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.options.ImportOption;

/** Decides what a table measures. */
record Kinds(Columns columns, Hints hints, Source source) {
  /** One kind, or those that stand side by side, as catch and escapement do. */
  Set<Kind> find() {
    Optional<Kind> stated = source.options().choice(ImportOption.KIND, Kind.class);
    if (stated.isPresent()) {
      return EnumSet.of(stated.get());
    }
    Set<Kind> named = EnumSet.noneOf(Kind.class);
    headings().map(Heading::kind).filter(Objects::nonNull).forEach(named::add);
    Kind standard =
        hints
            .standardKind()
            .filter(k -> k == Kind.COVARIATES || (k.isAnnual() && !columns.hasDay()))
            .orElse(null);
    Kind kind =
        standard != null
            ? standard
            : columns.hasDay() || columns.has(Role.MONTH) ? daily(named) : yearly(named);
    Set<Kind> kinds = EnumSet.of(kind);
    ForecastR forecastR = columns.forecastR();
    if (kind.isDailyCount()) {
      named.stream().filter(Kind::isDailyCount).forEach(kinds::add);
    } else if (forecastR != null && !forecastR.covariates().isEmpty()) {
      kinds.add(Kind.COVARIATES);
    } else if (kind == Kind.RETURNS_BY_AGE
        && columns.byBrood()
        && !columns.hasAge()
        && hasParents()) {
      kinds.add(Kind.SPAWNERS);
    }
    return kinds;
  }

  private List<Integer> values() {
    return columns.statedValues().isEmpty() ? columns.candidates() : columns.statedValues();
  }

  private Stream<Heading> headings() {
    return values().stream().map(columns::heading);
  }

  private boolean hasParents() {
    return headings().anyMatch(h -> h.kind() == Kind.ESCAPEMENT && !h.namesAge());
  }

  private Kind yearly(Set<Kind> named) {
    Optional<Kind> hinted = hints.kind(kind -> true);
    Optional<Kind> annual =
        hinted
            .filter(kind -> kind.isAnnual() && named.contains(kind))
            .or(() -> named.stream().filter(Kind::isAnnual).findFirst())
            .or(() -> hinted.filter(Kind::isAnnual));
    if (annual.orElse(Kind.RUNS) == Kind.RUNS
        && !named.contains(Kind.LENGTH)
        && isByAge(annual.isPresent())) {
      return Kind.RETURNS_BY_AGE;
    } else if (columns.forecastR() != null) {
      return Kind.RUNS;
    } else if (annual.isEmpty()
        && hasParents()
        && (columns.byBrood()
            || headings().anyMatch(h -> Words.key(h.text()).contains("spawners")))) {
      return Kind.SPAWNERS;
    }
    return annual
        .or(() -> named.stream().findFirst())
        .or(() -> hinted)
        .orElseThrow(() -> unknown(Kind::isAnnual));
  }

  /** A table that says it holds runs is summed to them, unless it is plainly kept by age. */
  private boolean isByAge(boolean saysRuns) {
    boolean across = headings().filter(Heading::namesAge).count() > 1;
    boolean down =
        columns.has(Role.OCEAN_AGE)
            || (columns.has(Role.AGE)
                && columns.header().values(columns.of(Role.AGE)).stream()
                    .anyMatch(age -> !AgeNotation.named(age).isEmpty()));
    boolean runColumn = headings().anyMatch(h -> h.kind() == Kind.RUNS && !h.namesAge());
    return (across || down)
        && (columns.byBrood()
            || columns.forecastR() != null
            || (!runColumn && (across || !saysRuns || hints.says("byage atage"))));
  }

  private Kind daily(Set<Kind> named) {
    named.removeIf(Kind::isAnnual);
    Optional<Kind> hinted = hints.kind(kind -> !kind.isAnnual());
    Optional<Kind> count = named.stream().filter(Kind::isDailyCount).findFirst();
    if (hinted.filter(named::contains).isPresent() || count.isPresent()) {
      return hinted.filter(named::contains).or(() -> count).orElseThrow();
    }
    boolean counted = headings().anyMatch(h -> h.kind() == null && h.isUnderstood());
    boolean others = headings().anyMatch(h -> h.kind() == null);
    boolean saysCounts = hinted.filter(Kind::isDailyCount).isPresent();
    if (named.contains(Kind.LENGTH) && (!saysCounts || !others || columns.hasAge())) {
      return Kind.LENGTH;
    } else if (named.size() == 1 && !counted && !(others && (saysCounts || namesRiver()))) {
      return named.iterator().next();
    }
    return unnamed(counted, hinted);
  }

  private Kind unnamed(boolean counted, Optional<Kind> hinted) {
    int place = columns.of(Role.PLACE);
    return counted
            && place >= 0
            && List.of("project", "dam", "weir").contains(Words.key(columns.header().name(place)))
        ? Kind.ESCAPEMENT
        : hinted.or(this::impliedCount).orElseThrow(() -> unknown(kind -> !kind.isAnnual()));
  }

  private boolean namesRiver() {
    return headings().anyMatch(h -> source.places().isDefined(Kind.ESCAPEMENT, h.text()));
  }

  /** Fish counted at a weir, or for a fishery with one river, are escapement. */
  private Optional<Kind> impliedCount() {
    if (!values().isEmpty() && values().stream().noneMatch(this::mayBeCount)) {
      return Optional.empty();
    }
    boolean atSite =
        hints.namesCountingSite()
            || Terms.namesCountingSite(String.join(" ", columns.header().row().cells()));
    return atSite
            || namesRiver()
            || (!columns.has(Role.DISTRICT) && source.places().only(Kind.ESCAPEMENT).isPresent())
        ? Optional.of(Kind.ESCAPEMENT)
        : Optional.empty();
  }

  /** Under an unknown header, fractions or a station's figures are likelier readings than fish. */
  private boolean mayBeCount(int column) {
    Heading heading = columns.heading(column);
    return !Terms.isBesideTheRun(heading)
        && (heading.isUnderstood()
            || columns.isAcross(column)
            || source.places().isDefined(Kind.ESCAPEMENT, heading.text())
            || !(columns.has(Role.STATION)
                || new Arithmetic(columns.header()).isLikeReadings(column)));
  }

  private Refusal unknown(Predicate<Kind> possible) {
    return Refusal.ask(
        "cannot tell what the columns " + columns.header() + " measure",
        ImportOption.KIND,
        Stream.of(Kind.values())
            .filter(kind -> possible.test(kind) || kind == Kind.COVARIATES)
            .sorted(Comparator.comparing(kind -> kind != Kind.ESCAPEMENT && kind != Kind.RUNS))
            .map(Kind::key)
            .toArray(String[]::new));
  }
}
