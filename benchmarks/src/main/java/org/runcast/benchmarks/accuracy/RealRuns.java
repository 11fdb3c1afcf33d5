package org.runcast.benchmarks.accuracy;

import static org.runcast.benchmarks.accuracy.Outcome.COMBINED;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.runcast.events.DailySeries;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.ModelForecast;
import org.runcast.events.SeasonSummary;
import org.runcast.events.SeriesKind;
import org.runcast.fishery.ledger.SeasonRollup;

/**
 * The forecasts of the real fisheries.
 *
 * @param plot their errors by day beside those of their peers, as SVG
 */
public record RealRuns(List<Table> tables, String plot) {
  private static final int SIZE_MODELS_SHOWN = 1;

  /** Takes the folder that holds the data folders. */
  public static RealRuns of(Path data) throws IOException {
    Fishery bay = Fishery.read(data.resolve("bristol-bay"));
    List<Outcome> all = bay.backtest(2000, 2023);
    List<Outcome> core =
        where(
            all,
            one ->
                one.year() >= 2005 && one.year() <= 2022 && one.day() >= 166 && one.day() <= 200);
    List<Outcome> bonneville = backtest(data, "bonneville-spring-chinook", 2009, 2023);
    List<Outcome> kuskokwim = backtest(data, "kuskokwim-chinook", 1995, 2017);
    Peers peers = new Peers(data.resolveSibling("reference").resolve("peers"));
    peers.addBristolBay(all);
    peers.addBonneville(bonneville);
    peers.addKuskokwim(kuskokwim);
    Table fisheries =
        new Table(
            "fisheries",
            "fishery and seasons",
            code(COMBINED),
            code("five-year-mean"),
            "inside 50%",
            "inside 80%",
            "inside 95%");
    add(fisheries, "Bristol Bay sockeye, 2005-2022, days 166-200", core);
    add(fisheries, "its rivers, each from its counts alone, 2009-2023", riversAlone(bay));
    add(fisheries, "Bonneville spring Chinook, 2009-2023", bonneville);
    add(fisheries, "Kuskokwim Chinook, 1995-2017", kuskokwim);
    add(
        fisheries,
        "Yukon Canadian Chinook, 2007-2023",
        backtest(data, "yukon-canadian-chinook", 2007, 2023));
    add(fisheries, "Kenai late sockeye, 2009-2023", backtest(data, "kenai", 2009, 2023));
    return new RealRuns(
        List.of(
            peers.table(),
            WeirRuns.table(Weir.readAll(data.resolve("weirs"))),
            fisheries,
            intervalScores(core),
            Details.table("details", where(core, Outcome::inMidSeason))),
        peers.plot().svg());
  }

  private static List<Outcome> backtest(Path data, String fishery, int firstYear, int lastYear) {
    return Fishery.read(data.resolve(fishery)).backtest(firstYear, lastYear);
  }

  private static Table intervalScores(List<Outcome> outcomes) {
    Table table =
        new Table("wis", "model", "mean WIS, thousands of fish", "worse than `combined` by");
    table.row(code(COMBINED), Mean.of(outcomes, one -> one.score(COMBINED) / 1e3).whole(), "");
    List<String> models =
        outcomes.get(0).forecast().getModels().stream()
            .map(ModelForecast::getModel)
            .filter(model -> !Double.isNaN(excessScore(outcomes, model).value()))
            .sorted(Comparator.comparingDouble(model -> excessScore(outcomes, model).value()))
            .toList();
    int regressions = 0;
    for (String model : models) {
      if (!model.matches("size-\\d.*") || ++regressions <= SIZE_MODELS_SHOWN) {
        Mean score = Mean.of(outcomes, one -> one.score(model) / 1e3);
        table.row(code(model), score.whole(), excessScore(outcomes, model).whole());
      }
    }
    return table;
  }

  private static Mean excessScore(List<Outcome> outcomes, String model) {
    return Mean.of(outcomes, one -> (one.score(model) - one.score(COMBINED)) / 1e3);
  }

  private static void add(Table table, String name, List<Outcome> outcomes) {
    table.row(
        name,
        Mean.error(outcomes, COMBINED),
        Mean.error(outcomes, "five-year-mean"),
        Mean.coverage(outcomes, 50),
        Mean.coverage(outcomes, 80),
        Mean.coverage(outcomes, 95));
  }

  /** Each river's escapement as a fishery of its own, with nothing else to go on. */
  private static List<Outcome> riversAlone(Fishery bay) {
    List<Outcome> outcomes = new ArrayList<>();
    for (DailySeries river : bay.seasons().get(bay.seasons().size() - 1).summary().getSeries()) {
      if (river.getKind() == SeriesKind.ESCAPEMENT) {
        FisheryDefinition alone = FisheryDefinition.newBuilder().setId(river.getPlace()).build();
        List<SeasonRollup> seasons =
            bay.seasons().stream().map(one -> SeasonRollup.of(only(river, one.summary()))).toList();
        outcomes.addAll(new Fishery(alone, seasons, List.of()).backtest(2009, 2023));
      }
    }
    return outcomes;
  }

  private static SeasonSummary only(DailySeries river, SeasonSummary season) {
    return SeasonSummary.newBuilder()
        .setFishery(river.getPlace())
        .setSeason(season.getSeason())
        .setSeries(
            season.getSeries().stream()
                .filter(one -> one.getKind() == river.getKind())
                .filter(one -> one.getPlace().equals(river.getPlace()))
                .toList())
        .build();
  }

  static List<Outcome> where(List<Outcome> outcomes, Predicate<Outcome> wanted) {
    return outcomes.stream().filter(wanted).toList();
  }

  private static String code(String model) {
    return "`" + model + "`";
  }
}
