package org.runcast.benchmarks.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.runcast.fishery.forecast.FisheryForecaster;
import org.runcast.models.run.Curve;
import org.runcast.models.run.Recency;
import org.runcast.models.run.SeasonData;

/**
 * A run that has only daily counts, and the days on which it is scored against their sum.
 *
 * @param name its folder's, which is its site and then its species
 */
public record Weir(String name, List<SeasonData> seasons) {
  static final List<String> SPECIES = List.of("chinook", "chum", "coho", "pink", "sockeye");

  private static final int FEWEST_REPORT_DAYS = 14;
  private static final int USUAL_SEASONS = 10;
  private static final double TAIL = 0.05;

  /** One for each folder, by name. */
  public static List<Weir> readAll(Path folder) throws IOException {
    try (Stream<Path> folders = Files.list(folder)) {
      return folders.filter(Files::isDirectory).sorted().map(Weir::read).toList();
    }
  }

  private static Weir read(Path folder) {
    Fishery fishery = Fishery.read(folder);
    FisheryForecaster forecaster = fishery.forecaster();
    return new Weir(
        String.valueOf(folder.getFileName()),
        fishery.seasons().stream().map(season -> forecaster.season(season.year())).toList());
  }

  String species() {
    return SPECIES.stream().filter(one -> name.contains("-" + one)).findAny().orElseThrow();
  }

  /** The runs of one site share its floods and its dates. */
  String site() {
    return name.substring(0, name.indexOf("-" + species()));
  }

  /**
   * For each season that enough precede, its days of counting by which the last ten had 5% to 95%
   * of their fish.
   */
  Map<Integer, int[]> scoredDays(int fewestEarlier) {
    Map<Integer, int[]> scored = new HashMap<>();
    List<Curve> earlier = new ArrayList<>();
    for (SeasonData season : seasons) {
      Curve counts = Curve.ofInputs(season.counts());
      int reports = season.counts().stream().mapToInt(one -> one.values().reports()).sum();
      if (reports < FEWEST_REPORT_DAYS || counts.total() <= 0) {
        continue;
      }
      List<Curve> usual = Recency.latest(earlier, USUAL_SEASONS);
      int[] days =
          IntStream.rangeClosed(counts.firstDay(), counts.lastDay())
              .filter(day -> Math.abs(share(usual, day) - 0.5) <= 0.5 - TAIL)
              .toArray();
      if (earlier.size() >= fewestEarlier && days.length > 0) {
        scored.put(season.year(), days);
      }
      earlier.add(counts);
    }
    return scored;
  }

  private static double share(List<Curve> seasons, int day) {
    return seasons.stream().mapToDouble(one -> one.through(day) / one.total()).average().orElse(0);
  }
}
