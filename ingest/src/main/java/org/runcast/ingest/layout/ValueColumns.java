package org.runcast.ingest.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.runcast.ingest.cell.AgeNotation;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.report.Choice;

/** Finds the columns that hold one kind of value. */
record ValueColumns(Candidates among, Columns columns, Source source, Kind kind) {
  /**
   * The columns that were found.
   *
   * @param places whether each is of the place in its header. If not, they add up, or their headers
   *     tell them apart by date or age
   */
  record Found(List<Integer> columns, boolean places) {}

  ValueColumns(Columns columns, Source source, Kind kind) {
    this(new Candidates(columns, source, kind), columns, source, kind);
  }

  /** The columns; {@code alone} says that the table is read for no other kind. */
  Found find(boolean alone) {
    Across across = columns.across();
    ForecastR forecastR = columns.forecastR();
    if (kind == Kind.COVARIATES && across == null) {
      return covariates();
    } else if (!columns.statedValues().isEmpty()) {
      among.restart(columns.statedValues());
      return among.found(across == null && among.mayBePlaces());
    } else if (forecastR != null) {
      return new Found(List.of(forecastR.valueColumn()), false);
    }
    return across == null ? byHeaders(alone) : labelled(across);
  }

  private Found covariates() {
    ForecastR forecastR = columns.forecastR();
    if (forecastR != null) {
      among.restart(forecastR.covariates());
      return among.found(true);
    }
    among.restart(columns.statedValues().isEmpty() ? columns.covariates() : columns.statedValues());
    among.prefer(h -> !among.placed() || h.isBareAmount(), "not understood");
    return among.placed() ? among.single() : among.found(true);
  }

  private Found byHeaders(boolean alone) {
    among.prefer(h -> !h.text().isEmpty(), "it has no header");
    if (kind == Kind.RETURNS_BY_AGE && !columns.hasAge() && among.any(Heading::namesAge)) {
      return byAge();
    } else if (kind == Kind.RUNS
        && among.any(ValueColumns::isPartOfRun)
        && among.all(h -> isPartOfRun(h) || !h.isUnderstood())) {
      throw among.sumOfParts();
    }
    keepOfKind(alone);
    boolean lengthsByAge = kind == Kind.LENGTH && among.all(Heading::namesAge);
    return !lengthsByAge && (kind.isFish() || !among.any(among::isNamed))
        ? new CountColumns(among, columns, new Arithmetic(columns.header()), source, kind).find()
        : measurements();
  }

  private void keepOfKind(boolean alone) {
    List<Integer> possible = among.matching(h -> h.kind() == null || among.isNamed(h));

    among.restart(
        possible.isEmpty() && kind == Kind.ESCAPEMENT
            ? among.matching(h -> h.kind() == Kind.RUNS && !h.isTotal())
            : possible);
    if (!alone
        || !kind.isFish()
        || kind == Kind.SPAWNERS
        || (kind == Kind.CATCH && among.any(Terms::speaksOfPassage))) {
      among.prefer(among::isNamed, "not " + kind.key());
    }
  }

  private static boolean isPartOfRun(Heading heading) {
    return heading.kind() == Kind.CATCH || heading.kind() == Kind.ESCAPEMENT;
  }

  /** Years or days across the top. Where they come twice, there are two blocks. */
  private Found labelled(Across across) {
    Map<Integer, String> labels = across.labels();
    among.restart(List.copyOf(labels.keySet()));
    if (among.any(h -> !h.species().isEmpty())) {
      among.species(h -> !h.species().isEmpty());
    }
    among.prefer(h -> !h.text().contains("%"), "shares");
    Map<String, List<Integer>> byLabel =
        among.left().stream().collect(Collectors.groupingBy(labels::get));
    among.preferDaily(i -> byLabel.getOrDefault(labels.get(i), List.of()));
    List<List<Integer>> blocks = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    for (int column : among.left()) {
      int block = seen.merge(labels.get(column), 1, Integer::sum);
      if (block > blocks.size()) {
        blocks.add(new ArrayList<>());
      }
      blocks.get(block - 1).add(column);
    }
    if (blocks.size() > 1) {
      throw Refusal.ask(
          "the heading " + among.name(blocks.get(1).get(0)) + " comes more than once",
          blocks.stream()
              .map(block -> among.choice(block, "the block from column " + (block.get(0) + 1)))
              .toList());
    }
    return among.found(false);
  }

  private Found byAge() {
    among.restart(among.matching(h -> h.kind() != Kind.ESCAPEMENT || h.namesAge()));
    among.prefer(Heading::namesAge, "it names no age");
    among.prefer(h -> !h.isTotal() || h.text().matches(".*\\d.*"), "a total");
    among.prefer(h -> h.kind() == null || among.isNamed(h), "not the return");
    if (among.left().stream()
            .map(i -> AgeNotation.named(columns.heading(i).text()))
            .distinct()
            .count()
        < among.left().size()) {
      throw among.which();
    } else if (new Arithmetic(columns.header()).areShares(among.left())) {
      throw Refusal.ask(
          "the ages hold shares of the run, not fish. They must be multiplied by the run",
          Choice.of(ImportOption.KIND, "runs", "take only the run"));
    }
    return among.found(false);
  }

  private Found measurements() {
    among.species(Terms::isOfSpecies);
    among.preferDaily(i -> kind == Kind.TEST_FISHERY ? among.left() : List.of());
    if (kind == Kind.LENGTH) {
      boolean means = columns.has(Role.COUNT);
      among.prefer(h -> h.mean() == means, means ? "not a mean" : "a mean, beside single fish");
    }
    among.prefer(h -> !h.isTotal(), "a total");
    among.prefer(h -> !h.rest().contains("air"), "of the air");
    among.prefer(h -> h.rest().isEmpty(), "another column is plainly the " + kind.key());
    if (kind == Kind.LENGTH && among.all(Heading::namesAge)) {
      return among.found(false);
    }
    return among.mayBePlaces() ? among.found(true) : among.single();
  }
}
