package org.runcast.ingest.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.table.Table;

/** Which sheets of a workbook to read. */
public final class Sheets {
  private Sheets() {}

  /** The sheet the user named; or else every sheet with a header; or else the first. */
  public static List<Table> choose(List<Table> tables, Source source, Consumer<String> notes) {
    ImportOptions options = source.options();
    Optional<String> wanted = options.get(ImportOption.SHEET);
    if (wanted.isPresent() && !tables.get(0).sheet().isEmpty()) {
      return List.of(named(tables, wanted.get()));
    } else if (tables.size() == 1) {
      return tables;
    }
    List<Table> headed =
        tables.stream().filter(table -> Header.score(table.head(), options) > 0).toList();
    List<Table> ours = headed.stream().filter(table -> !isOfOtherSpecies(table, source)).toList();
    List<Table> chosen = headed.isEmpty() ? tables.subList(0, 1) : ours.isEmpty() ? headed : ours;
    tables.stream()
        .filter(table -> !chosen.contains(table))
        .forEach(
            table ->
                notes.accept(
                    "The sheet "
                        + Words.quotable(table.sheet())
                        + (headed.contains(table)
                            ? " is of another species"
                            : " has no header with a date")
                        + " and was not read."));
    return chosen;
  }

  private static boolean isOfOtherSpecies(Table table, Source source) {
    List<String> named = Species.mentioned(table.sheet());
    return !named.isEmpty()
        && source.species().map(Species::key).filter(ours -> !named.contains(ours)).isPresent();
  }

  /** A question that choosing one sheet settles. */
  public static Refusal ask(String text, List<Table> tables) {
    return Refusal.ask(
        text, ImportOption.SHEET, tables.stream().map(Table::sheet).toArray(String[]::new));
  }

  private static Table named(List<Table> tables, String wanted) {
    int number = Numeral.of(wanted).whole();
    return tables.stream()
        .filter(table -> table.sheet().equalsIgnoreCase(wanted))
        .findFirst()
        .or(
            () ->
                number >= 1 && number <= tables.size()
                    ? Optional.of(tables.get(number - 1))
                    : Optional.empty())
        .orElseThrow(
            () ->
                ask("the sheets are " + tables.stream().map(Table::sheet).toList(), tables)
                    .about("--sheet", wanted));
  }
}
