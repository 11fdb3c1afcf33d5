package org.runcast.ingest.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;

/** A column that holds no values, but may tell apart the rows of one day and place. */
public record Label(int column, String name, Sort sort) {
  /** What it means that two rows differ in it. */
  public enum Sort {
    /** They are groups of fish that add up, such as gears or sexes. */
    GROUP,
    /** They are stints that add up, such as periods or sets. */
    STINT,
    /** They are sorts of records, such as directions, and may not add up. */
    CLASS,
    /** They measure different things, on whichever days they lie. */
    MEANING,
    REMARK,
    UNKNOWN
  }

  public boolean isPart() {
    return sort == Sort.GROUP || sort == Sort.STINT;
  }

  /** The labels beside one slot's values. */
  static List<Label> beside(Slot slot, List<Slot> slots, Columns columns) {
    Set<Integer> values = slots.stream().map(Slot::column).collect(Collectors.toSet());
    List<Label> labels = new ArrayList<>();
    for (int i = 0; i < columns.header().width(); i++) {
      Sort sort = values.contains(i) || columns.isAcross(i) ? null : sort(slot, columns, i);
      if (sort != null) {
        labels.add(new Label(i, Words.quotable(columns.header().name(i)), sort));
      }
    }
    return labels;
  }

  /** Null for a column that is part of a value's identity, or holds other figures. */
  private static @Nullable Sort sort(Slot slot, Columns columns, int column) {
    Role role = columns.roleOf(column);
    if (role == null) {
      // Readings of one time may differ by their depth.
      boolean depth = slot.kind().isReading() && columns.heading(column).rest().contains("depth");
      return sort(
          columns.heading(column),
          !depth && (columns.isFigures(column) || columns.isEmpty(column)));
    }
    return role == slot.placeRole() && slot.kind().hasPlace() && !slot.given().containsKey(role)
        ? null
        : sort(slot.kind(), role);
  }

  private static @Nullable Sort sort(Heading heading, boolean figures) {
    if (Terms.isRemarks(heading)) {
      return Sort.REMARK;
    } else if (Terms.isMeaning(heading)) {
      return Sort.MEANING;
    } else if (figures
        && (heading.text().matches("#?")
            || Terms.isMeasure(heading)
            || (heading.isUnderstood() && !Terms.isCodes(heading)))) {
      return null;
    } else if (Terms.isGroups(heading) || Terms.isStints(heading)) {
      return Terms.isGroups(heading) ? Sort.GROUP : Sort.STINT;
    }
    return Terms.isClasses(heading) ? Sort.CLASS : Sort.UNKNOWN;
  }

  private static @Nullable Sort sort(Kind kind, Role role) {
    return switch (role) {
      case DATE, TIME -> kind.isAnnual() ? Sort.CLASS : Sort.STINT;
      case DISTRICT, RIVER, STATION, PLACE, STOCK ->
          kind.isAnnual() || (kind == Kind.CATCH && role != Role.DISTRICT)
              ? Sort.GROUP
              : Sort.CLASS;
      case AGE, OCEAN_AGE, FRESH_AGE, BROOD_YEAR, ID -> Sort.GROUP;
      case YEAR, SPECIES, SOURCE, NAME -> Sort.CLASS;
      default -> null;
    };
  }
}
