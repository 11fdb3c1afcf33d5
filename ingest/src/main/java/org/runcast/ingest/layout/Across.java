package org.runcast.ingest.layout;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.cell.Dates;
import org.runcast.ingest.cell.MonthNames;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Role;

/**
 * The years, months or days that head the columns of a wide table.
 *
 * @param labels by column
 */
public record Across(Role role, Map<Integer, String> labels) {
  private static final Pattern PREFIX =
      Pattern.compile("(?i)^(x|d|day|doy|y|yr|year)[ _.]?(?=\\d)");
  private static final int ANY_YEAR = 2099;
  private static final int LAST_DAY_OF_MONTH = 31;

  private static final int OLDEST_AGE_CODE = 75;
  private static final Pattern SEASON = Pattern.compile("(\\d{4}) ?[-/–_] ?(\\d\\d|\\d{4})");

  /**
   * Null for a long table.
   *
   * @param headings the header's cells with the words above and below them
   * @param roles those that have a column of their own
   */
  static @Nullable Across find(List<String> header, List<Heading> headings, Set<Role> roles) {
    boolean hasDay =
        !Collections.disjoint(roles, Set.of(Role.DATE, Role.DAY_OF_YEAR, Role.TIME, Role.DAY));
    Map<Integer, String> years = years(header, headings);
    if (!roles.contains(Role.YEAR) && years.size() >= (roles.isEmpty() ? 2 : 1)) {
      return new Across(Role.YEAR, years);
    }
    Map<Integer, String> months = matching(header, cell -> MonthNames.number(cell) > 0);
    if (!roles.contains(Role.MONTH) && months.size() >= 2) {
      return new Across(Role.MONTH, months);
    }
    return hasDay ? null : days(header, roles);
  }

  /** Years alone, seasons such as 2020-21, or several headers such as "2021 count". */
  private static Map<Integer, String> years(List<String> header, List<Heading> headings) {
    boolean months =
        header.stream().anyMatch(cell -> SEASON.matcher(cell).matches() && openingYear(cell) < 0);
    Map<Integer, String> plain =
        matching(header, cell -> isYear(cell) || (!months && openingYear(cell) > 0));
    Map<Integer, String> years = new TreeMap<>(plain);
    Map<String, Map<Integer, String>> byWords = new HashMap<>();
    for (int i = 0; i < headings.size(); i++) {
      Heading heading = headings.get(i);
      List<String> named = heading.rest().stream().filter(Across::isYear).toList();
      if (named.size() == 1
          && !plain.containsKey(i)
          && !Terms.isMeasure(heading)
          && !SEASON.matcher(heading.text()).find()
          && !isDate(heading.text())) {
        byWords
            .computeIfAbsent(heading.text().replace(named.get(0), ""), words -> new HashMap<>())
            .put(i, named.get(0));
      }
    }
    byWords.forEach(
        (words, alike) ->
            years.putAll(alike.size() > 1 || Heading.of(words).isPlain() ? alike : Map.of()));
    return years.size() > 1 ? years : plain;
  }

  /** The first year of a season written 2020-21 or 2020/2021; -1 for any other text. */
  public static int openingYear(String cell) {
    Matcher season = SEASON.matcher(cell);
    int year = cell.length() > 4 && season.matches() ? Integer.parseInt(season.group(1)) : -1;
    return year > 0 && String.valueOf(year + 1).endsWith(season.group(2)) ? year : -1;
  }

  private static @Nullable Across days(List<String> header, Set<Role> roles) {
    Map<Integer, String> dates = matching(header, Across::isDate);
    if (dates.size() >= 2) {
      return new Across(Role.DATE, dates);
    }
    Map<Integer, String> days =
        matching(header, cell -> Numeral.of(cell).whole() >= 1 && Numeral.of(cell).whole() <= 366);
    List<Integer> numbers = days.values().stream().map(cell -> Numeral.of(cell).whole()).toList();
    for (int i = 1; i < numbers.size(); i++) {
      if (numbers.get(i) <= numbers.get(i - 1)) {
        return null;
      }
    }
    if (numbers.size() < 2) {
      return null;
    }
    int last = numbers.get(numbers.size() - 1);
    if (last > LAST_DAY_OF_MONTH) {
      // Ages such as 42, 52 and 53 are not days.
      boolean ages = last <= OLDEST_AGE_CODE && last - numbers.get(0) >= numbers.size() + 1;
      return ages ? null : new Across(Role.DAY_OF_YEAR, days);
    } else if (roles.contains(Role.MONTH)) {
      return new Across(Role.DAY, days);
    }
    return last == 12 && numbers.size() == 12 ? new Across(Role.MONTH, days) : null;
  }

  private static Map<Integer, String> matching(List<String> header, Predicate<String> test) {
    Map<Integer, String> labels = new LinkedHashMap<>();
    for (int i = 0; i < header.size(); i++) {
      String label = PREFIX.matcher(header.get(i)).replaceFirst("");
      if (test.test(label)) {
        labels.put(i, label);
      }
    }
    return labels;
  }

  static boolean isYear(String cell) {
    int year = Numeral.year(cell);
    return year >= 1800 && year <= ANY_YEAR;
  }

  /** A date or month that could not be taken for a number. */
  public static boolean isDate(String cell) {
    return !Numeral.of(cell).isNumber()
        && (new Dates(Dates.Order.MDY, false, ANY_YEAR).read(cell) != null
            || new Dates(Dates.Order.DMY, false, ANY_YEAR).read(cell) != null);
  }
}
