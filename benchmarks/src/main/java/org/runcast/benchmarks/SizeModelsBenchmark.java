package org.runcast.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.runcast.benchmarks.accuracy.Fishery;
import org.runcast.fishery.forecast.FisheryForecaster;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.Predictive;
import org.runcast.models.run.RunMethod;
import org.runcast.models.run.SeasonData;
import org.runcast.models.size.Woodard;

/**
 * The 23 regressions on Bristol Bay, refitted for each season of 2000-2023 and forecast with their
 * standard errors for each day of June to August, against {@code lm} in R. Neither side's processor
 * time includes reading the files, and the two must agree.
 */
final class SizeModelsBenchmark implements Benchmark {
  private static final int FIRST_YEAR = 2000;
  private static final int LAST_YEAR = 2023;
  private static final int FIRST_DAY = 152;
  private static final int LAST_DAY = 243;
  private static final int PASSES = 100;
  private static final double AGREEMENT = 1e-6;
  private static final String BASELINE = "lm and predict in R, best pass";

  @Override
  public void run(List<String> args, Report report) throws IOException, InterruptedException {
    Path folder = RealData.folder().resolve("bristol-bay");
    Fishery bay = Fishery.read(folder);
    FisheryForecaster holder = bay.forecaster();
    List<SeasonData> seasons =
        bay.seasons().stream().map(one -> holder.season(one.year())).toList();
    double[] millis = new double[PASSES];
    double[] sums = {};
    for (int pass = 0; pass < PASSES; pass++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      sums = backtest(seasons);
      millis[pass] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
    }
    List<String> printed =
        Programs.baseline(
            "size_models.R",
            folder.toString(),
            "" + FIRST_YEAR,
            "" + LAST_YEAR,
            "" + FIRST_DAY,
            "" + LAST_DAY);
    for (int i = 0; i < sums.length; i++) {
      if (!(Math.abs(sums[i] / Double.parseDouble(printed.get(i + 1)) - 1) < AGREEMENT)) {
        throw new IllegalStateException(Arrays.toString(sums) + " differs from R's " + printed);
      }
    }
    double inR = sums[0] / Double.parseDouble(printed.get(0));
    double best = Arrays.stream(millis).min().orElseThrow();
    report.compare("forecasts a second, best pass", "", 1e3 * sums[0] / best, BASELINE, inR);
    report.compare(
        "the same, first pass of a new JVM", "", 1e3 * sums[0] / millis[0], BASELINE, inR);
    report.figure("forecasts in a pass, the same as R's", "", sums[0]);
  }

  /** The number of forecasts, their sum, and the sum of their standard errors. */
  private static double[] backtest(List<SeasonData> seasons) {
    double[] sums = new double[3];
    PastSeasons history = PastSeasons.NONE;
    for (SeasonData season : seasons) {
      boolean tested = season.year() >= FIRST_YEAR && season.year() <= LAST_YEAR;
      for (RunMethod regression : tested ? Woodard.regressions() : List.<RunMethod>of()) {
        RunMethod.Trained trained = regression.train(history);
        for (int day = FIRST_DAY; day <= LAST_DAY; day++) {
          if (trained.forecast(season.asOf(day), day).run() instanceof Predictive run) {
            sums[0]++;
            sums[1] += run.centre();
            sums[2] += run.scale();
          }
        }
      }
      history = history.then(season);
    }
    return sums;
  }
}
