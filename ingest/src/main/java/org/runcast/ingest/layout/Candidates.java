package org.runcast.ingest.layout;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.report.Choice;

/**
 * The columns that may still hold one kind of value. Each that is passed over gets its reason, and
 * where several are left the user is asked.
 */
final class Candidates {
  private final Columns columns;
  private final Arithmetic figures;
  private final Source source;
  private final Kind kind;
  private final boolean placed;
  private List<Integer> left;

  Candidates(Columns columns, Source source, Kind kind) {
    this.columns = columns;
    this.source = source;
    this.kind = kind;
    figures = new Arithmetic(columns.header());
    placed = columns.placeRole(kind) != null || source.options().has(ImportOption.PLACE);
    Set<Integer> likely = Set.copyOf(columns.candidates());
    left =
        columns.figures().stream()
            .filter(i -> likely.contains(i) || isDefinedPlace(columns.heading(i)))
            .filter(i -> kind != Kind.LENGTH || i != columns.of(Role.COUNT))
            .toList();
  }

  List<Integer> left() {
    return left;
  }

  void restart(List<Integer> others) {
    left = others;
  }

  /** Whether a column or a flag names the place, so that the headers do not. */
  boolean placed() {
    return placed;
  }

  /** Whether there are several, and each may be of the place in its header. */
  boolean mayBePlaces() {
    return !placed && left.size() > 1 && all(this::mayBePlace);
  }

  void species(Predicate<Heading> named) {
    Optional<String> wanted =
        kind == Kind.PINK_SALMON ? Optional.of("pink") : source.species().map(Species::key);
    List<String> present =
        matching(named).stream().map(i -> columns.heading(i).species()).distinct().toList();
    boolean found = wanted.filter(present::contains).isPresent();
    if (present.isEmpty() || (present.size() == 1 && mayBeRiver(named))) {
      return; // Red, among several names that are no species, is a river.
    } else if (present.size() == 1 && any(h -> h.isPlain() && h.kind() != null && !named.test(h))) {
      prefer(named.negate(), "another column is plainly the " + kind.key());
    } else if (found || (wanted.isEmpty() && present.size() == 1)) {
      keepSpecies(named, wanted.orElse(present.get(0)), present.size() == 1);
    } else {
      throw Species.ask(present, wanted);
    }
  }

  private void keepSpecies(Predicate<Heading> named, String species, boolean alone) {
    List<String> labels = left.stream().map(this::name).toList();
    prefer(h -> !named.test(h) || Species.includes(species, h.species(), labels), "other species");
    boolean infilled = alone && any(Terms::isFilledIn);
    prefer(
        h -> named.test(h) || h.toDate() || (infilled && (h.isTotal() || Terms.isFilledIn(h))),
        "no species is named");
  }

  /**
   * Leaves out what is cumulative by its header, or as the running sum of the columns beside it.
   */
  void preferDaily(Function<Integer, List<Integer>> beside) {
    boolean wanted =
        source.options().is(ImportOption.COUNTS, "cumulative")
            || source.options().is(ImportOption.LENGTH_BASIS, "mean-to-date");
    preferColumns(
        i -> wanted == (columns.heading(i).toDate() || isRunningSum(i, beside.apply(i))),
        wanted ? "not cumulative" : "cumulative, beside the days' own values");
  }

  private boolean mayBeRiver(Predicate<Heading> named) {
    return !placed
        && matching(this::mayBePlace).size() > 1
        && !any(h -> named.test(h) && !mayBePlace(h));
  }

  private boolean isRunningSum(int column, List<Integer> beside) {
    List<Integer> before = beside.stream().filter(i -> i < column).toList();
    int at = before.size();
    return figures.isRunningSum(column, before)
        || IntStream.of(at - 1, at + 1)
            .filter(i -> i >= 0 && i < beside.size())
            .anyMatch(i -> figures.isRunningSum(column, List.of(beside.get(i))));
  }

  ValueColumns.Found single() {
    if (left.size() != 1) {
      throw which();
    }
    return found(false);
  }

  ValueColumns.Found found(boolean places) {
    if (left.isEmpty()) {
      throw which();
    }
    return new ValueColumns.Found(left, places);
  }

  Refusal which() {
    if (left.isEmpty()) {
      return none();
    }
    List<Choice> choices = new ArrayList<>(left.stream().map(i -> choice(List.of(i), "")).toList());
    if (kind.isFish()
        && (kind != Kind.PRESEASON || mayBePlaces())
        && !any(Heading::isTotal)
        && matching(Heading::isPlain).size() < 2) {
      choices.add(
          any(Terms::isFilledIn) ? 0 : choices.size(),
          choice(left, mayBePlaces() ? "each is a place" : "they add up"));
    }
    return Refusal.ask(
        "several of the columns could hold the values (" + names(left) + ")", choices);
  }

  /** The question for a table that has catch or escapement, but no run. */
  Refusal sumOfParts() {
    List<Choice> choices = new ArrayList<>();
    if (left.size() > 1 && !any(Heading::isTotal)) {
      choices.add(choice(left, "the run is their sum"));
    }
    left.forEach(i -> choices.add(choice(List.of(i), "it is the whole run")));
    return Refusal.ask("no column holds the runs: the header has " + columns.header(), choices);
  }

  private Refusal none() {
    List<Choice> choices = new ArrayList<>();
    if (columns.candidates().isEmpty() && !columns.figures().isEmpty()) {
      choices.add(
          Choice.of(ImportOption.KIND, "covariates", "they are no fish, but may bear on the run"));
    }
    columns.candidates().forEach(i -> choices.add(choice(List.of(i), "")));
    choices.add(Choice.typed(ImportOption.COLUMN, "value=", "HEADER"));
    return Refusal.ask(
        "no column holds the " + kind.key() + ": the header has " + columns.header(), choices);
  }

  Choice choice(List<Integer> chosen, String label) {
    return Choice.of(
        ImportOption.COLUMN,
        chosen.stream()
            .map(i -> "value=" + columns.header().reference(i))
            .collect(Collectors.joining(";")),
        label.isEmpty() && !columns.header().reference(chosen.get(0)).equals(name(chosen.get(0)))
            ? name(chosen.get(0))
            : label);
  }

  String name(int column) {
    return Words.quotable(columns.heading(column).text());
  }

  String names(List<Integer> some) {
    return some.stream().limit(20).map(this::name).collect(Collectors.joining(", "));
  }

  boolean isNamed(Heading heading) {
    return heading.kind() != null && kind.goesBy(heading.kind());
  }

  boolean isDefinedPlace(Heading heading) {
    return source.places().isDefined(kind, heading.text());
  }

  boolean mayBePlace(Heading heading) {
    // Agencies go by their initials, and quantiles by p10 or p90.
    boolean other =
        kind == Kind.LENGTH
            || (kind == Kind.PRESEASON && heading.text().matches("[\\p{Lu}&-]+|\\p{L}\\d+"));
    return isDefinedPlace(heading) || (!other && Terms.mayBePlace(heading) && !isPart(heading));
  }

  /** Whether it heads a sex, an hour, an age of a season's run, or the like. */
  boolean isPart(Heading heading) {
    boolean hour = kind == Kind.ESCAPEMENT && heading.text().matches("[01]?\\d|2[0-4]");
    return (Terms.isPart(heading) || hour || (kind.isAnnual() && heading.namesAge()))
        && !isDefinedPlace(heading);
  }

  void prefer(Predicate<Heading> test, String reason) {
    preferColumns(i -> test.test(columns.heading(i)), reason);
  }

  /** Keeps the columns that pass, unless none does. */
  void preferColumns(Predicate<Integer> test, String reason) {
    Set<Integer> kept =
        left.stream().filter(test).collect(Collectors.toCollection(LinkedHashSet::new));
    if (!kept.isEmpty()) {
      left.stream().filter(i -> !kept.contains(i)).forEach(i -> columns.leaveOut(i, reason));
      left = List.copyOf(kept);
    }
  }

  boolean any(Predicate<Heading> test) {
    return left.stream().map(columns::heading).anyMatch(test);
  }

  boolean all(Predicate<Heading> test) {
    return !any(test.negate());
  }

  List<Integer> matching(Predicate<Heading> test) {
    return left.stream().filter(i -> test.test(columns.heading(i))).toList();
  }
}
