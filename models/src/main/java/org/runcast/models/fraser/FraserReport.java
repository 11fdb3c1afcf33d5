package org.runcast.models.fraser;

import static org.runcast.models.population.Columns.label;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.runcast.models.fraser.RunSimulator.Output;
import org.runcast.models.fraser.Study.Case;
import org.runcast.models.population.Columns;
import org.runcast.models.population.Outcomes;
import org.runcast.models.population.ReplicatedJob.Findings;
import org.runcast.models.population.Report;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Series;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.Table;

/** A Fraser projection's risks, paths, grid and sensitivity cases. */
final class FraserReport {
  private static final String RISK = "Quasi-extinction risk";
  private static final String SHIFT = "Shift in timing (days)";

  private final Report report = new Report();
  private final Study study;
  private final Findings found;
  private final Settings settings;
  private final Outcomes runs;
  private final Outcomes fixed;
  private final int generations;

  FraserReport(Study study, Findings found) {
    this.study = study;
    this.found = found;
    settings = study.inputs.settings();
    runs = found.of(study.scenario);
    fixed = found.of(study.withoutEvolution);
    generations = study.runYears.length;
  }

  static String medianDate(Settings settings) {
    return RiverRecords.medianDate(settings, 1)
        .format(DateTimeFormatter.ofPattern("MMMM d", Locale.ENGLISH));
  }

  Result result() {
    figures();
    paths();
    grid();
    sensitivity();
    SeasonOutlook.addTo(report, study, found.of(study.season));
    evidence();
    return report.result();
  }

  private void figures() {
    String last = label(study.runYears[generations - 1]);
    int shift = lastShift(runs);
    String shiftYear = label(study.runYears[shift - Output.SHIFT_DAYS.first(generations)]);
    report.figure(
        "quasi_extinction_risk",
        "Risk of under " + settings.integer("quasi_extinction_adults") + " adults in " + last,
        risk(runs),
        "");
    report.figure(
        "timing_shift_days",
        "Evolved shift in timing by " + shiftYear + " (negative is earlier)",
        runs.mean(shift),
        "days");
    report.figure("risk_without_evolution", "The same risk at zero heritability", risk(fixed), "");
    report.figure(
        "final_adults",
        "Mean adults in " + last,
        runs.mean(Output.ADULTS.first(generations) + generations - 1),
        "fish");
    report.figure(
        "quasi_extinction_risk_se",
        "Monte Carlo standard error of the risk",
        runs.standardError(RunSimulator.QUASI_EXTINCT),
        "");
    report.figure(
        "timing_shift_se_days",
        "Monte Carlo standard error of the shift",
        runs.standardError(shift),
        "days");
    if (!shiftYear.equals(last)) {
      report.note(
          "Every replicate died out. The shift is that of the last fish, in " + shiftYear + ".");
    }
  }

  private void paths() {
    double[] years = study.runYears;
    int adults = Output.ADULTS.first(generations);
    int below = Output.BELOW_LIMIT.first(generations);
    int shift = Output.SHIFT_DAYS.first(generations);
    int survival = Output.SURVIVAL.first(generations);
    report.chart(
        "adults",
        "Adults entering the river",
        "Year",
        "Adults",
        List.of(
            runs.bands("Scenario", years, adults),
            Series.dashed("No evolution, median", years, fixed.bands("", years, adults).y())));
    report.chart(
        "timing",
        "Evolved shift from " + medianDate(settings),
        "Year",
        SHIFT,
        List.of(runs.bands("Scenario", years, shift)));
    report.chart(
        "risk",
        "Share of replicates under the limit",
        "Year",
        RISK,
        List.of(
            Series.line("Scenario", years, runs.means(below, generations)),
            Series.dashed("No evolution", years, fixed.means(below, generations))));
    report.chart(
        "survival",
        "Migration survival",
        "Year",
        "Share surviving",
        List.of(runs.bands("Scenario", years, survival)));
    report.table(
        Columns.table(
            "generations",
            "Means by generation",
            List.of(
                "year",
                "assumed_warming_c",
                "adults",
                "timing_shift_days",
                "migration_survival",
                "share_under_limit"),
            years,
            Columns.map(years, year -> study.river.warmingC((int) year)),
            runs.means(adults, generations),
            runs.means(shift, generations),
            runs.means(survival, generations),
            runs.means(below, generations)));
  }

  private void grid() {
    Table.Builder table =
        Table.builder(
            "grid",
            "Risk over warming and heritability",
            "warming_c",
            "heritability",
            "quasi_extinction_risk",
            "risk_se",
            "timing_shift_days");
    for (Case cell : study.grid) {
      table.row(
          cell.settings().number("warming_c"),
          cell.heritability(),
          risk(cell),
          riskError(cell),
          shift(cell));
    }
    report.table(table.build());
    String warming = "Warming by " + settings.integer("end_year") + " (°C)";
    report.chart(
        "grid_risk",
        "Risk by warming and heritability",
        warming,
        RISK,
        lines(study.grid, this::risk));
    report.chart(
        "grid_timing",
        "Shift by warming and heritability",
        warming,
        SHIFT,
        lines(study.grid, this::shift));
  }

  private void sensitivity() {
    Table.Builder table =
        Table.builder(
            "sensitivity",
            "The scenario with one setting changed",
            "setting",
            "value",
            "heritability",
            "quasi_extinction_risk",
            "risk_se",
            "timing_shift_days");
    for (Case run : study.sensitivity) {
      table.row(
          run.setting(), run.value(), run.heritability(), risk(run), riskError(run), shift(run));
    }
    report.table(table.build());
    List<Case> spreads =
        study.sensitivity.stream().filter(run -> run.setting().equals("timing_sd_days")).toList();
    String spread = "Spread of dates within a run (days)";
    report.chart(
        "spread_risk", "Risk by spread of timing", spread, RISK, lines(spreads, this::risk));
    report.chart(
        "spread_timing", "Shift by spread of timing", spread, SHIFT, lines(spreads, this::shift));
  }

  /** One line for each heritability, over the setting that the cases vary. */
  private List<Series> lines(List<Case> cases, ToDoubleFunction<Case> value) {
    return cases.stream()
        .collect(Collectors.groupingBy(Case::heritability, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            row ->
                Series.line(
                    "h² = " + label(row.get(0).heritability()),
                    Columns.of(row, run -> run.settings().number(run.setting())),
                    Columns.of(row, value)))
        .toList();
  }

  private void evidence() {
    evidence("temperature", study.records.temperature());
    if (!settings.choice("flow_effect").equals("none")) {
      evidence("flow", study.records.discharge());
    }
    report.used(
        study.inputs.warming() == null
            ? "Warming of "
                + label(settings.number("warming_c"))
                + " °C by "
                + settings.integer("end_year")
                + ", assumed"
            : "The scenario's warming path; the grid keeps its steady warmings");
    report.note(
        "Risk depends strongly on the weekly temperatures, which the paper does not print. Compare risks with each other; do not read them as a forecast for the stock.");
    if (!settings.choice("flow_effect").equals("none")) {
      report.note(
          "One year of high water can stop a whole generation, so this risk turns on discharge_sd_m3s and the freshet. The paper's flows are modelled ones that peak lower and earlier: see freshet_advance_days and discharge_change.");
    }
    if (!study.records.temperature().byYear().isEmpty()) {
      report.note(
          "One line of descent is followed, so a known year acts on it directly only if it is "
              + settings.integer("start_year")
              + " plus a multiple of "
              + settings.integer("generation_years")
              + ". Set start_year to follow another line.");
    }
  }

  private void evidence(String quantity, RiverRecords.Weeks known) {
    int fitted = River.fittedWeeks(settings, known, year -> 0).size();
    report.used(
        "Usual river "
            + quantity
            + (fitted == 0
                ? ", from the settings"
                : ", with " + fitted + " weeks fitted to the records"));
    if (!known.byYear().isEmpty()) {
      int weeks = known.byYear().values().stream().mapToInt(Map::size).sum();
      report.used(
          "Known weeks of river "
              + quantity
              + ": "
              + weeks
              + ". Seasons: "
              + Columns.span(known.byYear().navigableKeySet()));
    }
  }

  private static double risk(Outcomes outcomes) {
    return outcomes.mean(RunSimulator.QUASI_EXTINCT);
  }

  private double risk(Case run) {
    return risk(found.of(run.experiment()));
  }

  private double riskError(Case run) {
    return found.of(run.experiment()).standardError(RunSimulator.QUASI_EXTINCT);
  }

  /** NaN if every replicate died out. */
  private double shift(Case run) {
    return found.of(run.experiment()).mean(Output.SHIFT_DAYS.first(generations) + generations - 1);
  }

  /** The index of the shift in the last generation that any replicate reached. */
  private int lastShift(Outcomes outcomes) {
    int index = Output.SHIFT_DAYS.first(generations) + generations - 1;
    while (Double.isNaN(outcomes.mean(index))) {
      index--;
    }
    return index;
  }
}
