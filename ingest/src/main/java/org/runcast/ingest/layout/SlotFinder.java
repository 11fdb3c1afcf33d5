package org.runcast.ingest.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.events.LengthBasis;
import org.runcast.events.LengthKind;
import org.runcast.ingest.cell.Ages;
import org.runcast.ingest.cell.Phrase;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.report.Choice;
import org.runcast.topics.Definitions;

/** Works out what holds for all the values of a column: their place, age, unit and basis. */
record SlotFinder(
    Columns columns, Hints hints, Source source, Notes notes, Consumer<Refusal> questions) {
  private static final int MOST_JUDGED = 20;

  List<Slot> slots(Kind kind, ValueColumns.Found found) {
    Role placeRole = Optional.ofNullable(columns.placeRole(kind)).orElse(Role.PLACE);
    List<Slot> slots = new ArrayList<>();
    for (int column : found.columns()) {
      Heading heading = columns.heading(column);
      Map<Role, String> given = given(kind, column);
      (found.places() ? Optional.of(placeInHeader(kind, column)) : place(kind, column))
          .ifPresent(name -> given.put(placeRole, name));
      boolean length = kind == Kind.LENGTH;
      slots.add(
          new Slot(
              column,
              kind,
              unit(kind, heading),
              kind.isDailyCount() && cumulative(heading),
              options().isOn(ImportOption.NET) && Terms.isDownstream(heading),
              length ? basis(heading) : LengthBasis.FISH,
              length ? lengthKind(heading) : LengthKind.UNSTATED,
              placeRole,
              given));
    }
    checkSize(slots);
    if (slots.size() > 1
        && !slots.get(1).downstream()
        && kind != Kind.COVARIATES
        && columns.across() == null
        && slots.get(0).given().equals(slots.get(1).given())) {
      notes.add("These columns were added up: " + names(found) + ".");
    } else if (found.places() && kind != Kind.COVARIATES) {
      notes.add(
          "Each of these columns was read as a place"
              + (kind.hasPlace() ? "" : ", and they were added up")
              + ": "
              + names(found)
              + ". To choose among them, give --column value=HEADER.");
    }
    return slots;
  }

  /** Shares of the run, and mean weights, are laid out just as counts are. */
  private void checkSize(List<Slot> slots) {
    Slot first = slots.get(0);
    Arithmetic figures = new Arithmetic(columns.header());
    List<Integer> filled =
        slots.stream()
            .map(Slot::column)
            .filter(i -> !columns.isEmpty(i))
            .limit(MOST_JUDGED)
            .toList();
    boolean doubtful =
        first.kind().isByStock()
            || (first.kind().isDailyCount()
                && (hints.says("percent percentage proportion proportions")
                    || filled.stream().allMatch(i -> figures.isAtMost(i, 1))));
    if (doubtful
        && first.unit() == null
        && !filled.isEmpty()
        && filled.stream().allMatch(figures::isLikeReadings)) {
      questions.accept(
          Refusal.ask(
              "the figures are small fractions. Shares or weights cannot be read as fish; if they are fish, they need a unit",
              ImportOption.UNIT,
              "thousands",
              "millions",
              "fish"));
    }
  }

  private String names(ValueColumns.Found found) {
    return found.columns().stream()
        .map(i -> Words.quotable(columns.heading(i).text()))
        .collect(Collectors.joining(", "));
  }

  private ImportOptions options() {
    return source.options();
  }

  private Map<Role, String> given(Kind kind, int column) {
    Map<Role, String> given = new EnumMap<>(Role.class);
    Across across = columns.across();
    Heading heading = columns.heading(column);
    if (across != null) {
      given.put(across.role(), across.labels().getOrDefault(column, ""));
    }
    if (kind == Kind.LENGTH) {
      oceanAge(heading).ifPresent(age -> given.put(Role.OCEAN_AGE, age));
    } else if (kind == Kind.PRESEASON) {
      options().get(ImportOption.SOURCE).ifPresent(name -> given.put(Role.SOURCE, name));
    } else if (kind == Kind.RETURNS_BY_AGE && !columns.hasAge()) {
      if (heading.namesAge()) {
        given.put(Role.AGE, heading.text());
      } else if (!columns.has(Role.YEAR) || !columns.has(Role.BROOD_YEAR)) {
        throw Refusal.ask(
            "no column tells the age", Choice.typed(ImportOption.COLUMN, "age=", "HEADER"));
      }
    }
    return given;
  }

  private String placeInHeader(Kind kind, int column) {
    Heading heading = columns.heading(column);
    boolean grouped =
        !columns.header().qualifiers().get(column).isEmpty() && heading.unit() == null;
    return kind == Kind.COVARIATES
            || heading.rest().isEmpty()
            || (heading.kind() == null && !grouped)
        ? heading.text()
        : heading.rest().stream()
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(Collectors.joining(" "));
  }

  /** Empty where a column names it, or none is needed. */
  private Optional<String> place(Kind kind, int column) {
    Optional<String> stated = options().get(ImportOption.PLACE);
    ForecastR forecastR = columns.forecastR();
    if (stated.isPresent() || kind == Kind.LENGTH || kind.isAnnual()) {
      return stated.or(() -> Optional.ofNullable(forecastR).map(ForecastR::stock));
    } else if (columns.placeRole(kind) != null
        && (columns.placeRole(kind) != Role.STOCK || source.places().only(kind).isEmpty())) {
      return Optional.empty();
    } else if (source.name().equalsIgnoreCase("sea-temperature.csv") && kind == Kind.TEMPERATURE) {
      return Optional.of(Definitions.seaStation(source.definition()));
    }
    String what = kind.placeRoles().get(0).key();
    Optional<String> implied = impliedPlace(kind, column);
    if (implied.isPresent()) {
      notes.add(
          "No column names the "
              + what
              + ", so it is "
              + Words.quotable(implied.get())
              + hints
                  .riverOtherThan(implied.get())
                  .map(other -> ", though the name or title speaks of " + other)
                  .orElse("")
              + ". For another, give --place.");
      return implied;
    }
    List<Choice> choices = new ArrayList<>();
    source.places().of(kind).forEach(name -> choices.add(Choice.of(ImportOption.PLACE, name, "")));
    choices.add(Choice.typed(ImportOption.PLACE, "", "NAME"));
    choices.add(Choice.typed(ImportOption.COLUMN, what + "=", "HEADER"));
    questions.accept(Refusal.ask("no column names the " + what, choices));
    return Optional.of(Slot.UNKNOWN_PLACE);
  }

  private Optional<String> impliedPlace(Kind kind, int column) {
    Heading heading = columns.heading(column);
    if (source.places().isDefined(kind, heading.text())) {
      return Optional.of(heading.text());
    } else if (kind == Kind.TEMPERATURE
        && hints.place().isEmpty()
        && !hints.inland()
        && !new Phrase(heading.text()).take("river air")) {
      return Optional.of(Definitions.seaStation(source.definition()));
    }
    // In a data folder's own file, a proper name over the counts is their place.
    boolean proper =
        hints.standardKind().isPresent() && !heading.isUnderstood() && Terms.isProperName(heading);
    boolean elsewhere = Terms.namesWater(heading.text()) && !heading.isUnderstood();
    return (elsewhere ? Optional.of(heading.text()) : hints.place())
        .or(() -> source.places().only(kind))
        .or(() -> hints.namedAfter(source.places().of(kind)))
        .or(
            () ->
                Optional.of(heading.text())
                    .filter(name -> proper && source.places().of(kind).isEmpty()));
  }

  /** Empty where a column tells it. */
  private Optional<String> oceanAge(Heading heading) {
    int inHeader =
        heading.oceanAge() >= 0 || columns.across() != null
            ? heading.oceanAge()
            : Ages.ocean(heading.text());
    if (options().has(ImportOption.OCEAN_AGE) || inHeader >= 0 || columns.hasAge()) {
      return options()
          .get(ImportOption.OCEAN_AGE)
          .or(() -> Optional.of(inHeader).filter(age -> age >= 0).map(String::valueOf));
    }
    Optional<Integer> hinted = hints.oceanAge();
    hinted.ifPresentOrElse(
        age ->
            notes.add(
                "The name or title says age "
                    + age
                    + ", which was read as the ocean age. For another, give --ocean-age."),
        () ->
            questions.accept(
                Refusal.ask(
                    "no column tells the age",
                    Choice.typed(ImportOption.OCEAN_AGE, "", "N"),
                    Choice.typed(ImportOption.COLUMN, "ocean-age=", "HEADER"))));
    return Optional.of(hinted.orElse(0).toString());
  }

  private @Nullable Unit unit(Kind kind, Heading heading) {
    Optional<Unit> stated = options().choice(ImportOption.UNIT, Unit.class);
    String[] possible =
        Stream.of(Unit.values())
            .filter(u -> u.measures(kind))
            .map(Unit::key)
            .toArray(String[]::new);
    if (stated.isPresent() && !stated.get().measures(kind) && columns.forecastR() == null) {
      String cause = "--unit " + stated.get().key() + " is no unit of " + kind.key();
      throw possible.length == 0
          ? Refusal.bad("", "", cause)
          : Refusal.ask(cause, ImportOption.UNIT, possible);
    }
    Optional<Unit> unit =
        stated.or(() -> Optional.ofNullable(heading.unit())).filter(u -> u.measures(kind));
    if (unit.isEmpty()) {
      unit = hints.unit(kind);
      unit.ifPresent(
          u ->
              notes.add(
                  "The name, title or a column gives the unit as "
                      + u.key()
                      + ". For another, give --unit."));
    }
    if (unit.isEmpty() && kind == Kind.DISCHARGE) {
      questions.accept(Refusal.ask("the discharge has no unit", ImportOption.UNIT, possible));
    }
    return unit.orElse(null);
  }

  private boolean cumulative(Heading heading) {
    boolean saysDaily = new Phrase(heading.text()).take("daily");
    return options()
        .get(ImportOption.COUNTS)
        .map("cumulative"::equals)
        .orElse(heading.toDate() || (!saysDaily && hints.cumulative()));
  }

  private LengthBasis basis(Heading heading) {
    Optional<LengthBasis> stated = options().choice(ImportOption.LENGTH_BASIS, LengthBasis.class);
    if (stated.isPresent() && (stated.get() != LengthBasis.DAILY_MEAN || columns.has(Role.COUNT))) {
      return stated.get();
    } else if (heading.toDate()) {
      return LengthBasis.MEAN_TO_DATE;
    } else if (columns.has(Role.COUNT)) {
      return LengthBasis.DAILY_MEAN;
    } else if (stated.isPresent() || heading.mean()) {
      questions.accept(
          Refusal.ask(
              "daily mean lengths need the number of fish measured",
              Choice.of(
                  ImportOption.LENGTH_BASIS, "mean-to-date", "they run from the season's start"),
              Choice.of(ImportOption.LENGTH_BASIS, "fish", "each row is one fish"),
              Choice.typed(ImportOption.COLUMN, "count=", "HEADER")));
      return LengthBasis.MEAN_TO_DATE;
    } else if (columns.across() != null) {
      notes.add(
          "One length a day with no counts was read as the season's mean to date. Daily means need their counts, in a long table.");
      return LengthBasis.MEAN_TO_DATE;
    }
    return LengthBasis.FISH;
  }

  private LengthKind lengthKind(Heading heading) {
    return options()
        .choice(ImportOption.LENGTH_KIND, LengthKind.class)
        .orElse(
            heading.lengthKind() == LengthKind.UNSTATED
                ? hints.lengthKind()
                : heading.lengthKind());
  }
}
