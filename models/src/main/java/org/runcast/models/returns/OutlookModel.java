package org.runcast.models.returns;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.runcast.models.outlook.Method;
import org.runcast.models.run.Distribution;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.Need;
import org.runcast.models.run.PastSeason;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.Recency;
import org.runcast.models.run.RunMethod;
import org.runcast.models.run.SeasonData;
import org.runcast.models.run.StockForecasts;

/**
 * Runcast's own forecast before the season, from returns by age, spawners and covariates. Without
 * returns by age, it takes the runs as one stock whose age it has to find.
 */
public final class OutlookModel implements RunMethod.Trained, StockForecasts {
  /** Its name among the run methods. */
  public static final String NAME = "outlook";

  /** The model before training. It corrects its own recent errors, and so is a level. */
  public static final RunMethod METHOD =
      new Method(
          NAME,
          RunMethod.Role.LEVEL,
          List.of(
              Need.lastYear(Kinds.RETURNS_BY_AGE),
              Need.lastYear(Kinds.SPAWNERS),
              Need.any(Kinds.COVARIATE)),
          OutlookModel::of);

  /** Ages may be read a season or two late. A table that ends earlier has been given up. */
  private static final int MOST_SEASONS_BEHIND = 3;

  /** With ages for this many of the latest runs, earlier runs have nothing to add. */
  private static final int SEASONS_OF_A_RECORD = 8;

  private final PastSeasons history;
  private final ReturnsModel byAge;

  /** Null unless there are jacks, spawners or covariates, and no current returns of adults. */
  private final @Nullable ReturnsModel wholeRun;

  private final boolean includesEarlierRuns;

  // The latest answer, since it is the same on most days.
  private int askedYear;
  private SortedMap<String, Double> askedCovariates = new TreeMap<>();
  private @Nullable Outlook answer;

  private OutlookModel(PastSeasons history, ReturnsModel byAge, @Nullable ReturnsModel wholeRun) {
    this.history = history;
    this.byAge = byAge;
    this.wholeRun = wholeRun;
    includesEarlierRuns =
        wholeRun == null
            && isCurrent(byAge, history)
            && Recency.latest(history.withRuns(), SEASONS_OF_A_RECORD).stream()
                .noneMatch(past -> past.data().all(Kinds.RETURNS_BY_AGE).isEmpty());
  }

  public static OutlookModel of(PastSeasons earlier) {
    ReturnsModel byAge = ReturnsModel.NEW;
    for (PastSeason season : earlier.seasons()) {
      byAge = withAges(byAge, season);
    }
    return new OutlookModel(
        earlier, byAge, needsWholeRun(earlier, byAge) ? wholeRun(earlier) : null);
  }

  @Override
  public Optional<RunMethod.Trained> after(PastSeasons longer) {
    ReturnsModel ages = withAges(byAge, longer.last());
    ReturnsModel whole = null;
    if (needsWholeRun(longer, ages)) {
      whole = wholeRun == null ? wholeRun(longer) : withRun(wholeRun, longer.last());
    }
    return Optional.of(new OutlookModel(longer, ages, whole));
  }

  @Override
  public ModelResult forecast(SeasonData known, int day) {
    return outlook(known)
        .map(outlook -> ModelResult.of(NAME, outlook.run()))
        .orElseGet(
            () ->
                ModelResult.unavailable(
                    NAME, "Recent seasons have no returns by age, spawners or yearly covariates."));
  }

  @Override
  public boolean includesEarlierRuns() {
    return includesEarlierRuns;
  }

  @Override
  public Map<String, Distribution> stocks(SeasonData known, int day) {
    Map<String, Distribution> runs = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    outlook(known)
        .ifPresent(
            outlook -> outlook.stocks().forEach(stock -> runs.put(stock.name(), stock.run())));
    return runs;
  }

  /** False if recent seasons have no returns by age, spawners or yearly covariates. */
  public boolean canForecast() {
    return wholeRun != null || isCurrent(byAge, history);
  }

  /** A later season's run by stock and age, from its covariates as they are known. */
  public Optional<Outlook> outlook(SeasonData known) {
    int year = known.year();
    if (!canForecast()) {
      return Optional.empty();
    }
    SortedMap<String, Double> covariates = Covariates.of(known);
    if (year != askedYear || !covariates.equals(askedCovariates)) {
      answer =
          (wholeRun == null
                  ? byAge.outlook(year, covariates)
                  : wholeRun.outlook(year, covariates).map(OutlookModel::withoutStocks))
              .orElse(null);
      askedYear = year;
      askedCovariates = covariates;
    }
    return Optional.ofNullable(answer);
  }

  /** Each stock's returns less jacks in a season that has ended, by its name in any case. */
  public static Map<String, Double> returned(SeasonData season) {
    Map<String, Double> runs = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    StockYear.byStock(season).forEach((name, stock) -> runs.put(name, stock.run()));
    runs.values().removeIf(fish -> fish.isNaN());
    return runs;
  }

  private static Outlook withoutStocks(Outlook whole) {
    return new Outlook(whole.year(), whole.run(), List.of(), whole.correlation(), whole.effects());
  }

  private static boolean isCurrent(ReturnsModel byAge, PastSeasons history) {
    return !history.seasons().isEmpty()
        && byAge.lastYear() > history.last().year() - MOST_SEASONS_BEHIND
        && byAge.hasAdults();
  }

  private static boolean needsWholeRun(PastSeasons history, ReturnsModel byAge) {
    return !isCurrent(byAge, history)
        && Recency.latest(history.seasons(), MOST_SEASONS_BEHIND).stream()
            .map(PastSeason::data)
            .anyMatch(
                data ->
                    !data.all(Kinds.SPAWNERS).isEmpty()
                        || Covariates.anyYearly(data)
                        || StockYear.jacks(data) >= 0);
  }

  private static ReturnsModel wholeRun(PastSeasons history) {
    ReturnsModel model = ReturnsModel.NEW;
    for (PastSeason season : history.seasons()) {
      model = withRun(model, season);
    }
    return model;
  }

  private static ReturnsModel withRun(ReturnsModel model, PastSeason season) {
    return model.after(
        season.year(),
        new TreeMap<>(Map.of("", StockYear.whole(season))),
        season.run(),
        Covariates.of(season.data()));
  }

  private static ReturnsModel withAges(ReturnsModel model, PastSeason season) {
    SortedMap<String, StockYear> table = StockYear.byStock(season.data());
    return table.isEmpty() && model.lastYear() == 0
        ? model
        : model.after(season.year(), table, season.run(), Covariates.of(season.data()));
  }
}
