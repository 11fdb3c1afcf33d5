package org.runcast.fishery.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.runcast.events.DailySeries;
import org.runcast.events.EscapementGoal;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Forecast;
import org.runcast.events.GoalOutlook;
import org.runcast.events.Movement;
import org.runcast.events.PlaceForecast;
import org.runcast.events.PlaceKind;
import org.runcast.events.SeasonDates;
import org.runcast.events.SeasonSummary;
import org.runcast.events.SourcedValue;
import org.runcast.events.StationMonth;
import org.runcast.events.Variable;
import org.runcast.fishery.ledger.MemoryLedger;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.simulator.SyntheticFishery;
import org.runcast.testing.events.SoundForecasts;

class FisheryForecasterTest {
  private static final int YEAR = 2020;
  private static final LocalDate MID_RUN = LocalDate.of(YEAR, 7, 4);
  private static final SyntheticFishery MADE = SyntheticFishery.generate("made", 7, 2005, YEAR);
  private static final MemoryLedger LEDGER = new MemoryLedger(MADE.settledEvents());
  private static final List<SeasonSummary> SEASONS =
      LEDGER.seasons(MADE.definition()).stream().map(SeasonRollup::summary).toList();
  private static final List<StationMonth> MONTHS =
      LEDGER.months("made-sea", Variable.TEMPERATURE_C);
  private static final SeasonSummary CURRENT = SEASONS.get(SEASONS.size() - 1);

  private final FisheryForecaster forecaster = load(MADE.definition(), SEASONS);

  @Test
  void nothingAfterADayNorTheFinalTotalChangesItsForecast() {
    for (LocalDate day :
        List.of(MID_RUN.minusDays(40), MID_RUN.minusDays(12), MID_RUN, MID_RUN.plusDays(15))) {
      Forecast before = forecaster.forecast(YEAR, day);
      for (UnaryOperator<Double> change :
          List.<UnaryOperator<Double>>of(
              value -> null, value -> value == null ? 9e5 : 1.7 * value)) {
        FisheryForecaster altered = load(MADE.definition(), SEASONS);
        SeasonSummary season = after(day, change);
        season.setFinalRun(change.apply(season.getFinalRun()));
        season.setPinkSalmon(change.apply(season.getPinkSalmon()));
        altered.putSeason(SeasonRollup.of(season));
        altered.putSeason(
            SeasonRollup.of(
                SeasonSummary.newBuilder()
                    .setFishery("made")
                    .setSeason(YEAR + 1)
                    .setFinalRun(5e7)
                    .build()));
        MONTHS.stream()
            .filter(month -> month.getMonth().plusMonths(1).isAfter(day))
            .forEach(
                month ->
                    altered.putMonth(
                        StationMonth.newBuilder(month)
                            .setMean(change.apply(month.getMean()))
                            .build()));

        assertThat(altered.forecast(YEAR, day)).isEqualTo(before);
      }
    }
  }

  @Test
  void aForecastDoesNotDependOnWhatWasAskedBefore() {
    life(forecaster).scores();
    forecaster.forecast(YEAR, MID_RUN.plusDays(192));

    assertThat(forecaster.forecast(YEAR, MID_RUN))
        .isEqualTo(load(MADE.definition(), SEASONS).forecast(YEAR, MID_RUN));
  }

  @Test
  void correctedHistoryIsLearnedAgain() {
    Forecast before = forecaster.forecast(YEAR, MID_RUN);
    List<SeasonSummary> corrected = new ArrayList<>(SEASONS);
    int index = SEASONS.size() - 4;
    corrected.set(index, SeasonSummary.newBuilder(SEASONS.get(index)).setFinalRun(3e7).build());

    forecaster.putSeason(SeasonRollup.of(corrected.get(index)));

    assertThat(forecaster.forecast(YEAR, MID_RUN))
        .isNotEqualTo(before)
        .isEqualTo(load(MADE.definition(), corrected).forecast(YEAR, MID_RUN));
  }

  @Test
  void everyDayIsSoundAndItsMovementsSumToItsChange() {
    double yesterday = Double.NaN;
    for (LocalDate day : life(forecaster).days(YEAR)) {
      Forecast forecast = forecaster.forecast(YEAR, day);
      SoundForecasts.assertSound(forecast);
      double moved = forecast.getMovements().stream().mapToDouble(Movement::getFish).sum();
      if (!Double.isNaN(yesterday)) {
        assertThat(yesterday + moved).isCloseTo(forecast.getCombined().getFish(), within(1e-3));
      }
      yesterday = forecast.getCombined().getFish();
    }
    assertThat(yesterday).isCloseTo(MADE.truth(YEAR).run(), withinPercentage(4));
  }

  @Test
  void districtsAddUpToThePartOfTheRunThatCountsSee() {
    Forecast forecast = forecaster.forecast(YEAR, MID_RUN);

    assertThat(
            sum(forecast, place -> place.getKind() == PlaceKind.DISTRICT)
                / forecast.getCombined().getFish())
        .isCloseTo(0.96, within(0.015));
    assertThat(sum(forecast, place -> "North".equals(place.getDistrict())))
        .isPositive()
        .isLessThan(sum(forecast, place -> place.getName().equals("North")));
    assertThat(forecast.getGoals())
        .extracting(GoalOutlook::getRiver)
        .containsExactly("River A", "River B", "River C");
  }

  @Test
  void aGoalWithoutCountsIsNoted() {
    FisheryDefinition definition =
        FisheryDefinition.newBuilder(MADE.definition())
            .setGoals(List.of(new EscapementGoal("Lost Creek", 10.0, null)))
            .build();

    Forecast forecast = load(definition, SEASONS).forecast(YEAR, MID_RUN);

    assertThat(forecast.getGoals()).isEmpty();
    assertThat(forecast.getNotes()).anyMatch(note -> note.startsWith("Lost Creek has a goal"));
  }

  @Test
  void countsThatStopEarlyOrMissFishAreNotTheRun() {
    List<SeasonSummary> countsOnly =
        SEASONS.stream()
            .map(one -> SeasonSummary.newBuilder(one).setFinalRun(null).build())
            .toList();
    FisheryDefinition undated =
        FisheryDefinition.newBuilder(MADE.definition()).setSeason(null).build();
    FisheryForecaster counting = load(undated, countsOnly);
    FisheryForecaster totalled = load(undated, SEASONS);
    assertThat(life(counting).run(YEAR)).isPresent();

    counting.putSeason(SeasonRollup.of(unfinished(MADE.truth(YEAR).peak().plusDays(8))));
    totalled.putSeason(SeasonRollup.of(countsOnly.get(countsOnly.size() - 1)));

    assertThat(life(counting).run(YEAR)).isEmpty();
    assertThat(life(totalled).run(YEAR)).isEmpty();
  }

  @Test
  void nextYearsPreseasonForecastWaitsUntilThisSeasonIsOver() {
    forecaster.putSeason(SeasonRollup.of(unfinished(MID_RUN)));
    forecaster.putSeason(
        SeasonRollup.of(
            SeasonSummary.newBuilder()
                .setFishery("made")
                .setSeason(YEAR + 1)
                .setPreseason(List.of(new SourcedValue("agency", 1e7)))
                .build()));
    assertThat(new SeasonLife(forecaster, null).followed()).hasValue(YEAR);
    assertThat(life(forecaster).run(YEAR)).isEmpty();

    forecaster.putSeason(SeasonRollup.of(unfinished(MID_RUN.plusMonths(2))));

    assertThat(new SeasonLife(forecaster, null).followed()).hasValue(YEAR + 1);
  }

  @Test
  void aSeasonAcrossTheNewYearIsForecastLikeAnyOther() {
    int shift = 180;
    FisheryDefinition summer =
        FisheryDefinition.newBuilder()
            .setId("made")
            .setSeaStation("unread")
            .setSeason(new SeasonDates("06-10", "07-28"))
            .build();
    FisheryDefinition winter =
        FisheryDefinition.newBuilder(summer).setSeason(new SeasonDates("12-07", "01-24")).build();
    List<SeasonSummary> moved =
        SEASONS.stream().map(one -> SeasonSummary.newBuilder(one).build()).toList();
    moved.forEach(
        season ->
            season
                .getSeries()
                .forEach(one -> one.setFirstDate(one.getFirstDate().plusDays(shift))));
    LocalDate day = MID_RUN.plusDays(3);

    Forecast usual = load(summer, SEASONS).forecast(YEAR, day);
    Forecast across = load(winter, moved).forecast(YEAR, day.plusDays(shift));

    assertThat(across.getAsOf().getYear()).isEqualTo(YEAR + 1);
    assertThat(across.getCombined().getFish())
        .isCloseTo(usual.getCombined().getFish(), withinPercentage(1e-4));
    assertThat(across.getProgress().getMedianDate())
        .isEqualTo(usual.getProgress().getMedianDate().plusDays(shift));
    assertThat(life(load(winter, moved)).days(YEAR)).endsWith(LocalDate.of(YEAR + 1, 1, 24));
  }

  @Test
  void mangledRecordsStillGiveSoundForecasts() {
    Random random = new Random(11);
    for (int trial = 0; trial < 150; trial++) {
      List<SeasonSummary> seasons = new ArrayList<>();
      for (SeasonSummary season :
          SEASONS.subList(SEASONS.size() - 1 - random.nextInt(9), SEASONS.size())) {
        seasons.add(mangled(season, random));
      }
      FisheryForecaster mangled = load(MADE.definition(), seasons);
      for (int days : new int[] {-60, -20, random.nextInt(30) - 15, 60}) {
        SoundForecasts.assertSound(mangled.forecast(YEAR, MID_RUN.plusDays(days)));
      }
    }
  }

  private static SeasonSummary mangled(SeasonSummary original, Random random) {
    List<UnaryOperator<Double>> harms =
        List.of(
            value -> value,
            value -> value,
            value -> null,
            value -> 0.0,
            value -> random.nextInt(20) == 0 ? value : null,
            value -> random.nextInt(3) == 0 ? -value : value,
            value -> Math.rint(value / 1e5),
            value -> random.nextInt(30) == 0 ? 1e9 : value);
    SeasonSummary season = SeasonSummary.newBuilder(original).build();
    int common = random.nextInt(2 * harms.size());
    for (DailySeries series : season.getSeries()) {
      UnaryOperator<Double> harm =
          harms.get(common < harms.size() ? common : random.nextInt(harms.size()));
      series.getValues().replaceAll(value -> value == null ? null : harm.apply(value));
    }
    season.setFinalRun(
        Arrays.asList(season.getFinalRun(), null, null, 0.0, 3.0).get(random.nextInt(5)));
    season.setPreseason(random.nextBoolean() ? season.getPreseason() : List.of());
    return season;
  }

  private static SeasonSummary unfinished(LocalDate lastDay) {
    SeasonSummary season = after(lastDay, value -> null);
    season.setFinalRun(null);
    return season;
  }

  private static SeasonSummary after(LocalDate day, UnaryOperator<Double> change) {
    SeasonSummary season = SeasonSummary.newBuilder(CURRENT).build();
    for (DailySeries series : season.getSeries()) {
      for (int i = 0; i < series.getValues().size(); i++) {
        if (series.getFirstDate().plusDays(i).isAfter(day)) {
          series.getValues().set(i, change.apply(series.getValues().get(i)));
        }
      }
    }
    return season;
  }

  private static double sum(Forecast forecast, Predicate<PlaceForecast> which) {
    return forecast.getPlaces().stream()
        .filter(which)
        .mapToDouble(place -> place.getEstimate().getFish())
        .sum();
  }

  private static SeasonLife life(FisheryForecaster forecaster) {
    return new SeasonLife(forecaster, Present.on(MID_RUN.plusYears(2)));
  }

  private static FisheryForecaster load(FisheryDefinition definition, List<SeasonSummary> seasons) {
    FisheryForecaster forecaster = FisheryForecaster.of(definition, List.of());
    MONTHS.forEach(forecaster::putMonth);
    seasons.stream().map(SeasonRollup::of).forEach(forecaster::putSeason);
    return forecaster;
  }
}
