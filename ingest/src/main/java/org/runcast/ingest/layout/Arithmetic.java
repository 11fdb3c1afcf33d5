package org.runcast.ingest.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.table.Row;

/** What the figures in a table's first rows show about its columns. */
record Arithmetic(Header header) {
  /** Rows that must agree before it is no chance. */
  private static final int FEWEST = 2;

  private static final Pattern FRACTION = Pattern.compile("(0[.,]|.*[.,](?!\\d{3}$))(?!0+$)\\d+");

  private List<Row> rows(int column) {
    return header.sample().stream()
        .filter(row -> Numeral.of(row.cell(column)).isNumber() && !Heading.isSummary(row.cell(0)))
        .toList();
  }

  private static double sum(Row row, List<Integer> columns) {
    double sum = 0;
    for (int column : columns) {
      Numeral numeral = Numeral.of(row.cell(column));
      double value = Double.isNaN(numeral.withPoint()) ? numeral.withComma() : numeral.withPoint();
      sum += Double.isNaN(value) ? 0 : value;
    }
    return sum;
  }

  private static boolean same(double a, double b) {
    return Math.abs(a - b) < 1e-6;
  }

  /** Whether one column is the sum of others. */
  boolean isSum(int column, List<Integer> parts) {
    List<Row> rows = rows(column);
    return rows.stream().anyMatch(row -> sum(row, parts) != 0)
        && rows.stream().allMatch(row -> same(sum(row, List.of(column)), sum(row, parts)));
  }

  /** Whether one column rises from row to row by the sum of others, or starts again with it. */
  boolean isRunningSum(int column, List<Integer> parts) {
    List<Row> rows = rows(column);
    Set<Double> rises = new HashSet<>();
    for (int i = 1; i < rows.size(); i++) {
      double before = sum(rows.get(i - 1), List.of(column));
      double now = sum(rows.get(i), List.of(column));
      double step = sum(rows.get(i), parts);
      if (!same(now, before + step) && !same(now, step)) {
        return false;
      }
      if (before != 0 && step != 0 && !same(now, step)) {
        rises.add(step);
      }
    }
    return rises.size() >= FEWEST;
  }

  boolean countsRows(int column) {
    List<Row> rows = rows(column);
    return rows.size() > FEWEST
        && IntStream.range(1, rows.size())
            .allMatch(
                i ->
                    same(sum(rows.get(i), List.of(column)), sum(rows.get(0), List.of(column)) + i));
  }

  /** Whether one column is above another in several rows, but not in all, as by another unit. */
  boolean exceedsAtTimes(int column, int other) {
    List<Row> rows = rows(other).stream().filter(row -> sum(row, List.of(other)) > 0).toList();
    long above =
        rows.stream().filter(row -> sum(row, List.of(column)) > sum(row, List.of(other))).count();
    return above >= FEWEST && above < rows.size();
  }

  /** Whether most rows repeat the figure above, as a season's total beside each day does. */
  boolean isConstant(int column) {
    List<Row> rows = rows(column);
    long repeats =
        IntStream.range(1, rows.size())
            .filter(
                i ->
                    rows.get(i).cell(column).equals(rows.get(i - 1).cell(column))
                        && sum(rows.get(i), List.of(column)) > 100)
            .count();
    return repeats >= FEWEST && repeats * 2 >= rows.size();
  }

  /** Whether every row adds up to one or to a hundred, but for rounding. */
  boolean areShares(List<Integer> columns) {
    double[] sums =
        header.sample().stream()
            .mapToDouble(row -> sum(row, columns))
            .filter(sum -> sum > 0)
            .toArray();
    return columns.size() > 1
        && sums.length > 0
        && DoubleStream.of(1, 100)
            .anyMatch(
                whole -> DoubleStream.of(sums).allMatch(sum -> Math.abs(sum / whole - 1) < 0.025));
  }

  /** Whether its figures are small and mostly have fractions, as a gauge's do and counts do not. */
  boolean isLikeReadings(int column) {
    List<Row> rows = rows(column);
    long fractions =
        rows.stream().filter(row -> FRACTION.matcher(row.cell(column)).matches()).count();
    return fractions * 2 > rows.size() && isAtMost(column, 100);
  }

  boolean isAtMost(int column, double most) {
    return rows(column).stream().allMatch(row -> sum(row, List.of(column)) <= most);
  }

  /** Whether it both rises and falls often within a place, as no running sum does. */
  boolean wavers(int column, int placeColumn) {
    Map<String, Double> last = new HashMap<>();
    int rises = 0;
    int falls = 0;
    for (Row row : rows(column)) {
      double now = sum(row, List.of(column));
      Double before = last.put(placeColumn < 0 ? "" : row.cell(placeColumn), now);
      rises += before != null && now > before ? 1 : 0;
      falls += before != null && now < before ? 1 : 0;
    }
    return Math.min(rises, falls) * 4 > Math.max(rises, falls);
  }
}
