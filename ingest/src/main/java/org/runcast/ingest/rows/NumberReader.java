package org.runcast.ingest.rows;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.layout.Kind;
import org.runcast.ingest.layout.Layout;
import org.runcast.ingest.layout.Slot;
import org.runcast.ingest.layout.Unit;
import org.runcast.ingest.options.ImportOption;

/** Reads a table's values into standard units. */
final class NumberReader {
  private static final Pattern NINES = Pattern.compile("-?9{2,}([.,][09]*)?");
  private static final Pattern WITH_UNIT = Pattern.compile("(.{0,40}\\d) ?°? ?(\\p{L}{1,12})");
  private static final Pattern COUNT_CODE = Pattern.compile("-9{3,}");

  /** Seas reach 28 °C only in the tropics, and freeze at 28 °F. */
  private static final double COLDEST_FAHRENHEIT = 28;

  private static final double SHORTEST_MM = 100;
  private static final double LONGEST_MM = 2000;
  private static final double SMALLEST_PLAIN_RUN = 1000;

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
  private @Nullable Mark shown;
  private boolean pointsGroup;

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
    boolean signed = cell.charAt(0) == '-';
    boolean coded =
        slot.kind() == Kind.TEMPERATURE
            || (signed
                && !slot.kind().isDailyCount()
                && (slot.kind() != Kind.COVARIATES || COUNT_CODE.matcher(cell).matches()));
    return coded && NINES.matcher(cell).matches();
  }

  double read(String cell, Slot slot) {
    Numeral numeral = Numeral.of(cell);
    if (!numeral.isNumber()) {
      return withOwnUnit(cell, slot);
    } else if (cell.charAt(0) == '-' && COUNT_CODE.matcher(cell).matches()) {
      throw Refusal.ask(
          name(slot),
          cell,
          "looks like a code for a missing count. If it is, give --missing="
              + cell
              + "; if not, write "
              + cell
              + ".0",
          ImportOption.MISSING);
    }
    double value = numeral.isPlain() ? numeral.withPoint() : settle(cell, numeral, slot);
    Unit unit = slot.unit();
    return unit == null ? withoutUnit(cell, value, slot) : unit.toStandard(value);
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
          name(slot),
          cell,
          "its mark may part thousands or decimals: give --decimal point or --decimal comma",
          ImportOption.DECIMAL);
    } else if (Double.isNaN(numeral.withPoint())) {
      throw Refusal.bad(name(slot), cell, "not a number with a decimal point");
    }
    return numeral.withPoint();
  }

  private Mark mark(String cell, Slot slot) {
    if (shown == null) {
      shown = survey();
    }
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
    if (wholeFish && pointsGroup) {
      notes.add(
          "Points in counts of fish were read as parting thousands. If they mark decimals, give"
              + " --decimal point.");
      return Mark.COMMA;
    }
    return layout.table().commaSeparated() && !wholeFish && cell.contains(".")
        ? Mark.POINT
        : Mark.UNSHOWN;
  }

  private Mark survey() {
    DecimalMarks marks = DecimalMarks.in(layout);
    pointsGroup = marks.pointsPartThousands();
    if (marks.point() == marks.comma()) {
      return marks.point() ? Mark.BOTH : Mark.UNSHOWN;
    }
    return marks.point() ? Mark.POINT : Mark.COMMA;
  }

  private double withoutUnit(String cell, double value, Slot slot) {
    if (slot.kind() == Kind.TEMPERATURE) {
      if (value >= COLDEST_FAHRENHEIT) {
        throw Refusal.ask(
            name(slot),
            cell,
            "has no unit and may be °F: give --unit celsius or --unit fahrenheit",
            ImportOption.UNIT);
      }
      notes.add("No unit is named; all values are too low for °F and were read as °C.");
    } else if (slot.kind() == Kind.LENGTH) {
      if (value > 0 && value < SHORTEST_MM) {
        throw Refusal.ask(
            name(slot),
            cell,
            "has no unit and is too short for millimetres: give --unit mm, cm or inches",
            ImportOption.UNIT);
      }
      notes.add("No unit is named; lengths of this size were read as millimetres.");
    } else if (slot.kind().isAnnual()
        && !slot.kind().isByStock()
        && value > 0
        && value < SMALLEST_PLAIN_RUN
        && value != Math.rint(value)) {
      throw Refusal.ask(
          name(slot),
          cell,
          "is small and not whole for a season's fish: give --unit fish, thousands or millions",
          ImportOption.UNIT);
    }
    return value;
  }

  private String name(Slot slot) {
    String header = layout.columns().header().name(slot.column());
    return layout.columns().across() == null ? header : "the value under " + header;
  }
}
