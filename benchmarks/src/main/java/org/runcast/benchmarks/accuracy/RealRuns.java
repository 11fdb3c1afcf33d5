package org.runcast.benchmarks.accuracy;

import static org.runcast.benchmarks.accuracy.Outcome.COMBINED;

import java.nio.file.Path;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.runcast.events.DailySeries;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.ModelForecast;
import org.runcast.events.SeasonSummary;
import org.runcast.events.SeriesKind;
import org.runcast.fishery.ledger.SeasonRollup;

/** The forecasts of Bristol Bay, Kenai and Bonneville, beside the published figures. */
public final class RealRuns {
  private static final int[] DAYS = {166, 170, 176, 182, 186, 188, 190, 192, 194, 196, 198, 200};
  private static final double[] BAYESIAN_MAPE = {
    24.6, 19.8, 19.0, 17.4, 16.1, 13.7, 12.0, 10.1, 8.4, 6.3, 4.5, 3.1
  };
  private static final List<String> WDFW_DAYS = List.of("04-15", "05-01", "05-10", "05-20");
  private static final double[] WDFW_MAPE = {19.5, 17.0, 11.5, 9.8};
  private static final String FIVE_YEAR_MEAN = "five-year-mean";
  private static final String MEAN_SHARE = "mean-share";
  private static final String PRESEASON = "preseason";
  private static final String SIZE_ENSEMBLE = "size-ensemble";
  private static final int SIZE_MODELS_SHOWN = 3;

  private RealRuns() {}

  /** Takes the folder that holds the three data folders. */
  public static List<Table> tables(Path data) {
    Fishery bay = Fishery.read(data.resolve("bristol-bay"));
    List<Outcome> all = bay.backtest(2000, 2023);
    List<Outcome> scored = where(all, one -> one.year() >= 2005 && one.year() <= 2022);
    List<Outcome> core = where(scored, one -> one.day() >= 166 && one.day() <= 200);
    List<Outcome> kenai = Fishery.read(data.resolve("kenai")).backtest(2009, 2023);
    List<Outcome> bonneville =
        Fishery.read(data.resolve("bonneville-spring-chinook")).backtest(2009, 2023);
    Table counts = countsTable();
    addCounts(counts, "Kenai", kenai);
    addCounts(counts, "Bonneville", bonneville);
    addCounts(counts, "Bristol Bay's rivers, each alone", riversAlone(bay));
    return List.of(
        day176(where(all, one -> one.day() == 176)),
        byDay(scored),
        coverage(core),
        intervalScores(core),
        counts,
        wdfw(bonneville),
        Details.table("details", where(core, Outcome::inMidSeason)));
  }

  private static Table day176(List<Outcome> outcomes) {
    Table table = new Table("day-176", "model", "MAPE", "less `combined`");
    table.row(code(COMBINED), Mean.error(outcomes, COMBINED), "");
    for (String model : List.of(PRESEASON, SIZE_ENSEMBLE, "size-to-date", "recent-runs")) {
      table.row(code(model), Mean.error(outcomes, model), Mean.excessError(outcomes, model));
    }
    return table;
  }

  private static Table byDay(List<Outcome> outcomes) {
    List<String> models =
        List.of(PRESEASON, SIZE_ENSEMBLE, "test-fishery", "run-timing", MEAN_SHARE);
    List<Object> headings = new ArrayList<>(List.of("day", code(COMBINED), "published", "ratio"));
    models.forEach(model -> headings.add(code(model)));
    Table table = new Table("by-day", headings.toArray());
    for (int i = 0; i < DAYS.length; i++) {
      int day = DAYS[i];
      List<Outcome> then = where(outcomes, one -> one.day() == day);
      Mean combined = Mean.error(then, COMBINED);
      String ratio = String.format(Locale.ROOT, "%.2f", combined.value() / BAYESIAN_MAPE[i]);
      List<Object> cells = new ArrayList<>(List.of(day, combined, BAYESIAN_MAPE[i], ratio));
      models.forEach(model -> cells.add(Mean.error(then, model).bare()));
      table.row(cells.toArray());
    }
    return table;
  }

  private static Table coverage(List<Outcome> outcomes) {
    Table table = new Table("coverage", "interval", "50%", "80%", "95%");
    table.row(
        "runs inside it, %",
        Mean.coverage(outcomes, 50), Mean.coverage(outcomes, 80), Mean.coverage(outcomes, 95));
    return table;
  }

  private static Table intervalScores(List<Outcome> outcomes) {
    Table table = new Table("wis", "model", "mean WIS, thousands of fish", "less `combined`");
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

  private static Table countsTable() {
    return new Table(
        "counts-only",
        "fishery",
        "MAPE of `combined`",
        "`five-year-mean` less that",
        "`mean-share` less that",
        "inside 50%",
        "inside 80%",
        "inside 95%");
  }

  private static void addCounts(Table table, String name, List<Outcome> outcomes) {
    table.row(
        name,
        Mean.error(outcomes, COMBINED),
        Mean.excessError(outcomes, FIVE_YEAR_MEAN),
        Mean.excessError(outcomes, MEAN_SHARE),
        Mean.coverage(outcomes, 50),
        Mean.coverage(outcomes, 80),
        Mean.coverage(outcomes, 95));
  }

  private static Table wdfw(List<Outcome> outcomes) {
    Table table = new Table("bonneville", "date", code(COMBINED), "Inseasonfor, as published");
    for (int i = 0; i < WDFW_MAPE.length; i++) {
      MonthDay day = MonthDay.parse("--" + WDFW_DAYS.get(i));
      List<Outcome> then =
          where(outcomes, one -> MonthDay.from(one.forecast().getAsOf()).equals(day));
      table.row(WDFW_DAYS.get(i), Mean.error(then, COMBINED), WDFW_MAPE[i]);
    }
    return table;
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
