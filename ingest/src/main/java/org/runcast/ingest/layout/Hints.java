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

/** What a table's titles, its sheet's name and its file's name say about it, in that order. */
public final class Hints {
  /** As ADF&G titles its workbooks, and HOBO loggers their exports. */
  private static final Pattern TITLED_PLACE =
      Pattern.compile("(.{3,80}?) Historical (?:Daily|Cumulative) .*|Plot Title: ?(\\S.{0,80})");

  private static final Pattern RIVER = Pattern.compile("(?i)\\b(\\p{L}{1,40})[ -](river|creek)\\b");

  private final String fileName;
  private final String sheet;
  private final List<String> titles;
  private final List<Heading> headings = new ArrayList<>();

  Hints(Source source, String sheet, Header header) {
    fileName = source.name();
    this.sheet = sheet;
    titles = header.titles();
    Where where = new Where(header, source.options());
    for (int i = 0; i < header.width(); i++) {
      if (Terms.isMeaning(Heading.of(header.row().cell(i)))) {
        meaning(header, i, where).map(Heading::of).ifPresent(headings::add);
      } else {
        where.only(i).map(Heading::of).filter(Heading::toDate).ifPresent(headings::add);
      }
    }
    titles.forEach(title -> headings.add(Heading.of(title)));
    headings.add(Heading.of(sheet));
    // Serial numbers in a file's name must not pass for "000s".
    headings.add(Heading.of(fileName.replaceAll("\\d{3,}", " ")));
  }

  /** What a column such as "Unit" says in the first row that is read. */
  private static Optional<String> meaning(Header header, int column, Where where) {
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
            standardKind().stream(),
            headings.stream()
                .filter(h -> !Terms.isAside(h))
                .map(Heading::kind)
                .filter(Objects::nonNull))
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

  /** The one year that it names, unless that is part of a date or says when the file was made. */
  public Optional<String> season() {
    boolean stamped =
        says("updated revised printed generated downloaded created exported accessed since")
            || Stream.concat(Stream.of(sheet, fileName), titles.stream())
                .map(text -> text.replaceFirst("(?i)^(appendix|table) [A-Z]?[.\\d]+", ""))
                .anyMatch(text -> text.matches(".*\\d{4}.*") && !text.matches("\\D*\\d{4}\\D*"));
    return years().size() == 1 && !stamped ? Optional.of(years().get(0)) : Optional.empty();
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

  /**
   * The first river or creek that a title or the file's name speaks of, if it is not this place.
   */
  Optional<String> riverOtherThan(String place) {
    return headings.stream()
        .map(heading -> RIVER.matcher(heading.text().replace('_', ' ')))
        .filter(river -> river.find() && !Words.key(place).contains(Words.key(river.group(1))))
        .map(Matcher::group)
        .findFirst();
  }

  /**
   * The one of these places after which the sheet or the file is named, as in "Birch weir 2022".
   */
  Optional<String> namedAfter(List<String> places) {
    return Stream.of(sheet, fileName.replaceFirst("\\.\\w+$", ""))
        .map(Terms::bareName)
        .flatMap(
            name ->
                places.stream()
                    .filter(place -> !name.isEmpty() && Terms.bareName(place).equals(name)))
        .findFirst();
  }

  public Optional<String> place() {
    return titles.stream()
        .map(TITLED_PLACE::matcher)
        .filter(Matcher::matches)
        .map(title -> title.group(title.group(1) == null ? 2 : 1))
        .findFirst();
  }
}
