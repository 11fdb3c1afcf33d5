package org.runcast.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.runcast.benchmarks.accuracy.Fishery;
import org.runcast.fishery.forecast.FisheryForecaster;
import org.runcast.fishery.forecast.SeasonLife;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.simulator.SyntheticFishery;

/** What one fishery's forecasts cost, without Kafka: one thread's processor time, and heap. */
final class ForecasterBenchmark implements Benchmark {
  private static final int YEAR = 2023;
  private static final int SYNTHETIC_SEASONS = 25;
  private static final int FISHERIES_WEIGHED = 20;
  private static final int ROUNDS = 12;

  @Override
  public void run(List<String> args, Report report) throws IOException {
    Fishery bay = Fishery.read(RealData.folder().resolve("bristol-bay"));
    double backtest =
        millis(
            () -> {
              FisheryForecaster forecaster = bay.forecaster();
              for (int year = 2000; year <= YEAR; year++) {
                everyDay(forecaster, year);
              }
            });
    report.figure("Bristol Bay, every day of 2000-2023, new JVM", "s", backtest / 1e3);
    measure("Bristol Bay", bay, report);
    SyntheticFishery made = SyntheticFishery.generate("made", 1, YEAR - SYNTHETIC_SEASONS, YEAR);
    measure("synthetic", Fishery.of(made.definition(), made.settledEvents()), report);
  }

  private static void measure(String name, Fishery fishery, Report report) {
    SeasonRollup current = fishery.seasons().get(fishery.seasons().size() - 1);
    LocalDate day = LocalDate.of(YEAR, 7, 4);
    FisheryForecaster trained = fishery.forecaster();
    int refits = 100;
    double refit =
        best(
            () -> {
              for (int i = 0; i < refits; i++) {
                trained.putSeason(current);
                trained.forecast(YEAR, day);
              }
            });
    report.figure(name + ", a forecast after a new count", "ms", refit / refits);
    double training = best(() -> fishery.forecaster().forecast(YEAR, day));
    report.figure(name + ", training and a first forecast", "ms", training);
    report.figure(
        name + ", scoring every season",
        "ms",
        best(() -> new SeasonLife(fishery.forecaster(), null).scores()));

    List<FisheryForecaster> held = new ArrayList<>();
    long before = heapBytes();
    for (int i = 0; i < FISHERIES_WEIGHED; i++) {
      FisheryForecaster forecaster = fishery.forecaster();
      everyDay(forecaster, YEAR);
      held.add(forecaster);
    }
    report.figure(name + ", heap when trained", "kB", (heapBytes() - before) / 1e3 / held.size());
  }

  private static void everyDay(FisheryForecaster forecaster, int year) {
    new SeasonLife(forecaster, null).days(year).forEach(day -> forecaster.forecast(year, day));
  }

  private static double best(Runnable work) {
    double best = Double.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      best = Math.min(best, millis(work));
    }
    return best;
  }

  private static double millis(Runnable work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
  }

  private static long heapBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
