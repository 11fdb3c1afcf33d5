package org.runcast.ingest.records;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.records.Column.Use;
import org.runcast.ingest.table.Row;
import org.runcast.ingest.table.Table;
import org.runcast.ingest.table.Tables;
import org.runcast.ingest.table.UnreadableFileException;

/**
 * Where a model's columns are in a user's table.
 *
 * @param columns the index of each field that was found
 */
record TableHeader(Table table, Row row, Map<Column, Integer> columns) {
  /**
   * The row that names most of the model's columns, in the sheet that has it.
   *
   * @throws UnreadableFileException if the file holds no table
   */
  static TableHeader find(Shape input, DataSource source, Consumer<String> notes) {
    ImportOptions options = source.options();
    Charset charset = options.get(ImportOption.ENCODING).map(Charset::forName).orElse(null);
    List<Table> sheets =
        Tables.open(
            source.file(),
            charset,
            rows -> rows.stream().mapToInt(row -> match(input, row, source).size()).max().orElse(0),
            notes);
    String wanted = options.get(ImportOption.SHEET).orElse("");
    TableHeader best = null;
    for (int i = 0; i < sheets.size(); i++) {
      Table sheet = sheets.get(i);
      if (wanted.isEmpty()
          || wanted.equalsIgnoreCase(sheet.sheet())
          || wanted.equals(String.valueOf(i + 1))) {
        for (Row row : sheet.head()) {
          Map<Column, Integer> columns = match(input, row, source);
          if (best == null || columns.size() > best.columns.size()) {
            best = new TableHeader(sheet, row, columns);
          }
        }
      }
    }
    if (best == null) {
      throw new UnreadableFileException(
          0, wanted.isEmpty() ? "is empty" : "has no rows in a sheet " + Words.quotable(wanted));
    }
    return best;
  }

  /** The columns that the model needs and the table lacks. */
  List<String> lacking(Shape input) {
    return input.columns().stream()
        .filter(field -> field.use() != Use.OPTIONAL && !columns.containsKey(field))
        .map(Column::name)
        .toList();
  }

  /** The indices of the columns with this header. */
  List<Integer> named(String header) {
    return IntStream.range(0, row.cells().size())
        .filter(i -> Words.key(row.cell(i)).equals(Words.key(header)))
        .boxed()
        .toList();
  }

  /** The cells of a column in the table's first rows, but for missing values. */
  List<String> firstValues(int column) {
    return table.head().stream()
        .filter(below -> below.line() > row.line())
        .map(below -> below.cell(column))
        .filter(cell -> !Words.isMissing(cell))
        .toList();
  }

  /** The field's name with or without its unit, or an alias, in any case and spacing. */
  private static List<String> usualHeaders(Column field) {
    return Stream.concat(
            Stream.of(field.name(), field.name() + " " + field.unit()), field.aliases().stream())
        .map(Words::key)
        .toList();
  }

  private static Map<Column, Integer> match(Shape input, Row row, DataSource source) {
    List<String> headers = row.cells().stream().map(Words::key).toList();
    Map<Column, Integer> columns = new LinkedHashMap<>();
    for (Column field : input.columns()) {
      String name = Words.key(field.name());
      List<String> spellings =
          source.headers().entrySet().stream()
              .filter(pair -> Words.key(pair.getKey()).equals(name))
              .map(pair -> List.of(Words.key(pair.getValue())))
              .findFirst()
              .orElseGet(() -> usualHeaders(field));
      spellings.stream()
          .filter(headers::contains)
          .findFirst()
          .ifPresent(header -> columns.put(field, headers.indexOf(header)));
    }
    return columns;
  }
}
