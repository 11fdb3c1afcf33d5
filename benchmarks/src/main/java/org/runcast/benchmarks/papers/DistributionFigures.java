package org.runcast.benchmarks.papers;

import static org.runcast.benchmarks.papers.Sheet.digits;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.runcast.app.maps.GridSources;
import org.runcast.models.distribution.DistributionModel;
import org.runcast.models.projection.Grid;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Jobs;
import org.runcast.models.projection.Result;

/** Thirty years on the real ocean, under strong warming unless a row says mild. */
final class DistributionFigures implements Paper {
  private static final String CENTROID = "centroid_shift_deg";
  private static final String NORTH = "north_limit_shift_deg";
  private static final String ABUNDANCE = "abundance_change";
  private static final String MILD = " warming_scenario=mild";

  private final DistributionModel model = new DistributionModel();
  private Map<String, List<Grid>> ocean = Map.of();

  @Override
  public String title() {
    return "Species distributions (Cheung, Lam and Pauly 2008)";
  }

  @Override
  public void compare(Sheet sheet, Path data) {
    ocean = GridSources.read(Map.of("ocean", "ocean"), data);
    sheet.remark(
        """
        Shifts are in degrees north over 30 years, under strong warming unless a row says mild. The ocean is ETOPO depth,
        Levitus bottom temperature, NCAR's monthly surface temperature and POP model currents, with no ice or habitat
        layer. The paper's base maps are not published, so each range is rebuilt from its limits. Runcast discounts
        suitable but empty cells without the paper's baseline run; [distribution.md](distribution.md) says how, and scores
        the model against a real survey.
        """);
    croaker(sheet);
    lobster(sheet);
    polarSpecies(sheet);
    otherSpecies(sheet);
  }

  private void croaker(Sheet sheet) {
    Result croaker = run("small-yellow-croaker sensitivity=true");
    Result narrower = run("small-yellow-croaker north_deg=35");
    sheet.near("Small yellow croaker: centroid", 3, 1, croaker.figure(CENTROID));
    sheet.near("Small yellow croaker: northern limit", 5, 1, croaker.figure(NORTH));
    DoubleSummaryStatistics shifts =
        Arrays.stream(croaker.table("sensitivity").numbers(CENTROID)).summaryStatistics();
    sheet.claim(
        "Small yellow croaker: centroid over the sensitivity runs",
        "changes little",
        digits(shifts.getMin()) + " to " + digits(shifts.getMax()),
        shifts.getMax() - shifts.getMin() < 0.5);
    sheet.remark(
        """
        The croaker reaches the Bohai Sea and Japan, as in the paper, and there the coast stops it at 41°N. The paper gives
        no northern limit to start from, and the preset takes 37°N. From 35°N, the centroid moves %s° and the limit %s°.
        With surface temperatures in place of the bottom's, the preset's centroid moves %s°.
        """
            .formatted(
                digits(narrower.figure(CENTROID)),
                digits(narrower.figure(NORTH)),
                digits(run("small-yellow-croaker", surfaceAsBottom()).figure(CENTROID))));
  }

  private void lobster(Sheet sheet) {
    sheet.near(
        "Rock lobster: centroid, mild",
        -1,
        0.33,
        run("western-rock-lobster" + MILD).figure(CENTROID));
    sheet.near("Rock lobster: centroid", -3, 1, run("western-rock-lobster").figure(CENTROID));
    sheet.remark(
        """
        The lobster moves south, but less far. Most of the gap lies in the temperatures: the paper cites a surface data set,
        and with the surface's in place of the bottom's the centroid moves %s° (mild) and %s°.
        """
            .formatted(
                digits(run("western-rock-lobster" + MILD, surfaceAsBottom()).figure(CENTROID)),
                digits(run("western-rock-lobster", surfaceAsBottom()).figure(CENTROID))));
  }

  private void polarSpecies(Sheet sheet) {
    Result cod = run("polar-cod" + MILD);
    Result toothfish = run("antarctic-toothfish");
    sheet.claim(
        "Polar cod: abundance, mild",
        "falls greatly",
        percent(cod, ABUNDANCE),
        cod.figure(ABUNDANCE) < -0.5);
    sheet.claim(
        "Polar cod: area, mild",
        "lost from most",
        percent(cod, "area_change"),
        cod.figure("area_change") < -0.5);
    sheet.claim(
        "Antarctic toothfish: abundance",
        "extinct",
        percent(toothfish, ABUNDANCE),
        toothfish.figure(ABUNDANCE) < -0.99);
    sheet.remark(
        """
        Both polar species decline, but linger. With surface temperatures in place of the bottom's, the toothfish changes by
        %s. Its r of 0.02 also sets how slowly it falls toward a shrinking capacity: at r = 0.5 it changes by %s. Why polar
        cod thins out and keeps most of its area has not been shown.
        """
            .formatted(
                percent(run("antarctic-toothfish", surfaceAsBottom()), ABUNDANCE),
                percent(run("antarctic-toothfish intrinsic_rate_per_year=0.5"), ABUNDANCE)));
  }

  private void otherSpecies(Sheet sheet) {
    Result dolphinfish = run("dolphinfish years=1");
    sheet.near(
        "Dolphinfish: southern limit in °N, July to September",
        -30,
        2.5,
        dolphinfish.figure("jul_sep_south_limit_deg"));
    sheet.near(
        "Dolphinfish: northern limit in °N, January to March",
        41,
        2.5,
        dolphinfish.figure("jan_mar_north_limit_deg"));
    Result cod = run("atlantic-cod");
    sheet.near("Atlantic cod: skew", 0.68, 0.005, cod.figure("latitude_skew"));
    sheet.near("Atlantic cod: peak in °N", 48.7, 0.05, cod.figure("peak_latitude_deg"));
    sheet.claim(
        "Atlantic cod: centroid", "north", digits(cod.figure(CENTROID)), cod.figure(CENTROID) > 0);
    Result grouper = run("nassau-grouper");
    double south = grouper.figure("south_limit_shift_deg");
    sheet.claim(
        "Nassau grouper: northern and southern limits",
        "away from the equator",
        digits(grouper.figure(NORTH)) + " and " + digits(south),
        grouper.figure(NORTH) > 0 && south < 0);
    Result ruff = run("australian-ruff");
    double summer = ruff.figure("jan_mar_centroid_shift_deg");
    double winter = ruff.figure("jul_sep_centroid_shift_deg");
    sheet.claim(
        "Australian ruff: centroid",
        "south",
        digits(ruff.figure(CENTROID)),
        ruff.figure(CENTROID) < 0);
    sheet.claim(
        "Australian ruff: January to March, and July to September",
        "faster in summer",
        digits(summer) + " and " + digits(winter),
        summer < winter);
    sheet.remark(
        """
        The ruff's row takes summer to be the southern one; the paper does not say which it means. Depth does not limit a
        pelagic species, so this coastal fish spreads into the open ocean.
        """);
  }

  private Map<String, List<Grid>> surfaceAsBottom() {
    Map<String, List<Grid>> mixed = new HashMap<>(ocean);
    mixed.put("bottom_temperature", Objects.requireNonNull(ocean.get("surface_temperature")));
    return mixed;
  }

  private static String percent(Result result, String figure) {
    return Sheet.percent(result.figure(figure));
  }

  private Result run(String speciesAndSettings) {
    return run(speciesAndSettings, ocean);
  }

  private Result run(String speciesAndSettings, Map<String, List<Grid>> grids) {
    Inputs plain = Runs.inputs(model, "species=" + speciesAndSettings);
    return Jobs.run(model, new Inputs(plain.settings(), plain.seed(), null, Map.of(), grids));
  }
}
