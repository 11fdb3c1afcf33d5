package org.runcast.benchmarks.papers;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.runcast.models.calanus.CalanusModel;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Table;

/** Woodard's equilibria, and the fit to the Bering Sea's net samples. */
final class CalanusFigures implements Paper {
  private static final CalanusModel MODEL = new CalanusModel();
  private static final List<String> SUMMER = List.of("June", "July", "August");

  @Override
  public String title() {
    return "Calanus (Woodard 2023, chapter 2)";
  }

  @Override
  public void compare(Sheet sheet, Path data) throws IOException {
    Result thesis = Runs.run(MODEL, "replicates=1");
    sheet.between(
        "Extinction temperature in °C (\"slightly below 15\")",
        14.8,
        15,
        thesis.figure("extinction_temperature_c"));
    sheet.near("Peak birth rate", 0.64, 0.005, thesis.figure("peak_birth_rate"));
    sheet.near("Its temperature in °C", 7.07, 0.3, thesis.figure("peak_birth_rate_c"));
    sheet.near("Peak net production", 10.19, 0.02, thesis.figure("peak_net_production"));
    sheet.near("Its temperature in °C", 5.6, 0.3, thesis.figure("peak_net_production_c"));
    Table sizes = thesis.table("maturity");
    sheet.near(
        "Adult over juvenile biomass at 265 µg",
        0.15,
        0.015,
        Runs.where(sizes, "adult_to_juvenile", 265.07)[0]);
    sheet.near(
        "Adult over juvenile biomass at 62 µg",
        0.24,
        0.015,
        Runs.where(sizes, "adult_to_juvenile", 62.0)[0]);
    Result fitted = fitted(data);
    sheet.near("Fitted turnover δ, per day", 0.01, 0.005, fitted.figure("fitted_turnover"));
    double least = fitted.figure("optimal_lowest_ug");
    double most = fitted.figure("optimal_highest_ug");
    sheet.claim(
        "Optimal mass in µg",
        "96",
        "any of " + Sheet.digits(least) + " to " + Sheet.digits(most),
        least <= 96 && 96 <= most);
    sheet.remark(
        """
        The equilibria use unit conversions that the thesis omits; its Table 2.1 alone gives no living population. Both
        peaks are flat, so their temperatures are loosely fixed.

        The fit is to NOAA EcoFOCI's net samples of June to August and NOAA PSL's sea temperatures. The author averages the
        juvenile stages' biomass, and his yearly means reach about 80 µg/L. Runcast adds the stages, reaches %s, and so fits a
        faster turnover. The samples cannot identify the optimal mass, which keeps the thesis's value. The masses that they
        allow put extinction anywhere from %s to %s °C.
        """
            .formatted(
                Sheet.digits(StatUtils.max(fitted.table("samples").numbers("juveniles_ug_l"))),
                Sheet.digits(fitted.figure("extinction_lowest_c")),
                Sheet.digits(fitted.figure("extinction_highest_c"))));
  }

  private static Result fitted(Path data) throws IOException {
    Table.Builder samples =
        Table.builder("net_samples", "", "sample", "stage_name", "year", "month", "biomass_ug_l");
    for (Runs.Row row : Runs.rows(data.resolve("calanus/Calanus_BSMS.csv"))) {
      samples.row(
          row.text("FOCI_ID"),
          row.text("STAGE_NAME"),
          row.value("YEAR"),
          row.value("MONTH"),
          row.value("mean_DW_mg_m3"));
    }
    NavigableMap<YearMonth, Double> months = new TreeMap<>();
    for (Runs.Row row : Runs.rows(data.resolve("calanus/Bering_SST_12_06.csv"))) {
      int year = Integer.parseInt(row.text("Year"));
      for (int i = 0; i < SUMMER.size() && year <= 2017; i++) {
        months.put(YearMonth.of(year, 6 + i), row.value(SUMMER.get(i)));
      }
    }
    return Runs.run(MODEL, "replicates=1 grid_maturity_ug=", samples.build(), months);
  }
}
