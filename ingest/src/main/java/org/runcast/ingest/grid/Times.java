package org.runcast.ingest.grid;

import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ucar.ma2.DataType;
import ucar.nc2.Variable;

/** The month of each record. A climatology numbered by month is in year 0. */
final class Times {
  private static final Pattern WHOLE_PERIODS =
      Pattern.compile("(month|year)s? since (\\d{1,4})-(\\d{1,2}).*");

  private Times() {}

  /**
   * A record with bounds lies midway between them, wherever its stamp is (CF 7.1). Empty if the
   * variable does not say.
   */
  static List<YearMonth> of(Variable time) throws IOException {
    double[] stamps = numbers(time);
    String calendar = Attributes.text(time, "calendar");
    String units = Attributes.text(time, "units");
    Optional<DoubleFunction<YearMonth>> clock =
        clock(units.isEmpty() ? time.getShortName() : units, calendar, stamps);
    if (clock.isEmpty()) {
      return List.of();
    }
    List<YearMonth> months = new ArrayList<>(Arrays.stream(stamps).mapToObj(clock.get()).toList());
    Optional<Variable> bounds = bounds(time);
    if (bounds.isPresent()) {
      double[] ends = numbers(bounds.get());
      DoubleFunction<YearMonth> ofEnd =
          clock(Attributes.text(bounds.get(), "units"), calendar, ends).orElse(clock.get());
      for (int i = 0; i < stamps.length; i++) {
        double from = Math.min(ends[2 * i], ends[2 * i + 1]);
        double to = Math.max(ends[2 * i], ends[2 * i + 1]);
        // Bounds that were never filled in, or were left behind by an edit, miss their stamp.
        if (from < to
            && Math.max(-from, to) < Calendars.LARGEST_TIME
            && !months.get(i).isBefore(ofEnd.apply(from))
            && !months.get(i).isAfter(ofEnd.apply(to))) {
          months.set(i, ofEnd.apply((from + to) / 2));
        }
      }
    }
    return months;
  }

  /** These months, if they are those of real years. */
  static List<YearMonth> dated(List<YearMonth> months) {
    if (months.isEmpty() || months.get(0).getYear() < 1000) {
      throw new IllegalArgumentException(
          "its records have no years; it needs a time with units such as \"days since"
              + " 1970-01-01\"");
    }
    return months;
  }

  /** The records of each year that has all twelve months, or of every year if each has only one. */
  static Map<Integer, List<Integer>> completeYears(List<YearMonth> months) {
    TreeMap<Integer, List<Integer>> years = new TreeMap<>();
    for (int i = 0; i < months.size(); i++) {
      years.computeIfAbsent(months.get(i).getYear(), year -> new ArrayList<>()).add(i);
    }
    if (years.size() < months.size()) {
      years.values().removeIf(records -> records.stream().map(months::get).distinct().count() < 12);
    }
    return years;
  }

  private static Optional<DoubleFunction<YearMonth>> clock(
      String units, String calendar, double[] values) {
    String named = units.toLowerCase(Locale.ROOT);
    Matcher periods = WHOLE_PERIODS.matcher(named);
    if (periods.matches()) {
      YearMonth origin =
          YearMonth.of(Integer.parseInt(periods.group(2)), Integer.parseInt(periods.group(3)));
      int months = periods.group(1).equals("year") ? 12 : 1;
      return Optional.of(v -> origin.plusMonths((long) Math.floor(v * months)));
    }
    if (named.contains(" since ")) {
      return Calendars.clock(units, calendar);
    }
    if (named.startsWith("year")) {
      return Optional.of(v -> YearMonth.of((int) v, 1 + (int) (12 * (v % 1))));
    }
    if (named.startsWith("month") && Arrays.stream(values).allMatch(v -> v >= 1 && v < 13)) {
      return Optional.of(v -> YearMonth.of(0, 1).plusMonths((long) v - 1));
    }
    return Optional.empty();
  }

  /** Tools that rewrite a file often keep the variable and drop the attribute that names it. */
  private static Optional<Variable> bounds(Variable time) {
    String name = time.getShortName();
    return Stream.of(Attributes.text(time, "bounds"), name + "_bnds", name + "_bounds")
        .map(time.getParentGroup()::findVariable)
        .filter(Objects::nonNull)
        .filter(v -> Arrays.equals(v.getShape(), new int[] {time.getShape(0), 2}))
        .findFirst();
  }

  private static double[] numbers(Variable variable) throws IOException {
    return (double[]) variable.read().get1DJavaArray(DataType.DOUBLE.getPrimitiveClassType());
  }
}
