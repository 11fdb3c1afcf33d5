package org.runcast.ingest.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.cell.MonthNames;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Phrase;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.report.Choice;

/** A header's columns: those that say when, where and of what, and why others are left out. */
public final class Columns {
  private static final Pattern WITH_UNIT = Pattern.compile("-?[\\d.,]+ ?°? ?\\p{L}{1,6}");

  private final Header header;
  private final List<Heading> headings = new ArrayList<>();
  private final Map<Role, Integer> roles = new EnumMap<>(Role.class);
  private final Set<Role> stated = EnumSet.noneOf(Role.class);
  private final List<Integer> statedValues = new ArrayList<>();
  private final Map<Integer, String> reasons = new HashMap<>();
  private final @Nullable Across across;
  private final @Nullable ForecastR forecastR;
  private final boolean byBrood;

  /** The roles' columns once they are known, since every row asks for them. */
  private final int @Nullable [] settled;

  Columns(Header header, ImportOptions options, Hints hints) {
    this.header = header;
    for (int i = 0; i < header.width(); i++) {
      Heading own = Heading.of(header.row().cell(i) + (isTerseCount(i) ? " count" : ""));
      String qualifier = header.qualifiers().get(i);
      headings.add(
          own.role() != null || qualifier.isEmpty()
              ? own
              : Heading.of(own.text() + " " + qualifier));
      if (own.role() != null && fits(own.role(), i)) {
        roles.merge(own.role(), i, (held, next) -> rank(next) < rank(held) ? next : held);
      }
    }
    options.pairs(ImportOption.COLUMN).forEach(this::obey);
    keepToBlock();
    forecastR = ForecastR.of(header);
    Optional<Kind> kind = options.choice(ImportOption.KIND, Kind.class).or(hints::standardKind);
    if (!options.has(ImportOption.KIND) && kind.equals(Optional.of(Kind.PRESEASON))) {
      takeDateAsIssued();
    }
    boolean yearly = kind.filter(k -> k.isAnnual() || k == Kind.COVARIATES).isPresent();
    Across found = Across.find(header.row().cells(), headings, roles.keySet());
    across = found != null && holdsValues(found, yearly) ? found : null;
    inferDate(yearly);
    inferSpecies();
    settleDay();
    byBrood = !hasDay() && (has(Role.YEAR) ? isYearOfBrood(hints) : has(Role.BROOD_YEAR));
    settled = Stream.of(Role.values()).mapToInt(this::of).toArray();
  }

  /** "Weir" and "#" head counts if their figures rise and fall, as names and row numbers do not. */
  private boolean isTerseCount(int column) {
    return header.row().cell(column).matches("(?i)#|weir|dam|sonar|tower")
        && new Arithmetic(header).wavers(column, -1)
        && Set.copyOf(header.values(column)).size() * 2 > header.values(column).size();
  }

  /** "By" may head initials, "Name" a covariate's values, and "Length type" an agency's codes. */
  private boolean fits(Role role, int column) {
    return switch (role) {
      case BROOD_YEAR -> isEmpty(column) || mostly(column, Across::isYear);
      case NAME, LENGTH_KIND -> !isFigures(column);
      default -> true;
    };
  }

  private void takeDateAsIssued() {
    if (roles.containsKey(Role.YEAR) && roles.containsKey(Role.DATE)) {
      roles.putIfAbsent(Role.ISSUED, roles.remove(Role.DATE));
    }
  }

  private int rank(int column) {
    Role role = Objects.requireNonNull(headings.get(column).role());
    return Math.max(0, role.headers().indexOf(Words.key(header.row().cell(column))));
  }

  private void obey(Map.Entry<String, String> pair) {
    Role role = Objects.requireNonNull(Role.byKey(pair.getKey()));
    stated.add(role);
    if (pair.getValue().equalsIgnoreCase("none")) {
      roles.remove(role);
      return;
    }
    int column = header.column(pair.getValue(), ImportOption.COLUMN);
    roles.values().remove(column);
    if (role != Role.VALUE) {
      roles.put(role == Role.MONTH_DAY ? Role.DATE : role, column);
    } else if (!statedValues.contains(column)) {
      statedValues.add(column);
    }
  }

  /** Of tables side by side, the one whose values were chosen has its own dates and places. */
  private void keepToBlock() {
    if (!statedValues.isEmpty()) {
      List<String> before = header.row().cells().subList(0, statedValues.get(0));
      roles.replaceAll(
          (role, column) ->
              stated.contains(role)
                  ? column
                  : Math.max(column, before.lastIndexOf(header.row().cell(column))));
    }
  }

  /** Last year's counts beside this year's dated ones are there for comparison. */
  private boolean holdsValues(Across found, boolean yearly) {
    if (yearly && found.role() != Role.YEAR) {
      return false;
    } else if (!statedValues.isEmpty()) {
      return found.labels().keySet().containsAll(statedValues);
    }
    return !roles.containsKey(Role.DATE)
        || !mostly(of(Role.DATE), cell -> cell.matches(".*(\\d{4}|\\d\\D\\w+\\D\\d).*"))
        || candidates().stream()
            .noneMatch(
                i ->
                    !found.labels().containsKey(i)
                        && isFigures(i)
                        && heading(i).isPlain()
                        && !heading(i).mean()
                        && (!heading(i).toDate()
                            || found.labels().keySet().stream()
                                .allMatch(label -> heading(label).toDate())));
  }

  private IntStream free() {
    return all().filter(i -> !hasRole(i) && !statedValues.contains(i) && !isAcross(i));
  }

  /** Where no header names the date, the cells may show which column does. */
  private void inferDate(boolean yearly) {
    boolean daily =
        !yearly
            && candidates().stream()
                .map(i -> heading(i).kind())
                .noneMatch(kind -> kind != null && kind.isAnnual());
    int[] dates =
        free()
            .filter(i -> mostly(i, cell -> Across.isDate(cell) && Across.openingYear(cell) < 0))
            .filter(i -> !has(Role.YEAR) || !Terms.isMilestone(heading(i)))
            .toArray();
    boolean soleDate = dates.length == 1 && !has(Role.MONTH) && (!hasDay() || isClockOnly());
    boolean untimed = roles.keySet().stream().noneMatch(Role::tellsWhen);
    if (soleDate && daily) {
      roles.put(Role.DATE, dates[0]);
    } else if (untimed && free().anyMatch(i -> i == 0)) {
      inferFirstColumn();
    }
  }

  /** R and pandas leave the first column unnamed. */
  private void inferFirstColumn() {
    if (mostly(0, cell -> Across.isYear(cell) || Across.openingYear(cell) > 0)) {
      roles.put(Role.YEAR, 0);
    } else if (mostly(0, cell -> MonthNames.number(cell) > 0)) {
      roles.put(Role.MONTH, 0);
    } else if (mostly(0, Across::isDate)) {
      roles.put(Role.DATE, 0);
    }
  }

  private void inferSpecies() {
    if (!has(Role.SPECIES) && !stated.contains(Role.SPECIES)) {
      free()
          .filter(
              i ->
                  heading(i).role() == null
                      && !isFigures(i)
                      && mostly(i, cell -> Terms.isOfSpecies(Heading.of(cell))))
          .findFirst()
          .ifPresent(i -> roles.put(Role.SPECIES, i));
    }
  }

  private boolean isClockOnly() {
    return !has(Role.DATE)
        && roles.containsKey(Role.TIME)
        && !mostly(of(Role.TIME), Across::isDate);
  }

  /** Without a month, "Day" is a date or a day of the year. */
  private void settleDay() {
    Integer column = roles.get(Role.DAY);
    if (column == null || has(Role.MONTH)) {
      return;
    }
    roles.remove(Role.DAY);
    if (mostly(column, Across::isDate)) {
      roles.putIfAbsent(Role.DATE, column);
    } else if (header.values(column).stream().anyMatch(cell -> Numeral.of(cell).whole() > 31)) {
      roles.putIfAbsent(Role.DAY_OF_YEAR, column);
    } else if (!hasDay()) {
      throw Refusal.ask(
          "\"Day\" has no month beside it",
          choice(Role.DAY_OF_YEAR, column, "it is the day of the year"));
    }
  }

  /** Spawners beside their recruits, or outnumbering the return, make a brood table. */
  private boolean isYearOfBrood(Hints hints) {
    Phrase cells = new Phrase(String.join(" | ", header.row().cells()));
    boolean recruits =
        headings.stream().anyMatch(h -> h.kind() == Kind.ESCAPEMENT)
            && (cells.take("recruits rs rps perspawner") || outnumberReturn())
            && !cells.take("run");
    boolean ofReturn =
        stated.contains(Role.YEAR)
            || (of(Role.YEAR) >= 0
                && new Phrase(header.name(of(Role.YEAR))).take("return run ret calendar"));
    return (hints.says("brood") || recruits) && !ofReturn;
  }

  private boolean outnumberReturn() {
    List<Integer> parents =
        candidates().stream().filter(i -> heading(i).kind() == Kind.ESCAPEMENT).toList();
    List<Integer> returns =
        candidates().stream()
            .filter(i -> heading(i).kind() == Kind.RUNS && !heading(i).namesAge())
            .toList();
    return parents.size() == 1
        && returns.size() == 1
        && heading(parents.get(0)).unit() == heading(returns.get(0)).unit()
        && new Arithmetic(header).exceedsAtTimes(parents.get(0), returns.get(0));
  }

  /** The answer that gives a column a role. */
  public Choice choice(Role role, int column, String label) {
    return Choice.of(ImportOption.COLUMN, role.key() + "=" + header.reference(column), label);
  }

  private IntStream all() {
    return IntStream.range(0, header.width());
  }

  boolean mostly(int column, Predicate<String> test) {
    List<String> values = header.values(column);
    return values.stream().filter(test).count() * 2 > values.size();
  }

  /** Whether the first rows have nothing in it. */
  boolean isEmpty(int column) {
    return header.values(column).isEmpty();
  }

  boolean isFigures(int column) {
    return mostly(
        column,
        cell ->
            Numeral.of(cell).isNumber()
                || (WITH_UNIT.matcher(cell).matches() && !Across.isDate(cell)));
  }

  public Header header() {
    return header;
  }

  public Heading heading(int column) {
    return headings.get(column);
  }

  /** The column with a role, or -1. */
  public int of(Role role) {
    return settled == null ? roles.getOrDefault(role, -1) : settled[role.ordinal()];
  }

  /** Whether a column, or the labels across, give this. */
  public boolean has(Role role) {
    return of(role) >= 0 || (across != null && across.role() == role);
  }

  /** Whether the user said which column has this role, or that none has. */
  public boolean isStated(Role role) {
    return stated.contains(role);
  }

  @Nullable Role roleOf(int column) {
    return roles.keySet().stream().filter(role -> of(role) == column).findFirst().orElse(null);
  }

  boolean hasRole(int column) {
    return roles.containsValue(column);
  }

  boolean hasDay() {
    return has(Role.DATE) || has(Role.TIME) || has(Role.DAY_OF_YEAR) || has(Role.DAY);
  }

  public boolean hasAge() {
    return has(Role.AGE) || has(Role.OCEAN_AGE);
  }

  /** Whether its years are those in which the fish were spawned. */
  public boolean byBrood() {
    return byBrood;
  }

  public @Nullable Across across() {
    return across;
  }

  boolean isAcross(int column) {
    return across != null && across.labels().containsKey(column);
  }

  public @Nullable ForecastR forecastR() {
    return forecastR;
  }

  /** The columns that the user named as values. */
  List<Integer> statedValues() {
    return statedValues;
  }

  /** The columns with no role that hold figures, or whose header says that they should. */
  List<Integer> figures() {
    return all()
        .filter(
            i ->
                of(Role.COUNT) == i
                    || (!hasRole(i)
                        && (heading(i).role() == null || heading(i).role() == Role.COUNT)))
        .filter(
            i ->
                isFigures(i)
                    || heading(i).isPlain()
                    || (isEmpty(i) && !heading(i).text().isEmpty()))
        .boxed()
        .toList();
  }

  /** The columns of figures that may be values. "Count" is one, except beside lengths. */
  List<Integer> candidates() {
    return figures().stream().filter(i -> !Terms.isMeasure(heading(i)) && !isCodes(i)).toList();
  }

  private boolean isCodes(int column) {
    return Terms.isCodes(heading(column))
        || (column == 0 && !heading(0).isUnderstood() && new Arithmetic(header).countsRows(0));
  }

  /** The columns of a table of covariates that may hold values, whatever they are called. */
  List<Integer> covariates() {
    return all()
        .filter(i -> Optional.ofNullable(roleOf(i)).filter(Role::placesCovariate).isEmpty())
        .filter(
            i ->
                !heading(i).text().isEmpty()
                    && (isFigures(i) || (isEmpty(i) && !Terms.isRemarks(heading(i)))))
        .boxed()
        .toList();
  }

  /** The role whose column names the place of this kind of value, if any does. */
  public @Nullable Role placeRole(Kind kind) {
    return kind.placeRoles().stream().filter(roles::containsKey).findFirst().orElse(null);
  }

  void leaveOut(int column, String reason) {
    reasons.putIfAbsent(column, reason);
  }

  /** Why a column that was not used is left out. */
  String reason(int column) {
    Heading heading = heading(column);
    Kind kind =
        heading.kind() == Kind.ESCAPEMENT && !hasDay() && !heading.namesAge()
            ? Kind.SPAWNERS
            : heading.kind();
    if (reasons.containsKey(column)) {
      return reasons.get(column);
    } else if (isEmpty(column)) {
      return "blank in the first rows";
    } else if (!isFigures(column) || heading.role() != null || isCodes(column)) {
      return "labels";
    } else if (Terms.isMeasure(heading) || Heading.isSummary(heading.text())) {
      return "figures about the values";
    }
    return kind == null || kind.isAnnual() == hasDay()
        ? "not understood"
        : "to import it, give --kind " + kind.key();
  }
}
