package org.runcast.ingest.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.runcast.ingest.table.Row;
import org.runcast.ingest.table.Table;

/** One of several tables that lie one below another, each with its header and any titles. */
public record StackedTable(Table whole, Header first, int number) implements Table {
  @Override
  public String format() {
    return whole.format();
  }

  @Override
  public String sheet() {
    return whole.sheet();
  }

  @Override
  public boolean commaSeparated() {
    return whole.commaSeparated();
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    Deque<Row> titles = new ArrayDeque<>();
    int[] current = {1};
    whole.scan(
        row -> {
          if (row.line() > first.lastLine()
              && first.isLike(row)
              && ++current[0] == number
              && !titles.stream().allMatch(visitor)) {
            return false;
          } else if (current[0] >= number) {
            return current[0] == number && visitor.test(row);
          } else if (row.filled().size() > 1 || titles.size() == HEAD_ROWS / 2) {
            titles.clear();
          } else {
            titles.add(row);
          }
          return true;
        });
  }
}
