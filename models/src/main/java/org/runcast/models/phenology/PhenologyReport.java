package org.runcast.models.phenology;

import static org.runcast.models.population.Columns.label;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.runcast.models.phenology.PopulationSimulator.Yearly;
import org.runcast.models.population.Columns;
import org.runcast.models.population.Outcomes;
import org.runcast.models.population.ReplicatedJob.Findings;
import org.runcast.models.population.Report;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Series;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.Table;

/** A phenology projection's figures and yearly paths (Anderson et al., Fig. 4). */
final class PhenologyReport {
  private static final int LATE_YEARS = 10;

  private final Report report = new Report();
  private final Study study;
  private final Findings found;
  private final Outcomes runs;
  private final double[] years;

  PhenologyReport(Study study, Findings found) {
    this.study = study;
    this.found = found;
    runs = found.of(study.scenario);
    years = study.climate.years;
  }

  Result result() {
    figures();
    periods();
    paths();
    new GridReport(study, found).addTo(report);
    report.figure(
        "final_population_se",
        "Monte Carlo standard error of the final population",
        runs.standardError(PopulationSimulator.FINAL_POPULATION),
        "");
    report.table(
        Columns.table(
            "years",
            "Means by year",
            List.of(
                "year",
                "population",
                "share_extinct",
                "best_day",
                "genetic_day",
                "genetic_sd_days",
                "realized_day",
                "mismatch_days",
                "condition",
                "condition_sd"),
            Stream.concat(Stream.of(years), Stream.of(Yearly.values()).map(this::means))
                .toArray(double[][]::new)));
    evidence();
    return report.result();
  }

  private void figures() {
    String last = label(years[years.length - 1]);
    report.figure(
        "final_population",
        "Mean population in " + last,
        runs.mean(PopulationSimulator.FINAL_POPULATION),
        "");

    report.figure(
        "extinction_risk",
        "Risk of extinction by " + last,
        runs.mean(PopulationSimulator.EXTINCT),
        "");
    report.figure(
        "years_to_extinction",
        "Mean years from " + label(years[0]) + " to extinction, in runs that died out",
        runs.mean(PopulationSimulator.EXTINCTION_YEAR) - years[0] + 1,
        "years");
    if (study.inputs.settings().integer("burn_in_years") > 0) {
      Climate.Period burnIn = study.climate.periods.get(0);
      report.figure(
          "stable_population",
          "Mean population late in the burn-in",
          lateMean(Yearly.POPULATION, burnIn),
          "");
      report.figure(
          "stable_condition", "Mean adult condition then", lateMean(Yearly.CONDITION, burnIn), "");
    }
  }

  private void periods() {
    Table.Builder table =
        Table.builder(
            "periods",
            "Means over the last ten years of each period",
            "last_year",
            "trend_days_per_year",
            "optimum_sd_days",
            "population",
            "condition",
            "mismatch_days",
            "share_extinct");
    for (Climate.Period period : study.climate.periods) {
      table.row(
          years[period.to() - 1],
          study.inputs.warming() == null ? period.trendDays() : Double.NaN,
          period.sdDays(),
          lateMean(Yearly.POPULATION, period),
          lateMean(Yearly.CONDITION, period),
          lateMean(Yearly.MISMATCH, period),
          lateMean(Yearly.GONE, period));
    }
    report.table(table.build());
  }

  private void paths() {
    report.chart(
        "population",
        "Population",
        "Year",
        "Animals",
        List.of(bands("Population", Yearly.POPULATION)));
    report.chart(
        "timing",
        "Migration timing",
        "Year",
        "Day of year",
        List.of(
            bands("Realized", Yearly.REALIZED_DAY),
            bands("Inherited", Yearly.GENETIC_DAY),
            Series.dashed("Best, expected", years, study.climate.meanDay)));
    report.chart(
        "condition",
        "Adult condition",
        "Year",
        "Condition",
        List.of(
            bands("Mean", Yearly.CONDITION),
            Series.dashed("Spread among animals", years, means(Yearly.CONDITION_SD))));
    report.chart(
        "mismatch",
        "Mismatch between best and realized date",
        "Year",
        "Mismatch (days)",
        List.of(
            bands("Mismatch", Yearly.MISMATCH),
            Series.dashed(
                "Envelope", years, Columns.map(years, year -> study.species.envelopeDays()))));
  }

  private void evidence() {
    Climate climate = study.climate;
    Settings settings = study.inputs.settings();
    String perDegree = label(settings.number("days_per_c")) + " days per °C";
    report.used(
        study.inputs.warming() == null
            ? "Best dates assumed to move by "
                + settings.choice("trend_days_per_year").replace(",", ", then ")
                + " days a year from "
                + (settings.integer("start_year") + settings.integer("burn_in_years"))
            : "Best dates from the warming path, at " + perDegree);
    if (!climate.temperatures.isEmpty()) {
      report.used(
          "Observed seasons, at "
              + perDegree
              + ": "
              + Columns.span(climate.temperatures.navigableKeySet()));
      report.note(
          "The paper has no temperature in its model. Set days_per_c for your species"
              + (settings.has("baseline_temperature_c")
                  ? "."
                  : ", and baseline_temperature_c to let observed years move the mean date."));
    }
    if (!climate.knownDays.isEmpty()) {
      report.used("Known best dates: " + Columns.span(climate.knownDays.navigableKeySet()));
    }
    if (runs.mean(PopulationSimulator.EXTINCT) > 0) {
      report.note(
          "Timing and condition are those of the replicates still alive, so they grow erratic as"
              + " those become few.");
    }
    if (study.species.postBreedingSurvival() == 0) {
      report.note(
          study.species.newbornsGrow()
              ? "Animals breed once, so their timing sets their condition before their only"
                  + " migration."
              : "Animals breed once and migrate in their birth condition, so timing has no"
                  + " effect.");
    }
  }

  private Series bands(String name, Yearly output) {
    return runs.bands(name, years, output.first(years.length));
  }

  private double lateMean(Yearly output, Climate.Period period) {
    int from = Math.max(period.from(), period.to() - LATE_YEARS);
    return StatUtils.mean(means(output), from, period.to() - from);
  }

  private double[] means(Yearly output) {
    return runs.means(output.first(years.length), years.length);
  }
}
