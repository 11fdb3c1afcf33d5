package org.runcast.models.croaker;

import static org.runcast.models.population.Columns.label;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.apache.commons.math3.stat.StatUtils;
import org.runcast.models.croaker.StockSimulator.Output;
import org.runcast.models.croaker.YieldCurve.Equilibrium;
import org.runcast.models.population.Columns;
import org.runcast.models.population.Outcomes;
import org.runcast.models.population.ReplicatedJob.Findings;
import org.runcast.models.population.Report;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Series;
import org.runcast.models.projection.Table;

/** A croaker projection's figures, yield curves and yearly paths. */
final class CroakerReport {
  private static final int CURVE_STEPS = 100;

  private final Report report = new Report();
  private final Study study;
  private final Findings found;
  private final Stock stock;
  private final Outcomes runs;
  private final double[] years;

  CroakerReport(Study study, Findings found) {
    this.study = study;
    this.found = found;
    stock = study.stock;
    runs = found.of(study.scenario.experiment());
    years = study.timeline.years();
  }

  Result result() {
    benchmarks();
    biomass();
    paths();
    yieldCurves();
    new GridReport(study, found).addTo(report);
    FitReport.addRecruitment(stock, study.inputs.settings().flag("fit_recruitment"), report);
    FitReport.addRange(stock, report);
    climate();
    Assumptions.addTo(report, study.inputs.settings(), stock);
    return report.result();
  }

  private void benchmarks() {
    Equilibrium best = stock.yieldCurve(study.scenario.winterC()).maximum();
    Equilibrium unwarmed = stock.yieldCurve(stock.baselineC()).maximum();
    double fishing = study.scenario.fishing();
    report.figure("f_msy", "Fishing rate at maximum sustainable yield", best.fishing(), "per year");
    report.figure("msy_kg", "Maximum sustainable yield", best.yieldKg(), "kg");
    report.figure(
        "msy_change",
        "MSY against the unwarmed climate's",
        best.yieldKg() / unwarmed.yieldKg() - 1,
        "");
    // A stock that can bear no fishing must still pass the alert's limit.
    report.figure(
        "f_over_f_msy", "Fishing rate over F_MSY", fishing / Math.max(best.fishing(), 1e-3), "");
    report.figure("biomass_at_msy_kg", "Spawning biomass at MSY", best.spawningKg(), "kg");
    if (best.yieldKg() == 0) {
      report.note("In this climate the stock cannot replace itself, even unfished.");
    } else if (best.fishing() > YieldCurve.MAX_FISHING - 0.01) {
      report.note(
          "Yield still rises at F = "
              + label(YieldCurve.MAX_FISHING)
              + ", where the search ends. F_MSY is that bound, not a peak.");
    }
  }

  private void biomass() {
    String period =
        label(years[study.timeline.firstAveraged()]) + "-" + label(years[years.length - 1]);
    double meanKg = runs.mean(Output.SPAWNING_KG.average());
    report.figure("mean_biomass_kg", "Mean spawning biomass, " + period, meanKg, "kg");
    report.figure(
        "mean_biomass_se_kg",
        "Monte Carlo standard error of that biomass",
        runs.standardError(Output.SPAWNING_KG.average()),
        "kg");
    if (!stock.records().spawningKg().isEmpty()) {
      double recordedKg = StatUtils.mean(Columns.of(stock.records().spawningKg().values()));
      report.figure(
          "biomass_change", "Biomass against the recorded mean", meanKg / recordedKg - 1, "");
      Map.Entry<Integer, Double> latest = stock.records().spawningKg().lastEntry();
      report.figure(
          "biomass_over_b_msy",
          "Recorded biomass of " + latest.getKey() + " over the unwarmed biomass at MSY",
          latest.getValue() / stock.yieldCurve(stock.baselineC()).maximum().spawningKg(),
          "");
      report.used(
          "Biomass and recruits as recorded: "
              + Columns.span(stock.records().spawningKg().navigableKeySet()));
    } else {
      report.figure(
          "biomass_over_b_msy", "Recorded biomass over the biomass at MSY", Double.NaN, "");
    }
    report.figure(
        "mean_catch_kg", "Mean catch, " + period, runs.mean(Output.CATCH_KG.average()), "kg");
    report.figure(
        "mean_catch_at_f_msy_kg",
        "Mean catch if fished at F_MSY, " + period,
        study.atMsy.mean(found, Output.CATCH_KG),
        "kg");
    report.note(
        "MSY is the steady yield of median recruitment in the mean winter. Good years add more fish than bad ones take away, so mean catch can pass it: compare that with the mean catch at F_MSY.");
    report.figure(
        "mean_winter_c", "Mean winter minimum, " + period, study.scenario.winterC(), "°C");
    double perDegree = study.acrossClimate.kgPerDegree(found);
    double perFishing = study.acrossFishing.kgPerFishing(found);
    report.figure("biomass_per_c_kg", "Change in biomass per °C", perDegree, "kg");
    report.figure("biomass_per_f_kg", "Change in biomass per unit of F", perFishing, "kg");
    report.figure(
        "f_equal_to_1_c",
        "Cut in F that is worth 1 °C of warming",
        -perDegree / perFishing,
        "per year");
    if (stock.range().isPresent()) {
      report.figure(
          "range_centre_km",
          "Mean centre of the stock",
          runs.mean(Output.CENTRE_KM.average()),
          "km");
      report.figure(
          "northern_extent_km",
          "Mean northern extent",
          runs.mean(Output.NORTHERN_KM.average()),
          "km");
      report.figure(
          "past_landmark_share",
          "Share of years past the landmark",
          runs.mean(Output.PAST_LANDMARK.average()),
          "");
    }
  }

  private void paths() {
    StockRecords records = stock.records();
    report.chart(
        "biomass",
        "Spawning biomass",
        "Year",
        "Spawning biomass (kg)",
        List.of(bands("Model", Output.SPAWNING_KG), recorded(records.spawningKg())));
    report.chart(
        "recruits",
        "Recruitment",
        "Year",
        "Recruits (fish)",
        List.of(bands("Model", Output.RECRUITS), recorded(records.recruits())));
    report.chart("catch", "Catch", "Year", "Catch (kg)", List.of(bands("Model", Output.CATCH_KG)));
    report.chart(
        "winters",
        "Winter minimum",
        "Year",
        "Temperature (°C)",
        List.of(bands("Model", Output.WINTER_C), recorded(records.winters())));
    report.chart(
        "range",
        "Range along the coast",
        "Year",
        "Distance (km)",
        List.of(bands("Centre", Output.CENTRE_KM), bands("Northern extent", Output.NORTHERN_KM)));
    report.table(
        Columns.table(
            "years",
            "Means by year",
            List.of("year", "winter_c", "fishing_mortality", "biomass_kg", "recruits", "catch_kg"),
            years,
            means(Output.WINTER_C),
            study.timeline.fishing(study.scenario.fishing()).mean(),
            means(Output.SPAWNING_KG),
            means(Output.RECRUITS),
            means(Output.CATCH_KG)));
  }

  private void yieldCurves() {
    Table.Builder table =
        Table.builder(
            "benchmarks",
            "Benchmarks by climate",
            "warming_c",
            "winter_c",
            "f_msy",
            "msy_kg",
            "biomass_at_msy_kg");
    YieldCurve own = stock.yieldCurve(study.scenario.winterC());
    Equilibrium ownBest = own.maximum();
    double[] rates =
        Columns.steps(0, Math.max(1.5, 2 * ownBest.fishing()) / CURVE_STEPS, CURVE_STEPS + 1);
    List<Series> series = new ArrayList<>();
    List<Equilibrium> peaks = new ArrayList<>(List.of(ownBest));
    series.add(Series.line("Scenario", rates, Columns.map(rates, f -> own.at(f).yieldKg())));
    for (double warmingC : study.gridWarmingC) {
      YieldCurve curve = stock.yieldCurve(stock.baselineC() + warmingC);
      Equilibrium best = curve.maximum();
      peaks.add(best);
      table.row(warmingC, curve.winterC(), best.fishing(), best.yieldKg(), best.spawningKg());
      series.add(
          Series.dashed(
              GridReport.climate(warmingC), rates, Columns.map(rates, f -> curve.at(f).yieldKg())));
    }
    series.add(
        Series.points(
            "MSY",
            Columns.of(peaks, Equilibrium::fishing),
            Columns.of(peaks, Equilibrium::yieldKg)));
    report.chart("yield", "Equilibrium yield", GridReport.FISHING_AXIS, "Yield (kg)", series);
    report.table(table.build());
  }

  private void climate() {
    NavigableMap<Integer, Double> winters = stock.records().winters();
    if (!winters.isEmpty()) {
      report.figure(
          "latest_winter_c",
          "Coldest month of the winter of " + winters.lastKey(),
          winters.lastEntry().getValue(),
          "°C");
      report.used("Winters as recorded: " + Columns.span(winters.navigableKeySet()));
    }
    report.used(
        "Other winters drawn about "
            + label(stock.baselineC())
            + " °C with a spread of "
            + label(stock.winterSdC())
            + " °C, plus "
            + (study.inputs.warming() == null
                ? "the assumed warming"
                : "the scenario's warming path"));
  }

  private Series bands(String name, Output output) {
    return runs.bands(name, years, output.firstYear(years.length));
  }

  private double[] means(Output output) {
    return runs.means(output.firstYear(years.length), years.length);
  }

  private static Series recorded(NavigableMap<Integer, Double> byYear) {
    return Series.points("Recorded", Columns.of(byYear.keySet()), Columns.of(byYear.values()));
  }
}
