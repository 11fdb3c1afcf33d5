package org.runcast.ingest.rows;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.runcast.events.LengthBasis;
import org.runcast.events.LengthKind;
import org.runcast.events.Period;
import org.runcast.ingest.cell.AgeNotation;
import org.runcast.ingest.cell.Ages;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.layout.ForecastR;
import org.runcast.ingest.layout.Heading;
import org.runcast.ingest.layout.Kind;
import org.runcast.ingest.layout.Layout;
import org.runcast.ingest.layout.Slot;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.report.Choice;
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
  private final ReturnAges returnAges;
  private final Map<String, LengthKind> lengthKinds = new HashMap<>();

  RowReader(Layout layout, Spellings spellings, Notes notes) {
    this.layout = layout;
    this.spellings = spellings;
    this.notes = notes;
    numbers = new NumberReader(layout, notes);
    moments = new MomentReader(layout, notes);
    returnAges = new ReturnAges(layout, notes);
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
      notes.count("Blank or missing values, which are not zeros and were left out", row.line());
      return null;
    }
    Moment moment = moments.read(row, slot);
    if (moment == null || isPlaceholder(row, slot, moment)) {
      return null;
    }
    Double value = retracted ? null : numbers.read(cell, slot);
    Sample sample = null;
    if (slot.kind() == Kind.LENGTH) {
      int age = oceanAge(row, slot);
      if (age == Ages.UNREAD && !(retracted && slot.basis() == LengthBasis.FISH)) {
        notes.count("Lengths left out because the ocean age was not read", row.line());
        return null;
      }
      sample =
          new Sample(
              Math.max(age, 0),
              count(row, slot),
              optional(row, slot, Role.ID),
              lengthKind(row, slot));
    }
    return observation(row, slot, moment, sample, value);
  }

  private @Nullable Observation observation(
      Row row, Slot slot, Moment written, @Nullable Sample sample, @Nullable Double value) {
    Moment moment = written;
    String place = place(row, slot);
    String detail =
        slot.kind() == Kind.RETURNS_BY_AGE
            ? returnAges.read(row, slot)
            : district(row, slot, place);
    LocalDate knownFrom = moments.knownFrom(row, slot);
    if (slot.kind() == Kind.RETURNS_BY_AGE) {
      moment = yearOfReturn(row, written, detail, value);
    } else if (slot.kind() == Kind.COVARIATES && moment.period() == Period.MONTH) {
      notes.add(
          "Each month became a yearly covariate of its own, such as pdo-05, known once the month is over.");
      place = String.format(Locale.ROOT, "%s-%02d", place, moment.date().getMonthValue());
      knownFrom = knownFrom == null ? moment.date().plusMonths(1) : knownFrom;
      moment = Moment.year(moment.date().getYear());
    } else if (slot.kind() == Kind.COVARIATES
        && layout.columns().forecastR() != null
        && layout.columns().hasAge()) {
      place += "-" + layout.text(row, slot, Role.AGE); // ForecastR lags them for each age.
    }
    return moment == null
        ? null
        : new Observation(
            row.line(),
            slot,
            moment,
            place,
            detail,
            sample,
            value,
            knownFrom,
            moments.reportedAt(row, slot));
  }

  private boolean isPlaceholder(Row row, Slot slot, Moment moment) {
    ForecastR forecastR = layout.columns().forecastR();
    boolean ahead =
        forecastR != null
            && slot.kind().isFish()
            && moment.date().getYear() >= forecastR.forecastYear();
    if (ahead) {
      notes.count("Returns of the year to forecast, or later, left out", row.line());
    }
    return ahead;
  }

  /** Null for a row of totals, and for the zeros of fish that are still at sea. */
  private @Nullable Moment yearOfReturn(
      Row row, Moment written, String age, @Nullable Double fish) {
    if (age.isEmpty()) {
      notes.count("Totals over the ages left out", row.line());
      return null;
    } else if (!layout.columns().byBrood()) {
      return written;
    } else if (AgeNotation.years(age) < 0) {
      throw Refusal.bad(
          "the age", age, "a brood's fish need an age in years to find their year of return");
    }
    notes.add(
        "The years are brood years, so each age went to its year of return. The first and last of those lack some ages.");
    int year = written.date().getYear() + AgeNotation.years(age);
    if (fish != null
        && fish == 0
        && year >= layout.source().now().atZone(layout.source().zone()).getYear()) {
      notes.count("Zeros for fish that have yet to return left out", row.line());
      return null;
    }
    return Moment.year(year);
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
    if (!slot.kind().hasPlace()) {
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
            ? oceanAges.computeIfAbsent(cell, this::oceanAge)
            : oceanAge(cell);
    if (age == Ages.INVALID) {
      throw Refusal.bad(layout.name(Role.AGE), cell, "not an age such as 1.2 or 12");
    } else if (age >= 0
        && cell.length() == 2
        && cell.matches("[5-7][1-4]")
        && !layout.source().options().has(ImportOption.AGES)) {
      throw Refusal.ask(
              "looks like a Gilbert-Rich age", ImportOption.AGES, "gilbert-rich", "european")
          .about(layout.name(Role.AGE), cell);
    } else if (age == Ages.AMBIGUOUS) {
      throw Refusal.ask(
              "may be the ocean age, the total age, or an age such as 0." + cell + " cut short",
              layout
                  .columns()
                  .choice(
                      Role.OCEAN_AGE, layout.columns().of(Role.AGE), "the column holds ocean ages"),
              Choice.of(ImportOption.AGES, "european", "it is 0." + cell))
          .about(layout.name(Role.AGE), cell);
    }
    return age;
  }

  private int oceanAge(String age) {
    AgeNotation stated =
        layout.source().options().choice(ImportOption.AGES, AgeNotation.class).orElse(null);
    String european = stated == null ? "" : stated.read(age);
    return Ages.ocean(european.isEmpty() ? age : european);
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
