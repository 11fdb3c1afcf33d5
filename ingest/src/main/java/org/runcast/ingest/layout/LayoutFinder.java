package org.runcast.ingest.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.events.District;
import org.runcast.events.LengthBasis;
import org.runcast.events.LengthKind;
import org.runcast.ingest.cell.Ages;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Phrase;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.table.Table;
import org.runcast.topics.Definitions;

/** Works out a table's layout, or every question that stands in the way. */
public final class LayoutFinder {
  private final Table table;
  private final Source source;
  private final ImportOptions options;
  private final Columns columns;
  private final Hints hints;
  private final Notes notes;
  private final List<Refusal> questions;

  /** Questions are added to the list, except those that stop all progress, which are thrown. */
  public LayoutFinder(
      Table table, Header header, Source source, Notes notes, List<Refusal> questions) {
    this.table = table;
    this.source = source;
    this.notes = notes;
    this.questions = questions;
    options = source.options();
    columns = new Columns(header, options);
    hints = new Hints(source.name(), table.sheet(), header.titles());
  }

  public Layout find() {
    if (Stream.of(Role.values()).filter(Role::tellsWhen).noneMatch(columns::has)) {
      throw Refusal.ask(
          "no column tells the date: the header has "
              + columns.header()
              + ". Give --column date=HEADER",
          ImportOption.COLUMN);
    }
    ValueColumns values = new ValueColumns(columns, hints, source);
    List<Slot> slots = new ArrayList<>();
    for (Kind kind : values.kinds()) {
      checkCalendar(kind);
      List<Integer> found = values.of(kind);
      found.forEach(
          column -> slots.add(slot(kind, column, found.size() > 1 && columns.across() == null)));
    }
    if (slots.stream().map(slot -> List.of(slot.kind(), slot.given())).distinct().count()
            < slots.size()
        && columns.statedValues().isEmpty()) {
      throw severalColumns();
    }
    checkSpecies();
    if (slots.get(0).kind() != Kind.COVARIATES) {
      noteUnread(slots);
    }
    checkLabels();
    return new Layout(table, source, columns, slots);
  }

  private Refusal severalColumns() {
    return Refusal.ask(
        "several of the columns "
            + columns.header()
            + " could hold the values: give --column value=HEADER",
        ImportOption.COLUMN);
  }

  private void checkCalendar(Kind kind) {
    if (kind == Kind.COVARIATES) {
      return;
    } else if (kind.isAnnual()
        ? columns.hasDay() && !columns.has(Role.YEAR)
        : !columns.hasDay() && !(kind.isReading() && columns.has(Role.MONTH))) {
      throw Refusal.ask(
          kind.isAnnual()
              ? kind.key()
                  + " are yearly figures, but no column tells the year: give --column year=HEADER,"
                  + " or another --kind"
              : "no column tells the day, which "
                  + kind.key()
                  + " needs. If these are seasons' final runs, give --kind runs; if not, --column"
                  + " date=HEADER",
          ImportOption.KIND);
    }
  }

  private void checkSpecies() {
    Optional<String> wanted = source.species().map(Species::key);
    hints
        .species()
        .filter(
            titled ->
                wanted.isPresent()
                    && !titled.equals(wanted.get())
                    && !columns.has(Role.SPECIES)
                    && columns.across() != null)
        .ifPresent(titled -> questions.add(Species.ask(List.of(titled), wanted)));
  }

  /** A mistyped year or day among a wide table's headings must not lose its column unnoticed. */
  private void checkLabels() {
    Across across = columns.across();
    if (across == null) {
      return;
    }
    Header header = columns.header();
    int first = Collections.min(across.labels().keySet());
    int last = Collections.max(across.labels().keySet());
    for (int i = 0; i < header.width(); i++) {
      if (across.labels().containsKey(i)
          || columns.hasRole(i)
          || !columns.mostly(i, cell -> Numeral.of(cell).isNumber())) {
        continue;
      }
      String text = header.row().cell(i);
      if (i > first && i < last && !Heading.isSummary(text)) {
        questions.add(
            Refusal.bad(
                "the heading of column " + (i + 1),
                text,
                "not a " + across.role().key() + " like those beside it"));
      } else {
        notes.add("The figures under " + Words.quotable(header.name(i)) + " were not read.");
      }
    }
  }

  private void noteUnread(List<Slot> slots) {
    for (int column : columns.free()) {
      Kind other = columns.heading(column).kind();
      if (other != null
          && !other.isAnnual()
          && slots.stream().noneMatch(slot -> slot.kind() == other)) {
        notes.add(
            "The column "
                + Words.quotable(columns.header().name(column))
                + " was not read. To import it, give --kind "
                + other.key()
                + ".");
      }
    }
  }

  private Slot slot(Kind kind, int column, boolean oneOfSeveral) {
    Heading heading = columns.heading(column);
    Map<Role, String> given = new EnumMap<>(Role.class);
    Across across = columns.across();
    if (across != null) {
      given.put(across.role(), across.labels().getOrDefault(column, ""));
    }
    Role placeRole = Optional.ofNullable(columns.placeRole(kind)).orElse(Role.PLACE);
    String place =
        kind == Kind.COVARIATES && !columns.has(Role.NAME)
            ? heading.text()
            : oneOfSeveral && kind != Kind.LENGTH
                ? placeInHeader(kind, heading)
                : place(kind, heading);
    if (place != null) {
      given.put(placeRole, place);
    }
    if (kind == Kind.LENGTH) {
      age(heading, given);
    } else if (kind == Kind.PRESEASON) {
      options.get(ImportOption.SOURCE).ifPresent(name -> given.put(Role.SOURCE, name));
    }
    return new Slot(
        column,
        kind,
        unit(kind, heading),
        kind.isDailyCount() && cumulative(heading),
        kind == Kind.LENGTH ? basis(heading) : LengthBasis.FISH,
        kind == Kind.LENGTH ? lengthKind(heading) : LengthKind.UNSTATED,
        placeRole,
        given);
  }

  private @Nullable String placeInHeader(Kind kind, Heading heading) {
    if (columns.placeRole(kind) != null
        || options.get(ImportOption.PLACE).isPresent()
        || (heading.kind() != null && heading.rest().isEmpty())) {
      if (columns.statedValues().isEmpty()) {
        throw severalColumns();
      }
      return place(kind, heading);
    }
    notes.add(
        "Each column of values was read as a place. If only one holds the values, give --column"
            + " value=HEADER.");
    return heading.kind() == null
        ? heading.text()
        : heading.rest().stream()
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(Collectors.joining(" "));
  }

  /** Null where a column names it, or none is needed. */
  private @Nullable String place(Kind kind, Heading heading) {
    Optional<String> stated = options.get(ImportOption.PLACE);
    if (stated.isPresent()
        || columns.placeRole(kind) != null
        || kind.isAnnual()
        || kind == Kind.LENGTH) {
      return stated.orElse(null);
    }
    Optional<String> implied =
        kind == Kind.TEMPERATURE && !hints.inland() && !new Phrase(heading.text()).take("river air")
            ? Optional.of(Definitions.seaStation(source.definition()))
            : hints.place().or(() -> onlyPlace(kind));
    if (implied.isPresent() && source.name().equalsIgnoreCase("sea-temperature.csv")) {
      // The data folder's own name for the sea station's file: nothing was assumed.
      return implied.get();
    }
    String what = kind.placeRoles().get(0).key();
    implied.ifPresentOrElse(
        name ->
            notes.add(
                "No column names the "
                    + what
                    + ", so it is "
                    + Words.quotable(name)
                    + ". For another, give --place."),
        () ->
            questions.add(
                Refusal.ask(
                    "no column names the "
                        + what
                        + ": give --place NAME, or --column "
                        + what
                        + "=HEADER",
                    ImportOption.PLACE)));
    return implied.orElse(Slot.UNKNOWN_PLACE);
  }

  private Optional<String> onlyPlace(Kind kind) {
    List<District> districts = source.definition().getDistricts();
    List<String> names =
        districts.stream()
            .flatMap(d -> kind == Kind.CATCH ? Stream.of(d.getName()) : d.getRivers().stream())
            .toList();
    return kind.isDailyCount() && names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty();
  }

  private void age(Heading heading, Map<Role, String> given) {
    Optional<String> stated = options.get(ImportOption.OCEAN_AGE);
    int inHeader =
        heading.oceanAge() >= 0 || columns.across() != null
            ? heading.oceanAge()
            : Ages.ocean(heading.text());
    if (stated.isPresent() || inHeader >= 0) {
      given.put(Role.OCEAN_AGE, stated.orElse(String.valueOf(inHeader)));
    } else if (!columns.has(Role.OCEAN_AGE) && !columns.has(Role.AGE)) {
      Optional<Integer> hinted = hints.oceanAge();
      hinted.ifPresentOrElse(
          age ->
              notes.add(
                  "The name or title says age "
                      + age
                      + ", which was read as the ocean age. For another, give --ocean-age."),
          () ->
              questions.add(
                  Refusal.ask(
                      "no column tells the age: give --ocean-age N, or --column ocean-age=HEADER",
                      ImportOption.OCEAN_AGE)));
      given.put(Role.OCEAN_AGE, hinted.orElse(0).toString());
    }
  }

  private @Nullable Unit unit(Kind kind, Heading heading) {
    Optional<Unit> stated = options.choice(ImportOption.UNIT, Unit.class);
    if (stated.isPresent() && !stated.get().measures(kind)) {
      questions.add(
          Refusal.ask(
              "--unit " + stated.get().key() + " is no unit of " + kind.key(), ImportOption.UNIT));
    }
    Unit unit =
        stated
            .or(() -> Optional.ofNullable(heading.unit()))
            .filter(u -> u.measures(kind))
            .or(() -> hintedUnit(kind))
            .orElse(null);
    if (unit == null && kind == Kind.DISCHARGE) {
      questions.add(
          Refusal.ask(
              "the discharge has no unit: give --unit m3s or --unit cfs", ImportOption.UNIT));
    }
    return unit;
  }

  private Optional<Unit> hintedUnit(Kind kind) {
    Optional<Unit> hinted = hints.unit(kind);
    hinted.ifPresent(
        unit ->
            notes.add(
                "The name or title gives the unit as "
                    + unit.key()
                    + ". For another, give --unit."));
    return hinted;
  }

  private boolean cumulative(Heading heading) {
    boolean saysDaily = new Phrase(heading.text()).take("daily");
    return options
        .get(ImportOption.COUNTS)
        .map("cumulative"::equals)
        .orElse(heading.toDate() || (!saysDaily && hints.cumulative()));
  }

  private LengthBasis basis(Heading heading) {
    Optional<LengthBasis> stated = options.choice(ImportOption.LENGTH_BASIS, LengthBasis.class);
    if (stated.isPresent() && (stated.get() != LengthBasis.DAILY_MEAN || columns.has(Role.COUNT))) {
      return stated.get();
    } else if (heading.toDate()) {
      return LengthBasis.MEAN_TO_DATE;
    } else if (columns.has(Role.COUNT)) {
      return LengthBasis.DAILY_MEAN;
    } else if (stated.isPresent() || heading.mean()) {
      questions.add(
          Refusal.ask(
              "daily mean lengths need the number of fish measured: give --column count=HEADER, or"
                  + " --length-basis mean-to-date if they run from the season's start",
              ImportOption.LENGTH_BASIS));
      return LengthBasis.MEAN_TO_DATE;
    } else if (columns.across() != null) {
      notes.add(
          "One length a day with no counts was read as the season's mean to date. Daily means need"
              + " their counts, in a long table.");
      return LengthBasis.MEAN_TO_DATE;
    }
    return LengthBasis.FISH;
  }

  private LengthKind lengthKind(Heading heading) {
    return options
        .choice(ImportOption.LENGTH_KIND, LengthKind.class)
        .orElse(
            heading.lengthKind() == LengthKind.UNSTATED
                ? hints.lengthKind()
                : heading.lengthKind());
  }
}
