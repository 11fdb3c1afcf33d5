package org.runcast.ingest.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.table.Row;
import org.runcast.ingest.table.Table;

/** How to read a table: where its values are, and what tells their date, place and age. */
public record Layout(Table table, Source source, Columns columns, List<Slot> slots) {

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
    return switch (role) {
      case DISTRICT, RIVER, STATION, PLACE, STOCK, NAME ->
          role == slot.placeRole() || (role == Role.DISTRICT && slot.kind() == Kind.ESCAPEMENT);
      case AGE ->
          slot.kind() == Kind.RETURNS_BY_AGE
              || (slot.kind() == Kind.LENGTH && !columns.has(Role.OCEAN_AGE));
      case OCEAN_AGE, COUNT, ID, LENGTH_KIND -> slot.kind() == Kind.LENGTH;
      case SOURCE -> slot.kind() == Kind.PRESEASON;
      default -> true;
    };
  }
}
