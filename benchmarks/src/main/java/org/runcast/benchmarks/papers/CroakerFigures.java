package org.runcast.benchmarks.papers;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.runcast.models.croaker.CroakerModel;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Table;

/** Hare et al.'s fit, biomass and Table 3, on the real stock and Virginia's winters to 2007. */
final class CroakerFigures implements Paper {
  private static final List<String> CLIMATES = List.of("observed", "commit", "b1", "a1b");
  private static final double[] F_MSY = {0.48, 0.60, 0.73, 0.92};
  private static final double[] MSY_KT = {18.7, 24.3, 30.4, 37.7};
  private static final double[] BIOMASS_GAIN_PERCENT = {Double.NaN, 62, 85, 108};

  @Override
  public String title() {
    return "Atlantic croaker (Hare et al.)";
  }

  @Override
  public void compare(Sheet sheet, Path data) throws IOException {
    Table.Builder stock = Table.builder("stock", "", "year", "ssb", "recruits");
    for (Runs.Row row : Runs.rows(data.resolve("croaker/stock.csv"))) {
      stock.row(Stream.of("year", "ssb", "recruits").map(row::value).toArray());
    }
    NavigableMap<YearMonth, Double> air = new TreeMap<>();
    for (Runs.Row row : Runs.rows(data.resolve("croaker/air-temperature.csv"))) {
      air.put(YearMonth.parse(row.text("month")), row.value("temperature_c"));
    }
    var recorded = air.subMap(YearMonth.of(1899, 7), true, YearMonth.of(2007, 7), false);
    List<Result> runs =
        CLIMATES.stream()
            .map(
                name ->
                    Runs.run(
                        new CroakerModel(),
                        "grid_fishing= parameter_draws=0 fishing_mortality=0.1 preset=" + name,
                        stock.build(),
                        recorded))
            .toList();

    sheet.near(
        "Correlation of recruits with the winter minimum",
        0.68,
        0.05,
        runs.get(0).figure("recruit_winter_correlation"));
    sheet.near(
        "R² of the temperature-dependent curve", 0.61, 0.05, runs.get(0).figure("r_squared"));
    for (int i = 0; i < runs.size(); i++) {
      String climate = CLIMATES.get(i) + (i == 0 ? "" : " †");
      sheet.near("F_MSY, " + climate, F_MSY[i], 0.05 * F_MSY[i], runs.get(i).figure("f_msy"));
      sheet.near(
          "MSY in thousand tonnes, " + climate,
          MSY_KT[i],
          0.05 * MSY_KT[i],
          runs.get(i).figure("msy_kg") / 1e6);
    }
    for (int i = 1; i < runs.size(); i++) {
      sheet.near(
          "Gain in spawning biomass in % at F = 0.1, " + CLIMATES.get(i) + " †",
          BIOMASS_GAIN_PERCENT[i],
          10,
          100 * runs.get(i).figure("biomass_change"));
    }
    Result heavilyFished =
        Runs.run(
            new CroakerModel(),
            "grid_fishing= parameter_draws=0 preset=b1 fishing_mortality=0.7",
            stock.build(),
            recorded);
    sheet.between(
        "Cut in F worth 1 °C under b1, at a low F (0.1)",
        0.1,
        0.2,
        runs.get(2).figure("f_equal_to_1_c"));
    sheet.between("The same at a high F (0.7)", 0.2, 0.3, heavilyFished.figure("f_equal_to_1_c"));
    sheet.remark(
        """
        The curve is fitted to the RAM Legacy stock records and NOAA's nClimDiv temperatures for Virginia, not to the
        paper's own series. The three warmings (0.8, 1.5 and 2.3 °C) were derived from the paper's Table 3, since its
        climate model's output is not printed. The range figures (a centre 50 to 100 km further north) cannot be compared:
        the paper prints no coefficients.

        Gains in biomass are over the mean of the stock records. The paper gives them at its current fishing rate, which is
        taken as 0.1 because that matches them; at Runcast's default of 0.2 they are about a quarter smaller.
        """);
  }
}
