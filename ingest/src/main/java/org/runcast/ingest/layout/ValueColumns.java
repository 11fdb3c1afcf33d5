package org.runcast.ingest.layout;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.options.ImportOption;

/** Decides what a table measures, and which of its columns hold the values. */
record ValueColumns(Columns columns, Hints hints, Source source) {

  /** One kind, or catch and escapement side by side. */
  Set<Kind> kinds() {
    Optional<Kind> stated =
        source
            .options()
            .choice(ImportOption.KIND, Kind.class)
            .or(
                () ->
                    hints
                        .standardKind()
                        .filter(k -> k == Kind.COVARIATES || (k.isAnnual() && !columns.hasDay())));
    if (stated.isPresent()) {
      return EnumSet.of(stated.get());
    }
    Set<Kind> named = namedKinds();
    Optional<Kind> hinted = hints.kind().filter(kind -> !kind.isAnnual() || !columns.hasDay());
    Set<Kind> counts =
        named.stream()
            .filter(Kind::isDailyCount)
            .collect(Collectors.toCollection(() -> EnumSet.noneOf(Kind.class)));
    if (hinted.isPresent() && named.contains(hinted.get())) {
      return hinted.get().isDailyCount() ? counts : EnumSet.of(hinted.get());
    } else if (!counts.isEmpty()) {
      return counts;
    }
    return EnumSet.of(oneKind(named, hinted));
  }

  private Set<Kind> namedKinds() {
    List<Integer> candidates =
        columns.statedValues().isEmpty() ? columns.free() : columns.statedValues();
    Set<Kind> named = EnumSet.noneOf(Kind.class);
    candidates.stream()
        .map(i -> columns.heading(i).kind())
        .filter(Objects::nonNull)
        .forEach(named::add);
    if (columns.hasDay() || columns.has(Role.MONTH)) {
      named.removeIf(Kind::isAnnual);
    } else if (named.stream().anyMatch(Kind::isAnnual)) {
      named.removeIf(kind -> !kind.isAnnual());
    }
    return named;
  }

  private Kind oneKind(Set<Kind> named, Optional<Kind> hinted) {
    boolean counted =
        !named.contains(Kind.LENGTH)
            && columns.statedValues().isEmpty()
            && columns.free().stream().anyMatch(i -> columns.heading(i).isBareAmount());
    if (named.contains(Kind.LENGTH) || (named.size() == 1 && !counted)) {
      return named.contains(Kind.LENGTH) ? Kind.LENGTH : named.iterator().next();
    }
    int place = columns.of(Role.PLACE);
    if (counted
        && place >= 0
        && List.of("project", "dam", "weir").contains(Words.key(columns.header().name(place)))) {
      return Kind.ESCAPEMENT;
    }
    return hinted.orElseThrow(
        () ->
            Refusal.ask(
                "cannot tell what the columns "
                    + columns.header()
                    + " measure: give --kind "
                    + String.join("|", ImportOption.KIND.choices()),
                ImportOption.KIND));
  }

  /** The columns that hold one kind. More than one means places or ages side by side. */
  List<Integer> of(Kind kind) {
    if (!columns.statedValues().isEmpty()) {
      return columns.statedValues();
    }
    Across across = columns.across();
    if (kind == Kind.COVARIATES && across == null) {
      return columns.has(Role.NAME)
          ? preferring(columns.covariates(), Heading::isBareAmount)
          : columns.covariates();
    }
    List<Integer> found =
        across == null ? ofSpecies(candidates(kind), kind) : List.copyOf(across.labels().keySet());
    boolean cumulative =
        source.options().is(ImportOption.COUNTS, "cumulative")
            || source.options().is(ImportOption.LENGTH_BASIS, "mean-to-date");
    found = preferring(found, h -> h.toDate() == cumulative);
    if (across != null) {
      return found;
    }
    found =
        preferring(
            preferring(found, h -> !h.text().matches("(?i).*\\b(total|sum|all)\\b.*")),
            h -> h.rest().isEmpty() || h.kind() == null);
    if (found.isEmpty()) {
      throw Refusal.ask(
          "no column holds the "
              + kind.key()
              + ": the header has "
              + columns.header()
              + ". Give --column value=HEADER",
          ImportOption.COLUMN);
    }
    return found;
  }

  private List<Integer> candidates(Kind kind) {
    List<Integer> free =
        columns.free().stream()
            .filter(i -> kind != Kind.LENGTH || i != columns.of(Role.COUNT))
            .toList();
    List<Integer> named = matching(free, h -> h.kind() != null && kind.goesBy(h.kind()));
    if (!named.isEmpty()) {
      return named;
    }
    List<Integer> bare = matching(free, Heading::isBareAmount);
    List<Integer> unknown =
        matching(free, h -> h.kind() == null && !h.isBareAmount()).stream()
            .filter(
                i ->
                    columns.header().values(i).isEmpty()
                        ? columns.placeRole(kind) == null && bare.isEmpty()
                        : columns.mostly(i, cell -> Numeral.of(cell).isNumber()))
            .toList();
    boolean places =
        unknown.size() > 1
            && columns.placeRole(kind) == null
            && matching(bare, h -> h.species().isEmpty() && !Heading.isSummary(h.text())).isEmpty();
    if (places) {
      return free.stream()
          .filter(i -> unknown.contains(i) || bare.contains(i))
          .filter(i -> !Heading.isSummary(columns.heading(i).text()))
          .toList();
    }
    return bare.isEmpty() ? unknown : bare;
  }

  private List<Integer> ofSpecies(List<Integer> found, Kind kind) {
    List<Integer> named = matching(found, h -> !h.species().isEmpty() && h.rest().isEmpty());
    if (named.isEmpty() || named.size() * 2 <= found.size()) {
      return found;
    }
    List<String> present =
        named.stream().map(i -> columns.heading(i).species()).distinct().toList();
    Optional<String> wanted =
        kind == Kind.PINK_SALMON ? Optional.of("pink") : source.species().map(Species::key);
    if (wanted.isEmpty() ? present.size() > 1 : !present.contains(wanted.get())) {
      throw Species.ask(present, wanted);
    }
    return wanted.map(species -> matching(named, h -> h.species().equals(species))).orElse(named);
  }

  private List<Integer> preferring(List<Integer> found, Predicate<Heading> test) {
    List<Integer> preferred = matching(found, test);
    return preferred.isEmpty() ? found : preferred;
  }

  private List<Integer> matching(List<Integer> found, Predicate<Heading> test) {
    return found.stream().filter(i -> test.test(columns.heading(i))).toList();
  }
}
