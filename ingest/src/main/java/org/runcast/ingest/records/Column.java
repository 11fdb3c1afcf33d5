package org.runcast.ingest.records;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A column to look for in a user's table: text, or numbers within a range. */
public record Column(
    String name, Use use, boolean text, String unit, double min, double max, List<String> aliases) {
  /** The key columns together identify a row. */
  public enum Use {
    KEY,
    REQUIRED,
    OPTIONAL
  }

  static Column number(
      String name, Use use, String unit, double min, double max, String... aliases) {
    return new Column(name, use, false, unit, min, max, List.of(aliases));
  }

  boolean allows(double value) {
    return value >= min && value <= max;
  }

  String rule() {
    return "must be a number from %s to %s %s".formatted(plain(min), plain(max), unit).strip();
  }

  String describe() {
    String remarks =
        Stream.of(unit, use == Use.OPTIONAL ? "optional" : "")
            .filter(remark -> !remark.isEmpty())
            .collect(Collectors.joining(", "));
    return name + (remarks.isEmpty() ? "" : " (" + remarks + ")");
  }

  static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
