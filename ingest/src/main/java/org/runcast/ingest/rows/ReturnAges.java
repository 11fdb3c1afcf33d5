package org.runcast.ingest.rows;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.cell.AgeNotation;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.layout.Columns;
import org.runcast.ingest.layout.Layout;
import org.runcast.ingest.layout.Slot;
import org.runcast.ingest.layout.Terms;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.table.Row;

/** Reads the ages of a table of returns, taking their notation from the table as a whole. */
final class ReturnAges {
  private static final int MOST_AGES = 200;

  private final Layout layout;
  private final Columns columns;
  private final Notes notes;
  private @Nullable List<AgeNotation> fitting;

  ReturnAges(Layout layout, Notes notes) {
    this.layout = layout;
    this.notes = notes;
    columns = layout.columns();
  }

  /** The age as events hold it; empty for a row of totals. */
  String read(Row row, Slot slot) {
    boolean written = slot.given().containsKey(Role.AGE) || columns.has(Role.AGE);
    if (!written && !columns.has(Role.OCEAN_AGE)) {
      return String.valueOf(
          Numeral.year(layout.text(row, slot, Role.YEAR))
              - Numeral.year(layout.text(row, slot, Role.BROOD_YEAR)));
    }
    Role role = written ? Role.AGE : Role.OCEAN_AGE;
    String cell = layout.text(row, slot, role);
    String named = written ? AgeNotation.named(cell) : "x." + Numeral.of(cell).whole();
    if (named.matches("x\\.\\d")) {
      return freshAge(row, slot) + named.substring(1);
    }
    String age = named.startsWith("x") ? "" : notation(cell).read(named);
    if (age.isEmpty() && Terms.sense("", cell) != Terms.Sense.TOTAL) {
      throw Refusal.bad(layout.name(role), cell, "not an age such as 1.3, 13, 5, jack or adult");
    }
    return age;
  }

  private String freshAge(Row row, Slot slot) {
    return columns.has(Role.FRESH_AGE)
        ? String.valueOf(Numeral.of(layout.text(row, slot, Role.FRESH_AGE)).whole())
        : layout
            .source()
            .options()
            .get(ImportOption.FRESH_AGE)
            .orElseThrow(
                () ->
                    Refusal.ask(
                        "the ages count only winters at sea, and need the usual winters in fresh water",
                        ImportOption.FRESH_AGE,
                        "1",
                        "0",
                        "2"));
  }

  private AgeNotation notation(String cell) {
    if (fitting == null) {
      fitting =
          layout
              .source()
              .options()
              .choice(ImportOption.AGES, AgeNotation.class)
              .map(List::of)
              .orElseGet(() -> AgeNotation.fitting(all()));
      if (fitting.equals(List.of(AgeNotation.GILBERT_RICH))) {
        notes.add(
            "The ages were read as Gilbert-Rich, so that 52 is the European 1.3. For another notation, give --ages.");
      }
    }
    if (fitting.size() > 1) {
      throw Refusal.ask(
              "the ages may be written in more than one notation",
              ImportOption.AGES,
              fitting.stream()
                  .map(one -> one.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                  .toArray(String[]::new))
          .about(layout.name(Role.AGE), cell);
    }
    return fitting.get(0);
  }

  private List<String> all() {
    Stream<String> texts =
        columns.has(Role.AGE)
            ? layout.texts(columns.of(Role.AGE), MOST_AGES).stream()
            : layout.slots().stream().map(slot -> slot.given().getOrDefault(Role.AGE, ""));
    return texts.map(AgeNotation::named).toList();
  }
}
