package org.runcast.models.returns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.runcast.models.run.Predictive;

/** One stock's run: the sum of its ages, corrected by its own recent errors and by covariates. */
final class StockModel {
  static final StockModel NEW =
      new StockModel(
          new TreeMap<>(),
          Broods.NONE,
          FadingMean.withHalfLife(3),
          CovariateEffects.NONE,
          Calibration.NONE,
          false);

  private static final double CORRELATION_OF_AGES = 0.3;
  private static final double BIAS_PRIOR_SEASONS = 6;

  /** A season without an age that was expected to make up this share is incomplete. */
  private static final double MAIN_AGE_SHARE = 0.25;

  /**
   * A stock's forecast, before anything that it shares with other stocks.
   *
   * @param logSum ln of the median of the sum of its ages
   * @param bias the part of its recent errors that is expected again
   * @param claimed the spread that its ages suggest
   * @param spread that, calibrated
   */
  record Forecast(
      SortedMap<Age, AgeModel.Forecast> ages,
      double logSum,
      double bias,
      SortedMap<String, Double> effects,
      double claimed,
      double spread) {
    double log() {
      return logSum + bias + CovariateEffects.sum(effects);
    }

    /** The sum of a figure over the ages that are part of the run. */
    double sum(ToDoubleFunction<AgeModel.Forecast> figure) {
      double sum = 0;
      for (Map.Entry<Age, AgeModel.Forecast> age : ages.entrySet()) {
        sum += age.getKey().isJack() ? 0 : figure.applyAsDouble(age.getValue());
      }
      return sum;
    }
  }

  private final SortedMap<Age, AgeModel> ages;
  private final Broods broods;
  private final FadingMean errors;
  private final CovariateEffects covariates;
  private final Calibration calibration;

  /** True once its table has had a zero, which shows that it does not leave zeros out. */
  private final boolean writesZeros;

  private StockModel(
      SortedMap<Age, AgeModel> ages,
      Broods broods,
      FadingMean errors,
      CovariateEffects covariates,
      Calibration calibration,
      boolean writesZeros) {
    this.ages = ages;
    this.broods = broods;
    this.errors = errors;
    this.covariates = covariates;
    this.calibration = calibration;
    this.writesZeros = writesZeros;
  }

  boolean hasAdults() {
    return !ages.isEmpty() && !ages.lastKey().isJack();
  }

  /** Empty until it has had some adults. */
  Optional<Forecast> forecast(int year, SortedMap<String, Double> known) {
    SortedMap<Age, AgeModel.Forecast> forecasts = new TreeMap<>();
    ages.forEach(
        (age, model) ->
            model
                .forecast(year, broods, logSibling(age, year))
                .filter(forecast -> age.isJack() || broods.stillLists(age))
                .ifPresent(forecast -> forecasts.put(age, forecast)));
    LogSum sum = new LogSum();
    LogSum fish = new LogSum();
    forecasts.forEach(
        (age, forecast) -> {
          double median = age.isJack() ? 0 : forecast.median();
          sum.add(median, forecast.spread());
          fish.add(median, forecast.ofFish(forecast.claimed()));
        });
    if (!(sum.sumOfMedians() > 0)) {
      return Optional.empty();
    }
    double claimed = fish.spread(CORRELATION_OF_AGES);
    return Optional.of(
        new Forecast(
            forecasts,
            sum.logMedian(CORRELATION_OF_AGES),
            errors.towards(0, BIAS_PRIOR_SEASONS),
            covariates.of(known),
            claimed,
            calibration.applied(claimed)));
  }

  /** The ages of a forecast, scaled to add up to the stock's run. */
  List<Outlook.AgeClass> ages(int year, Forecast made, Predictive run) {
    double factor = run.median() / made.sum(AgeModel.Forecast::median);
    boolean oneAge = made.sum(age -> 1) == 1;
    List<Outlook.AgeClass> classes = new ArrayList<>();
    for (Map.Entry<Age, AgeModel.Forecast> entry : made.ages().entrySet()) {
      Age age = entry.getKey();
      AgeModel.Forecast own = entry.getValue();
      double spread = own.ofFish(own.spread());
      Predictive fish =
          age.isJack()
              ? Predictive.around(own.median(), spread)
              : oneAge ? run : Predictive.around(factor * own.median(), spread);
      Map<String, Double> weights = new LinkedHashMap<>();
      own.weights().forEach((form, weight) -> weights.put(form.label(), weight));
      classes.add(new Outlook.AgeClass(age.name(), fish, weights, sibling(age, year)));
    }
    return List.copyOf(classes);
  }

  /** An age's regression on its younger sibling, once it has one. */
  private Optional<Outlook.Sibling> sibling(Age age, int year) {
    AgeModel model = ages.get(age);
    Age sibling = age.siblingAmong(ages.keySet()).orElse(null);
    AgeModel younger = sibling == null ? null : ages.get(sibling);
    if (model == null || sibling == null || younger == null) {
      return Optional.empty();
    }
    DriftingRegression line = model.sibling();
    return Optional.of(
            new Outlook.Sibling(
                sibling.name(),
                broods.in(year - 1).fish(sibling),
                line.predict(year, new double[] {0}),
                line.slope(0),
                younger.offset(),
                model.offset()))
        .filter(found -> !Double.isNaN(found.intercept()));
  }

  /** ln of a season's run, but no less than a forecast could be; NaN if a main age is missing. */
  static double outcome(Forecast made, StockYear seen) {
    boolean complete =
        made.ages().keySet().stream()
            .noneMatch(age -> isMain(age, made) && Double.isNaN(seen.fish(age)));
    return complete
        ? Math.log(Math.max(seen.run(), made.sum(AgeModel.Forecast::least)))
        : Double.NaN;
  }

  /**
   * The model that has also seen a later season.
   *
   * @param made what it forecast for that season, if it did
   * @param sharedEffect what covariates added to every stock's log
   * @param sharedError what other stocks' recent errors added
   */
  StockModel after(
      int year,
      StockYear reported,
      @Nullable Forecast made,
      SortedMap<String, Double> known,
      double sharedEffect,
      double sharedError) {
    boolean zeros = writesZeros || reported.returns().containsValue(0.0);
    StockYear seen = zeros || made == null ? reported : withZeros(reported, made);
    // The ages learn what covariates leave, or one good year would be expected to last.
    double effect = made == null ? 0 : sharedEffect + CovariateEffects.sum(made.effects());
    SortedMap<Age, AgeModel> learned = new TreeMap<>(ages);
    seen.returns()
        .forEach(
            (age, fish) -> {
              AgeModel model = ages.get(age);
              if (model != null || fish > 0) {
                learned.put(
                    age,
                    (model == null ? AgeModel.of(age, fish) : model)
                        .after(
                            year,
                            broods,
                            logSibling(age, year),
                            fish * Math.exp(-effect),
                            made == null ? null : made.ages().get(age)));
              }
            });
    Broods longer = broods.after(year, seen);
    double outcome = made == null ? Double.NaN : outcome(made, seen);
    if (made == null || Double.isNaN(outcome)) {
      return new StockModel(learned, longer, errors, covariates, calibration, zeros);
    }
    double error = outcome - made.log() - sharedEffect - sharedError;
    return new StockModel(
        learned,
        longer,
        errors.plus(Calibration.capped(outcome - made.logSum() - effect, made.spread())),
        covariates.after(known, error + CovariateEffects.sum(made.effects())),
        calibration.after(error, made.claimed()),
        zeros);
  }

  /** Many tables have no row for an age of which no fish came. */
  private static StockYear withZeros(StockYear reported, Forecast made) {
    if (Double.isNaN(outcome(made, reported))) {
      return reported;
    }
    Map<Age, Double> returns = new TreeMap<>(reported.returns());
    made.ages().keySet().stream()
        .filter(age -> !age.isJack())
        .forEach(age -> returns.putIfAbsent(age, 0.0));
    return new StockYear(returns, reported.spawners());
  }

  private static boolean isMain(Age age, Forecast made) {
    AgeModel.Forecast forecast = made.ages().get(age);
    return !age.isJack()
        && forecast != null
        && forecast.median() >= MAIN_AGE_SHARE * made.sum(AgeModel.Forecast::median);
  }

  private double logSibling(Age age, int year) {
    Age sibling = age.siblingAmong(ages.keySet()).orElse(null);
    AgeModel model = sibling == null ? null : ages.get(sibling);
    return sibling == null || model == null
        ? Double.NaN
        : model.log(broods.in(year - 1).fish(sibling));
  }
}
