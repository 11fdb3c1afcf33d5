package org.runcast.ingest.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.table.Row;

/** The rows that {@code --where} takes. Of several values for one column, any will do. */
public final class Where {
  private final Map<Integer, Set<String>> wanted = new HashMap<>();
  private final Map<Integer, Set<String>> unwanted = new HashMap<>();

  public Where(Header header, ImportOptions options) {
    for (Map.Entry<String, String> pair : options.pairs(ImportOption.WHERE)) {
      (pair.getKey().endsWith("!") ? unwanted : wanted)
          .computeIfAbsent(
              header.column(pair.getKey().replaceFirst(" ?!$", ""), ImportOption.WHERE),
              column -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER))
          .add(pair.getValue());
    }
  }

  public boolean takes(Row row) {
    for (Map.Entry<Integer, Set<String>> one : wanted.entrySet()) {
      if (!one.getValue().contains(row.cell(one.getKey()))) {
        return false;
      }
    }
    return unwanted.isEmpty()
        || unwanted.entrySet().stream()
            .noneMatch(one -> one.getValue().contains(row.cell(one.getKey())));
  }

  /** Whether the user listed the values to take from this column. */
  public boolean lists(int column) {
    return wanted.containsKey(column);
  }

  Optional<String> only(int column) {
    return wanted.getOrDefault(column, Set.of()).stream().findFirst();
  }
}
