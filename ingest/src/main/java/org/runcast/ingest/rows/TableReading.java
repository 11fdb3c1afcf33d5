package org.runcast.ingest.rows;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.findings.Problems;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.layout.Label;
import org.runcast.ingest.layout.Layout;
import org.runcast.ingest.layout.Slot;
import org.runcast.ingest.layout.Source;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.report.Problem;
import org.runcast.ingest.rows.Observation.Sample;
import org.runcast.ingest.table.Row;
import org.runcast.topics.EventChecks;
import org.runcast.topics.InvalidEventException;

/** A table whose layout is known. It can be read again and again, with the same result. */
public final class TableReading {
  private final String name;
  private final Layout layout;
  private final Notes notes;
  private final RowReader reader;
  private final String batch;

  /**
   * The column of remarks just after a count, into which a comma in the count would spill; or -1.
   */
  private final int spill;

  private long rows;

  TableReading(String name, Layout layout, Spellings spellings, Notes notes) {
    this.name = name;
    this.layout = layout;
    this.notes = notes;
    reader = new RowReader(layout, spellings, notes);
    batch = layout.source().options().get(ImportOption.BATCH).orElse("");
    Slot last = layout.slots().get(layout.slots().size() - 1);
    boolean beforeRemarks =
        layout.labels(last).stream()
            .anyMatch(
                label -> label.sort() == Label.Sort.REMARK && label.column() == last.column() + 1);
    spill =
        beforeRemarks && last.isWholeFish() && layout.table().commaSeparated()
            ? last.column() + 1
            : -1;
  }

  public Source source() {
    return layout.source();
  }

  /** The rows of data in the last reading. */
  long rows() {
    return rows;
  }

  /**
   * Passes on each observation that is possible. The receiver may throw a {@link Refusal}.
   *
   * @param progress told the rows read so far
   */
  public void read(
      FishIds ids, Problems problems, Consumer<Observation> receiver, LongConsumer progress) {
    inspect(ids, problems, (observation, row, table) -> receiver.accept(observation), progress);
  }

  /** Takes an observation, its row, and which of the tables under repeated headers that lies in. */
  interface Receiver {
    void accept(Observation observation, Row row, int table);
  }

  void inspect(FishIds ids, Problems problems, Receiver receiver, LongConsumer progress) {
    RowFilter filter =
        new RowFilter(layout, notes, (refusal, line) -> problems.row(refusal.at(name, line)));
    rows = 0;
    layout
        .table()
        .scan(
            written -> {
              Row row = layout.isData(written) ? filter.accept(written) : null;
              if (row != null) {
                progress.accept(++rows);
                readRow(
                    row,
                    ids,
                    problems,
                    observation -> receiver.accept(observation, row, filter.table()));
              }
              return true;
            });
    filter.finish();
  }

  private void readRow(Row row, FishIds ids, Problems problems, Consumer<Observation> receiver) {
    int width = layout.columns().header().width();
    if (row.cells().size() > width && !isRemark(row, width)) {
      String cause =
          "the row has "
              + row.cells().size()
              + " cells and the header "
              + width
              + ". Is there a separator inside a number or a name?";
      problems.row(Refusal.bad("", row.cell(row.cells().size() - 1), cause).at(name, row.line()));
      return;
    } else if (spill > 0
        && row.cell(spill).matches("\\d{3}")
        && row.cell(spill - 1).matches("[1-9]\\d{0,2}")) {
      problems.row(
          Refusal.bad(
                  "",
                  row.cell(spill - 1) + "," + row.cell(spill),
                  "a comma seems to cut the count in two: remove it, or put the count in quotes")
              .at(name, row.line()));
      return;
    }
    Problem last = null;
    for (Slot slot : layout.slots()) {
      try {
        Observation observation = reader.read(row, slot);
        if (observation != null) {
          receiver.accept(checked(observation, ids));
        }
      } catch (Refusal refusal) {
        Problem problem = refusal.at(name, row.line());
        // A bad date spoils every value of a wide row, and is reported once.
        if (!problem.equals(last)) {
          problems.row(problem);
        }
        last = problem;
      }
    }
  }

  /** What is typed beside a row, as opposed to the tail of a number that a separator cut in two. */
  private boolean isRemark(Row row, int width) {
    boolean words =
        !layout.table().sheet().isEmpty()
            || row.cells().subList(width, row.cells().size()).stream()
                .allMatch(cell -> cell.isEmpty() || Character.isLetter(cell.charAt(0)));
    if (words) {
      notes.count("Remarks beyond the last column, which were not read", row.line());
    }
    return words;
  }

  private Observation checked(Observation observation, FishIds ids) {
    Sample sample = observation.sample();
    boolean unnumbered = sample != null && observation.isSingleFish() && sample.id().isEmpty();
    if (unnumbered && observation.value() == null) {
      throw Refusal.bad("", "", "a single fish can be retracted only by its sample_id");
    }
    Observation whole = unnumbered ? ids.number(observation, batch) : observation;
    // One river's part of a season's figure may be nothing; the sum is checked later.
    Double value = whole.value();
    check(
        !whole.kind().hasPlace() && value != null && value >= 0 && value < 1
            ? whole.with(null, 1.0)
            : whole);
    return whole;
  }

  /** Refuses what the stream would refuse. */
  public void check(Observation observation) {
    try {
      EventChecks.check(observation.event(source().definition().getId()), source().now());
    } catch (InvalidEventException impossible) {
      throw Refusal.bad("", "", String.valueOf(impossible.getMessage()));
    }
  }
}
