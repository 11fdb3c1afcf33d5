package org.runcast.ingest.rows;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.cell.DecimalMarks;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.layout.Kind;
import org.runcast.ingest.layout.Layout;
import org.runcast.ingest.layout.Slot;
import org.runcast.ingest.layout.Unit;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.report.Choice;

/** Reads a table's values into standard units. */
final class NumberReader {
  private static final Pattern NINES = Pattern.compile("-?9{2,}([.,][09]*)?");
  private static final Pattern WITH_UNIT = Pattern.compile("(.{0,40}\\d) ?°? ?(\\p{L}{1,12})");
  private static final String NO_CODES = "none";
  private static final Pattern COUNT_CODE = Pattern.compile("-9{3,}");

  /** Seas reach 28 °C only in the tropics, and freeze at 28 °F. */
  private static final double COLDEST_FAHRENHEIT = 28;

  private static final double SHORTEST_MM = 100;
  private static final double LONGEST_MM = 2000;
  private static final double SMALLEST_PLAIN_RUN = 1000;
  private static final double MOST_FALLING_BACK = 50;

  private enum Mark {
    POINT,
    COMMA,
    BOTH,
    UNSHOWN
  }

  private final Layout layout;
  private final Notes notes;
  private final List<String> missingCodes;
  private final @Nullable Mark stated;
  private @Nullable DecimalMarks marks;

  NumberReader(Layout layout, Notes notes) {
    this.layout = layout;
    this.notes = notes;
    missingCodes = layout.source().options().list(ImportOption.MISSING);
    stated = layout.source().options().choice(ImportOption.DECIMAL, Mark.class).orElse(null);
  }

  boolean isMissing(String cell, Slot slot) {
    if (Words.isMissing(cell) || missingCodes.contains(cell)) {
      return true;
    }
    boolean unsigned = slot.kind() != Kind.COVARIATES && !slot.kind().isDailyCount();
    return (slot.kind() == Kind.TEMPERATURE || (unsigned && cell.charAt(0) == '-'))
        && NINES.matcher(cell).matches();
  }

  double read(String cell, Slot slot) {
    Numeral numeral = Numeral.of(cell);
    if (!numeral.isNumber()) {
      return withOwnUnit(cell, slot);
    } else if (cell.charAt(0) == '-' && mayBeCode(cell, slot)) {
      throw Refusal.ask(
              "looks like a code for a missing count",
              Choice.of(ImportOption.MISSING, cell, "leave it out"),
              Choice.of(ImportOption.MISSING, NO_CODES, "it is a true value"))
          .about(name(slot), cell);
    } else if (cell.charAt(0) == '('
        && slot.kind().isDailyCount()
        && numeral.withPoint() < -MOST_FALLING_BACK) {
      throw Refusal.bad(
          name(slot),
          cell,
          "brackets may mark an estimate or a negative count. Remove them, or write a minus sign");
    }
    double value = numeral.isPlain() ? numeral.withPoint() : settle(cell, numeral, slot);
    Unit unit = slot.unit();
    return unit == null ? withoutUnit(cell, value, slot) : unit.toStandard(value);
  }

  /** Where fish fall back over a dam, -99 is one count among other negative ones. */
  private boolean mayBeCode(String cell, Slot slot) {
    return !missingCodes.contains(NO_CODES)
        && (COUNT_CODE.matcher(cell).matches()
            || (cell.equals("-99")
                && (slot.kind() == Kind.COVARIATES || !marks().otherNegatives())));
  }

  private DecimalMarks marks() {
    if (marks == null) {
      DecimalMarks seen = new DecimalMarks();
      layout
          .table()
          .scan(
              row -> {
                if (layout.isData(row)) {
                  layout.slots().forEach(slot -> seen.see(row.cell(slot.column())));
                }
                return true;
              });
      marks = seen;
    }
    return marks;
  }

  /** A number with its unit typed after it, as in "532 mm". */
  private double withOwnUnit(String cell, Slot slot) {
    Matcher parts = WITH_UNIT.matcher(cell);
    Unit unit = parts.matches() ? Unit.named(parts.group(2), slot.kind()) : null;
    Numeral numeral = Numeral.of(unit == null ? "" : parts.group(1));
    if (unit == null || !numeral.isNumber()) {
      throw Refusal.bad(name(slot), cell, "not a number");
    }
    return unit.toStandard(
        numeral.isPlain() ? numeral.withPoint() : settle(cell, numeral, slot.in(unit)));
  }

  private double settle(String cell, Numeral numeral, Slot slot) {
    if (Double.isNaN(numeral.withComma())) {
      return numeral.withPoint();
    } else if (stated == null
        && !Double.isNaN(numeral.withPoint())
        && slot.kind() == Kind.LENGTH
        && (slot.unit() == null || slot.unit() == Unit.MM)) {
      // The readings differ a thousandfold, and only one is a fish's length.
      double larger = Math.max(numeral.withPoint(), numeral.withComma());
      return larger < LONGEST_MM ? larger : Math.min(numeral.withPoint(), numeral.withComma());
    }
    Mark mark = stated == null ? mark(cell, slot) : stated;
    if (mark == Mark.COMMA) {
      notes.add("Numbers were read with a decimal comma.");
      return numeral.withComma();
    } else if (mark != Mark.POINT) {
      throw Refusal.ask(
              "its mark may part thousands or decimals",
              Choice.of(ImportOption.DECIMAL, "point", "1,234.5"),
              Choice.of(ImportOption.DECIMAL, "comma", "1.234,5"))
          .about(name(slot), cell);
    } else if (Double.isNaN(numeral.withPoint())) {
      throw Refusal.bad(name(slot), cell, "not a number with a decimal point");
    }
    return numeral.withPoint();
  }

  private Mark mark(String cell, Slot slot) {
    Mark shown = shown();
    boolean wholeFish = slot.isWholeFish();
    boolean commas = layout.table().commaSeparated();
    if (shown == Mark.COMMA && wholeFish && commas && cell.contains(",")) {
      return Mark.BOTH;
    }
    return shown == Mark.UNSHOWN ? likelyMark(cell, slot) : shown;
  }

  /** Where no value shows the mark, what the values measure may. */
  private Mark likelyMark(String cell, Slot slot) {
    boolean wholeFish = slot.isWholeFish();
    if (slot.kind() == Kind.TEMPERATURE) {
      return cell.contains(",") ? Mark.COMMA : Mark.POINT; // No temperature has thousands.
    } else if (wholeFish && cell.contains(",")) {
      notes.add(
          "Commas in counts of fish were read as parting thousands. If they mark decimals, give"
              + " --decimal comma.");
      return Mark.POINT;
    }
    if (wholeFish && marks().pointsPartThousands()) {
      notes.add(
          "Points in counts of fish were read as parting thousands. If they mark decimals, give"
              + " --decimal point.");
      return Mark.COMMA;
    }
    return layout.table().commaSeparated() && !wholeFish && cell.contains(".")
        ? Mark.POINT
        : Mark.UNSHOWN;
  }

  private Mark shown() {
    if (marks().point() == marks().comma()) {
      return marks().point() ? Mark.BOTH : Mark.UNSHOWN;
    }
    return marks().point() ? Mark.POINT : Mark.COMMA;
  }

  private double withoutUnit(String cell, double value, Slot slot) {
    if (slot.kind() == Kind.TEMPERATURE) {
      if (value >= COLDEST_FAHRENHEIT) {
        throw Refusal.ask("has no unit and may be °F", ImportOption.UNIT, "fahrenheit", "celsius")
            .about(name(slot), cell);
      }
      notes.add("No unit is named; all values are too low for °F and were read as °C.");
    } else if (slot.kind() == Kind.LENGTH) {
      if (value > 0 && value < SHORTEST_MM) {
        throw Refusal.ask(
                "has no unit and is too short for millimetres",
                ImportOption.UNIT,
                "cm",
                "inches",
                "mm")
            .about(name(slot), cell);
      }
      notes.add("No unit is named; lengths of this size were read as millimetres.");
    } else if (slot.kind().isAnnual()
        && !slot.kind().isByStock()
        && value > 0
        && value < SMALLEST_PLAIN_RUN
        && value != Math.rint(value)) {
      throw Refusal.ask(
              "is small and not whole for a season's fish",
              ImportOption.UNIT,
              "millions",
              "thousands",
              "fish")
          .about(name(slot), cell);
    }
    return value;
  }

  private String name(Slot slot) {
    String header = layout.columns().header().name(slot.column());
    return layout.columns().across() == null ? header : "the value under " + header;
  }
}
