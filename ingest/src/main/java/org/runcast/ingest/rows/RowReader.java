package org.runcast.ingest.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.runcast.events.LengthBasis;
import org.runcast.events.LengthKind;
import org.runcast.ingest.cell.Ages;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.layout.Heading;
import org.runcast.ingest.layout.Kind;
import org.runcast.ingest.layout.Layout;
import org.runcast.ingest.layout.Slot;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.rows.Observation.Sample;
import org.runcast.ingest.table.Row;

/** Turns one value of one row into an observation. */
final class RowReader {
  private static final List<String> YES = List.of("true", "yes", "y", "1", "x");
  private static final List<String> NO = List.of("false", "no", "n", "0");

  private static final Set<String> NO_NAME =
      Set.of("NA", "N/A", "n/a", "NaN", "nan", "NULL", "null");

  private static final int MOST_REMEMBERED = 1000;

  private final Map<String, Integer> oceanAges = new HashMap<>();
  private final Layout layout;
  private final Notes notes;
  private final Spellings spellings;
  private final NumberReader numbers;
  private final MomentReader moments;
  private final Map<String, LengthKind> lengthKinds = new HashMap<>();

  RowReader(Layout layout, Spellings spellings, Notes notes) {
    this.layout = layout;
    this.spellings = spellings;
    this.notes = notes;
    numbers = new NumberReader(layout, notes);
    moments = new MomentReader(layout, notes);
  }

  /**
   * Null if there is nothing to send.
   *
   * @throws Refusal if a cell is bad or ambiguous
   */
  @Nullable Observation read(Row row, Slot slot) {
    String cell = row.cell(slot.column());
    boolean retracted = retracted(layout.text(row, slot, Role.RETRACTED));
    if (!retracted && numbers.isMissing(cell, slot)) {
      notes.count("Blank or missing values, which are not zeros and were left out");
      return null;
    }
    Moment moment = moments.read(row, slot);
    Double value = retracted ? null : numbers.read(cell, slot);
    Sample sample = null;
    if (slot.kind() == Kind.LENGTH) {
      int age = oceanAge(row, slot);
      if (age == Ages.UNREAD && !(retracted && slot.basis() == LengthBasis.FISH)) {
        notes.count("Lengths left out because the ocean age was not read");
        return null;
      }
      sample =
          new Sample(
              Math.max(age, 0),
              count(row, slot),
              optional(row, slot, Role.ID),
              lengthKind(row, slot));
    }
    String place = place(row, slot);
    return new Observation(
        row.line(),
        slot,
        moment,
        place,
        slot.kind() == Kind.RETURNS_BY_AGE
            ? layout.text(row, slot, Role.AGE).toLowerCase(Locale.ROOT).replace(',', '.')
            : district(row, slot, place),
        sample,
        value,
        moments.knownFrom(row, slot),
        moments.reportedAt(row, slot));
  }

  private boolean retracted(String cell) {
    if (Words.isMissing(cell) || NO.contains(cell.toLowerCase(Locale.ROOT))) {
      return false;
    } else if (!YES.contains(cell.toLowerCase(Locale.ROOT))) {
      throw Refusal.bad(layout.name(Role.RETRACTED), cell, "must be true or false");
    }
    return true;
  }

  private String place(Row row, Slot slot) {
    if (slot.kind().isAnnual() && !slot.kind().isByStock()) {
      return slot.kind() == Kind.PRESEASON ? spellings.of(optional(row, slot, Role.SOURCE)) : "";
    }
    String place = optional(row, slot, slot.placeRole());
    if (place.isEmpty() && slot.kind() != Kind.LENGTH && !slot.kind().isByStock()) {
      throw Refusal.bad(
          layout.name(slot.placeRole()),
          layout.text(row, slot, slot.placeRole()),
          "the value needs a place");
    }
    return spellings.of(place);
  }

  private String district(Row row, Slot slot, String river) {
    if (slot.kind() != Kind.ESCAPEMENT) {
      return "";
    }
    String named = optional(row, slot, Role.DISTRICT);
    return named.isEmpty() ? spellings.districtOf(river) : spellings.of(named);
  }

  /** Names such as "MM" or "ND" are real, so only the plainest blanks count as no name. */
  private String optional(Row row, Slot slot, Role role) {
    String cell = layout.text(row, slot, role);
    return NO_NAME.contains(cell) || (cell.startsWith("#") && Words.isMissing(cell)) ? "" : cell;
  }

  private int oceanAge(Row row, Slot slot) {
    if (slot.given().containsKey(Role.OCEAN_AGE) || layout.columns().has(Role.OCEAN_AGE)) {
      String cell = layout.text(row, slot, Role.OCEAN_AGE);
      int age = Numeral.of(cell).whole();
      if (age < 0 && Ages.ocean(cell) != Ages.UNREAD) {
        throw Refusal.bad(
            layout.name(Role.OCEAN_AGE), cell, "not a whole number of winters at sea");
      }
      return age < 0 ? Ages.UNREAD : age;
    }
    String cell = layout.text(row, slot, Role.AGE);
    int age =
        oceanAges.size() < MOST_REMEMBERED
            ? oceanAges.computeIfAbsent(cell, Ages::ocean)
            : Ages.ocean(cell);
    if (age == Ages.INVALID) {
      throw Refusal.bad(layout.name(Role.AGE), cell, "not an age such as 1.2 or 12");
    } else if (age == Ages.AMBIGUOUS) {
      throw Refusal.ask(
          layout.name(Role.AGE),
          cell,
          "may be the ocean age, the total age, or an age such as 0."
              + cell
              + " cut short. If the column holds ocean ages, give --column ocean-age="
              + layout.name(Role.AGE),
          ImportOption.COLUMN);
    }
    return age;
  }

  private @Nullable Integer count(Row row, Slot slot) {
    String cell = layout.text(row, slot, Role.COUNT);
    if (slot.basis() == LengthBasis.FISH || Words.isMissing(cell)) {
      return null;
    }
    int count =
        Numeral.of(cell.replaceAll("(?<=\\d)[,.](?=\\d{3}$)(?!000$)|,(?=000$)", "")).whole();
    if (count < 0) {
      throw Refusal.bad(layout.name(Role.COUNT), cell, "not a whole number of fish");
    }
    return count;
  }

  private LengthKind lengthKind(Row row, Slot slot) {
    String cell = layout.text(row, slot, Role.LENGTH_KIND);
    if (Words.isMissing(cell) || cell.equalsIgnoreCase("unstated")) {
      return slot.lengthKind();
    }
    LengthKind kind = lengthKinds.get(cell);
    if (kind == null) {
      kind = Heading.lengthKind(cell);
      if (kind == LengthKind.UNSTATED) {
        throw Refusal.bad(
            layout.name(Role.LENGTH_KIND), cell, "must be mid-eye to fork, snout to fork or other");
      } else if (lengthKinds.size() < MOST_REMEMBERED) {
        lengthKinds.put(cell, kind);
      }
    }
    return kind;
  }
}
