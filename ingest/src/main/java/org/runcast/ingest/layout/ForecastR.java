package org.runcast.ingest.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Words;

/**
 * An input file of the Pacific Salmon Commission's ForecastR. Its first row names the stock, the
 * column to forecast and the year to forecast; columns that begin Cov_ or Pred_ are covariates.
 *
 * @param stock empty if it names none
 * @param forecastYear returns from this year on are placeholders
 */
public record ForecastR(int valueColumn, String stock, int forecastYear, List<Integer> covariates) {
  /** Null for any other table. */
  static @Nullable ForecastR of(Header header) {
    List<String> keys = header.row().cells().stream().map(Words::key).toList();
    String abundance = first(header, keys.indexOf("stockabundance"));
    int value = keys.indexOf("average" + Words.key(abundance));
    int year = Numeral.year(first(header, keys.indexOf("forecastingyear")));
    return abundance.isEmpty() || value < 0
        ? null
        : new ForecastR(
            value,
            first(header, keys.indexOf("stockname")),
            year < 0 ? Integer.MAX_VALUE : year,
            IntStream.range(0, keys.size())
                .filter(i -> header.name(i).matches("(?i)(cov|pred)_.+"))
                .boxed()
                .toList());
  }

  private static String first(Header header, int column) {
    return column < 0 ? "" : header.values(column).stream().findFirst().orElse("");
  }
}
