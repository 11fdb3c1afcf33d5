package org.runcast.ingest.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.runcast.events.LengthKind;
import org.runcast.ingest.cell.Phrase;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.options.ImportOptions;

/** What a table's titles, its sheet's name and its file's name say about it, in that order. */
public final class Hints {
  /** As ADF&G titles its workbooks, and HOBO loggers their exports. */
  private static final Pattern TITLED_PLACE =
      Pattern.compile("(.{3,80}?) Historical (?:Daily|Cumulative) .*|Plot Title: ?(\\D.{0,80})");

  private final String fileName;
  private final String sheet;
  private final List<String> titles;
  private final List<Heading> headings = new ArrayList<>();

  Hints(Source source, String sheet, Header header) {
    fileName = source.name();
    this.sheet = sheet;
    titles = header.titles();
    for (int i = 0; i < header.width(); i++) {
      if (Terms.isMeaning(Heading.of(header.row().cell(i)))) {
        meaning(header, i, source.options()).map(Heading::of).ifPresent(headings::add);
      }
    }
    titles.forEach(title -> headings.add(Heading.of(title)));
    headings.add(Heading.of(sheet));
    // Serial numbers in a file's name must not pass for "000s".
    headings.add(Heading.of(fileName.replaceAll("\\d{3,}", " ")));
  }

  /** What a column such as "Unit" says in the first row that is read. */
  private static Optional<String> meaning(Header header, int column, ImportOptions options) {
    Where where = new Where(header, options);
    return header.sample().stream()
        .filter(where::takes)
        .map(row -> row.cell(column))
        .findFirst()
        .or(() -> where.only(column));
  }

  /** The kind whose file in a data folder has this name, with or without a suffix. */
  public static Optional<Kind> standardKind(String fileName) {
    String words = String.join("-", Words.split(fileName)) + "-";
    return words.startsWith("temperature-")
        ? Optional.of(Kind.TEMPERATURE)
        : Arrays.stream(Kind.values())
            .filter(kind -> words.startsWith(kind.fileStem() + "-"))
            .findFirst();
  }

  public Optional<Kind> standardKind() {
    return standardKind(sheet).or(() -> standardKind(fileName));
  }

  Optional<Kind> kind(Predicate<Kind> possible) {
    return Stream.concat(
            standardKind().stream(), headings.stream().map(Heading::kind).filter(Objects::nonNull))
        .filter(possible)
        .findFirst();
  }

  boolean says(String terms) {
    return headings.stream().anyMatch(h -> new Phrase(h.text()).take(terms));
  }

  boolean namesCountingSite() {
    return headings.stream().map(Heading::text).anyMatch(Terms::namesCountingSite);
  }

  /** The years that it names. */
  public List<String> years() {
    return Stream.concat(Stream.of(sheet, fileName), titles.stream())
        .flatMap(text -> Words.split(text).stream())
        .filter(Across::isYear)
        .distinct()
        .toList();
  }

  public Optional<Unit> unit(Kind kind) {
    return headings.stream()
        .map(Heading::unit)
        .filter(unit -> unit != null && unit.measures(kind))
        .findFirst();
  }

  public boolean cumulative() {
    return headings.stream()
        .map(h -> h.text().toLowerCase(Locale.ROOT))
        .anyMatch(text -> text.contains("cumul") && !text.contains("daily"));
  }

  /** Whether the words speak of inland water, which is not the fishery's sea station. */
  boolean inland() {
    return standardKind().isEmpty() && says("river creek lake stream air");
  }

  public LengthKind lengthKind() {
    return headings.stream()
        .filter(h -> new Phrase(h.text()).take("mideye mef metf forklength snouttofork"))
        .map(Heading::lengthKind)
        .findFirst()
        .orElse(LengthKind.UNSTATED);
  }

  public Optional<Integer> oceanAge() {
    return headings.stream().map(Heading::oceanAge).filter(age -> age >= 0).findFirst();
  }

  /** The species that the sheet's name speaks of, or else the titles, or else the file's name. */
  List<String> species() {
    return Stream.of(sheet, String.join(" ", titles), fileName)
        .map(Species::mentioned)
        .filter(names -> !names.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  public Optional<String> place() {
    return titles.stream()
        .map(TITLED_PLACE::matcher)
        .filter(Matcher::matches)
        .map(title -> title.group(title.group(1) == null ? 2 : 1))
        .findFirst();
  }
}
