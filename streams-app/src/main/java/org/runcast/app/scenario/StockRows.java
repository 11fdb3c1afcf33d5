package org.runcast.app.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.runcast.events.StockRecord;
import org.runcast.models.projection.Names;
import org.runcast.models.projection.ScenarioException;
import org.runcast.models.projection.Table;
import org.runcast.models.projection.TableInput;
import org.runcast.models.projection.TableInput.Field;
import org.runcast.models.projection.TableInput.Use;

/** Stock records as the rows of a model's table. */
public final class StockRows {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?\\d{1,20}(\\.\\d{0,20})?([eE][-+]?\\d{1,2})?");

  private StockRows() {}

  /** What two reports of one row have in common within a stock. */
  public static String identity(StockRecord row) {
    StringBuilder identity = new StringBuilder(row.getTable());
    new TreeMap<>(row.getKey())
        .forEach(
            (column, text) -> {
              double number = number(text);
              identity.append('\n').append(column).append('\t');
              identity.append(Double.isNaN(number) ? text : Numbers.exact(number));
            });
    return identity.toString();
  }

  /** The rows of one table, sorted by its key columns. Empty if there are none. */
  static Optional<Table> table(TableInput input, List<StockRecord> records) {
    List<StockRecord> own =
        records.stream().filter(row -> row.getTable().equals(input.name())).toList();
    if (own.size() > TableInput.MAX_ROWS) {
      throw new ScenarioException(
          input.name() + " has " + own.size() + " rows; the limit is " + TableInput.MAX_ROWS);
    }
    List<List<Object>> rows =
        own.stream()
            .map(row -> Map.entry(identity(row), row))
            .sorted(Map.Entry.comparingByKey())
            .map(entry -> cells(input, entry.getValue()))
            .sorted(byKey(input))
            .toList();
    List<String> columns = input.fields().stream().map(Field::name).toList();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(new Table(input.name(), input.doc(), columns, rows));
  }

  private static Comparator<List<Object>> byKey(TableInput input) {
    Comparator<List<Object>> order = Comparator.comparingInt(List::size);
    for (int i = 0; i < input.fields().size(); i++) {
      int column = i;
      Field field = input.fields().get(i);
      if (field.use() == Use.KEY) {
        order =
            field.text()
                ? order.thenComparing(row -> (String) row.get(column))
                : order.thenComparingDouble(row -> (Double) row.get(column));
      }
    }
    return order;
  }

  /** Throws {@link ScenarioException} naming the column, value and cause. */
  static void check(TableInput input, StockRecord row) {
    List<String> key = names(input, field -> field.use() == Use.KEY);
    if (key.isEmpty() ? row.getKey().isEmpty() : !row.getKey().keySet().equals(Set.copyOf(key))) {
      throw new ScenarioException(
          "The key of a row of %s must hold %s."
              .formatted(
                  input.name(),
                  key.isEmpty() ? "an id of your choice" : String.join(" and ", key)));
    }
    known(input, "column of numbers", row.getValues().keySet(), false);
    known(input, "column of text", row.getLabels().keySet(), true);
    for (Field field : input.fields()) {
      if (field.use() == Use.KEY || !row.getRetracted()) {
        cell(field, row);
      }
    }
  }

  private static void known(TableInput input, String kind, Set<String> given, boolean text) {
    List<String> known = names(input, field -> field.use() != Use.KEY && field.text() == text);
    for (String name : given) {
      if (!known.contains(name)) {
        throw new ScenarioException(Names.unknown(input.name() + " has no " + kind, name, known));
      }
    }
  }

  private static List<String> names(TableInput input, Predicate<Field> wanted) {
    return input.fields().stream().filter(wanted).map(Field::name).toList();
  }

  private static List<Object> cells(TableInput input, StockRecord row) {
    try {
      check(input, row);
    } catch (ScenarioException e) {
      throw new ScenarioException(input.name() + ", row " + row.getKey() + ": " + e.getMessage());
    }
    return input.fields().stream().map(field -> cell(field, row)).toList();
  }

  private static Object cell(Field field, StockRecord row) {
    Object given =
        field.use() == Use.KEY
            ? row.getKey().get(field.name())
            : field.text() ? row.getLabels().get(field.name()) : row.getValues().get(field.name());
    if (given == null) {
      if (field.use() != Use.OPTIONAL) {
        throw new ScenarioException(field.name() + " is missing");
      }
      return field.text() ? "" : Double.NaN;
    }
    if (field.text()) {
      return given;
    }
    double value = given instanceof Double number ? number : number(given.toString());
    if (!allows(field, value)) {
      throw new ScenarioException(field.name() + " is " + given + " but " + rule(field));
    }
    return value;
  }

  private static boolean allows(Field field, double value) {
    return value >= field.min() && value <= field.max();
  }

  /** A column's range, as in "must be a number from 0 to 5 km". */
  private static String rule(Field field) {
    return "must be a number from %s to %s %s"
        .formatted(Numbers.exact(field.min()), Numbers.exact(field.max()), field.unit())
        .strip();
  }

  private static double number(String text) {
    return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }
}
