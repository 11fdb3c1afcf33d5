package org.runcast.ingest.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.report.Choice;
import org.runcast.ingest.table.Row;
import org.runcast.ingest.table.Table;

/** How to read a table: where its values are, and what tells their date, place and age. */
public record Layout(Table table, Source source, Hints hints, Columns columns, List<Slot> slots) {

  /** What a row says about one of its values; empty if nothing. */
  public String text(Row row, Slot slot, Role role) {
    String given = slot.given().get(role);
    if (given != null) {
      return given;
    }
    int column = columns.of(role);
    return column < 0 ? "" : row.cell(column);
  }

  /** What to call a role in a message. */
  public String name(Role role) {
    return columns.of(role) < 0 ? role.key() : columns.header().name(columns.of(role));
  }

  public boolean isData(Row row) {
    return row.line() > columns.header().lastLine();
  }

  public List<Label> labels(Slot slot) {
    return Label.beside(slot, slots, columns);
  }

  /** The first few different texts in a column, in the rows that have a value. */
  public List<String> texts(int column, int most) {
    Set<String> texts = new LinkedHashSet<>();
    table.scan(
        row -> {
          if (isData(row) && hasNumber(row)) {
            texts.add(row.cell(column));
          }
          return texts.size() < most;
        });
    return List.copyOf(texts);
  }

  public boolean hasNumber(Row row) {
    for (Slot slot : slots) {
      if (Numeral.of(row.cell(slot.column())).isNumber()) {
        return true;
      }
    }
    return false;
  }

  /** The answers that would read some other column of figures. */
  public List<Choice> otherFigures() {
    return columns.candidates().stream()
        .filter(i -> columns.isFigures(i) && !isUsed(i) && columns.heading(i).species().isEmpty())
        .filter(
            i ->
                Optional.ofNullable(columns.heading(i).kind())
                    .map(slots.get(0).kind()::goesBy)
                    .orElse(true))
        .map(i -> columns.choice(Role.VALUE, i, ""))
        .toList();
  }

  /** The columns that are not used, each with its reason; empty if all are. */
  Optional<String> leftOut() {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    for (int i = 0; i < columns.header().width(); i++) {
      String text = columns.heading(i).text();
      if (!isUsed(i) && !(text.isEmpty() && columns.isEmpty(i))) {
        byReason
            .computeIfAbsent(columns.reason(i), reason -> new ArrayList<>())
            .add(Words.quotable(text.isEmpty() ? columns.header().name(i) : text));
      }
    }
    return byReason.entrySet().stream()
        .map(reason -> String.join(", ", reason.getValue()) + " (" + reason.getKey() + ")")
        .reduce((a, b) -> a + "; " + b);
  }

  private boolean isUsed(int column) {
    Role role = columns.roleOf(column);
    return slots.stream()
        .anyMatch(slot -> slot.column() == column || (role != null && uses(slot, role)));
  }

  /** Each header that is used, with its meaning. */
  public Map<String, String> meanings() {
    Map<String, String> meanings = new LinkedHashMap<>();
    for (Role role : Role.values()) {
      if (columns.of(role) >= 0 && slots.stream().anyMatch(slot -> uses(slot, role))) {
        meanings.put(name(role), role.key());
      }
    }
    Across across = columns.across();
    if (across == null) {
      slots.forEach(slot -> meanings.put(columns.header().name(slot.column()), slot.describe()));
    } else {
      meanings.put(
          columns.header().name(slots.get(0).column())
              + " to "
              + columns.header().name(slots.get(slots.size() - 1).column()),
          slots.get(0).describe() + " by " + across.role().key());
    }
    return meanings;
  }

  private boolean uses(Slot slot, Role role) {
    Kind kind = slot.kind();
    return !slot.given().containsKey(role)
        && switch (role) {
          case DISTRICT, RIVER, STATION, PLACE, STOCK, NAME ->
              (role == slot.placeRole() && kind.hasPlace())
                  || (role == Role.DISTRICT && kind == Kind.ESCAPEMENT);
          case AGE ->
              kind == Kind.RETURNS_BY_AGE || (kind == Kind.LENGTH && !columns.has(Role.OCEAN_AGE));
          case OCEAN_AGE ->
              kind == Kind.LENGTH || (kind == Kind.RETURNS_BY_AGE && !columns.has(Role.AGE));
          case FRESH_AGE -> kind == Kind.RETURNS_BY_AGE && !columns.has(Role.AGE);
          case BROOD_YEAR -> kind.isByStock();
          case COUNT, ID, LENGTH_KIND -> kind == Kind.LENGTH;
          case SOURCE -> kind == Kind.PRESEASON;
          case KNOWN_FROM, ISSUED -> kind == Kind.PRESEASON || kind == Kind.COVARIATES;
          default -> true;
        };
  }
}
