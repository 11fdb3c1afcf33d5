package org.runcast.models.phenology;

import static org.runcast.models.population.Columns.label;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.runcast.models.phenology.Study.Cell;
import org.runcast.models.phenology.Study.Sweep;
import org.runcast.models.population.Columns;
import org.runcast.models.population.Outcomes;
import org.runcast.models.population.ReplicatedJob.Findings;
import org.runcast.models.population.Report;
import org.runcast.models.projection.Series;
import org.runcast.models.projection.Table;

/** Final populations over the grid, and the critical envelope (Anderson et al., Figs. 5 and 6). */
record GridReport(Study study, Findings found) {
  private static final String SPREAD = "Genetic spread (days)";
  private static final String FINAL = "Mean final population";

  void addTo(Report report) {
    if (study.sweeps.isEmpty()) {
      return;
    }
    report.table(cells());
    if (study.sweeps.get(0).cells().size() > 1) {
      envelopes(report);
    }
    if (study.sweeps.stream()
        .anyMatch(sweep -> sweep.geneticSdDays() != study.species.geneticSdDays())) {
      report.chart(
          "critical_envelope",
          "Critical envelope width",
          SPREAD,
          "Envelope (days)",
          byPlasticity(sweep -> sweep.criticalEnvelopeDays(found)));
      report.chart(
          "grid_plasticity",
          "Genetic spread and plasticity, at an envelope of "
              + label(study.species.envelopeDays())
              + " days",
          SPREAD,
          FINAL,
          byPlasticity(sweep -> population(atOwnEnvelope(sweep))));
    }
  }

  private Table cells() {
    Table.Builder table =
        Table.builder(
            "grid",
            "Final population over the grid",
            "plasticity",
            "genetic_sd_days",
            "envelope_days",
            "final_population",
            "final_population_se",
            "extinction_risk");
    for (Sweep sweep : study.sweeps) {
      for (Cell cell : sweep.cells()) {
        Outcomes runs = found.of(cell.experiment());
        table.row(
            sweep.plasticity(),
            sweep.geneticSdDays(),
            cell.envelopeDays(),
            population(cell),
            runs.standardError(PopulationSimulator.FINAL_POPULATION),
            runs.mean(PopulationSimulator.EXTINCT));
      }
    }
    return table.build();
  }

  private void envelopes(Report report) {
    Table.Builder table =
        Table.builder(
            "critical_envelope",
            "Narrowest envelope at which half the replicates last",
            "plasticity",
            "genetic_sd_days",
            "critical_envelope_days");
    // Where every population dies out, final sizes would draw nothing.
    boolean anyLast =
        study.sweeps.stream()
            .filter(sweep -> sweep.plasticity() == study.species.plasticity())
            .flatMap(sweep -> sweep.cells().stream())
            .anyMatch(cell -> population(cell) >= 1);
    List<Series> lines = new ArrayList<>();
    for (Sweep sweep : study.sweeps) {
      double criticalDays = sweep.criticalEnvelopeDays(found);
      table.row(sweep.plasticity(), sweep.geneticSdDays(), criticalDays);
      if (sweep.plasticity() == study.species.plasticity()) {
        lines.add(
            Series.line(
                "σg = " + label(sweep.geneticSdDays()),
                Columns.of(sweep.cells(), Cell::envelopeDays),
                Columns.of(sweep.cells(), anyLast ? this::population : this::yearsLasted)));
        if (sweep.geneticSdDays() == study.species.geneticSdDays()) {
          report.figure("critical_envelope_days", "Critical envelope width", criticalDays, "days");
          if (Double.isNaN(criticalDays)) {
            report.note(
                "The critical envelope lies outside grid_envelope_days. Widen that list to find"
                    + " it.");
          }
        }
      }
    }
    report.table(table.build());
    report.chart(
        anyLast ? "grid_envelope" : "grid_envelope_years",
        (anyLast ? "Final population" : "Years to extinction") + " by envelope width",
        "Envelope (days)",
        anyLast ? FINAL : "Mean years to extinction",
        lines);
  }

  private double yearsLasted(Cell cell) {
    return found.of(cell.experiment()).mean(PopulationSimulator.EXTINCTION_YEAR)
        - study.climate.years[0]
        + 1;
  }

  private List<Series> byPlasticity(ToDoubleFunction<Sweep> value) {
    return study.sweeps.stream()
        .collect(Collectors.groupingBy(Sweep::plasticity, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            row ->
                Series.line(
                    "μ = " + label(row.get(0).plasticity()),
                    Columns.of(row, Sweep::geneticSdDays),
                    Columns.of(row, value)))
        .toList();
  }

  private Cell atOwnEnvelope(Sweep sweep) {
    return sweep.cells().stream()
        .filter(cell -> cell.envelopeDays() == study.species.envelopeDays())
        .findFirst()
        .orElseThrow();
  }

  private double population(Cell cell) {
    return found.of(cell.experiment()).mean(PopulationSimulator.FINAL_POPULATION);
  }
}
