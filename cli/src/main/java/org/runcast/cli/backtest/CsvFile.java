package org.runcast.cli.backtest;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.cell.Words;

/** One of the backtest's CSV files. */
final class CsvFile implements AutoCloseable {
  private final Writer writer;

  /** A null file discards its rows. */
  CsvFile(@Nullable Path file, String header) throws IOException {
    writer = file == null ? Writer.nullWriter() : Files.newBufferedWriter(file);
    writer.write(header + "\n");
  }

  /** Writes numbers in full, and an absent one as an empty cell. */
  void row(Object... cells) throws IOException {
    lines(List.of(line(cells)));
  }

  void lines(List<String> lines) throws IOException {
    for (String line : lines) {
      writer.write(line + "\n");
    }
  }

  static String line(Object... cells) {
    return Arrays.stream(cells).map(CsvFile::text).collect(Collectors.joining(","));
  }

  /** A user's own words as a cell that any spreadsheet keeps whole, and as text. */
  static String quoted(String words) {
    String text = Words.guard(words);
    return text.chars().anyMatch(c -> ",;|\t\"\r\n".indexOf(c) >= 0)
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }

  private static String text(Object cell) {
    if (cell instanceof OptionalDouble number) {
      return number.isPresent() ? text(number.getAsDouble()) : "";
    }
    return cell instanceof Double number
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : cell.toString();
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}
