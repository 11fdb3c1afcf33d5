package org.runcast.models.population;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Table;

/** Between columns of numbers and the tables, axes and labels made of them. */
public final class Columns {
  private Columns() {}

  public static double[] steps(double first, double step, int count) {
    return IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray();
  }

  public static double[] of(Collection<? extends Number> values) {
    return of(values, Number::doubleValue);
  }

  public static <T> double[] of(Collection<T> items, ToDoubleFunction<? super T> value) {
    return items.stream().mapToDouble(value).toArray();
  }

  public static double[] map(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }

  /** A column of an input table by its {@code year}, without missing values. */
  public static NavigableMap<Integer, Double> byYear(Inputs inputs, String table, String column) {
    NavigableMap<Integer, Double> found = new TreeMap<>();
    inputs
        .table(table)
        .ifPresent(
            rows -> {
              int[] years = whole(rows, "year");
              double[] values = rows.numbers(column);
              for (int i = 0; i < years.length; i++) {
                if (!Double.isNaN(values[i])) {
                  found.put(years[i], values[i]);
                }
              }
            });
    return found;
  }

  /** A column that must hold whole numbers, such as years. */
  public static int[] whole(Table table, String column) {
    double[] values = table.numbers(column);
    for (double value : values) {
      if (value != Math.rint(value)) {
        Checks.require(false, table.name() + ": " + column + " " + value + " is not whole");
      }
    }
    return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
  }

  /** A table of one value a year, or no table if there are none. */
  public static List<Table> yearly(
      String name, String title, String column, Map<Integer, Double> values) {
    Table.Builder table = Table.builder(name, title, "year", column);
    values.forEach((year, value) -> table.row(year, value));
    return values.isEmpty() ? List.of() : List.of(table.build());
  }

  /** A table from columns of equal length. */
  public static Table table(String name, String title, List<String> names, double[]... columns) {
    Table.Builder table = Table.builder(name, title, names.toArray(String[]::new));
    for (int i = 0; i < columns[0].length; i++) {
      int row = i;
      table.row(Arrays.stream(columns).map(column -> column[row]).toArray());
    }
    return table.build();
  }

  /** A number for a label, to four significant digits. */
  public static String label(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString()
        : "none";
  }

  /** As in "30 years, 1973-2002". */
  public static String span(NavigableSet<Integer> years) {
    return years.size() == 1
        ? years.first().toString()
        : years.size() + " years, " + years.first() + "-" + years.last();
  }
}
