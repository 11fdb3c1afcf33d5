package org.runcast.fishery.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.runcast.events.AgeOutlook;
import org.runcast.events.Forecast;
import org.runcast.events.SeasonOutlook;
import org.runcast.events.SiblingRegression;
import org.runcast.events.StockOutlook;
import org.runcast.models.combined.CombinedForecaster;
import org.runcast.models.returns.Outlook;
import org.runcast.models.returns.OutlookModel;
import org.runcast.models.run.Distribution;
import org.runcast.models.run.Input;
import org.runcast.models.run.SeasonData;

/** Each season as it was forecast before it opened. */
public final class Outlooks {
  private final FisheryForecaster forecaster;
  private final SeasonLife life;

  public Outlooks(FisheryForecaster forecaster, SeasonLife life) {
    this.forecaster = forecaster;
    this.life = life;
  }

  /** Every model's forecast, dated the eve of the season, or 1 January if that is later. */
  public Forecast forecast(int year) {
    LocalDate eve = life.eve(year);
    Forecast forecast = forecaster.forecast(unopened(year), eve);
    forecast.setAsOf(inYear(eve, year));
    return forecast;
  }

  /** Empty unless earlier seasons have returns by age, spawners or covariates. */
  public Optional<SeasonOutlook> of(int year) {
    return of(year, life.eve(year));
  }

  /** The same as of another day before the season's reports begin. */
  public Optional<SeasonOutlook> of(int year, LocalDate eve) {
    CombinedForecaster trained = forecaster.trainedBefore(year);
    if (!(trained.trained(OutlookModel.NAME).orElse(null) instanceof OutlookModel model)
        || !model.canForecast()) {
      return Optional.empty();
    }
    SeasonData season = unopened(year);
    int day = season.day(eve);
    SeasonData known = season.asOf(day);
    Outlook own = model.outlook(known).orElse(null);
    Distribution combined = own == null ? null : trained.forecast(season, day).combined().run();
    if (own == null || combined == null) {
      return Optional.empty();
    }
    SeasonOutlook event = new SeasonOutlook();
    event.setFishery(forecaster.definition().getId());
    event.setSeason(year);
    event.setAsOf(inYear(eve, year));
    event.setCombined(Estimates.of(combined));
    event.setOwn(Estimates.of(own.run()));
    event.setAgency(orNull(known.preseason()));
    life.run(year).ifPresent(event::setObserved);
    Map<String, Double> returned = OutlookModel.returned(season);
    event.setStocks(
        own.scaledTo(combined.median()).stocks().stream()
            .map(stock -> stock(stock, returned.get(stock.name())))
            .toList());
    event.setCorrelation(own.correlation());
    Map<String, Double> covariates = new TreeMap<>(own.effects());
    covariates.replaceAll((name, effect) -> Math.expm1(effect));
    event.setCovariates(covariates);
    return Optional.of(event);
  }

  /** The same, without its ages unless the season is one of these. */
  public Optional<SeasonOutlook> of(int year, List<Integer> current) {
    Optional<SeasonOutlook> outlook = of(year);
    if (outlook.isPresent() && !current.contains(year)) {
      outlook.get().getStocks().forEach(stock -> stock.setAges(List.of()));
    }
    return outlook;
  }

  /** Those of all seasons, oldest first. Only the current ones keep their ages. */
  public List<SeasonOutlook> all(List<Integer> current) {
    return years(current).stream().flatMap(year -> of(year, current).stream()).toList();
  }

  /** The seasons that have ended, and these. */
  public SortedSet<Integer> years(List<Integer> current) {
    SortedSet<Integer> years = new TreeSet<>(forecaster.seasons().keySet());
    years.removeIf(year -> !life.hasEnded(year));
    years.addAll(current);
    return years;
  }

  /** A season without its daily reports, some of which may come before its usual opening. */
  private SeasonData unopened(int year) {
    SeasonData season = forecaster.season(year);
    List<Input> inputs = new ArrayList<>(season.all());
    inputs.removeAll(season.fishReports());
    return SeasonData.of(year, inputs);
  }

  private static LocalDate inYear(LocalDate date, int year) {
    return date.getYear() < year ? LocalDate.ofYearDay(year, 1) : date;
  }

  private static StockOutlook stock(Outlook.Stock stock, @Nullable Double observed) {
    return new StockOutlook(
        stock.name(),
        Estimates.of(stock.run()),
        observed,
        stock.ages().stream().map(Outlooks::age).toList());
  }

  private static AgeOutlook age(Outlook.AgeClass age) {
    return new AgeOutlook(
        age.age(),
        Estimates.of(age.fish()),
        age.weights(),
        age.sibling().map(Outlooks::sibling).orElse(null));
  }

  private static SiblingRegression sibling(Outlook.Sibling line) {
    return new SiblingRegression(
        line.age(),
        orNull(line.lastYear()),
        line.intercept(),
        line.slope(),
        line.siblingOffset(),
        line.offset());
  }

  private static @Nullable Double orNull(double value) {
    return Double.isNaN(value) ? null : value;
  }
}
