package org.runcast.ingest.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.layout.Kind;
import org.runcast.ingest.layout.Label;
import org.runcast.ingest.layout.Layout;
import org.runcast.ingest.layout.Slot;
import org.runcast.ingest.layout.Terms;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.report.Choice;

/** Asks what a column's labels mean, naming the column and its values. */
final class LabelQuestion {
  private static final int MOST_TEXTS = 10;

  private final Layout layout;
  private final Label label;
  private final List<String> texts;

  LabelQuestion(Layout layout, Label label) {
    this.layout = layout;
    this.label = label;
    texts = layout.texts(label.column(), MOST_TEXTS);
  }

  boolean hasSeveral() {
    return texts.size() > 1;
  }

  Refusal whichOne(String why) {
    return ask(why, List.of(), List.of());
  }

  /** Some rows are of fish that went downstream, or are no part of the run. */
  Refusal besideTheRun() {
    List<String> others = texts.stream().filter(this::isOther).toList();
    List<Choice> first = new ArrayList<>();
    if (others.stream()
        .allMatch(text -> Terms.sense(label.name(), text) == Terms.Sense.DOWNSTREAM)) {
      first.add(Choice.of(ImportOption.NET, "yes", "subtract the fish that went downstream"));
    }
    if (texts.size() - others.size() > 1 && !others.isEmpty()) {
      first.add(
          Choice.of(
              ImportOption.WHERE,
              others.stream().map(text -> filter("!=", text)).collect(Collectors.joining(";")),
              "take the rest"));
    }
    return ask("not every row adds to the run", first, List.of());
  }

  /** Two rows of one day and place differ in it. */
  Refusal apart(long otherLine, boolean summable) {
    String why = "line " + otherLine + " is of the same time and place";
    if (label.column() == layout.columns().of(Role.YEAR)) {
      return Refusal.ask(
          why + ", but another " + Words.quotable(label.name()),
          YearReader.dateOrYear(layout.columns()));
    }
    Choice sum = Choice.of(ImportOption.SUM_ROWS, "yes", "they are parts that add up");
    Choice mean = Choice.of(ImportOption.REPEATS, "mean", "");
    Choice last = Choice.of(ImportOption.REPEATS, "last", "the later row stands");
    if (summable) {
      return label.sort() == Label.Sort.CLASS
          ? ask(why, List.of(), List.of(sum))
          : ask(why, List.of(sum, last), List.of());
    }
    Slot slot = layout.slots().get(0);
    return ask(
        why,
        slot.cumulative()
            ? List.of(last)
            : slot.kind() == Kind.TEST_FISHERY ? List.of(sum, mean) : List.of(),
        slot.kind().isFish() || slot.kind() == Kind.TEST_FISHERY ? List.of() : List.of(mean, last));
  }

  private boolean isOther(String text) {
    Terms.Sense sense = Terms.sense(label.name(), text);
    return sense == Terms.Sense.DOWNSTREAM || sense == Terms.Sense.BESIDE_THE_RUN;
  }

  private String filter(String relation, String text) {
    return layout.columns().header().reference(label.column()) + relation + text;
  }

  private Refusal ask(String why, List<Choice> first, List<Choice> last) {
    List<Choice> choices = new ArrayList<>(first);
    texts.stream()
        .filter(
            text ->
                !isOther(text)
                    && !text.contains(";")
                    && (first.isEmpty() || label.sort() != Label.Sort.REMARK))
        .forEach(text -> choices.add(Choice.of(ImportOption.WHERE, filter("=", text), "")));
    choices.addAll(last);
    if (choices.isEmpty()) {
      choices.add(Choice.typed(ImportOption.WHERE, filter("=", ""), "VALUE"));
    }
    String values =
        texts.stream()
            .map(text -> text.isEmpty() ? "blank" : '"' + Words.quotable(text) + '"')
            .collect(Collectors.joining(", "));
    return Refusal.ask(
        why + ": the column " + Words.quotable(label.name()) + " has " + values, choices);
  }
}
