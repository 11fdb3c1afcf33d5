package org.runcast.ingest.records;

import java.util.List;
import java.util.stream.Collectors;

/** The table that a file should hold. */
public record Shape(String name, List<Column> columns) {
  /** As in "year, ssb (t)". */
  public String describe() {
    return columns.stream().map(Column::describe).collect(Collectors.joining(", "));
  }
}
