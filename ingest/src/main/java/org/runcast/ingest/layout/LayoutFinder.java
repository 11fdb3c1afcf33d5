package org.runcast.ingest.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.report.Choice;
import org.runcast.ingest.table.Table;

/**
 * Works out a table's layout, or every question that stands in the way. Each column ends up used,
 * left out for a stated reason, or asked about.
 */
public final class LayoutFinder {
  private final Table table;
  private final Source source;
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
    hints = new Hints(source, table.sheet(), header);
    columns = new Columns(header, source.options(), hints);
  }

  public Layout find() {
    if (Stream.of(Role.values()).filter(Role::tellsWhen).noneMatch(columns::has)) {
      throw Refusal.ask(
          "no column tells the date: the header has " + columns.header(), dateChoices());
    }
    columns.candidates().stream()
        .map(columns::heading)
        .filter(Terms::isOfSpecies)
        .forEach(heading -> notes.sawSpecies(heading.species()));
    Set<Kind> kinds = new Kinds(columns, hints, source).find();
    SlotFinder finder = new SlotFinder(columns, hints, source, notes, questions::add);
    List<Slot> slots = new ArrayList<>();
    for (Kind kind : kinds) {
      checkCalendar(kind);
      slots.addAll(
          finder.slots(kind, new ValueColumns(columns, source, kind).find(kinds.size() == 1)));
    }
    checkSpecies(slots.get(0));
    checkLabels();
    Layout layout = new Layout(table, source, hints, columns, slots);
    layout.leftOut().ifPresent(list -> notes.add("Columns left out: " + list + "."));
    if (kinds.contains(Kind.RUNS) && columns.hasAge() && columns.forecastR() == null) {
      notes.add(
          "The ages were added up to each year's run. To keep them apart, give --kind returns-by-age.");
    } else if (kinds.contains(Kind.RUNS)
        && columns.candidates().stream().filter(i -> columns.heading(i).namesAge()).count() > 1) {
      notes.add(
          "The years were read as years of return, not of brood, and only each year's run was taken. For the ages, give --kind returns-by-age.");
    }
    return layout;
  }

  private List<Choice> dateChoices() {
    List<Choice> choices =
        IntStream.range(0, columns.header().width())
            .filter(i -> columns.mostly(i, Across::isDate))
            .mapToObj(i -> columns.choice(Role.DATE, i, ""))
            .toList();
    return choices.isEmpty()
        ? List.of(Choice.typed(ImportOption.COLUMN, "date=", "HEADER"))
        : choices;
  }

  private void checkCalendar(Kind kind) {
    if (columns.byBrood() && !kind.isByStock() && kind != Kind.COVARIATES) {
      throw broodYears();
    } else if (kind.isAnnual() && columns.hasDay() && !columns.has(Role.YEAR)) {
      throw Refusal.ask(
          kind.key() + " are yearly figures, but no column tells the year",
          Choice.of(ImportOption.KIND, "escapement", "they are daily counts"),
          Choice.typed(ImportOption.COLUMN, "year=", "HEADER"));
    } else if (!kind.isAnnual()
        && kind != Kind.COVARIATES
        && !columns.hasDay()
        && !(kind.isReading() && columns.has(Role.MONTH))) {
      List<Choice> choices = new ArrayList<>();
      if (kind == Kind.ESCAPEMENT && !columns.has(Role.MONTH)) {
        choices.add(Choice.of(ImportOption.KIND, "spawners", "they are each year's spawners"));
        choices.add(Choice.of(ImportOption.KIND, "runs", "they are whole runs"));
      }
      choices.addAll(dateChoices());
      choices.add(Choice.of(ImportOption.KIND, "covariates", "they may bear on the run"));
      throw Refusal.ask("no column tells the day, which " + kind.key() + " needs", choices);
    }
  }

  private Refusal broodYears() {
    List<Heading> headings = columns.candidates().stream().map(columns::heading).toList();
    List<Choice> choices = new ArrayList<>();
    if (columns.hasAge() || headings.stream().anyMatch(Heading::namesAge)) {
      choices.add(
          Choice.of(ImportOption.KIND, "returns-by-age", "each age goes to its year of return"));
    }
    if (headings.stream().anyMatch(heading -> heading.kind() == Kind.ESCAPEMENT)) {
      choices.add(Choice.of(ImportOption.KIND, "spawners", "take only the spawners"));
    }
    if (columns.of(Role.YEAR) >= 0) {
      choices.add(
          columns.choice(Role.YEAR, columns.of(Role.YEAR), "they are years of return after all"));
    }
    String cause =
        "a brood year is not a year of return: one brood's fish come back over several years";
    return choices.isEmpty() ? Refusal.bad("", "", cause) : Refusal.ask(cause, choices);
  }

  /** Where no column names the species, the title or the file's name may name another. */
  private void checkSpecies(Slot slot) {
    Optional<String> wanted = source.species().map(Species::key);
    List<String> named = hints.species();
    if (slot.kind().isDailyCount()
        && wanted.isPresent()
        && !named.isEmpty()
        && named.stream().noneMatch(name -> name.equals(wanted.get()))
        && !columns.has(Role.SPECIES)
        && columns.heading(slot.column()).species().isEmpty()) {
      questions.add(Species.ask(named, wanted));
    }
  }

  /** A mistyped year or day among a wide table's headings must not lose its column unnoticed. */
  private void checkLabels() {
    Across across = columns.across();
    if (across == null) {
      return;
    }
    for (int i = Collections.min(across.labels().keySet());
        i < Collections.max(across.labels().keySet());
        i++) {
      Heading heading = columns.heading(i);
      boolean explained =
          heading.text().contains("%")
              || heading.toDate()
              || Heading.isSummary(heading.text())
              || heading.role() != null;
      if (!columns.isAcross(i) && !columns.hasRole(i) && columns.isFigures(i) && !explained) {
        questions.add(
            Refusal.bad(
                "the heading of column " + (i + 1),
                columns.header().row().cell(i),
                "not a " + across.role().key() + " like those beside it"));
      }
    }
  }
}
