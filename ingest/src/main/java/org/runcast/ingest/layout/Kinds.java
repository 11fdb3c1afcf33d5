package org.runcast.ingest.layout;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.runcast.ingest.cell.AgeNotation;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.report.Choice;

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
      return returnsByAge(hinted.filter(kind -> annual.isEmpty()));
    } else if (columns.forecastR() != null) {
      return Kind.RUNS;
    } else if (annual.isEmpty()
        && hasParents()
        && (columns.byBrood()
            || headings().anyMatch(h -> Words.key(h.text()).contains("spawners")))) {
      return Kind.SPAWNERS;
    }
    return annual
        .or(() -> Optional.of(Kind.RUNS).filter(runs -> hasParents() && named.contains(Kind.CATCH)))
        .or(() -> named.stream().findFirst())
        .or(() -> hinted)
        .orElseThrow(() -> unknown(Kind::isAnnual));
  }

  private Kind returnsByAge(Optional<Kind> titled) {
    if (titled.isPresent() && !columns.byBrood() && columns.forecastR() == null) {
      throw Refusal.ask(
          "the name or title speaks of " + titled.get().key() + " by age, not of returns",
          Choice.of(ImportOption.KIND, "returns-by-age", "they are the whole return all the same"),
          Choice.of(ImportOption.KIND, "covariates", "they may bear on the run"));
    }
    return Kind.RETURNS_BY_AGE;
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
    boolean fish = headings().anyMatch(Terms::saysFish);
    Optional<Kind> hinted =
        hints.kind(kind -> !kind.isAnnual() && (!fish || mayBeOfFish(kind, named)));
    Optional<Kind> count = named.stream().filter(Kind::isDailyCount).findFirst();
    if (fish && isAtWeir(named)) {
      named.remove(Kind.CATCH); // Fish that are taken at a weir are beside its count.
      return Kind.ESCAPEMENT;
    } else if (hinted.filter(named::contains).isPresent() || count.isPresent()) {
      return hinted.filter(named::contains).or(() -> count).orElseThrow();
    }
    return uncounted(named, hinted);
  }

  private boolean mayBeOfFish(Kind kind, Set<Kind> named) {
    return kind.isFish()
        || kind == Kind.TEST_FISHERY
        || named.contains(kind)
        || hints.standardKind().isPresent()
        || (kind == Kind.LENGTH && isAged());
  }

  private boolean isAtWeir(Set<Kind> named) {
    return !named.contains(Kind.ESCAPEMENT)
        && hints.standardKind().isEmpty()
        && !columns.has(Role.DISTRICT)
        && headings()
            .anyMatch(
                h -> Terms.speaksOfPassage(h) && (h.kind() == Kind.CATCH || Terms.saysFish(h)))
        && named.stream().allMatch(Kind::isDailyCount);
  }

  private boolean countsSpecies() {
    return !isAged()
        && headings().anyMatch(h -> h.kind() == null && h.isPlain() && !h.species().isEmpty());
  }

  private boolean isAged() {
    return columns.hasAge()
        || hints.oceanAge().isPresent()
        || source.options().has(ImportOption.OCEAN_AGE)
        || headings().anyMatch(Heading::namesAge);
  }

  /** No header says catch or escapement. */
  private Kind uncounted(Set<Kind> named, Optional<Kind> hinted) {
    boolean counted =
        headings()
            .anyMatch(
                h ->
                    h.kind() == null
                        && h.isUnderstood()
                        && (named.isEmpty() || !Terms.mayDescribeReadings(h)));
    boolean others = headings().anyMatch(h -> h.kind() == null);
    boolean saysCounts = hinted.filter(Kind::isDailyCount).isPresent() || countsSpecies();
    if (named.contains(Kind.LENGTH) && (!saysCounts || !others || columns.hasAge())) {
      return Kind.LENGTH;
    } else if (named.size() == 1 && !counted && !(others && (saysCounts || namesRiver()))) {
      return named.iterator().next();
    }
    return unnamed(counted, hinted, named);
  }

  /** A count beside a station's readings may be the number of readings. */
  private Kind unnamed(boolean counted, Optional<Kind> hinted, Set<Kind> named) {
    if (columns.has(Role.STATION)
        && named.stream().anyMatch(Kind::isReading)
        && hinted.isEmpty()
        && headings().noneMatch(Terms::isOfSpecies)) {
      throw unknown(kind -> !kind.isAnnual());
    }
    int place = columns.of(Role.PLACE);
    return counted
            && place >= 0
            && List.of("project", "dam", "weir").contains(Words.key(columns.header().name(place)))
        ? Kind.ESCAPEMENT
        : hinted.or(this::impliedCount).orElseThrow(() -> unknown(kind -> !kind.isAnnual()));
  }

  private boolean namesRiver() {
    return headings()
        .flatMap(h -> Stream.of(h.text(), String.join(" ", h.rest())))
        .anyMatch(name -> source.places().isDefined(Kind.ESCAPEMENT, name));
  }

  /** Fish counted at a weir, or for a fishery with one river, are escapement. */
  private Optional<Kind> impliedCount() {
    boolean young =
        hints.says("smolt smolts fry juvenile juveniles outmigration")
            && !hints.says("adult adults");
    if (young || (!values().isEmpty() && values().stream().noneMatch(this::mayBeCount))) {
      return Optional.empty();
    }
    String header = String.join(" ", columns.header().row().cells());
    return hints.namesCountingSite()
            || Terms.namesCountingSite(header)
            || namesRiver()
            || (!columns.has(Role.DISTRICT) && !Terms.speaksOfFishing(header) && isOfOneRiver())
        ? Optional.of(Kind.ESCAPEMENT)
        : Optional.empty();
  }

  private boolean isOfOneRiver() {
    return source.places().only(Kind.ESCAPEMENT).isPresent()
        || (hints.namedAfter(source.places().of(Kind.ESCAPEMENT)).isPresent()
            && hints.namedAfter(source.places().of(Kind.CATCH)).isEmpty());
  }

  /** Under an unknown header, fractions or a station's figures are likelier readings than fish. */
  private boolean mayBeCount(int column) {
    Heading heading = columns.heading(column);
    boolean gauged =
        columns.has(Role.STATION)
            || IntStream.range(0, columns.header().width())
                .mapToObj(columns::heading)
                .anyMatch(Terms::isMeaning);
    if (Terms.isBesideTheRun(heading)
        || Terms.isDownstream(heading)
        || Terms.isComparison(heading)) {
      return false;
    }
    return (heading.isUnderstood()
            && !(gauged && !columns.has(Role.SPECIES) && Words.key(heading.text()).equals("value")))
        || columns.isAcross(column)
        || source.places().isDefined(Kind.ESCAPEMENT, heading.text())
        || !(gauged || new Arithmetic(columns.header()).isLikeReadings(column));
  }

  private Refusal unknown(Predicate<Kind> possible) {
    Kind likeliest =
        Terms.speaksOfFishing(columns.header().toString()) ? Kind.CATCH : Kind.ESCAPEMENT;
    return Refusal.ask(
        "cannot tell what the columns " + columns.header() + " measure",
        ImportOption.KIND,
        Stream.of(Kind.values())
            .filter(kind -> possible.test(kind) || kind == Kind.COVARIATES)
            .sorted(
                Comparator.comparing((Kind kind) -> kind != likeliest && kind != Kind.RUNS)
                    .thenComparing(kind -> !kind.isFish()))
            .map(Kind::key)
            .toArray(String[]::new));
  }
}
