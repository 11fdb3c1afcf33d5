package org.runcast.ingest.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.cell.MonthNames;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;

/** The columns that say when, where and of what: everything in a header but the values. */
public final class Columns {
  private final Header header;
  private final List<Heading> headings = new ArrayList<>();
  private final Map<Role, Integer> roles = new EnumMap<>(Role.class);
  private final List<Integer> statedValues = new ArrayList<>();
  private final @Nullable Across across;

  Columns(Header header, ImportOptions options) {
    this.header = header;
    for (int i = 0; i < header.width(); i++) {
      Heading own = Heading.of(header.row().cell(i));
      String qualifier = header.qualifiers().get(i);
      headings.add(
          own.role() != null || qualifier.isEmpty()
              ? own
              : Heading.of(own.text() + " " + qualifier));
      recognise(i, own.role());
    }
    options.pairs(ImportOption.COLUMN).forEach(this::obey);
    across = statedValues.isEmpty() ? Across.find(header.row().cells(), roles.keySet()) : null;
    if (roles.keySet().stream().noneMatch(Role::tellsWhen)) {
      inferFirstColumn();
    }
    settleDay();
  }

  private void recognise(int column, @Nullable Role role) {
    if (role != null) {
      roles.merge(role, column, (held, next) -> rank(role, next) < rank(role, held) ? next : held);
    }
  }

  private int rank(Role role, int column) {
    return Math.max(0, role.headers().indexOf(Words.key(header.row().cell(column))));
  }

  private void obey(Map.Entry<String, String> pair) {
    Role role = Role.byKey(pair.getKey());
    if (pair.getValue().equalsIgnoreCase("none")) {
      roles.remove(role);
      return;
    }
    int column = header.column(pair.getValue(), ImportOption.COLUMN);
    roles.values().remove(column);
    if (role == Role.VALUE) {
      statedValues.add(column);
    } else if (role != null) {
      roles.put(role, column);
    }
  }

  /** R and pandas leave the first column unnamed; its values show what it is. */
  private void inferFirstColumn() {
    if (roles.containsValue(0) || (across != null && across.labels().containsKey(0))) {
      return;
    }
    if (mostly(0, Across::isYear)) {
      roles.put(Role.YEAR, 0);
    } else if (mostly(0, cell -> MonthNames.number(cell) > 0)) {
      roles.put(Role.MONTH, 0);
    } else if (mostly(0, Across::isDate)) {
      roles.put(Role.DATE, 0);
    }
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
          "\"Day\" has no month beside it. If it is the day of the year, give --column day-of-year="
              + header.name(column),
          ImportOption.COLUMN);
    }
  }

  boolean mostly(int column, Predicate<String> test) {
    List<String> values = header.values(column);
    return values.stream().filter(test).count() * 2 > values.size();
  }

  public Header header() {
    return header;
  }

  public Heading heading(int column) {
    return headings.get(column);
  }

  /** The column with a role, or -1. */
  public int of(Role role) {
    return roles.getOrDefault(role, -1);
  }

  /** Whether a column, or the labels across, give this. */
  public boolean has(Role role) {
    return roles.containsKey(role) || (across != null && across.role() == role);
  }

  boolean hasRole(int column) {
    return roles.containsValue(column);
  }

  boolean hasDay() {
    return has(Role.DATE) || has(Role.TIME) || has(Role.DAY_OF_YEAR) || has(Role.DAY);
  }

  public @Nullable Across across() {
    return across;
  }

  /** The columns that the user named as values. */
  List<Integer> statedValues() {
    return statedValues;
  }

  /** The named columns that may hold values. "Count" is one, except beside lengths. */
  List<Integer> free() {
    List<Integer> free = new ArrayList<>();
    for (int i = 0; i < header.width(); i++) {
      Heading heading = headings.get(i);
      boolean taken =
          (heading.role() != null && heading.role() != Role.COUNT)
              || (roles.containsValue(i) && of(Role.COUNT) != i);
      if (!taken && !heading.text().isEmpty() && !heading.isAside()) {
        free.add(i);
      }
    }
    return free;
  }

  /** The columns of a table of covariates that may hold values, whatever they are called. */
  List<Integer> covariates() {
    Set<Integer> taken = new HashSet<>();
    roles.forEach(
        (role, column) ->
            taken.add(
                role.tellsWhen() || role == Role.NAME || role.compareTo(Role.FISHERY) >= 0
                    ? column
                    : -1));
    return IntStream.range(0, header.width())
        .filter(i -> !taken.contains(i) && !header.row().cell(i).isEmpty())
        .filter(i -> header.values(i).isEmpty() || mostly(i, cell -> Numeral.of(cell).isNumber()))
        .boxed()
        .toList();
  }

  /** The role whose column names the place of this kind of value, if any does. */
  public @Nullable Role placeRole(Kind kind) {
    return kind.placeRoles().stream().filter(roles::containsKey).findFirst().orElse(null);
  }
}
