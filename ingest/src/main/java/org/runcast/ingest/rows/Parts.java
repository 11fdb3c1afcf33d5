package org.runcast.ingest.rows;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.events.LengthBasis;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.layout.Kind;
import org.runcast.ingest.layout.Label;
import org.runcast.ingest.layout.Layout;
import org.runcast.ingest.layout.Slot;
import org.runcast.ingest.layout.Terms;
import org.runcast.ingest.layout.Where;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.report.Choice;
import org.runcast.ingest.report.Problem;
import org.runcast.ingest.table.Row;

/**
 * One table's values by identity. Rows of one day and place are added up where they are its parts,
 * such as periods, gears, sets or sexes. For anything else the user is asked.
 */
final class Parts {
  private static final int MOST_REMEMBERED = 10_000;

  /** Stands for the label of a row whose fish were subtracted. No cell has a tab. */
  private static final String NETTED = "\t";

  private static final List<Role> WHEN = Stream.of(Role.values()).filter(Role::tellsWhen).toList();

  /** A row, as far as it bears on this. {@code totals} counts its labels that say "Total". */
  private record Origin(long line, int table, List<String> labels, int totals, long content) {}

  private static final class Entry {
    private final int number;
    private final Origin first;
    private Observation value;
    private long lastLine;
    private int rows = 1;
    private boolean divided;

    Entry(int number, Origin first, Observation value) {
      this.number = number;
      this.first = first;
      this.value = value;
      lastLine = first.line;
    }
  }

  private final Layout layout;
  private final ImportOptions options;
  private final Notes notes;
  private final Map<List<@Nullable Object>, Entry> held = new LinkedHashMap<>();
  private final Map<Kind, List<Label>> labels = new EnumMap<>(Kind.class);
  private final Map<List<String>, Terms.Sense> senses = new HashMap<>();
  private final Set<Label> judged = new HashSet<>();
  private final Fingerprints seen = new Fingerprints();
  private Row row = new Row(0, List.of());
  private long content;
  private long dayStart;
  private int entries;
  private long repeatsBeyondChance;
  private @Nullable Doubt repeated;
  private @Nullable Doubt scattered;
  private @Nullable Doubt open;

  private record Doubt(Refusal refusal, long line) {}

  Parts(Layout layout, Notes notes) {
    this.layout = layout;
    this.notes = notes;
    options = layout.source().options();
  }

  int size() {
    return held.size();
  }

  List<Observation> values() {
    return held.values().stream().map(entry -> entry.value).toList();
  }

  /** The first question that the rows raised. */
  Optional<Problem> question(String file) {
    boolean deliveries = -repeatsBeyondChance >= Math.max(2, held.size() / 2);
    return Optional.ofNullable(open)
        .or(() -> Optional.ofNullable(repeatsBeyondChance > 0 ? repeated : null))
        .or(() -> Optional.ofNullable(deliveries ? null : scattered))
        .map(q -> q.refusal.at(file, q.line));
  }

  void add(Observation read, Row from, int table) {
    if (from.line() != row.line()) {
      advance(from);
    }
    List<Label> beside = labels.computeIfAbsent(read.kind(), kind -> layout.labels(read.slot()));
    Observation value = read.slot().downstream() ? subtracted(read) : read;
    List<String> cells = new ArrayList<>();
    int totals = 0;
    for (Label label : beside) {
      Terms.Sense sense = sense(label, read.kind());
      boolean netted = sense == Terms.Sense.DOWNSTREAM && isNetted(value);
      if (netted) {
        value = subtracted(value);
      } else if (sense == Terms.Sense.TOTAL) {
        totals++;
      } else if (sense != Terms.Sense.NONE) {
        askOfOtherFish(label);
      }
      cells.add(netted ? NETTED : row.cell(label.column()).toLowerCase(Locale.ROOT));
    }
    hold(value, new Origin(row.line(), table, List.copyOf(cells), totals, content), beside);
  }

  /** A count that is already negative needs no leave to be subtracted. */
  private boolean isNetted(Observation downstream) {
    Double fish = downstream.value();
    return options.isOn(ImportOption.NET) || (fish != null && fish <= 0);
  }

  /** A total stands in place of its parts. */
  private void hold(Observation value, Origin origin, List<Label> beside) {
    int totals = origin.totals;
    Entry entry = held.get(value.identity());
    if (entry != null && entry.first.totals != totals) {
      notes.count(
          "Parts left out beside their total",
          totals > entry.first.totals ? entry.first.line : row.line());
    }
    if (entry == null || totals > entry.first.totals) {
      held.put(value.identity(), new Entry(entries++, origin, value));
    } else if (totals == entry.first.totals) {
      meet(entry, value, origin, beside);
      entry.lastLine = row.line();
    }
  }

  private void advance(Row next) {
    for (Role role : WHEN) {
      int column = layout.columns().of(role);
      if (column >= 0 && !next.cell(column).equals(row.cell(column))) {
        dayStart = next.line();
      }
    }
    row = next;
    // A row that is pasted again and then saved from R has a new row number.
    boolean numbered =
        layout.columns().header().row().cell(0).isEmpty() && Numeral.isDigits(row.cell(0));
    content =
        Fingerprints.hash(
            0, String.join("\n", row.cells().subList(numbered ? 1 : 0, row.cells().size())));
  }

  private Terms.Sense sense(Label label, Kind kind) {
    String cell = row.cell(label.column());
    if (label.sort() == Label.Sort.REMARK
        || Numeral.isDigits(cell)
        || !(kind.isFish() || kind == Kind.TEST_FISHERY)) {
      return Terms.Sense.NONE;
    } else if (senses.size() > MOST_REMEMBERED) {
      senses.clear();
    }
    return senses.computeIfAbsent(
        List.of(label.name(), cell), key -> Terms.sense(key.get(0), key.get(1)));
  }

  private Observation subtracted(Observation downstream) {
    Double fish = downstream.value();
    notes.count("Downstream counts subtracted", row.line());
    return fish == null ? downstream : downstream.with(null, 0 - Math.abs(fish));
  }

  private void askOfOtherFish(Label label) {
    // "Downstream" may be what a site is called.
    boolean site =
        Stream.of(Role.PLACE, Role.STATION)
            .anyMatch(role -> layout.columns().of(role) == label.column());
    if (open == null
        && !site
        && judged.add(label)
        && !options.isOn(ImportOption.SUM_ROWS)
        && !new Where(layout.columns().header(), options).lists(label.column())) {
      LabelQuestion question = new LabelQuestion(layout, label);
      if (question.hasSeveral()) {
        ask(question::besideTheRun);
      } else {
        notes.add(
            "Every row's "
                + label.name()
                + " is "
                + Words.quotable(row.cell(label.column()))
                + ", yet they were counted as the run.");
      }
    }
  }

  private void ask(Supplier<Refusal> question) {
    open = open == null ? new Doubt(question.get(), row.line()) : open;
  }

  /**
   * How a further row of one identity stands to those before it.
   *
   * @param newPart whether no earlier row has its period, gear and the like
   * @param apart a label that tells it from the first row, and is not known to name parts
   */
  private record Meeting(
      boolean identical,
      boolean newPart,
      boolean summable,
      Optional<Label> apart,
      Optional<Label> anyLabel) {}

  private void meet(Entry entry, Observation next, Origin origin, List<Label> beside) {
    if (origin.line == entry.lastLine) {
      entry.value = Combining.sum(entry.value, next); // Columns that add up.
      return;
    } else if (entry.lastLine == entry.first.line) {
      isNewPart(entry, entry.first, beside);
      seen.add(entry.number + ":" + entry.first.content);
    }
    boolean newPart = isNewPart(entry, origin, beside);
    boolean stints =
        differing(entry.first, origin, beside, label -> label.sort() == Label.Sort.STINT)
            .isPresent();
    settle(
        entry,
        next,
        origin,
        new Meeting(
            !seen.add(entry.number + ":" + origin.content),
            newPart,
            isSummable(next.slot(), stints)
                && haveValues(entry, next)
                && !isBroodRepeated(entry, next),
            differing(
                entry.first,
                origin,
                beside,
                label -> label.sort() == Label.Sort.CLASS || (!newPart && !label.isPart())),
            differing(entry.first, origin, beside, label -> true)));
  }

  private void settle(Entry entry, Observation next, Origin origin, Meeting how) {
    boolean parts =
        options.isOn(ImportOption.SUM_ROWS)
            || (how.newPart && how.apart.isEmpty())
            || next.sample() != null;
    Optional<Label> telling = how.apart.or(() -> how.anyLabel.filter(label -> how.newPart));
    if (parts && how.summable && !how.identical) {
      entry.divided = true;
      sum(entry, next, how.anyLabel.map(label -> ", by " + label.name()).orElse(""));
    } else if (options.has(ImportOption.REPEATS) && haveValues(entry, next)) {
      obey(entry, next, how.identical);
    } else if (addsNothing(entry, next, how)) {
      notes.count("Repeated values taken once", row.line());
    } else if (!how.identical && telling.isPresent() && haveValues(entry, next)) {
      ask(() -> new LabelQuestion(layout, telling.get()).apart(entry.first.line, how.summable));
    } else {
      unexplained(entry, next, origin, how.identical, how.summable);
    }
  }

  /** A long table of returns repeats each brood's spawners beside every age. */
  private boolean isBroodRepeated(Entry entry, Observation next) {
    return next.kind() == Kind.SPAWNERS
        && layout.columns().hasAge()
        && Objects.equals(entry.value.value(), next.value());
  }

  private static boolean haveValues(Entry entry, Observation next) {
    return entry.value.value() != null && next.value() != null;
  }

  private static boolean addsNothing(Entry entry, Observation next, Meeting how) {
    boolean counts =
        (how.summable && !next.slot().cumulative() && next.sample() == null)
            || (how.newPart && next.kind() == Kind.TEST_FISHERY);
    boolean same = how.identical || Objects.equals(entry.value.value(), next.value());
    return same && (!counts || Objects.equals(next.value(), 0.0));
  }

  private boolean isSummable(Slot slot, boolean stints) {
    if (slot.kind() == Kind.TEST_FISHERY) {
      return options.isOn(ImportOption.SUM_ROWS)
          || layout.columns().heading(slot.column()).kind() != Kind.TEST_FISHERY;
    }
    return slot.basis() == LengthBasis.DAILY_MEAN
        || (slot.kind().isFish() && !(slot.cumulative() && stints));
  }

  private boolean isNewPart(Entry entry, Origin origin, List<Label> beside) {
    StringBuilder part = new StringBuilder().append(entry.number);
    for (int i = 0; i < beside.size(); i++) {
      String cell = origin.labels.get(i);
      part.append('\n').append(beside.get(i).isPart() || cell.equals(NETTED) ? cell : "");
    }
    return seen.add(part.toString());
  }

  /** The most telling of the wanted labels in which two rows differ. */
  private static Optional<Label> differing(
      Origin a, Origin b, List<Label> beside, Predicate<Label> wanted) {
    Label best = null;
    for (int i = 0; i < beside.size(); i++) {
      Label label = beside.get(i);
      boolean differs =
          !a.labels.get(i).equals(b.labels.get(i))
              && !a.labels.get(i).equals(NETTED)
              && !b.labels.get(i).equals(NETTED);
      if (differs
          && wanted.test(label)
          && (best == null || label.sort().compareTo(best.sort()) < 0)) {
        best = label;
      }
    }
    return Optional.ofNullable(best);
  }

  private void sum(Entry entry, Observation next, String by) {
    String whole = next.kind().isAnnual() ? "one year's figure" : "one day at one place";
    notes.count(
        next.sample() == null
            ? "Values summed as parts of " + whole + by
            : "Mean lengths pooled, by their counts, with another of the same day, place and age",
        row.line());
    entry.value = Combining.sum(entry.value, next);
  }

  private void obey(Entry entry, Observation next, boolean identical) {
    String rule = options.get(ImportOption.REPEATS).orElseThrow();
    notes.count("Repeated days, of which the " + rule + " was taken", row.line());
    if (rule.equals("sum")) {
      entry.value = Combining.sum(entry.value, next);
    } else if (rule.equals("first") || (identical && (entry.divided || rule.equals("last")))) {
      return;
    } else if (entry.divided) {
      throw Refusal.bad(
          "",
          "",
          "it repeats one of several parts, from line "
              + entry.first.line
              + ": remove one of the two rows");
    } else {
      entry.value = rule.equals("last") ? next : Combining.mean(entry.value, entry.rows++, next);
    }
  }

  /**
   * No column tells the rows apart. They may be deliveries if side by side, or if catches mostly
   * repeat.
   */
  private void unexplained(
      Entry entry, Observation next, Origin origin, boolean identical, boolean summable) {
    Supplier<Refusal> question = () -> whichRow(entry, origin, identical, summable);
    if (!summable && origin.table == entry.first.table) {
      throw Refusal.bad(
          "",
          "",
          "line "
              + entry.first.line
              + " has another value for the same time and place, and these cannot be summed");
    } else if ((entry.lastLine < dayStart && next.kind() != Kind.CATCH)
        || origin.table != entry.first.table
        || next.slot().cumulative()
        || next.kind().isAnnual()) {
      ask(question);
      return;
    }
    // A tally has a row to a fish.
    boolean pasted = identical && !Objects.equals(next.value(), 1.0);
    repeatsBeyondChance += pasted ? 1 : -1;
    if (pasted && repeated == null) {
      repeated = new Doubt(question.get(), row.line());
    }
    if (entry.lastLine < dayStart && scattered == null) {
      scattered = new Doubt(question.get(), row.line());
    }
    sum(entry, next, ", though no column tells them apart");
  }

  private static Refusal whichRow(Entry entry, Origin origin, boolean identical, boolean summable) {
    String other = "line " + entry.first.line;
    Choice sum = Choice.of(ImportOption.REPEATS, "sum", "they are different fish");
    List<Choice> choices = new ArrayList<>();
    if (origin.table != entry.first.table) {
      choices.addAll(RowFilter.tableChoices(entry.first.table, origin.table));
    } else if (identical) {
      return Refusal.ask(
          "the row repeats "
              + (entry.lastLine == entry.first.line ? other : "one from " + other + " on"),
          Choice.of(ImportOption.REPEATS, "first", "count it once"),
          sum);
    }
    choices.add(Choice.of(ImportOption.REPEATS, "last", "the later row corrects it"));
    choices.add(Choice.of(ImportOption.REPEATS, "first", "the earlier row stands"));
    if (summable) {
      choices.add(sum);
    }
    return Refusal.ask(
        other + " has " + (identical ? "a" : "another") + " value for the same time and place",
        choices);
  }
}
