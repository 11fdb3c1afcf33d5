package org.runcast.ingest.records;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.runcast.events.StockRecord;
import org.runcast.ingest.cell.DecimalMarks;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.layout.Header;
import org.runcast.ingest.layout.Heading;
import org.runcast.ingest.layout.Where;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.records.Column.Use;
import org.runcast.ingest.table.Row;
import org.runcast.ingest.table.UnreadableFileException;
import org.runcast.topics.EventChecks;
import org.runcast.topics.InvalidEventException;

/** Reads a user's file as one of a model's tables. Every bad row is reported at once. */
public final class TableFile {
  static final int MAX_ROWS = 100_000;
  private static final int MOST_PROBLEMS = 20;
  private static final Set<ImportOption> OPTIONS =
      Set.of(
          ImportOption.DECIMAL,
          ImportOption.WHERE,
          ImportOption.MISSING,
          ImportOption.SHEET,
          ImportOption.ENCODING,
          ImportOption.BAD_ROWS);

  private record Held(long line, StockRecord record) {}

  private final Shape input;
  private final DataSource source;
  private final TableHeader header;
  private final Consumer<String> notes;

  private final Map<Map<String, String>, Held> records = new LinkedHashMap<>();
  private final List<String> problems = new ArrayList<>();
  private final DecimalMarks marks = new DecimalMarks();

  private TableFile(Shape input, DataSource source, Consumer<String> notes) {
    this.input = input;
    this.source = source;
    this.notes = note -> notes.accept(source.file() + ": " + note);
    header = TableHeader.find(input, source, this.notes);
  }

  /** Throws {@link DataFileException} naming each problem's file, line, value and cause. */
  public static List<StockRecord> read(
      Shape input, DataSource source, String stock, Consumer<String> notes) {
    source.refuseChoicesBut();
    return rows(input, source, stock, notes);
  }

  /** Whether a file has every column that a table needs. */
  public static boolean fits(Shape input, DataSource source) {
    return header(input, source).lacking(input).isEmpty();
  }

  static TableHeader header(Shape input, DataSource source) {
    try {
      return TableHeader.find(input, source, note -> {});
    } catch (UnreadableFileException e) {
      throw new DataFileException(source.place(e.line()) + ": " + e.reason());
    }
  }

  static List<StockRecord> rows(
      Shape input, DataSource source, String stock, Consumer<String> notes) {
    try {
      return new TableFile(input, source, notes).read(stock);
    } catch (UnreadableFileException e) {
      throw new DataFileException(source.place(e.line()) + ": " + e.reason());
    }
  }

  private List<StockRecord> read(String stock) {
    checkOptions();
    checkHeader();
    List<Row> rows = dataRows();
    rows.forEach(this::surveyMarks);
    for (Row row : rows) {
      try {
        add(row, record(row, stock));
      } catch (DataFileException e) {
        problems.add(source.place(row.line()) + ": " + e.getMessage());
      }
    }
    if (source.options().is(ImportOption.BAD_ROWS, "skip")) {
      problems.forEach(
          problem ->
              notes.accept("left out " + problem.substring(source.file().toString().length() + 2)));
    } else if (!problems.isEmpty()) {
      int more = problems.size() - MOST_PROBLEMS;
      throw new DataFileException(
          problems.stream().limit(MOST_PROBLEMS).collect(Collectors.joining("\n"))
              + (more > 0 ? "\n... and " + more + " more" : "")
              + "\nTo leave these rows out, give --read "
              + input.name()
              + ".bad-rows=skip.");
    }
    if (records.isEmpty()) {
      throw new UnreadableFileException(0, "has no rows of values under its header");
    }
    return records.values().stream().map(Held::record).toList();
  }

  /** An option that only readings take must not seem to have been obeyed. */
  private void checkOptions() {
    for (ImportOption option : source.options().values().keySet()) {
      if (!OPTIONS.contains(option)) {
        throw new UnreadableFileException(
            0,
            "a table takes no option "
                + option.key()
                + ". Its columns must be "
                + input.describe()
                + ".");
      }
    }
    List<String> known = input.columns().stream().map(Column::name).toList();
    for (String name : source.headers().keySet()) {
      if (known.stream().noneMatch(column -> Words.key(column).equals(Words.key(name)))) {
        throw new UnreadableFileException(
            0,
            "%s has no column \"%s\". It takes %s."
                .formatted(input.name(), Words.quotable(name), input.describe()));
      }
    }
  }

  private void checkHeader() {
    List<String> lacking = header.lacking(input);
    long line = header.row().line();
    if (!lacking.isEmpty()) {
      throw new UnreadableFileException(
          line,
          "has no column %s. The %s table takes %s. Rename a column, or give --read %2$s.column=%s=HEADER."
              .formatted(
                  String.join(" or ", lacking), input.name(), input.describe(), lacking.get(0)));
    }
    for (int column : header.columns().values()) {
      if (header.named(header.row().cell(column)).size() > 1) {
        throw new UnreadableFileException(
            line, "has two columns called " + header.row().cell(column));
      }
    }
    for (Column field : input.columns()) {
      if (!header.columns().containsKey(field)) {
        notes.accept("there is no column " + field.name() + ", so the model does without it.");
      }
    }
  }

  private Where where() {
    Row row = header.row();
    try {
      return new Where(
          new Header(List.of(), row, List.of(), row.line(), List.of()), source.options());
    } catch (Refusal e) {
      throw new UnreadableFileException(
          row.line(), String.valueOf(e.getMessage()).replace("--where", input.name() + ".where"));
    }
  }

  private List<Row> dataRows() {
    Where where = where();
    List<Row> rows = new ArrayList<>();
    header
        .table()
        .scan(
            row -> {
              if (where.takes(row) && isData(row)) {
                rows.add(row);
              }
              if (rows.size() > TableFile.MAX_ROWS) {
                throw new UnreadableFileException(
                    row.line(), "has more than the limit of " + TableFile.MAX_ROWS + " rows");
              }
              return true;
            });
    return rows;
  }

  private boolean isData(Row row) {
    if (row.line() <= header.row().line() || row.cells().equals(header.row().cells())) {
      return false;
    } else if (isSummary(row)) {
      notes.accept("line " + row.line() + " holds totals or averages and was left out.");
      return false;
    }
    boolean isRemark = row.filled().size() == 1 && !Numeral.of(row.filled().get(0)).isNumber();
    boolean hasValue =
        !isRemark
            && header.columns().entrySet().stream()
                .anyMatch(c -> c.getKey().use() != Use.KEY && !isMissing(row.cell(c.getValue())));
    if (!hasValue) {
      notes.accept("line " + row.line() + " holds no value and was left out.");
    }
    return hasValue;
  }

  /** A word such as Total stands in place of the row's year, or first in a row that has none. */
  private boolean isSummary(Row row) {
    return header.columns().entrySet().stream()
        .filter(column -> column.getKey().use() == Use.KEY && !column.getKey().text())
        .map(column -> row.cell(column.getValue()))
        .map(cell -> cell.isEmpty() ? row.filled().get(0) : cell)
        .anyMatch(cell -> cell.chars().noneMatch(Character::isDigit) && Heading.isSummary(cell));
  }

  private boolean isMissing(String cell) {
    return Words.isMissing(cell) || source.options().list(ImportOption.MISSING).contains(cell);
  }

  /** Looks for numbers that only one decimal mark can explain. */
  private void surveyMarks(Row row) {
    header
        .columns()
        .forEach(
            (field, column) -> {
              if (!field.text()) {
                marks.see(row.cell(column));
              }
            });
  }

  private StockRecord record(Row row, String stock) {
    if (row.cells().size() > header.row().cells().size()) {
      throw new DataFileException(
          "has more cells than the header. Is there a separator inside a value?");
    }
    StockRecord record =
        new StockRecord(
            stock, input.name(), new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), null, false);
    header.columns().forEach((field, column) -> put(record, field, row.cell(column)));
    if (record.getKey().isEmpty()) {
      record.getKey().put("row", String.format(Locale.ROOT, "%06d", records.size() + 1));
    }
    try {
      EventChecks.check(record, Instant.now());
    } catch (InvalidEventException e) {
      throw new DataFileException(String.valueOf(e.getMessage()));
    }
    return record;
  }

  private void put(StockRecord record, Column field, String cell) {
    if (isMissing(cell)) {
      if (field.use() != Use.OPTIONAL) {
        throw new DataFileException(field.name() + " is missing");
      }
    } else if (field.use() == Use.KEY) {
      record.getKey().put(field.name(), field.text() ? cell : Column.plain(number(field, cell)));
    } else if (field.text()) {
      record.getLabels().put(field.name(), cell);
    } else {
      record.getValues().put(field.name(), number(field, cell));
    }
  }

  private double number(Column field, String cell) {
    Numeral numeral = Numeral.of(cell);
    String found = field.name() + " is \"" + Words.quotable(cell) + "\"";
    double[] readings =
        DoubleStream.of(numeral.withPoint(), numeral.withComma())
            .filter(v -> !Double.isNaN(v))
            .distinct()
            .toArray();
    if (readings.length == 2) {
      readings = settle(cell, numeral);
    }
    double[] allowed = DoubleStream.of(readings).filter(field::allows).toArray();
    if (allowed.length == 0) {
      throw new DataFileException(found + " but " + field.rule());
    } else if (allowed.length == 2) {
      throw new DataFileException(
          found
              + ": its mark may part thousands or decimals. Give --read "
              + input.name()
              + ".decimal=point or comma.");
    }
    return allowed[0];
  }

  /** The readings of a number such as 1,234 that the user, or the rest of the file, leaves open. */
  private double[] settle(String cell, Numeral numeral) {
    boolean pointIsUsual = header.table().commaSeparated() || !header.table().sheet().isEmpty();
    String mark = "";
    if (marks.point() != marks.comma()) {
      mark = marks.point() ? "point" : "comma";
    } else if (!marks.comma() && pointIsUsual && cell.contains(".")) {
      mark = "point";
    }
    return switch (source.options().get(ImportOption.DECIMAL).orElse(mark)) {
      case "point" -> new double[] {numeral.withPoint()};
      case "comma" -> new double[] {numeral.withComma()};
      default -> new double[] {numeral.withPoint(), numeral.withComma()};
    };
  }

  private void add(Row row, StockRecord record) {
    Held earlier = records.putIfAbsent(record.getKey(), new Held(row.line(), record));
    if (earlier != null && !earlier.record.equals(record)) {
      throw new DataFileException(record.getKey() + " has other values on line " + earlier.line);
    }
  }
}
