package org.runcast.benchmarks.papers;

import java.nio.file.Path;
import org.runcast.models.fraser.FraserModel;
import org.runcast.models.projection.Result;

/** Reed et al.'s risks and shifts, from 1,000 replicates to their 100. */
final class FraserFigures implements Paper {
  private static final double SHIFT_ALLOWANCE_DAYS = 1.5;

  @Override
  public String title() {
    return "Fraser sockeye (Reed et al. 2011)";
  }

  @Override
  public void compare(Sheet sheet, Path data) {
    risks(sheet, "+2 °C †", "warming_c=2", 0.53, 0.09);
    risks(sheet, "+4 °C †", "warming_c=4", 1, 0.88);
    risks(sheet, "no warming, T50 = 18.8 °C", "warming_c=0 half_survival_c=18.8", 0.40, 0);
    risks(sheet, "+2 °C, T50 = 18.8 °C", "half_survival_c=18.8", 1, 0.48);
    shift(sheet, "+1 °C", "warming_c=1", 7);
    shift(sheet, "+2 °C", "warming_c=2", 10);
    shift(sheet, "+3 °C", "warming_c=3", 13);
    shift(sheet, "+2 °C, T50 = 18.8 °C", "half_survival_c=18.8", 20);
    shift(sheet, "+2 °C, steep flow effect", "flow_effect=steep", 11);
    shift(sheet, "+2 °C, shallow flow effect", "flow_effect=shallow", 8.7);
    risks(sheet, "+2 °C, steep flow effect", "flow_effect=steep", 0.53, 0.09);
    risks(sheet, "+2 °C, preset `hope`", "preset=hope", 0.53, 0.09);
    sheet.near("Adults without warming", 600, 100, run("warming_c=0").figure("final_adults"));
    sheet.remark(
        """
        The paper shows its weekly temperatures only in a figure. The default preset's rise by 0.63 °C a week through 17.1 °C
        on the median date, the best match to the † rows of six profiles tried. The preset `hope` has the gauge's own, of
        2007-2016. Half the eggs hatch, which is what the paper's stable run of 600 implies. The paper gives the shift at
        +3 °C as both 13 and 15.7 days.

        The paper finds that a steep flow effect changes risk little, so those rows repeat its risks without one. Here it adds
        much, through years of high water, each of which can stop a generation. With no warming the risk is %s, and with half
        the year-to-year spread of flow it is %s. The paper uses modelled flows that peak lower and earlier, which are not at
        hand. A freshet 24 days earlier and 18%% lower by 2100 brings the risk to %s.
        """
            .formatted(
                flowRisk(""),
                flowRisk("discharge_sd_m3s=750"),
                flowRisk("freshet_advance_days=24 discharge_change=-0.18")));
  }

  private static String flowRisk(String settings) {
    return Sheet.percent(
        run("warming_c=0 flow_effect=steep " + settings).figure("quasi_extinction_risk"));
  }

  private static void risks(
      Sheet sheet, String name, String settings, double fixed, double evolving) {
    Result result = run(settings);
    sheet.risk(
        "Risk at h² = 0, " + name, fixed, 100, result.figure("risk_without_evolution"), 1000);
    sheet.risk(
        "Risk at h² = 0.5, " + name, evolving, 100, result.figure("quasi_extinction_risk"), 1000);
  }

  private static void shift(Sheet sheet, String name, String settings, double daysEarlier) {
    sheet.near(
        "Days earlier at h² = 0.5, " + name,
        daysEarlier,
        SHIFT_ALLOWANCE_DAYS,
        -run(settings).figure("timing_shift_days"));
  }

  private static Result run(String settings) {
    return Runs.run(new FraserModel(), "replicates=1000 grid_heritability= " + settings);
  }
}
