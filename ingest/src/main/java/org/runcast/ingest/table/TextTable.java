package org.runcast.ingest.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.runcast.ingest.cell.Words;

/** Separated text: CSV, TSV and their kin. */
record TextTable(Path file, Charset charset, char separator) implements Table {
  private static final String SEPARATORS = "\t;|, ";
  private static final List<String> SEPARATOR_NAMES =
      List.of("tab", "semicolon", "bar", "comma", "space");

  /** Takes the separator that gives the best header, and then the one that splits the most rows. */
  static TextTable open(Path file, Charset charset, ToIntFunction<List<Row>> headerScore) {
    TextTable best = new TextTable(file, charset, ',');
    long bestScore = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      TextTable candidate = new TextTable(file, charset, SEPARATORS.charAt(i));
      List<Row> head = candidate.readableHead();
      long split = head.stream().filter(row -> row.cells().size() > 1).count();
      long score = (long) headerScore.applyAsInt(head) * (HEAD_ROWS + 1) + split;
      // Spaces split any text, so they count only if they find a header and nothing else splits
      // most rows.
      boolean plausible =
          candidate.separator != ' ' || (score > HEAD_ROWS && bestScore * 2 < head.size());
      if (score > bestScore && plausible) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
  }

  private List<Row> readableHead() {
    List<Row> rows = new ArrayList<>();
    try {
      scan(row -> rows.add(row) && rows.size() < HEAD_ROWS);
      return rows;
    } catch (UnreadableFileException wrongSeparatorOrReportedLater) {
      return rows;
    }
  }

  @Override
  public String format() {
    return SEPARATOR_NAMES.get(SEPARATORS.indexOf(separator)) + "-separated " + charset.name();
  }

  @Override
  public boolean commaSeparated() {
    return separator == ',';
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    long line = 0;
    try (CsvReader<CsvRecord> reader = reader()) {
      for (CsvRecord record : reader) {
        line = record.getStartingLineNumber();
        if (line > Limits.ROWS) {
          throw Limits.tooManyRows();
        }
        Row row = row(record);
        if (!row.cells().isEmpty() && !visitor.test(row)) {
          return;
        }
      }
    } catch (CsvParseException e) {
      throw new UnreadableFileException(
          line + 1,
          "a quotation mark is never closed, or the row is past the limits of %d cells, %d characters a cell and %d a row"
              .formatted(Limits.COLUMNS, Limits.CELL_CHARS, Limits.ROW_CHARS));
    } catch (UncheckedIOException e) {
      throw new UnreadableFileException(line, "cannot be read: " + e.getMessage());
    } catch (IOException e) {
      throw UnreadableFileException.of(e);
    }
  }

  private CsvReader<CsvRecord> reader() throws IOException {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(true)
        .maxBufferSize(Limits.ROW_CHARS)
        .build(
            CsvRecordHandler.of(
                handler ->
                    handler
                        .maxFields(Limits.COLUMNS)
                        .maxFieldSize(Limits.CELL_CHARS)
                        .maxRecordSize(Limits.ROW_CHARS)),
            Encodings.open(file, charset));
  }

  private Row row(CsvRecord record) {
    List<String> cells = new ArrayList<>(record.getFieldCount());
    for (int i = 0; i < record.getFieldCount(); i++) {
      String field = record.getField(i);
      String cell = Words.clean(field);
      if (!cell.equals(field) && swallowsRows(field, record.getFieldCount())) {
        throw new UnreadableFileException(
            record.getStartingLineNumber(),
            "a quotation mark is not closed, so one cell swallows the rows below it");
      }
      boolean quotedAfterSpace =
          field.startsWith(" ")
              && cell.length() > 1
              && cell.startsWith("\"")
              && cell.endsWith("\"");
      cells.add(quotedAfterSpace ? cell.substring(1, cell.length() - 1) : cell);
    }
    if (separator == ' ') {
      cells.removeIf(String::isEmpty);
    }
    return Row.of(record.getStartingLineNumber(), cells);
  }

  /** A cell may span lines, but not lines that look like the table's own rows. */
  private boolean swallowsRows(String field, int width) {
    return (field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0)
        && field
            .lines()
            .skip(1)
            .anyMatch(
                line ->
                    line.chars().filter(c -> c == separator).count() >= Math.max(1, width - 1)
                        && line.chars().anyMatch(Character::isDigit));
  }
}
