package org.runcast.models.returns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.runcast.models.run.Distribution;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.RunMethod;
import org.runcast.models.run.SeasonData;

class OutlookModelTest {
  private static final int FIRST = 1950;
  private static final int LAST = 2019;
  private static final int FIRST_SCORED = 1980;

  private final Random random = new Random(7);
  private final NavigableMap<Integer, List<Input>> inputs = new TreeMap<>();

  private void put(int year, String kind, String name, String part, double value) {
    int known = kind.equals(Kinds.COVARIATE) ? Input.BEFORE_SEASON : Input.AFTER_SEASON;
    inputs
        .computeIfAbsent(year, unused -> new ArrayList<>())
        .add(Input.yearly(kind, name, part, value, known));
  }

  private void each(String kind, String name, String part, IntToDoubleFunction value) {
    for (int year = FIRST; year <= LAST; year++) {
      put(year, kind, name, part, value.applyAsDouble(year));
    }
  }

  private void returns(String stock, String age, IntToDoubleFunction fish) {
    each(Kinds.RETURNS_BY_AGE, stock, age, fish);
  }

  private double factor(double spread) {
    return Math.exp(spread * random.nextGaussian());
  }

  /** A random factor for each year, the same whenever it is asked for. */
  private IntToDoubleFunction factors(double spread) {
    Map<Integer, Double> drawn = new HashMap<>();
    return year -> drawn.computeIfAbsent(year, unused -> factor(spread));
  }

  private SeasonData season(int year) {
    return SeasonData.of(year, inputs.getOrDefault(year, List.of()));
  }

  private PastSeasons history() {
    PastSeasons history = PastSeasons.NONE;
    for (int year : inputs.keySet()) {
      history = history.then(season(year));
    }
    return history;
  }

  private Outlook next() {
    return OutlookModel.of(history()).outlook(season(inputs.lastKey() + 1)).orElseThrow();
  }

  /** The root mean square of the log errors of forecasts made one season ahead. */
  private double error() {
    PastSeasons history = PastSeasons.NONE;
    RunMethod.Trained model = OutlookModel.of(history);
    List<Double> errors = new ArrayList<>();
    for (int year : inputs.keySet()) {
      Distribution forecast = model.forecast(season(year).asOf(0), 0).run();
      history = history.then(season(year));
      if (year >= FIRST_SCORED && history.run(year) > 0) {
        errors.add(Math.log(Objects.requireNonNull(forecast).median() / history.run(year)));
      }
      model = model.after(history).orElseThrow();
    }
    return Math.sqrt(errors.stream().mapToDouble(error -> error * error).average().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({"jack,adult", "1.2,1.3", "3,4", "Jack,3"})
  void aYoungerSiblingForetellsItsBrood(String younger, String older) {
    IntToDoubleFunction brood = factors(0.8);
    returns("", younger, year -> 500 * brood.applyAsDouble(year + 1));
    returns("", older, year -> 1e6 * brood.applyAsDouble(year) * factor(0.15));
    assertThat(error()).isLessThan(0.24);
    Outlook.Sibling line = next().stocks().get(0).ages().get(1).sibling().orElseThrow();
    assertThat(line.slope()).isCloseTo(1, within(0.12));
  }

  @ParameterizedTest
  @CsvSource({"returns-by-age,1.2", "returns-by-age,adult", "run,''"})
  void spawnersForetellAnAgeWithoutASiblingEvenIfTheAgeIsNotGiven(String kind, String age) {
    IntToDoubleFunction spawners = factors(0.9);
    each(Kinds.SPAWNERS, "", "", year -> 1e5 * spawners.applyAsDouble(year));
    each(
        kind,
        "",
        age,
        year -> {
          double parents = spawners.applyAsDouble(year - 4);
          return 4e5 * parents * Math.exp(0.01 * (year - FIRST) - 0.2 * parents) * factor(0.15);
        });
    assertThat(error()).isLessThan(0.27);
  }

  @Test
  void jacksAloneForetellRunsThatAreReportedApart() {
    IntToDoubleFunction brood = factors(0.8);
    returns("", "jack", year -> 500 * brood.applyAsDouble(year + 1));
    each(Kinds.RUN, "", "", year -> 1e6 * brood.applyAsDouble(year) * factor(0.15));

    assertThat(error()).isLessThan(0.24);
  }

  @ParameterizedTest
  @CsvSource({"1.3,5,1", "1.3,adult,1", "adult,4,2", "1.3,2.2,4"})
  void fishAreNotCountedTwiceAfterTheirAgeIsWrittenAnotherWay(String was, String is, int seasons) {
    returns("", was, year -> year > LAST - seasons ? Double.NaN : 1e6);
    returns("", is, year -> year > LAST - seasons ? 1e6 : Double.NaN);

    assertThat(next().run().median()).isCloseTo(1e6, within(1e5));
  }

  @Test
  void oddAndEvenLinesAreKeptApart() {
    returns("", "0.1", year -> (year % 2 == 0 ? 2e4 : 3e6) * factor(0.3));
    assertThat(error()).isLessThan(0.6);
  }

  @ParameterizedTest
  @CsvSource({"0", "NaN"})
  void aRunOfOddYearsOnlyIsForecastAtItsOwnSize(double evenYears) {
    returns("", "2", year -> year % 2 == 0 ? evenYears : 3e6 * factor(0.3));
    assertThat(error()).isLessThan(0.5);
  }

  @Test
  void aCovariateThatMattersIsFoundAmongTenThatDoNot() {
    IntToDoubleFunction sea = factors(0.5);
    returns("", "adult", year -> 1e6 * sea.applyAsDouble(year) * factor(0.15));
    addUselessCovariates();
    each(Kinds.COVARIATE, "upwelling", "", year -> 40 + 9 * Math.log(sea.applyAsDouble(year)));
    assertThat(error()).isLessThan(0.25);
  }

  @Test
  void tenUselessCovariatesCostAlmostNothing() {
    returns("", "adult", year -> 1e6 * factor(0.4));
    double without = error();
    addUselessCovariates();
    each(Kinds.COVARIATE, "constant", "", year -> 3);
    assertThat(error()).isLessThan(1.03 * without);
  }

  private void addUselessCovariates() {
    for (int i = 0; i < 10; i++) {
      each(Kinds.COVARIATE, "noise " + i, "", year -> random.nextGaussian());
    }
  }

  @ParameterizedTest
  @CsvSource({"0.4, 0.1, 0.65, 1", "0, 0.4, 0, 0.25"})
  void errorsSharedByStocksWidenTheRun(double shared, double own, double least, double most) {
    IntToDoubleFunction sea = factors(shared);
    for (String stock : List.of("A", "B", "C", "D")) {
      returns(stock, "4", year -> 1e5 * sea.applyAsDouble(year) * factor(own));
    }
    Outlook outlook = next();
    assertThat(outlook.correlation()).isBetween(least, most);
    // Runs with no memory cost it a little, since it expects some.
    assertThat(outlook.run().logSpread() / Math.hypot(shared, own / 2)).isBetween(0.8, 1.5);
  }

  @Test
  void agesLessJacksAddUpToStocksAndStocksToTheRun() {
    for (String stock : List.of("A", "B")) {
      returns(stock, "jack", year -> 9e3 * factor(0.5));
      returns(stock, "1.2", year -> 1e5 * factor(0.5));
      returns(stock, "1.3", year -> year % 5 == 0 ? 0 : 2e5 * factor(0.5));
    }
    Outlook outlook = next().scaledTo(7e5);
    for (Outlook.Stock stock : outlook.stocks()) {
      assertThat(stock.ages())
          .extracting(Outlook.AgeClass::age)
          .containsExactly("jack", "1.2", "1.3");
      assertThat(stock.ages().stream().skip(1).mapToDouble(age -> age.fish().median()).sum())
          .isCloseTo(stock.run().median(), within(0.01));
    }
    assertThat(outlook.stocks().stream().mapToDouble(stock -> stock.run().median()).sum())
        .isCloseTo(7e5, within(0.01));
  }

  @Test
  void aTableOfPartOfTheRunIsScaledToTheWhole() {
    returns("A", "4", year -> 1e5);
    each(Kinds.RUN, "", "", year -> 3e5);
    assertThat(next().run().median()).isCloseTo(3e5, within(1e4));
    assertThat(next().stocks().get(0).run().median()).isCloseTo(1e5, within(3e3));
  }

  @Test
  void agesThatAreLateWidenTheOutlookAndLeaveEarlierRunsTheirWeight() {
    IntToDoubleFunction brood = factors(0.8);
    returns("", "jack", year -> 500 * brood.applyAsDouble(year + 1));
    returns("", "adult", year -> 1e6 * brood.applyAsDouble(year) * factor(0.15));
    double withJacks = next().run().logSpread();
    assertThat(OutlookModel.of(history()).includesEarlierRuns()).isTrue();
    put(LAST + 1, Kinds.RUN, "", "", 1e6);
    assertThat(next().run().logSpread()).isGreaterThan(2 * withJacks);
    assertThat(OutlookModel.of(history()).includesEarlierRuns()).isFalse();
  }

  @Test
  void aStockThatIsNoLongerReportedLeavesTheRun() {
    returns("Kept", "4", year -> 1e5 * factor(0.2));
    returns("Dropped", "4", year -> year < 2010 ? 1e5 * factor(0.2) : Double.NaN);
    assertThat(next().stocks()).extracting(Outlook.Stock::name).containsExactly("Kept");
  }

  @Test
  void oneSeasonGivesAWideOutlook() {
    put(LAST, Kinds.RETURNS_BY_AGE, "", "4", 5000);
    assertThat(next().run().median()).isCloseTo(5000, within(100.0));
    assertThat(next().run().logSpread()).isGreaterThan(0.6);
  }

  @Test
  void oneEarlyMissDoesNotMakeTheIntervalAbsurd() {
    put(LAST - 1, Kinds.RETURNS_BY_AGE, "", "4", 1e5);
    put(LAST, Kinds.RETURNS_BY_AGE, "", "4", 1e4);
    assertThat(next().run().quantile(0.9)).isBetween(1e5, 1e6);
  }

  @ParameterizedTest
  @CsvSource({"run,''", "returns-by-age,jack"})
  void runsAloneOrJacksAloneGiveAReason(String kind, String age) {
    each(kind, "", age, year -> 1e5);
    assertThat(OutlookModel.of(history()).forecast(season(LAST + 1), 0).reason())
        .contains("no returns by age");
  }
}
